// Keeps the values that a running program cannot change, such as the port that it listens on.

import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { DEFAULT_ORIGIN, type PendingIssue } from "../errors/issue.js";
import { measured } from "../finish/decode.js";
import { isSameData } from "../nodes/data.js";
import { assignment, edit, list, mapping, type Node, scalar } from "../nodes/node.js";
import { DEFAULT_PLACE, derive, originOf } from "../nodes/place.js";
import type { Slot } from "./slot.js";
import { Tree } from "./tree.js";

/** A settled slot's data as a node, which still tells where each value came from. */
function nodeOf(slot: Slot): Node {
  const merged = slot.open();
  const at = derive(slot.place, { isSecret: slot.isSecret, isKept: true });
  const children = slot.children.filter(({ data }) => data !== undefined);
  if (merged.kind === "scalar")
    return scalar(at, slot.data, slot.model.type === "any" ? merged.top.text : String(slot.data));
  if (merged.kind === "list") return list(at, children.map(nodeOf));
  return mapping(at, new Map(children.map((child) => [child.key, nodeOf(child)])));
}

/** What puts an earlier value back, or its absence. */
function keeping(before: Slot | undefined): Node {
  const node = before?.data === undefined ? undefined : nodeOf(before);
  const at = derive(DEFAULT_PLACE, { isKept: true });
  return node ? edit(node.at, "replace", node) : edit(at, "unset", scalar(at, true, "true"));
}

/** Its data, in which `60s` and `1m` are the same. */
const meaningOf = (slot: Slot | undefined): unknown => slot && measured(slot);

/** Compares one definition's slots before and after a reload. */
class Comparison {
  /** Each key to keep, with its slot before and after. */
  readonly changes: [path: readonly string[], before: Slot | undefined, after: Slot | undefined][] = [];

  constructor(readonly section: Section) {}

  visit(before: Slot | undefined, after: Slot | undefined): void {
    // A new value that is wrong fails the reload, as it would fail the restart.
    if (isSameData(meaningOf(before), meaningOf(after)) || (after && after.issues.length > 0)) return;
    const { path } = (before ?? after) as Slot;
    const hasSameShape =
      before?.data !== undefined &&
      before.model === after?.model &&
      before.open().kind === after.open().kind &&
      (!Array.isArray(before.data) || before.children.length === after.children.length);
    if (hasSameShape && !this.#isMarked(before)) {
      for (const key of new Set([...before.children, ...after.children].map((child) => child.key)))
        this.visit(before.child(key), after.child(key));
    } else if (this.#isMarked(before) || this.#isMarked(after) || !isSameData(this.#fixed(before), this.#fixed(after)))
      this.changes.push([path, before, after]);
  }

  #isMarked(slot: Slot | undefined): boolean {
    if (!slot) return false;
    const { section } = this;
    if (section.isShared) return section.isMarked(section.newestName(slot.path), "restart");
    return slot.model.keyword("restart") === true;
  }

  /** The values at and below a slot that need a restart, by path. */
  #fixed(slot: Slot | undefined): unknown[] {
    if (slot?.data === undefined) return [];
    return this.#isMarked(slot) ? [[slot.path, meaningOf(slot)]] : slot.children.flatMap((child) => this.#fixed(child));
  }
}

/** For each tree, the new values that wait for a restart, by path. The user has been told of them. */
const waitingIn = new WeakMap<Tree, ReadonlyMap<string, unknown>>();

const KEPT = "has changed, and keeps its old value until the program restarts";

/** The `next` tree of a reload, or if that changes keys that need a restart, one in which they are as before. */
export function withKeptValues(current: Tree, next: Tree): { tree: Tree; warn(): void } {
  const kept = new Map<Definition, readonly Node[]>();
  const waiting = new Map<string, unknown>();
  const warnings: PendingIssue[] = [];
  const told = waitingIn.get(current);

  /** Whether there was a key to keep that is not kept yet. */
  function keepChangesIn(tree: Tree): boolean {
    const known = new Set(waiting.keys());
    for (const [definition, section] of tree.context.catalog.definitions) {
      const before = current.boundSlice(definition);
      if (before?.issues.length !== 0) continue;
      const comparison = new Comparison(section);
      comparison.visit(before.root as Slot, tree.binding(definition).root.settle());
      for (const [keys, old, fresh] of comparison.changes) {
        const path = section.newestName(keys).join(".");
        if (known.has(path)) continue;
        const node = assignment(keys.slice(section.path.length), keeping(old));
        kept.set(definition, [...(kept.get(definition) ?? []), node]);
        waiting.set(path, meaningOf(fresh));
        if (told?.has(path) && isSameData(told.get(path), waiting.get(path))) continue;
        const origin = fresh?.data === undefined ? DEFAULT_ORIGIN : originOf(fresh.place);
        warnings.push({ code: "usage", keys: section.newestName(keys), message: KEPT, origin });
      }
    }
    return waiting.size > known.size;
  }

  // References see a kept value, so keeping one key may change another that needs a restart too.
  let tree = next;
  while (keepChangesIn(tree)) tree = new Tree(next.context, next.layers, undefined, new Map(kept));
  waitingIn.set(tree, waiting);
  return { tree, warn: () => warnings.forEach(next.context.warn) };
}
