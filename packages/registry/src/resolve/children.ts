// The slots for the keys of a mapping, or the items of a list.

import type { Key } from "../catalog/key.js";
import { type Level, stacksOf } from "../layers/stacks.js";
import { isEmpty, type Node } from "../nodes/node.js";
import { firstKey, type KeyList } from "../nodes/path.js";
import { type Model, UNTYPED } from "../schema/model.js";
import { isUnlisted } from "../schema/properties.js";
import type { SlotTree } from "./context.js";
import type { MergedList, MergedMapping } from "./merge/merge.js";
import { nodesIn } from "./merge/stack.js";
import { referentOf } from "./references/referents.js";
import { unknownKey } from "./settle/keys.js";
import type { Presence, Slot, SlotInput } from "./slot.js";

type Create = (input: SlotInput) => Slot;

type Kept = (index: number) => Slot | undefined;
type Visit = (child: Slot, index: number) => void;

const NONE: readonly Node[] = [];

/** The slot's joint key, once it is known which branch of its model holds. */
export function jointIn({ joint, declared, presence, binding }: Slot, branch: Model): Key | undefined {
  // What one layer says alone may have been meant for any branch.
  return branch === declared || presence === "partial" ? joint : joint?.inBranch(binding.definition, declared, branch);
}

/** The slot for `added` nodes on top of an earlier slot's: that very one, if there are none and its reads still hold. */
export function slotOver(
  earlier: Slot,
  added: readonly Node[],
  tree: SlotTree,
  parent: Slot | undefined,
  create: Create,
): Slot {
  if (added.length === 0 && earlier.holdsIn(tree)) return earlier;
  if (earlier.tree !== tree) earlier.settle();
  const { binding, key, declared, presence, joint } = earlier;
  const stack = added.length > 0 ? { nodes: added, below: earlier.stack } : earlier.stack;
  return create({ tree, binding, parent, key, declared, presence, stack, joint, earlier });
}

/** The nodes beyond those of an earlier slot; `undefined` if they do not begin with those. */
function addedTo(earlier: Slot, nodes: readonly Node[]): readonly Node[] | undefined {
  const lower = nodesIn(earlier.stack);
  return lower.every((node, at) => node === nodes[at]) ? nodes.slice(lower.length) : undefined;
}

/** Makes the children of one merged list or mapping. */
class ChildMaker {
  readonly #joint: Key | undefined;

  constructor(
    readonly parent: Slot,
    readonly model: Model,
    readonly create: Create,
  ) {
    this.#joint = jointIn(parent, model);
  }

