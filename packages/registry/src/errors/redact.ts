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
/** Go's MySQL driver: `user:x@tcp(host)/db` */
const DSN_PASSWORD = /(?<![^\s"'=])([^\s:/@"'=]{0,64}:)(?!\/\/)(\S{1,256})(?=@(?:(?:tcp[46]?|unix)?\(|\/(?:\w|$)))/g;
const NAME = String.raw`\w{0,16}(?:password|passwd|pwd)`;
const QUOTED = String.raw`'(?:\\.|''|[^'\\])*'|"(?:""|[^"])*"|\{(?:\}\}|[^}])*\}`;
/** What a query or a template has in place of one: `password = ?`, `$1` or `{0}` */
const PLACEHOLDER = String.raw`(?:\?|\$\d|\{\d\})(?![^\s;")])`;
/** In `password=a;b`, the semicolon is part of the password, as no other setting follows it. `;User Id=x;` is one. */
const TAIL = String.raw`(?:;[^\s;&="]+(?=[;&"]|\s*$|\s[a-z_]+=[^;]*$))*`;

/** `?pwd=x&ssl=1` */
const QUERY_PASSWORD = new RegExp(String.raw`([?&]${NAME}=)([^\s&;"]+${TAIL})`, "gi");
/** `Server=db;Password=x y;` */
const LISTED_PASSWORD = new RegExp(String.raw`(; {0,8}${NAME} ?= ?)(?! ?${PLACEHOLDER})(${QUOTED}|[^;"\n]+)`, "gi");
/** `cache:6379,password=x,ssl=true` */
const COMMA_PASSWORD = new RegExp(String.raw`(,${NAME}=)([^\s,"]+)`, "gi");
/** `host=db password=x`, but not a shell's `PWD=/home` */
const SPACED_PASSWORD = new RegExp(
  String.raw`(?<![^\s"'])(?!pwd=\/)(${NAME} ?= ?)(?! ?${PLACEHOLDER})(${QUOTED}|(?:[^;="\n]+(?=;)|[^\s;"]+)${TAIL})`,
  "gi",
);
/** In each, the first group is what leads up to the password, and the second the password. */
const PASSWORDS = [URL_PASSWORD, DSN_PASSWORD, QUERY_PASSWORD, LISTED_PASSWORD, COMMA_PASSWORD, SPACED_PASSWORD];

/** The text with the password of each URL and connection string in it masked. */
export function maskPasswords(text: string): string {
  if (!text.includes("@") && !text.includes("=")) return text;
  return PASSWORDS.reduce((result, pattern) => result.replace(pattern, `$1${MASK}`), text);
}

/** The same for a URL that was taken for a path, and has lost a slash on the way. */
export function maskPath(path: string): string {
  const url = path.replace(/(?<=[a-z]{2}):\/(?!\/)/, "://");
  return hasPassword(url) ? maskPasswords(url) : path;
}

export function hasPassword(value: unknown): value is string {
  return typeof value === "string" && maskPasswords(value) !== value;
}

export function passwordsInText(value: unknown): string[] {
  const matches = hasPassword(value) ? PASSWORDS.flatMap((pattern) => [...value.matchAll(pattern)]) : [];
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
    return [...found].reduce(withoutSpelling, maskPasswords(text));
  };
}

/** Masks secrets in a refused value, and in what the user's code said. A cause that would show one is replaced by its masked message. */
export function redact(issue: PendingIssue, secrets: readonly string[]): PendingIssue {
  if (!issue.foreign && issue.got === undefined) return issue;
  const clean = maskers.get(secrets) ?? maskerOf(secrets);
  maskers.set(secrets, clean);
  if (!issue.foreign) return { ...issue, got: clean(issue.got as string) };
  if (issue.cause === undefined) return { ...issue, message: clean(issue.message) };

  const isParserError = Object(issue.cause).name === "SyntaxError";
  const message = clean(isParserError ? withoutFragments(issue.message, secrets.join("\n")) : issue.message);
  const shown = inspect(issue.cause, { depth: 10, maxStringLength: null });
  const isSafe = message === issue.message && clean(shown) === shown;
  return { ...issue, message, cause: isSafe ? issue.cause : new Error(message) };
}
