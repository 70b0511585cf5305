/** What kind of issue an issue is. docs/errors.md describes each code. */
export type IssueCode =
  | "conflict"
  | "cycle"
  | "definition"
  | "directive"
  | "duplicate-key"
  | "encoding"
  | "hook"
  | "invalid-value"
  | "limit"
  | "not-found"
  | "patch"
  | "read-only"
  | "reference"
  | "required"
  | "save"
  | "source"
  | "syntax"
  | "unknown-key"
  | "unreadable"
  | "usage";

/** Where a value came from. `file` is absolute; lines and columns count from 1. */
export type Origin =
  | { readonly kind: "file"; readonly file: string; readonly line?: number; readonly column?: number }
  | { readonly kind: "env"; readonly name: string }
  | { readonly kind: "flag"; readonly name: string }
  | { readonly kind: "default" }
  | { readonly kind: "source"; readonly name: string; readonly line?: number; readonly column?: number };

/** One issue in a configuration. */
export interface Issue {
  readonly code: IssueCode;
  /** The dotted path of the key, or `""` for an issue with a whole source. */
  readonly path: string;
  readonly message: string;
  readonly origin: Origin;
}

/** An issue on its way to a `ConfigError`. */
export interface PendingIssue extends Issue {
  /** With no `path` yet: the keys that lead on from the position where it is met. */
  readonly within?: readonly string[] | undefined;
  /** The message holds words of the user's code, which must be searched for secrets. */
  readonly foreign?: boolean;
  readonly cause?: unknown;
  /** It would go away with a variable, a secret file or a resolver, which a lax check does without. */
  readonly awaitsSecrets?: boolean;
  /** For a reference to nothing: the path that it names. */
  readonly absentKey?: readonly string[];
  readonly oldKey?: Omit<OldKey, "origin">;
}

/** A use of a key that its library has renamed, or with no `to` removed. Paths start at the root. */
export interface OldKey {
  readonly from: readonly string[];
  readonly to?: readonly string[];
  /** If the use is in a reference: that, as it is written. */
  readonly reference?: string;
  readonly origin: Origin;
}

export const DEFAULT_ORIGIN: Origin = Object.freeze({ kind: "default" });

export function messageOf(thrown: unknown): string {
  // Under a test runner, Node's own errors are of another realm.
  const isError = thrown instanceof Error || Object.prototype.toString.call(thrown) === "[object Error]";
  return isError ? (thrown as Error).message : String(thrown);
}

/** The issue for a function of the user's that threw. */
export function hookIssue(hook: string, cause: unknown, path: string, origin: Origin = DEFAULT_ORIGIN): PendingIssue {
  return { code: "hook", path, message: `${hook} failed: ${messageOf(cause)}`, origin, foreign: true, cause };
}
