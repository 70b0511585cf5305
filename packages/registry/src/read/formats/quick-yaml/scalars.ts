import { type Scalar, scalar } from "../../../nodes/node.js";
import { parsedScalar, verbatimScalar } from "../scalars.js";
import { type Cursor, GIVE_UP } from "./cursor.js";

// Text without quotes begins with no indicator, document marker or invisible character, and runs to the first stop.
const PLAIN_START = /(?!---|\.\.\.)(?:[^\s\u200b!"#%&'*,:>?@[\]`{|}-]|-(?=[\w.-]))/.source;
export const PLAIN_IN_BLOCK = new RegExp(`${PLAIN_START}[^\\n]*?(?=:\\s| #|[\\n\\t])`, "y");
export const PLAIN_IN_FLOW = new RegExp(`${PLAIN_START}[^\\n]*?(?=:[\\s,[\\]{}]| #|[\\n\\t,[\\]{}])`, "y");
// The bounds keep a hostile line from filling the stack of the regular expression.
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^\n][^"\\\n]*){0,999}"/y;
const SINGLE_QUOTED = /(?:'[^'\n]*'){1,999}/y;
const BLOCK_HEADER = /[|>]-?/y;
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;

const WORDS = new Map<string, unknown>();
for (const [spellings, value] of [
  ["~ null Null NULL", null],
  ["true True TRUE", true],
  ["false False FALSE", false],
  [".inf .Inf .INF +.inf +.Inf +.INF", Infinity],
  ["-.inf -.Inf -.INF", -Infinity],
  [".nan .NaN .NAN", NaN],
] as const) {
  for (const word of spellings.split(" ")) WORDS.set(word, value);
}

/** JSON's escapes mean the same in YAML. The rare others are left to the full parser. */
function unescaped(quoted: string): string {
  if (!quoted.includes("\\")) return quoted.slice(1, -1);
  try {
    return JSON.parse(quoted);
  } catch {
    throw GIVE_UP;
  }
}

/** The text of the one-line key or value at the cursor, less any quotes; `undefined` if there is none. */
export function takeText(cursor: Cursor, plain: RegExp): string | undefined {
  const { text, offset } = cursor;
  const first = text[offset];
  if (!cursor.skip(first === '"' ? DOUBLE_QUOTED : first === "'" ? SINGLE_QUOTED : plain)) return undefined;
  if (first === '"') return unescaped(text.slice(offset, cursor.offset));
  if (first === "'") return text.slice(offset + 1, cursor.offset - 1).replaceAll("''", "'");
  // Not `trimEnd`, which takes other spaces too.
  while (text[cursor.offset - 1] === " ") cursor.offset--;
  return text.slice(offset, cursor.offset);
}

/** The one-line value at the cursor. */
export function takeScalar(cursor: Cursor, plain: RegExp): Scalar {
  const at = cursor.place();
  const first = cursor.text[cursor.offset];
  const text = takeText(cursor, plain);
  if (text === undefined) throw GIVE_UP;
  if (first === "'") return verbatimScalar(at, text);
  if (first === '"') return scalar(at, text, text);
  if (NUMBER.test(text)) return parsedScalar(at, Number(text), text);
  const word = WORDS.get(text);
  return scalar(at, word === undefined ? text : word, text);
}

/** The lines that are indented as far as the first, less that indentation and any blank lines at the end. */
function takeIndentedLines(cursor: Cursor, parentColumn: number): string[] {
  const { text } = cursor;
  const lines: string[] = [];
  let indent: number | undefined;
  for (let start = cursor.offset; start < text.length; start = cursor.offset) {
    cursor.skipSpaces();
    const [spaces, end] = [cursor.offset - start, text.indexOf("\n", cursor.offset)];
    const isBlank = cursor.offset === end;
    indent ??= spaces;
    // What a blank first line, a tab or a line of nothing but spaces means depends on the lines around it.
    if (indent <= parentColumn || text[cursor.offset] === "\t") throw GIVE_UP;
    if (isBlank && (lines.length === 0 || spaces > indent)) throw GIVE_UP;
    if (!isBlank && spaces < indent) {
      cursor.offset = start;
      break;
    }
    lines.push(text.slice(start + indent, end));
    cursor.offset = end + 1;
  }
  while (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The `|` or `>` scalar at the cursor, in a collection at `parentColumn`. The cursor ends at the start of a line. */
export function takeBlockScalar(cursor: Cursor, parentColumn: number): Scalar {
  const at = cursor.place();
  const isFolded = cursor.text[cursor.offset] === ">";
  cursor.skip(BLOCK_HEADER);
  const ending = cursor.text[cursor.offset - 1] === "-" ? "" : "\n";
  cursor.leaveLine();
  const body = takeIndentedLines(cursor, parentColumn).join("\n");
  if (body === "" || (isFolded && body.includes("\n "))) throw GIVE_UP;
  return verbatimScalar(at, (isFolded ? body.replace(/\n+/g, (breaks) => breaks.slice(1) || " ") : body) + ending);
}
