import { type Dialect, type Entry, type Step, stepsIn, type Value } from "./spans.js";

/** Puts `text` in the place of what stands from `start` to `end`. */
export type Splice = readonly [start: number, end: number, text: string];

/** The text that goes with an entry. If it shares its lines with others, that is only its key and its value. */
export interface Extent {
  readonly hasOwnLines: boolean;
  /** Where the comments above it begin. */
  readonly top: number;
  /** Where it begins without them. */
  readonly start: number;
  /** The end of its last line. */
  readonly lineEnd: number;
  /** The same, with any comments that are indented directly beneath it. */
  readonly end: number;
  /** The comma after it, between brackets. */
  readonly comma: number | undefined;
  /** What its lines begin with. */
  readonly indent: string;
}

export const LINE_BREAK = /\r\r?\n|\n|\r/;
const SPACES = /[ \t]*/;
const BLANK = /[ \t\r\n]*/;
const PROPERTIES = /(?:[ \t]*:)?(?:[ \t]+[&!]\S*)*/;

/** A document's text, which ends in a line break, with what it shows of lines, comments and indentation. */
export class Layout {
  readonly root: Value;
  /** The line break for new lines. */
  readonly lineBreak: string;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.root = dialect.spans(text);
    this.lineBreak = LINE_BREAK.exec(text)?.[0] ?? "\n";
  }

  /** The offset after what the pattern matches there; the same offset if it does not match. */
  #after(pattern: RegExp, offset: number): number {
    const sticky = new RegExp(pattern, "y");
    sticky.lastIndex = offset;
    return sticky.test(this.text) ? sticky.lastIndex : offset;
  }

  /** The offset after any comments, and the `space` around them. */
  #afterComments(space: RegExp, offset: number): number {
    for (let at = this.#after(space, offset); ; ) {
      const end = this.#after(this.dialect.comment, at);
      if (end === at) return at;
      at = this.#after(space, end);
    }
  }

  /** The start of the next line, if only comments are left on this one. */
  #nextLine(offset: number): number | undefined {
    const end = this.#afterComments(SPACES, offset);
    const next = this.#after(LINE_BREAK, end);
    return next > end ? next : undefined;
  }

  afterSpaces(offset: number): number {
    return this.#after(SPACES, offset);
  }

  beforeSpaces(offset: number): number {
    let start = offset;
    while (/[ \t]/.test(this.text.charAt(start - 1))) start--;
    return start;
  }

  lineStart(offset: number): number {
    let start = offset;
    while (/[^\r\n]/.test(this.text.charAt(start - 1))) start--;
    return start;
  }

  /** The indentation of the line that holds the offset. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.afterSpaces(start));
  }

  beginsLine(offset: number): boolean {
    return this.beforeSpaces(offset) === this.lineStart(offset);
  }

  hasComment(start: number, end: number): boolean {
    return this.dialect.comment.test(this.text.slice(start, end));
  }

  /** Where a value on the line of its key would begin: after the colon or the dash, and any anchor or tag. */
  afterKey({ keyEnd }: Entry): number {
    return this.#after(PROPERTIES, keyEnd);
  }

  /** Where the line that holds the offset ends, before its break. */
  endOfLine(offset: number): number {
    return this.#after(/[^\r\n]*/, offset);
  }

  commaAfter({ end }: Entry): number | undefined {
    const next = this.#afterComments(BLANK, end);
    return this.text[next] === "," ? next : undefined;
  }

  extentOf(step: Step): Extent {
    const { entry, container } = step;
    const lineStart = this.lineStart(entry.start);
    const beginsLine = this.beginsLine(entry.start);
    const [top, start] = beginsLine ? [this.#topOf(step), lineStart] : [entry.start, entry.start];
    if (container.isBlock) {
      // The first key of a list's item stands after the dash.
      const indent = " ".repeat(entry.start - lineStart);
      const lineEnd = this.#nextLine(entry.end) ?? entry.end;
      return { hasOwnLines: true, top, start, lineEnd, end: this.#bottomOf(lineEnd, indent), comma: undefined, indent };
    }
    const [comma, indent] = [this.commaAfter(entry), this.indentAt(entry.start)];
    const isCommaApart = comma !== undefined && this.lineStart(comma) > entry.end;
    const end = beginsLine && !isCommaApart ? this.#nextLine(comma === undefined ? entry.end : comma + 1) : undefined;
    if (end !== undefined) return { hasOwnLines: true, top, start, lineEnd: end, end, comma, indent };
    return {
      hasOwnLines: false,
      top: entry.start,
      start: entry.start,
      lineEnd: entry.end,
      end: entry.end,
      comma,
      indent,
    };
  }

  /** The start of the comment lines directly above an entry. */
  #topOf({ entry, container, parent }: Step): number {
    const previous = container.entries[container.entries.indexOf(entry) - 1];
    const opening = container.isBlock
      ? parent?.container.kind === "mapping"
        ? parent.entry.keyEnd
        : 0
      : container.start;
    const indent = this.indentAt(entry.start);
    // Read downwards from what comes before, because only so can a comment be told from text that looks like one.
    let top: number | undefined;
    for (let at = previous?.end ?? opening; at < this.lineStart(entry.start); ) {
      const isComment = this.#after(this.dialect.comment, this.afterSpaces(at)) > this.afterSpaces(at);
      const isOwn = isComment && at === this.lineStart(at) && this.indentAt(at).length <= indent.length;
      top = isOwn ? (top ?? at) : undefined;
      at = this.#nextLine(at) ?? this.#afterComments(SPACES, at) + 1;
    }
    return top ?? this.lineStart(entry.start);
  }

  #bottomOf(lineEnd: number, indent: string): number {
    for (let bottom = lineEnd; ; ) {
      const next = this.afterSpaces(bottom);
      if (this.text[next] !== "#" || this.indentAt(next).length <= indent.length) return bottom;
      bottom = this.#nextLine(next) ?? this.text.length;
    }
  }

  /** One level of indentation, as the first mapping within another shows it. */
  get level(): string {
    const queue = stepsIn(this.root);
    for (const step of queue) {
      const { entry, container, parent } = step;
      const isNested =
        container.kind === "mapping" && parent?.container.kind !== "list" && this.beginsLine(entry.start);
      const outer = parent ? this.extentOf(parent).indent : this.indentAt(container.start);
      const level = isNested ? this.indentAt(entry.start).slice(outer.length) : "";
      // Between braces YAML takes tabs, but nowhere else.
      if (level !== "" && !(this.root.isBlock && level.includes("\t"))) return level;
      queue.push(...stepsIn(entry.value, step).slice(0, 1));
    }
    return "  ";
  }

  /** The text with splices that do not overlap. Those at one place keep their order. */
  spliced(splices: readonly Splice[]): string {
    let [result, offset] = ["", 0];
    for (const [start, end, text] of splices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
      result += this.text.slice(offset, start) + text;
      offset = Math.max(offset, end);
    }
    return result + this.text.slice(offset);
  }
}
