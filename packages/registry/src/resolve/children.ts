// The slots for the keys of a mapping, or the items of a list.
import type { Key } from "../catalog/key.js";
import { type Level, stacksOf } from "../layers/stacks.js";
import { isEmpty, type Node } from "../nodes/node.js";
import { firstKey, type KeyList } from "../nodes/path.js";
import { type Model, UNTYPED } from "../schema/model.js";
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
export function slotOver(earlier: Slot, added: readonly Node[], input: Omit<SlotInput, "stack">, create: Create): Slot {
  if (added.length === 0 && earlier.holdsIn(input.tree)) return earlier;
  const stack = added.length > 0 ? { nodes: added, below: earlier.stack } : earlier.stack;
  return create({ ...input, stack, earlier: earlier.tree === input.tree ? earlier : earlier.settle() });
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
    const member = model.member(key);
    const presence = model.required.has(key) ? "required" : model.keys.has(key) ? "optional" : presenceOf(nodes, lower);
    if (member || nodes.every(({ at }) => at.from.isImplied))
      return this.child(key, member ?? UNTYPED, nodes, presence, lower);
    const [name, invalid] = unknownKey(key, nodes, model, parent.declared, this.#joint);
    return this.child(name, UNTYPED, [invalid], presence);
  }

  /** `nodes` are all that the layers say of it, unless they go on from those of a `lower` slot. */
  child(key: string, declared: Model, nodes: readonly Node[], own: Presence, lower?: Slot): Slot {
    const { parent, create } = this;
    const { tree, binding } = parent;
    const presence = parent.presence === "partial" ? "partial" : own;
    const joint = this.#jointOf(key);
    const stack = nodes.length > 0 ? { nodes, below: lower?.stack } : lower?.stack;
    const input = { tree, binding, parent, key, declared, presence, stack, joint } as const;

    const earlier = lower ?? parent.earlier?.child(key);
    const isAlike = earlier?.binding === binding && earlier.declared === declared && earlier.presence === presence;
    if (!isAlike || earlier.isSettling || (!lower && earlier.joint !== joint)) return create(input);
    const added = lower ? nodes : addedTo(earlier, nodes);
    return added ? slotOver(earlier, added, input, create) : create(input);
  }

  #jointOf(name: string): Key | undefined {
    if (!this.#joint) return undefined;
    const { binding } = this.parent;
    const old = binding.ownNames?.old.find([...this.parent.path, name])?.value;
    return binding.jointAt(old ? this.#joint.find(old.identity) : this.#joint.child(name));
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

/** A path's first key may hold dots, if a layer beneath has such a key. */
function levelOver(below: Slot, model: Model): Level {
  return {
    readsAsPath: (key) => model.readsAsPath(key),
    spell: (name) => model.spell(name),
    firstKey: (path, exists) => model.firstKey(path, (key) => exists(key) || below.child(key)?.stack !== undefined),
  };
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
function forEachMember(maker: ChildMaker, merged: MergedMapping, kept: Kept, visit: Visit): void {
  const { parent: slot, model } = maker;
  const below = merged.isResumed ? slot.earlier : undefined;
  const stacks = stacksOf(merged.nodes, below ? levelOver(below, model) : model);
  let count = 0;
  function add(key: string, lower?: Slot): void {
    const index = count++;
    const nodes = stacks.get(key);
    if (lower && !nodes && lower.holdsIn(slot.tree)) visit(lower, index);
    else if (!slot.revision?.omitted?.has(key)) visit(kept(index) ?? maker.member(key, nodes ?? NONE, lower), index);
  }

  if (below) for (const lower of below.children) add(lower.key, lower);
  else for (const key of model.keys) add(key);
  for (const key of stacks.keys()) if (!model.keys.has(key) && !below?.child(key)) add(key);
  if (below || model.required === model.keys) return;
  for (const key of model.required) if (!model.keys.has(key) && !stacks.has(key)) add(key);
}

const indexes = new WeakMap<readonly Slot[], ReadonlyMap<string, Slot>>();

export function byKey(children: readonly Slot[]): ReadonlyMap<string, Slot> {
  const index = indexes.get(children) ?? new Map(children.map((child) => [child.key, child]));
  indexes.set(children, index);
  return index;
}

/** The child with a key. Only a long list is worth an index. */
export function childAt(children: readonly Slot[], key: string): Slot | undefined {
  return children.length > 16 ? byKey(children).get(key) : children.findLast((child) => child.key === key);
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
