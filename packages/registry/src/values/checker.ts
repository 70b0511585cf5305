// Hands typebox's checker the keywords that the walker does not own, and puts what it finds at the keys concerned.
import type { TLocalizedValidationError } from "typebox/error";
import { alternatives } from "../errors/report.js";
import { partOf, type Schema, type Subschema } from "../model/schema.js";
import { isContainer } from "../nodes/data.js";
import { checkerPackage } from "../vendor/packages.js";

/** A rule that a value breaks. */
export interface BrokenRule {
  readonly message: string;
  /** Where, within the value. */
  readonly path?: readonly string[];
  /** The rule is against a key's being there at all. */
  readonly isSurplus?: boolean;
  readonly foreign?: boolean;
  readonly cause?: unknown;
}

const KEYWORDS = new Set(
  `multipleOf format uniqueItems contains minContains maxContains minProperties maxProperties propertyNames
   dependentRequired dependentSchemas if then else not`.split(/\s+/),
);
/** These depend on all else that the schema says. */
const WHOLE = new Set(["unevaluatedProperties", "unevaluatedItems"]);

/** The walker looks at no keys and no items of an untyped value, and knows of no members but scalars. */
function isForChecker(keyword: string, value: unknown, isUntyped: boolean): boolean {
  if (keyword === "const") return isContainer(value);
  if (keyword === "enum") return (value as unknown[]).some(isContainer);
  if (keyword === "items" || keyword === "additionalProperties") return isUntyped;
  return KEYWORDS.has(keyword) && value !== undefined;
}

/** What the checker must decide of a schema, if anything. */
export function shareOf(schema: Schema, isUntyped: boolean): Schema | undefined {
  let share: Record<string, unknown> | undefined;
  for (const keyword in schema) {
    if (WHOLE.has(keyword) && schema[keyword] !== true) return schema;
    if (isForChecker(keyword, schema[keyword], isUntyped)) share = { ...share, [keyword]: schema[keyword] };
  }
  return share;
}

export const holds = (schema: Subschema, value: unknown): boolean => checkerPackage().schema.Check(schema, value);

export const SEVERAL_ALTERNATIVES: BrokenRule = {
  message: "matches several alternatives, and must match exactly one",
  isSurplus: true,
};
const NO_ALTERNATIVE = "matches none of the model's alternatives";

const keysOf = (pointer: string) =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

const at = (start: unknown, keys: readonly string[]): unknown => keys.reduce((each, key) => Object(each)[key], start);

const surplus = (path: readonly string[]): BrokenRule => ({
  path,
  message: "is not allowed here; remove it",
  isSurplus: true,
});

function forbidden({ required = [], ...others }: Schema, path: readonly string[]): BrokenRule {
  if (required.length === 0 && others.type === "null") return { path, message: "must have a value" };
  if (required.length === 0 || Object.keys(others).some((keyword) => keyword !== "description")) {
    const keys = Object.keys(others.properties ?? {});
    return { path, message: `has what the model forbids${keys.length > 0 ? `; change ${alternatives(keys)}` : ""}` };
  }
  const rule = surplus([...path, ...required.slice(-1)]);
  const rivals = required.slice(0, -1).join(" and ");
  return rivals ? { ...rule, message: `cannot be given together with ${rivals}; remove one` } : rule;
}

function explain(error: TLocalizedValidationError, root: Schema, value: unknown): BrokenRule[] {
  const path = keysOf(error.instancePath);
  const schema = () => partOf(at(root, keysOf(error.schemaPath)) as Subschema);
  switch (error.keyword) {
    case "required":
      return error.params.requiredProperties.map((key) => ({ path: [...path, key], message: "required; set it" }));
    case "boolean":
      return [surplus(path)];
    case "unevaluatedProperties":
      return error.params.unevaluatedProperties.map((key) => unevaluated(schema().unevaluatedProperties, String(key)));
    case "unevaluatedItems":
      return error.params.unevaluatedItems.map((index) => unevaluated(schema().unevaluatedItems, String(index)));
    case "not":
      return [forbidden(partOf(schema().not as Subschema), path)];
    case "if":
      // The checker reports what is wrong by `else`, but not by `then`.
      return error.params.failingKeyword === "then" ? within(schema().then, path) : [];
    case "additionalProperties":
      return [];
    case "anyOf":
      return [{ path, message: NO_ALTERNATIVE }];
    case "oneOf":
      return [
        error.params.passingSchemas.length > 1 ? { ...SEVERAL_ALTERNATIVES, path } : { path, message: NO_ALTERNATIVE },
      ];
    default:
      return [{ path, message: error.message, foreign: error.keyword === "~refine" }];
  }

  function within(inner: Subschema | undefined, keys: readonly string[]): BrokenRule[] {
    const broken = brokenKeywords(at(value, keys), inner ?? true);
    return broken.map((rule) => ({ ...rule, path: [...keys, ...(rule.path ?? [])] }));
  }
  function unevaluated(inner: Subschema | undefined, key: string): BrokenRule {
    return within(inner, [...path, key])[0] ?? surplus([...path, key]);
  }
}

/** What the checker finds wrong with a value. Of alternatives it says only that none fits. */
export function brokenKeywords(value: unknown, schema: Subschema): BrokenRule[] {
  if (holds(schema, value)) return [];
  const errors = checkerPackage().schema.Errors(schema, value)[1];
  const certain = errors.filter(({ schemaPath }) => !/\/(?:any|one)Of\/\d/.test(schemaPath));
  // What fails is not evaluated, and so would be reported twice.
  const causes = certain.filter(({ keyword }) => !WHOLE.has(keyword));
  const broken = (causes.length > 0 ? causes : certain).flatMap((error) => explain(error, partOf(schema), value));
  return broken.length > 0 ? broken : [{ message: NO_ALTERNATIVE }];
}
