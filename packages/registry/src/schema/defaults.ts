import type { Origin } from "../errors/issue.js";
import { fromData, scalarOf } from "../nodes/data.js";
import type { Node } from "../nodes/node.js";
import { DEFAULT_PLACE, type Place } from "../nodes/place.js";

/** Beside a `default` that comes from a definitions file: its `Written`. A symbol, so that it is no part of the schema. */
export const WRITTEN: unique symbol = Symbol.for("cotree.v2.written");

/** Where a default is written. Like any value of a local data file, it may hold references. */
export interface Written {
  readonly origin: Origin;
  readonly directory: string;
  readonly isVerbatim: boolean;
}

/** A default as the lowest layer of its key. */
export function defaultNodeOf(value: unknown, written: Written | undefined): Node {
  if (!written) return fromData(value, DEFAULT_PLACE);
  const { origin: writtenAt, directory, isVerbatim } = written;
  const at: Place = { from: { ...DEFAULT_PLACE.from, writtenAt, directory, isLanguage: true } };
  return fromData(value, at, (_, leaf) => ({ ...scalarOf(at, leaf), isVerbatim }));
}
