import { isContainer, type PlainObject, put } from "../nodes/data.js";
import { firstKey, type KeyList, valueAt } from "../nodes/path.js";
import { type AnySlot, definitionsOf, isJoint, isNamespace, leadOf } from "../resolve/any-slot.js";
import { descend } from "../resolve/children.js";
import type { JointSlot } from "../resolve/joint-slot.js";
import { seal, secretsIn } from "../resolve/masking.js";
import { running } from "../resolve/reuse.js";
import type { View } from "../runtime/loading/session.js";
import { failure } from "../tree/check.js";
import type { Tree } from "../tree/tree.js";
import { type Answer, recorded, validSlice } from "./read.js";

/** What the program gets for a slot, and for the `rest` of a path within it. */
function valueIn(view: View, slot: AnySlot, rest: KeyList = []): unknown {
  if (isJoint(slot)) return valueAt(jointValue(view, slot), rest);
  const { definition } = slot.binding;
  if (definition)
    return valueAt(valueAt(validSlice(view, definition).value, slot.path.slice(definition.path.length)), rest);
  // Of a section that no library has defined, only the part that is asked for is resolved.
  const [inner, left] = descend(slot, rest);
  if (left.length > 0 && inner.children.length > 0) return undefined;
  if (inner.issues.length > 0) throw failure(view.tree, inner.issues);
  if (inner.stranded && rest.length > 0) throw failure(view.tree, [inner.stranded]);
  return valueAt(inner.data, left);
}

/** What the leading definition gives, with the keys that only others know, all under their newest names. */
function jointValue(view: View, slot: JointSlot): unknown {
  const lead = leadOf(slot);
  const given = lead && valueIn(view, lead);
  // A namespace has no value of its own, nor has a host's absent mapping that a plugin lies in.
  const own = given === undefined && slot.open() !== lead?.open() ? {} : given;
  const { children } = slot;
  // A transform may have changed which items a list has.
  if (!isContainer(own) || (Array.isArray(own) && own.length !== children.length)) return own;

  const value = (Array.isArray(own) ? [...own] : {}) as PlainObject;
  for (const child of children) {
    const member = valueIn(view, child);
    if (member !== undefined) put(value, child.key, member);
  }
  for (const [key, member] of Object.entries(own))
    if (!lead?.child(key) && !Object.hasOwn(value, key)) put(value, key, member);
  const borrowed = borrowedIn(view.tree, slot);
  return slot.holdsSecret || borrowed.length > 0 ? seal(value, slot, { root: slot, borrowed }) : Object.freeze(value);
}

function borrowedIn(tree: Tree, slot: AnySlot): string[] {
  const definitions = definitionsOf(slot);
  return definitions.flatMap((definition) => tree.knownSlice(definition)?.borrowed ?? []);
}

/** The innermost slot on a path that more than one definition has a say in, or the first that is one definition's. */
function ownerOf(slot: AnySlot, path: KeyList): [AnySlot, rest: KeyList] {
  if (path.length === 0 || !isJoint(slot)) return [slot, path];
  const [key, rest] = firstKey(path, (joined) => slot.child(joined) !== undefined);
  const child = slot.child(key);
  return child ? ownerOf(child, rest) : [slot, path];
}

function answerAt(view: View, path: KeyList): Answer {
  const { tree } = view;
  const [slot, rest] = ownerOf(tree.top, tree.context.catalog.identityOf(path));
  const stranded = !isJoint(slot) && slot.open().kind === "invalid" && slot.settle().stranded;
  if (stranded) throw failure(tree, [stranded]);
  if (rest.length > 0 && isNamespace(slot)) return { value: undefined, secrets: [] };
  const value = valueIn(view, slot, rest);
  const mayBeSecret = running.recording?.stage === "slice";
  return {
    value,
    secrets: mayBeSecret ? [...secretsIn(descend<AnySlot>(slot, rest)[0]), ...borrowedIn(tree, slot)] : [],
  };
}

export function readPath(view: View, path: KeyList): unknown {
  return (running.recording ? recorded(view, (asked) => answerAt(asked, path)) : answerAt(view, path)).value;
}
