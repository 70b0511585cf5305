// Converts and checks the value of a slot.

import type { PendingIssue } from "../../errors/issue.js";
import { hasPassword } from "../../errors/redact.js";
import { isContainer, opaques, type PlainObject, put } from "../../nodes/data.js";
import { contains, type Scalar } from "../../nodes/node.js";
import { issueAt, originOf } from "../../nodes/place.js";
import { isGap } from "../../schema/defaults.js";
import { hasConditions } from "../../schema/keywords.js";
import { type Model, UNTYPED } from "../../schema/model.js";
import { tagOf } from "../../schema/tag.js";
import { type BrokenRule, brokenRules } from "../../schema/values/rules.js";
import { descend, jointIn } from "../children.js";
import { seal } from "../masking.js";
import type { MergedList, MergedMapping } from "../merge/merge.js";
import type { Revision, Slot } from "../slot.js";
import { decided } from "./conditions.js";
import { assemble, measured, refuseReads } from "./data.js";
import { blameDefault, forbiddenDefaults, isPartOfDefault, showBadDefault, tracedToDefaults } from "./defaults.js";
import { missingKey } from "./keys.js";
import { bindScalar, mismatch, ruleIssue } from "./scalar.js";
import { byLibrary, mayBeRevisedByLibrary } from "./standard/library.js";
import { warningsOf } from "./warnings.js";

type Issues = readonly PendingIssue[];

/** What settling has found. `Slot` describes each part. */
export interface Outcome {
  /** The slot that gave it: the one that was settled, or a revision of that. */
  readonly slot: Slot;
  readonly model: Model;
  readonly data: unknown;
  readonly quantity: number | undefined;
  readonly issues: Issues;
  /** Its own and those of all below it. They are given when a library gets the value. */
  readonly warnings: Issues;
  readonly holdsSecret: boolean;
  readonly isCoded: boolean;
  /** It has no data, as its value could not reach this thread. Reading it throws this. */
  readonly stranded?: PendingIssue;
}

const NONE: Issues = [];

/** The issue with the slot's keys, if it has none yet. */
function locate(slot: Slot, issue: PendingIssue): PendingIssue {
  return issue.keys ? issue : { ...issue, keys: [...slot.path, ...(issue.within ?? [])] };
}

/** Whether settling may end with other children than merging has made. */
export function mayBeRevised(slot: Slot): boolean {
  const merged = slot.open();
  if (slot.declared.keyword("~asksLibrary") && mayBeRevisedByLibrary(slot)) return true;
  if (merged.kind !== "list" && merged.kind !== "mapping") return false;
  const { declared } = slot;
  const isOpenChoice = declared.type === "union" && tagOf(declared) === undefined;
  return isOpenChoice || hasConditions(merged.model) || merged.model.parts.some((part) => part.not ?? part.oneOf);
}

export function outcomeOf(slot: Slot): Outcome {
  const outcome = slot.declared.keyword("~asksLibrary") ? byLibrary(slot, bind(slot)) : bind(slot);
  if (outcome.issues.length === 0) return outcome;
  const issues = [...new Set(outcome.issues)].map((issue) => locate(slot, issue));
  if (issues.some(({ leavesOut }) => leavesOut)) return onlyWarned(slot, issues) ?? { ...outcome, issues };
  const isDefaultWrong = showBadDefault(issues) && (slot.isDefault || isPartOfDefault(slot.open()));
  if (isDefaultWrong && slot.isDefault && slot.presence !== "required") return leftOut(slot, issues[0] as PendingIssue);
  return { ...outcome, issues: isDefaultWrong ? issues.map(blameDefault) : issues };
}

/** Whether code of the user's makes a value from it, and so cannot do without it. */
function isSeenByCode({ parent, binding: { definition } }: Slot): boolean {
  if (!parent) return definition !== undefined;
  return (
    parent.model.isCoded ||
    (parent.parent ? isSeenByCode(parent) : (definition?.spec.transform ?? definition?.spec.validate) !== undefined)
  );
}

/** The outcome of a slot that is left out for its issues. `undefined` if the mapping around it is left out as a whole. */
function onlyWarned(slot: Slot, issues: Issues): Outcome | undefined {
  const { parent, declared } = slot;
  const outcome = withoutValue(slot, NONE, declared.keyword("~validate") !== undefined);
  if (issues[0]?.leavesOut === "key") return { ...outcome, warnings: issues };
  if (issues.some(({ leavesOut }) => leavesOut === "value"))
    return slot.open().kind === "invalid" && !isSeenByCode(slot)
      ? { ...outcome, stranded: issues[0] as PendingIssue }
      : undefined;
  // No layer builds on its own default, so the library gives all of that.
  if (!parent || slot.open().top === declared.defaultNode) return outcome;
  const around = parent.open().top;
  if (around && contains(around, isGap)) return undefined;
  const gap = issues.find(({ leavesOut }) => leavesOut) as PendingIssue;
  return { ...outcome, warnings: [{ ...gap, keys: slot.path, origin: originOf(parent.place) }] };
}

/** An optional key can do without a default that breaks its own model. */
function leftOut(slot: Slot, issue: PendingIssue): Outcome {
  const { outcome } = slot.with({ declared: UNTYPED, revision: undefined });
  if (slot.declared.keyword("~shapeOnly")) return outcome;
  const lead = "the model's own default is wrong, and is left out";
  const warning = issue.foreign
    ? issueAt(slot.place, "invalid-value", lead)
    : { ...issue, message: `${lead}: ${issue.message}` };
  return { ...outcome, warnings: [{ ...warning, keys: slot.path }] };
}

