import type { MemberNode, ValueNode } from "@humanwhocodes/momoa";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { mappingOrEdit } from "../../nodes/directives.js";
import { abandon, list, mapping, type Node, scalar } from "../../nodes/node.js";
import { json5Package } from "../../vendor/packages.js";
import { addEntry, type SourceText } from "./entries.js";
import { parsedScalar } from "./scalars.js";

// momoa's own messages quote the source, which could hold a secret.
const UNEXPECTED = "invalid JSON5: unexpected text; check the commas and brackets, and put each string in quotes";
const UNCLOSED = "invalid JSON5: a closing quote, bracket or */ is missing";
const BAD_ESCAPE = "invalid JSON5: unknown escape; double the backslash";
const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|["'[\]{},]|[^\s"'[\]{},:/]+/g;
const CONSTANTS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null }));

function endOfString(from: SourceText, start: number): number {
  const { text } = from;
  for (let offset = start + 1; offset < text.length && text[offset] !== "\n"; offset++) {
    if (text[offset] === text[start]) return offset + 1;
    if (text[offset] !== "\\") continue;
    if (/^(?:[1-9]|0\d)/.test(text.slice(offset + 1, offset + 3))) abandon({ from, offset }, "syntax", BAD_ESCAPE);
    offset++;
  }
  abandon({ from, offset: start }, "syntax", UNCLOSED);
}

/**
 * A text of the same length that momoa can take. It recurses for each level and each comment, so limits are checked
 * and comments blanked here. It refuses `-.5`, and `null` or `true` as a key, so such words give way to ones that it
 * takes in either place; their meaning comes from the real text.
 */
function prepared(from: SourceText): string {
  const { text } = from;
  let [result, depth, values] = ["", 0, 0];
  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index: offset } = match;
    let standIn: string | undefined;
    if (token === '"' || token === "'") tokens.lastIndex = endOfString(from, offset);
    else if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === ",") values++;
    else if (/^\/(?:\/|\*[\s\S]*\*\/$)/.test(token)) standIn = " ".repeat(token.length);
    else if (CONSTANTS.has(token)) standIn = `"${token.slice(1, -1)}"`;
    else if (/^[-+]\.\d/.test(token)) standIn = `0${token.slice(1)}`;
    else if (/^\.(?!\d)/.test(token)) abandon({ from, offset }, "syntax", UNEXPECTED);
    if (standIn) result += text.slice(result.length, offset) + standIn;
    if (depth > MAX_DEPTH) abandon({ from, offset }, "limit", TOO_DEEP);
    if (values >= MAX_VALUES) abandon({ from }, "limit", TOO_MANY_VALUES);
  }
  return result + text.slice(result.length);
}

function syntaxOf(from: SourceText, text: string): ValueNode {
  try {
    return json5Package().parse(text, { mode: "json5" }).body;
  } catch (error) {
    const { offset, message } = error as Error & { offset?: number };
    if (offset === undefined) throw error;
    // Where the text ends too soon, momoa may point at its start.
    const isCutShort = message.startsWith("Unexpected end");
    abandon(
      { from, offset: isCutShort ? text.trimEnd().length : offset },
      "syntax",
      isCutShort ? UNCLOSED : UNEXPECTED,
    );
  }
}

/** JSON5: JSON with comments, bare keys, single quotes and more ways to write a number. */
export function parseJson5(from: SourceText): Node {
  const placeOf = ({ loc }: ValueNode | MemberNode) => ({ from, offset: loc.start.offset });
  const spellingOf = ({ loc }: ValueNode | MemberNode["name"]) => from.text.slice(loc.start.offset, loc.end.offset);

  function keyOf(member: MemberNode): string {
    const { name } = member;
    const spelling = spellingOf(name);
    if (spelling.startsWith(".")) abandon(placeOf(member), "syntax", UNEXPECTED);
    return CONSTANTS.has(spelling) ? spelling : name.type === "String" ? name.value : name.name;
  }

  function build(syntax: ValueNode): Node {
    const at = placeOf(syntax);
    if (syntax.type === "Array")
      return list(
        at,
        syntax.elements.map(({ value }) => build(value)),
      );
    if (syntax.type === "Object") {
      const entries = new Map<string, Node>();
      for (const member of syntax.members) {
        const key = keyOf(member);
        // Other tools let the last of two equal keys win.
        if (from.isForeign) entries.delete(key);
        addEntry(entries, key, placeOf(member), build(member.value));
      }
      return from.isForeign ? mapping(at, entries) : mappingOrEdit(at, entries);
    }
    const spelling = spellingOf(syntax);
    if (CONSTANTS.has(spelling)) return scalar(at, CONSTANTS.get(spelling), spelling);
    if (syntax.type === "String") return scalar(at, syntax.value, syntax.value);
    const magnitude = Number(spelling.replace(/^[-+]/, ""));
    if (Number.isNaN(magnitude) && syntax.type !== "NaN") abandon(at, "syntax", UNEXPECTED);
    return parsedScalar(at, spelling.startsWith("-") ? -magnitude : magnitude, spelling);
  }

  const text = prepared(from);
  return text.trim() === "" ? scalar({ from }, null, "") : build(syntaxOf(from, text));
}
