// Whether a converted value keeps the rules of its model.

import { ConfigError } from "../../errors/config-error.js";
import { messageOf } from "../../errors/issue.js";
import { quote } from "../../errors/report.js";
import { synchronously } from "../../nodes/data.js";
import { checkerPackage } from "../../vendor/packages.js";
import type { Model } from "../model.js";
import { NONE, type Refinement, type Schema } from "../schema.js";
import { brokenBounds } from "./bounds.js";
import { type BrokenRule, SEVERAL_ALTERNATIVES } from "./broken-rule.js";
import { brokenKeywords, holds } from "./checker.js";
import { shareOf } from "./checker-share.js";
import { millisecondsIn } from "./units.js";

export type { BrokenRule };

function keywordRules(value: unknown, schema: Schema, model: Model): readonly BrokenRule[] {
  if (schema["~shapeOnly"]) return NONE;
  const bounds = brokenBounds(value, schema);
  const share = shareOf(schema, model.type === "any");
  const isPlain = bounds.length === 0 && !share && !schema.oneOf;
  return isPlain ? NONE : rulesWithChecker(value, schema, model, bounds, share);
}

function rulesWithChecker(
  value: unknown,
  schema: Schema,
  model: Model,
  bounds: readonly string[],
  share: Schema | undefined,
): readonly BrokenRule[] {
  const others = share ? brokenKeywords(value, share).filter((rule) => !isAboutClass(rule, model)) : NONE;
  if (bounds.length + others.length > 0)
    return share === schema ? others : [...bounds.map((message) => ({ message })), ...others];
  // That one branch matches is settled by conversion; `oneOf` also forbids a second.
  const matching = schema.oneOf?.filter((option) => holds(option, value)) ?? NONE;
  return matching.length > 1 ? [SEVERAL_ALTERNATIVES] : NONE;
}

/** The model of an instance's options does not know of the `class` beside them. */
const isAboutClass = ({ path }: BrokenRule, { isInstance }: Model) => path?.[0] === "class" && isInstance;

const failedAmong = (refinements: readonly Refinement[], value: unknown) =>
  refinements.find((refinement) => !synchronously(refinement.check(value)));

function refinementRules(value: unknown, schema: Schema): readonly BrokenRule[] {
  const failed = schema["~refine"] && failedAmong(schema["~refine"], value);
  if (!failed) return NONE;
  const message = failed.error(value) ?? "Refine Error";
  return [{ message: message === "Refine Error" ? "is refused by the model's own check" : message, foreign: true }];
}

/** What is wrong with a value that has the right shape. A refinement sees only values that passed all before it. */
export function brokenRules(value: unknown, model: Model, rules: "all" | "keywords" = "all"): readonly BrokenRule[] {
  try {
    // This runs for every value at start-up, when an iterator still costs more than the check.
    const { parts } = model;
    for (let at = 0; at < parts.length; at++) {
      const broken = keywordRules(value, parts[at] as Schema, model);
      if (broken.length > 0) return broken;
    }
    for (let at = 0; rules === "all" && at < parts.length; at++) {
      const broken = refinementRules(value, parts[at] as Schema);
      if (broken.length > 0) return broken;
    }
    return NONE;
  } catch (cause) {
    if (cause instanceof ConfigError && cause.issues[0]?.code === "definition") throw cause;
    return [{ message: `the model's check failed: ${messageOf(cause)}`, foreign: true, cause }];
  }
}

/** Whether the value is within the bounds that a Standard Schema shows. They only help to choose a branch. */
export const isWithinBounds = (value: unknown, model: Model): boolean =>
  model.parts.every((schema) => brokenBounds(value, schema).length === 0);

/** A warning, if the model has something that looks like a rule and is none. */
export function uncheckedRule(model: Model): string | undefined {
  const unit = (model.type === "duration" || model.type === "byte-size") && model.keyword("unit");
  if (unit && (model.type !== "duration" || !millisecondsIn(unit)))
    return "the model's unit has no effect; only a Duration has one, which is ms, s, m, h, d or w";
  const format = model.keyword("format");
  // Formats that a user registers with their own copy of typebox are not known to the bundled one.
  const needsFormat = typeof format === "string" && model.admits("string") && !model.keyword("~shapeOnly");
  if (needsFormat && !checkerPackage().format.Has(format))
    return `the format ${quote(format)} is unknown, and so not checked; use Type.Refine`;
  return model.keyword("~warning");
}
