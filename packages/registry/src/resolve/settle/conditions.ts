import type { Model } from "../../schema/model.js";
import { partOf, type Schema, type Subschema } from "../../schema/schema.js";
import { holds } from "../../schema/values/checker.js";
import type { Slot } from "../slot.js";
import { measured } from "./data.js";

function outcomesOf(schema: Schema, value: object, model: Model): Subschema[] {
  const outcomes = Object.entries(schema.dependentSchemas ?? {}).flatMap(([key, outcome]) =>
    Object.hasOwn(value, key) ? [outcome] : [],
  );
  if (schema.if === undefined) return outcomes;
  if (!holds(schema.if, value)) return [...outcomes, schema.else ?? true];
  // The keys that a passing `if` has looked at count as evaluated.
  const counts = model.keyword("unevaluatedProperties") !== undefined;
  return [...outcomes, schema.then ?? true, counts ? schema.if : true];
}

/** The outcomes for a mapping. A key is converted only if a condition looks at it, as an outcome may change its model. */
function outcomesFor({ model, children }: Slot): Subschema[] {
  let isConverting = false;
  function read(child: Slot): unknown {
    isConverting = true;
    const member = measured(child);
    isConverting = false;
    return member;
  }
  const value = {};
  for (const child of children) {
    // A default may yet be left out.
    const isPresent = (child.isDefault ? child.settle() : child).open().kind !== "absent";
    if (isPresent)
      Object.defineProperty(value, child.key, { enumerable: true, configurable: true, get: () => read(child) });
  }
  try {
    return model.parts.flatMap((schema) => outcomesOf(schema, value, model));
  } catch (thrown) {
    if (isConverting) throw thrown;
    // A condition that throws will do so again when the rules are checked, which reports it.
    return [];
  }
}

/**
 * The model of an open mapping, one step further: with the `then`, `else` and `dependentSchemas` that apply to it.
 * If they add nothing, it is the model that the mapping has.
 */
export function decided(slot: Slot): Model {
  const { model } = slot;

  // No outcome may convert a value before it is known to apply.
  const neutral = model.given([]);
  if (neutral.parts.length > model.parts.length) return neutral;
  const outcomes = outcomesFor(slot).filter((each) => each !== true && !model.parts.includes(partOf(each)));
  const next = outcomes.length > 0 ? model.given(outcomes) : model;
  // If nothing is left, the checker can say why.
  return next.admits("object") ? next : model;
}
