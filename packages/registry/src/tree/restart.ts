// Keeps the values that a running program cannot change, such as the port that it listens on.

import type { Binding, Subject } from "../catalog/binding.js";
import type { Definition } from "../catalog/definition.js";
import type { PendingIssue } from "../errors/issue.js";
import { restartWarning } from "../finish/kept.js";
import { NOTHING_BENEATH } from "../layers/strays.js";
import { TreeLayer } from "../layers/tree-layer.js";
import { isSameValue } from "../nodes/data.js";
import { impliedUnset } from "../nodes/directives.js";
import { assignment, edit, layers, list, mapping, type Node, scalar } from "../nodes/node.js";
import { idOf } from "../nodes/path.js";
import { DEFAULT_PLACE, derive, isDefault } from "../nodes/place.js";
import { convertedText } from "../resolve/any-slot.js";
import { secretsIn } from "../resolve/masking.js";
import { measured } from "../resolve/settle/data.js";
import type { Slot } from "../resolve/slot.js";
import { nodesFor } from "./nodes.js";
import { sourceValuesOf } from "./secrecy.js";
import { Tree } from "./tree.js";

/** One key before and after a reload. At least one of the two is there. */
type Change = readonly [before: Slot | undefined, after: Slot | undefined];

const slotOf = ([before, after]: Change) => (before ?? after) as Slot;

/** Its data, in which `60s` and `1m` are the same. */
const meaningOf = (slot: Slot | undefined): unknown => slot && measured(slot);

const isUnchanged = ([before, after]: Change) => isSameValue(meaningOf(before), meaningOf(after));

/** The changes within a list or a mapping; `undefined` if it has become another kind of thing. */
function changesWithin([before, after]: Change): Change[] | undefined {
  if (before?.data === undefined || !after || before.model !== after.model) return undefined;
  const { kind } = before.open();
  if (kind === "scalar" || kind !== after.open().kind) return undefined;
  if (kind === "list" && before.children.length !== after.children.length) return undefined;
  const keys = new Set([...before.children, ...after.children].map(({ key }) => key));
  return [...keys]
    .map((key) => [before.child(key), after.child(key)] as const)
    .filter((change) => !isUnchanged(change));
}

/** The values at and below a slot that need a restart, by path. */
function fixedIn(slot: Slot | undefined): unknown[] {
  if (slot?.data === undefined) return [];
  return slot.needsRestart ? [[slot.path, meaningOf(slot)]] : slot.children.flatMap(fixedIn);
}

/** The parts of a change that must wait for a restart. */
function heldBack(change: Change): Change[] {
  const [before, after] = change;
  // A new value that is wrong fails the reload, as it would fail the restart.
  const [wasWrong, isWrong] = change.map((slot) => slot !== undefined && slot.issues.length > 0);
  if (isWrong && !wasWrong) return [];
  const isMarked = change.some((slot) => slot?.needsRestart);
  const inner = isMarked && !wasWrong ? undefined : changesWithin(change);
  if (inner) return inner.flatMap(heldBack);
  // Nobody can have read a value that was wrong.
  return !wasWrong && (isMarked || !isSameValue(fixedIn(before), fixedIn(after))) ? [change] : [];
}

/** A settled slot's data as a node, which still tells where each value came from. */
function keptNodeOf(slot: Slot): Node {
  const merged = slot.open();
  const at = derive(slot.place, { isSecret: slot.isSecret });
  if (slot.input !== undefined)
    return scalar(
      derive(at, { isSecret: secretsIn(slot).length > 0 && !slot.declared.holdsSecret }),
      slot.input,
      String(slot.input),
    );
  const children = slot.children.filter(({ data }) => data !== undefined);
  if (merged.kind === "scalar") return scalar(at, slot.data, convertedText(slot));
  if (merged.kind === "list") return list(at, children.map(keptNodeOf));
  return mapping(at, new Map(children.map((child) => [child.key, keptNodeOf(child)])));
}

