import type { Definition } from "../catalog/definition.js";
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { isSameData, synchronously } from "../nodes/data.js";
import { type KeyPath, splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE, originOf } from "../nodes/place.js";
import { decode } from "./decode.js";
import { sealDeep, thaw } from "./seal.js";
import { descend, type SettledSlot } from "./settled-slot.js";
import { addStandardIssues } from "./standard.js";
import { verify } from "./verify.js";

/** The finished value of a registered section, or what is wrong with it. */
export interface Slice {
  readonly root: SettledSlot;
  readonly value: unknown;
  readonly issues: readonly PendingIssue[];
  /** Its hooks read other slices, so equal data need not give an equal value. */
  readonly readsOthers?: boolean;
  /** The value's members in the order of the handle's getters, which keeps it here. */
  row?: readonly unknown[];
}

function runHooks({ spec, model }: Definition, root: SettledSlot, decoded: unknown, issues: PendingIssue[]): unknown {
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
    let value = decoded;
    if (spec.transform) {
      value = synchronously(spec.transform(thaw(value)));
      if (value === undefined) throw new Error("it must return the value");
      for (const { path = [], message } of verify(value, model, root.isCoded))
        report(path, `after transform: ${message}`);
      sealDeep(value, root);
    }
    hook = "validate";
    const { validate } = spec;
    const result =
      issues.length === 0 ? synchronously(spec.validate?.(value, (path, message) => report(path, message))) : undefined;
    // Other libraries take a predicate, or a function that returns the complaint.
    if (validate && validate.length < 2 && (result === false || typeof result === "string"))
      root.warnAt(
        { at: DEFAULT_PLACE },
        "what validate returns is ignored; call its second argument, report(path, message)",
      );
    return value;
  } catch (cause) {
    issues.push(hookIssue(hook, cause, root.path, originOf(root.place)));
    return undefined;
  }
}

/** Decodes, transforms and validates a checked section. If its data is that of the `previous` slice, so is its value. */
export function bindSlice(definition: Definition, root: SettledSlot, previous: Slice | undefined): Slice {
  const issues = root.issues.slice();
  const decoded = issues.length === 0 ? decode(root, previous?.root, issues) : addStandardIssues(root, issues);
  if (issues.length > 0) return { root, value: undefined, issues };

  const isComparable = previous?.issues.length === 0 && previous.root.holdsSecret === root.holdsSecret;
  if (isComparable && !previous.readsOthers && isSameData(previous.root.data, root.data))
    return { root, value: previous.value, issues };
  const { transform, validate } = definition.spec;
  const value = transform || validate ? runHooks(definition, root, decoded, issues) : decoded;
  return {
    root,
    value: transform && isComparable && isSameData(value, previous.value) ? previous.value : value,
    issues,
  };
}
