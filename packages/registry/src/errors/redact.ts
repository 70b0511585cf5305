import { inspect } from "node:util";
import type { Problem } from "./issue.js";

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
export function redact(problem: Problem, secrets: readonly string[]): Problem {
  if (!problem.foreign || secrets.length === 0) return problem;
  const longestFirst = secrets.toSorted((a, b) => b.length - a.length);
  const clean = (text: string) => longestFirst.reduce(withoutSecret, text);
  if (problem.cause === undefined) return { ...problem, message: clean(problem.message) };

  const isParserError = problem.cause instanceof SyntaxError;
  const message = clean(isParserError ? withoutFragments(problem.message, secrets.join("\n")) : problem.message);
  const shown = inspect(problem.cause, { depth: 10, maxStringLength: null });
  const isSafe = message === problem.message && clean(shown) === shown;
  return { ...problem, message, cause: isSafe ? problem.cause : new Error(message) };
}
