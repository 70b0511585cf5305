import type { Pair, ParsedNode, Scalar as YamlScalar } from "yaml";
import { MAX_VALUES, TOO_MANY_VALUES } from "../../errors/limits.js";
import { mappingOrEdit } from "../../nodes/directives.js";
import { abandon, list, mapping, type Node, scalar } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { yamlPackage } from "../../vendor/packages.js";
import { addEntry, type SourceText } from "./entries.js";
import { INVISIBLE } from "./pasted.js";
import { parsedScalar, verbatimScalar } from "./scalars.js";
import { type CommentListener, parseYamlSyntax } from "./yaml-syntax.js";

type YamlPair = Pair<ParsedNode | null, ParsedNode | null>;

const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|binary|timestamp|set|omap|pairs|merge)$/;
const CLASS_TAG = /^tag:yaml\.org,2002:(binary|timestamp|set|omap|pairs)$/;

function scalarFrom(at: Place, { value, source, type }: YamlScalar.Parsed): Node {
  if (typeof value === "string" && type !== "PLAIN" && type !== "QUOTE_DOUBLE") return verbatimScalar(at, value);
  // Timestamps and binary data stay as written, so that a tree is always plain data.
  return parsedScalar(at, typeof value === "object" && value !== null ? source : value, source);
}

/** Any YAML, by way of the yaml package. */
export function readFully(from: SourceText, onComment?: CommentListener): Node {
  const { isAlias, isMap, isPair, isScalar } = yamlPackage();
  const anchors = new Map<string, Node>();
  let mergedValues = 0;

  function build(syntax: ParsedNode | YamlPair | null, near: Place): Node {
    if (syntax === null) return scalar(near, null, "");
    if (isPair(syntax)) return buildMapping(near, [syntax]);
    const at = { from, offset: syntax.range[0] };
    if (isAlias(syntax)) {
      const target = anchors.get(syntax.source);
      if (target) return { ...target };
      abandon(
        at,
        "syntax",
        "invalid YAML: an alias with no finished anchor before it; quote a value that begins with *",
      );
    }
    // The other tool would have made a Buffer, a Date, a Set or a Map of it.
    const classTag = from.isForeign && CLASS_TAG.exec(syntax.tag ?? "")?.[1];
    if (classTag) abandon(at, "syntax", `the YAML tag !!${classTag} is not supported; write the value as plain data`);
    if (syntax.anchor) anchors.delete(syntax.anchor);
    let node: Node;
    if (isScalar(syntax)) node = scalarFrom(at, syntax);
    else if (isMap(syntax)) node = buildMapping(at, syntax.items);
    else
      node = list(
        at,
        syntax.items.map((item) => build(item, at)),
      );
    if (syntax.tag !== undefined && !STANDARD_TAG.test(syntax.tag)) node = { ...node, hasUnknownTag: true };
    if (syntax.anchor) anchors.set(syntax.anchor, node);
    return node;
  }

  function buildMapping(at: Place, pairs: readonly YamlPair[]): Node {
    const entries = new Map<string, Node>();
    const merged: Node[] = [];
    for (const pair of pairs) {
      const key = build(pair.key, at);
      if (key.kind !== "scalar" || key.text === undefined) {
        abandon(key.at, "syntax", "invalid YAML: a key must be plain text; quote a value that begins with {{");
      }
      const isPlain = isScalar(pair.key) && pair.key.type === "PLAIN";
      if (isPlain && INVISIBLE.test(key.text.charAt(0))) {
        abandon(key.at, "syntax", "invalid YAML: a key begins with an invisible character; use plain spaces");
      }
      const value = build(pair.value, key.at);
      if (isPlain && key.text === "<<") merged.push(value);
      else addEntry(entries, from.isForeign ? String(key.value ?? "") : key.text, key.at, value);
    }
    for (const base of merged.flatMap((node) => (node.kind === "list" ? node.items : node))) {
      if (base.kind !== "mapping") abandon(base.at, "syntax", "invalid YAML: << takes a mapping or a list of mappings");
      mergedValues += base.entries.size;
      if (mergedValues > MAX_VALUES) abandon(at, "limit", TOO_MANY_VALUES);
      for (const [key, value] of base.entries) if (!entries.has(key)) entries.set(key, value);
    }
    return from.isForeign ? mapping(at, entries) : mappingOrEdit(at, entries);
  }

  return build(parseYamlSyntax(from, onComment), { from });
}
