// Where the data of a slot depends on what its Standard Schema does, the library is asked while the slot settles.
import { isDeepStrictEqual } from "node:util";
import { hasPassword } from "../../../errors/redact.js";
import { countsAsUnset } from "../../../layers/text.js";
import { fromData, scalarOf, synchronously } from "../../../nodes/data.js";
import { edit, mapping, type Node, type Scalar } from "../../../nodes/node.js";
import { derive, isDefault, issueAt } from "../../../nodes/place.js";
import type { Model } from "../../../schema/model.js";
import type { Preprocess, Validate, Verdict } from "../../../schema/schema.js";
import { highestIn } from "../../merge/stack.js";
import type { Slot } from "../../slot.js";
import type { Outcome } from "../settle.js";
import { inputOf, isUnwritten } from "./input.js";

/** `undefined` if it throws. It will do so again when the whole slice is checked, which reports that. */
function verdictOf(check: Validate, value: unknown): Verdict | undefined {
  try {
    return synchronously(check(value)) as Verdict;
  } catch {
    return undefined;
  }
}

const passes = (verdict: Verdict | undefined): verdict is Verdict => verdict !== undefined && !verdict.issues;

/** Whether the library would take a value by this branch of a union; `undefined` if it throws. */
export function takesAsOption({ parts }: Model, value: unknown): boolean | undefined {
  const verdicts = parts.flatMap((part) => (part["~isOption"] ? verdictOf(part["~check"] as Validate, value) : []));
  return verdicts.includes(undefined) ? undefined : verdicts.length > 0 && verdicts.every(passes);
}

/** Whether the keys leave a choice between the branches of a union. */
function hasChoice(slot: Slot): boolean {
  const merged = slot.open();
  return slot.declared.type === "union" && (merged.kind === "list" || (merged.kind === "mapping" && !merged.isFixed));
}

export function mayBeRevisedByLibrary(slot: Slot): boolean {
  return hasChoice(slot) || slot.declared.keyword("~preprocess") !== undefined;
}

/** Merging has chosen a branch by its shape. The library also looks at refinements, and takes the first that passes. */
function inBranchOfLibrary(slot: Slot, outcome: Outcome): Outcome | undefined {
  if (outcome.issues.length > 0 || !hasChoice(slot)) return undefined;
  const type = Array.isArray(outcome.data) ? "array" : "object";
  const options = slot.declared.branches.filter((each) => each.admits(type));
  if (options.length < 2) return undefined;
  const input = () => inputOf(outcome, (inner) => inner.isDefault && inner.presence === "optional");
  const branch = options.find((each) => takesAsOption(each, input()));
  if (!branch || branch === outcome.model) return undefined;
  const revised = slot.with({ earlier: slot, revision: { ...slot.revision, branch } }).outcome;
  return revised.issues.length === 0 ? revised : undefined;
}

/** The text that a list or a mapping was read from, unless a rule for merging has added to it. */
function unreadText(slot: Slot): Node | undefined {
  if (slot.declared.merge && slot.declared.merge !== "replace") return undefined;
  const top = highestIn(slot.stack, (node) => !node.at.from.isTextual || !countsAsUnset(node, slot.declared));
  const written = top?.kind === "edit" && top.operation === "replace" ? top.operand : top;
  return written?.kind === "scalar" && written.isDynamic ? slot.tree.expand(written, slot, undefined) : written;
}

/** The slot's value, if the layers have given it as one scalar. */
function givenScalar(slot: Slot): (Scalar & { readonly text: string }) | undefined {
  const merged = slot.open();
  const node = merged.kind === "scalar" ? merged.top : unreadText(slot);
  const isGiven = node?.kind === "scalar" && node.text !== undefined && node.value !== null && !isDefault(node.at);
  return isGiven ? (node as Scalar & { readonly text: string }) : undefined;
}

/** Whether a preprocess is written for text, to judge by what it does with the value that we have converted. */
function wantsText({ run, check }: Preprocess, node: Scalar, converted: () => unknown): boolean {
  const result = verdictOf(run, converted());
  if (passes(result) && isDeepStrictEqual(result.value, converted())) return false;
  if (typeof node.value === "string" || !passes(verdictOf(check, converted()))) return true;
  // A file's `true` is no text. But `v === "true"` gives the same for both booleans, so it cannot be meant for them.
  return typeof node.value === "boolean" && isDeepStrictEqual(result, verdictOf(run, !node.value));
}

/** The outcome in which a `z.preprocess` converts the text in our place. */
function preprocessed(slot: Slot, outcome: Outcome): Outcome | undefined {
  const isConverted = outcome.issues.length === 0;
  const model = isConverted ? outcome.model : slot.declared;
  const preprocess = model.keyword("~preprocess");
  const node = preprocess && model.keyword("x-kind") !== "path" && givenScalar(slot);
  if (!node || outcome.data === node.text || (model.type === "any" && typeof node.value !== "string")) return undefined;
  if (isConverted && !wantsText(preprocess, node, () => inputOf(outcome))) return undefined;
  if (!passes(verdictOf(preprocess.check, node.text))) return undefined;
  const value = verdictOf(preprocess.run, node.text)?.value;
  const nodes = [edit(node.at, "replace", fromData(value, derive(node.at), scalarOf, mapping))];
  const revised = slot.with({
    stack: value === undefined ? undefined : { nodes },
    revision: { input: node.text },
  }).outcome;
  return revised.issues.length === 0 ? revised : undefined;
}

/** The outcome with a warning, if a `.catch` will replace what a layer has given. */
function withCaught(slot: Slot, given: Outcome): Outcome | undefined {
  const { top } = given.slot.open();
  const isConverted = given.issues.length === 0;
  const caught = (isConverted ? given.model : slot.declared).keyword("~caught");
  if (!caught || !top || isDefault(top.at)) return undefined;
  // A single value that we cannot convert is the library's to refuse.
  const isUnconverted = !isConverted && top.kind === "scalar" && !slot.declared.admitsContainer;
  const outcome = isUnconverted
    ? { ...given, data: top.value, issues: [], holdsSecret: given.holdsSecret || hasPassword(top.value) }
    : given;
  if (outcome.issues.length > 0 || outcome.data === undefined) return undefined;
  const [issue] = verdictOf(caught, inputOf(outcome, isUnwritten))?.issues ?? [];
  if (!issue) return undefined;
  // The library's words may quote the value.
  const reason = outcome.holdsSecret ? "" : ` (${issue.message})`;
  const message = `is not valid${reason}, so the model's fallback takes its place; correct it, or remove it`;
  return { ...outcome, warnings: [...outcome.warnings, issueAt(top.at, "invalid-value", message, slot.path)] };
}

/** The outcome of a slot as the library will have it, from the one that its shape alone gives. */
export function byLibrary(slot: Slot, own: Outcome): Outcome {
  if (slot.presence === "partial" || slot.revision?.branch || slot.revision?.input !== undefined) return own;
  const outcome = preprocessed(slot, own) ?? inBranchOfLibrary(slot, own) ?? own;
  return withCaught(slot, outcome) ?? outcome;
}
