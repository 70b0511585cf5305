import type { KeyList } from "../nodes/path.js";
import { isSamePath, startsWith } from "../nodes/path.js";
import type { Definition } from "./definition.js";
import { declares, innermostFirst, newestName, type Rename, renameOnce } from "./renames.js";

/** Of two renames of one key the first holds, and one that would close a circle is dropped. */
function consistent(renames: readonly Rename[]): Rename[] {
  let kept: Rename[] = [];
  for (const rename of renames) {
    const next = [...kept, rename].sort(innermostFirst);
    const isNew = !kept.some(({ from }) => isSamePath(from, rename.from));
    if (isNew && next.every(({ to }) => newestName(to, next))) kept = next;
  }
  return kept;
}

/** The path, and each name that it has had since. */
function namesSince(path: KeyList, renames: readonly Rename[]): KeyList[] {
  const next = renameOnce(path, renames);
  return next === path ? [path] : [path, ...namesSince(next, renames)];
}

/** An old key is one under every name that a mapping around it has had, as users mend one warning at a time. */
function aliasesOf({ from, to }: Rename, renames: readonly Rename[]): Rename[] {
  return renames.flatMap((outer) => {
    const names = namesSince(outer.from, renames);
    const own = names.find((name) => name.length < from.length && startsWith(from, name));
    return own ? names.map((name) => ({ from: [...name, ...from.slice(own.length)], to })) : [];
  });
}

/** The renames of all definitions, each leading straight to the newest name. Where two disagree, the later one holds. */
export function jointRenames(definitions: readonly Definition[]): Rename[] {
  const given = consistent(definitions.toReversed().flatMap(({ renames }) => renames));
  // A name that the author of a rename still has is a key in its own right.
  const isInUse = (alias: Rename, rename: Rename) =>
    definitions.some(
      ({ renames, model, path }) => renames.includes(rename) && declares(model, alias.from.slice(path.length)),
    );
  const aliases = given.flatMap((rename) => aliasesOf(rename, given).filter((alias) => !isInUse(alias, rename)));
  const all = consistent([...given, ...aliases]);
  return all.map(({ from, to }) => ({ from, to: newestName(to, all) as KeyList }));
}
