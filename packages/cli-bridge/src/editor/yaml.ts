import { doubleQuoted, inlineYaml } from "@cotree/registry/internal";
import {
  type CST,
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  parseAllDocuments,
  visit,
} from "yaml";
import { type Dialect, type Entry, membersOf, nothingAt, UnsafeEdit, type Value } from "./spans.js";

type YamlPair = Pair<ParsedNode | null, ParsedNode | null>;

const PLAIN_KEY = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_$][\w.$/-]*$/i;
const COLON = /[ \t]*:/y;

/** Why an edit at or within the node could change something else, or could not be laid out. */
function obstacleOf(node: ParsedNode, isRepeated: boolean): UnsafeEdit | undefined {
  const [start] = node.range;
  if (isAlias(node)) return new UnsafeEdit("an alias is involved", start);
  if (isRepeated) return new UnsafeEdit("an anchor is involved", start);
  if (isScalar(node)) return undefined;
  if (node.tag) return new UnsafeEdit("a tagged list or mapping is involved", start);
  for (const item of node.items) {
    if (!isPair(item)) continue;
    const { key, srcToken } = item as YamlPair;
    const at = key?.range[0] ?? start;
    const isExplicit = srcToken?.start.some(({ type }) => type === "explicit-key-ind");
    const isSimple = isScalar(key) && key.source !== "" && !key.anchor && !key.tag && !isExplicit;
    const hasColon = srcToken?.sep?.some(({ type }) => type === "map-value-ind");
    if (!isSimple || !hasColon || !isMap(node)) return new UnsafeEdit("a key is written in an unusual form", at);
  }
  return undefined;
}

/** The node that each alias repeats. */
function originalsIn(document: Document.Parsed): Map<unknown, unknown> {
  const [anchors, originals] = [new Map<string, unknown>(), new Map<unknown, unknown>()];
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) originals.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return originals;
}

const isMergeKey = (item: unknown) =>
  isPair(item) && isScalar(item.key) && item.key.type === "PLAIN" && item.key.source === "<<";

/** What `<<` adds to a mapping's own entries. Of several mappings, the first wins. */
function inheritedBy(own: readonly Entry[], merges: readonly Entry[]): Entry[] {
  const taken = new Set(own.map(({ key }) => key));
  const bases = merges.flatMap(({ value }) => {
    const isList = ((value.kind === "scalar" && value.original) || value).kind === "list";
    return isList ? membersOf(value).map((item) => item.value) : value;
  });
  return bases.flatMap(membersOf).filter(({ key }) => !taken.has(key) && taken.add(key));
}

/** What each item of a list begins with, before its value: a dash, or between brackets an anchor or a tag. */
function signsOf({ srcToken }: ParsedNode): (CST.SourceToken | undefined)[] {
  const items = srcToken?.type === "block-seq" || srcToken?.type === "flow-collection" ? srcToken.items : [];
  return items.map(({ start }) => start.find(({ type }) => ["seq-item-ind", "anchor", "tag"].includes(type)));
}

function spansOf(document: Document.Parsed, text: string): Value {
  const originals = originalsIn(document);
  const repeated = new Map<unknown, Value | undefined>([...originals.values()].map((node) => [node, undefined]));

  /** Where nothing is written, that is just after the colon or the dash. */
  function valueAfter(node: ParsedNode | null, after: number): Value {
    const written = node && build(node);
    return !written || (written.kind === "scalar" && written.meaning === "") ? nothingAt(after) : written;
  }

  function entryOf(item: ParsedNode | YamlPair, index: number, sign: CST.SourceToken | undefined): Entry {
    if (!isPair(item)) {
      const start = sign?.offset ?? item.range[0];
      const keyEnd = sign?.type === "seq-item-ind" ? start + 1 : start;
      const value = valueAfter(item, keyEnd);
      return { key: String(index), start, keyEnd, end: value.end, value };
    }
    const [start, keyEnd] = item.key?.range ?? item.value?.range ?? [0, 0];
    COLON.lastIndex = keyEnd;
    const value = valueAfter(item.value, COLON.test(text) ? COLON.lastIndex : keyEnd);
    return { key: isScalar(item.key) ? String(item.key.source) : "", start, keyEnd, end: value.end, value };
  }

  function spanOf(node: ParsedNode): Value {
    const [start, end] = node.range;
    const isRepeated = repeated.has(node);
    const common = { start, end, isBlock: false, isRepeated, obstacle: obstacleOf(node, isRepeated) };
    if (isAlias(node)) {
      const original = repeated.get(originals.get(node));
      return { ...common, kind: "scalar", meaning: `*${node.source}`, data: undefined, original };
    }
    if (isScalar(node)) {
      const meaning = start === end && !node.tag && !node.anchor ? "" : `${node.tag} ${node.type} ${node.source}`;
      // A block scalar's range takes in its last line break.
      const lastBreak = /\r?\n$/.exec(text.slice(Math.max(start, end - 2), end))?.[0] ?? "";
      const isBlock = node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED";
      return { ...common, kind: "scalar", end: end - lastBreak.length, isBlock, meaning, data: node.value };
    }
    const signs = signsOf(node);
    const entries = node.items.map((item, index) => entryOf(item, index, signs[index]));
    const merges = entries.filter((_, index) => isMergeKey(node.items[index]));
    return {
      ...common,
      kind: isMap(node) ? "mapping" : "list",
      entries,
      ...(merges.length > 0 && { inherited: inheritedBy(entries, merges) }),
      isBlock: !node.flow,
      // A block collection's range takes in the comments after it.
      end: node.flow ? end : (entries.at(-1)?.end ?? end),
    };
  }

  function build(node: ParsedNode): Value {
    const value = spanOf(node);
    if (value.isRepeated) repeated.set(node, value);
    return value;
  }
  return build(document.contents as ParsedNode);
}

/** In the quotes of another string, where those can hold it. */
function quotedLike(text: string, like: string): string | undefined {
  const fitsSingle = like.startsWith("'") && /^[^\p{C}\u2028\u2029]*$/u.test(text);
  return fitsSingle ? `'${text.replaceAll("'", "''")}'` : like.startsWith('"') ? doubleQuoted(text) : undefined;
}

export const YAML_DIALECT: Dialect = {
  name: "yaml",
  spans(given) {
    // yaml takes a lone carriage return for text, and the registry takes it for a line end.
    const text = given.replace(/\r(?!\n)/g, "\n");
    const documents = parseAllDocuments(text, { keepSourceTokens: true, uniqueKeys: false, prettyErrors: false });
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error) throw new UnsafeEdit("the text is not valid YAML", error.pos[0]);
    const [first, second] = documents.filter(
      ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
    );
    if (second) throw new UnsafeEdit("the text is not one YAML document", second.range[0]);
    if (first) return spansOf(first, text);
    const blank = documents.findLast(({ contents }) => contents && contents.range[1] > contents.range[0]);
    return blank ? spansOf(blank, text) : nothingAt(text.length);
  },
  spell: (key, like) => quotedLike(key, like) ?? (PLAIN_KEY.test(key) ? key : doubleQuoted(key)),
  // Single quotes say that another tool's `${NAME}` is meant as text.
  write: (data, like) =>
    (typeof data === "string" && quotedLike(data, data.includes("${") && !like.startsWith('"') ? "'" : like)) ||
    inlineYaml(data),
  comment: /#[^\r\n]*/,
};
