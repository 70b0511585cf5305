// Rewrites what older drafts of JSON Schema, and other versions of typebox, say in their own way.
import { isPlainObject } from "../nodes/data.js";
import { unchecked } from "./mistakes.js";
import { isStrict, regExpOf } from "./patterns.js";
import { LATEST_DRAFT, type Site } from "./references.js";
import { type Changes, changed, type Refinement, type Schema } from "./schema.js";
import { VOCABULARY } from "./vocabulary.js";

/** The keywords to change, if there are any. */
type Rewrite = (schema: Schema, site: Site) => Changes | undefined;

/** Up to draft 7, rules beside a `$ref` do not count. Keys and items stay, or files that have them would be refused. */
const besideReference: Rewrite = (schema, { draft }) => {
  if (schema.$ref === undefined || draft === LATEST_DRAFT) return undefined;
  const isRule = (keyword: string) => (VOCABULARY.get(keyword) ?? "note") !== "note";
  const rules = Object.keys(schema).filter((key) => isRule(key) && !["$ref", "properties", "items"].includes(key));
  const missed = rules.find((keyword) => keyword !== "type");
  return {
    ...Object.fromEntries(rules.map((keyword) => [keyword, undefined])),
    "~warning": missed && unchecked(missed, `draft ${draft} ignores what is beside $ref, so put both in an allOf`),
  };
};

/** Changes 4 makes a bound exclusive with a boolean. */
const exclusive =
  (flag: string, bound: string): Rewrite =>
  (schema) => {
    if (typeof schema[flag] !== "boolean") return undefined;
    return schema[flag] ? { [flag]: schema[bound], [bound]: undefined } : { [flag]: undefined };
  };

const dependencies: Rewrite = (schema) => {
  if (!isPlainObject(schema.dependencies)) return undefined;
  const entries = Object.entries(schema.dependencies);
  const those = (areLists: boolean) => Object.fromEntries(entries.filter(([, on]) => Array.isArray(on) === areLists));
  return {
    dependencies: undefined,
    dependentRequired: { ...those(true), ...schema.dependentRequired },
    dependentSchemas: { ...those(false), ...schema.dependentSchemas },
  };
};

/** typebox's checker forgets which keys are evaluated when an `if` fails, unless that has a scope of its own. */
const scopedCondition: Rewrite = (schema) => (schema.if === undefined ? undefined : { if: { allOf: [schema.if] } });

/** Messages still show the pattern as it was written. */
const loosePattern: Rewrite = ({ pattern }) =>
  typeof pattern === "string" && regExpOf(pattern) && !isStrict(pattern)
    ? { pattern: Object.assign(new RegExp(regExpOf(pattern) as RegExp), { toString: () => pattern }) }
    : undefined;

const looseKeyPatterns: Rewrite = ({ patternProperties }) => {
  if (!patternProperties || Object.keys(patternProperties).every(isStrict)) return undefined;
  const entries = Object.entries(patternProperties).map(([key, inner]) => [regExpOf(key)?.source ?? key, inner]);
  return { patternProperties: Object.fromEntries(entries) };
};

const regExpType: Rewrite = ({ type, source = "", flags = "" }) =>
  type === "RegExp" ? { type: "string", pattern: new RegExp(String(source), String(flags)) } : undefined;

type Check = (value: unknown) => boolean;

/** typebox 1.0 had other names for a refinement's function, and a fixed message. */
const refinementNames: Rewrite = (schema) => {
  const given: readonly (Partial<Refinement> & { refine?: Check; callback?: Check; message?: string })[] | undefined =
    schema["~refine"];
  if (!given || given.every(({ check, error }) => check && error)) return undefined;
  return {
    "~refine": given.map(({ check, refine, callback, error, message = "Refine Error" }) => ({
      check: check ?? refine ?? callback,
      error: error ?? (() => message),
    })),
  };
};

const refined = (schema: Schema, added: Refinement[]): Changes => ({
  "~refine": [...added, ...(schema["~refine"] ?? [])],
});

/** A subclass of typebox 1.0's `Type.Base` checks values with methods of its own. */
const baseClass: Rewrite = (schema) => {
  if (schema["~kind"] !== "Base") return undefined;
  const guard = (schema["~guard"] ?? schema["~standard"]) as { check: Check; errors(value: unknown): unknown[] };
  const check: Check = (value) => guard.check(value);
  const error = (value: unknown) => Object(guard.errors(value)[0]).message ?? "Refine Error";
  return refined(schema, [{ check, error }]);
};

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
const classBounds: Rewrite = (schema) => {
  if (schema.type !== "Date" && schema.type !== "Uint8Array") return undefined;
  const sizeOf = (value: unknown) => (ArrayBuffer.isView(value) ? value.byteLength : Number(value));
  const bounds = Object.entries(CLASS_BOUNDS).filter(([keyword]) => schema[keyword] !== undefined);
  return refined(
    schema,
    bounds.map(([keyword, [words, holds]]) => ({
      check: (value) => holds(sizeOf(value), Number(schema[keyword])),
      error: () => `must ${words} ${schema[keyword]}`,
    })),
  );
};

/** Each with the keywords that call for it, so that an ordinary schema is spared them all. */
const REWRITES = new Map<string, Rewrite[]>([
  ["$ref", [besideReference]],
  ["exclusiveMinimum", [exclusive("exclusiveMinimum", "minimum")]],
  ["exclusiveMaximum", [exclusive("exclusiveMaximum", "maximum")]],
  ["dependencies", [dependencies]],
  ["if", [scopedCondition]],
  ["pattern", [loosePattern]],
  ["patternProperties", [looseKeyPatterns]],
  ["type", [regExpType, classBounds]],
  ["~refine", [refinementNames]],
  ["~kind", [baseClass]],
]);

/** The schema at a site in the dialect that the walker and typebox's checker share; the same object if it is in it. */
export function inOneDialect(site: Site): Schema {
  let { schema } = site;
  for (const keyword of Object.getOwnPropertyNames(schema)) {
    const rewrites = REWRITES.get(keyword);
    if (!rewrites) continue;
    for (const rewrite of rewrites) {
      const changes = rewrite(schema, site);
      if (changes) schema = changed(schema, changes);
    }
  }
  return schema;
}
