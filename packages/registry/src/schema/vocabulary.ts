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
    merge restart exists x-kind x-create`,
};

/** The keywords of every draft of JSON Schema, and our own. */
export const VOCABULARY: ReadonlyMap<string, Holds> = new Map(
  Object.entries(KEYWORDS).flatMap(([holds, names]) => names.split(/\s+/).map((name) => [name, holds as Holds])),
);
