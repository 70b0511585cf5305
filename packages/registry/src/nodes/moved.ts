// A relative reference keeps meaning what it did where it was written, also after its key has been renamed.
import { mapChildren, type Node, type Scalar } from "./node.js";
import { type KeyList, startsWith } from "./path.js";

type Move = NonNullable<Scalar["moved"]>;

/** Marks the references in a node, and what may name a file that has some. A move further in stays. */
export function markMoved(node: Node, moved: Move): Node {
  if (node.kind !== "scalar") return mapChildren(node, (child) => markMoved(child, moved));
  const mayNameFile = node.at.from.isLanguage && /\.\w+$/.test(node.text ?? "");
  return node.isDynamic || mayNameFile ? { moved, ...node } : node;
}

/** Where the relative references of a scalar start, if it has ended up at `identity`. */
export function pathAsWritten({ writtenUnder, moved }: Scalar, identity: KeyList): KeyList {
  const path = writtenUnder ?? identity;
  return moved && startsWith(path, moved.to) ? [...moved.from, ...path.slice(moved.to.length)] : path;
}
