import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, parseAllDocuments } from "yaml";
import { type Dialect, type Entry, UnsafeEdit, type Value } from "./spans.js";

type YamlPair = Pair<ParsedNode | null, ParsedNode | null>;

const PLAIN_KEY = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_$][\w.$/-]*$/i;
const COLON = /[ \t]*:/y;

/** Why an edit at or within the node could change something else, or could not be laid out. */
function obstacleOf(node: ParsedNode): UnsafeEdit | undefined {
  const [start] = node.range;
  if (isAlias(node)) return new UnsafeEdit("an alias is involved", start);
  if (node.anchor) return new UnsafeEdit("an anchor is involved", start);
  if (isScalar(node)) return undefined;
  if (node.tag) return new UnsafeEdit("a tagged list or mapping is involved", start);
  for (const item of node.items) {
    if (!isPair(item)) continue;
    const { key, srcToken } = item as YamlPair;
    const at = key?.range[0] ?? start;
    if (isScalar(key) && key.type === "PLAIN" && key.source === "<<")
      return new UnsafeEdit("a merge key is involved", at);
    const isExplicit = srcToken?.start.some(({ type }) => type === "explicit-key-ind");
    const isSimple = isScalar(key) && key.source !== "" && !key.anchor && !key.tag && !isExplicit;
    const hasColon = srcToken?.sep?.some(({ type }) => type === "map-value-ind");
    if (!isSimple || !hasColon || !isMap(node)) return new UnsafeEdit("a key is written in an unusual form", at);
  }
  return undefined;
}

function spansOf(root: ParsedNode, text: string): Value {
  const nothingAt = (start: number): Value => ({ kind: "scalar", start, end: start, isBlock: false, meaning: "" });

  function entryOf(item: ParsedNode | YamlPair, index: number): Entry {
    if (!isPair(item)) {
      const value = build(item);
      return { key: String(index), start: value.start, keyEnd: value.start, end: value.end, value };
    }
    const [start, keyEnd] = item.key?.range ?? item.value?.range ?? [0, 0];
    COLON.lastIndex = keyEnd;
    const written = item.value && build(item.value);
    const isNothing = !written || (written.kind === "scalar" && written.meaning === "" && !written.obstacle);
    const value = isNothing ? nothingAt(COLON.test(text) ? COLON.lastIndex : keyEnd) : written;
    return { key: isScalar(item.key) ? String(item.key.source) : "", start, keyEnd, end: value.end, value };
  }

  function build(node: ParsedNode): Value {
    const [start, end] = node.range;
    const common = { start, end, isBlock: false, obstacle: obstacleOf(node) };
    if (isAlias(node)) return { ...common, kind: "scalar", meaning: `*${node.source}` };
    if (isScalar(node)) {
      const meaning = start === end && !node.tag ? "" : `${node.tag} ${node.type} ${node.source}`;
      // A block scalar's range takes in its last line break.
      const lastBreak = /\r?\n$/.exec(text.slice(Math.max(start, end - 2), end))?.[0] ?? "";
      const isBlock = node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED";
      return { ...common, kind: "scalar", end: end - lastBreak.length, isBlock, meaning };
    }
    const entries = node.items.map(entryOf);
    const kind = isMap(node) ? "mapping" : "list";
    // A block collection's range takes in the comments after it.
    return { ...common, kind, entries, isBlock: !node.flow, end: node.flow ? end : (entries.at(-1)?.end ?? end) };
  }
  return build(root);
}

export const YAML_DIALECT: Dialect = {
  spans(given) {
    // yaml takes a lone carriage return for text, and the registry takes it for a line end.
    const text = given.replace(/\r(?!\n)/g, "\n");
    const documents = parseAllDocuments(text, { keepSourceTokens: true, uniqueKeys: false, prettyErrors: false });
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error) throw new UnsafeEdit("the text is not valid YAML", error.pos[0]);
    const [root, second] = documents.flatMap(({ contents }) =>
      !contents || (isScalar(contents) && contents.value === null) ? [] : [contents],
    );
    if (!root || second) throw new UnsafeEdit("the text is not one YAML document", second?.range[0] ?? 0);
    return spansOf(root, text);
  },
  spell(key, like) {
    if (like.startsWith("'") && /^[ -~]*$/.test(key)) return `'${key.replaceAll("'", "''")}'`;
    return !like.startsWith('"') && PLAIN_KEY.test(key) ? key : JSON.stringify(key);
  },
  comment: /#[^\r\n]*/,
};
