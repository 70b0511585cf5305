// Converts and checks the value of a slot that has been opened, and writes the result into that slot.

import type { PendingIssue } from "../errors/issue.js";
import { hasPassword } from "../errors/redact.js";
import { decided } from "../finish/conditions.js";
import { assemble, measured } from "../finish/decode.js";
import {
  blameDefault,
  forbiddenDefaults,
  isPartOfDefault,
  showBadDefault,
  tracedToDefaults,
} from "../finish/defaults.js";
import { bindScalar, mismatch, ruleIssue, warningAbout } from "../finish/scalar.js";
import { seal } from "../finish/seal.js";
import { descend } from "../finish/settled-slot.js";
import type { Scalar } from "../nodes/node.js";
import type { Merged } from "../resolve/merge/merge.js";
import { hasConditions } from "../schema/keywords.js";
import type { Model } from "../schema/model.js";
import { tagOf } from "../schema/tag.js";
import { type BrokenRule, brokenRules } from "../schema/values/rules.js";
import type { Slot } from "./slot.js";

type Issues = readonly PendingIssue[];

const NONE: Issues = [];

/** The slots that only try another branch of a union. */
const trials = new WeakSet<Slot>();
const isInTrial = (slot: Slot | undefined): boolean =>
  slot !== undefined && (trials.has(slot) || isInTrial(slot.parent));

function warn(slot: Slot, message: string | undefined): void {
  if (message) slot.warnAt({ at: slot.place }, message);
}

/** Gives the slot its data, and returns what is wrong with it. */
export function settle(slot: Slot, merged: Merged): Issues {
  const issues = bind(slot, merged);
  if (!showBadDefault(issues)) return issues;
  if (slot.isDefault) return rejectDefault(slot, issues);
  return isPartOfDefault(merged) ? issues.map(blameDefault) : issues;
}

/** An optional key can do without a default that breaks its own model. */
function rejectDefault(slot: Slot, issues: Issues): Issues {
  if (slot.presence === "required") return issues.map(blameDefault);
  const [{ message, foreign }] = issues as [PendingIssue];
  if (!slot.declared.keyword("~shapeOnly"))
    warn(slot, `the model's own default is wrong, and is left out${foreign ? "" : `: ${message}`}`);
  slot.leaveOut();
  return NONE;
}

function bind(slot: Slot, merged: Merged): Issues {
  slot.holdsSecret = slot.isSecret;
  switch (merged.kind) {
    case "absent":
      if (slot.presence !== "required") return NONE;
      slot.isCoded = slot.declared.keyword("~validate") !== undefined;
      // A Standard Schema may have a default that it does not show.
      return slot.declared.keyword("~shapeOnly") ? NONE : [slot.missing()];
    case "invalid":
      return merged.top.issues;
    case "misfit":
      return [mismatch(merged.top, slot.model, slot.isSecret)];
    case "scalar":
      return bindLeaf(slot, merged.top);
    default:
      return bindBranch(slot, merged, slot.declared);
  }
}

function bindLeaf(slot: Slot, node: Scalar): Issues {
  const bound = bindScalar(node, slot.declared, slot.isSecret, slot.binding.reader);
  if (Array.isArray(bound)) return bound;
  ({ model: slot.model, data: slot.data, quantity: slot.quantity } = bound);
  slot.holdsSecret ||= hasPassword(bound.data);
  warn(slot, warningAbout(bound, slot.isSecret));
  slot.isCoded = bound.quantity !== undefined || bound.model.isCoded;
  return NONE;
}

function bindBranch(slot: Slot, merged: Merged & { kind: "list" | "mapping" }, union: Model): Issues {
  const isList = merged.kind === "list";
  const issues = (isList ? undefined : bindByConditions(slot)) ?? bindContainer(slot, isList);
  return issues.length > 0 && takeOtherBranch(slot, union, merged.model, isList) ? NONE : issues;
}

/** Opens a mapping again with the outcomes of its conditions, if they add anything. */
function bindByConditions(slot: Slot): Issues | undefined {
  const model = slot.presence === "partial" ? slot.model : decided(slot);
  if (model === slot.model) return undefined;
  const merged = slot.reopenAs(model);
  return merged.kind === "mapping" ? bindBranch(slot, merged, model) : bind(slot, merged);
}

/** Merging chose the branch without references and refinements. If those refuse it, another may still hold. */
function takeOtherBranch(slot: Slot, union: Model, failed: Model, isList: boolean): boolean {
  // Trials within trials would take exponential time.
  if (union.type !== "union" || tagOf(union) !== undefined || isInTrial(slot)) return false;
  const type = isList ? "array" : "object";
  for (const branch of union.branches.filter((each) => each !== failed && each.admits(type))) {
    const trial = slot.readAs(branch);
    trials.add(trial);
    if (trial.settle().issues.length > 0) continue;
    const { model, children, data, isCoded, holdsSecret } = trial;
    Object.assign(slot, { model, children, data, isCoded, holdsSecret });
    return true;
  }
  return false;
}

const dataOf = (slot: Slot) => slot.data;

function bindContainer(slot: Slot, isList: boolean): Issues {
  const issues: PendingIssue[] = [];
  slot.isCoded = slot.model.isCoded;
  warn(slot, slot.model.keyword("~warning"));
  for (const child of slot.children) {
    child.settle();
    slot.holdsSecret ||= child.holdsSecret;
    slot.isCoded ||= child.isCoded;
    if (child.issues.length > 0) for (const issue of child.issues) issues.push(issue);
  }
  slot.data = seal(assemble(slot.children, isList, dataOf), slot);
  if (slot.presence === "partial") return issues;
  if (issues.length > 0) return hasConditions(slot.model) ? tracedToDefaults(slot, issues) : issues;
  const broken = brokenRules(measured(slot), slot.model);
  return broken.length === 0 ? NONE : explainBroken(slot, broken, isList);
}

/** The issues for the rules that a container breaks, unless it keeps them without some defaults. */
function explainBroken(slot: Slot, broken: readonly BrokenRule[], isList: boolean): Issues {
  const forbidden = forbiddenDefaults(slot, broken);
  if (forbidden.length > 0) {
    slot.children = slot.children.filter((child) => !forbidden.includes(child));
    return bindContainer(slot, isList);
  }
  const issueOf = (rule: BrokenRule) => slot.locate(ruleIssue(descend(slot, rule.path ?? [])[0].place, rule));
  return tracedToDefaults(slot, broken.map(issueOf));
}
