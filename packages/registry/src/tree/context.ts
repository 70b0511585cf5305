import type { PendingIssue } from "../errors/issue.js";
import type { Resolvers } from "../interpolate/expand.js";
import type { Settings } from "../layers/builder.js";
import type { Variables } from "../sources/variables.js";

/** What a loaded tree and all overlays on it have in common. */
export interface Context extends Settings {
  readonly variables: Variables;
  readonly resolvers: Resolvers;
  readonly isStrict: boolean;
  warn(issue: PendingIssue): void;
}
