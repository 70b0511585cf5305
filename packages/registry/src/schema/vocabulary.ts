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

/** Most schemas are a type of scalar with notes and bounds, which needs no second look. */
export function isOrdinary(value: unknown): value is Schema {
  const schema = value as Schema | undefined;
  if (!SCALAR_TYPES.has(schema?.type) || schema?.["~refine"] || schema?.["~standard"]) return false;
  for (const keyword in schema) {
    const holds = VOCABULARY.get(keyword);
    const isPlain = holds === "number" ? typeof schema[keyword] === "number" : holds === "note" && !NAMES.has(keyword);
    if (!isPlain && keyword !== "type") return false;
  }
  return true;
}
