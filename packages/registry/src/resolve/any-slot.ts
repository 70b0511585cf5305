import type { Definition } from "../catalog/definition.js";
import type { JointSlot } from "./joint-slot.js";
import type { Slot } from "./slot.js";

/** A key as output, `get` and references see it. Where only one definition has a say, that is its own slot. */
export type AnySlot = Slot | JointSlot;

export function isJoint(slot: AnySlot): slot is JointSlot {
  return "parts" in slot;
}

export function isNamespace(slot: AnySlot): slot is JointSlot {
  return isJoint(slot) && slot.joint.isNamespace;
}

/** The slots that it stands for, the one whose value counts last. */
export function partsOf(slot: AnySlot): readonly Slot[] {
  return isJoint(slot) ? slot.parts : [slot];
}

export function leadOf(slot: AnySlot): Slot | undefined {
  return partsOf(slot).at(-1);
}

/** All definitions with a say in it, at any depth. */
export function definitionsOf(slot: AnySlot): readonly Definition[] {
  return isJoint(slot) ? slot.joint.definitions : [slot.binding.definition ?? []].flat();
}

/** The number that a duration or a size stands for, even if only the process that shared it has its model. */
export const quantityOf = ({ quantity, model, place }: AnySlot): number | undefined =>
  model.type === "any" ? place.from.quantity : quantity;

/** The text of a scalar after its model has read it: `0x10` is `16`. With no model, it is as it was written. */
export const convertedText = ({ text, model, data }: AnySlot): string | undefined =>
  model.type === "any" || text === undefined ? text : String(data);

/** The slots of the sections that no library has defined, within a namespace. */
export function straysIn(slot: AnySlot): Slot[] {
  if (isNamespace(slot)) return slot.children.flatMap(straysIn);
  return isJoint(slot) || slot.binding.definition ? [] : [slot];
}
