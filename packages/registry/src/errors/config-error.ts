import { DEFAULT_ORIGIN, type Issue, type IssueCode, type PendingIssue } from "./issue.js";
import { MASK, maskPasswords } from "./redact.js";
import { formatReport, quote } from "./report.js";
import { hint } from "./suggest.js";
import { traceFromCaller } from "./trace.js";

const BRAND = Symbol.for("cotree.ConfigError");

/** Every issue found in a configuration, of every library. Its message is a report that is ready to print. */
export class ConfigError extends Error {
  /** The issues, each with its key and origin. */
  readonly issues: readonly Issue[];

  /** `cause`, when given, is what a hook or a source threw. */
  constructor(issues: readonly Issue[], options?: { readonly cause?: unknown }) {
    const shown = issues.map(({ code, path, message, origin }) => ({
      code,
      path: maskPasswords(path),
      message: maskPasswords(message),
      origin,
    }));
    super(formatReport(shown), options);
    this.issues = shown;
    traceFromCaller(this);
  }

  /** Recognises the errors of every copy of cotree in the process. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary test
    if (this !== ConfigError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  }

  static {
    // The class's own name does not survive minifying, and `console.log` shows it.
    Object.defineProperty(ConfigError, "name", { value: "ConfigError" });
    Object.defineProperties(ConfigError.prototype, {
      name: { value: "ConfigError", writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }
}

/** The one place where an issue becomes text. */
export function worded({ code, keys = [], message, got, slip, remedy, notes = [], origin }: PendingIssue): Issue {
  const value = got === undefined ? "" : `, got ${got === MASK ? MASK : quote(got)}`;
  const advice = (slip && hint(slip.name, slip.among, slip.noun)) || (remedy ? `; ${remedy}` : "");
  const asides = notes.map((note) => ` (${note})`).join("");
  return { code, path: keys.join("."), message: message + value + advice + asides, origin };
}

/** What our own errors were made from, so that catching one loses nothing. */
const pendingOf = new WeakMap<ConfigError, readonly PendingIssue[]>();

/** The error for these issues, each listed once. */
export function errorOf(issues: readonly PendingIssue[]): ConfigError {
  const cause = issues.find((issue) => issue.cause !== undefined)?.cause;
  const unique = new Map(issues.map(worded).map((issue) => [JSON.stringify(issue), issue]));
  const error = new ConfigError([...unique.values()], cause === undefined ? undefined : { cause });
  pendingOf.set(error, issues);
  return error;
}

/** An error with a single issue. */
export function configError(
  code: IssueCode,
  message: string,
  origin = DEFAULT_ORIGIN,
  keys?: readonly string[],
): ConfigError {
  return errorOf([{ code, keys, message, origin }]);
}

/** The issues of a caught `ConfigError`. Anything else is a bug, and is thrown on. */
export function issuesOf(thrown: unknown): readonly PendingIssue[] {
  if (!(thrown instanceof ConfigError)) throw thrown;
  const ofOtherCopy = ({ path, ...issue }: Issue) => ({
    ...issue,
    keys: path ? [path] : undefined,
    cause: thrown.cause,
  });
  return pendingOf.get(thrown) ?? thrown.issues.map(ofOtherCopy);
}
