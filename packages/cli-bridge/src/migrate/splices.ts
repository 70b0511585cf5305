// The changes to a text that take an entry out of a mapping, or put one in.
import type { Clipping } from "./clipping.js";
import type { Layout, Splice } from "./layout.js";
import { type Step, stepsIn } from "./spans.js";

const deletion = (start: number, end: number): Splice => [start, end, ""];
const insertion = (offset: number, text: string): Splice => [offset, offset, text];

function cutFromBlock(layout: Layout, step: Step, top: number): Splice[] {
  const { entry, container, parent } = step;
  const { start, end } = layout.extentOf(step);
  // What follows the first key of a list's item moves up to the dash.
  if (container.entries.length > 1)
    return [deletion(top, layout.beginsLine(entry.start) ? end : layout.afterSpaces(end))];
  // With nothing in it, a block mapping would be null.
  if (parent?.container.kind !== "mapping")
    return [[top, end, `${layout.text.slice(start, entry.start)}{}${layout.lineBreak}`]];
  return [insertion(layout.text.indexOf(":", parent.entry.keyEnd) + 1, " {}"), deletion(top, end)];
}

function cutFromFlow(layout: Layout, step: Step, top: number): Splice[] {
  const { entry, container } = step;
  const { hasOwnLines, end, comma } = layout.extentOf(step);
  const isAlone = container.entries.length === 1;
  if (isAlone && !layout.hasComment(container.start, top) && !layout.hasComment(end, container.end))
    return [[container.start, container.end, "{}"]];

  const previous = container.entries[container.entries.indexOf(entry) - 1];
  const spare = comma ?? (previous && layout.commaAfter(previous));
  const separator = spare === undefined ? [] : [deletion(spare, spare + 1)];
  if (hasOwnLines) return [deletion(top, end), ...separator];
  const next = layout.afterSpaces((comma ?? end) + 1);
  if (comma !== undefined && (layout.beginsLine(top) || /[^\r\n#/]/.test(layout.text.charAt(next))))
    return [deletion(top, end), deletion(comma, next)];
  return [deletion(layout.beginsLine(top) ? top : layout.beforeSpaces(top), end), ...separator];
}

/** Takes an entry out, from `top` on, which says whether the comments above it go too. */
export function cut(layout: Layout, step: Step, top: number): Splice[] {
  return (step.container.isBlock ? cutFromBlock : cutFromFlow)(layout, step, top);
}

/** Within a line there is no room for the clipping's comments, so they go above it. */
function inline(layout: Layout, start: number, end: number, clipping: Clipping, before = "", after = ""): Splice[] {
  const indent = layout.indentAt(start);
  return [
    insertion(layout.lineStart(start), clipping.comments(indent)),
    [start, end, before + clipping.asInline(indent) + after],
  ];
}

export function pasteOver(layout: Layout, step: Step, clipping: Clipping): Splice[] {
  const { hasOwnLines, top, end, comma, indent } = layout.extentOf(step);
  if (!hasOwnLines) return inline(layout, top, end, clipping);
  if (!step.container.isBlock) return [[top, end, clipping.asFlowLines(indent, comma === undefined ? "" : ",")]];
  const lines = clipping.asBlock(indent);
  return [[top, end, layout.beginsLine(step.entry.start) ? lines : lines.trimStart()]];
}

export function pasteAfter(layout: Layout, step: Step, clipping: Clipping): Splice[] {
  const { hasOwnLines, end, comma, indent } = layout.extentOf(step);
  if (!hasOwnLines) return inline(layout, end, end, clipping, ", ");
  if (step.container.isBlock) return [insertion(end, clipping.asBlock(indent))];
  if (comma !== undefined) return [insertion(end, clipping.asFlowLines(indent, ","))];
  return [insertion(step.entry.end, ","), insertion(end, clipping.asFlowLines(indent, ""))];
}

/** Puts the clipping last in the value of `holder`, which is a mapping or nothing at all. */
export function pasteWithin(layout: Layout, holder: Step, clipping: Clipping): Splice[] {
  const { entry, container } = holder;
  const { value } = entry;
  const last = stepsIn(value, holder).at(-1);
  if (last) return pasteAfter(layout, last, clipping);

  const { hasOwnLines, end, indent } = layout.extentOf(holder);
  if (layout.hasComment(value.start, value.end)) return inline(layout, value.start + 1, value.start + 1, clipping, " ");
  if (container.kind === "list" || !hasOwnLines)
    return inline(layout, value.start, value.end, clipping, value.kind === "scalar" ? " { " : "{ ", " }");
  const inner = indent + layout.level;
  if (container.isBlock)
    return [deletion(layout.beforeSpaces(value.start), value.end), insertion(end, clipping.asBlock(inner))];
  return [
    [layout.beforeSpaces(value.start), value.end, ` {${layout.lineBreak}${clipping.asFlowLines(inner, "")}${indent}}`],
  ];
}