function withoutValue(slot: Slot, issues: Issues, isCoded = false): Outcome {
  const { declared: model, isSecret: holdsSecret } = slot;
  return { slot, model, data: undefined, quantity: undefined, issues, warnings: NONE, holdsSecret, isCoded };
}

function bind(slot: Slot): Outcome {
  const merged = slot.open();
  const { declared } = slot;
  switch (merged.kind) {
    case "absent": {
      if (slot.presence !== "required") return withoutValue(slot, NONE);
      // A Standard Schema may have a default that it does not show.
      const issues = declared.keyword("~shapeOnly") ? NONE : [missingKey(slot)];
      return withoutValue(slot, issues, declared.keyword("~validate") !== undefined);
    }
    case "invalid":
      return withoutValue(slot, merged.top.issues);
    case "misfit":
      return withoutValue(slot, [mismatch(merged.top, declared, slot.isSecret)]);
    case "scalar":
      return bindLeaf(slot, merged.top);
    default: {
      const outcome = (merged.kind === "mapping" && byConditions(slot, merged)) || bindContainer(slot, merged);
      return (outcome.issues.length > 0 && byOtherBranch(slot, merged)) || outcome;
    }
  }
}

function bindLeaf(slot: Slot, node: Scalar): Outcome {
  const { isSecret } = slot;
  const bound = bindScalar(node, slot.declared, isSecret, slot.tree.reader);
  if (Array.isArray(bound)) return withoutValue(slot, bound);
  const { model, data, quantity } = bound;
  if (model.type === "opaque" && isContainer(data)) opaques.add(data);
  const holdsSecret = isSecret || hasPassword(data);
  const isCoded = quantity !== undefined || model.isCoded;
  return { slot, model, data, quantity, issues: NONE, warnings: warningsOf(slot, model, data), holdsSecret, isCoded };
}

function revised(slot: Slot, changes: Revision): Outcome {
  return slot.with({ earlier: slot, revision: { ...slot.revision, ...changes } }).outcome;
}

/** Merges a mapping again with the outcomes of its conditions, if they add anything. */
function byConditions(slot: Slot, merged: MergedMapping): Outcome | undefined {
  const model = slot.presence === "partial" || !hasConditions(merged.model) ? merged.model : decided(slot);
  return model === merged.model ? undefined : revised(slot, { model });
}

const isInTrial = (slot: Slot | undefined): boolean =>
  slot !== undefined && (slot.revision?.isTrial === true || isInTrial(slot.parent));

/** Merging chose the branch without references and refinements. If those refuse it, another may still hold. */
function byOtherBranch(slot: Slot, failed: MergedList | MergedMapping): Outcome | undefined {
  const union = slot.revision?.model ?? slot.declared;
  // Trials within trials would take exponential time.
  if (union.type !== "union" || tagOf(union) !== undefined || isInTrial(slot)) return undefined;
  const type = failed.kind === "list" ? "array" : "object";
  for (const declared of union.branches.filter((each) => each !== failed.model && each.admits(type))) {
    const { outcome } = slot.with({ declared, joint: jointIn(slot, declared), revision: { isTrial: true } });
    if (outcome.issues.length === 0) return { ...outcome, holdsSecret: outcome.holdsSecret || slot.isSecretKey };
  }
  return undefined;
}

function bindContainer(slot: Slot, { kind, model }: MergedList | MergedMapping): Outcome {
  const outcome = gathered(slot, kind === "list" ? [] : {}, model);
  const { issues, data, isCoded } = outcome;
  if (slot.presence === "partial") return outcome;
  if (issues.length > 0) return hasConditions(model) ? { ...outcome, issues: tracedToDefaults(slot, issues) } : outcome;

  const broken = brokenRules(isCoded ? assemble(slot.children, kind === "list", measured) : data, model);
  if (broken.length === 0) return outcome;
  const forbidden = forbiddenDefaults(slot, broken).map(({ key }) => key);
  if (forbidden.length > 0)
    return revised(slot, { omitted: new Set([...(slot.revision?.omitted ?? []), ...forbidden]) });
  const issueOf = (rule: BrokenRule) => locate(slot, ruleIssue(descend(slot, rule.path ?? [])[0].place, rule));
  return { ...outcome, issues: tracedToDefaults(slot, broken.map(issueOf)) };
}

/** Adds to a list that is made when there is a first thing to add, as mostly there is none. */
function added(all: PendingIssue[] | undefined, more: Issues): PendingIssue[] | undefined {
  if (more.length === 0) return all;
  const list = all ?? [];
  for (const issue of more) list.push(issue);
  return list;
}

/** What the children come to together. */
function gathered(slot: Slot, members: unknown[] | PlainObject, model: Model): Outcome {
  let issues: PendingIssue[] | undefined;
  let warnings = added(undefined, warningsOf(slot, model, members));
  let holdsSecret = slot.isSecretKey;
  let isCoded = model.isCoded;
  slot.visitChildren(({ key, outcome }) => {
    holdsSecret ||= outcome.holdsSecret;
    isCoded ||= outcome.isCoded;
    issues = added(issues, outcome.issues);
    warnings = added(warnings, outcome.warnings);
    if (outcome.stranded) refuseReads(members, key, outcome.stranded);
    if (outcome.data === undefined) return;
    if (Array.isArray(members)) members.push(outcome.data);
    else put(members, key, outcome.data);
  });
  // A list that has grown keeps room for more, and its copy does not.
  const data = seal(Array.isArray(members) ? members.slice() : members, holdsSecret ? slot : undefined);
  const unique = warnings ? [...new Set(warnings)] : NONE;
  return { slot, model, data, quantity: undefined, issues: issues ?? NONE, warnings: unique, holdsSecret, isCoded };
}
