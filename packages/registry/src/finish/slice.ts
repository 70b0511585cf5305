import type { Definition } from "../catalog/definition.js";
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { synchronously } from "../nodes/data.js";
import { type KeyPath, splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE, issueAt, originOf } from "../nodes/place.js";
import { descend } from "../resolve/children.js";
import type { WholeTree } from "../resolve/context.js";
import { type Finished, sealDeep, secretsOf, thaw } from "../resolve/masking.js";
import { Recording, running } from "../resolve/reuse.js";
import type { Slot } from "../resolve/slot.js";
import { type Decoded, decode } from "./decode.js";
import { standardIssues } from "./standard.js";
import { type Step, Stepper } from "./step.js";
import { verify } from "./verify.js";

/** The finished value of a definition, or what is wrong with it. */
export interface Slice extends Finished {
  readonly root: Slot;
  readonly value: unknown;
  readonly issues: readonly PendingIssue[];
  /** The value's members in the order of the handle's getters, which keeps it here. */
  row?: readonly unknown[] | undefined;
  /** How a valid value was made: by codecs, and then by hooks. */
  readonly decoded?: Decoded | undefined;
  readonly step?: Step;
}

const NONE: readonly never[] = [];
const IGNORED_RESULT = "what validate returns is ignored; call its second argument, report(path, message)";

function runHooks(
  { spec, model }: Definition,
  root: Slot,
  given: unknown,
  carried: readonly string[],
  issues: PendingIssue[],
): unknown {
  function report(where: KeyPath, message: string): void {
    const path = splitPath(where);
    const origin = originOf(descend(root, path)[0].place);
    issues.push({
      code: "invalid-value",
      keys: [...root.path, ...path],
      message: String(message),
      origin,
      foreign: true,
    });
  }
  let hook = "transform";
  try {
    let value = given;
    if (spec.transform) {
      value = synchronously(spec.transform(thaw(value)));
      if (value === undefined) throw new Error("it must return the value");
      for (const { path = [], message } of verify(value, model, root.isCoded))
        report(path, `after transform: ${message}`);
      const read = running.recording?.secrets ?? NONE;
      sealDeep(value, { root, borrowed: [...carried, ...read] });
    }
    hook = "validate";
    const { validate } = spec;
    const result =
      issues.length === 0 ? synchronously(spec.validate?.(value, (path, message) => report(path, message))) : undefined;
    // Other libraries take a predicate, or a function that returns the complaint.
    if (validate && validate.length < 2 && (result === false || typeof result === "string"))
      root.tree.warn(issueAt(DEFAULT_PLACE, "invalid-value", IGNORED_RESULT, root.path));
    return value;
  } catch (cause) {
    issues.push(hookIssue(hook, cause, root.path, originOf(root.place)));
    return undefined;
  }
}

/** Decodes, transforms and validates. `earlier` has what other trees made of the same definition. */
export function finish(
  tree: WholeTree,
  definition: Definition,
  root: Slot,
  earlier: readonly (Slice | undefined)[],
): Slice {
  if (root.issues.length > 0) return failed(root, [...root.issues, ...issuesOfSchema(tree, definition, root)]);
  const stepper = new Stepper(tree, definition);
  const issues: PendingIssue[] = [];
  const decoded = root.isCoded
    ? decode(
        root,
        earlier.flatMap((slice) => slice?.decoded ?? []),
        issues,
        stepper,
      )
    : undefined;
  if (issues.length > 0) return failed(root, issues);

  const { transform, validate } = definition.spec;
  const given = decoded ? decoded.value : root.data;
  const carried = decoded?.borrowed ?? NONE;
  const code = transform || validate ? [transform, validate] : NONE;
  const work = code === NONE ? undefined : () => runHooks(definition, root, given, carried, issues);
  const step = stepper.take(
    earlier.map((slice) => slice?.step),
    code,
    given,
    secretsOf(root, carried),
    work,
  );
  const borrowed = step.borrowed.length > 0 ? [...carried, ...step.borrowed] : carried;
  if (issues.length > 0) return failed(root, issues);
  for (const slice of earlier) if (slice?.root === root && slice.step === step) return slice;
  return { root, value: step.value, issues: NONE, borrowed, decoded, step, row: undefined };
}

const failed = (root: Slot, issues: readonly PendingIssue[]): Slice => ({
  root,
  value: undefined,
  issues,
  borrowed: NONE,
});

/** So that one load reports everything, a Standard Schema has its say on a section that is already found wrong. */
function issuesOfSchema(tree: WholeTree, definition: Definition, root: Slot): readonly PendingIssue[] {
  if (!root.model.keyword("~validate")) return NONE;
  return new Recording(tree, definition, "slice").run(() => standardIssues(root, tree));
}