/** What puts an earlier value back, or its absence. */
function restoring(before: Slot | undefined): Node {
  const node = before?.data === undefined ? undefined : keptNodeOf(before);
  return node ? edit(node.at, "replace", node) : impliedUnset(DEFAULT_PLACE);
}

/** The same for a version that has not been read, which has defaults and keys of its own. Paths are identities. */
function restoringForOthers(change: Change): Node[] {
  const [before] = change;
  const inner = before?.open().kind === "mapping" ? changesWithin(change) : undefined;
  if (inner) return inner.flatMap(restoringForOthers);
  const isGiven = before !== undefined && !isDefault(before.place) && before.open().top !== undefined;
  return [assignment(slotOf(change).identity, restoring(isGiven ? before : undefined))];
}

/** For each tree, the new values that wait for a restart, by the ids of their keys. The user has been told of them. */
const waitingIn = new WeakMap<Tree, ReadonlyMap<string, unknown>>();

/** The `next` tree of a reload, or if that changes keys that need a restart, one in which they are as before. */
export function withKeptValues(current: Tree, next: Tree): { tree: Tree; warnings: PendingIssue[] } {
  const { context } = next;
  const { catalog, history } = context;
  // What an overlay leaves alone has been kept beneath it.
  const concerned = next.below ? new Set([...current.affected, ...next.affected]) : catalog.definitions;
  const isRead = (subject: Subject): subject is Definition =>
    typeof subject !== "string" && history.inUse.has(subject) && !subject.successor;
  /** For each definition that has been read, the nodes that restore its values, by the ids of their own paths. */
  const own = new Map([...concerned].filter(isRead).map((each) => [each, new Map<string, Node>()]));
  const forOthers: Node[] = [];
  const waiting = new Map<string, unknown>();
  const warnings: PendingIssue[] = [];

  function tell(change: Change): void {
    const [keys, after] = [slotOf(change).identity, change[1]];
    const id = idOf(keys);
    if (waiting.has(id)) return;
    waiting.set(id, meaningOf(after));
    const told = waitingIn.get(current);
    if (told?.has(id) && isSameValue(told.get(id), waiting.get(id))) return;
    warnings.push(restartWarning(keys, after));
  }

  /** Whether there was a key to keep that is not kept yet. */
  function keepChangesIn(tree: Tree): boolean {
    let hasMore = false;
    for (const [definition, nodes] of own) {
      const whole: Change = [current.slotOf(definition), tree.slotOf(definition)];
      for (const change of isUnchanged(whole) ? [] : heldBack(whole)) {
        const { path } = slotOf(change);
        if (nodes.has(idOf(path))) continue;
        nodes.set(idOf(path), assignment(path.slice(definition.path.length), restoring(change[0])));
        forOthers.push(...restoringForOthers(change));
        tell(change);
        hasMore = true;
      }
    }
    return hasMore;
  }

  function keeping(): Tree {
    const root = layers(DEFAULT_PLACE, [...forOthers]);
    const layer = new TreeLayer(context, NOTHING_BENEATH, () => root);
    const nodes = new Map([...own].map(([definition, kept]) => [definition, [...kept.values()]]));
    const keptFor = (binding: Binding) =>
      binding.definition ? (nodes.get(binding.definition) ?? nodesFor(binding, [layer], context)) : [];
    const definitions = [...nodes].flatMap(([definition, kept]) => (kept.length > 0 ? definition : []));
    const kept = { definitions, sources: sourceValuesOf(current), nodesFor: keptFor };
    return new Tree(context, next.layers, { ...next.lineage, kept });
  }

  // References see a kept value, so keeping one key may change another that needs a restart too.
  let tree = next;
  while (keepChangesIn(tree)) tree = keeping();
  waitingIn.set(tree, waiting);
  return { tree, warnings };
}
