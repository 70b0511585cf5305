import { isPlainObject } from "../nodes/data.js";
import type { Schema } from "./schema.js";

/**
 * What a keyword holds. A `schema` may also be a list of schemas, a `map` has a schema under each name, and `data` is
 * anything. A keyword that is a `note` says nothing of which values are valid.
 */
export type Holds = "schema" | "map" | "number" | "list" | "text" | "data" | "note";

const KEYWORDS: Record<Holds, string> = {
  schema: `allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains
    additionalProperties unevaluatedProperties propertyNames`,
  map: "properties patternProperties dependentSchemas",
  number: `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems
    minContains maxContains minProperties maxProperties`,
  list: "enum required",
  text: "format $ref $dynamicRef $recursiveRef",
  data: "type const pattern uniqueItems dependencies dependentRequired",
  note: `$schema $id id $anchor $dynamicAnchor $recursiveAnchor $defs definitions $comment $vocabulary title description
    default examples example deprecated readOnly writeOnly contentEncoding contentMediaType contentSchema
    merge restart public unit exists x-kind x-create`,
};

/** The keywords of every draft of JSON Schema, and our own. */
export const VOCABULARY: ReadonlyMap<string, Holds> = new Map(
  Object.entries(KEYWORDS).flatMap(([holds, names]) => names.split(/\s+/).map((name) => [name, holds as Holds])),
);

/** Once references are resolved these have no use, and typebox's checker would search a cycle for them. */
export const NAMES: ReadonlySet<string> = new Set(["$id", "$dynamicAnchor", "$recursiveAnchor"]);

export const SCALAR_TYPES = new Set<unknown>(["string", "integer", "number", "boolean"]);

/** Whether a keyword says all that it has to say by itself, and in the same way in every dialect. */
function isPlain(keyword: string, value: unknown): boolean {
  const holds = VOCABULARY.get(keyword);
  if (holds === "number") return typeof value === "number";
  return holds === "note" ? !NAMES.has(keyword) : keyword === "type";
}

function isPlainOrScalars(keyword: string, value: unknown): boolean {
  if (keyword === "properties") return isPlainObject(value) && Object.values(value).every(isOrdinary);
  if (keyword === "items" || keyword === "additionalProperties") return typeof value === "boolean" || isOrdinary(value);
  return keyword === "required" ? Array.isArray(value) : isPlain(keyword, value);
}

function hasOnly(schema: Schema, test: (keyword: string, value: unknown) => boolean): boolean {
  for (const keyword in schema) if (!test(keyword, schema[keyword])) return false;
  // typebox hides these from enumeration.
  return !schema["~refine"] && !schema["~standard"] && schema["~kind"] !== "Base";
}

/** Most schemas are a type of scalar with notes and bounds, which needs no second look. */
export const isOrdinary = (value: unknown): value is Schema =>
  SCALAR_TYPES.has((value as Schema | undefined)?.type) && hasOnly(value as Schema, isPlain);

/** An object or a list of ordinary scalars, which needs no second look either. */
export const isFlat = (schema: Schema): boolean =>
  (schema.type === "object" || schema.type === "array") && hasOnly(schema, isPlainOrScalars);
