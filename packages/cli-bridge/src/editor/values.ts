// The changes to a text that give an entry, or the root, a new value. The comment on the line of its key stays.
import { type Layout, LINE_BREAK, type Splice } from "./layout.js";
import type { Step, Value } from "./spans.js";
import { deletion, insertion } from "./splices.js";
import { isFilled, Writer } from "./writer.js";

/** It has no style of its own for a new value to follow. */
const isVacant = (value: Value) =>
  value.kind === "scalar" ? value.data === null : value.kind === "mapping" && value.entries.length === 0;

/** A tag such as `!!str` was meant for the old value. */
function withoutTag({ text }: Layout, { entry }: Step): Splice[] {
  const signs = [...text.slice(entry.keyEnd, entry.value.start).matchAll(/#[^\r\n]*|(?<!\S)(!\S*)[ \t]*/g)];
  return signs.flatMap(({ 0: whole, 1: tag, index }) =>
    tag ? [deletion(entry.keyEnd + index, entry.keyEnd + index + whole.length)] : [],
  );
}

function overBlockScalar(layout: Layout, { start, end }: Value, text: string): Splice[] {
  const [header = ""] = /^[|>][-+\d]*/.exec(layout.text.slice(start, start + 4)) ?? [];
  const headerEnd = layout.endOfLine(start);
  return [[start, start + header.length, text], deletion(headerEnd, Math.max(headerEnd, end))];
}

function overBlockCollection(layout: Layout, step: Step, data: unknown, writer: Writer): Splice[] {
  const { entry } = step;
  const { start, end } = entry.value;
  if (isFilled(data)) {
    const own = " ".repeat(start - layout.lineStart(start));
    // Dashes may stand under their key, and keys may not.
    const more = !Array.isArray(data) && own === layout.extentOf(step).indent ? layout.level : "";
    return [[start, end, more + writer.block(data, own + more).trim()]];
  }
  if (!layout.beginsLine(start)) return [[start, end, writer.inline(data)]];
  const lines = deletion(layout.lineStart(start), layout.extentOf(step).lineEnd);
  return [insertion(layout.afterKey(entry), ` ${writer.inline(data)}`), lines];
}

function overInline(layout: Layout, step: Step, data: unknown, writer: Writer): Splice[] {
  const { entry, container } = step;
  const { value } = entry;
  const { start, end } = value;
  const { hasOwnLines, lineEnd, indent } = layout.extentOf(step);
  const deeper =
    container.isBlock && container.kind === "mapping" && isVacant(value) ? writer.indentOf(data) : undefined;
  if (deeper !== undefined)
    return [
      deletion(layout.beforeSpaces(start), end),
      insertion(lineEnd, writer.block(data as object, indent + deeper)),
    ];

  const old = layout.text.slice(start, end);
  const isSpread = value.kind !== "scalar" && LINE_BREAK.test(old);
  const expands = isSpread || (isVacant(value) && hasOwnLines && !container.isBlock);
  const like = value.kind === "scalar" && typeof value.data === "string" ? old : undefined;
  const text = expands ? writer.expanded(data, indent) : writer.inline(data, like);
  if (start < end) return [[start, end, text]];
  const space = (offset: number, sign: RegExp) => (sign.test(layout.text.charAt(offset)) ? " " : "");
  return [insertion(start, space(start - 1, /\S/) + text + space(start, /#/))];
}

export function overwrite(layout: Layout, step: Step, data: unknown): Splice[] {
  const { value } = step.entry;
  const writer = new Writer(layout, step);
  const tag = withoutTag(layout, step);
  if (!value.isBlock) return [...tag, ...overInline(layout, step, data, writer)];
  if (value.kind === "scalar") return [...tag, ...overBlockScalar(layout, value, writer.inline(data))];
  return [...tag, ...overBlockCollection(layout, step, data, writer)];
}

/** For a document that has no key yet. */
export function fillRoot(layout: Layout, data: object): Splice[] {
  const { root, dialect, lineBreak } = layout;
  const writer = new Writer(layout, undefined);
  const isNothing = root.start === root.end;
  if (dialect.name === "json")
    return [[root.start, root.end, writer.expanded(data, "") + (isNothing ? lineBreak : "")]];
  if (isNothing) return [insertion(root.start, writer.block(data, ""))];
  const atMargin = root.start === layout.lineStart(root.start);
  return [[root.start, root.end, atMargin ? writer.block(data, "").trimEnd() : writer.inline(data)]];
}
