// What the parts of a model say together of the keys of an object.
import { matches } from "./patterns.js";
import { NONE, partOf, type Schema, type Subschema } from "./schema.js";

/** The schemas that apply only if a condition holds. */
function outcomesOf(schema: Schema): readonly Subschema[] {
  if (schema.if === undefined && !schema.dependentSchemas) return NONE;
  const byIf = schema.if === undefined ? [] : [schema.then ?? true, schema.else ?? true];
  return [...byIf, ...Object.values(schema.dependentSchemas ?? {})];
}

/** The schemas, and all within them that may apply to the same value. */
function reachable(start: readonly Subschema[]): Schema[] {
  const found = new Set(start.map(partOf));
  for (const schema of found) {
    const { allOf = NONE, anyOf = NONE, oneOf = NONE } = schema;
    for (const inner of [...allOf, ...anyOf, ...oneOf, ...outcomesOf(schema)]) found.add(partOf(inner));
  }
  return [...found];
}

const conditionals = new WeakMap<readonly Schema[], Schema[]>();

/** The schemas that may come to apply through `then`, `else` and `dependentSchemas`, however they are nested. */
export function conditionalParts(parts: readonly Schema[]): Schema[] {
  if (!conditionals.has(parts)) conditionals.set(parts, reachable(parts.flatMap(outcomesOf)));
  return conditionals.get(parts) as Schema[];
}

/** typebox's patterns for any key. As regular expressions they would refuse one with a line break. */
const isAnyKey = (pattern: string) => pattern === "^.*$" || pattern === "^(.*)$";

/** The schemas that `properties` and `patternProperties` give a key. */
export function namedIn({ properties, patternProperties }: Schema, key: string): Subschema[] {
  const found = properties && Object.hasOwn(properties, key) ? [properties[key] as Subschema] : [];
  if (!patternProperties) return found;
  for (const [pattern, schema] of Object.entries(patternProperties))
    if (isAnyKey(pattern) || matches(pattern, key)) found.push(schema);
  return found;
}

/** The schema of a key, if it is a property of the only part and nothing else speaks of it. So it is with most keys. */
export function plainProperty(parts: readonly Schema[], key: string): Subschema | undefined {
  const { properties, patternProperties } = parts[0] as Schema;
  return parts.length === 1 && properties && !patternProperties && Object.hasOwn(properties, key)
    ? properties[key]
    : undefined;
}

/** Whether some part takes no keys but its own, and this is not one of them. */
export function forbids(parts: readonly Schema[], key: string): boolean {
  return parts.some((schema) => schema.additionalProperties === false && namedIn(schema, key).length === 0);
}

/** The schemas that hold for a key. The `additionalProperties` of a part covers all that this very part does not name. */
export function keyParts(parts: readonly Schema[], key: string): Subschema[] {
  const found: Subschema[] = [];
  for (const schema of parts) {
    const named = namedIn(schema, key);
    if (named.length > 0) found.push(...named);
    else if (typeof schema.additionalProperties === "object") found.push(schema.additionalProperties);
  }
  return found;
}

const isConditional = (schema: Schema) => outcomesOf(schema).length > 0;

/** The parts, and all that their conditions test or may bring about. */
function withConditions(parts: readonly Schema[]): Schema[] {
  const possible = [...parts, ...conditionalParts(parts)];
  return [...possible, ...reachable(possible.flatMap<Subschema>((schema) => schema.if ?? []))];
}

/** The keys that the parts name in any way: with a schema, as required, or in a condition. */
export function declaredKeys(parts: readonly Schema[]): Set<string> {
  const schemas = parts.some(isConditional) ? withConditions(parts) : parts;
  const keys = new Set<string>();
  const add = (key: string) => keys.add(key);
  schemas.forEach(({ properties }) => {
    if (properties) Object.keys(properties).forEach(add);
  });
  schemas.forEach(({ required, dependentRequired, dependentSchemas }) => {
    required?.forEach(add);
    if (dependentRequired) Object.entries(dependentRequired).flat(2).forEach(add);
    if (dependentSchemas) Object.keys(dependentSchemas).forEach(add);
  });
  return keys;
}

/** The keys that `propertyNames` lists. A record may have them, and does not declare them. */
export function listedKeys(parts: readonly Schema[]): string[] {
  const schemas = reachable(
    parts.flatMap<Subschema>(({ propertyNames }) => (propertyNames as Subschema | undefined) ?? []),
  );
  return schemas.flatMap((schema) => schema.enum ?? [schema.const]).filter((key) => typeof key === "string");
}

/** Whether `propertyNames` is a list that lacks the key. */
export function isUnlisted(parts: readonly Schema[], key: string): boolean {
  return parts.some(({ propertyNames }) =>
    (propertyNames as Schema | undefined)?.enum?.every((name) => `${name}` !== key),
  );
}

const hasProperties = (subschema: Subschema) => Object.keys(partOf(subschema).properties ?? {}).length > 0;
const isClosed = (schema: Schema) =>
  schema.patternProperties || hasProperties(schema) || outcomesOf(schema).some(hasProperties);

/** What is said of keys that nothing names; `false` if they are unknown. A model with no properties takes any. */
export function restOf(parts: readonly Schema[]): Subschema {
  const explicit = parts.filter(({ additionalProperties }) => additionalProperties !== undefined);
  if (explicit.length > 0) return explicit.every(({ additionalProperties }) => additionalProperties);
  const unevaluated = parts.find((schema) => schema.unevaluatedProperties !== undefined)?.unevaluatedProperties;
  return unevaluated ?? !parts.some(isClosed);
}
