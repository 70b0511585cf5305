// Turns one use of an old key, as a load has reported it, into an edit of the text.
import { editJson, editYaml, type KeyEdit } from "./edit.js";
import { JSON_DIALECT } from "./json.js";
import { lineageOf, type Step, segmentsOf, stepsIn, UnsafeEdit, type Value } from "./spans.js";
import { YAML_DIALECT } from "./yaml.js";

/** A use of a renamed or removed key, at a position in a file. */
export interface Use {
  readonly from: readonly string[];
  readonly to?: readonly string[] | undefined;
  readonly reference?: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** Gives the edited text, or why there is none. */
export type Edit = (text: string) => { readonly text: string } | { readonly reason: string };

/** An edit, and its turn: references come first and from the end, then keys from the innermost out. */
export interface PlannedEdit {
  readonly edit: Edit;
  readonly order: number;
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
function keyEditFor(written: readonly string[], { from, to }: Use): KeyEdit | undefined {
  if (!to) return { from: written };
  const segments = segmentsOf(written);
  const end = segments.lastIndexOf(from.at(-1) ?? "") + 1;
  const shared = from.findIndex((key, index) => key !== to[index] || index === from.length - 1);
  const start = end - (from.length - shared);
  if (end === 0 || start < 0) return undefined;
  return { from: written, to: [...segments.slice(0, start), ...to.slice(shared), ...segments.slice(end)] };
}

export const refused = (reason: string): PlannedEdit => ({ edit: () => ({ reason }), order: 0 });

export function topLevelKeys(text: string, isJson: boolean): string[] {
  const root = spansOf(text, isJson);
  return root instanceof UnsafeEdit ? [] : stepsIn(root).map(({ entry }) => entry.key);
}

function spansOf(text: string, isJson: boolean): Value | UnsafeEdit {
  try {
    // A lone carriage return ends a line for cotree, and takes the room of a line feed.
    return (isJson ? JSON_DIALECT : YAML_DIALECT).spans(text.replace(/\r(?!\n)/g, "\n"));
  } catch (thrown) {
    if (thrown instanceof UnsafeEdit) return thrown;
    throw thrown;
  }
}

/** One edit for each time that the reference stands between two offsets. */
function referenceEdits(
  text: string,
  reference: string,
  to: readonly string[],
  start: number,
  end: number,
): PlannedEdit[] {
  const plans: PlannedEdit[] = [];
  for (let at = text.indexOf(reference, start); at >= 0 && at < end; at = text.indexOf(reference, at + 1)) {
    if (text[at - 1] === "$") continue;
    const edit: Edit = (now) => ({ text: `${now.slice(0, at)}\${${to.join(".")}}${now.slice(at + reference.length)}` });
    plans.push({ edit, order: -1000 - at });
  }
  return plans.length > 0 ? plans : [refused("the reference is written with escapes")];
}

export function planEdits(original: string, isJson: boolean, use: Use): PlannedEdit[] {
  const root = spansOf(original, isJson);
  if (root instanceof UnsafeEdit) return [refused(root.reason)];
  const offset = offsetOf(original, use);
  const step = stepAt(root, offset);
  const { reference, from, to } = use;
  if (reference && to) return referenceEdits(original, reference, to, offset, step?.entry.end ?? original.length);

  const written = lineageOf(step)
    .map(({ entry }) => entry.key)
    .reverse();
  const change = step && keyEditFor(written, use);
  if (!change) return [refused("its new place is not in this file")];
  // No load can prove this one: a higher layer may hide the value, and what it refers to may be unknown.
  const isRelative = step.entry.value.kind === "scalar" && original.slice(offset, step.entry.end).includes("${.");
  if (to && isRelative && from.slice(0, -1).join(".") !== to.slice(0, -1).join("."))
    return [refused("its relative reference would lead elsewhere")];
  return [{ edit: (text) => (isJson ? editJson : editYaml)(text, change), order: -written.length }];
}
