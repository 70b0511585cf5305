// What is wrong or doubtful in a schema as its author wrote it.
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import { isPlainObject } from "../nodes/data.js";
import { regExpOf } from "./patterns.js";
import { NONE, type Schema } from "./schema.js";
import { type Holds, VOCABULARY } from "./vocabulary.js";

const JSON_TYPES = ["string", "integer", "number", "boolean", "object", "array", "null"];
const TYPES = new Set([...JSON_TYPES, ..."bigint never undefined void constructor iterator asyncIterator".split(" ")]);

/** typebox also names classes, such as `Date`, for values that only code can give. */
function isType(name: unknown): boolean {
  if (typeof name !== "string") return false;
  if (TYPES.has(name) || (/^[A-Z]/.test(name) && name !== "Integer")) return true;
  return typeof Reflect.get(globalThis, name.charAt(0).toUpperCase() + name.slice(1)) === "function";
}

/** Why no value could be checked against the schema. */
export function mistakeIn({ type, pattern, patternProperties }: Schema): string | undefined {
  for (const name of type === undefined ? NONE : Array.isArray(type) ? type : [type]) {
    if (isType(name)) continue;
    const shown = typeof name === "string" ? quote(name) : `of ${typeof name === "function" ? name.name : typeof name}`;
    return `the model's type ${shown} is not one of JSON Schema${hint(String(name), JSON_TYPES, "types")}`;
  }
  if (typeof pattern === "string" && !regExpOf(pattern)) return badPattern(pattern);
  const bad = patternProperties && Object.keys(patternProperties).find((each) => !regExpOf(each)?.unicode);
  return bad === undefined ? undefined : badPattern(bad);
}

const badPattern = (pattern: string) => `the model's pattern ${quote(pattern)} is not a regular expression; correct it`;

const SLIPS = new Map(
  Object.entries({
    min: "minimum",
    max: "maximum",
    regex: "pattern",
    regexp: "pattern",
    allowed: "enum",
    choices: "enum",
    divisibleBy: "multipleOf",
    disallow: "not",
    extends: "allOf",
    nullable: 'type: [..., "null"]',
  }),
);
/** Rules that other validators add to JSON Schema. */
const FOREIGN_RULES = new Set(
  `formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum range exclusiveRange instanceof typeof
   uniqueItemProperties patternRequired prohibited deepProperties deepRequired allRequired anyRequired oneRequired
   propertyDependencies transform validate coerce`.split(/\s+/),
);

const FORMS: Partial<Record<Holds, [noun: string, test: (value: unknown) => boolean]>> = {
  number: ["a number", (value) => typeof value === "number" || typeof value === "bigint"],
  list: ["a list", Array.isArray],
  text: ["a string", (value) => typeof value === "string"],
};

const looksLikeSchema = (value: unknown) => isPlainObject(value) && ("type" in value || "default" in value);

/** A warning, if a keyword looks like a rule and is none. Any other unknown keyword is a note, as JSON Schema says. */
export function keywordWarning(keyword: string, value: unknown, { type }: Schema): string | undefined {
  const holds = VOCABULARY.get(keyword);
  if (holds) {
    const form = FORMS[holds];
    return form && !form[1](value) ? unchecked(keyword, `it must be ${form[0]}`) : undefined;
  }
  if (/^(?:x-|~)/.test(keyword) || value === false) return undefined;
  // Short words such as `note` and `when` are one letter from a keyword by chance.
  const meant = SLIPS.get(keyword) ?? nearest(keyword, keyword.length > 4 ? VOCABULARY.keys() : ["type", "enum"]);
  if (meant && VOCABULARY.get(meant) !== "note") return unchecked(keyword, `JSON Schema calls it ${meant}`);
  if (meant === "default" || meant === "writeOnly") return `the model's ${keyword} has no effect; write ${meant}`;
  if (FOREIGN_RULES.has(keyword)) return unchecked(keyword, "use Type.Refine");
  const isMisplaced = (type ?? "object") === "object" && looksLikeSchema(value);
  return isMisplaced ? unchecked(keyword, "the schemas of keys belong under properties") : undefined;
}

export const unchecked = (keyword: string, advice: string): string =>
  `the model's ${keyword} is not checked; ${advice}`;

const TAKE_OBJECTS = new Set(["const", "default", "$defs", "definitions", "dependencies", "dependentRequired"]);

/** `format: { default: "json" }` is a key that happens to have the name of a keyword. */
function isKeyword([name, value]: [string, unknown]): boolean {
  const holds = VOCABULARY.get(name);
  return holds === "schema" || holds === "map" || TAKE_OBJECTS.has(name) || (!!holds && !isPlainObject(value));
}

/** Keys that lack their `Type.Object`, or a schema of convict, would pass for a schema that allows anything. */
export function isBareKeys(model: object): boolean {
  if ("~kind" in model) return false;
  const entries = Object.entries(model).filter(([name]) => !/^(?:x-|~)/.test(name));
  return entries.length > 0 && !entries.some(isKeyword);
}