  /** For a key of a mapping. One that is unknown becomes an invalid node. */
  member(key: string, nodes: readonly Node[], lower?: Slot): Slot {
    const { model, parent } = this;
    const isStale = parent.binding.definition?.spec.unknownKeys === "warn" && isUnlisted(model.parts, key);
    // The model of a key depends only on that of its mapping, which is the same beneath.
    const member = isStale ? undefined : (lower?.declared ?? model.member(key));
    const presence = model.required.has(key) ? "required" : model.keys.has(key) ? "optional" : presenceOf(nodes, lower);
    if (member || nodes.every(isImplied)) return this.child(key, member ?? UNTYPED, nodes, presence, lower);
    const [name, invalid] = unknownKey(key, nodes, parent, model, this.#joint);
    return this.child(name, UNTYPED, [invalid], presence);
  }

  /** `nodes` are all that the layers say of it, unless they go on from those of a `lower` slot. */
  child(key: string, declared: Model, nodes: readonly Node[], own: Presence, lower?: Slot): Slot {
    const { parent, create } = this;
    const { tree, binding } = parent;
    const presence = parent.presence === "partial" ? "partial" : own;
    const joint = this.#jointOf(key);

    const earlier = lower ?? parent.earlier?.child(key);
    const isAlike =
      earlier?.binding === binding &&
      (earlier.declared === declared || earlier.declared.kept === declared.kept) &&
      earlier.presence === presence;
    if (isAlike && !earlier.isSettling) {
      const added = lower ? nodes : earlier.joint === joint && addedTo(earlier, nodes);
      if (added) return slotOver(earlier, added, tree, parent, create);
    }
    const stack = nodes.length > 0 ? { nodes, below: lower?.stack } : lower?.stack;
    return create({ tree, binding, parent, key, declared, presence, stack, joint, earlier: undefined });
  }

  #jointOf(name: string): Key | undefined {
    if (!this.#joint) return undefined;
    const { binding } = this.parent;
    const identity = binding.ownNames?.identities.find([...this.parent.path, name])?.value;
    return binding.jointAt(identity ? this.#joint.find(identity) : this.#joint.child(name));
  }
}

/** An item or a record's entry that is written with nothing after it is there all the same. */
function presenceOf(nodes: readonly Node[], lower?: Slot): Presence {
  const top = nodes.at(-1);
  return top ? (isEmpty(top) ? "required" : "optional") : (lower?.presence ?? "optional");
}

/** A reference to a mapping or a list shares its slots, or references that multiply would be walked in full. */
function adopted(slot: Slot, { top, model }: MergedList | MergedMapping): readonly Slot[] | undefined {
  const isAlone = slot.stack?.nodes.length === 1 && !slot.stack.below && slot.stack.nodes[0]?.isDynamic;
  const referent = top && isAlone ? referentOf(top) : undefined;
  if (!referent || slot.isSecretKey || slot.joint || referent.isCoded || slot.declared.defaultNode) return undefined;
  return model === UNTYPED || model === referent.model ? referent.children : undefined;
}

const isImplied = ({ at }: Node) => at.from.isImplied;
const isAssignment = ({ kind }: Node) => kind === "assignment";

/** A path's first key may hold dots, if a layer beneath has such a key. */
function levelOver(below: Slot, model: Model): Level {
  return {
    readsAsPath: (key) => model.readsAsPath(key),
    spell: (name) => model.spell(name),
    firstKey: (path, exists) => model.firstKey(path, (key) => exists(key) || below.child(key)?.stack !== undefined),
  };
}

/** The children of a mapping that an overlay goes on from: those beneath, but for the keys that it changes. */
export function resumedChildren(slot: Slot, { model, nodes }: MergedMapping, create: Create): Slot[] {
  const below = slot.earlier as Slot;
  const stacks = stacksOf(nodes, nodes.some(isAssignment) ? levelOver(below, model) : model);
  const maker = new ChildMaker(slot, model, create);
  const children = below.children.slice();
  // If all that the mapping has read still holds, so does all that its children have.
  if (!below.holdsIn(slot.tree)) for (const { key } of children) if (!stacks.has(key)) stacks.set(key, []);
  for (const [key, added] of stacks) {
    const at = positionOf(below.children, key);
    if (at < 0) children.push(maker.member(key, added));
    else children[at] = maker.member(key, added, children[at]);
  }
  return children;
}

/** Visits the children in order. One that is `kept` is not made again. */
export function forEachChild(slot: Slot, create: Create, kept: Kept, visit: Visit): void {
  const merged = slot.open();
  if (merged.kind !== "list" && merged.kind !== "mapping") return;
  const shared = adopted(slot, merged);
  const maker = new ChildMaker(slot, merged.model, create);
  if (shared) shared.forEach(visit);
  else if (merged.kind === "list") forEachItem(maker, merged, kept, visit);
  else forEachMember(maker, merged, kept, visit);
}

function forEachItem(maker: ChildMaker, { items, model }: MergedList, kept: Kept, visit: Visit): void {
  items.forEach((item, index) => {
    const nodes = "kind" in item ? [item] : item;
    visit(kept(index) ?? maker.child(String(index), model.item(index), nodes, presenceOf(nodes)), index);
  });
}

/** The declared keys come first, given or not. */
function forEachMember(maker: ChildMaker, { model, nodes }: MergedMapping, kept: Kept, visit: Visit): void {
  const { keys, required } = model;
  const omitted = maker.parent.revision?.omitted;
  const stacks = stacksOf(nodes, model);
  let count = 0;
  function add(key: string): void {
    const index = count++;
    if (!omitted?.has(key)) visit(kept(index) ?? maker.member(key, stacks.get(key) ?? NONE), index);
  }
  keys.forEach(add);
  for (const key of stacks.keys()) if (!keys.has(key)) add(key);
  if (required !== keys) for (const key of required) if (!keys.has(key) && !stacks.has(key)) add(key);
}

const indexes = new WeakMap<readonly Slot[], ReadonlyMap<string, number>>();

/** The position of each child, by its key. */
export function indexOf(children: readonly Slot[]): ReadonlyMap<string, number> {
  const index = indexes.get(children) ?? new Map(children.map((child, at) => [child.key, at]));
  indexes.set(children, index);
  return index;
}

/** -1 if there is no child with the key. Only a long list is worth an index. */
export function positionOf(children: readonly Slot[], key: string): number {
  if (children.length > 16) return indexOf(children).get(key) ?? -1;
  let at = children.length - 1;
  while (at >= 0 && children[at]?.key !== key) at--;
  return at;
}

/** The slot at a path, or else the last one on the way with the keys that are left. */
export function descend<Kind extends { child(key: string): Kind | undefined }>(
  start: Kind,
  path: KeyList,
): [Kind, rest: KeyList] {
  if (path.length === 0) return [start, path];
  const [key, rest] = firstKey(path, (joined) => start.child(joined) !== undefined);
  const child = start.child(key);
  return child ? descend(child, rest) : [start, path];
}
