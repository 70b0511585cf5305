// Where the data of a slot depends on what its Standard Schema does, the library is asked while the slot settles.

import { hasPassword } from "../../../errors/redact.js";
import { isDefault, issueAt } from "../../../nodes/place.js";
import type { Model } from "../../../schema/model.js";
import type { Validate } from "../../../schema/schema.js";
import type { Slot } from "../../slot.js";
import type { Outcome } from "../settle.js";
import { inputOf, isUnwritten } from "./input.js";
import { preprocessed } from "./preprocess.js";
import { passes, verdictOf } from "./verdict.js";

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
