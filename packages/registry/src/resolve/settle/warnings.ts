// Warnings about the values that reach a library. They are valid, but probably not what was meant.

import type { PendingIssue } from "../../errors/issue.js";
import { MASK } from "../../errors/redact.js";
import { isCiphertext, STILL_ENCRYPTED, WIPES_SECRET } from "../../layers/slips.js";
import { isBlankVariable } from "../../layers/text.js";
import { BLANK_BUT_REQUIRED } from "../../layers/variables/environ.js";
import { isUnset } from "../../nodes/directives.js";
import type { Node, Scalar } from "../../nodes/node.js";
import { isDefault, issueAt } from "../../nodes/place.js";
import type { Model } from "../../schema/model.js";
import { uncheckedRule } from "../../schema/values/rules.js";
import { isWhole, vocabularyOf, type WholeTree } from "../context.js";
import { highestIn } from "../merge/stack.js";
import { parseTemplate } from "../references/syntax.js";
import type { Slot } from "../slot.js";

const NONE: readonly PendingIssue[] = [];

const isGiven = (node: Node) => !isDefault(node.at) && !isUnset(node);

function adviceOnBlank(slot: Slot, top: Scalar, { context }: WholeTree): string | undefined {
  // The blank may have come through the reference that is the highest node.
  const isTop = ({ at }: Node) => at.from.origin === top.at.from.origin && at.offset === top.at.offset;
  const beneath = highestIn(slot.stack, (node) => !isTop(node) && !isBlankVariable(node)) ?? slot.declared.defaultNode;
  if (beneath?.kind !== "scalar") return slot.presence === "required" ? BLANK_BUT_REQUIRED : undefined;
  const { resolvers } = context;
  const calls = beneath.isDynamic ? resolvers.calledIn(String(beneath.value)) : [];
  const isSecret = slot.isSecret || beneath.at.from.isSecret || calls.some((name) => resolvers.isSecret(name));
  return isSecret && beneath.text !== "" && beneath.value !== null ? WIPES_SECRET : undefined;
}

function adviceOnText(slot: Slot, top: Scalar, tree: WholeTree): string | undefined {
  const text = top.text ?? "";
  const { origin, writtenAt } = top.at.from;
  if (text === MASK && slot.isSecret) return `is the mask ${MASK}, copied from some output; give the secret itself`;
  if (isBlankVariable(top)) return adviceOnBlank(slot, top, tree);
  if (isCiphertext(text)) return STILL_ENCRYPTED;
  if (text.includes(MASK) && /:\[secret\]@|=\[secret\]/.test(text))
    return `holds the mask ${MASK}, copied from some output; give the password itself`;
  return origin.kind === "default" && !writtenAt && text.includes("${") ? adviceOnDefault(text, tree) : undefined;
}

function adviceOnDefault(text: string, tree: WholeTree): string | undefined {
  const hasReference = parseTemplate(text, vocabularyOf(tree)).some((piece) => typeof piece !== "string");
  return hasReference
    ? "${...} is plain text in a default written in code; use environ or transform, or give the value in a file"
    : undefined;
}

/** For a slot that has passed its check by `model`, and has this data. */
export function warningsOf(slot: Slot, model: Model, data: unknown): readonly PendingIssue[] {
  const { tree, binding, stack } = slot;
  if (!binding.definition || !isWhole(tree)) return NONE;
  const { top } = slot.open();
  const given = model.keyword("deprecated") === true && highestIn(stack, isGiven);
  const isDeprecated = given && isGiven(top ?? given);
  const unchecked = top?.kind === "scalar" ? uncheckedRule(model) : model.keyword("~warning");
  const advice = top?.kind === "scalar" && typeof data === "string" && adviceOnText(slot, top, tree);
  if (!isDeprecated && !unchecked && !advice) return NONE;

  const warnings = unchecked ? [issueAt(slot.place, "invalid-value", unchecked, slot.path)] : [];
  if (isDeprecated)
    warnings.push(issueAt(given.keyAt ?? given.at, "invalid-value", "is deprecated; stop setting it", slot.path));
  if (advice) warnings.push(issueAt(slot.place, "invalid-value", advice, slot.path));
  return warnings;
}
