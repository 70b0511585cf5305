import { isPlainObject } from "../nodes/data.js";
import { expectation } from "../schema/describe.js";
import type { ModelType } from "../schema/keywords.js";
import type { Model } from "../schema/model.js";
import { tagOf } from "../schema/tag.js";
import { type BrokenRule, brokenRules } from "../schema/values/rules.js";

const isString = (value: unknown) => typeof value === "string";

const TESTS: Record<ModelType, (value: unknown, model: Model) => boolean> = {
  any: () => true,
  opaque: () => true,
  never: () => false,
  union: () => false,
  null: (value) => value === null,
  boolean: (value) => typeof value === "boolean",
  bigint: (value) => typeof value === "bigint",
  integer: Number.isSafeInteger,
  number: Number.isFinite,
  duration: Number.isFinite,
  "byte-size": Number.isFinite,
  string: isString,
  path: isString,
  enum: (value, model) => model.members.includes(value),
  array: Array.isArray,
  object: isPlainObject,
};

function against(value: unknown, model: Model, path: readonly string[], isCoded: boolean): BrokenRule[] {
  const found: BrokenRule[] = [];
  if (model.type === "array" || model.type === "object") {
    const members = new Map(Object.entries(value as object).filter(([, member]) => member !== undefined));
    for (const key of model.required) if (!members.has(key)) found.push({ path: [...path, key], message: "required" });
    for (const [key, member] of members) {
      const child = model.child(key);
      if (!child) found.push({ path: [...path, key], message: "unknown key" });
      else for (const rule of verify(member, child, isCoded, [...path, key])) found.push(rule);
    }
  }
  if (found.length > 0) return found;
  // The refinement of a container is written for data that is not yet decoded.
  const rules = isCoded && typeof value === "object" ? "keywords" : "all";
  return brokenRules(value, model, rules).map((rule) => ({ ...rule, path: [...path, ...(rule.path ?? [])] }));
}

/** How a finished value departs from its model. Nothing is converted, and what a codec gives cannot be judged. */
export function verify(value: unknown, model: Model, isCoded: boolean, path: readonly string[] = []): BrokenRule[] {
  if (model.keyword("~validate") || model.branches.some((branch) => branch.decoders.length > 0)) return [];
  // Walking every variant of a recursive union would take exponential time.
  const tag = model.type === "union" && isPlainObject(value) ? tagOf(model) : undefined;
  const named = model.branches.filter(
    (branch) => tag !== undefined && branch.member(tag)?.members.includes(Object(value)[tag]),
  );
  let nearest: BrokenRule[] | undefined;
  for (const branch of named.length > 0 ? named : model.branches) {
    const found = TESTS[branch.type](value, branch) ? against(value, branch, path, isCoded) : undefined;
    if (found && found.length < (nearest?.length ?? Infinity)) nearest = found;
    if (nearest?.length === 0) break;
  }
  return nearest ?? [{ path, message: `expected ${expectation(model)}` }];
}
