import type { PendingIssue } from "../errors/issue.js";
import { firstKey } from "../nodes/path.js";
import type { Place } from "../nodes/place.js";
import type { Merged } from "../resolve/merge/merge.js";
import type { Model } from "../schema/model.js";

/** How a slot treats absence: an error, or allowed, or `partial`: allowed, and no default fills in at any depth. */
export type Presence = "required" | "optional" | "partial";

/** A slot in the tree whose value is converted and checked. */
export interface SettledSlot {
  readonly parent: SettledSlot | undefined;
  readonly key: string;
  readonly path: readonly string[];
  readonly presence: Presence;
  readonly declared: Model;
  /** The branch of `declared` that holds. */
  readonly model: Model;
  /** Where the value came from. */
  readonly place: Place;
  readonly children: readonly SettledSlot[];
  /** Frozen plain data, before decoding; `undefined` if there is no value. */
  readonly data: unknown;
  /** Its own and those of all below it. */
  readonly issues: readonly PendingIssue[];
  /** No layer speaks of it, and its model has a default. */
  readonly isDefault: boolean;
  /** A scalar as it is written. */
  readonly text: string | undefined;
  readonly isSecret: boolean;
  readonly holdsSecret: boolean;
  /** It, or something below it, has a value other than its data. */
  readonly isCoded: boolean;
  /** The number that a duration or a size stands for. */
  readonly quantity: number | undefined;
  /** Kept by `decode`, so that an `Instance` is built once. */
  decoded: { readonly value: unknown } | undefined;
  open(): Merged;
  settle(): SettledSlot;
  warnAt(node: { readonly at: Place }, message: string): void;
  child(key: string): SettledSlot | undefined;
  /** The issue for its having no value. */
  missing(): PendingIssue;
}

/** The slot at a path, or else the last one on the way with the keys that are left. */
export function descend<Kind extends { child(key: string): Kind | undefined }>(
  start: Kind,
  path: readonly string[],
): [Kind, rest: readonly string[]] {
  if (path.length === 0) return [start, path];
  const [key, rest] = firstKey(path, (joined) => start.child(joined) !== undefined);
  const child = start.child(key);
  return child ? descend(child, rest) : [start, path];
}
