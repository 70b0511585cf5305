// The keywords that are left to typebox's checker. Most models have none, and never load it.

import { isContainer } from "../../nodes/data.js";
import type { Schema } from "../schema.js";

const KEYWORDS = new Set(
  `multipleOf format uniqueItems contains minContains maxContains minProperties maxProperties propertyNames
   dependentRequired dependentSchemas if then else not`.split(/\s+/),
);
/** These depend on all else that the schema says. */
export const WHOLE = new Set(["unevaluatedProperties", "unevaluatedItems"]);

/** The walker looks at no keys and no items of an untyped value, and knows of no members but scalars. */
function isForChecker(keyword: string, value: unknown, isUntyped: boolean): boolean {
  if (keyword === "const") return isContainer(value);
  if (keyword === "enum") return (value as unknown[]).some(isContainer);
  if (keyword === "items" || keyword === "additionalProperties") return isUntyped;
  return KEYWORDS.has(keyword) && value !== undefined;
}

/** What the checker must decide of a schema, if anything. */
export function shareOf(schema: Schema, isUntyped: boolean): Schema | undefined {
  let share: Record<string, unknown> | undefined;
  for (const keyword in schema) {
    if (WHOLE.has(keyword) && schema[keyword] !== true) return schema;
    if (isForChecker(keyword, schema[keyword], isUntyped)) share = { ...share, [keyword]: schema[keyword] };
  }
  return share;
}
