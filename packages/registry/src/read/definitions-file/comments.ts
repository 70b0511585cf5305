/** The comments of a YAML text, as descriptions of its keys. */
export class Comments {
  readonly #text: string;
  readonly #byLine = new Map<number, { readonly words: string; readonly standsAlone: boolean }>();

  constructor(text: string) {
    this.#text = text;
  }

  readonly add = (offset: number, comment: string): void => {
    const start = this.#lineStart(offset);
    this.#byLine.set(start, {
      words: comment.replace(/^#+/, "").trim(),
      standsAlone: this.#text.slice(start, offset).trim() === "",
    });
  };

  /** The comment lines directly above the key at `offset`, then the comment at the end of its line. */
  describe(offset: number | undefined): string | undefined {
    if (offset === undefined) return undefined;
    let start = this.#lineStart(offset);
    // In `a: { b: 1 } # words`, the words are about `a`.
    if (!/^[\s-]*$/.test(this.#text.slice(start, offset))) return undefined;
    const lines = [this.#byLine.get(start)?.words];
    while (start > 0) {
      start = this.#lineStart(start - 1);
      const above = this.#byLine.get(start);
      if (!above?.standsAlone) break;
      lines.unshift(above.words);
    }
    return lines.filter(Boolean).join(" ") || undefined;
  }

  #lineStart(offset: number): number {
    return offset === 0 ? 0 : this.#text.lastIndexOf("\n", offset - 1) + 1;
  }
}
