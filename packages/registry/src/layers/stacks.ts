import { quote } from "../errors/report.js";
import { speller } from "../errors/suggest.js";
import { push } from "../nodes/lists.js";
import { type Assignment, assignment, invalidAt, type Mapping, type Node } from "../nodes/node.js";
import { firstKey } from "../nodes/path.js";
import { layerOf } from "../nodes/place.js";

/** What decides how keys and paths divide at one level: a model, or a namespace. */
export interface Level {
  /** Whether a key with a dot in it is a path. */
  readsAsPath(key: string): boolean;
  firstKey(path: readonly string[], exists: (key: string) => boolean): [key: string, rest: string[]];
  spell(name: string): string | undefined;
  member?(key: string): unknown;
  readonly keys?: ReadonlySet<string>;
}

/** A node that speaks of keys. */
export type Keyed = Mapping | Assignment;

/** For each key of a level, the nodes that speak of it, lowest first. */
export type Stacks = Map<string, Node[]>;

/** The keys that a level had before one layer of variables came to it. Two names of one layer mean two keys. */
interface Existing {
  readonly layer: object;
  readonly spell: (name: string) => string | undefined;
  /** How many keys there are with those that the layer has added. */
  size: number;
}

const existingKeys = new WeakMap<Stacks, Existing>();

function keysBefore({ at }: Node, stacks: Stacks, { keys = new Set() }: Level): Existing {
  const layer = layerOf(at);
  const known = existingKeys.get(stacks);
  if (known?.layer === layer && known.size === stacks.size) return known;
  const existing = { layer, spell: speller([...keys, ...stacks.keys()]), size: stacks.size };
  existingKeys.set(stacks, existing);
  return existing;
}

/** A variable's name means the key that it matches most closely, or else a new key in small letters. */
function assignVariable(stacks: Stacks, name: string, rest: string[], operand: Node, level: Level): void {
  const existing = keysBefore(operand, stacks, level);
  const known = stacks.has(name) || level.keys?.has(name) ? name : (existing.spell(name) ?? level.spell(name));
  const { asFile } = operand.at.from;
  const mayNameFile = asFile && known === undefined && rest.length === 0;
  const stem = mayNameFile ? existing.spell(name.replace(/_FILE$/i, "")) : undefined;
  if (stem !== undefined) {
    const content = asFile?.() as Node | undefined;
    if (content) push(stacks, stem, content);
    return;
  }
  const small = name.toLowerCase();
  const fresh = level.member?.(name) && !level.member(small) ? name : small;
  push(stacks, known ?? fresh, assignment(rest, operand, true));
  existing.size = stacks.size;
}

function assign(stacks: Stacks, { path, operand, isCaseless }: Assignment, level: Level): void {
  const exists = (joined: string) => stacks.has(joined) || (isCaseless && stacks.has(joined.toLowerCase()));
  const [key, rest] = level.firstKey(path, exists);
  if (isCaseless) assignVariable(stacks, key, rest, operand, level);
  else push(stacks, (operand.at.from.isTextual && level.spell(key)) || key, assignment(rest, operand));
}

/** Whether the mapping also gives the path a value, by nesting its keys. */
export function alsoNests(node: Node | undefined, path: readonly string[], isTop = true): boolean {
  if (path.length === 0) return node?.kind === "scalar" || node?.kind === "list";
  if (node?.kind !== "mapping") return false;
  const whole = isTop ? path.join(".") : undefined;
  const [key, rest] = firstKey(path, (joined) => joined !== whole && node.entries.has(joined));
  return alsoNests(node.entries.get(key), rest, false);
}

function duplicate(key: string, node: Node): Node {
  const message = `duplicate key: ${quote(key)} is also given in nested form; keep one of them`;
  return invalidAt(node.keyAt ?? node.at, "duplicate-key", message);
}

/** Adds the entries of a mapping, or the value of an assignment, to the stacks of their keys. */
export function distribute(stacks: Stacks, node: Keyed, level: Level): void {
  if (node.kind === "assignment") {
    assign(stacks, node, level);
    return;
  }
  const dotted: [string, Node][] = [];
  node.entries.forEach((child, key) => {
    if (key.includes(".") && level.readsAsPath(key)) dotted.push([key, child]);
    else push(stacks, key, child);
  });
  // Last, so that `db.url` lies over `db: db.yaml` in whichever order they are written.
  for (const [key, child] of dotted) {
    const path = key.split(".");
    const assigned = assignment(path, alsoNests(node, path) ? duplicate(key, child) : child);
    if (assigned.kind === "assignment") assign(stacks, assigned, level);
    else push(stacks, path[0] ?? key, assigned);
  }
}

/** What the nodes, lowest first, say of each key of a level. */
export function stacksOf(nodes: readonly Keyed[], level: Level): Stacks {
  const stacks: Stacks = new Map();
  for (const node of nodes) distribute(stacks, node, level);
  return stacks;
}
