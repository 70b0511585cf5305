import { quote } from "../errors/report.js";
import { fold } from "../errors/suggest.js";
import { type Assignment, assignment, invalidAt, type Mapping, type Node } from "../nodes/node.js";
import { firstKey } from "../nodes/path.js";

/** What decides how keys and paths divide at one level: a model, or a namespace. */
export interface Level {
  /** Whether a key with a dot in it is a path. */
  readsAsPath(key: string): boolean;
  firstKey(path: readonly string[], exists: (key: string) => boolean): [key: string, rest: string[]];
  spell(name: string): string | undefined;
}

/** For each key of a level, the nodes that speak of it, lowest first. */
export type Stacks = Map<string, Node[]>;

function push(stacks: Stacks, key: string, node: Node): void {
  const stack = stacks.get(key);
  if (stack) stack.push(node);
  else stacks.set(key, [node]);
}

const spellings = new WeakMap<Stacks, Map<string, string>>();

/** The keys by their folded form, as they stood when the first variable came: the later keys are variables' too. */
function spellingsIn(stacks: Stacks): Map<string, string> {
  const known = spellings.get(stacks) ?? new Map([...stacks.keys()].map((key) => [fold(key), key]));
  spellings.set(stacks, known);
  return known;
}

function assign(stacks: Stacks, { path, operand, isCaseless }: Assignment, level: Level): void {
  let [key, rest] = level.firstKey(path, (joined) => stacks.has(joined));
  if (operand.at.from.isTextual || isCaseless) key = level.spell(key) ?? key;
  if (isCaseless && !stacks.has(key)) key = spellingsIn(stacks).get(fold(key)) ?? key;
  push(stacks, key, assignment(rest, operand, isCaseless));
}

/** Whether the mapping also gives the path a value, by nesting its keys. */
function alsoNests(node: Node | undefined, path: readonly string[], isTop = true): boolean {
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
export function distribute(stacks: Stacks, node: Mapping | Assignment, level: Level): void {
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
export function stacksOf(nodes: readonly (Mapping | Assignment)[], level: Level): Stacks {
  const stacks: Stacks = new Map();
  for (const node of nodes) distribute(stacks, node, level);
  return stacks;
}
