import { hookIssue } from "../../errors/issue.js";
import { redact } from "../../errors/redact.js";
import { fromData, scalarOf } from "../../nodes/data.js";
import { invalid, type Node } from "../../nodes/node.js";
import { derive, originOf } from "../../nodes/place.js";
import { secretsIn, thaw } from "../masking.js";
import type { Slot } from "../slot.js";

/** What a model's `merge` function makes of two converted values. A secret stays one wherever it ends up. */
export function combine(rule: (below: unknown, above: unknown) => unknown, below: Slot, above: Slot): Node {
  const issues = [...below.issues, ...above.issues];
  if (issues.length > 0) return invalid(above.place, issues);
  const secrets = [...secretsIn(below), ...secretsIn(above)];
  const isSecret = (leaf: unknown) =>
    below.isSecret || above.isSecret || secrets.some((secret) => String(leaf).includes(secret));
  try {
    const value = rule(thaw(below.data), thaw(above.data));
    if (value === undefined) throw new Error("it must return the merged value");
    return fromData(value, derive(above.place, { isSecret: false }), (at, leaf) =>
      scalarOf(isSecret(leaf) ? derive(at, { isSecret: true }) : at, leaf),
    );
  } catch (cause) {
    return invalid(above.place, [redact(hookIssue("merge", cause, undefined, originOf(above.place)), secrets)]);
  }
}
