// Runs the `validate` of a Standard Schema on converted data, and finds the origin of each issue that it gives.
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { isContainer, isSameData, type PlainObject, put, synchronously } from "../nodes/data.js";
import { issueAt, originOf } from "../nodes/place.js";
import { descend } from "../resolve/children.js";
import type { WholeTree } from "../resolve/context.js";
import { missingKey } from "../resolve/settle/keys.js";
import type { Slot } from "../resolve/slot.js";
import type { Validate } from "../schema/schema.js";
import { withGeneratedDefaults } from "./generated.js";

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** Valibot gives a value with its issues too. */
interface Result {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[];
}

/** Whether `validate` can give this value itself. It does not fill the defaults within an object's default. */
function equalsDefault(slot: Slot): boolean {
  const { declared, presence, model, quantity, data } = slot;
  return (
    presence === "optional" &&
    data !== undefined &&
    model.keys.size === 0 &&
    isSameData(quantity ?? data, declared.default)
  );
}

/** A copy of the data, which the library may change, less the keys that are left to it. */
function inputOf(slot: Slot, isLeft: (slot: Slot) => boolean): unknown {
  const { children, quantity, data } = slot;
  if (!isContainer(data)) return quantity ?? data;
  if (Array.isArray(data)) {
    const items = children.filter((child) => child.data !== undefined || child.issues.length > 0);
    return items.map((child) => inputOf(child, isLeft));
  }
  const object: PlainObject = {};
  for (const child of children)
    if (child.data !== undefined && !isLeft(child)) put(object, child.key, inputOf(child, isLeft));
  return object;
}

function locate(root: Slot, { path = [] }: StandardIssue): [Slot, rest: readonly string[]] {
  // ArkType's path is a subclass of Array, whose `map` makes another.
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  return descend(root, keys);
}

function issueOf(root: Slot, issue: StandardIssue): PendingIssue {
  const [slot, rest] = locate(root, issue);
  const keys = [...slot.path, ...rest];
  if (slot.data === undefined && slot.presence === "required" && rest.length === 0)
    return { ...missingKey(slot), keys };
  // The library may quote a secret after changing it, when a search for the secret would no longer find it.
  const message = slot.isSecret ? String(issue.message).replace(/".*"/s, MASK) : String(issue.message);
  return { ...issueAt(slot.place, "invalid-value", message, keys), foreign: true };
}

function resultOf(root: Slot, validate: Validate): Result {
  // The `class` of an instance is not one of its options.
  const tag = root.model.decoders.some(({ isInstance }) => isInstance) ? root.child("class") : undefined;
  const isUnwritten = (slot: Slot) => slot === tag || (slot.isDefault && equalsDefault(slot));
  const run = (isLeft: (slot: Slot) => boolean) => synchronously(validate(inputOf(root, isLeft))) as Result;
  const result = run(isUnwritten);
  // zod does not check a default, so one may break the rules. It must load from a saved file all the same.
  const refused = new Set(Array.from(result.issues ?? [], (issue) => locate(root, issue)[0]).filter(equalsDefault));
  const retried = refused.size > 0 ? run((slot) => refused.has(slot) || isUnwritten(slot)) : result;
  return retried.issues ? result : retried;
}

/**
 * The output for a slot's data. If there is none, `issues` is told why. It may run on a slot that has issues, so that
 * one load reports everything; what it then says at or above a value that it was not given is only a consequence.
 */
export function validated(root: Slot, validate: Validate, issues: PendingIssue[], tree: WholeTree): unknown {
  try {
    const result = resultOf(root, withGeneratedDefaults(root, validate, tree.context.history));
    if (!result.issues) return result.value;
    for (const issue of result.issues)
      if (locate(root, issue)[0].issues.length === 0) issues.push(issueOf(root, issue));
  } catch (cause) {
    if (root.issues.length === 0) issues.push(hookIssue("the model's check", cause, root.path, originOf(root.place)));
  }
  return undefined;
}

/** What a Standard Schema has to say of a section that conversion has already found wrong. */
export function standardIssues(root: Slot, tree: WholeTree): PendingIssue[] {
  const issues: PendingIssue[] = [];
  const validate = root.model.keyword("~validate");
  if (validate && root.data !== undefined) validated(root, validate, issues, tree);
  return issues;
}
