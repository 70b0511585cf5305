import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { decode } from "../formats/encoding.js";
import type { Formats } from "../formats/parse.js";
import { fromData, isPromise } from "../nodes/data.js";
import { attempt, invalid, invalidAt, type Node } from "../nodes/node.js";
import type { CustomSource } from "./source.js";

export function sourceIssue({ name }: CustomSource, action: string, cause: unknown): PendingIssue {
  return { ...hookIssue(action, cause, "", { kind: "source", name }), code: "source" };
}

/** What a `source()` gives. With `isSync`, as in an overlay, it may not be a promise. */
export function readCustom(
  source: CustomSource,
  format: string | undefined,
  formats: Formats,
  isSync: boolean,
): Node | Promise<Node> {
  const at = { from: { origin: { kind: "source", name: source.name } } } as const;
  const failed = (cause: unknown) => invalid(at, [sourceIssue(source, "reading the source", cause)]);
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
      ? invalidAt(at, "usage", "an overlay cannot wait for a source; read it first, and pass its values")
      : pending;
  } catch (cause) {
    return failed(cause);
  }
}
