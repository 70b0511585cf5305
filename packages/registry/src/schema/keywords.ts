// What the parts of a model say together of its type, its items and its decoding.
import { isContainer } from "../nodes/data.js";
import { LEGACY_CODEC, NONE, type Schema, type Subschema } from "./schema.js";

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
  ["undefined", "never"],
  ["void", "never"],
]);

function isOfType(value: unknown, type: Schema["type"]): boolean {
  if (typeof type !== "string" || !TYPES.has(type)) return true;
  return type === "integer" ? Number.isInteger(value) : type === (value === null ? "null" : typeof value);
}

const listsValues = (schema: Schema) => "const" in schema || schema.enum !== undefined;

/** The values that `const`, `enum` and `type` leave, if any part lists scalars. */
export function membersOf(parts: readonly Schema[]): readonly unknown[] | undefined {
  if (!parts.some(listsValues)) return undefined;
  let members: readonly unknown[] | undefined;
  for (const schema of parts) {
    const own = "const" in schema ? [schema.const] : schema.enum;
    if (own && !own.some(isContainer)) members = members?.filter((member) => own.includes(member)) ?? own;
    if (own && schema.enum && own !== schema.enum) members = members?.filter((each) => schema.enum?.includes(each));
  }
  return members?.filter((member) => parts.every(({ type }) => isOfType(member, type)));
}

export function typeOf(parts: readonly Schema[]): ModelType {
  let declared: ModelType = "any";
  let implied: ModelType = "any";
  for (let at = 0; at < parts.length; at++) {
    const schema = parts[at] as Schema;
    if (schema["x-kind"]) return schema["x-kind"];
    if (schema.not === true || (isContainer(schema.not) && isEmptySchema(schema.not))) return "never";
    if (schema.properties || schema.patternProperties || schema.additionalProperties) implied = "object";
    if (schema.items || schema.prefixItems) implied = "array";
    if (typeof schema.type !== "string") continue;
    const own = TYPES.get(schema.type) ?? "opaque";
    if (declared === "any" || (declared === "number" && own === "integer")) declared = own;
    else if (declared !== own && !(declared === "integer" && own === "number")) return "never";
  }
  return declared === "any" ? implied : declared;
}

const isEmptySchema = (schema: Schema) => Object.keys(schema).every((keyword) => keyword === "~shapeOnly");

/** The schemas of a tuple's positions, in either JSON Schema spelling. */
export function positionsOf(schema: Schema): readonly Subschema[] {
  return schema.prefixItems ?? (Array.isArray(schema.items) ? schema.items : NONE);
}

export function itemParts(parts: readonly Schema[], index: number): Subschema[] {
  const found = parts.flatMap<Subschema>((schema) => {
    const { items, additionalItems } = schema;
    return positionsOf(schema)[index] ?? (Array.isArray(items) ? additionalItems : (items as Subschema)) ?? [];
  });
  const rest = found.length === 0 && isUnconditional(parts) && !parts.some(({ contains }) => contains !== undefined);
  return rest ? parts.flatMap<Subschema>(({ unevaluatedItems }) => unevaluatedItems ?? []).slice(0, 1) : found;
}

/** Whether the parts are all that can apply, so that what they leave is sure to be unevaluated. */
export function isUnconditional(parts: readonly Schema[]): boolean {
  return parts.every((schema) => (schema.anyOf ?? schema.if ?? schema.dependentSchemas) === undefined);
}

/** Whether `if` or `dependentSchemas` can change what the keys of a value must be. */
export const hasConditions = ({ parts }: { readonly parts: readonly Schema[] }): boolean =>
  parts.some((schema) => (schema.if ?? schema.dependentSchemas) !== undefined && !schema["~shapeOnly"]);

/** A step from data to value: a typebox 1 codec, a typebox 0.34 transform, or the `create` of an `Instance`. */
export interface Decoder {
  readonly run: (value: unknown) => unknown;
  readonly isInstance: boolean;
}

/** Innermost first. typebox copies schemas, so an intersection may hold one codec twice; it runs once. */
export function decodersOf(parts: readonly Schema[]): readonly Decoder[] {
  let decoders: readonly Decoder[] = NONE;
  for (let at = 0; at < parts.length; at++) {
    const schema = parts[at] as Schema;
    const transform = schema[LEGACY_CODEC] as { Decode(value: unknown): unknown } | undefined;
    const run = schema["x-create"] ?? schema["~codec"]?.decode ?? transform?.Decode;
    if (run && !decoders.some((known) => known.run === run))
      decoders = [...decoders, { run, isInstance: "x-create" in schema }];
  }
  return decoders;
}
