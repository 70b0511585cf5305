// Turns one use of an old key, as a load has reported it, into an edit of the text.
import { attempt, revise } from "../editor/editor.js";
import { findSource } from "../editor/paths.js";
import { keysOf } from "../editor/proof.js";
import { move, remove } from "../editor/revisions.js";
import { type Dialect, type Step, segmentsOf, stepsIn, UnsafeEdit, type Value } from "../editor/spans.js";

/** A use of a renamed or removed key, at a position in a file. */
export interface Use {
  readonly from: readonly string[];
  readonly to?: readonly string[] | undefined;
  /** If the use is in a reference: that as it is written, and as it should be. */
  readonly reference?: string | undefined;
  readonly renewed?: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** Gives the edited text, or why there is none. */
export type Edit = (text: string) => { readonly text: string } | { readonly reason: string };

/** An edit, and its turn: references come first and from the end, then keys from the innermost out. */
export interface PlannedEdit {
  readonly edit: Edit;
  readonly order: number;
  /** The same for all uses of a file that call for the same edit. */
  readonly id: string;
}

function offsetOf(text: string, { line, column }: Use): number {
  const breaks = [...text.matchAll(/\r*\n|\r/g)];
  const before = breaks[line - 2];
  return (before ? before.index + before[0].length : 0) + column - 1;
}

function stepAt(value: Value, offset: number, parent?: Step): Step | undefined {
  const step = stepsIn(value, parent).find(
    ({ entry }) => entry.start <= offset && offset < Math.max(entry.end, entry.keyEnd),
  );
  const isKey = step && step.container.kind === "mapping" && offset < step.entry.keyEnd;
  return isKey || !step ? step : stepAt(step.entry.value, offset, step);
}

/** The file may be embedded, mounted or patched, so the new path is found from the old one's end. */
function destinationOf(
  written: readonly string[],
  from: readonly string[],
  to: readonly string[],
): string[] | undefined {
  const segments = segmentsOf(written);
  const end = segments.lastIndexOf(from.at(-1) ?? "") + 1;
  const shared = from.findIndex((key, index) => key !== to[index] || index === from.length - 1);
  const start = end - (from.length - shared);
  if (end === 0 || start < 0) return undefined;
  return [...segments.slice(0, start), ...to.slice(shared), ...segments.slice(end)];
}

export const refused = (reason: string): PlannedEdit => ({ edit: () => ({ reason }), order: 0, id: reason });

export function topLevelKeys(text: string, dialect: Dialect): string[] {
  const root = attempt(() => dialect.spans(text));
  return root instanceof UnsafeEdit ? [] : stepsIn(root).map(({ entry }) => entry.key);
}

/** One edit for each time that the reference stands between two offsets. */
function referenceEdits(text: string, reference: string, renewed: string, start: number, end: number): PlannedEdit[] {
  const plans: PlannedEdit[] = [];
  for (let at = text.indexOf(reference, start); at >= 0 && at < end; at = text.indexOf(reference, at + 1)) {
    if (text[at - 1] === "$") continue;
    const edit: Edit = (now) =>
      now.startsWith(reference, at)
        ? { text: now.slice(0, at) + renewed + now.slice(at + reference.length) }
        : { reason: "another use of the file needs another edit" };
    plans.push({ edit, order: -1000 - at, id: `${at} ${renewed}` });
  }
  return plans.length > 0 ? plans : [refused("the reference is written with escapes")];
}

export function planEdits(original: string, dialect: Dialect, use: Use): PlannedEdit[] {
  const root = attempt(() => dialect.spans(original));
  if (root instanceof UnsafeEdit) return [refused(root.reason)];
  const offset = offsetOf(original, use);
  const step = stepAt(root, offset);
  const { reference, renewed, from, to } = use;
  if (reference && !to) return [refused("a reference still needs its value")];
  if (reference && renewed)
    return referenceEdits(original, reference, renewed, offset, step?.entry.end ?? original.length);

  const written = keysOf(step);
  const destination = to && destinationOf(written, from, to);
  if (!step || (to && !destination)) return [refused("its new place is not in this file")];
  const edit: Edit = (text) =>
    revise(text, dialect, (layout) => {
      const source = findSource(layout.root, written);
      return destination ? move(layout, source, destination) : remove(layout, source, true);
    });
  return [{ edit, order: -written.length, id: JSON.stringify([written, destination]) }];
}
