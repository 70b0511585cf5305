import { hookIssue, type PendingIssue } from "../../errors/issue.js";
import { MASK } from "../../errors/redact.js";
import { withoutValues } from "../../errors/without-values.js";
import { fromData, isAsyncFunction, isContainer, isPromise, scalarOf } from "../../nodes/data.js";
import { attempt, edit, invalid, invalidAt, list, mapping, type Node } from "../../nodes/node.js";
import { derive, type Place } from "../../nodes/place.js";
import { decode } from "../formats/encoding.js";
import type { Formats } from "../formats/parse.js";
import { type CustomSource, type Dumpable, INPUTS } from "./source.js";

export function sourceIssue(
  { name, secret }: Pick<CustomSource, "name" | "secret">,
  action: string,
  thrown: unknown,
): PendingIssue {
  const cause = secret ? withoutValues(thrown) : thrown;
  return { ...hookIssue(action, cause, undefined, { kind: "source", name }), code: "source" };
}

/** What a `source()` gives. With `isSync`, as in an overlay, it may not be a promise. */
export function readCustom(
  source: CustomSource,
  format: string | undefined,
  formats: Formats,
  isSync: boolean,
): Node | Promise<Node> {
  const at = { from: { origin: { kind: "source", name: source.name }, isSecret: source.secret === true } } as const;
  const cannotWait = () =>
    invalidAt(
      at,
      "usage",
      `an overlay or configureSync cannot wait for the source ${source.name}; use configure(), or read it first and pass its values`,
    );
  if (isSync && isAsyncFunction(source.read)) return cannotWait();
  const failed = (cause: unknown) => invalid(at, [sourceIssue(source, "reading the source", cause)]);
  const documentOf = (result: unknown) =>
    attempt(at, () =>
      format === undefined
        ? fromData(result, at)
        : formats.parse(decode(result as Uint8Array, at.from), format, at.from),
    );
  try {
    const result = source.read();
    if (!isPromise(result)) return documentOf(result);
    const pending = Promise.resolve(result).then(documentOf).catch(failed);
    return isSync ? cannotWait() : pending;
  } catch (cause) {
    return failed(cause);
  }
}

const holdsMask = (shown: unknown): boolean =>
  shown === MASK || (isContainer(shown) && Object.values(shown).some(holdsMask));

/** The values of another configuration. Its secrets stay secret, and no default is appended to its lists again. */
export function readConfiguration(configuration: Dumpable, name: string): Node {
  const at: Place = { from: { origin: { kind: "source", name } } };
  const secretAt = derive(at, { isSecret: true });
  function nodeOf(value: unknown, shown: unknown): Node {
    if (!isContainer(value)) return scalarOf(holdsMask(shown) ? secretAt : at, value);
    const members = Object.entries(value).map(
      ([key, member]) => [key, nodeOf(member, shown === MASK ? MASK : Object(shown)[key])] as const,
    );
    return Array.isArray(value)
      ? edit(
          at,
          "replace",
          list(
            at,
            members.map(([, item]) => item),
          ),
        )
      : mapping(at, new Map(members));
  }
  return nodeOf(configuration[INPUTS]?.() ?? configuration.dump({ reveal: true }), configuration.dump());
}
