import type { Binding } from "../catalog/binding.js";
import type { Key } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Node } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { DEFAULT_PLACE, type Place } from "../nodes/place.js";
import type { Model } from "../schema/model.js";
import { forEachChild, jointIn, positionOf, resumedChildren } from "./children.js";
import type { SlotTree } from "./context.js";
import { spellsSecret } from "./masking.js";
import { replacesAll } from "./merge/contributions.js";
import type { Merged } from "./merge/merge.js";
import { mergeSlot } from "./merge/slot-merger.js";
import { highestIn, type Stack } from "./merge/stack.js";
import { inheritReads, NO_READS, Recording, stillHold } from "./reuse.js";
import { mayBeRevised, type Outcome, outcomeOf } from "./settle/settle.js";

/** How a slot treats absence: an error, or allowed, or `partial`: allowed, and no default fills in at any depth. */
export type Presence = "required" | "optional" | "partial";

/** Another try at a slot's value, once checking has shown that merging did not know enough. */
export interface Revision {
  /** Its model, with the outcomes of its conditions. */
  readonly model?: Model | undefined;
  /** The keys whose defaults must not be filled in. */
  readonly omitted?: ReadonlySet<string>;
  /** It only tries another branch of a union. */
  readonly isTrial?: boolean;
  /** The branch of a union that a Standard Schema takes. It drops the keys that this lacks. */
  readonly branch?: Model;
  /** What a `z.preprocess` gets. The stack has what it makes of that. */
  readonly input?: string | number | boolean;
}

/** All that a slot is made from. */
export interface SlotInput {
  readonly tree: SlotTree;
  readonly binding: Binding;
  readonly parent: Slot | undefined;
  readonly key: string;
  readonly declared: Model;
  readonly presence: Presence;
  readonly stack: Stack | undefined;
  /** Its key in the catalog, if that tells more than `declared` does. */
  readonly joint: Key | undefined;
  /** A slot for the same key whose stack this one's lies on, and whose parts it may use again. */
  readonly earlier?: Slot | undefined;
  readonly revision?: Revision | undefined;
}

/**
 * One key of one binding, with the stack of what the layers say of it. It works out its value when that is needed,
 * one level at a time: `open` merges, and `settle` converts and checks. So references can point anywhere, in any
 * order. Each result follows from the slot's input and what it reads, and never changes.
 */
export class Slot implements SlotInput {
  readonly tree: SlotTree;
  readonly binding: Binding;
  readonly parent: Slot | undefined;
  readonly key: string;
  readonly declared: Model;
  readonly presence: Presence;
  readonly stack: Stack | undefined;
  readonly joint: Key | undefined;
  readonly earlier: Slot | undefined;
  readonly revision: Revision | undefined;
  /** Some model calls this key a secret, or one around it. */
  readonly isSecretKey: boolean;
  /** A scalar that is written out or is the default, and whose check can be repeated. It reads nothing. */
  readonly #isPlainScalar: boolean;
  #merged: Merged | undefined;
  #mergeReads = NO_READS;
  #outcome: Outcome | undefined;
  #reads = NO_READS;
  #isSettling = false;
  /** By index, the children that must not be made twice. */
  #kept: Record<number, Slot> | undefined;
  #children: readonly Slot[] | undefined;

  constructor(input: SlotInput) {
    this.tree = input.tree;
    this.binding = input.binding;
    this.parent = input.parent;
    this.key = input.key;
    this.declared = input.declared;
    this.presence = input.presence;
    this.stack = input.stack;
    this.joint = input.joint;
    this.earlier = input.earlier;
    this.revision = input.revision;
    this.isSecretKey = input.declared.isSecret || input.parent?.isSecretKey === true || input.joint?.isSecret === true;

    const { stack, declared, presence } = input;
    const top = stack ? stack.nodes[stack.nodes.length - 1] : declared.defaultNode;
    const isLiteral = replacesAll(top, declared);
    if (isLiteral && (stack || presence !== "partial")) this.#merged = { kind: "scalar", top };
    this.#isPlainScalar = (isLiteral || (!top && !declared.admitsContainer)) && declared.isInert;
  }

  /** Under its definition's own names. */
  get path(): KeyList {
    return this.parent ? [...this.parent.path, this.key] : this.binding.path;
  }

  get identity(): KeyList {
    return this.joint?.path ?? this.path;
  }

  /** No layer speaks of it, and its model has a default. */
  get isDefault(): boolean {
    return !this.stack && this.declared.defaultNode !== undefined;
  }

  /** Whether a reference to it now would go round in a circle. */
  get isSettling(): boolean {
    return this.#isSettling;
  }

  get isOpen(): boolean {
    return this.#merged !== undefined;
  }

  /** What the layers come to. Once the slot has settled, that is with any revision. */
  open(): Merged {
    const final = this.#outcome?.slot ?? this;
    if (final !== this) return final.open();
    this.#merged ??= this.#merge();
    return this.#merged;
  }

  settle(): this {
    this.#outcome ??= this.#isPlainScalar ? outcomeOf(this) : this.#settle();
    return this;
  }

