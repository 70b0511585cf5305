// A default is the choice of the model's author, so what goes wrong through one must not be blamed on the user.
import { DEFAULT_ORIGIN, type PendingIssue, withNote } from "../../errors/issue.js";
import { describeOrigin } from "../../errors/report.js";
import { idOf } from "../../nodes/path.js";
import { isDefault } from "../../nodes/place.js";
import { type BrokenRule, brokenRules } from "../../schema/values/rules.js";
import type { Merged } from "../merge/merge.js";
import type { Slot } from "../slot.js";
import { assemble } from "./data.js";

/** Whether the issues of a slot that has only its default show that this default breaks its own model. */
export function showBadDefault(issues: readonly PendingIssue[]): boolean {
  return (
    issues.length > 0 &&
    issues.every(({ code }) => ["invalid-value", "required", "unknown-key", "definition"].includes(code))
  );
}

/** Whether a single value comes from the default of something around it. */
export function isPartOfDefault(merged: Merged): boolean {
  return (merged.kind === "scalar" || merged.kind === "misfit") && isDefault(merged.top.at);
}

/** The issue as one of the model. A default that lacks a required key is no mistake: the user must add that. */
export function blameDefault(issue: PendingIssue): PendingIssue {
  if (issue.code === "required" || issue.code === "definition") return issue;
  const remedy = [issue.remedy, "correct the model, or set this key"].filter(Boolean).join("; ");
  return { ...issue, code: "definition", message: `the model's own default is wrong: ${issue.message}`, remedy };
}

const defaultsIn = (slot: Slot): Slot[] =>
  slot.children.flatMap((child) => (child.isDefault && child.data !== undefined ? child : defaultsIn(child)));

/** The value that rules are checked on, less some defaults. A scalar that was refused stands as it was written. */
function without(slot: Slot, omitted: ReadonlySet<Slot>): unknown {
  if (omitted.has(slot)) return undefined;
  const merged = slot.open();
  if (merged.kind === "list" || merged.kind === "mapping")
    return assemble(slot.children, merged.kind === "list", (child) => without(child, omitted));
  const { data, quantity } = slot;
  return data === undefined && merged.kind === "scalar" ? merged.top.value : (quantity ?? data);
}

const brokenWithout = (slot: Slot, omitted: ReadonlySet<Slot>) =>
  brokenRules(without(slot, omitted), slot.model, "keywords");

/** Trying each default costs a check of the whole value. */
const MOST_TRIED = 50;

/** The defaults without which a container would keep the keywords of its model; none if they are not the cause. */
function defaultsAtFault(slot: Slot): Slot[] {
  const omitted = new Set(defaultsIn(slot));
  const passes = () => brokenWithout(slot, omitted).length === 0;
  if (omitted.size === 0 || !passes()) return [];
  for (const each of [...omitted].slice(0, MOST_TRIED)) {
    omitted.delete(each);
    if (!passes()) omitted.add(each);
  }
  return [...omitted];
}

/** The defaults of optional keys that must not be filled in, as the rules forbid those keys beside what is given. */
export function forbiddenDefaults(slot: Slot, broken: readonly BrokenRule[]): Slot[] {
  const defaults = broken.every(({ isSurplus }) => isSurplus) ? defaultsAtFault(slot) : [];
  return defaults.every((each) => each.presence === "optional" && slot.children.includes(each)) ? defaults : [];
}

/** The issues of a container, where those that its defaults brought about say so. */
export function tracedToDefaults(slot: Slot, issues: readonly PendingIssue[]): readonly PendingIssue[] {
  const broken = brokenWithout(slot, new Set());
  const defaults = broken.length > 0 ? defaultsAtFault(slot) : [];
  if (defaults.length === 0) return issues;
  const paths = new Set(broken.map(({ path = [] }) => idOf([...slot.path, ...path])));
  const names = defaults.slice(0, 3).map(({ path }) => path.join("."));
  return issues.map((issue) => {
    if (!paths.has(idOf(issue.keys ?? []))) return issue;
    const where = issue.origin.kind === "default" ? "" : `at ${describeOrigin(issue.origin)}, `;
    const note = `${where}because of the default of ${names.join(" and ")}`;
    return { ...withNote(issue, note), code: "invalid-value", origin: DEFAULT_ORIGIN };
  });
}
