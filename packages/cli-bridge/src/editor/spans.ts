/** Where the keys and values of a document stand in its text. It is all that an editor needs to know of a format. */
export type Value = Scalar | Collection;

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Common extends Span {
  /** It is laid out by indentation, so it cannot stand between brackets. */
  readonly isBlock: boolean;
  /** Why it may not be moved, and nothing within it changed. */
  readonly obstacle?: UnsafeEdit | undefined;
  /** An alias repeats it, so it may not be replaced or removed either. */
  readonly isRepeated?: boolean;
}

export interface Scalar extends Common {
  readonly kind: "scalar";
  /** The same for two scalars only if they mean the same; empty if nothing is written. */
  readonly meaning: string;
  /** What its format makes of it. */
  readonly data: unknown;
  /** For an alias: what it repeats. */
  readonly original?: Value | undefined;
}

export interface Collection extends Common {
  readonly kind: "mapping" | "list";
  readonly entries: readonly Entry[];
  /** Those that a merge key brings in from other mappings. */
  readonly inherited?: readonly Entry[];
}

/** A key with its value. The key of a list's item is its index, which is written as a dash or not at all. */
export interface Entry extends Span {
  readonly key: string;
  readonly keyEnd: number;
  readonly value: Value;
}

/** An entry, and where it stands. */
export interface Step {
  readonly entry: Entry;
  readonly container: Collection;
  /** The step whose value is the container, unless that is the root. */
  readonly parent: Step | undefined;
}

/** What differs between the formats. */
export interface Dialect {
  readonly name: "yaml" | "json";
  /** Throws a `UnsafeEdit` if the text is not valid. */
  spans(text: string): Value;
  /** A key as it is written, in the manner of another. */
  spell(key: string, like: string): string;
  /** The same for a scalar. */
  write(data: unknown, like: string): string;
  /** Matches one comment. */
  readonly comment: RegExp;
}

/** Why an edit is not made. It never quotes the text, which could hold a secret. */
export class UnsafeEdit {
  constructor(
    readonly reason: string,
    readonly offset: number,
  ) {}
}

export function stepsIn(value: Value, parent?: Step): Step[] {
  return value.kind === "scalar" ? [] : value.entries.map((entry) => ({ entry, container: value, parent }));
}

/** All that a list or a mapping holds for a reader, wherever it is written. */
export function membersOf(value: Value): readonly Entry[] {
  if (value.kind === "scalar") return value.original ? membersOf(value.original) : [];
  return value.inherited ? [...value.entries.filter(({ key }) => key !== "<<"), ...value.inherited] : value.entries;
}

export function dataOf(value: Value): unknown {
  if (value.kind === "scalar") return value.original ? dataOf(value.original) : value.data;
  const members = membersOf(value).map((entry) => [entry.key, dataOf(entry.value)] as const);
  return value.kind === "list" ? members.map(([, data]) => data) : Object.fromEntries(members);
}

/** What a key or a file with no value has. */
export const nothingAt = (start: number): Value => ({
  kind: "scalar",
  start,
  end: start,
  isBlock: false,
  meaning: "",
  data: null,
});

/** The step and those that lead to it, innermost first. */
export function lineageOf(step: Step | undefined): Step[] {
  return step ? [step, ...lineageOf(step.parent)] : [];
}

/** The keys of a path, with dotted keys taken apart. */
export const segmentsOf = (path: readonly string[]): string[] => path.flatMap((key) => key.split("."));
