// What earlier versions of typebox say in their own way, as refinements of today.
import type { Changes, Refinement, Schema } from "./schema.js";

type Check = (value: unknown) => boolean;

/** typebox 1.0 had other names for a refinement's function, and a fixed message. */
export function refinementNames(schema: Schema): Changes {
  const given: readonly (Partial<Refinement> & { refine?: Check; callback?: Check; message?: string })[] =
    schema["~refine"] ?? [];
  return {
    "~refine": given.map(({ check, refine, callback, error, message = "Refine Error" }) => ({
      check: check ?? refine ?? callback,
      error: error ?? (() => message),
    })),
  };
}

const refined = (schema: Schema, added: Refinement[]): Changes => ({
  "~refine": [...added, ...(schema["~refine"] ?? [])],
});

/** A subclass of typebox 1.0's `Type.Base` checks values with methods of its own. */
export function baseClass(schema: Schema): Changes {
  const guard = (schema["~guard"] ?? schema["~standard"]) as { check: Check; errors(value: unknown): unknown[] };
  const check: Check = (value) => guard.check(value);
  const error = (value: unknown) => Object(guard.errors(value)[0]).message ?? "Refine Error";
  return refined(schema, [{ check, error }]);
}

const CLASS_BOUNDS: Record<string, [words: string, holds: (size: number, bound: number) => boolean]> = {
  minimumTimestamp: ["have a timestamp >=", (size, bound) => size >= bound],
  maximumTimestamp: ["have a timestamp <=", (size, bound) => size <= bound],
  exclusiveMinimumTimestamp: ["have a timestamp >", (size, bound) => size > bound],
  exclusiveMaximumTimestamp: ["have a timestamp <", (size, bound) => size < bound],
  multipleOfTimestamp: ["have a timestamp that is a multiple of", (size, bound) => size % bound === 0],
  minByteLength: ["have a length >=", (size, bound) => size >= bound],
  maxByteLength: ["have a length <=", (size, bound) => size <= bound],
};

/** typebox 0.34 has bounds for a `Date` and a `Uint8Array`. */
export function classBounds(schema: Schema): Changes {
  const sizeOf = (value: unknown) => (ArrayBuffer.isView(value) ? value.byteLength : Number(value));
  const bounds = Object.entries(CLASS_BOUNDS).filter(([keyword]) => schema[keyword] !== undefined);
  return refined(
    schema,
    bounds.map(([keyword, [words, holds]]) => ({
      check: (value) => holds(sizeOf(value), Number(schema[keyword])),
      error: () => `must ${words} ${schema[keyword]}`,
    })),
  );
}
