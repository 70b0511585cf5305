import { Namespace } from "../catalog/section.js";
import { configError } from "../errors/config-error.js";
import { DEFAULT_ORIGIN } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { hint } from "../errors/suggest.js";
import { assemble } from "../finish/decode.js";
import { descend } from "../finish/settled-slot.js";
import { flatten, isEmpty, type Node } from "../nodes/node.js";
import { isIndex } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { failure } from "../tree/check.js";
import { previewBinding } from "../tree/preview.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";
import { dump, hider, obstacles, render, shownScalar } from "./dump.js";
import type { Explanation } from "./explanation.js";

/** What one layer says: converted where it can be, else as written. `winner` is the same position in the tree. */
function preview(slot: Slot, winner: Slot | undefined, hides: (slot: Slot) => boolean): unknown {
  const merged = slot.settle().open();
  if (merged.kind === "absent" || merged.kind === "invalid") return undefined;
  if (hides(slot) || (winner && hides(winner))) return MASK;
  if (merged.kind === "misfit") return undefined;
  if (merged.kind === "scalar")
    return slot.issues.length === 0
      ? shownScalar(slot.data)
      : slot.declared.holdsSecret
        ? MASK
        : shownScalar(merged.top.text);
  return assemble(slot.children, merged.kind === "list", (child) => preview(child, winner?.child(child.key), hides));
}

function overriddenBy(slot: Slot, hides: (slot: Slot) => boolean): Explanation["overridden"] {
  const lead = slot.isJoint() ? slot.lead : slot;
  const binding = previewBinding(
    lead.binding.path,
    () => lead.binding.reader,
    (...given) => lead.binding.ownPart(...given),
  );
  const show = (node: Node): unknown => {
    if (node.kind !== "edit") return preview(lead.alone([node], binding), slot, hides);
    if (node.operation === "replace") return show(node.operand);
    return { [`$${node.operation}`]: node.operation === "unset" || show(node.operand) };
  };
  const nodes = flatten(lead.fullStack)
    .filter((node) => !isEmpty(node) || slot.children.length === 0)
    .reverse();
  const isWinner = (node: Node): boolean =>
    (node.at.offset === slot.place.offset && isSameOrigin(node, slot)) ||
    (node.kind === "edit" && flatten([node.operand]).some(isWinner));
  // The winner is the highest node, unless a `$unset` went back to a default.
  const winner = Math.max(nodes.findIndex(isWinner), slot.data === undefined ? -1 : 0);
  return nodes.filter((_, index) => index !== winner).map((node) => ({ value: show(node), origin: originOf(node.at) }));
}

const isSameOrigin = (node: Node, slot: Slot) => node.at.from.origin === slot.place.from.origin;

export function explain(current: Tree, path: readonly string[]): Explanation {
  const found = current.locate(path);
  if (found instanceof Namespace) return { value: dump(current, false, found), origin: DEFAULT_ORIGIN, overridden: [] };
  const [section, inside] = found;
  const tree = current.unabridged(section);
  const top = tree.slotOf(section);
  const [slot, rest] = descend(top, inside);
  const issues = rest.length === 0 || slot.open().kind === "invalid" ? obstacles(section, slot) : [];
  if (issues.length > 0) throw failure(tree, issues);

  const isUnknown = section.definitions.length === 0 && top.stack.length === 0;
  if (
    isUnknown ||
    (rest.length > 0 &&
      (slot.model.type === "any" ||
        isIndex(rest[0] ?? "") ||
        section.modelsAt([...section.path, ...inside]).length === 0))
  ) {
    const { namespace = tree.context.catalog.root, key } = section;
    const advice = isUnknown
      ? hint(key, tree.keysIn(namespace))
      : hint(
          rest[0] ?? "",
          slot.children.map((child) => child.key),
        );
    throw configError("unknown-key", `there is no such key${advice}`, DEFAULT_ORIGIN, path);
  }
  if (rest.length > 0) return { value: undefined, origin: DEFAULT_ORIGIN, overridden: [] };

  const hidesOwn = hider(tree);
  const hides = (each: Slot | undefined): boolean => each !== undefined && (hidesOwn(each) || hides(each.parent));
  // A mapping that no layer speaks of has its parent's place, for errors. Its values are defaults.
  const merged = slot.open();
  const origin = merged.kind !== "absent" && merged.top ? originOf(slot.place) : DEFAULT_ORIGIN;
  return { value: render(slot, hides), origin, overridden: overriddenBy(slot, hides) };
}
