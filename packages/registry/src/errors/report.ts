import { isAbsolute, relative, sep } from "node:path";
import type { Issue, Origin } from "./issue.js";
import { maskPasswords, maskPath } from "./redact.js";

const MOST_LISTED = 100;
const WIDEST_PATH = 32;
const WIDEST_MESSAGE = 50;
const LONGEST_QUOTE = 60;

/** Colours a part of a report. */
export type Paint = (part: "title" | "path" | "origin", text: string) => string;

const PLAIN: Paint = (_, text) => text;

/** Control characters as escapes, so that users' text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Users' text in a message: quoted, and cut if long. */
export function quote(given: string): string {
  const text = maskPasswords(given);
  return printable(JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text));
}

/** `a, b or c` */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** A file's name, relative to the working directory if it lies inside. */
export function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return maskPath(path === "" || path.split(sep)[0] === ".." || isAbsolute(path) ? file : path);
}

/** `config.yaml:2:9`, `APP_PORT`, `--port` or `default` */
export function describeOrigin(origin: Origin): string {
  if (origin.kind === "default") return "default";
  const name = origin.kind === "file" ? shortPath(origin.file) : origin.name;
  return printable("line" in origin ? `${name}:${origin.line}:${origin.column}` : name);
}

/** Breaks text at spaces into lines of at most `width`; a longer word stays whole. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of text.split(" ")) {
    if (line !== undefined && line.length + word.length >= width) {
      lines.push(line);
      line = word;
    } else line = line === undefined ? word : `${line} ${word}`;
  }
  return [...lines, line ?? ""];
}

/** Users' text as lines for a terminal or a comment, with no blank ones. */
export function paragraph(text: string, width: number): string[] {
  const lines = text.trim().split(/\r?\n/);
  return lines.flatMap((line) => wrap(printable(line), width)).filter(Boolean);
}

interface Row {
  readonly path: string;
  readonly message: string;
  readonly origin: string;
}

const widest = (texts: readonly string[], most: number) =>
  Math.max(0, ...texts.map(({ length }) => Math.min(length, most)));

/** A line for each issue, in three columns. */
function tabulate(rows: readonly Row[], paint: Paint): string[] {
  const paths = rows.map(({ path }) => path);
  const placed = rows.map(({ message, origin }) => (origin ? message : ""));
  const [pathWidth, messageWidth] = [widest(paths, WIDEST_PATH), widest(placed, WIDEST_MESSAGE)];
  return rows.map(({ path, message, origin }) => {
    const gap = pathWidth === 0 ? "" : " ".repeat(3 + Math.max(0, pathWidth - path.length));
    return `  ${paint("path", path)}${gap}${origin ? `${message.padEnd(messageWidth)}   ${paint("origin", origin)}` : message}`;
  });
}

/** For a terminal that is too narrow for that: the path and the origin, with the message beneath. */
function stack(rows: readonly Row[], width: number, paint: Paint): string[] {
  return rows.flatMap(({ path, message, origin }) => [
    ...(path || origin ? [`  ${[paint("path", path), paint("origin", origin)].filter(Boolean).join("   ")}`] : []),
    ...wrap(message, width - 6).map((line) => `      ${line}`),
  ]);
}

export function formatReport(issues: readonly Issue[], width = Infinity, paint = PLAIN): string {
  const rows = issues.slice(0, MOST_LISTED).map(({ code, path, message, origin }) => ({
    path: printable(path),
    message: printable(message),
    origin: origin.kind === "default" && code !== "invalid-value" ? "" : describeOrigin(origin),
  }));
  const fits = tabulate(rows, PLAIN).every((line) => line.length <= width);
  const lines = fits ? tabulate(rows, paint) : stack(rows, width, paint);
  if (issues.length > rows.length) lines.push(`  ... and ${issues.length - rows.length} more`);

  const subject = issues.length > 0 && issues.every((issue) => issue.code === "usage") ? "usage" : "configuration";
  const title = `Invalid ${subject}: ${issues.length} problem${issues.length === 1 ? "" : "s"}`;
  return [paint("title", title), "", ...lines].join("\n");
}
