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
  | "untrusted"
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

/**
 * An issue on its way to a `ConfigError` or a warning. Its parts stay apart until `worded` joins them:
 * `expected an integer` (message) `, got "80x"` (got) `; give it a value` (remedy) ` (from PORT)` (a note).
 */
export interface PendingIssue {
  readonly code: IssueCode;
  readonly origin: Origin;
  /** From the root. With none, the issue takes those of the slot that meets it. */
  readonly keys?: readonly string[] | undefined;
  /** With no `keys` yet: those that lead on from that slot. */
  readonly within?: readonly string[] | undefined;
  readonly message: string;
  /** The user's text that was refused. */
  readonly got?: string | undefined;
  /** A name that fits nothing, and the names that it may be a slip for. A suggestion takes the place of the remedy. */
  readonly slip?: Slip | undefined;
  readonly remedy?: string | undefined;
  readonly notes?: readonly string[] | undefined;
  /** The message holds words of the user's code, which must be searched for secrets. */
  readonly foreign?: boolean | undefined;
  readonly cause?: unknown;
  /** It would go away with a variable, a secret file or a resolver, which a lax check does without. */
  readonly awaitsSecrets?: boolean;
  /** For a reference to nothing: the path that it names. */
  readonly absentKey?: readonly string[];
  /**
   * The rest can do without it. An unknown `key` is left out with a warning, and so is all that a `default` with a `GAP`
   * gives alone. A `value` that could not reach this thread fails at its own read.
   */
  readonly leavesOut?: "key" | "default" | "value" | undefined;
  readonly oldKey?: Omit<OldKey, "origin">;
}

export interface Slip {
  readonly name: string;
  readonly among: readonly string[] | ReadonlySet<string> | ReadonlyMap<string, unknown>;
  /** What those names are, if not keys. */
  readonly noun?: string;
}

export function withNote(issue: PendingIssue, note: string): PendingIssue {
  const { notes = [] } = issue;
  return notes.includes(note) ? issue : { ...issue, notes: [...notes, note] };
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

/** The system's code, such as `ENOENT`; empty if there is none. */
export function codeOf(thrown: unknown): string {
  return String(Object(thrown).code ?? "");
}

/** The issue for a function of the user's that threw. */
export function hookIssue(
  hook: string,
  cause: unknown,
  keys?: readonly string[],
  origin = DEFAULT_ORIGIN,
): PendingIssue {
  return { code: "hook", keys, message: `${hook} failed: ${messageOf(cause)}`, origin, foreign: true, cause };
}
