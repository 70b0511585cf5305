import type { Definition } from "../catalog/definition.js";
import { hookProblem, type Problem } from "../errors/issue.js";
import { isPromise, isSameData } from "../nodes/data.js";
import { type KeyPath, splitPath } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { decode } from "./decode.js";
import { descend, type Position } from "./position.js";
import { sealDeep, thaw } from "./seal.js";
import { verify } from "./verify.js";

/** The finished value of a registered section, or what is wrong with it. */
export interface Slice {
  readonly root: Position;
  readonly value: unknown;
  readonly problems: readonly Problem[];
  /** Its hooks read other slices, so equal data need not give an equal value. */
  readonly readsOthers?: boolean;
  /** The value's members in the order of the handle's getters, which keeps it here. */
  row?: readonly unknown[];
}

function synchronously<Result>(result: Result): Result {
  if (!isPromise(result)) return result;
  result.then(undefined, () => {});
  throw new Error("it must be synchronous");
}

function runHooks({ spec, model, field }: Definition, root: Position, decoded: unknown, problems: Problem[]): unknown {
  function report(where: KeyPath, message: string): void {
    const path = splitPath(where);
    const origin = originOf(descend(root, path)[0].place);
    problems.push({
      code: "invalid-value",
      path: [field, ...path].join("."),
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
    if (problems.length === 0) synchronously(spec.validate?.(value, (path, message) => report(path, message)));
    return value;
  } catch (cause) {
    problems.push(hookProblem(hook, cause, field, originOf(root.place)));
    return undefined;
  }
}

/** Decodes, transforms and validates a checked section. If its data is that of the `previous` slice, so is its value. */
export function bindSlice(definition: Definition, root: Position, previous: Slice | undefined): Slice {
  if (root.problems.length > 0) return { root, value: undefined, problems: root.problems };
  const problems: Problem[] = [];
  const decoded = decode(root, previous?.root, problems);
  if (problems.length > 0) return { root, value: undefined, problems };

  const isComparable = previous?.problems.length === 0 && previous.root.holdsSecret === root.holdsSecret;
  if (isComparable && !previous.readsOthers && isSameData(previous.root.data, root.data))
    return { root, value: previous.value, problems };
  const { transform, validate } = definition.spec;
  const value = transform || validate ? runHooks(definition, root, decoded, problems) : decoded;
  return {
    root,
    value: transform && isComparable && isSameData(value, previous.value) ? previous.value : value,
    problems,
  };
}
