import { Clipping } from "./clipping.js";
import { JSON_DIALECT } from "./json.js";
import { Layout, LINE_BREAK, type Splice } from "./layout.js";
import { findDestination, findSource, refuseObstaclesWithin } from "./paths.js";
import { hasOnlyMoved } from "./proof.js";
import { type Dialect, lineageOf, type Step, stepsIn, UnsafeEdit } from "./spans.js";
import { cut, pasteAfter, pasteOver, pasteWithin } from "./splices.js";
import { YAML_DIALECT } from "./yaml.js";

/** Moves a key, or without `to` removes it. */
export interface KeyEdit {
  /** The keys from the document's root, as they are written: `["shop", "pool.size"]`. An index picks a list's item. */
  readonly from: readonly string[];
  /** The keys from the root. Whether they are written nested or dotted follows the document. */
  readonly to?: readonly string[] | undefined;
}

/** The new text, or why there is none. Lines and columns count from 1. */
export type Edited =
  { readonly text: string } | { readonly reason: string; readonly line: number; readonly column: number };

/** The source, whose text from `top` on is taken, and each parent that would be left with no key and no comment. */
function leavingWith(layout: Layout, source: Step, top: number): Step[] {
  const { end } = layout.extentOf(source);
  const leaving = [source];
  for (let step = source; step.parent?.container.kind === "mapping"; step = step.parent) {
    const outer = layout.extentOf(step.parent);
    if (step.container.entries.length > 1 || layout.hasComment(outer.top, top) || layout.hasComment(end, outer.end))
      break;
    leaving.push(step.parent);
  }
  return leaving;
}

/** The comments above the key stay, as they may be a heading, or keys that are switched off. */
function remove(layout: Layout, source: Step): Splice[] {
  const outermost = leavingWith(layout, source, layout.extentOf(source).start).at(-1) ?? source;
  return cut(layout, outermost, layout.extentOf(outermost).start);
}

function move(layout: Layout, source: Step, to: readonly string[]): Splice[] {
  const leaving = leavingWith(layout, source, layout.extentOf(source).top);
  const { holder, keys } = findDestination(layout.root, to, leaving);
  const mapping = holder?.entry.value ?? layout.root;
  const isDotted =
    source.entry.key.includes(".") || stepsIn(mapping).some(({ entry }) => entry.key.startsWith(`${keys[0]}.`));
  const written = isDotted ? [keys.join(".")] : keys;

  const { start, keyEnd } = source.entry;
  const [name = "", ...deeper] = written;
  if (source.container === mapping && deeper.length === 0)
    return [[start, keyEnd, layout.dialect.spell(name, layout.text.slice(start, keyEnd))]];

  // The key stays as near as it can to where it was.
  const clipping = new Clipping(layout, source, written);
  const replaced = leaving.find(({ container }) => container === mapping);
  if (replaced) return pasteOver(layout, replaced, clipping);
  const neighbour = lineageOf(source).find(({ container }) => container === mapping);
  const outermost = leaving.at(-1) ?? source;
  return [
    ...cut(layout, outermost, layout.extentOf(outermost).top),
    ...(neighbour ? pasteAfter(layout, neighbour, clipping) : pasteWithin(layout, holder as Step, clipping)),
  ];
}

function edit(dialect: Dialect, given: string, { from, to }: KeyEdit): Edited {
  // Every line is given an end, so that the last can be moved like any other.
  const [mark = ""] = /^\ufeff*/.exec(given) ?? [];
  const addedBreak = /[\r\n]$/.test(given) ? "" : (LINE_BREAK.exec(given)?.[0] ?? "\n");
  const text = given.slice(mark.length) + addedBreak;
  try {
    const layout = new Layout(text, dialect);
    const source = findSource(layout.root, from);
    refuseObstaclesWithin(source.entry.value);
    const spliced = layout.spliced(to ? move(layout, source, to) : remove(layout, source));
    const edited = addedBreak ? spliced.replace(/(?<![\r\n])[\r\n]+$/, "") : spliced;
    if (hasOnlyMoved(layout, edited, source, to)) return { text: mark + edited };
    throw new UnsafeEdit("the text would mean something else after the edit", source.entry.start);
  } catch (thrown) {
    if (!(thrown instanceof UnsafeEdit)) throw thrown;
    const lines = text.slice(0, thrown.offset).split(LINE_BREAK);
    return { reason: thrown.reason, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }
}

/** Makes one edit in a YAML text, and leaves all else as it is written. */
export const editYaml = (text: string, change: KeyEdit): Edited => edit(YAML_DIALECT, text, change);

/** The same for JSON, which may have comments and trailing commas. */
export const editJson = (text: string, change: KeyEdit): Edited => edit(JSON_DIALECT, text, change);