  get outcome(): Outcome {
    if (!this.#outcome) this.settle();
    if (this.#reads !== NO_READS) inheritReads(this.binding.subject, this.#reads);
    return this.#outcome as Outcome;
  }

  /** Frozen plain data, before decoding; `undefined` if there is no value. */
  get data(): unknown {
    return this.outcome.data;
  }

  /** Its own and those of all below it. */
  get issues(): readonly PendingIssue[] {
    return this.outcome.issues;
  }

  /** The number that a duration or a size stands for. */
  get quantity(): number | undefined {
    return this.outcome.quantity;
  }

  /** Why it has no value, if that could not reach this thread. It is known once the slot has settled. */
  get stranded(): PendingIssue | undefined {
    return this.#outcome?.stranded;
  }

  /** What its Standard Schema gets in place of its data, and that gives the same when it is loaded. */
  get input(): Revision["input"] {
    return this.outcome.slot.revision?.input;
  }

  get holdsSecret(): boolean {
    return this.outcome.holdsSecret;
  }

  /** It, or something below it, has a value other than its data. */
  get isCoded(): boolean {
    return this.outcome.isCoded;
  }

  /** The branch of `declared` that holds. */
  get model(): Model {
    const merged = this.open();
    if (merged.kind === "list" || merged.kind === "mapping") return merged.model;
    return merged.kind === "scalar" && !this.#isSettling ? this.outcome.model : this.declared;
  }

  get isSecret(): boolean {
    return this.isSecretItself || (this.joint !== undefined && spellsSecret(this.open(), this.declared, this.joint));
  }

  /** By its key, or by where its value came from. */
  get isSecretItself(): boolean {
    const merged = this.open();
    return this.isSecretKey || (merged.kind === "scalar" && merged.top.at.from.isSecret === true);
  }

  /** Whether a reload must leave its value as it is. Within a union, that depends on the branch. */
  get needsRestart(): boolean {
    const { model, parent } = this;
    return (
      model.keyword("restart") === true ||
      parent?.needsRestart === true ||
      jointIn(this, model)?.isMarked("restart") === true
    );
  }

  /** A scalar as it is written. */
  get text(): string | undefined {
    const merged = this.open();
    return merged.kind === "scalar" ? merged.top.text : undefined;
  }

  /** Where the value came from. A missing key belongs in the nearest mapping that is written out. */
  get place(): Place {
    const { top } = this.open();
    if (top) return top.at;
    for (let slot = this.parent; slot; slot = slot.parent) {
      const written = highestIn(slot.stack, ({ kind }) => kind === "mapping");
      if (written) return written.at;
      // A variable for a sibling says nothing of it, unless that is all that brings an optional mapping into being.
      if (slot.presence === "optional") return slot.place;
    }
    return DEFAULT_PLACE;
  }

  get children(): readonly Slot[] {
    const final = this.#outcome?.slot ?? this;
    if (final !== this) return final.children;
    this.#children ??= this.#makeChildren();
    return this.#children;
  }

  /** Settles the slot first only where that may change its children, and no reference of its own can lead back. */
  child(key: string): Slot | undefined {
    const { children } = this;
    const at = positionOf(children, key);
    const child = at < 0 ? undefined : children[at];
    if (this.#outcome || this.#isSettling || !mayBeRevised(this)) return child;
    return !child || !highestIn(this.stack, isDynamic) ? this.settle().child(key) : child;
  }

  /** For settling. Unlike `children` it keeps no plain scalar: a list may have millions, and most are never asked for. */
  visitChildren(visit: (child: Slot) => void): void {
    if (this.#children || this.earlier) this.children.forEach(visit);
    else this.#forEachChild(visit);
  }

  /** A slot like this one, but for the changes. */
  with(changes: Partial<SlotInput>): Slot {
    return new Slot({ ...this, earlier: undefined, ...changes });
  }

  /** Whether it may stand for the same stack in another tree. */
  holdsIn(tree: SlotTree): boolean {
    if (tree === this.tree) return true;
    if (!this.#outcome) this.settle();
    return stillHold(this.#reads, tree);
  }

  /** Whether an overlay may go on from its merged mapping. */
  isResumableIn(tree: SlotTree): boolean {
    return this.#outcome?.slot === this && this.#outcome.issues.length === 0 && stillHold(this.#mergeReads, tree);
  }

  #makeChildren(): Slot[] {
    const merged = this.open();
    if (merged.kind === "mapping" && merged.isResumed) return resumedChildren(this, merged, createSlot);
    const children: Slot[] = [];
    this.#forEachChild((child) => children.push(child));
    return children;
  }

  #forEachChild(visit: (child: Slot) => void): void {
    const keptAt = (index: number) => this.#kept?.[index];
    forEachChild(this, createSlot, keptAt, (child, index) => {
      if (child.parent === this && !child.#isPlainScalar) {
        this.#kept ??= {};
        this.#kept[index] = child;
      }
      visit(child);
    });
  }

  #merge(): Merged {
    const recording = new Recording(this.tree, this.binding.subject, "slot");
    const merged = recording.run(() => mergeSlot(this));
    this.#mergeReads = recording.reads;
    return merged;
  }

  #settle(): Outcome {
    const recording = new Recording(this.tree, this.binding.subject, "slot");
    const wasSettling = this.#isSettling;
    this.#isSettling = true;
    try {
      const outcome = recording.run(() => outcomeOf(this));
      if (this.#mergeReads.size > 0) for (const read of this.#mergeReads) recording.note(read);
      this.#reads = recording.reads;
      return outcome;
    } finally {
      // A long chain of references unwinds the call stack, and comes back later.
      this.#isSettling = wasSettling;
    }
  }
}

const isDynamic = (node: Node) => node.isDynamic;

export const createSlot = (input: SlotInput): Slot => new Slot(input);
