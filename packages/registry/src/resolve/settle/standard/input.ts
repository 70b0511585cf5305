// What a Standard Schema is given for a slot.
import { isContainer, isSameData, type PlainObject, put } from "../../../nodes/data.js";
import type { Slot } from "../../slot.js";
import { measured } from "../data.js";
import type { Outcome } from "../settle.js";

/** Earlier releases saved the default `new Set()` as `{}`. */
function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return value;
  }
}

/** Whether `validate` would give this very value if the key were absent. */
export function equalsDefault(slot: Slot): boolean {
  const { declared, presence, data } = slot;
  if (presence !== "optional" || data === undefined) return false;
  // The library would give the default `2` as it is, where its unit makes it 2000.
  const value = measured(slot);
  return isSameData(value, declared.default) || isSameData(value, asJson(declared.keyword("~default")));
}

/** Whether the key is left to the library. An object is not: the library would fill no default within its default. */
export function isUnwritten(slot: Slot): boolean {
  return slot.isDefault && slot.model.keys.size === 0 && equalsDefault(slot);
}

/** The items of a list that the library sees. One that is unset has no place there. */
export function givenItems(list: Slot): Slot[] {
  return list.children.filter(
    ({ data, input, issues }) => data !== undefined || input !== undefined || issues.length > 0,
  );
}

/** A copy of the data, which the library may change, less the keys that are left to it. */
export function inputOf({ slot, data, quantity }: Outcome, isLeft = isUnwritten): unknown {
  if (slot.revision?.input !== undefined) return slot.revision.input;
  if (!isContainer(data)) return quantity ?? data;
  if (Array.isArray(data)) return givenItems(slot).map((item) => inputOf(item.outcome, isLeft));
  const object: PlainObject = {};
  for (const child of slot.children) {
    const member = isLeft(child) && child.input === undefined ? undefined : inputOf(child.outcome, isLeft);
    if (member !== undefined) put(object, child.key, member);
  }
  return object;
}
