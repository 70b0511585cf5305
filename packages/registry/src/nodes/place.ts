import { DEFAULT_ORIGIN, type IssueCode, type Origin, type PendingIssue } from "../errors/issue.js";

/** A variable and its copies: `RAW` and `TOKEN`, for the line `TOKEN=${RAW}`. */
export type Tie = readonly string[];

/** What all values of one file, variable or object have in common. */
export interface Provenance {
  readonly origin: Origin;
  /** The text that offsets point into. */
  readonly text?: string;
  /** Where relative paths start; the working directory if absent. */
  readonly directory?: string | undefined;
  /** Local data files and `text()`: strings may embed files and hold references. */
  readonly isLanguage?: boolean;
  /** It is not trusted: it reads no variable, calls no resolver, and opens only files within this folder. */
  readonly confinedTo?: string | undefined;
  /** Variables and flags: one string may spell a list or an object. */
  readonly isTextual?: boolean;
  /** It is the number that a duration stands for: milliseconds, whatever the unit of the key that it goes to. */
  readonly isMeasured?: boolean | undefined;
  /** For a duration or a size from another process: the number that it stands for, as this side may lack its model. */
  readonly quantity?: number | undefined;
  /** It is the whole text of a variable, and so may be blank by accident. */
  readonly isVariable?: boolean;
  /** All or part of it comes from a variable. */
  readonly holdsVariable?: boolean | undefined;
  /** For an expanded line of a .env file: the variables that share text with it. It is secret if one of them is. */
  readonly tiedTo?: readonly Tie[] | undefined;
  /** Kubernetes set it for a Service, so it is unset if its model refuses it. */
  readonly isInjected?: boolean;
  /** A higher set of variables has the same one. It only tells which branch of a union its own set was written for. */
  readonly isDisplaced?: boolean;
  readonly isSecret?: boolean;
  /** A secret file that has set a key as a variable. It can be read by its own name too, but is not shown twice. */
  readonly isUnlisted?: boolean;
  /** What stands for its layer, where that is not its origin: the environment, the flags, one stage of a file. */
  readonly layer?: object | undefined;
  /** Nobody wrote it. `pool: { $unset: true }` implies an `$unset` for a plugin inside `pool`. */
  readonly isImplied?: boolean;
  /** It is an error that no higher layer can hide. */
  readonly outranks?: boolean;
  /** For `NAME_FILE` where any key is allowed: the content of the file, in case `NAME` turns out to be a key. */
  readonly asFile?: () => unknown;
  /** For `NAME_FILE`: the file whose content it is. */
  readonly readFrom?: string;
  /** For a default that a definitions file gives: where, for errors. */
  readonly writtenAt?: Origin;
  /** The variable or reference that carried the value, where the origin does not say. */
  readonly via?: string;
}

export interface Place {
  readonly from: Provenance;
  readonly offset?: number | undefined;
  /** For a list or a mapping from code: the very object that its node is a copy of. */
  readonly given?: object;
}

export const DEFAULT_PLACE: Place = { from: { origin: DEFAULT_ORIGIN } };

/** The same position, for a value computed from the one there. Such a value is data, never language. */
export function derive(place: Place, changes: Partial<Provenance> = {}): Place {
  return amend(place, { isLanguage: false, isTextual: false, ...changes });
}

/** On Node 20 a spread that gains a key takes ten times as long, and has a shape of its own that slows each reader. */
export function amend(place: Place, changes: Partial<Provenance>): Place {
  return { from: Object.assign({}, place.from, changes), offset: place.offset };
}

/** Equal for two places if one layer gave both. */
export const layerOf = ({ from }: Place): object => from.layer ?? from.origin;

export const isDefault = ({ from }: Place): boolean => from.origin.kind === "default";

// Lines are counted only when an origin is asked for. Derived provenances share their origin, and so this cache.
const lineStarts = new WeakMap<Origin, number[]>();

function startsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}

export function originOf({ from: { origin, text }, offset }: Place): Origin {
  const takesPosition = (origin.kind === "file" || origin.kind === "source") && origin.line === undefined;
  if (!takesPosition || offset === undefined || text === undefined) return origin;
  const starts = lineStarts.get(origin) ?? startsOf(text);
  lineStarts.set(origin, starts);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { ...origin, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** With no `keys`, an issue takes those of the slot that meets it. */
export function issueAt(place: Place, code: IssueCode, message: string, keys?: readonly string[]): PendingIssue {
  const { via, writtenAt } = place.from;
  const notes = via === undefined ? undefined : [`from ${via}`];
  return { code, keys, message, notes, origin: writtenAt ?? originOf(place) };
}
