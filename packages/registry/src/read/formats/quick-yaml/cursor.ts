import type { Place } from "../../../nodes/place.js";
import type { SourceText } from "../entries.js";

/** Thrown at anything that the quick reader leaves to the full parser. */
export const GIVE_UP = Symbol("not ordinary YAML");

/** A position in a YAML text that moves forward, by tokens and by lines. */
export class Cursor {
  /** It always ends in a line break, so every search for one succeeds. */
  readonly text: string;
  offset = 0;
  /** The column at which the present block begins; -1 at the end of the text. */
  column = 0;

  constructor(readonly from: SourceText) {
    this.text = from.text.endsWith("\n") ? from.text : `${from.text}\n`;
  }

  place(): Place {
    return { from: this.from, offset: this.offset };
  }

  /** Moves past a sticky pattern, if it matches here. Unlike `exec`, this allocates nothing. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  skipSpaces(): void {
    while (this.text[this.offset] === " ") this.offset++;
  }

  /** Whether nothing but a comment is left on this line. */
  isAtLineEnd(): boolean {
    const next = this.text[this.offset];
    return next === "\n" || (next === "#" && this.text[this.offset - 1] === " ");
  }

  /** Moves to the start of the next line. This one must hold no more content. */
  leaveLine(): void {
    this.skipSpaces();
    if (!this.isAtLineEnd()) throw GIVE_UP;
    this.offset = this.text.indexOf("\n", this.offset) + 1;
  }

  /** From the start of a line, moves past blank lines and comments to the next content. */
  findContent(): void {
    for (;;) {
      const start = this.offset;
      this.skipSpaces();
      const next = this.text[this.offset];
      this.column = next === undefined ? -1 : this.offset - start;
      if (next !== "\n" && next !== "#") return;
      this.offset = this.text.indexOf("\n", this.offset) + 1;
    }
  }

  nextLine(): void {
    this.leaveLine();
    this.findContent();
  }
}
