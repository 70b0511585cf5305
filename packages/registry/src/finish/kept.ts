// A codec or a transform may compute a key that needs a restart from other values, as in `port + offset.n`. The key's
// data is then the same after a reload, so it is its finished value that must be kept.
import { inspect, isDeepStrictEqual } from "node:util";
import { DEFAULT_ORIGIN, type PendingIssue } from "../errors/issue.js";
import { isContainer, isSameValue, mapMembers } from "../nodes/data.js";
import { type KeyList, valueAt } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { sealDeep, secretsOf } from "../resolve/masking.js";
import type { Slot } from "../resolve/slot.js";
import type { Slice } from "./slice.js";

export function restartWarning(keys: KeyList, after: Slot | undefined): PendingIssue {
  const message = "has changed, and keeps its old value until the program restarts";
  return { code: "usage", keys, message, origin: after?.data === undefined ? DEFAULT_ORIGIN : originOf(after.place) };
}

function markedIn(slot: Slot): Slot[] {
  if (slot.data === undefined) return [];
  if (slot.needsRestart) return [slot];
  return slot.declared.holdsRestart || slot.joint ? slot.children.flatMap(markedIn) : [];
}

function withValue(whole: unknown, [name, ...rest]: KeyList, value: unknown): unknown {
  if (name === undefined) return value;
  if (!isContainer(whole)) return whole;
  return mapMembers(whole, (member, key) => (key === name ? withValue(member, rest, value) : member));
}

/**
 * The slice with the values that the program has. Those are the ones `inUse` before a reload. An overlay may change
 * them, and otherwise has the ones `beneath` it.
 */
export function withKeptResults(slice: Slice, inUse: Slice | undefined, beneath: Slice | undefined): Slice {
  const { root } = slice;
  const earlier = inUse ?? beneath;
  if (!earlier?.step || !slice.step || !isSameValue(earlier.step.code, slice.step.code)) return slice;
  let { value } = slice;
  for (const slot of markedIn(root)) {
    const path = slot.path.slice(root.path.length);
    const [fresh, kept] = [valueAt(slice.value, path), valueAt(earlier.value, path)];
    const isSameInput = inUse
      ? isSameValue(valueAt(inUse.root.data, path), slot.data)
      : isDeepStrictEqual(valueAt(earlier.step.value, path), fresh);
    if (!isSameInput || kept === undefined || isDeepStrictEqual(fresh, kept)) continue;
    value = withValue(value, path, kept);
    // A function that a codec makes is another each time, and that is nothing to tell of.
    if (inUse && inspect(fresh) !== inspect(kept)) root.tree.warn(restartWarning(slot.identity, slot));
  }
  if (value === slice.value) return slice;
  // What is kept may hold a secret of the earlier values.
  const borrowed = [...new Set([...slice.borrowed, ...secretsOf(earlier.root, earlier.borrowed)])];
  sealDeep(value, { root, borrowed });
  return { ...slice, value: isSameValue(value, earlier.value) ? earlier.value : value, borrowed, row: undefined };
}
