import { DEFAULT_ORIGIN, type Issue, type IssueCode, type Origin, type PendingIssue } from "./issue.js";
import { maskUrls } from "./redact.js";
import { formatReport } from "./report.js";

const BRAND = Symbol.for("cotree.ConfigError");

/** Every issue found in a configuration, of every library. Its message is a report that is ready to print. */
export class ConfigError extends Error {
  /** The issues, each with its key and origin. */
  readonly issues: readonly Issue[];

  /** `cause`, when given, is what a hook or a source threw. */
  constructor(issues: readonly Issue[], options?: { readonly cause?: unknown }) {
    const shown = issues.map(({ code, path, message, origin }) => ({
      code,
      path: maskUrls(path),
      message: maskUrls(message),
      origin,
    }));
    super(formatReport(shown), options);
    this.issues = shown;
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

export function errorOf(issues: readonly PendingIssue[]): ConfigError {
  const cause = issues.find((issue) => issue.cause !== undefined)?.cause;
  return new ConfigError(issues, cause === undefined ? undefined : { cause });
}

/** An error with a single issue. */
export function configError(code: IssueCode, message: string, origin: Origin = DEFAULT_ORIGIN, path = ""): ConfigError {
  return new ConfigError([{ code, path, message, origin }]);
}

/** The issues of a caught `ConfigError`. Anything else is a bug, and is thrown on. */
export function issuesOf(thrown: unknown): PendingIssue[] {
  if (!(thrown instanceof ConfigError)) throw thrown;
  return thrown.issues.map((issue) => ({ ...issue, cause: thrown.cause }));
}
