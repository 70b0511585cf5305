// The rules that most models have. They are checked here, in typebox's words, so that its checker need not be loaded.
import { matches } from "../patterns.js";
import type { Schema } from "../schema.js";

function ofNumber(value: number | bigint, schema: Schema, broken: string[]): void {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  if (exclusiveMinimum !== undefined && !(value > exclusiveMinimum)) broken.push(`must be > ${exclusiveMinimum}`);
  if (exclusiveMaximum !== undefined && !(value < exclusiveMaximum)) broken.push(`must be < ${exclusiveMaximum}`);
  if (minimum !== undefined && !(value >= minimum)) broken.push(`must be >= ${minimum}`);
  if (maximum !== undefined && !(value <= maximum)) broken.push(`must be <= ${maximum}`);
}

function ofSize(size: number, noun: string, broken: string[], least = 0, most = Infinity): void {
  if (size < least) broken.push(`must not have fewer than ${least} ${noun}`);
  if (size > most) broken.push(`must not have more than ${most} ${noun}`);
}

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

function ofString(value: string, { minLength, maxLength, pattern }: Schema, broken: string[]): void {
  if (minLength !== undefined || maxLength !== undefined)
    ofSize(value.replace(SURROGATE_PAIR, " ").length, "characters", broken, minLength, maxLength);
  if (pattern !== undefined && !matches(pattern, value)) broken.push(`must match pattern "${pattern}"`);
}

/** A message for each bound or pattern of the schema that the value breaks. */
export function brokenBounds(value: unknown, schema: Schema): string[] {
  const broken: string[] = [];
  if (typeof value === "number" || typeof value === "bigint") ofNumber(value, schema, broken);
  else if (typeof value === "string") ofString(value, schema, broken);
  else if (Array.isArray(value)) ofSize(value.length, "items", broken, schema.minItems, schema.maxItems);
  return broken;
}
