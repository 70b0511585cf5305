// Finds the two ends of an edit in a document, and refuses those that other parts of it depend on.
import { startsWith } from "@cotree/registry/internal";
import { type Step, segmentsOf, stepsIn, UnsafeEdit, type Value } from "./spans.js";

/** The innermost mapping that exists on the way to a path. */
export interface Destination {
  /** The entry whose value it is; none for the root. */
  readonly holder: Step | undefined;
  /** The keys that are still to be written in it. */
  readonly keys: readonly string[];
}

export function refuseObstacle({ obstacle }: Value): void {
  if (obstacle) throw obstacle;
}

export function refuseObstaclesWithin(value: Value): void {
  refuseObstacle(value);
  for (const { entry } of stepsIn(value)) refuseObstaclesWithin(entry.value);
}

/** For a value that is to go: no alias may repeat any part of it. */
export function refuseRepeatedWithin(value: Value): void {
  if (value.isRepeated) refuseObstacle(value);
  for (const { entry } of stepsIn(value)) refuseRepeatedWithin(entry.value);
}

/** The entry at a path whose keys are given as they are written. */
export function findSource(root: Value, path: readonly string[]): Step {
  let step: Step | undefined;
  for (const key of path) {
    const value: Value = step?.entry.value ?? root;
    refuseObstacle(value);
    const [found, twin]: Step[] = stepsIn(value, step).filter(({ entry }) => entry.key === key);
    if (!found) throw new UnsafeEdit("the key is not there", step?.entry.start ?? root.start);
    if (twin) throw new UnsafeEdit("the key is there twice", twin.entry.start);
    step = found;
  }
  if (step?.container.kind !== "mapping")
    throw new UnsafeEdit("only a key can be edited", step?.entry.start ?? root.start);
  return step;
}

/** What is left of a path after some of its segments. A key that holds a dot stays whole where it can. */
function without(path: readonly string[], count: number): readonly string[] {
  const [first, ...rest] = path;
  if (first === undefined || count === 0) return path;
  const segments = first.split(".");
  return count < segments.length ? [segments.slice(count).join("."), ...rest] : without(rest, count - segments.length);
}

/** Where a path leads, through nested and dotted keys alike. `leaving` is the source, and what goes with it. */
export function findDestination(root: Value, path: readonly string[], leaving: readonly Step[]): Destination {
  function search(holder: Step | undefined, keys: readonly string[]): Destination[] {
    const value = holder?.entry.value ?? root;
    refuseObstacle(value);
    const wanted = segmentsOf(keys);
    const deeper = stepsIn(value, holder).flatMap((step) => {
      const own = segmentsOf([step.entry.key]);
      const isTarget = startsWith(own, wanted);
      if ((isTarget ? leaving : leaving.slice(0, 1)).some(({ entry }) => entry === step.entry)) return [];
      if (isTarget) throw new UnsafeEdit("the new key is there already", step.entry.start);
      return startsWith(wanted, own) ? search(step, without(keys, own.length)) : [];
    });
    if (deeper.length > 0) return deeper;
    if (value.kind === "mapping" || (value.kind === "scalar" && value.meaning === "")) return [{ holder, keys }];
    throw new UnsafeEdit("the way to the new key is not a mapping", holder?.entry.start ?? root.start);
  }
  const distance = ({ keys }: Destination) => segmentsOf(keys).length;
  return search(undefined, path).reduce((best, next) => (distance(next) < distance(best) ? next : best));
}
