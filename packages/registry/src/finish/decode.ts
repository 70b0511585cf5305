import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { isSameData, type PlainObject, put } from "../nodes/data.js";
import { originOf } from "../nodes/place.js";
import { instances, seal, sealDeep } from "./seal.js";
import type { SettledSlot } from "./settled-slot.js";
import { validated } from "./standard.js";

/** The list or the object that has what `pick` gives for each child. */
export function assemble<Child extends SettledSlot>(
  children: readonly Child[],
  isList: boolean,
  pick: (child: Child) => unknown,
): object {
  if (isList) return children.map(pick).filter((item) => item !== undefined);
  const object: PlainObject = {};
  for (const child of children) {
    const value = pick(child);
    if (value !== undefined) put(object, child.key, value);
  }
  return object;
}

/** The data that rules are checked on: durations and sizes are numbers there, so that they compare. */
export function measured(slot: SettledSlot): unknown {
  const { isCoded, children, quantity, data } = slot;
  return isCoded && children.length > 0 ? assemble(children, Array.isArray(data), measured) : (quantity ?? data);
}

function build(create: (options: unknown) => unknown, value: unknown, slot: SettledSlot): unknown {
  const { class: _, ...options } = value as PlainObject;
  const instance = create(seal(options, slot));
  if (typeof instance === "object" && instance !== null) instances.add(instance);
  return instance;
}

/**
 * The value of a valid slot: its data, with units, codecs and instances applied from the inside out. Where the
 * data equals that of the `previous` slot, the value is the previous one, so that an instance lives on.
 */
export function decode(slot: SettledSlot, previous: SettledSlot | undefined, issues: PendingIssue[]): unknown {
  if (!slot.isCoded) return slot.data;
  if (slot.decoded) return slot.decoded.value;
  const { model, data, children } = slot;
  const known = issues.length;
  const validate = model.keyword("~validate");
  let value = slot.quantity ?? data;
  if (!validate && children.some((child) => child.isCoded)) {
    const decodeChild = (child: SettledSlot) =>
      decode(child, child.isCoded ? previous?.child(child.key) : undefined, issues);
    // An item keeps its position even if its codec gives `undefined`.
    const items = Array.isArray(data) && children.filter((child) => child.data !== undefined).map(decodeChild);
    value = seal(items || assemble(children, false, decodeChild), slot);
  }
  if (issues.length > known) return undefined;

  if (previous?.decoded && previous.model === model && isSameData(previous.data, data)) value = previous.decoded.value;
  else {
    if (validate) value = validated(slot, validate, issues);
    if (issues.length > known) return undefined;
    try {
      for (const { run, isInstance } of model.decoders) value = isInstance ? build(run, value, slot) : run(value);
      sealDeep(value, slot);
    } catch (cause) {
      issues.push(
        hookIssue(
          model.decoders.some(({ isInstance }) => isInstance) ? "create" : "decoding",
          cause,
          slot.path,
          originOf(slot.place),
        ),
      );
      return undefined;
    }
  }
  slot.decoded = { value };
  return value;
}
