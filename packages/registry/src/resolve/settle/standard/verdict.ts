import { synchronously } from "../../../nodes/data.js";
import type { Validate, Verdict } from "../../../schema/schema.js";
/** `undefined` if it throws. It will do so again when the whole slice is checked, which reports that. */
export function verdictOf(check: Validate, value: unknown): Verdict | undefined {
  try {
    return synchronously(check(value)) as Verdict;
  } catch {
    return undefined;
  }
}

export const passes = (verdict: Verdict | undefined): verdict is Verdict => verdict !== undefined && !verdict.issues;
