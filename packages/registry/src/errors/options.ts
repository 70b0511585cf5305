// Checks what plain JavaScript passes to the public functions. A mistyped option would otherwise do nothing.
import { configError } from "./config-error.js";
import type { IssueCode } from "./issue.js";
import { quote } from "./report.js";
import { hint } from "./suggest.js";

/** What an argument or an option must be: words that follow "must be", and the test. */
export type Expected = readonly [words: string, test: (value: unknown) => boolean];

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Test runners have a `URL` class of their own, so `instanceof` would not do. */
export const isUrl = (value: unknown): value is URL => Object.prototype.toString.call(value) === "[object URL]";

export const ANYTHING: Expected = ["anything", () => true];
export const BOOLEAN: Expected = ["true or false", (value) => typeof value === "boolean"];
export const STRING: Expected = ["a string", (value) => typeof value === "string"];
export const FUNCTION: Expected = ["a function", (value) => typeof value === "function"];
export const OBJECT: Expected = ["an object", isRecord];
export const PATH: Expected = ["a path or a file: URL", (value) => typeof value === "string" || isUrl(value)];
export const KEY_PATH: Expected = [
  'dotted, as in "server.port", or a list of keys',
  (path) => typeof path === "string" || Array.isArray(path),
];

export function recordOf(words: string, ...members: readonly Expected[]): Expected {
  const isMember = (member: unknown) => members.some(([, test]) => test(member));
  return [words, (value) => isRecord(value) && Object.values(value).every(isMember)];
}

export function checkArgument(name: string, value: unknown, [words, test]: Expected): void {
  if (!test(value)) throw configError("usage", `${name} must be ${words}`);
}

export function refuseUnknownOptions(
  options: object,
  known: readonly string[],
  code: IssueCode,
  keys?: readonly string[],
): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw configError(code, `unknown option ${quote(unknown)}${hint(unknown, known, "options")}`, undefined, keys);
}

/** Refuses an option that is unknown or of the wrong type. `undefined` and `null` count as absent. */
export function checkOptions(
  options: unknown,
  expected: Readonly<Record<string, Expected>>,
  code: IssueCode = "usage",
  keys?: readonly string[],
): void {
  if (!isRecord(options)) throw configError(code, "the options must be an object", undefined, keys);
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(expected, name)) refuseUnknownOptions(options, Object.keys(expected), code, keys);
    const value: unknown = (options as Record<string, unknown>)[name];
    const check = expected[name] as Expected;
    if (value !== undefined && value !== null && !check[1](value))
      throw configError(code, `${name} must be ${check[0]}`, undefined, keys);
  }
}
