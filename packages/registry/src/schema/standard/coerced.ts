// `z.coerce` hands anything to `new Date` or `BigInt`, which make something of nearly anything.
import { types } from "node:util";
import type { Refinement } from "../schema.js";
import { defOf, transforms, type Zod } from "./zod-structure.js";

const TIME_AND_ZONE = /[T\s]\d+:[\d:.]+\s*(?:[ap]m)?\s*(?:Z|UTC?|GMT|[ECMP][SD]T)?(?:[+-][\d:]+)?/i;

/** `Date` takes February 30 for a day in March. */
function overflows(text: string): boolean {
  const date = text.replace(TIME_AND_ZONE, " ").trim();
  const numbers = date.match(/\d+/g)?.map(Number) ?? [];
  // The day is the last number of `2023-2-30`, the first of `Feb 30 2023`, and the second of `2/30/2023`.
  const day = numbers.at((numbers[0] ?? 0) > 31 ? -1 : /[a-z]/i.test(date) ? 0 : 1) ?? 0;
  const taken = /^\d{4}-\d\d-\d\d$/.test(date) ? new Date(date).getUTCDate() : new Date(date).getDate();
  return day >= 29 && day <= 31 && taken <= 3;
}

function isDate(value: unknown): boolean {
  if (typeof value !== "string") return typeof value === "number" || types.isDate(value);
  // `new Date("5")` is in May 2001.
  return !/^\s*(?:\d{0,3}|\d{5,})\s*$/.test(value) && !overflows(value);
}

function isInteger(value: unknown): boolean {
  if (typeof value === "string") return value.trim() !== "";
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

const RULES: Readonly<Record<string, Refinement>> = {
  date: { check: isDate, error: () => "expected a date that exists, such as 2030-01-31" },
  bigint: { check: isInteger, error: () => "expected an integer; past 2^53, write out all its digits" },
};

/** The schemas that get a value just as this one does. */
function receiversIn(schema: Zod): readonly Zod[] {
  const def = defOf(schema);
  if (def.type === "pipe") return transforms(def.in) || def.reverseTransform ? [def.in] : [def.in, def.out];
  return def.type === "union" ? def.options : def.innerType ? [def.innerType] : [];
}

const ruleOf = (schema: Zod) => (defOf(schema).coerce ? RULES[defOf(schema).type] : undefined);
const coerces = (schema: Zod): boolean => ruleOf(schema) !== undefined || receiversIn(schema).some(coerces);

function takes(option: Zod, value: unknown): boolean {
  try {
    return option.safeParse(value).success;
  } catch {
    // The check of the whole slice reports that.
    return true;
  }
}

/** What is wrong, if a value reaches a `z.coerce` that would misread it. */
function misreading(schema: Zod, value: unknown): string | undefined {
  const [{ type }, rule, receivers] = [defOf(schema), ruleOf(schema), receiversIn(schema)];
  if (rule) return rule.check(value) ? undefined : rule.error(value);
  if (type === "nullable" && value === null) return undefined;
  if (type !== "union") return receivers.map((each) => misreading(each, value)).find(Boolean);
  const [first, later] = receivers.filter((option) => takes(option, value));
  const fault = first && misreading(first, value);
  return fault && later ? `${fault}; the model's union must have z.coerce last, or no other option gets this` : fault;
}

/** The rule that keeps a wrong value from being coerced to a type, if our own conversion does not. */
export function rulesForCoercing(schema: Zod): Refinement[] | undefined {
  if (!coerces(schema)) return undefined;
  return [{ check: (value) => !misreading(schema, value), error: (value) => misreading(schema, value) ?? "" }];
}
