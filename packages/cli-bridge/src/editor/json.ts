import { doubleQuoted, inlineYaml } from "@cotree/registry/internal";
import { type Node, type ParseError, parseTree } from "jsonc-parser";
import { type Dialect, type Entry, nothingAt, UnsafeEdit, type Value } from "./spans.js";

function entryOf(node: Node, index: number): Entry {
  const [key, member = node] = node.type === "property" ? (node.children ?? []) : [];
  const value = spansOf(member);
  const keyEnd = node.offset + (key?.length ?? 0);
  return { key: key?.value ?? String(index), start: node.offset, keyEnd, end: value.end, value };
}

function spansOf({ type, offset, length, value, children = [] }: Node): Value {
  const common = { start: offset, end: offset + length, isBlock: false };
  if (type !== "object" && type !== "array")
    return { ...common, kind: "scalar", meaning: `${type} ${value}`, data: value };
  return { ...common, kind: type === "object" ? "mapping" : "list", entries: children.map(entryOf) };
}

/** JSON, with comments and trailing commas. */
export const JSON_DIALECT: Dialect = {
  name: "json",
  spans(text) {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) throw new UnsafeEdit("the text is not valid JSON", errors[0].offset);
    return root ? spansOf(root) : nothingAt(text.length);
  },
  spell: (key) => doubleQuoted(key),
  write(data) {
    if (typeof data === "number" && !Number.isFinite(data)) throw new UnsafeEdit("JSON has no such number", 0);
    return typeof data === "string" ? doubleQuoted(data) : inlineYaml(data);
  },
  comment: /\/\/[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\//,
};
