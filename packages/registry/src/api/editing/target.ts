// From a path as the user types it to the key that an edit changes.
import type { Catalog } from "../../catalog/catalog.js";
import { spell } from "../../catalog/spelling.js";
import { type ConfigError, configError, errorOf } from "../../errors/config-error.js";
import type { Origin } from "../../errors/issue.js";
import { MAX_DEPTH } from "../../errors/limits.js";
import { isIndex, type KeyList, splitPath } from "../../nodes/path.js";

/** A key that an edit changes. */
export interface Target {
  /** Its identity. */
  readonly path: KeyList;
  /** Where in the path an item of a list is picked. */
  readonly indexes: readonly number[];
}

function unknownKey(catalog: Catalog, names: KeyList, origin: Origin): ConfigError {
  const known = names.map((_, length) => spell(catalog, names.slice(0, length))?.path ?? names.slice(0, length));
  const outer = known.findLast((path) => catalog.keyAt(path).isKnown && !catalog.keyAt(path).isStray) ?? [];
  const slip = { name: names[outer.length] ?? "", among: catalog.keyAt(outer).names };
  return errorOf([
    { code: "unknown-key", keys: names, message: "unknown key", slip, remedy: "check the path", origin },
  ]);
}

/** A key of the file may hold dots, as `example.org` does, and is then not taken apart. */
function divided(dotted: string, inFile: readonly KeyList[]): { names: KeyList; isInFile: boolean } {
  const whole = `${splitPath(dotted).join(".")}.`;
  let [start, length]: [KeyList, number] = [[], 0];
  for (const path of inFile) {
    const head = `${path.join(".")}.`;
    if (head.length > length && whole.startsWith(head)) [start, length] = [path, head.length];
  }
  return { names: [...start, ...splitPath(whole.slice(length, -1))], isInFile: length === whole.length };
}

/** A record may list its keys, which are then spelled as freely as declared ones. */
function asListed(catalog: Catalog, names: KeyList): KeyList {
  const path: string[] = [];
  for (const name of names) {
    const outer = catalog.keyAt(path);
    path.push(outer.spell(name) ?? outer.lead?.model.spell(name) ?? name);
  }
  return path;
}

/** `inFile` has the paths of the file's keys. One of those may be unset even if no model has it. */
export function targetOf(
  catalog: Catalog,
  dotted: string,
  inFile: readonly KeyList[],
  isUnset: boolean,
  origin: Origin,
): Target {
  const { names, isInFile } = divided(dotted, inFile);
  if (names.length === 0 || names.length > MAX_DEPTH || (!isInFile && splitPath(dotted).includes("")))
    throw configError("usage", "an edit takes the path of a key, such as server.port", origin);
  const address = spell(catalog, names);
  // A root that takes any key has a model for what no library declares.
  const isKnown = address !== undefined || catalog.keyAt(names).says.length > 0;
  const isPresent = isUnset && isInFile;
  if (!isKnown && !isPresent) throw unknownKey(catalog, names, origin);
  if (address?.isRemoved && !isUnset)
    throw configError("unknown-key", "is no longer used; leave it out", origin, names);

  const path = catalog.identityOf(isPresent || !address ? names : asListed(catalog, address.path));
  const isList = (length: number) =>
    catalog.keyAt(path.slice(0, length)).says.some(({ model }) => model.admits("array") && !model.admits("object"));
  return { path, indexes: path.flatMap((name, at) => (isIndex(name) && isList(at) ? at : [])) };
}
