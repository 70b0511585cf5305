/** Where the keys and values of a document stand in its text. It is all that an editor needs to know of a format. */
export type Value = Scalar | Collection;

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Common extends Span {
  /** It is laid out by indentation, so it cannot stand between brackets. */
  readonly isBlock: boolean;
  /** Why it may be neither moved nor changed. */
  readonly obstacle?: UnsafeEdit | undefined;
}

export interface Scalar extends Common {
  readonly kind: "scalar";
  /** The same for two scalars only if they mean the same; empty if nothing is written. */
  readonly meaning: string;
}

export interface Collection extends Common {
  readonly kind: "mapping" | "list";
  readonly entries: readonly Entry[];
}

/** A key with its value. The key of a list's item is its index, which takes no room in the text. */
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
  /** Throws a `UnsafeEdit` if the text is not valid. */
  spans(text: string): Value;
  /** A key as it is written, in the manner of another. */
  spell(key: string, like: string): string;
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

/** The step and those that lead to it, innermost first. */
export function lineageOf(step: Step | undefined): Step[] {
  return step ? [step, ...lineageOf(step.parent)] : [];
}

/** The keys of a path, with dotted keys taken apart. */
export const segmentsOf = (path: readonly string[]): string[] => path.flatMap((key) => key.split("."));

export const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((key, index) => key === path[index]);
