import { type Node, type ParseError, parseTree } from "jsonc-parser";
import { type Dialect, type Entry, UnsafeEdit, type Value } from "./spans.js";

function entryOf(node: Node, index: number): Entry {
  const [key, member = node] = node.type === "property" ? (node.children ?? []) : [];
  const value = spansOf(member);
  const keyEnd = node.offset + (key?.length ?? 0);
  return { key: key?.value ?? String(index), start: node.offset, keyEnd, end: value.end, value };
}

function spansOf({ type, offset, length, value, children = [] }: Node): Value {
  const common = { start: offset, end: offset + length, isBlock: false };
  if (type !== "object" && type !== "array") return { ...common, kind: "scalar", meaning: `${type} ${value}` };
  return { ...common, kind: type === "object" ? "mapping" : "list", entries: children.map(entryOf) };
}

/** JSON, with comments and trailing commas. */
export const JSON_DIALECT: Dialect = {
  spans(text) {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (errors[0] || !root) throw new UnsafeEdit("the text is not valid JSON", errors[0]?.offset ?? 0);
    return spansOf(root);
  },
  spell: (key) => JSON.stringify(key),
  comment: /\/\/[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\//,
};
