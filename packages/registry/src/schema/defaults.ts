import type { Origin } from "../errors/issue.js";
import { fromData, looksPlain, scalarOf } from "../nodes/data.js";
import { invalid, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt, type Place } from "../nodes/place.js";

/** Beside a `default` that comes from a definitions file: its `Written`. A symbol, so that it is no part of the schema. */
export const WRITTEN: unique symbol = Symbol.for("cotree.v2.written");

/** Where a default is written. Like any value of a local data file, it may hold references. */
export interface Written {
  readonly origin: Origin;
  readonly directory: string;
  readonly isVerbatim: boolean;
}

/** In the default of a Standard Schema: a part that only the library can give, as it cannot be written as an input. */
export const GAP: unique symbol = Symbol("gap");

function gapAt(at: Place): Node {
  const message =
    "loses the model's default, which follows a transform or changes, as other parts of that default are set";
  const remedy = "set this too, or give the default with .prefault()";
  return invalid(at, [{ ...issueAt(at, "invalid-value", message), remedy, leavesOut: "default" }]);
}

export const isGap = (node: Node): boolean => node.kind === "invalid" && node.issues[0]?.leavesOut === "default";

const leafOf = (at: Place, value: unknown) => (value === GAP ? gapAt(at) : scalarOf(at, value));

/** A default as the lowest layer of its key. */
export function defaultNodeOf(value: unknown, written: Written | undefined): Node {
  if (!written) return looksPlain(value) ? fromData(value, DEFAULT_PLACE, leafOf) : leafOf(DEFAULT_PLACE, value);
  const { origin: writtenAt, directory, isVerbatim } = written;
  const at: Place = { from: { ...DEFAULT_PLACE.from, writtenAt, directory, isLanguage: true } };
  return fromData(value, at, (_, leaf) => ({ ...scalarOf(at, leaf), isVerbatim }));
}
