// What can be done to a document. Each function throws an `UnsafeEdit` if other parts of it depend on the place.
import { nest } from "@cotree/registry/internal";
import { Clipping } from "./clipping.js";
import type { Layout, Splice } from "./layout.js";
import { findDestination, refuseObstacle, refuseObstaclesWithin, refuseRepeatedWithin } from "./paths.js";
import { hasOnlyMoved, hasOnlyRemoved, hasOnlySet, keysOf, type Proof } from "./proof.js";
import { lineageOf, type Step, stepsIn } from "./spans.js";
import { cut, pasteAfter, pasteBetween, pasteOver, pasteWithin } from "./splices.js";
import { fillRoot, overwrite } from "./values.js";
import { Writer } from "./writer.js";

/** The changes to a text for one edit, and how to tell that they have done no more. */
export interface Revision {
  readonly splices: readonly Splice[];
  readonly proof: Proof;
  /** Where to point if they have. */
  readonly offset: number;
}

function refuseObstaclesAround(step: Step | undefined): void {
  for (const { container } of lineageOf(step)) refuseObstacle(container);
}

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

/**
 * Removes a key or an item, with its value and the comment on its line. A mapping that this leaves empty stays unless
 * `prunes`: for an optional one, being there is a value too.
 */
export function remove(layout: Layout, source: Step, prunes = false): Revision {
  refuseObstaclesAround(source);
  refuseRepeatedWithin(source.entry.value);
  const outermost = (prunes && leavingWith(layout, source, layout.extentOf(source).start).at(-1)) || source;
  return {
    splices: cut(layout, outermost, false),
    proof: hasOnlyRemoved(layout.root, source),
    offset: source.entry.start,
  };
}

export function replace(layout: Layout, step: Step, data: unknown): Revision {
  refuseObstaclesAround(step);
  refuseRepeatedWithin(step.entry.value);
  const proof = hasOnlySet(layout.root, keysOf(step), data);
  return { splices: overwrite(layout, step, data), proof, offset: step.entry.start };
}

function adding(layout: Layout, holder: Step | undefined, keys: readonly string[], data: unknown): Splice[] {
  const value = holder?.entry.value ?? layout.root;
  const last = stepsIn(value, holder).at(-1);
  const [key, member] = [value.kind === "list" ? undefined : keys[0], nest(keys.slice(1), data)];
  const paste = new Writer(layout, last ?? holder).paste(key, member);
  if (last) return pasteAfter(layout, last, paste);
  if (value.kind !== "scalar" && layout.hasComment(value.start, value.end)) return pasteBetween(layout, value, paste);
  const whole = key === undefined ? [member] : { [key]: member };
  return holder ? overwrite(layout, holder, whole) : fillRoot(layout, whole);
}

/** Puts new keys, one within the other, last in the value of `holder` or in the root. That may be null so far. */
export function add(layout: Layout, holder: Step | undefined, keys: readonly string[], data: unknown): Revision {
  const value = holder?.entry.value ?? layout.root;
  refuseObstaclesAround(holder);
  refuseObstacle(value);
  const proof = hasOnlySet(layout.root, [...keysOf(holder), ...keys], data);
  return { splices: adding(layout, holder, keys, data), proof, offset: holder?.entry.start ?? value.start };
}

function moving(layout: Layout, source: Step, to: readonly string[]): Splice[] {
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
    ...cut(layout, outermost, true),
    ...(neighbour ? pasteAfter(layout, neighbour, clipping) : pasteWithin(layout, holder as Step, clipping)),
  ];
}

/** Moves a key, with its comments, to a path from the root. Whether that is nested or dotted follows the document. */
export function move(layout: Layout, source: Step, to: readonly string[]): Revision {
  refuseObstaclesWithin(source.entry.value);
  return {
    splices: moving(layout, source, to),
    proof: hasOnlyMoved(layout.root, source, to),
    offset: source.entry.start,
  };
}
