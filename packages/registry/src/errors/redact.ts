import { inspect } from "node:util";
import type { PendingIssue } from "./issue.js";

/** What stands in for a secret in every output. */
export const MASK = "[secret]";

const USER = String.raw`:\/\/[^\s:/?#[]*:`;
/** After the colon, these are a port: it ends the host, comes before another, or ends a quoted URL. */
const PORT = String.raw`(?:\d*|\$\{\w+\})[/?#]|\d+,[^\s@]*:\d|\d+["'][,\]}]`;
/** A password may hold any character that should have been escaped. */
const PASSWORD = String.raw`(?:(?!:\/\/)[^\s@])+(?:@(?:(?!:\/\/)[^\s/?#@])*)*`;
const URL_PASSWORD = new RegExp(`(${USER})(?!${PORT})(${PASSWORD})(?=@)`, "g");
const QUERY_PASSWORD = /([?&;]password=)([^\s&;"]+)/gi;

/** The text with the password of each URL in it masked. */
export function maskUrls(text: string): string {
  return text.includes("://") ? text.replace(URL_PASSWORD, `$1${MASK}`).replace(QUERY_PASSWORD, `$1${MASK}`) : text;
}

/** The same for a URL that was taken for a path, and has lost a slash on the way. */
export function maskPath(path: string): string {
  const url = path.replace(/(?<=[a-z]{2}):\/(?!\/)/, "://");
  return hasUrlPassword(url) ? maskUrls(url) : path;
}

export function hasUrlPassword(value: unknown): value is string {
  return typeof value === "string" && maskUrls(value) !== value;
}

export function urlPasswordsIn(value: unknown): string[] {
  const matches = hasUrlPassword(value) ? [...value.matchAll(URL_PASSWORD), ...value.matchAll(QUERY_PASSWORD)] : [];
  return matches.map(([, , password = ""]) => password);
}

/** Masks the words of `message` that occur in `text`: a parser's message quotes any fragment of its input. */
export function withoutFragments(message: string, text: string): string {
  return message.replace(/[\p{L}\p{N}_]{4,}/gu, (word) => (text.includes(word) ? MASK : word));
}

function withoutSpelling(message: string, spelling: string): string {
  // A very short secret is masked only where it stands alone, or every message would be shredded.
  const edge = spelling.length < 4 ? "\\w" : "\\0";
  const escaped = spelling.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return message.replace(new RegExp(`(?<!${edge})${escaped}(?!${edge})`, "g"), MASK);
}

const maskers = new WeakMap<readonly string[], (text: string) => string>();

/** A function that masks the secrets. Its time does not grow with their number, as each issue of a load needs it. */
function maskerOf(secrets: readonly string[]): (text: string) => string {
  const spellings = new Set(secrets.flatMap((secret) => [secret, secret.trim(), JSON.stringify(secret).slice(1, -1)]));
  spellings.delete("");
  const lengths = [...new Set([...spellings].map(({ length }) => length))].sort((a, b) => b - a);
  return (text) => {
    const found = new Set<string>();
    for (const length of lengths)
      for (let at = 0; at + length <= text.length; at++)
        if (spellings.has(text.slice(at, at + length))) found.add(text.slice(at, at + length));
    return [...found].reduce(withoutSpelling, maskUrls(text));
  };
}

/** Masks secrets in what the user's code said. A cause that would show one is replaced by its masked message. */
export function redact(issue: PendingIssue, secrets: readonly string[]): PendingIssue {
  if (!issue.foreign) return issue;
  const clean = maskers.get(secrets) ?? maskerOf(secrets);
  maskers.set(secrets, clean);
  if (issue.cause === undefined) return { ...issue, message: clean(issue.message) };

  const isParserError = Object(issue.cause).name === "SyntaxError";
  const message = clean(isParserError ? withoutFragments(issue.message, secrets.join("\n")) : issue.message);
  const shown = inspect(issue.cause, { depth: 10, maxStringLength: null });
  const isSafe = message === issue.message && clean(shown) === shown;
  return { ...issue, message, cause: isSafe ? issue.cause : new Error(message) };
}
