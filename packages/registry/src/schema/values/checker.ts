// Hands typebox's checker the keywords that the walker does not own, and puts what it finds at the keys concerned.
import type { TLocalizedValidationError } from "typebox/error";
import { alternatives } from "../../errors/report.js";
import { checkerPackage } from "../../vendor/packages.js";
import { partOf, type Schema, type Subschema } from "../schema.js";
import { type BrokenRule, SEVERAL_ALTERNATIVES } from "./broken-rule.js";
import { WHOLE } from "./checker-share.js";

export function holds(schema: Subschema, value: unknown): boolean {
  return checkerPackage().schema.Check(schema, value);
}

const NO_ALTERNATIVE = "matches none of the model's alternatives";

const splitPointer = (pointer: string) =>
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
  const path = splitPointer(error.instancePath);
  const schema = () => partOf(at(root, splitPointer(error.schemaPath)) as Subschema);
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
