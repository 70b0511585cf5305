import type { PendingIssue } from "../errors/issue.js";
import { MAX_DEPTH, TOO_DEEP } from "../errors/limits.js";
import { combine } from "../finish/combine.js";
import { repeatsDefault } from "../finish/defaults.js";
import { requiredMessage } from "../finish/keys.js";
import type { Presence, SettledSlot } from "../finish/settled-slot.js";
import type { Keyed } from "../layers/stacks.js";
import { invalidAt, type Node, type Scalar } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt, type Place } from "../nodes/place.js";
import type { Reader } from "../read/sources/reader.js";
import { type Merger, replacesAll } from "../resolve/merge/contributions.js";
import { ABSENT, type Merged, type MergeResult, merge } from "../resolve/merge/merge.js";
import { type Model, UNTYPED } from "../schema/model.js";
import { childAt, childrenOf } from "./children.js";
import type { JointSlot } from "./joint-slot.js";
import { settle } from "./settle.js";

/** What a slot needs of the binding that it belongs to. */
export interface SlotBinding {
  readonly path: readonly string[];
  readonly reader: Reader;
  warn(issue: PendingIssue): void;
  /** The variables and flags that set a key. */
  settersOf(path: readonly string[]): readonly string[];
  expand(node: Scalar, slot: Slot, key: string | undefined): Node;
  /** The settled slot that a node was made from, if it is the value of a reference. */
  referentOf(node: Node): Slot | undefined;
  /** Whether another definition calls the key a secret. */
  isSecretToOthers(slot: Slot): boolean;
  /** The nodes of a mapping under the names that this definition has, and without the keys that are others'. */
  ownPart(nodes: readonly Keyed[], slot: Slot, model: Model): readonly Keyed[];
}

const NONE: readonly never[] = [];

/** Whether two stacks are sure to give the same value. */
function isSameStack(stack: readonly Node[], other: readonly Node[]): boolean {
  for (let at = 0; at < stack.length; at++) if (stack[at] !== other[at] || stack[at]?.isDynamic) return false;
  return stack.length === other.length;
}

/**
 * One key of a section, with the stack of what the layers say of it. A slot runs the stages on demand, one
 * level at a time: `open` merges and makes the children, and `settle` converts and checks. References can therefore
 * point anywhere, in any order, and an overlay reuses every slot whose stack it leaves alone.
 */
export class Slot implements SettledSlot, Merger {
  model: Model;
  place: Place = DEFAULT_PLACE;
  children: readonly Slot[] = NONE;
  data: unknown;
  issues: readonly PendingIssue[] = NONE;
  isSecret: boolean;
  holdsSecret = false;
  isCoded = false;
  quantity: number | undefined;
  decoded: { readonly value: unknown } | undefined;
  state: "new" | "settling" | "settled" = "new";
  #merged: Merged | undefined;
  #beneath: Slot | undefined;

  /** `beneath` is the same slot in the tree that an overlay lies on. */
  constructor(
    readonly binding: SlotBinding,
    readonly parent: Slot | undefined,
    readonly key: string,
    readonly declared: Model,
    readonly stack: readonly Node[],
    readonly presence: Presence,
    beneath?: Slot,
  ) {
    this.model = declared;
    this.isSecret = declared.isSecret || parent?.isSecret === true || binding.isSecretToOthers(this);
    this.#beneath = beneath;
  }

  get path(): readonly string[] {
    return this.parent ? [...this.parent.path, this.key] : this.binding.path;
  }

  /** The stack, with the model's default at the bottom. */
  get fullStack(): readonly Node[] {
    const preset = this.declared.defaultNode;
    return preset && this.presence !== "partial" ? [preset, ...this.stack] : this.stack;
  }

  /** Whether it stands for the slots of several definitions. */
  isJoint(): this is JointSlot {
    return "parts" in this;
  }

  /** Whether a reference to it now would go round in a circle. */
  get isSettling(): boolean {
    return this.state === "settling";
  }

  get text(): string | undefined {
    const merged = this.open();
    return merged.kind === "scalar" ? merged.top.text : undefined;
  }

  get isDefault(): boolean {
    return this.stack.length === 0 && this.declared.defaultNode !== undefined;
  }

  open(): Merged {
    if (this.#merged) return this.#merged;
    const top = this.stack.at(-1);
    if (!replacesAll(top, this.declared)) return this.#openAs(this.declared);
    // Most slots are such. Saying so again costs less than keeping it.
    this.#takePlace(top.at);
    return { kind: "scalar", top };
  }

  #openAs(model: Model): Merged {
    const result = this.#merge(model);
    let merged: Merged = result;
    if (result.kind === "scalar") this.#takePlace(result.top.at);
    else this.place = (result.kind !== "absent" && result.top?.at) || this.#placeOfAbsence();
    if (result.kind === "list" || result.kind === "mapping") {
      this.model = result.model;
      this.children = this.#adopt(result) ?? childrenOf(result, this.declared, this.#makeChild.bind(this));
      merged = { kind: result.kind, top: result.top, model: result.model } as Merged;
    }
    this.#beneath = undefined;
    this.#merged = merged;
    return merged;
  }

