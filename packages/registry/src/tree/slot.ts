import { combine } from "../bind/combine.js";
import { decided, hasConditions } from "../bind/conditions.js";
import { assemble, measured } from "../bind/decode.js";
import {
  blameDefault,
  forbiddenDefaults,
  isPartOfDefault,
  repeatsDefault,
  showBadDefault,
  tracedToDefaults,
} from "../bind/defaults.js";
import { requiredMessage } from "../bind/keys.js";
import { bindScalar, mismatch, ruleIssue, warningAbout } from "../bind/scalar.js";
import { seal } from "../bind/seal.js";
import { descend, type Presence, type SettledSlot } from "../bind/settled-slot.js";
import type { Keyed } from "../compose/keys.js";
import type { PendingIssue } from "../errors/issue.js";
import { MAX_DEPTH, TOO_DEEP } from "../errors/limits.js";
import { hasUrlPassword } from "../errors/redact.js";
import type { Merger } from "../merge/contributions.js";
import { ABSENT, type Merged, merge } from "../merge/merge.js";
import { type Model, UNTYPED } from "../model/model.js";
import { tagOf } from "../model/tag.js";
import { invalidAt, type Node, type Scalar } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt, type Place } from "../nodes/place.js";
import type { Reader } from "../sources/reader.js";
import { type BrokenRule, brokenRules } from "../values/rules.js";
import { childrenOf } from "./children.js";
import type { JointSlot } from "./joint-slot.js";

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

