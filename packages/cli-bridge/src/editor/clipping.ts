import type { Layout } from "./layout.js";
import { type Step, UnsafeEdit } from "./spans.js";
import type { Paste } from "./splices.js";

/** An entry that is being moved, with its comments. It can be written out again under new keys, at any indentation. */
export class Clipping implements Paste {
  readonly #layout: Layout;
  readonly #source: Step;
  /** The new parents and the new key, as they are written. */
  readonly #keys: readonly string[];
  readonly #indent: string;
  /** Whole lines of comments. */
  readonly #above: string;
  /** From the colon to the end of the value. */
  readonly #body: string;
  /** From there to the end of its lines, less any comma. */
  readonly #tail: string;

  constructor(layout: Layout, source: Step, keys: readonly string[]) {
    const { text, dialect } = layout;
    const { entry } = source;
    const { hasOwnLines, top, start, end, comma = end, indent } = layout.extentOf(source);
    this.#layout = layout;
    this.#source = source;
    this.#keys = keys.map((key) => dialect.spell(key, text.slice(entry.start, entry.keyEnd)));
    this.#indent = indent;
    this.#above = text.slice(top, start);
    this.#body = text.slice(entry.keyEnd, entry.end);
    this.#tail = hasOwnLines ? text.slice(entry.end, comma) + text.slice(comma + 1, end) : layout.lineBreak;
  }

  /** Moves each line after the first from the old indentation to a new one. */
  #shifted(text: string, indent: string): string {
    if (indent === this.#indent) return text;
    return text.replace(new RegExp(`(?<=[\\r\\n])(?=[^\\r\\n])[ \\t]{0,${this.#indent.length}}`, "g"), indent);
  }

  #lines(indent: string, body: string): string {
    return this.#shifted(`\n${this.#above}${this.#indent}${this.#keys.at(-1)}${body}${this.#tail}`, indent).slice(1);
  }

  #bodyInFlow(): string {
    const { entry } = this.#source;
    if (entry.value.isBlock) throw new UnsafeEdit("a block value cannot move into a mapping in braces", entry.start);
    return this.#body;
  }

  asBlock(indent: string): string {
    const { level, lineBreak } = this.#layout;
    const parents = this.#keys.slice(0, -1).map((key, depth) => `${indent}${level.repeat(depth)}${key}:${lineBreak}`);
    // Between braces, a colon needs no space after it.
    return (
      parents.join("") + this.#lines(indent + level.repeat(parents.length), this.#body.replace(/^ *:(?=\S)/, "$& "))
    );
  }

  asFlowLines(indent: string, ending: string, depth = 0): string {
    const { level, lineBreak } = this.#layout;
    if (depth === this.#keys.length - 1) return this.#lines(indent, this.#bodyInFlow() + ending);
    const inner = this.asFlowLines(indent + level, "", depth + 1);
    return `${indent}${this.#keys[depth]}: {${lineBreak}${inner}${indent}}${ending}${lineBreak}`;
  }

  asInline(indent: string): string {
    const member = this.#keys.at(-1) + this.#shifted(this.#bodyInFlow(), indent);
    return this.#keys.slice(0, -1).reduceRight((inner, key) => `${key}: { ${inner} }`, member);
  }

  comments(indent: string): string {
    const beside = this.#tail.trim() === "" ? "" : this.#indent + this.#tail.trimStart();
    return this.#shifted(`\n${this.#above}${beside}`, indent).slice(1);
  }
}
