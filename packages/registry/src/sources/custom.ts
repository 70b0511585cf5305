import { hookProblem, type Problem } from "../errors/issue.js";
import { decode } from "../formats/encoding.js";
import type { Formats } from "../formats/parse.js";
import { fromData, isPromise } from "../nodes/data.js";
import { attempt, fault, faultAt, type Node } from "../nodes/node.js";
import type { CustomSource } from "./source.js";

export function sourceProblem({ name }: CustomSource, action: string, cause: unknown): Problem {
  return { ...hookProblem(action, cause, "", { kind: "source", name }), code: "source" };
}

/** What a `source()` gives. With `isSync`, as in an overlay, it may not be a promise. */
export function readCustom(
  source: CustomSource,
  format: string | undefined,
  formats: Formats,
  isSync: boolean,
): Node | Promise<Node> {
  const at = { from: { origin: { kind: "source", name: source.name } } } as const;
  const failed = (cause: unknown) => fault(at, [sourceProblem(source, "reading the source", cause)]);
  const nodeOf = (result: unknown) =>
    attempt(at, () =>
      format === undefined
        ? fromData(result, at)
        : formats.parse(decode(result as Uint8Array, at.from), format, at.from),
    );
  try {
    const result = source.read();
    if (!isPromise(result)) return nodeOf(result);
    const pending = Promise.resolve(result).then(nodeOf).catch(failed);
    return isSync
      ? faultAt(at, "usage", "an overlay cannot wait for a source; read it first, and pass its values")
      : pending;
  } catch (cause) {
    return failed(cause);
  }
}
