// Turns one use of an old key, as a load has reported it, into an edit of the text.
import { editJson, editYaml, type KeyEdit } from "./edit.js";
import { JSON_DIALECT } from "./json.js";
import { lineageOf, Refusal, type Step, segmentsOf, stepsIn, type Value } from "./outline.js";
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

const refused = (reason: string): PlannedEdit => ({ edit: () => ({ reason }), order: 0 });

export function topLevelKeys(text: string, isJson: boolean): string[] {
  const root = outlineOf(text, isJson);
  return root instanceof Refusal ? [] : stepsIn(root).map(({ entry }) => entry.key);
}

function outlineOf(text: string, isJson: boolean): Value | Refusal {
  try {
    // A lone carriage return ends a line for cotree, and takes the room of a line feed.
    return (isJson ? JSON_DIALECT : YAML_DIALECT).outline(text.replace(/\r(?!\n)/g, "\n"));
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

export function planEdit(original: string, isJson: boolean, use: Use): PlannedEdit {
  const offset = offsetOf(original, use);
  const { reference, to } = use;
  if (reference && to) {
    const at = original.indexOf(reference, offset);
    if (at < 0) return refused("the reference is written with escapes");
    const edit: Edit = (text) => ({
      text: `${text.slice(0, at)}\${${to.join(".")}}${text.slice(at + reference.length)}`,
    });
    return { edit, order: -1000 - at };
  }
  const root = outlineOf(original, isJson);
  if (root instanceof Refusal) return refused(root.reason);
  const written = lineageOf(stepAt(root, offset))
    .map(({ entry }) => entry.key)
    .reverse();
  const change = written.length > 0 ? keyEditFor(written, use) : undefined;
  if (!change) return refused("its new place is not in this file");
  return { edit: (text) => (isJson ? editJson : editYaml)(text, change), order: -written.length };
}
