import { type Node, type Scalar, scalar } from "../nodes/node.js";
import { derive, type Place } from "../nodes/place.js";
import type { Reader } from "../read/sources/reader.js";
import type { SlotTree } from "../resolve/context.js";

const UNRESOLVED = "an unresolved reference";

/** Whether the value there is a reference that a preview has left as it is written. */
export function isUnresolved({ from }: Place): boolean {
  return from.via === UNRESOLVED;
}

const asWritten = ({ at, value, text, compute }: Scalar): Node =>
  compute?.(asWritten) ?? scalar(derive(at, { via: UNRESOLVED }), value, text);

/** For slots that only show what some nodes say. They resolve no reference, as it may never have been, and never warn. */
export function previewTree(reader: () => Reader): SlotTree {
  return {
    get reader() {
      return reader();
    },
    warn: () => {},
    affects: () => true,
    expand: asWritten,
  };
}
