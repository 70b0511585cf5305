import { configError } from "../errors/config-error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import type { PlainObject } from "../nodes/data.js";

export type MergeRule = "append" | "replace" | ((below: unknown, above: unknown) => unknown);

export interface Refinement {
  check(value: unknown): boolean;
  error(value: unknown): string;
}

/** The `validate` of a Standard Schema. */
export type Validate = (value: unknown) => unknown;

/** What that gives, unless it is a promise. Valibot gives a value with its issues too. */
export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** A `z.preprocess`: its function alone, and that with the schema after it. */
export interface Preprocess {
  readonly run: Validate;
  readonly check: Validate;
}

/** The keywords that the walker reads, as `link` leaves them: in one dialect, and with no references. */
export interface Schema {
  readonly [keyword: PropertyKey]: unknown;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly if?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly dependentSchemas?: Readonly<Record<string, Subschema>>;
  readonly dependentRequired?: Readonly<Record<string, readonly string[]>>;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Subschema>>;
  readonly patternProperties?: Readonly<Record<string, Subschema>>;
  readonly additionalProperties?: Subschema;
  readonly unevaluatedProperties?: Subschema;
  readonly items?: Subschema | readonly Subschema[];
  readonly prefixItems?: readonly Subschema[];
  readonly additionalItems?: Subschema;
  readonly unevaluatedItems?: Subschema;
  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly exclusiveMinimum?: number | bigint;
  readonly exclusiveMaximum?: number | bigint;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly pattern?: string | RegExp;
  readonly description?: string;
  readonly examples?: unknown;
  readonly merge?: MergeRule;
  readonly "x-kind"?: "path" | "duration" | "byte-size" | "opaque";
  readonly "x-create"?: (options: unknown) => unknown;
  readonly "~refine"?: readonly Refinement[];
  readonly "~codec"?: { decode(value: unknown): unknown };
  /** It stands for a Standard Schema, whose own function has the last word. */
  readonly "~validate"?: Validate;
  /** It is a part of what a Standard Schema says of itself, so it gives a shape and no rule. */
  readonly "~shapeOnly"?: true;
  /** The library's own `validate` for this part. */
  readonly "~check"?: Validate;
  /** The library's own default, as it is written. */
  readonly "~default"?: unknown;
  /** It is an option of a union. The library takes the first whose `~check` passes. */
  readonly "~isOption"?: true;
  readonly "~preprocess"?: Preprocess;
  /** For a `.catch`: the check whose failure it hides. */
  readonly "~caught"?: Validate;
  /** It has one of the three above, so settling a value calls the library. */
  readonly "~asksLibrary"?: true;
  /** It is a string that stands for a boolean. These are the texts for true and for false. */
  readonly "~switch"?: readonly [on: string, off: string];
  /** Its Standard Schema refuses the keys that it does not declare. */
  readonly "~closed"?: true;
  /** It stands for a reference to nothing. This throws the error. */
  readonly "~unresolved"?: () => never;
  /** What its author should be told. */
  readonly "~warning"?: string;
}

export type Subschema = Schema | boolean;

/** New values for keywords. One that is `undefined` is taken away. */
export type Changes = Record<string, unknown>;

/** A changed copy, which keeps the keywords that typebox hides from enumeration. */
export function changed(schema: Schema, changes: Changes): Schema {
  const latest = (key: PropertyKey) => (Object.hasOwn(changes, key) ? changes[key as string] : schema[key]);
  const entries = [...Reflect.ownKeys(schema), ...Object.keys(changes)].map((key) => [key, latest(key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A schema with `allOf` opened: all of `parts` hold, and one schema of each of the `choices`. */
export interface Conjunction {
  readonly parts: readonly Schema[];
  readonly choices: readonly (readonly Subschema[])[];
}

/** Where typebox 0.34 keeps a transform. */
export const LEGACY_CODEC = Symbol.for("TypeBox.Transform");

export const NONE: readonly never[] = [];

const ANYTHING: Schema = {};
const NOTHING: Schema = { type: "never" };
const typeSchemas = new Map<string, Schema>();

export const partOf = (schema: Subschema): Schema => (schema === true ? ANYTHING : schema || NOTHING);

function typePart(type: string): Schema {
  if (!typeSchemas.has(type)) typeSchemas.set(type, { type });
  return typeSchemas.get(type) as Schema;
}

/** Inner schemas come first, so that the outermost annotation wins and the innermost codec runs first. */
export function conjoin(start: readonly Subschema[]): Conjunction {
  const only = partOf(start[0] ?? true);
  if (start.length < 2 && !only.allOf && !only.anyOf && !only.oneOf && !Array.isArray(only.type))
    return { parts: [only], choices: NONE };

  const parts = new Set<Schema>();
  const choices: (readonly Subschema[])[] = [];
  function add(schema: Schema, depth: number): void {
    if (depth > MAX_DEPTH) throw configError("definition", "a model is nothing but a reference to itself");
    if (parts.has(schema)) return;
    schema["~unresolved"]?.();
    for (const inner of schema.allOf ?? NONE) add(partOf(inner), depth + 1);
    if (schema.anyOf) choices.push(schema.anyOf);
    if (schema.oneOf) choices.push(schema.oneOf);
    if (Array.isArray(schema.type) && !schema["x-kind"]) choices.push(schema.type.map(typePart));
    parts.add(schema);
  }
  for (const schema of start) add(partOf(schema), 0);
  return { parts: [...parts], choices };
}

type Describe = (options: { target: string; libraryOptions: PlainObject }) => PlainObject;

/** A model of zod, Valibot, ArkType or the like. */
export interface Standard {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: Validate;
    readonly jsonSchema?: { readonly input: Describe; readonly output: Describe };
  };
}

/** ArkType's are functions. `Type.Base` of typebox 1.0 claims to be one, and is a part of a JSON Schema. */
export function isStandard(value: unknown): value is Standard {
  const standard = (value as Partial<Standard> | null | undefined)?.["~standard"];
  return typeof standard?.validate === "function" && standard.vendor !== "typebox";
}
