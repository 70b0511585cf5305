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
  row?: readonly unknown[];
  /** How the value was made, if it is valid. */
  readonly made?: { readonly decoded: Decoded; readonly step: Step };
}

const NONE: readonly never[] = [];
const IGNORED_RESULT = "what validate returns is ignored; call its second argument, report(path, message)";

function runHooks({ spec, model }: Definition, root: Slot, decoded: Decoded, issues: PendingIssue[]): unknown {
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
    let { value } = decoded;
    if (spec.transform) {
      value = synchronously(spec.transform(thaw(value)));
      if (value === undefined) throw new Error("it must return the value");
      for (const { path = [], message } of verify(value, model, root.isCoded))
        report(path, `after transform: ${message}`);
      const read = running.recording?.secrets ?? NONE;
      sealDeep(value, { root, borrowed: [...decoded.borrowed, ...read] });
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
export function finish(tree: WholeTree, definition: Definition, root: Slot, earlier: readonly Slice[]): Slice {
  const failed = (issues: readonly PendingIssue[]) => ({ root, value: undefined, issues, borrowed: NONE });
  if (root.issues.length > 0)
    return failed([...root.issues, ...new Recording(tree, definition, "slice").run(() => standardIssues(root, tree))]);

  const stepper = new Stepper(tree, definition);
  const made = earlier.flatMap((slice) => slice.made ?? NONE);
  const issues: PendingIssue[] = [];
  const decoded = decode(
    root,
    made.map((each) => each.decoded),
    issues,
    stepper,
  );
  if (issues.length > 0) return failed(issues);

  const { transform, validate } = definition.spec;
  const input = {
    code: [definition.model, transform, validate],
    given: decoded.value,
    secrets: secretsOf({ root, borrowed: decoded.borrowed }),
  };
  const work = transform || validate ? () => runHooks(definition, root, decoded, issues) : undefined;
  const step = stepper.take(
    made.map((each) => each.step),
    input,
    work,
  );
  const borrowed = step.borrowed.length > 0 ? [...decoded.borrowed, ...step.borrowed] : decoded.borrowed;
  if (issues.length > 0) return { ...failed(issues), borrowed };
  const same = earlier.find((slice) => slice.root === root && slice.made?.step === step);
  return same ?? { root, value: step.value, issues: NONE, borrowed, made: { decoded, step } };
}
