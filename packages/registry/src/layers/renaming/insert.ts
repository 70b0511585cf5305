// Puts values that have moved into the document at their new place.
import { push } from "../../nodes/lists.js";
import { assignment, edit, isEmpty, layers, mapping, type Node } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import { layerOf, type Place } from "../../nodes/place.js";

/** A value on its way to another key. */
export interface Piece {
  readonly to: KeyList;
  readonly node: Node;
  /**
   * How it is written there. It matters under `merge: "replace"`, where `pool: { max: 1 }` replaces the pool
   * and `pool.max: 1` does not.
   * - `nested`: in mappings
   * - `path`: as a path, which lies over the mappings of its layer
   * - `beneath`: as a path beneath them, for what a reset or a reference implies
   */
  readonly form: "nested" | "path" | "beneath";
}

/** Both at one key. What the file itself says lies over what it extends or embeds. */
function stacked(present: Node | undefined, added: Node, container: Place | undefined): Node {
  if (!present) return added;
  const isOwn = ({ at }: Node) => container !== undefined && layerOf(at) === layerOf(container);
  return layers(present.at, isOwn(present) && !isOwn(added) ? [added, present] : [present, added]);
}

/** `present` stands `depth` keys from the root, in a mapping at the place `container`. */
function withPieces(present: Node | undefined, pieces: readonly Piece[], depth: number, container?: Place): Node {
  let node = present;
  for (const piece of pieces) if (piece.to.length === depth) node = stacked(node, piece.node, container);
  const deeper = pieces.filter(({ to }) => to.length > depth);
  const first = deeper[0]?.node;
  if (!first) return node as Node;

  if (node?.kind === "edit" && node.operation === "replace")
    return { ...edit(node.at, "replace", withPieces(node.operand, deeper, depth)), keyAt: node.keyAt };
  if (node?.kind === "layers") {
    const top = node.nodes.findLastIndex(({ kind }) => kind !== "assignment");
    if (top >= 0) return layers(node.at, node.nodes.with(top, withPieces(node.nodes[top], deeper, depth)));
  }
  if (node && node.kind !== "mapping" && !isEmpty(node))
    return layers(node.at, [node, withPieces(undefined, deeper, depth)]);

  const byKey = new Map<string, Piece[]>();
  for (const piece of deeper) push(byKey, piece.to[depth] as string, piece);
  const at = node?.at ?? first.keyAt ?? first.at;
  const entries = new Map(node?.kind === "mapping" ? node.entries : []);
  for (const [key, own] of byKey) entries.set(key, withPieces(entries.get(key), own, depth + 1, at));
  return { ...mapping(at, entries), keyAt: node?.keyAt ?? first.keyAt };
}

/** The node that stands `depth` keys from the root, with the pieces in it. There is at least one. */
export function insert(node: Node | undefined, pieces: readonly Piece[], depth: number): Node {
  const inForm = (form: Piece["form"]) => pieces.filter((piece) => piece.form === form);
  const asPaths = (form: Piece["form"]) => inForm(form).map((piece) => assignment(piece.to.slice(depth), piece.node));
  const nested = inForm("nested");
  const whole = nested.length > 0 ? withPieces(node, nested, depth) : node;
  const all = [...asPaths("beneath"), ...(whole ? [whole] : []), ...asPaths("path")];
  const { at, keyAt } = whole ?? (all[0] as Node);
  return all.length === 1 ? (all[0] as Node) : { ...layers(at, all), keyAt };
}
