// The changes to a text that take an entry out of a mapping or a list, or put one in.
import type { Layout, Splice } from "./layout.js";
import { type Collection, type Step, stepsIn } from "./spans.js";

/** An entry that can be written wherever it is to go. */
export interface Paste {
  /** Whole lines of a block collection. */
  asBlock(indent: string): string;
  /** Whole lines between brackets, with `ending` after the value. */
  asFlowLines(indent: string, ending: string): string;
  /** Part of a line between brackets, without the comments. */
  asInline(indent: string): string;
  /** The comments as whole lines, for when there is no room for them beside the key. */
  comments(indent: string): string;
}

const emptyLike = ({ kind }: Collection) => (kind === "list" ? "[]" : "{}");

export const deletion = (start: number, end: number): Splice => [start, end, ""];
export const insertion = (offset: number, text: string): Splice => [offset, offset, text];

function cutFromBlock(layout: Layout, step: Step, top: number, end: number): Splice[] {
  const { entry, container, parent } = step;
  const { start } = layout.extentOf(step);
  // What follows the first key of a list's item moves up to the dash.
  if (container.entries.length > 1)
    return [deletion(top, layout.beginsLine(entry.start) ? end : layout.afterSpaces(end))];
  if (!parent && layout.beginsLine(entry.start)) return [deletion(top, end)];
  // With nothing in it, a block collection would be null.
  if (parent?.container.kind !== "mapping")
    return [[top, end, `${layout.text.slice(start, entry.start)}${emptyLike(container)}${layout.lineBreak}`]];
  return [insertion(layout.afterKey(parent.entry), ` ${emptyLike(container)}`), deletion(top, end)];
}

function cutFromFlow(layout: Layout, step: Step, top: number, end: number): Splice[] {
  const { entry, container } = step;
  const { hasOwnLines, comma } = layout.extentOf(step);
  const isAlone = container.entries.length === 1;
  if (isAlone && !layout.hasComment(container.start, top) && !layout.hasComment(end, container.end))
    return [[container.start, container.end, emptyLike(container)]];

  const previous = container.entries[container.entries.indexOf(entry) - 1];
  const spare = comma ?? (previous && layout.commaAfter(previous));
  const separator = spare === undefined ? [] : [deletion(spare, spare + 1)];
  if (hasOwnLines) return [deletion(top, end), ...separator];
  const next = layout.afterSpaces((comma ?? end) + 1);
  if (comma !== undefined && (layout.beginsLine(top) || /[^\r\n#/]/.test(layout.text.charAt(next))))
    return [deletion(top, end), deletion(comma, next)];
  return [deletion(layout.beginsLine(top) ? top : layout.beforeSpaces(top), end), ...separator];
}

/** Takes an entry out. Only one that moves takes the comments above and beneath it along. */
export function cut(layout: Layout, step: Step, withComments: boolean): Splice[] {
  const { top, start, lineEnd, end } = layout.extentOf(step);
  const cutFrom = step.container.isBlock ? cutFromBlock : cutFromFlow;
  return withComments ? cutFrom(layout, step, top, end) : cutFrom(layout, step, start, lineEnd);
}

/** Within a line there is no room for its comments, so they go above it. */
function inline(layout: Layout, start: number, end: number, paste: Paste, before = "", after = ""): Splice[] {
  const indent = layout.indentAt(start);
  return [
    insertion(layout.lineStart(start), paste.comments(indent)),
    [start, end, before + paste.asInline(indent) + after],
  ];
}

export function pasteOver(layout: Layout, step: Step, paste: Paste): Splice[] {
  const { hasOwnLines, top, end, comma, indent } = layout.extentOf(step);
  if (!hasOwnLines) return inline(layout, top, end, paste);
  if (!step.container.isBlock) return [[top, end, paste.asFlowLines(indent, comma === undefined ? "" : ",")]];
  const lines = paste.asBlock(indent);
  return [[top, end, layout.beginsLine(step.entry.start) ? lines : lines.trimStart()]];
}

export function pasteAfter(layout: Layout, step: Step, paste: Paste): Splice[] {
  const { hasOwnLines, end, comma, indent } = layout.extentOf(step);
  if (!hasOwnLines) return inline(layout, end, end, paste, ", ");
  if (step.container.isBlock) return [insertion(end, paste.asBlock(indent))];
  if (comma !== undefined) return [insertion(end, paste.asFlowLines(indent, ","))];
  return [insertion(step.entry.end, ","), insertion(end, paste.asFlowLines(indent, ""))];
}

/** Puts the first entry between brackets that hold only comments. */
export function pasteBetween(layout: Layout, { start, end }: Collection, paste: Paste): Splice[] {
  if (!layout.beginsLine(end - 1)) return inline(layout, start + 1, start + 1, paste, " ");
  return [insertion(layout.lineStart(end - 1), paste.asFlowLines(layout.indentAt(end - 1) + layout.level, ""))];
}

/** Puts an entry last in the value of `holder`, which is a mapping or nothing at all. */
export function pasteWithin(layout: Layout, holder: Step, paste: Paste): Splice[] {
  const { entry, container } = holder;
  const { value } = entry;
  const last = stepsIn(value, holder).at(-1);
  if (last) return pasteAfter(layout, last, paste);

  const { hasOwnLines, end, indent } = layout.extentOf(holder);
  if (value.kind !== "scalar" && layout.hasComment(value.start, value.end)) return pasteBetween(layout, value, paste);
  if (container.kind === "list" || !hasOwnLines)
    return inline(layout, value.start, value.end, paste, value.kind === "scalar" ? " { " : "{ ", " }");
  const inner = indent + layout.level;
  if (container.isBlock)
    return [deletion(layout.beforeSpaces(value.start), value.end), insertion(end, paste.asBlock(inner))];
  return [
    [layout.beforeSpaces(value.start), value.end, ` {${layout.lineBreak}${paste.asFlowLines(inner, "")}${indent}}`],
  ];
}
