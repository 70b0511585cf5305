import type { Layout } from "./layout.js";
import { type Step, stepsIn } from "./spans.js";
import type { Paste } from "./splices.js";

/** A list or a mapping with something in it. */
export const isFilled = (data: unknown): data is object =>
  typeof data === "object" && data !== null && Object.keys(data).length > 0;

/** A key with its data, or with none an item. */
type Member = readonly [key: string | undefined, data: unknown];

const membersIn = (data: object): Member[] =>
  Array.isArray(data) ? data.map((item) => [undefined, item]) : Object.entries(data);

/** The first list that is the value of a key. */
function firstList(layout: Layout): Step | undefined {
  const queue = stepsIn(layout.root);
  for (const step of queue) {
    const { value } = step.entry;
    if (value.kind === "list" && value.entries.length > 0) return step;
    for (const inner of stepsIn(value, step)) queue.push(inner);
  }
  return undefined;
}

/** Writes new data in the style of a document. */
export class Writer {
  readonly #layout: Layout;
  readonly #level: string;
  /** A key whose quotes new keys and strings get. */
  readonly #like: string;
  /** How far dashes stand in from their key; `undefined` if lists stand in brackets. */
  readonly #dashIndent: string | undefined;

  /** `near` is an entry at or beside the place. */
  constructor(layout: Layout, near: Step | undefined) {
    const { text, level } = layout;
    const list = firstList(layout);
    const column = (offset: number) => offset - layout.lineStart(offset);
    const [first] = list ? stepsIn(list.entry.value) : [];
    this.#layout = layout;
    this.#level = level;
    // In a block, quotes say more about that key than about the file.
    this.#like = near && !near.container.isBlock ? text.slice(near.entry.start, near.entry.keyEnd) : "";
    if (!list || !first) this.#dashIndent = level;
    else if (first.container.isBlock)
      this.#dashIndent = " ".repeat(Math.max(0, column(first.entry.start) - column(list.entry.start)));
  }

  #head(key: string | undefined): string {
    return key === undefined ? "" : `${this.#layout.dialect.spell(key, this.#like)}: `;
  }

  /** On one line. A string gets the quotes of `like`. */
  inline(data: unknown, like = this.#like): string {
    if (typeof data !== "object" || data === null) return this.#layout.dialect.write(data, like);
    const members = membersIn(data).map(([key, member]) => this.#head(key) + this.inline(member));
    if (Array.isArray(data)) return `[${members.join(", ")}]`;
    return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  }

  /** Between brackets, with a line for each member. It begins on a line that has this indentation. */
  expanded(data: unknown, indent: string): string {
    if (!isFilled(data)) return this.inline(data);
    const { lineBreak } = this.#layout;
    const inner = indent + this.#level;
    const lines = membersIn(data).map(([key, member]) => inner + this.#head(key) + this.expanded(member, inner));
    const [open, close] = Array.isArray(data) ? "[]" : "{}";
    return `${open}${lineBreak}${lines.join(`,${lineBreak}`)}${lineBreak}${indent}${close}`;
  }

  /** How far in from its key the data stands in a block; `undefined` if it goes on the line of the key. */
  indentOf(data: unknown): string | undefined {
    if (!isFilled(data)) return undefined;
    return Array.isArray(data) ? (this.#dashIndent ?? (data.some(isFilled) ? this.#level : undefined)) : this.#level;
  }

  /** Whole lines of a block collection. */
  block(data: object, indent: string): string {
    return membersIn(data)
      .map((member) => this.#blockLines(member, indent))
      .join("");
  }

  #blockLines([key, data]: Member, indent: string): string {
    const { lineBreak } = this.#layout;
    const deeper = this.indentOf(data);
    const head = indent + (key === undefined ? "- " : this.#head(key));
    if (deeper === undefined) return head + this.inline(data) + lineBreak;
    if (key === undefined) return head + this.block(data as object, `${indent}  `).trimStart();
    return head.trimEnd() + lineBreak + this.block(data as object, indent + deeper);
  }

  /** A new key, or with none a new item. */
  paste(key: string | undefined, data: unknown): Paste {
    return {
      asBlock: (indent) => this.#blockLines([key, data], indent),
      asFlowLines: (indent, ending) =>
        indent + this.#head(key) + this.expanded(data, indent) + ending + this.#layout.lineBreak,
      asInline: () => this.#head(key) + this.inline(data),
      comments: () => "",
    };
  }
}
