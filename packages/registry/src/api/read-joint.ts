import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { isData, seal } from "../finish/seal.js";
import { mapMembers, type PlainObject, put } from "../nodes/data.js";
import { valueAt } from "../nodes/path.js";
import { bindingOf, type JointSlot } from "../tree/joint-slot.js";

/** What the latest definition that knows a key gives, with the keys that only others know. */
export function readJoint(slot: JointSlot, section: Section, sliceOf: (definition: Definition) => unknown): unknown {
  slot.open();
  const { lead, children } = slot;
  const binding = bindingOf(lead);
  const definition = binding.definition as Definition;
  const own = binding.isPassage(lead) ? {} : valueAt(sliceOf(definition), lead.path.slice(definition.path.length));
  if (!isData(own) || (slot.parts.length === 1 && !binding.isPassage(lead) && section.renames.length === 0)) return own;

  const value = mapMembers(own, (member) => member) as PlainObject;
  for (const key of Object.keys(value)) if (section.isOldName([...slot.path, key])) delete value[key];
  // A transform may have changed which items a list has.
  const isInStep = !Array.isArray(own) || own.length === children.length;
  for (const child of isInStep ? children : []) {
    const member = readJoint(child as JointSlot, section, sliceOf);
    if (member !== undefined) put(value, child.key, member);
    else if (!Array.isArray(own)) delete value[child.key];
  }
  return seal(value, slot.settle());
}
