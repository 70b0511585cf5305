// Runs the `validate` of a Standard Schema on converted data, and finds the origin of each issue that it gives.

import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { synchronously } from "../nodes/data.js";
import { issueAt, originOf } from "../nodes/place.js";
import type { WholeTree } from "../resolve/context.js";
import { missingKey } from "../resolve/settle/keys.js";
import { equalsDefault, givenItems, inputOf, isUnwritten } from "../resolve/settle/standard/input.js";
import { verdictOf } from "../resolve/settle/standard/verdict.js";
import type { Slot } from "../resolve/slot.js";
import type { StandardIssue, Validate, Verdict } from "../schema/schema.js";
import { withGeneratedDefaults } from "./generated.js";
import { shownCause } from "./step.js";

/** The slot that an issue is about, or else the last one on the way with the keys that are left. */
function locate(start: Slot, { path = [] }: StandardIssue): [Slot, rest: readonly string[]] {
  // ArkType's path is a subclass of Array, whose `map` makes another.
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  let slot = start;
  for (const [at, key] of keys.entries()) {
    const child = Array.isArray(slot.data) ? givenItems(slot)[Number(key)] : slot.child(key);
    if (!child) return [slot, keys.slice(at)];
    slot = child;
  }
  return [slot, []];
}

const isMissing = ({ data, input, presence }: Slot) =>
  data === undefined && input === undefined && presence === "required";

/** Of a union that no option fits, a library may say no more than that. We know which one was meant. */
function issuesOfBranch(slot: Slot): readonly StandardIssue[] {
  const { kind } = slot.open();
  const check = slot.model.parts.find((part) => part["~isOption"])?.["~check"];
  if (!check || (kind !== "mapping" && kind !== "list")) return [];
  return (check(inputOf(slot.outcome)) as Verdict).issues ?? [];
}

/** What a library has said of the value of `start`. At or above a value that it was not given, that is only a consequence. */
function issuesFrom(start: Slot, said: readonly StandardIssue[], expanded?: Slot): PendingIssue[] {
  return Array.from(said).flatMap((issue) => {
    const [slot, rest] = locate(start, issue);
    const keys = [...slot.path, ...rest];
    const closer = slot === expanded || rest.length > 0 ? [] : issuesOfBranch(slot);
    if (closer.length > 0) return issuesFrom(slot, closer, slot);
    if (slot.issues.length > 0) return [];
    if (isMissing(slot) && rest.length === 0) return { ...missingKey(slot), keys };
    // The library may quote a secret after changing it, when a search for the secret would no longer find it.
    const message = slot.isSecret ? String(issue.message).replace(/".*"/s, MASK) : String(issue.message);
    return { ...issueAt(slot.place, "invalid-value", message, keys), foreign: true };
  });
}

/** The issues of a slot whose check has thrown. Each part is checked alone, to find the keys that are at fault. */
function issuesOfThrow(slot: Slot, cause: unknown): PendingIssue[] {
  let isExplained = false;
  const inner = (slot.data === undefined || slot.input !== undefined ? [] : slot.children).flatMap((child) => {
    const check = child.declared.keyword("~check");
    const isLeftOut =
      isUnwritten(child) || (child.data === undefined && child.input === undefined && !isMissing(child));
    if (!check || isLeftOut || (child.data === undefined && child.issues.length > 0)) return [];
    let verdict: Verdict;
    try {
      verdict = synchronously(check(inputOf(child.outcome))) as Verdict;
    } catch (thrown) {
      isExplained = true;
      return issuesOfThrow(child, thrown);
    }
    return issuesFrom(child, verdict.issues ?? []);
  });
  if (isExplained || slot.issues.length > 0) return inner;
  if (isMissing(slot) && slot.parent) return [{ ...missingKey(slot), keys: slot.path }];
  return [...inner, hookIssue("the model's check", shownCause(cause, slot), slot.path, originOf(slot.place))];
}

/** The slot whose default gave a refused value, if the library has that default too. It does not check its own. */
function defaultAround(slot: Slot | undefined): Slot | undefined {
  if (!slot || equalsDefault(slot) || (slot.isDefault && slot.presence === "optional")) return slot;
  return defaultAround(slot.parent);
}

/** All that the schema is given. The `class` of an instance is not one of its options. */
export function standardInput(root: Slot, refused?: ReadonlySet<Slot>): unknown {
  const tag = root.model.isInstance ? root.child("class") : undefined;
  return inputOf(root.outcome, (slot) => slot === tag || isUnwritten(slot) || refused?.has(slot) === true);
}

function sliceVerdict(root: Slot, validate: Validate): Verdict {
  const run = (refused?: ReadonlySet<Slot>) => synchronously(validate(standardInput(root, refused))) as Verdict;
  const verdict = run();
  // A default may break the rules. It must load all the same, also from a saved file.
  const refused = new Set(
    Array.from(verdict.issues ?? []).flatMap((issue) => defaultAround(locate(root, issue)[0]) ?? []),
  );
  const retried = refused.size > 0 ? run(refused) : verdict;
  return retried.issues ? verdict : retried;
}

/** The output for a slot's data. If there is none, `issues` is told why. The slot may have issues of its own. */
export function validated(root: Slot, validate: Validate, issues: PendingIssue[], tree: WholeTree): unknown {
  let found: PendingIssue[];
  try {
    const verdict = sliceVerdict(root, withGeneratedDefaults(root, validate, tree.context.history));
    if (!verdict.issues) return verdict.value;
    found = issuesFrom(root, verdict.issues);
  } catch (cause) {
    found = issuesOfThrow(root, cause);
  }
  for (const issue of found) issues.push(issue);
  return undefined;
}

/** What a Standard Schema has to say of a section that conversion has already found wrong. */
export function standardIssues(root: Slot, tree: WholeTree): PendingIssue[] {
  const issues: PendingIssue[] = [];
  const validate = root.model.keyword("~validate");
  if (validate && root.data !== undefined) validated(root, validate, issues, tree);
  return issues;
}

/** What is wrong with the single values in a slot that a `.catch` would replace. */
export function caughtIssues(slot: Slot): PendingIssue[] {
  if (slot.issues.length > 0 || !slot.stack) return [];
  if (slot.open().kind !== "scalar") return slot.children.flatMap(caughtIssues);
  const caught = slot.model.keyword("~caught");
  return issuesFrom(slot, (caught && verdictOf(caught, inputOf(slot.outcome))?.issues) || []);
}
