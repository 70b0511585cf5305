// Where the names of one definition differ from the newest.
import { isSamePath, type KeyList, startsWith } from "../nodes/path.js";
import { PathTree } from "../nodes/path-tree.js";
import type { Model } from "../schema/model.js";
import type { Definition } from "./definition.js";
import type { Fields } from "./fields.js";
import type { Say } from "./key.js";
import { declares, type Renames } from "./renames.js";

/** A key that a definition has under an old name. */
export interface OldName extends Say {
  readonly identity: KeyList;
}

export interface OwnNames {
  /** By the definition's own path. */
  readonly old: PathTree<OldName>;
  /** By identity: the paths at which the definition reads a key. None, for one that it must not see. */
  readonly targets: PathTree<KeyList[]>;
  /** The other way round, where the two differ. An open model may read an old name that it does not declare. */
  readonly identities: PathTree<KeyList>;
  /** The identity of the innermost mapping that holds all that the definition reads. */
  readonly base: KeyList;
}

/** Its field and declared keys that a rename has moved, not counting those that only follow their mapping. */
function oldNamesOf(definition: Definition, renames: Renames): OldName[] {
  const found: OldName[] = [];
  function visit(path: KeyList, model: Model, expected: KeyList): void {
    const identity = renames.identityOf(path);
    if (!isSamePath(identity, expected)) found.push({ definition, model, path, identity });
    for (const name of renames.namesIn(path).keys())
      if (model.keys.has(name)) visit([...path, name], model.member(name) as Model, [...identity, name]);
  }
  visit(definition.path, definition.model, definition.path);
  return found;
}

/** The old names of all definitions, by identity. */
export function movedKeys(fields: Fields, renames: Renames): PathTree<Say[]> {
  const moved = new PathTree<Say[]>();
  const concerned = new Set(renames.all.flatMap(({ from }) => [...fields.around(from), ...fields.within(from)]));
  for (const old of [...concerned].flatMap((definition) => oldNamesOf(definition, renames))) {
    const branch = moved.grow(old.identity);
    branch.value = [...(branch.value ?? []), old];
  }
  return moved;
}

/** Key by key. `Model.at` would let a record take `pool.max` as one key. */
const modelAt = (model: Model, path: KeyList) => path.reduce<Model | undefined>((at, name) => at?.child(name), model);

/** `undefined` if the definition takes the nodes at its field just as they are. */
export function ownNamesOf(definition: Definition, fields: Fields, renames: Renames): OwnNames | undefined {
  const { path: field, model } = definition;
  const home = renames.identityOf(field);
  const [old, targets, identities] = [new PathTree<OldName>(), new PathTree<KeyList[]>(), new PathTree<KeyList>()];
  const has = (path: KeyList) => startsWith(path, field) && declares(model, path.slice(field.length));
  const takes = (path: KeyList) => modelAt(model, path.slice(field.length)) !== undefined;
  function read(identity: KeyList, ...paths: KeyList[]): void {
    const branch = targets.grow(identity);
    branch.value = [...(branch.value ?? []), ...paths];
    for (const path of paths) if (!isSamePath(path, identity)) identities.grow(path).value = identity;
  }

  let base = home;
  const names = oldNamesOf(definition, renames);
  for (const name of names) old.grow(name.path).value = name;
  for (const { path, identity } of names) {
    const hasBothNames = has(identity) && !old.find(identity)?.value && !targets.find(identity)?.value;
    read(identity, ...(hasBothNames ? [identity, path] : [path]));
    // Its place in the mapping is taken. A newer key of that name is another key.
    if (path.length > field.length) read([...renames.identityOf(path.slice(0, -1)), path.at(-1) as string]);
    while (!startsWith(identity, base)) base = base.slice(0, -1);
  }

  if (base !== home && !targets.find(home)?.value) read(home, field);

  // A version that takes any key does not say which name it reads, so it gets both. Where a record of numbers would
  // refuse the new one, such as `pool.max`, a version or a host gets the old.
  const isUnaware = definition.renames.length === 0 && definition.removals.length === 0;
  for (const other of isUnaware ? fields.within(field) : [])
    for (const { from, to } of other.renames) {
      const identity = renames.identityOf(to);
      if (!takes(from) || has(from) || has(identity) || !startsWith(identity, field)) continue;
      if (targets.find(identity)?.value?.some((path) => isSamePath(path, from))) continue;
      if (!takes(identity)) read(identity, from);
      else if (other.path.length === field.length)
        read(identity, ...(targets.find(identity)?.value ? [from] : [identity, from]));
    }

  // Only an open model would take the key that it has removed.
  for (const { from } of definition.removals) {
    const identity = renames.identityOf(from);
    if (takes(from) && renames.fates.find(identity)?.value?.removal) read(identity);
  }

  return targets.members.size > 0 ? { old, targets, identities, base } : undefined;
}
