// A `z.preprocess` may be written for text, or for the value that we convert that to. Only trying it can tell.

import { isDeepStrictEqual } from "node:util";
import { countsAsUnset } from "../../../layers/text.js";
import { fromData, isContainer, scalarOf } from "../../../nodes/data.js";
import { edit, mapping, type Node, type Scalar } from "../../../nodes/node.js";
import { derive, isDefault, issueAt } from "../../../nodes/place.js";
import type { Preprocess } from "../../../schema/schema.js";
import { highestIn } from "../../merge/stack.js";
import type { Slot } from "../../slot.js";
import type { Outcome } from "../settle.js";
import { inputOf } from "./input.js";
import { passes, verdictOf } from "./verdict.js";

type Given = Scalar & { readonly text: string };

/** The text that a list or a mapping was read from, unless a rule for merging has added to it. */
function unreadText(slot: Slot): Node | undefined {
  if (slot.declared.merge && slot.declared.merge !== "replace") return undefined;
  const top = highestIn(slot.stack, (node) => !node.at.from.isTextual || !countsAsUnset(node, slot.declared));
  const written = top?.kind === "edit" && top.operation === "replace" ? top.operand : top;
  return written?.kind === "scalar" && written.isDynamic ? slot.tree.expand(written, slot, undefined) : written;
}

/** The slot's value, if the layers have given it as one scalar. */
function givenScalar(slot: Slot): Given | undefined {
  const merged = slot.open();
  const node = merged.kind === "scalar" ? merged.top : unreadText(slot);
  const isGiven = node?.kind === "scalar" && node.text !== undefined && node.value !== null && !isDefault(node.at);
  return isGiven ? (node as Given) : undefined;
}

/** Other values of the same type, to see whether a function looks at such values at all. */
function othersLike(value: unknown): unknown[] {
  if (typeof value === "boolean") return [!value];
  return typeof value === "number" ? [0, 1, -value] : [Array.isArray(value) ? [] : {}];
}

/** Whether a result is what becomes of text by accident: in `[...new Set(text)]`, `[text]` or `text + 1`. */
function isAccident(result: unknown, text: string): boolean {
  if (!isContainer(result)) return typeof result === "string" && result.includes(text);
  return Object.values(result).includes(text) || isSpelledOut(result, text);
}

function isSpelledOut(result: unknown, text: string): boolean {
  const members = isContainer(result) ? Object.values(result) : [];
  return text.length > 1 && [...text].every((letter) => members.includes(letter));
}

/** Whether the function should get the text, though we have converted that. `converted` gives a new copy each time. */
export function wantsText(
  { run, check }: Preprocess,
  { text, value }: Pick<Given, "text" | "value">,
  converted: () => unknown,
): boolean {
  const [result, ofText] = [verdictOf(run, converted()), verdictOf(run, text)];
  // `v => typeof v === "string" ? v.split(";") : v` leaves alone the list that we make of `a;b`, but has more to say.
  const isUndivided = isDeepStrictEqual(converted(), [text]) && !isDeepStrictEqual(ofText?.value, [text]);
  const isKept = passes(result) && isDeepStrictEqual(result.value, converted());
  if (isKept && !(isUndivided && Object(ofText?.value).length > 1)) return false;
  if (!passes(verdictOf(check, converted()))) return true;
  // `v => v === "true"` gives the same for both booleans, so it cannot be meant for them.
  const readsConverted = othersLike(converted()).some((other) => !isDeepStrictEqual(verdictOf(run, other), result));
  if (typeof value !== "string") return typeof value === "boolean" && !readsConverted;
  if (!readsConverted || isDeepStrictEqual(result, ofText)) return true;
  return !isAccident(ofText?.value, text) && !isDeepStrictEqual(ofText, verdictOf(run, `?${text}?`));
}

/** The outcome in which a preprocess converts the text in our place. */
export function preprocessed(slot: Slot, outcome: Outcome): Outcome | undefined {
  const isConverted = outcome.issues.length === 0;
  const model = isConverted ? outcome.model : slot.declared;
  const preprocess = model.keyword("~preprocess");
  const node = preprocess && model.keyword("x-kind") !== "path" && givenScalar(slot);
  if (!node || outcome.data === node.text || (model.type === "any" && typeof node.value !== "string")) return undefined;
  if (isConverted && !wantsText(preprocess, node, () => inputOf(outcome))) return undefined;
  if (!passes(verdictOf(preprocess.check, node.text))) return undefined;
  const value = verdictOf(preprocess.run, node.text)?.value;
  if (!isConverted && isSpelledOut(value, node.text)) return undefined;
  const nodes = [edit(node.at, "replace", fromData(value, derive(node.at), scalarOf, mapping))];
  const stack = value === undefined ? undefined : { nodes };
  const revised = slot.with({ stack, revision: { input: node.text } }).outcome;
  if (revised.issues.length > 0) return undefined;
  if (typeof node.value !== "boolean" || value !== !node.value) return revised;
  const message =
    "the model's preprocess turns this boolean into its opposite; write the text that it expects, in quotes";
  return { ...revised, warnings: [...revised.warnings, issueAt(node.at, "invalid-value", message, slot.path)] };
}
