// Moves keys within a document, so that it reads as if it had been written with the other names.
import { spelling } from "../../errors/suggest.js";
import { impliedUnset, isReset, replacing } from "../../nodes/directives.js";
import {
  type Assignment,
  assignment,
  type Edit,
  edit,
  isEmpty,
  isSameList,
  layers,
  type Mapping,
  mapping,
  type Node,
  type Scalar,
} from "../../nodes/node.js";
import { isSamePath, type KeyList, startsWith } from "../../nodes/path.js";
import { deferredPart } from "../opening.js";
import { alsoNests } from "../stacks.js";
import { insert, type Piece } from "./insert.js";

/** Where keys go. Each `path` is as the document has it, and each `home` is where the mapping at that path goes. */
export interface Moves {
  /** The keys of a mapping at or beneath which something may move. */
  namesIn(path: KeyList): ReadonlyMap<string, unknown>;
  /** `stay` is where the key goes if it only follows its mapping. With no target, it is dropped. */
  targetsOf(path: KeyList, stay: KeyList): readonly KeyList[];
  /** Whether a name is a key in its own right, and so neither a path nor another spelling of one that moves. */
  declares(path: KeyList, name: string): boolean;
  /** What a file's name or a variable's text stands for. */
  open(node: Scalar, path: KeyList): Node;
  /** Whether resetting a mapping resets the keys that leave it too. */
  carriesReset(path: KeyList): boolean;
  /** The keys to unset in place of a whole mapping, if keys that come into it from outside must be spared. */
  resetInstead?(path: KeyList, home: KeyList): KeyList[] | undefined;
  /** Sees each key that `namesIn` lists, and may give another node for it. */
  meet?(path: KeyList, node: Node): Node;
}

const isInside = (path: KeyList, outer: KeyList) => path.length > outer.length && startsWith(path, outer);

class Mover {
  #replacesAround = 0;

  constructor(readonly moves: Moves) {}

  /** The node with its keys moved; the very same if none has. Those that leave it are added to `leaving`. */
  visit(node: Node, path: KeyList, home: KeyList, leaving: Piece[]): Node | undefined {
    if (this.moves.namesIn(path).size === 0) return node;
    const pieces: Piece[] = [];
    const left = this.#divide(node, path, home, pieces);
    const staying: Piece[] = [];
    for (const piece of pieces) (isInside(piece.to, home) ? staying : leaving).push(piece);
    if (staying.length > 0) return insert(left, staying, home.length);
    // A mapping that held only keys that have left was never there.
    const isEmptied = left !== node && left?.kind === "mapping" && left.entries.size === 0;
    return isEmptied && node.kind === "mapping" ? undefined : left;
  }

