import type { Node } from "../../nodes/node.js";
import type { Slot } from "../slot.js";

const referents = new WeakMap<Node, Slot>();

/** The settled slot that a node was made from, if it is the value of a reference. */
export const referentOf = (node: Node): Slot | undefined => referents.get(node);

export function noteReferent(node: Node, slot: Slot): void {
  referents.set(node, slot);
}