/**
 * One slot in a section, with the stack of what the layers say of it. A slot runs the stages on demand, one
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
  #index: Map<string, Slot> | undefined;
  #beneath: Slot | undefined;
  #isInTrial: boolean;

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
    this.#isInTrial = parent ? parent.#isInTrial : false;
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
    return this.#merged ?? this.#openAs(this.declared);
  }

  #openAs(model: Model): Merged {
    const isEndless = this.isDefault && repeatsDefault(this);
    let merged = isEndless ? ABSENT : merge(this.fullStack, model, this.presence === "required", this);
    if (merged.kind === "mapping" && !merged.top && this.path.length > MAX_DEPTH) {
      merged = { kind: "invalid", top: invalidAt(DEFAULT_PLACE, "limit", TOO_DEEP) };
    }
    this.place = (merged.kind !== "absent" && merged.top?.at) || this.#placeOfAbsence();
    if (merged.kind === "list" || merged.kind === "mapping") {
      this.model = merged.model;
      this.children = this.#adopt(merged) ?? childrenOf(merged, this.declared, this.#makeChild.bind(this));
    } else if (merged.kind === "scalar") this.isSecret ||= this.place.from.isSecret === true;
    this.#beneath = this.#index = undefined;
    this.#merged = merged;
    return merged;
  }

  child(key: string): Slot | undefined {
    this.open();
    this.#index ??= new Map(this.children.map((child) => [child.key, child]));
    return this.#index.get(key);
  }

  settle(): this {
    if (this.state === "settled") return this;
    const merged = this.open();
    const before = this.state;
    this.state = "settling";
    try {
      let issues = this.#bind(merged);
      if (this.isDefault && showBadDefault(issues)) issues = this.#rejectDefault(issues);
      else if (isPartOfDefault(merged) && showBadDefault(issues)) issues = issues.map(blameDefault);
      if (issues.length > 0) this.issues = [...new Set(issues)].map((issue) => this.#locate(issue));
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
    this.binding.warn(this.#locate(issueAt(at, "invalid-value", message)));
  }

  combine(rule: (below: unknown, above: unknown) => unknown, below: readonly Node[], above: Node): Node {
    return combine(rule, this.alone(below).settle(), this.alone([above]).settle());
  }

  /** A slot at this slot for just these nodes, without defaults. */
  alone(stack: readonly Node[], binding = this.binding): Slot {
    return new Slot(binding, this.parent, this.key, this.declared, stack, "partial");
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
      !model.holdsReference &&
      beneath.stack.length === stack.length &&
      stack.every((node, at) => node === beneath.stack[at] && !node.isDynamic);
    return isSame ? beneath : new Slot(this.binding, this, key, model, stack, presence, beneath);
  }

  #bind(merged: Merged): readonly PendingIssue[] {
    this.holdsSecret = this.isSecret;
    switch (merged.kind) {
      case "absent":
        if (this.presence !== "required") return NONE;
        this.isCoded = this.declared.keyword("~validate") !== undefined;
        // A Standard Schema may have a default that it does not show.
        return this.declared.keyword("~shapeOnly") ? NONE : [this.missing()];
      case "invalid":
        return merged.top.issues;
      case "misfit":
        return [mismatch(merged.top, this.model, this.isSecret)];
      case "scalar": {
        const bound = bindScalar(merged.top, this.declared, this.isSecret, this.binding.reader);
        if (Array.isArray(bound)) return bound;
        ({ model: this.model, data: this.data, quantity: this.quantity } = bound);
        this.holdsSecret ||= hasUrlPassword(bound.data);
        this.#warn(warningAbout(bound, this.isSecret));
        this.isCoded = bound.quantity !== undefined || bound.model.isCoded;
        return NONE;
      }
      default:
        return this.#bindBranch(merged, this.declared);
    }
  }

  #bindBranch(merged: Merged & { kind: "list" | "mapping" }, union: Model): readonly PendingIssue[] {
    const isList = merged.kind === "list";
    const issues = (isList ? undefined : this.#bindByConditions()) ?? this.#bindContainer(isList);
    return issues.length > 0 && this.#takeOtherBranch(union, merged.model, isList) ? NONE : issues;
  }

  /** Opens a mapping again with the outcomes of its conditions, if they add anything. */
  #bindByConditions(): readonly PendingIssue[] | undefined {
    const model = this.presence === "partial" ? this.model : decided(this);
    if (model === this.model) return undefined;
    this.#beneath = this;
    const merged = this.#openAs(model);
    return merged.kind === "mapping" ? this.#bindBranch(merged, model) : this.#bind(merged);
  }

  /** An optional key can do without a default that breaks its own model. */
  #rejectDefault(issues: readonly PendingIssue[]): readonly PendingIssue[] {
    if (this.presence === "required") return issues.map(blameDefault);
    const [{ message, foreign }] = issues as [PendingIssue];
    if (!this.declared.keyword("~shapeOnly"))
      this.#warn(`the model's own default is wrong, and is left out${foreign ? "" : `: ${message}`}`);
    [this.#merged, this.children, this.#index, this.data, this.isCoded] = [ABSENT, NONE, undefined, undefined, false];
    return NONE;
  }

  #warn(message: string | undefined): void {
    if (message) this.binding.warn(this.#locate(issueAt(this.place, "invalid-value", message)));
  }

  /** Merging chose the branch without references and refinements. If those refuse it, another may still hold. */
  #takeOtherBranch(union: Model, failed: Model, isList: boolean): boolean {
    // Trials within trials would take exponential time.
    if (union.type !== "union" || tagOf(union) !== undefined || this.#isInTrial) return false;
    const type = isList ? "array" : "object";
    for (const branch of union.branches.filter((each) => each !== failed && each.admits(type))) {
      const trial = new Slot(this.binding, this.parent, this.key, branch, this.stack, this.presence);
      trial.#isInTrial = true;
      if (trial.settle().issues.length > 0) continue;
      ({
        model: this.model,
        children: this.children,
        data: this.data,
        isCoded: this.isCoded,
        holdsSecret: this.holdsSecret,
      } = trial);
      this.#index = undefined;
      return true;
    }
    return false;
  }

  #bindContainer(isList: boolean): readonly PendingIssue[] {
    const issues: PendingIssue[] = [];
    this.isCoded = this.model.isCoded;
    this.#warn(this.model.keyword("~warning"));
    for (const child of this.children) {
      child.settle();
      this.holdsSecret ||= child.holdsSecret;
      this.isCoded ||= child.isCoded;
      for (const issue of child.issues) issues.push(issue);
    }
    this.data = seal(
      assemble(this.children, isList, (child) => child.data),
      this,
    );
    if (this.presence === "partial") return issues;
    if (issues.length > 0) return hasConditions(this.model) ? tracedToDefaults(this, issues) : issues;

    const broken = brokenRules(measured(this), this.model);
    if (broken.length === 0) return NONE;
    const forbidden = forbiddenDefaults(this, broken);
    if (forbidden.length > 0) {
      [this.children, this.#index] = [this.children.filter((child) => !forbidden.includes(child)), undefined];
      return this.#bindContainer(isList);
    }
    const issueOf = (rule: BrokenRule) => this.#locate(ruleIssue(descend<Slot>(this, rule.path ?? [])[0].place, rule));
    return tracedToDefaults(this, broken.map(issueOf));
  }

  #locate(issue: PendingIssue): PendingIssue {
    return issue.path === "" ? { ...issue, path: [...this.path, ...(issue.within ?? [])].join(".") } : issue;
  }
}
