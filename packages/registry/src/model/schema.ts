import { configError } from "../errors/config-error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { quote } from "../errors/report.js";
import { isContainer } from "../nodes/data.js";
import { valueAt } from "../nodes/path.js";

export type MergeRule = "append" | "replace" | ((below: unknown, above: unknown) => unknown);

export interface Refinement {
  check(value: unknown): boolean;
  error?(value: unknown): string;
  message?: string;
}

/** The keywords that shape a model. The others are rules, which typebox checks. */
export interface Schema {
  readonly [keyword: PropertyKey]: unknown;
  readonly $id?: string;
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Subschema>>;
  readonly patternProperties?: Readonly<Record<string, Subschema>>;
  readonly additionalProperties?: Subschema;
  readonly unevaluatedProperties?: Subschema;
  readonly items?: Subschema | readonly Subschema[];
  readonly prefixItems?: readonly Subschema[];
  readonly additionalItems?: Subschema;
  readonly description?: string;
  readonly examples?: unknown;
  readonly merge?: MergeRule;
  readonly "x-kind"?: "path" | "duration" | "byte-size";
  readonly "x-create"?: (options: unknown) => unknown;
  readonly "~refine"?: readonly Refinement[];
  readonly "~codec"?: { decode(value: unknown): unknown };
}

export type Subschema = Schema | boolean;

/** A schema with those around it, against which its `$ref` is resolved. */
export interface Part {
  readonly schema: Schema;
  readonly outer: Part | undefined;
}

/** A model with `$ref` and `allOf` opened: all of `parts` hold, and one part of each of the `choices`. */
export interface Conjunction {
  readonly parts: readonly Part[];
  readonly choices: readonly (readonly Part[])[];
}

/** Where typebox 0.34 keeps a transform. */
export const LEGACY_CODEC = Symbol.for("TypeBox.Transform");

const ANYTHING: Schema = {};
const NOTHING: Schema = { type: "never" };
const typeSchemas = new Map<string, Schema>();

export function partOf(schema: Subschema, outer?: Part): Part {
  if (typeof schema === "boolean") return { schema: schema ? ANYTHING : NOTHING, outer };
  if (typeof schema === "object" && schema !== null) return { schema, outer };
  throw configError(
    "definition",
    `a model holds ${typeof schema} where a schema belongs; call the builder, as in Type.String()`,
  );
}

/** The schema within `value` that bears the name, and the schemas on the way to it. */
function search(value: unknown, name: string, outer: Part | undefined, seen: Set<unknown>): Part | undefined {
  if (!isContainer(value) || seen.has(value)) return undefined;
  seen.add(value);
  const part = { schema: value as Schema, outer };
  if (value.$id === name || `#${value.$anchor}` === name) return part;
  for (const member of Object.values(value)) {
    const found = search(member, name, part, seen);
    if (found) return found;
  }
  return undefined;
}

function resolveRef(ref: string, start: Part): Part {
  const pointer = ref.startsWith("#/")
    ? ref
        .slice(2)
        .split("/")
        .map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"))
    : undefined;
  const seen = new Set();
  // Innermost first: a model that was written on its own keeps its meaning inside another.
  for (let scope: Part | undefined = start; scope; scope = scope.outer) {
    if (ref === "#") {
      if (!scope.outer || (scope !== start && scope.schema.$id)) return scope;
    } else if (pointer) {
      const target = valueAt(scope.schema, pointer);
      if (target !== undefined) return partOf(target as Subschema, scope);
    } else {
      const found = search(scope.schema, ref, scope.outer, seen);
      if (found) return found;
    }
  }
  throw configError(
    "definition",
    `a model refers to ${quote(ref)}, which it does not contain; use Type.Cyclic or $defs`,
  );
}

function typePart(type: string): Part {
  if (!typeSchemas.has(type)) typeSchemas.set(type, { type });
  return partOf(typeSchemas.get(type) as Schema);
}

/** Inner schemas come first, so that the outermost annotation wins and the innermost codec runs first. */
export function conjoin(start: readonly Part[]): Conjunction {
  const parts: Part[] = [];
  const choices: Part[][] = [];
  function add(part: Part, depth: number): void {
    const { schema } = part;
    if (depth > MAX_DEPTH) throw configError("definition", "a model is nothing but a reference to itself");
    if (parts.some((known) => known.schema === schema)) return;
    if (schema.$ref !== undefined) add(resolveRef(schema.$ref, part), depth + 1);
    if (schema.allOf) for (const inner of schema.allOf) add(partOf(inner, part), depth + 1);
    if (schema.anyOf) choices.push(schema.anyOf.map((option) => partOf(option, part)));
    if (schema.oneOf) choices.push(schema.oneOf.map((option) => partOf(option, part)));
    if (Array.isArray(schema.type) && !schema["x-kind"]) choices.push(schema.type.map(typePart));
    parts.push(part);
  }
  for (const part of start) add(part, 0);
  return { parts, choices };
}