  #divide(node: Node, path: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    if (node.kind === "mapping") return this.#mapping(node, path, home, pieces);
    if (node.kind === "assignment") return this.#assignment(node, path, home, pieces);
    if (node.kind === "scalar") return this.#scalar(node, path, home, pieces);
    if (isReset(node)) return this.#reset(node, path, home, pieces);
    if (node.kind !== "layers") return node;
    const left = node.nodes.flatMap((layer) => this.visit(layer, path, home, pieces) ?? []);
    if (isSameList(left, node.nodes)) return node;
    return left.length > 0 ? { ...layers(node.at, left), keyAt: node.keyAt } : undefined;
  }

  /** What stays under the key `name`. */
  #key(name: string, child: Node, outer: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    const [path, stay] = [
      [...outer, name],
      [...home, name],
    ];
    const targets = this.moves.targetsOf(path, stay);
    const left = this.visit(child, path, targets[0] ?? stay, pieces);
    if (!left) return undefined;
    const node = this.moves.meet?.(path, left) ?? left;
    for (const to of targets) if (!isSamePath(to, stay)) pieces.push({ to, node, form: "nested" });
    return targets.some((to) => isSamePath(to, stay)) ? node : undefined;
  }

  /** The same for a key that begins a path. Wherever its parts go, they are still written as paths. */
  #keyOfPath(name: string, child: Node, outer: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    const own: Piece[] = [];
    const left = this.#key(name, child, outer, home, own);
    for (const piece of own) pieces.push(piece.form === "nested" ? { ...piece, form: "path" } : piece);
    return left;
  }

  #mapping(node: Mapping, path: KeyList, home: KeyList, pieces: Piece[]): Node {
    const names = this.moves.namesIn(path);
    const entries = new Map<string, Node>();
    let isChanged = false;
    for (const [key, child] of node.entries) {
      const [first = "", ...rest] = key.split(".");
      let left: Node | undefined = child;
      if (names.has(key)) left = this.#key(key, child, path, home, pieces);
      else if (names.has(first) && !this.moves.declares(path, key) && !alsoNests(node, [first, ...rest])) {
        const inner = assignment(rest, child);
        const moved = this.#keyOfPath(first, inner, path, home, pieces);
        if (moved !== inner) left = undefined;
        if (moved && moved !== inner) pieces.push({ to: [...home, first], node: moved, form: "path" });
      }
      if (left) entries.set(key, left);
      isChanged ||= left !== child;
    }
    return isChanged ? { ...node, ...mapping(node.at, entries), keyAt: node.keyAt } : node;
  }

  #assignment(node: Assignment, path: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    const { operand, isCaseless } = node;
    const [first = "", ...rest] = node.path;
    const names = this.moves.namesIn(path);
    const isLoose = (isCaseless || operand.at.from.isTextual) && !this.moves.declares(path, first);
    const name = isLoose ? spelling(first, names) : first;
    if (name === undefined || !names.has(name)) return node;
    const inner = assignment(rest, operand, isCaseless);
    const left = this.#keyOfPath(name, inner, path, home, pieces);
    return left === inner ? node : left && assignment([name], left);
  }

  #reset(node: Edit, path: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    const instead = this.moves.resetInstead?.(path, home);
    this.#unset([...this.#alsoReset(path, home), ...(instead ?? [])], node, pieces);
    if (node.operation === "unset") return instead ? undefined : node;
    const operand = replacing(node.operand);
    this.#replacesAround++;
    const left = this.visit(operand, path, home, pieces);
    this.#replacesAround--;
    // In `{ $replace: { net: { address: a } } }`, a `net` that `address` has left was never there.
    if (instead || (!left && this.#replacesAround > 0)) return left;
    return left === operand
      ? node
      : { ...edit(node.at, "replace", left ?? mapping(node.at, new Map())), keyAt: node.keyAt };
  }

  #scalar(node: Scalar, path: KeyList, home: KeyList, pieces: Piece[]): Node | undefined {
    if (node.isDynamic) return this.#reference(node, path, home, pieces);
    // Below the top of a section, `null` turns a whole mapping off.
    if (node.value === null && !isEmpty(node) && path.length > 1)
      this.#unset(this.#alsoReset(path, home), node, pieces);
    const document = this.moves.open(node, path);
    if (document.kind === "scalar") return node;
    const left = this.visit(document, path, home, pieces);
    return left === document ? node : left && { ...left, keyAt: node.keyAt };
  }

  /** Each key that may leave gets a node that will ask the reference for it. */
  #reference(node: Scalar, path: KeyList, home: KeyList, pieces: Piece[]): Node {
    for (const to of this.#departures(path, home)) {
      const part = (value: Node) => {
        const all: Piece[] = [];
        this.visit(value, path, home, all);
        return value.kind === "invalid"
          ? [value]
          : all.flatMap((piece) => (isSamePath(piece.to, to) ? piece.node : []));
      };
      pieces.push({ to, node: deferredPart(node, path, part), form: "beneath" });
    }
    return deferredPart(node, path, (value) => [this.visit(value, path, home, []) ?? []].flat());
  }

  #alsoReset(path: KeyList, home: KeyList): KeyList[] {
    return this.moves.carriesReset(path) ? this.#departures(path, home) : [];
  }

  #unset(targets: readonly KeyList[], cause: Node, pieces: Piece[]): void {
    for (const to of targets) pieces.push({ to, node: impliedUnset(cause.at), form: "beneath" });
  }

  /** The targets of all keys beneath `path` that end up outside `outermost`. */
  #departures(path: KeyList, home: KeyList, outermost = home): KeyList[] {
    return [...this.moves.namesIn(path).keys()].flatMap((name) => {
      const [inner, stay] = [
        [...path, name],
        [...home, name],
      ];
      const targets = this.moves.targetsOf(inner, stay);
      const leaving = targets.filter((to) => !isSamePath(to, stay) && !isInside(to, outermost));
      return [...leaving, ...this.#departures(inner, targets[0] ?? stay, outermost)];
    });
  }
}

/** The node at `path` with its keys moved, as it then stands at `home`. What leaves it is added to `leaving`. */
export function move(node: Node, moves: Moves, path: KeyList, home: KeyList, leaving: Piece[] = []): Node | undefined {
  return new Mover(moves).visit(node, path, home, leaving);
}
