// The parts of a schema of zod 4 that it documents for libraries: https://zod.dev/packages/core
import type { PlainObject } from "../../nodes/data.js";
import type { Standard, Validate } from "../schema.js";

/** Each type of schema has some of these. */
export interface Def {
  readonly type: string;
  readonly checks?: readonly { readonly _zod: { readonly def: PlainObject } }[];
  readonly coerce?: boolean;
  readonly innerType?: Zod;
  readonly defaultValue?: unknown;
  readonly catchValue: (context?: unknown) => unknown;
  readonly shape: Readonly<Record<string, Zod>>;
  readonly catchall?: Zod;
  readonly keyType: Zod;
  readonly valueType: Zod;
  readonly mode?: string;
  readonly partial?: boolean;
  readonly element: Zod;
  readonly items: readonly Zod[];
  readonly rest?: Zod | null;
  readonly options: readonly Zod[];
  readonly inclusive?: boolean;
  readonly left: Zod;
  readonly right: Zod;
  readonly in: Zod;
  readonly out: Zod;
  /** Only a codec has it. */
  readonly reverseTransform?: (value: unknown, payload: object) => unknown;
}

export interface Zod extends Standard {
  readonly _zod: {
    readonly def: Def;
    /** Set if a key with this schema may be left out. */
    readonly optin?: string;
    /** All that it takes, if those are few. */
    readonly values?: ReadonlySet<unknown>;
    /** What `z.lazy` stands for. */
    readonly innerType?: Zod;
    readonly version: { readonly major: number; readonly minor: number };
  };
  safeParse(value: unknown): { success: boolean; data?: unknown; error?: { issues: unknown } };
  meta?(): PlainObject | undefined;
}

export const defOf = (schema: Zod): Def => schema._zod.def;

/** What `.optional()`, `.default()`, `z.lazy()` and their like are wrapped around. */
export function innerOf(schema: Zod): Zod | undefined {
  const { type, innerType } = defOf(schema);
  return type === "lazy" ? schema._zod.innerType : type === "success" ? undefined : innerType;
}

export const isPreprocess = (def: Def): boolean => def.type === "pipe" && defOf(def.in).type === "transform";

export function transforms(schema: Zod): boolean {
  const def = defOf(schema);
  if (def.type !== "pipe") return def.type === "transform";
  return def.reverseTransform !== undefined || transforms(def.in) || transforms(def.out);
}

/** The side of a pipe that tells what may be written. */
export const inputSideOf = (def: Def): Zod => (isPreprocess(def) ? def.out : def.in);

/** Whether a key with this schema may be left out. A preprocess or a `.catch` would let any be. */
export function isOptional(schema: Zod): boolean {
  const def = defOf(schema);
  if (isPreprocess(def)) return isOptional(def.out);
  return def.type === "catch" ? isOptional(def.innerType as Zod) : schema._zod.optin !== undefined;
}

/** A schema of `zod/mini` has no method for it. All copies of zod share the registry. */
export function metadataOf(schema: Zod): PlainObject | undefined {
  return schema.meta ? schema.meta() : Reflect.get(globalThis, "__zod_globalRegistry")?.get(schema);
}

/** For `z.stringbool()`: a text that it reads as true, and one that it reads as false. */
export function switchTextsOf(def: Def): readonly [string, string] | undefined {
  if (!def.reverseTransform || defOf(def.in).type !== "string" || defOf(def.out).type !== "boolean") return undefined;
  try {
    const [on, off] = [true, false].map((value) => def.reverseTransform?.(value, { value, issues: [] }));
    return typeof on === "string" && typeof off === "string" ? [on, off] : undefined;
  } catch {
    return undefined;
  }
}

/** `~standard.validate` would catch what a check throws, and try again asynchronously. */
export function checkOf(schema: Zod): Validate {
  return (value) => {
    try {
      const { success, data, error } = schema.safeParse(value);
      return success ? { value: data } : { issues: error?.issues };
    } catch (thrown) {
      const metPromise = thrown instanceof Error && thrown.message.includes("during synchronous parse");
      throw metPromise ? new Error("it must be synchronous") : thrown;
    }
  };
}
