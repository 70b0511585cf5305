import { abandon, type Node, type Scalar, scalar } from "../../nodes/node.js";
import { addEntry, type SourceText } from "./entries.js";
import { verbatimScalar } from "./scalars.js";

// Node's `util.parseEnv` gives no positions, and reads a malformed line as part of the next name.
const BLANK = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /([^\S\n]*(?:export[ \t]+)?)([A-Za-z_][\w.-]*)[ \t]*=[ \t]*/y;
const QUOTED = /"([^"\\]*(?:\\[\s\S][^"\\]*)*)"|'([^']*)'|`([^`]*)`/y;
const BARE = /[^\n]*/y;
const ESCAPES: Record<string, string> = { "\\n": "\n", '\\"': '"' };

/** The variables of a .env file. */
export function parseDotenv(document: SourceText): Map<string, Scalar> {
  const { text } = document;
  const variables = new Map<string, Node>();
  let offset = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  }
  const refuse = (advice: string) => abandon({ from: document, offset }, "syntax", `invalid .env line: ${advice}`);

  function takeValue(): string {
    if (!/["'`]/.test(text[offset] ?? "")) {
      const before = text[offset - 1];
      const line = `${before}${take(BARE)?.[0]}`;
      return (line.split(/\s#/, 1)[0] ?? "").slice(1).trim();
    }
    const [, double, single, backtick] = take(QUOTED) ?? refuse("the quote is never closed");
    if (!take(BLANK)) refuse("text after the closing quote; check the quotes");
    return double?.replace(/\\[\s\S]/g, (pair) => ESCAPES[pair] ?? pair) ?? single ?? backtick ?? "";
  }

  while (offset < text.length) {
    if (take(BLANK)) continue;
    const lineStart = offset;
    const [, lead = "", name = ""] = take(NAME) ?? refuse("expected NAME=value, or a comment after #");
    const at = { from: { ...document, isTextual: true, via: name }, offset };
    const isVerbatim = text[offset] === "'";
    const value = takeValue();
    const node = isVerbatim ? verbatimScalar(at, value) : scalar(at, value, value);
    addEntry(variables, name, { from: document, offset: lineStart + lead.length }, node);
  }
  return variables as Map<string, Scalar>;
}

/** Whether the first line that says anything sets a variable. In YAML it would not. */
export function beginsAsDotenv(text: string): boolean {
  return new RegExp(NAME.source, "y").test(text.split(/[\r\n]/).find((line) => !/^\s*(?:#|$)/.test(line)) ?? "");
}
