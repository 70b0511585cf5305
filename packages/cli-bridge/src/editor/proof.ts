// What a piece of YAML means depends on what stands around it, in more ways than an editor can foresee. So the result
// of each edit is read again, and compared with what was meant.
import { isDeepStrictEqual } from "node:util";
import { startsWith } from "@cotree/registry/internal";
import { dataOf, type Entry, lineageOf, membersOf, type Step, segmentsOf, type Value } from "./spans.js";

/** Whether the root of an edited text is as it should be. */
export type Proof = (edited: Value) => boolean;

interface Leaf {
  readonly path: readonly string[];
  readonly meaning: string;
  readonly isNull?: boolean;
}

/** Every value that holds no other. An empty mapping is none: parents come and go with their keys. */
function leavesOf(value: Value, path: readonly string[] = [], skipped?: Entry): Leaf[] {
  if (value.kind === "scalar") {
    if (value.original) return leavesOf(value.original, path);
    return path.length > 0 || value.data !== null
      ? [{ path, meaning: value.meaning, isNull: value.data === null }]
      : [];
  }
  const isList = value.kind === "list";
  const inner = membersOf(value)
    .filter((entry) => entry !== skipped)
    .flatMap(({ key, value: member }, index) =>
      leavesOf(member, [...path, ...(isList ? [String(index)] : key.split("."))], skipped),
    );
  return isList ? [{ path, meaning: "list" }, ...inner] : inner;
}

const summaryOf = (leaves: readonly Leaf[]) =>
  leaves
    .map((leaf) => JSON.stringify(leaf))
    .sort()
    .join();

/** The keys from the root, as they are written. */
export const keysOf = (step: Step | undefined): string[] =>
  lineageOf(step)
    .map(({ entry }) => entry.key)
    .reverse();

/** The leaves that have nothing to do with a path: they are not within it, and no null on the way to it. */
function apartFrom(keys: readonly string[], leaves: readonly Leaf[]): Leaf[] {
  const target = segmentsOf(keys);
  return leaves.filter(({ path, isNull }) => !startsWith(path, target) && !(isNull && startsWith(target, path)));
}

export function hasOnlyMoved(root: Value, { entry }: Step, to: readonly string[]): Proof {
  const expected = [...apartFrom(to, leavesOf(root, [], entry)), ...leavesOf(entry.value, segmentsOf(to))];
  return (edited) => summaryOf(leavesOf(edited)) === summaryOf(expected);
}

/** In the place of a key, what a merge key gives may now show. */
export function hasOnlyRemoved(root: Value, source: Step): Proof {
  const others = (leaves: Leaf[]) => (source.container.inherited ? apartFrom(keysOf(source), leaves) : leaves);
  return (edited) => summaryOf(others(leavesOf(edited))) === summaryOf(others(leavesOf(root, [], source.entry)));
}

export function hasOnlySet(root: Value, keys: readonly string[], data: unknown): Proof {
  const memberOf = (value: Value | undefined, key: string) =>
    value && membersOf(value).find((entry) => entry.key === key)?.value;
  return (edited) => {
    const written = keys.reduce(memberOf, edited);
    const isSame = summaryOf(apartFrom(keys, leavesOf(edited))) === summaryOf(apartFrom(keys, leavesOf(root)));
    return isSame && written !== undefined && isDeepStrictEqual(dataOf(written), data);
  };
}
