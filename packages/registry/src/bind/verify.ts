import { expectation } from "../model/describe.js";
import type { ModelType } from "../model/keywords.js";
import type { Model } from "../model/model.js";
import { isPlainObject } from "../nodes/data.js";
import { type Breach, breachesOf } from "../values/rules.js";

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

function against(value: unknown, model: Model, path: readonly string[], isCoded: boolean): Breach[] {
  const found: Breach[] = [];
  if (model.type === "array" || model.type === "object") {
    const members = new Map(Object.entries(value as object).filter(([, member]) => member !== undefined));
    for (const key of model.required) if (!members.has(key)) found.push({ path: [...path, key], message: "required" });
    for (const [key, member] of members) {
      const child = model.child(key);
      found.push(
        ...(child
          ? verify(member, child, isCoded, [...path, key])
          : [{ path: [...path, key], message: "unknown key" }]),
      );
    }
  }
  if (found.length > 0) return found;
  // The refinement of a container is written for data that is not yet decoded.
  const rules = isCoded && typeof value === "object" ? "keywords" : "all";
  return breachesOf(value, model, rules).map((breach) => ({ ...breach, path: [...path, ...(breach.path ?? [])] }));
}

/** How a finished value departs from its model. Nothing is converted, and what a codec gives cannot be judged. */
export function verify(value: unknown, model: Model, isCoded: boolean, path: readonly string[] = []): Breach[] {
  if (model.branches.some((branch) => branch.decoders.length > 0)) return [];
  const outcomes = model.branches
    .filter((branch) => TESTS[branch.type](value, branch))
    .map((branch) => against(value, branch, path, isCoded));
  return outcomes.sort((a, b) => a.length - b.length)[0] ?? [{ path, message: `expected ${expectation(model)}` }];
}
