// The changes to a text that take an entry out of a mapping, or put one in.
import type { Clipping } from "./clipping.js";
import { type Step, stepsIn } from "./outline.js";
import type { Page, Splice } from "./page.js";

const deletion = (start: number, end: number): Splice => [start, end, ""];
const insertion = (offset: number, text: string): Splice => [offset, offset, text];

function cutFromBlock(page: Page, step: Step, top: number): Splice[] {
  const { entry, container, parent } = step;
  const { start, end } = page.extentOf(step);
  // What follows the first key of a list's item moves up to the dash.
  if (container.entries.length > 1) return [deletion(top, page.beginsLine(entry.start) ? end : page.afterSpaces(end))];
  // With nothing in it, a block mapping would be null.
  if (parent?.container.kind !== "mapping")
    return [[top, end, `${page.text.slice(start, entry.start)}{}${page.lineBreak}`]];
  return [insertion(page.text.indexOf(":", parent.entry.keyEnd) + 1, " {}"), deletion(top, end)];
}

function cutFromFlow(page: Page, step: Step, top: number): Splice[] {
  const { entry, container } = step;
  const { hasOwnLines, end, comma } = page.extentOf(step);
  const isAlone = container.entries.length === 1;
  if (isAlone && !page.hasComment(container.start, top) && !page.hasComment(end, container.end))
    return [[container.start, container.end, "{}"]];

  const previous = container.entries[container.entries.indexOf(entry) - 1];
  const spare = comma ?? (previous && page.commaAfter(previous));
  const separator = spare === undefined ? [] : [deletion(spare, spare + 1)];
  if (hasOwnLines) return [deletion(top, end), ...separator];
  const next = page.afterSpaces((comma ?? end) + 1);
  if (comma !== undefined && (page.beginsLine(top) || /[^\r\n#/]/.test(page.text.charAt(next))))
    return [deletion(top, end), deletion(comma, next)];
  return [deletion(page.beginsLine(top) ? top : page.beforeSpaces(top), end), ...separator];
}

/** Takes an entry out, from `top` on, which says whether the comments above it go too. */
export function cut(page: Page, step: Step, top: number): Splice[] {
  return (step.container.isBlock ? cutFromBlock : cutFromFlow)(page, step, top);
}

/** Within a line there is no room for the clipping's comments, so they go above it. */
function inline(page: Page, start: number, end: number, clipping: Clipping, before = "", after = ""): Splice[] {
  const indent = page.indentAt(start);
  return [
    insertion(page.lineStart(start), clipping.comments(indent)),
    [start, end, before + clipping.asInline(indent) + after],
  ];
}

export function pasteOver(page: Page, step: Step, clipping: Clipping): Splice[] {
  const { hasOwnLines, top, end, comma, indent } = page.extentOf(step);
  if (!hasOwnLines) return inline(page, top, end, clipping);
  if (!step.container.isBlock) return [[top, end, clipping.asFlowLines(indent, comma === undefined ? "" : ",")]];
  const lines = clipping.asBlock(indent);
  return [[top, end, page.beginsLine(step.entry.start) ? lines : lines.trimStart()]];
}

export function pasteAfter(page: Page, step: Step, clipping: Clipping): Splice[] {
  const { hasOwnLines, end, comma, indent } = page.extentOf(step);
  if (!hasOwnLines) return inline(page, end, end, clipping, ", ");
  if (step.container.isBlock) return [insertion(end, clipping.asBlock(indent))];
  if (comma !== undefined) return [insertion(end, clipping.asFlowLines(indent, ","))];
  return [insertion(step.entry.end, ","), insertion(end, clipping.asFlowLines(indent, ""))];
}

/** Puts the clipping last in the value of `holder`, which is a mapping or nothing at all. */
export function pasteWithin(page: Page, holder: Step, clipping: Clipping): Splice[] {
  const { entry, container } = holder;
  const { value } = entry;
  const last = stepsIn(value, holder).at(-1);
  if (last) return pasteAfter(page, last, clipping);

  const { hasOwnLines, end, indent } = page.extentOf(holder);
  if (page.hasComment(value.start, value.end)) return inline(page, value.start + 1, value.start + 1, clipping, " ");
  if (container.kind === "list" || !hasOwnLines)
    return inline(page, value.start, value.end, clipping, value.kind === "scalar" ? " { " : "{ ", " }");
  const inner = indent + page.level;
  if (container.isBlock)
    return [deletion(page.beforeSpaces(value.start), value.end), insertion(end, clipping.asBlock(inner))];
  return [
    [page.beforeSpaces(value.start), value.end, ` {${page.lineBreak}${clipping.asFlowLines(inner, "")}${indent}}`],
  ];
}
