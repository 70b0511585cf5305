import { configError } from "./config-error.js";
import type { IssueCode } from "./issue.js";
import { quote } from "./report.js";
import { hint } from "./suggest.js";

/** A mistyped option would otherwise be ignored without a word. */
export function refuseUnknownOptions(options: object, known: readonly string[], code: IssueCode, path = ""): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw configError(code, `unknown option ${quote(unknown)}${hint(unknown, known, "options")}`, undefined, path);
}
