import type { Model } from "../model/model.js";
import { partOf, type Schema, type Subschema } from "../model/schema.js";
import type { PlainObject } from "../nodes/data.js";
import { holds } from "../values/checker.js";

/** Whether `if` or `dependentSchemas` can change what the keys of a value must be. */
export const hasConditions = (model: Model): boolean =>
  model.parts.some((schema) => (schema.if ?? schema.dependentSchemas) !== undefined && !schema["~shapeOnly"]);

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

/**
 * The model of a mapping, with the `then`, `else` and `dependentSchemas` that apply to it. Each key is read only if
 * a condition looks at it: the others are converted once, by the model that results.
 */
export function decided(model: Model, keys: readonly string[], read: (key: string) => unknown): Model {
  const value: PlainObject = {};
  let isReading = false;
  function get(key: string): unknown {
    isReading = true;
    const member = read(key);
    isReading = false;
    return member;
  }
  for (const key of keys) Object.defineProperty(value, key, { enumerable: true, get: () => get(key) });

  let outcomes: Subschema[];
  try {
    outcomes = model.parts.flatMap((schema) => outcomesOf(schema, value, model));
  } catch (thrown) {
    if (isReading) throw thrown;
    // A condition that throws will do so again when the rules are checked, which reports it.
    return model;
  }
  const next = model.given(outcomes.filter((each) => each !== true && !model.parts.includes(partOf(each))));
  // If nothing is left, the checker can say why.
  return next.admits("object") ? next : model;
}
