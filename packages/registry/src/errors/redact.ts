import { inspect } from "node:util";
import type { PendingIssue } from "./issue.js";

/** What stands in for a secret in every output. */
export const MASK = "[secret]";

/** Masks the words of `message` that occur in `text`: a parser's message quotes any fragment of its input. */
export function withoutFragments(message: string, text: string): string {
  return message.replace(/[\p{L}\p{N}_]{4,}/gu, (word) => (text.includes(word) ? MASK : word));
}

function withoutSecret(message: string, secret: string): string {
  const spellings = new Set([secret, secret.trim(), JSON.stringify(secret).slice(1, -1)]);
  spellings.delete("");
  // A very short secret is masked only where it stands alone, or every message would be shredded.
  const edge = secret.length < 4 ? "\\w" : "\\0";
  for (const spelling of spellings) {
    if (!message.includes(spelling)) continue;
    const escaped = spelling.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    message = message.replace(new RegExp(`(?<!${edge})${escaped}(?!${edge})`, "g"), MASK);
  }
  return message;
}

/** Masks secrets in what the user's code said. A cause that would show one is replaced by its masked message. */
export function redact(issue: PendingIssue, secrets: readonly string[]): PendingIssue {
  if (!issue.foreign || secrets.length === 0) return issue;
  const longestFirst = secrets.toSorted((a, b) => b.length - a.length);
  const clean = (text: string) => longestFirst.reduce(withoutSecret, text);
  if (issue.cause === undefined) return { ...issue, message: clean(issue.message) };

  const isParserError = issue.cause instanceof SyntaxError;
  const message = clean(isParserError ? withoutFragments(issue.message, secrets.join("\n")) : issue.message);
  const shown = inspect(issue.cause, { depth: 10, maxStringLength: null });
  const isSafe = message === issue.message && clean(shown) === shown;
  return { ...issue, message, cause: isSafe ? issue.cause : new Error(message) };
}
