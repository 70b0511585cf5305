import type { Key } from "../catalog/key.js";
import { errorOf } from "../errors/config-error.js";
import { DEFAULT_ORIGIN } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { flatten, isEmpty, type Node } from "../nodes/node.js";
import { isIndex, type KeyList } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { type AnySlot, isNamespace, leadOf } from "../resolve/any-slot.js";
import { descend } from "../resolve/children.js";

import { masked } from "../resolve/masking.js";
import { nodesIn } from "../resolve/merge/stack.js";
import { assemble } from "../resolve/settle/data.js";
import type { Slot } from "../resolve/slot.js";
import { hiddenIn, isWithinHidden } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";
import { requireResolved, shownData } from "./dump.js";
import type { Explanation } from "./explanation.js";
import { previewTree } from "./preview.js";

/**
 * What one layer says: converted where it can be, else as written. It may have been meant for another branch or
 * version, so all that its `key` knows of secrets counts. `winner` is the same position in the tree.
 */
function preview(slot: Slot, key: Key, winner: AnySlot | undefined, hides: (slot: AnySlot) => boolean): unknown {
  const merged = slot.settle().open();
  if (merged.kind === "absent" || merged.kind === "invalid") return undefined;
  if (key.isSecret || hides(slot) || (winner && hides(winner))) return MASK;
  if (merged.kind === "misfit") return undefined;
  if (merged.kind === "scalar")
    return slot.issues.length === 0 ? masked(slot.data, slot) : masked(key.holdsSecret ? MASK : merged.top.text, slot);
  return assemble(slot.children, merged.kind === "list", (child) => {
    const inner = child.joint ?? key.child(child.key);
    return preview(child, inner, winner?.child(inner.name), hides);
  });
}

function overriddenAt(tree: Tree, slot: AnySlot, isHidden: boolean): Explanation["overridden"] {
  const lead = leadOf(slot);
  if (!lead) return [];
  const key = tree.context.catalog.keyAt(slot.identity);
  const hides = (each: AnySlot) => isHidden || hiddenIn(tree)(each);
  const show = (node: Node): unknown => {
    if (node.kind === "edit")
      return node.operation === "replace"
        ? show(node.operand)
        : { [`$${node.operation}`]: node.operation === "unset" || show(node.operand) };
    const alone = lead.with({ tree: previewTree(() => tree.reader), stack: { nodes: [node] }, presence: "partial" });
    return preview(alone, key, slot, hides);
  };

  const preset = lead.declared.defaultNode;
  const nodes = flatten([...(preset ? [preset] : []), ...nodesIn(lead.stack)])
    .filter((node) => !isEmpty(node) || slot.children.length === 0)
    .reverse();
  const { place } = slot;
  const isWinner = (node: Node): boolean =>
    (node.at.offset === place.offset && node.at.from.origin === place.from.origin) ||
    (node.kind === "edit" && flatten([node.operand]).some(isWinner));
  // The winner is the highest node, unless a `$unset` went back to a default.
  const winner = Math.max(nodes.findIndex(isWinner), slot.data === undefined ? -1 : 0);
  return nodes.filter((_, index) => index !== winner).map((node) => ({ value: show(node), origin: originOf(node.at) }));
}

/** Throws unless the rest of a path is a key that some model has, and that merely has no value. */
function requireKey(tree: Tree, path: KeyList, last: AnySlot, [name = ""]: KeyList): void {
  const { says, isStray, isRemoved } = tree.context.catalog.keyAt(path);
  const isDeclared = says.length > 0 && !isStray && (isNamespace(last) || last.model.type !== "any");
  if ((isDeclared && !isIndex(name)) || (isNamespace(last) && isRemoved)) return;
  const slip = { name, among: isNamespace(last) ? tree.keysIn(last.joint) : last.children.map(({ key }) => key) };
  throw errorOf([{ code: "unknown-key", keys: path, message: "there is no such key", slip, origin: DEFAULT_ORIGIN }]);
}

export function explain(tree: Tree, path: KeyList): Explanation {
  const { top } = tree;
  const identity = tree.context.catalog.identityOf(path);
  const [slot, rest] = descend<AnySlot>(top, identity);
  if (rest.length === 0 || slot.open().kind === "invalid") requireResolved(tree, slot);
  if (rest.length > 0) {
    requireKey(tree, path, slot, rest);
    return { value: undefined, origin: DEFAULT_ORIGIN, overridden: [] };
  }

  const isHidden = isWithinHidden(tree, top, identity);
  // A mapping that no layer speaks of has its parent's place, for errors. Its values are defaults.
  const origin = slot.open().top ? originOf(slot.place) : DEFAULT_ORIGIN;
  const value = isHidden && slot.data !== undefined ? MASK : shownData(tree, slot);
  return { value, origin, overridden: overriddenAt(tree, slot, isHidden) };
}
