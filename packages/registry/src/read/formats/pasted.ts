import type { PendingIssue } from "../../errors/issue.js";

/** What looks like a space, or like nothing, and comes with text that is copied from a web page. */
export const INVISIBLE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;

const TRACES: readonly (readonly [RegExp, string])[] = [
  [INVISIBLE, "the line has a no-break space or another invisible character: retype it"],
  [/[\u2018\u2019\u201c\u201d]/, "the line has typographic quotes: retype them"],
  [/^\s*```/, "the line is a Markdown fence: remove it"],
  [/^(?:<{7}|={7}|>{7})/, "the line is left from a merge conflict: resolve it"],
];

/** Adds the likely cause to a syntax error, where its line shows what pasting or merging has left behind. */
export function withLikelyCause(issue: PendingIssue, text: string): PendingIssue {
  const { code, message, origin } = issue;
  const line = code === "syntax" && "line" in origin ? text.split("\n", origin.line).at(-1) : undefined;
  const cause = TRACES.find(([pattern]) => pattern.test(line ?? ""))?.[1];
  return cause ? { ...issue, message: `${message.split(":", 1)[0]}: ${cause}` } : issue;
}
