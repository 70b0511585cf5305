// Rewrites what older drafts of JSON Schema, and other versions of typebox, say in their own way.
import { isPlainObject } from "../nodes/data.js";
import { typeOf } from "./keywords.js";
import { unchecked } from "./mistakes.js";
import { baseClass, classBounds, refinementNames } from "./older-typebox.js";
import { isStrict, regExpOf } from "./patterns.js";
import { type Changes, changed, type Schema } from "./schema.js";
import { LATEST_DRAFT, type Site } from "./site.js";
import { VOCABULARY } from "./vocabulary.js";

/** The keywords to change, if there are any. */
type Rewrite = (schema: Schema, site: Site, follow: Follow) => Changes | undefined;

/** Gives what the `$ref` of a site points to. */
type Follow = (site: Site) => Site | boolean | undefined;

const TYPING = ["type", "enum", "const", "anyOf", "oneOf", "allOf"];

/**
 * The types that a `$ref` has beside it, if nothing else names one. `properties` and `items` would each imply their own,
 * and refuse what both the list and the target allow.
 */
function typesBeside(site: Site, follow: Follow): string[] | undefined {
  const line = new Map([[site.schema, site]]);
  for (const each of line.values()) {
    const target = each.schema.$ref === undefined ? undefined : follow(each);
    if (typeof target === "object" && TYPING.some((keyword) => keyword in target.schema)) return undefined;
    if (typeof target === "object") line.set(target.schema, target);
  }
  const implied = typeOf([...line.keys()].reverse().map((schema) => ({ ...schema, type: undefined }) as never));
  return site.schema.type && implied !== "any" ? [...new Set([site.schema.type, implied].flat())] : undefined;
}

/** Up to draft 7, rules beside a `$ref` do not count. Keys and items stay, or files that have them would be refused. */
const besideReference: Rewrite = (schema, site, follow) => {
  const { draft } = site;
  if (schema.$ref === undefined || draft === LATEST_DRAFT) return undefined;
  const isRule = (keyword: string) => (VOCABULARY.get(keyword) ?? "note") !== "note";
  const rules = Object.keys(schema).filter((key) => isRule(key) && !["$ref", "properties", "items"].includes(key));
  const missed = rules.find((keyword) => keyword !== "type");
  return {
    ...Object.fromEntries(rules.map((keyword) => [keyword, undefined])),
    type: typesBeside(site, follow),
    "~warning": missed && unchecked(missed, `draft ${draft} ignores what is beside $ref, so put both in an allOf`),
  };
};

/** Draft 4 makes a bound exclusive with a boolean. */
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

const oldRefinements: Rewrite = (schema) =>
  schema["~refine"]?.some(({ check, error }) => !check || !error) ? refinementNames(schema) : undefined;

const oldBase: Rewrite = (schema) => (schema["~kind"] === "Base" ? baseClass(schema) : undefined);

const oldBounds: Rewrite = (schema) =>
  schema.type === "Date" || schema.type === "Uint8Array" ? classBounds(schema) : undefined;

/** Each with the keywords that call for it, so that an ordinary schema is spared them all. */
const REWRITES = new Map<string, Rewrite[]>([
  ["$ref", [besideReference]],
  ["exclusiveMinimum", [exclusive("exclusiveMinimum", "minimum")]],
  ["exclusiveMaximum", [exclusive("exclusiveMaximum", "maximum")]],
  ["dependencies", [dependencies]],
  ["if", [scopedCondition]],
  ["pattern", [loosePattern]],
  ["patternProperties", [looseKeyPatterns]],
  ["type", [regExpType, oldBounds]],
  ["~refine", [oldRefinements]],
  ["~kind", [oldBase]],
]);

/** The schema at a site in the dialect that the walker and typebox's checker share; the same object if it is in it. */
export function inOneDialect(site: Site, follow: Follow): Schema {
  let { schema } = site;
  Object.getOwnPropertyNames(schema).forEach((keyword) => {
    REWRITES.get(keyword)?.forEach((rewrite) => {
      const changes = rewrite(schema, site, follow);
      if (changes) schema = changed(schema, changes);
    });
  });
  return schema;
}
