// A default is the choice of the model's author, so what goes wrong through one must not be blamed on the user.
import { DEFAULT_ORIGIN, type PendingIssue } from "../errors/issue.js";
import { brokenRules } from "../values/rules.js";
import { assemble, measured } from "./decode.js";
import type { SettledSlot } from "./settled-slot.js";

/** Whether the issues of a slot that has only its default show that this default breaks its own model. */
export const showBadDefault = (issues: readonly PendingIssue[]): boolean =>
  issues.length > 0 && issues.every(({ code }) => ["invalid-value", "required", "unknown-key"].includes(code));

/** The issue as one of the model. A default that lacks a required key is no mistake: the user must add that. */
export function blameDefault(issue: PendingIssue): PendingIssue {
  if (issue.code === "required") return issue;
  const message = `the model's own default is wrong: ${issue.message}; correct the model, or set this key`;
  return { ...issue, code: "definition", message };
}

const defaultsIn = (slot: SettledSlot): SettledSlot[] =>
  slot.children.flatMap((child) => (child.isDefault && child.data !== undefined ? child : defaultsIn(child)));

function without(slot: SettledSlot, omitted: ReadonlySet<SettledSlot>): unknown {
  if (omitted.has(slot)) return undefined;
  const { children, data } = slot;
  return children.length > 0
    ? assemble(children, Array.isArray(data), (child) => without(child, omitted))
    : measured(slot);
}

/** Trying each default costs a check of the whole value. */
const MOST_TRIED = 50;

/** The defaults without which a container would keep the keywords of its model; none if they are not the cause. */
export function defaultsAtFault(slot: SettledSlot): SettledSlot[] {
  const omitted = new Set(defaultsIn(slot));
  const passes = () => brokenRules(without(slot, omitted), slot.model, "keywords").length === 0;
  if (omitted.size === 0 || !passes()) return [];
  for (const each of [...omitted].slice(0, MOST_TRIED)) {
    omitted.delete(each);
    if (!passes()) omitted.add(each);
  }
  return [...omitted];
}

/** The issue with its true origin, which is the defaults that brought it about. */
export function traceToDefaults(issue: PendingIssue, defaults: readonly SettledSlot[]): PendingIssue {
  const names = defaults.slice(0, 3).map(({ path }) => path.join("."));
  const message = `${issue.message} (because of the default of ${names.join(" and ")})`;
  return { ...issue, code: "invalid-value", message, origin: DEFAULT_ORIGIN };
}