  #takePlace(place: Place): void {
    this.place = place;
    this.isSecret ||= place.from.isSecret === true;
    this.#beneath = undefined;
  }

  #merge(model: Model): MergeResult {
    if (this.isDefault && repeatsDefault(this)) return ABSENT;
    const result = merge(this.fullStack, model, this.presence === "required", this);
    const isEndless = result.kind === "mapping" && !result.top && this.path.length > MAX_DEPTH;
    return isEndless ? { kind: "invalid", top: invalidAt(DEFAULT_PLACE, "limit", TOO_DEEP) } : result;
  }

  child(key: string): Slot | undefined {
    this.open();
    return childAt(this.children, key);
  }

  settle(): this {
    if (this.state === "settled") return this;
    const merged = this.open();
    const before = this.state;
    this.state = "settling";
    try {
      const issues = settle(this, merged);
      if (issues.length > 0) this.issues = [...new Set(issues)].map((issue) => this.locate(issue));
      this.state = "settled";
    } finally {
      // A long chain of references unwinds the stack, and comes back later.
      if (this.state !== "settled") this.state = before;
    }
    return this;
  }

  missing(): PendingIssue {
    return issueAt(this.place, "required", requiredMessage(this.binding.settersOf(this.path)));
  }

  expand(node: Scalar, key?: string): Node {
    return this.binding.expand(node, this, key);
  }

  ownPart(nodes: readonly Keyed[], model: Model): readonly Keyed[] {
    return this.binding.ownPart(nodes, this, model);
  }

  warnAt({ at }: Pick<Node, "at">, message: string): void {
    this.binding.warn(this.locate(issueAt(at, "invalid-value", message)));
  }

  combine(rule: (below: unknown, above: unknown) => unknown, below: readonly Node[], above: Node): Node {
    return combine(rule, this.alone(below).settle(), this.alone([above]).settle());
  }

  /** A slot for this key with just these nodes, without defaults. */
  alone(stack: readonly Node[], binding = this.binding): Slot {
    return new Slot(binding, this.parent, this.key, this.declared, stack, "partial");
  }

  /** A slot for this key that reads the same nodes by another model. */
  readAs(model: Model): Slot {
    return new Slot(this.binding, this.parent, this.key, model, this.stack, this.presence);
  }

  /** Merges again by a model that says more. The children that this leaves alone stay as they are. */
  reopenAs(model: Model): Merged {
    this.#beneath = this;
    return this.#openAs(model);
  }

  /** Makes the key absent. */
  leaveOut(): void {
    [this.#merged, this.children, this.data, this.isCoded] = [ABSENT, NONE, undefined, false];
  }

  /** The issue with this key's path, if it has none yet. */
  locate(issue: PendingIssue): PendingIssue {
    return issue.keys ? issue : { ...issue, keys: [...this.path, ...(issue.within ?? [])] };
  }

  /** A missing key belongs in the nearest mapping that is written out. A variable for a sibling says nothing of it. */
  #placeOfAbsence(): Place {
    for (let slot = this.parent; slot; slot = slot.parent) {
      const written = slot.stack.findLast((node) => node.kind === "mapping" || node.kind === "layers");
      if (written) return written.at;
      // Unless that variable is all that brings an optional mapping into being.
      if (slot.presence === "optional") return slot.place;
    }
    return DEFAULT_PLACE;
  }

  /** A reference to a mapping or a list shares its slots, or references that multiply would be walked in full. */
  #adopt(merged: Merged & { kind: "list" | "mapping" }): readonly Slot[] | undefined {
    const referent = merged.top && this.stack.length === 1 && this.binding.referentOf(merged.top);
    if (!referent || this.isSecret || referent.isCoded || this.declared.defaultNode) return undefined;
    return this.model === UNTYPED || this.model === referent.model ? referent.children : undefined;
  }

  #makeChild(index: number, key: string, model: Model, stack: readonly Node[], own: Presence): Slot {
    const presence = this.presence === "partial" ? "partial" : own;
    const guess = this.#beneath?.children[index];
    const beneath = guess?.key === key ? guess : this.#beneath?.child(key);
    const isSame =
      beneath?.declared === model &&
      beneath.presence === presence &&
      isSameStack(stack, beneath.stack) &&
      !(this.model.holdsReference && model.holdsReference);
    return isSame ? beneath : new Slot(this.binding, this, key, model, stack, presence, beneath);
  }
}
