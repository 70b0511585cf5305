// A `z.preprocess` may be written for text, or for the value that we convert that to. Only trying it can tell.

import { isDeepStrictEqual } from "node:util";
import { countsAsUnset } from "../../../layers/text.js";
import { fromData, isContainer, scalarOf } from "../../../nodes/data.js";
import { edit, flatten, mapping, type Node, type Scalar } from "../../../nodes/node.js";
import { derive, isDefault, issueAt } from "../../../nodes/place.js";
import type { Preprocess, Validate } from "../../../schema/schema.js";
import { highestIn, nodesIn } from "../../merge/stack.js";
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

/** The slot's value, if the layers have given it as one scalar, or a default such as `.prefault("true")` as text. */
function givenScalar(slot: Slot): Given | undefined {
  const merged = slot.open();
  const node = merged.kind === "scalar" ? merged.top : unreadText(slot);
  if (node?.kind !== "scalar" || node.text === undefined || node.value === null) return undefined;
  return !isDefault(node.at) || typeof node.value === "string" ? (node as Given) : undefined;
}

/** Other values of the same type, to see whether a function looks at such values at all. */
function othersLike(value: unknown): unknown[] {
  if (typeof value === "boolean") return [!value];
  return typeof value === "number" ? [0, 1, -value] : [Array.isArray(value) ? [] : {}];
}

/** Whether the function looks at such values. `v => v === "true"` gives the same for both booleans, and so does not. */
function reads(run: Validate, value: () => unknown): boolean {
  const result = verdictOf(run, value());
  return othersLike(value()).some((other) => !isDeepStrictEqual(verdictOf(run, other), result));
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
  const readsConverted = reads(run, converted);
  if (typeof value !== "string") return typeof value === "boolean" && !readsConverted;
  if (!readsConverted || isDeepStrictEqual(result, ofText)) return true;
  return !isAccident(ofText?.value, text) && !isDeepStrictEqual(ofText, verdictOf(run, `?${text}?`));
}

/** What the function gets of a value that we cannot convert: the `true` of `tls: true` as it is, or else the text. */
function unconverted({ run, check }: Preprocess, { value, text }: Given): string | number | boolean {
  const isLiteral = (typeof value === "number" || typeof value === "boolean") && String(value) === text;
  return isLiteral && passes(verdictOf(check, value)) && reads(run, () => value) ? value : text;
}

/** The outcome without a value, if a preprocess such as `v => v ?? []` takes a key's null for its absence. */
function withoutNull(slot: Slot): Outcome | undefined {
  const { top } = slot.open();
  const check = slot.declared.keyword("~check");
  if (!check || top?.kind !== "scalar" || top.value !== null || slot.parent?.open().kind !== "mapping")
    return undefined;
  const verdict = verdictOf(check, null);
  const isAbsence = slot.stack && passes(verdict) && isDeepStrictEqual(verdict, verdictOf(check, undefined));
  return isAbsence ? slot.with({ stack: undefined }).outcome : undefined;
}

/** The nodes that build on a scalar, as `DB__POOL=5` does on `db: pg://host`. Merging has stopped short of them. */
function nodesOverScalar(slot: Slot): Node[] {
  const nodes = flatten(nodesIn(slot.stack));
  if (nodes.length < 2 || slot.open().kind !== "scalar" || !slot.declared.admitsContainer) return [];
  const above: Node[] = [];
  for (const node of nodes.toReversed()) {
    const { kind, top } = slot.with({ stack: { nodes: [node] } }).open();
    if (!top || isDefault(top.at)) continue;
    if (kind === "scalar") break;
    above.unshift(node);
  }
  return above;
}

/** The outcome in which a preprocess converts the text in our place. */
export function preprocessed(slot: Slot, outcome: Outcome): Outcome | undefined {
  const isConverted = outcome.issues.length === 0;
  const model = isConverted ? outcome.model : slot.declared;
  const preprocess = model.keyword("~preprocess");
  const absent = preprocess && !isConverted && !slot.declared.keyword("~caught") && withoutNull(slot);
  if (absent) return absent;
  const node = preprocess && model.keyword("x-kind") !== "path" && givenScalar(slot);
  if (!node || outcome.data === node.text || (model.type === "any" && typeof node.value !== "string")) return undefined;
  if (isConverted && !wantsText(preprocess, node, () => inputOf(outcome))) return undefined;
  const input = isConverted ? node.text : unconverted(preprocess, node);
  if (!passes(verdictOf(preprocess.check, input))) return undefined;
  const value = verdictOf(preprocess.run, input)?.value;
  if (!isConverted && isSpelledOut(value, node.text)) return undefined;
  const nodes = [edit(node.at, "replace", fromData(value, derive(node.at), scalarOf, mapping))];
  const above = isConverted ? [] : nodesOverScalar(slot);
  if (above.length > 0) {
    // The function will get the merged value, so it must be one that leaves such a value alone.
    const keeps = isContainer(value) && isDeepStrictEqual(verdictOf(preprocess.run, value)?.value, value);
    return keeps ? slot.with({ stack: { nodes: [...nodes, ...above] } }).outcome : undefined;
  }
  const stack = value === undefined ? undefined : { nodes };
  const revised = slot.with({ stack, revision: { input } }).outcome;
  if (revised.issues.length > 0) return undefined;
  if (typeof node.value !== "boolean" || value !== !node.value) return revised;
  const message =
    "the model's preprocess turns this boolean into its opposite; write the text that it expects, in quotes";
  return { ...revised, warnings: [...revised.warnings, issueAt(node.at, "invalid-value", message, slot.path)] };
}
