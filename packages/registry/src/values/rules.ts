import { Has as isFormat } from "typebox/format";
import { Check, Errors } from "typebox/schema";
import { messageOf } from "../errors/issue.js";
import { quote } from "../errors/report.js";
import type { Model } from "../model/model.js";
import type { Part, Refinement } from "../model/schema.js";
import { isContainer } from "../nodes/data.js";

/** A rule that a value breaks. */
export interface BrokenRule {
  readonly message: string;
  /** Where, within the value. */
  readonly path?: readonly string[];
  readonly foreign?: boolean;
  readonly cause?: unknown;
}

const KEYWORDS = new Set(
  `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern format
   minItems maxItems uniqueItems contains minContains maxContains minProperties maxProperties propertyNames
   dependencies dependentRequired dependentSchemas if then else not`.split(/\s+/),
);

type Rule = (value: unknown) => BrokenRule[];

/** The definitions in scope, for a keyword whose own schema holds a `$ref`. */
function definitionsAround(part: Part | undefined): object {
  if (!part) return {};
  const { $defs, definitions } = part.schema;
  return { ...definitionsAround(part.outer), ...($defs ? { $defs } : {}), ...(definitions ? { definitions } : {}) };
}

function keywordRules(part: Part): Rule[] {
  const { schema } = part;
  const entries = Object.entries(schema).filter(
    ([keyword, value]) =>
      KEYWORDS.has(keyword) ||
      (keyword === "const" && isContainer(value)) ||
      (keyword === "enum" && schema.enum?.some(isContainer)),
  );
  if (schema.type === "RegExp") entries.push(["pattern", new RegExp(String(schema.source), String(schema.flags))]);
  if (entries.length === 0) return [];
  const rules = { ...definitionsAround(part), ...Object.fromEntries(entries) };
  const broken = (value: unknown) =>
    Errors(rules, value)[1].map(({ message, instancePath }) => ({ message, path: instancePath.split("/").slice(1) }));
  return [(value) => (Check(rules, value) ? [] : broken(value))];
}

/** That one branch matches is settled by conversion; `oneOf` also forbids a second. */
function exclusionRules(part: Part): Rule[] {
  const options = part.schema.oneOf?.map((option) => ({ ...definitionsAround(part), allOf: [option] }));
  if (!options) return [];
  const message = "matches several alternatives, and must match exactly one";
  return [(value) => (options.filter((option) => Check(option, value)).length > 1 ? [{ message }] : [])];
}

function refinementRule(refinement: Refinement): Rule {
  return (value) => {
    if (refinement.check(value)) return [];
    const message = refinement.error?.(value) ?? refinement.message ?? "Refine Error";
    return [{ message: message === "Refine Error" ? "is refused by the model's own check" : message, foreign: true }];
  };
}

const SLIPS = new Map(
  Object.entries({ min: "minimum", max: "maximum", regex: "pattern", minlength: "minLength", maxlength: "maxLength" }),
);

/** Formats that a user registers with their own copy of typebox are not known to the bundled one. */
function uncheckedIn({ schema }: Part): string | undefined {
  const slip = Object.keys(schema).find((keyword) => SLIPS.has(keyword));
  if (slip) return `the model's ${slip} is not checked; JSON Schema calls it ${SLIPS.get(slip)}`;
  const { format, type } = schema;
  if (type !== "string" || typeof format !== "string" || isFormat(format)) return undefined;
  return `the format ${quote(format)} is unknown, and so not checked; use Type.Refine`;
}

const cache = new WeakMap<
  Model,
  { readonly keywords: Rule[]; readonly all: Rule[]; readonly unchecked: string | undefined }
>();
const NONE: readonly BrokenRule[] = [];

function rulesOf(model: Model) {
  let known = cache.get(model);
  if (!known) {
    const keywords = model.parts.flatMap((part) => [...keywordRules(part), ...exclusionRules(part)]);
    const refinements = model.parts.flatMap(({ schema }) => schema["~refine"]?.map(refinementRule) ?? []);
    known = { keywords, all: [...keywords, ...refinements], unchecked: model.parts.map(uncheckedIn).find(Boolean) };
    cache.set(model, known);
  }
  return known;
}

export const hasRules = (model: Model): boolean => rulesOf(model).all.length > 0;

/** A warning, if the model has something that looks like a rule and is none. */
export const uncheckedRule = (model: Model): string | undefined => rulesOf(model).unchecked;

/** What is wrong with a value that has the right shape. A refinement sees only values that passed all before it. */
export function brokenRules(value: unknown, model: Model, rules: "all" | "keywords" = "all"): readonly BrokenRule[] {
  const known = rulesOf(model);
  try {
    for (const rule of known[rules]) {
      const broken = rule(value);
      if (broken.length > 0) return broken;
    }
    return NONE;
  } catch (cause) {
    return [{ message: `the model's check failed: ${messageOf(cause)}`, foreign: true, cause }];
  }
}
