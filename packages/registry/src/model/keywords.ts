import { isContainer } from "../nodes/data.js";
import { LEGACY_CODEC, type Part, partOf, type Schema, type Subschema } from "./schema.js";

/** What a model takes. An `opaque` value comes only from code: a function, a `Date`. */
export type ModelType =
  | "any"
  | "never"
  | "null"
  | "boolean"
  | "integer"
  | "bigint"
  | "number"
  | "string"
  | "enum"
  | "path"
  | "duration"
  | "byte-size"
  | "object"
  | "array"
  | "opaque"
  | "union";

const TYPES = new Map<string, ModelType>([
  ...(["never", "null", "boolean", "integer", "bigint", "number", "string", "object", "array"] as const).map(
    (type) => [type, type] as const,
  ),
  ["RegExp", "string"],
  ["undefined", "never"],
  ["void", "never"],
]);

/** The values that `const` and `enum` leave, if any part has them. */
export function membersOf(parts: readonly Part[]): readonly unknown[] | undefined {
  let members: readonly unknown[] | undefined;
  for (const { schema } of parts) {
    const own = "const" in schema ? [schema.const] : schema.enum;
    if (own && !own.some(isContainer)) members = members?.filter((member) => own.includes(member)) ?? own;
  }
  return members;
}

export function typeOf(parts: readonly Part[]): ModelType {
  let declared: ModelType = "any";
  let implied: ModelType = "any";
  for (const { schema } of parts) {
    if (schema["x-kind"]) return schema["x-kind"];
    if (schema.not === true || (isContainer(schema.not) && Object.keys(schema.not).length === 0)) return "never";
    if (schema.properties || schema.patternProperties || schema.additionalProperties) implied = "object";
    if (schema.items || schema.prefixItems) implied = "array";
    if (typeof schema.type !== "string") continue;
    const own = TYPES.get(schema.type) ?? "opaque";
    if (declared === "any" || (declared === "number" && own === "integer")) declared = own;
    else if (declared !== own && !(declared === "integer" && own === "number")) return "never";
  }
  return declared === "any" ? implied : declared;
}

const regExps = new Map<string, RegExp>();

function matches(pattern: string, key: string): boolean {
  // This is typebox's pattern for any key. As a regular expression it would refuse one with a line break.
  if (pattern === "^.*$" || pattern === "^(.*)$") return true;
  if (!regExps.has(pattern)) regExps.set(pattern, new RegExp(pattern));
  return regExps.get(pattern)?.test(key) === true;
}

function conditionals(schema: Schema): Schema[] {
  if (!schema.if && !schema.dependentSchemas) return [];
  return [schema.then, schema.else, ...Object.values(schema.dependentSchemas ?? {})].filter(isContainer);
}

export function declaredKeys(parts: readonly Part[]): Set<string> {
  const schemas = parts.flatMap(({ schema }) => [schema, ...conditionals(schema)]);
  return new Set(schemas.flatMap(({ properties }) => Object.keys(properties ?? {})));
}

/** The schemas that `then`, `else` and the like give a key. Which applies is not known yet, so none gives a default. */
export function conditionalParts(parts: readonly Part[], key: string): Part[] {
  const inner = parts.flatMap((part) => conditionals(part.schema).map((schema) => partOf(schema, part)));
  return keyParts(inner, key).map(({ schema, outer }) => partOf({ ...schema, default: undefined }, outer));
}

/** The schemas of keys that nothing declares, or none if such keys are refused. */
export function restParts(parts: readonly Part[]): Part[] {
  const found: Part[] = [];
  for (const part of parts) {
    const rest = part.schema.additionalProperties ?? part.schema.unevaluatedProperties;
    if (rest === false) return [];
    if (rest !== undefined) found.push(partOf(rest, part));
  }
  const isBare = declaredKeys(parts).size === 0 && !parts.some(({ schema }) => schema.patternProperties);
  return found.length === 0 && isBare ? [partOf(true)] : found;
}

/** The schemas that `properties` and `patternProperties` give a key; with no key, those of every pattern. */
export function keyParts(parts: readonly Part[], key?: string): Part[] {
  const found: Part[] = [];
  for (const part of parts) {
    const { properties, patternProperties } = part.schema;
    if (key !== undefined && properties && Object.hasOwn(properties, key))
      found.push(partOf(properties[key] as Subschema, part));
    if (!patternProperties) continue;
    for (const [pattern, schema] of Object.entries(patternProperties)) {
      if (key === undefined || matches(pattern, key)) found.push(partOf(schema, part));
    }
  }
  return found;
}

/** The schemas of a tuple's positions, in either JSON Schema spelling. */
export function positionsOf(schema: Schema): readonly Subschema[] {
  return schema.prefixItems ?? (Array.isArray(schema.items) ? schema.items : []);
}

export function itemParts(parts: readonly Part[], index: number): Part[] {
  return parts.flatMap((part) => {
    const { items, additionalItems } = part.schema;
    const schema = positionsOf(part.schema)[index] ?? (Array.isArray(items) ? additionalItems : (items as Subschema));
    return schema === undefined ? [] : partOf(schema, part);
  });
}

/** A step from data to value: a typebox 1 codec, a typebox 0.34 transform, or the `create` of an `Instance`. */
export interface Decoder {
  readonly run: (value: unknown) => unknown;
  readonly isInstance: boolean;
}

export function decoderOf(schema: Schema): Decoder | undefined {
  const transform = schema[LEGACY_CODEC] as { Decode(value: unknown): unknown } | undefined;
  const run = schema["x-create"] ?? schema["~codec"]?.decode ?? transform?.Decode;
  return run && { run, isInstance: "x-create" in schema };
}
