import type { Origin } from "../errors/issue.js";

/** Why a value is what it is. Values are as `dump` gives them, with secrets masked. */
export interface Explanation {
  readonly value: unknown;
  readonly origin: Origin;
  /** What the other layers said, nearest first. */
  readonly overridden: readonly { readonly value: unknown; readonly origin: Origin }[];
}
