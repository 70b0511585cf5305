import type { Address, Namespace } from "../catalog/definition.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Node } from "../nodes/node.js";

/** What is wrong with a layer as a whole, apart from any one section. */
export interface Review {
  readonly issues: PendingIssue[];
  /** What draws a warning, or under `strict` an error. */
  readonly unknownNames: PendingIssue[];
}

/** One step of precedence. It answers by address, so that a library defined later finds its values too. */
export interface Layer {
  /** What it says of a section, lowest first. */
  nodesAt(address: Address): readonly Node[];
  /** The keys of a namespace that it may speak of. */
  keysIn(namespace: Namespace): ReadonlyMap<string, unknown>;
  review?(review: Review): void;
}
