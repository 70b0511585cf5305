import { Binding } from "../catalog/binding.js";
import type { Key, Say } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import { isSameData } from "../nodes/data.js";
import type { KeyList } from "../nodes/path.js";
import { DEFAULT_PLACE, isDefault, originOf, type Place } from "../nodes/place.js";
import { type Model, UNTYPED } from "../schema/model.js";
import { type AnySlot, leadOf } from "./any-slot.js";
import type { WholeTree } from "./context.js";
import { seal } from "./masking.js";
import type { Merged } from "./merge/merge.js";
import { highestIn } from "./merge/stack.js";
import { assemble } from "./settle/data.js";
import type { Slot } from "./slot.js";

/** What a namespace or a passage comes to. */
const ONLY_KEYS: Merged = {
  kind: "mapping",
  top: undefined,
  model: UNTYPED,
  nodes: [],
  isFixed: true,
  isResumed: false,
};

/** Lists have the same items only if neither a default nor a rule for merging has added to one. */
const areInStep = (a: Slot, b: Slot) =>
  a.children.length === b.children.length && isSameData(originOf(a.place), originOf(b.place));

const hasGivenNode = ({ stack }: Slot) => highestIn(stack, ({ at }) => !isDefault(at)) !== undefined;

/** Where the root or a plugin has no value for a key, that does not hide the default of another field's model. */
function withoutSilentLead(parts: Slot[]): Slot[] {
  const lead = parts.at(-1);
  if (!lead || lead.stack || lead.isDefault || lead.presence === "required") return parts;
  const others = parts.filter(({ binding }) => binding.path.length !== lead.binding.path.length);
  return others.at(-1)?.isDefault ? others : parts;
}

/**
 * The value of a key of the catalog: that of its leading definition, with the children of all. The whole
 * configuration is one, as is each namespace. It is made when it is asked for, and is not kept.
 */
export class JointSlot {
  readonly #tree: WholeTree;
  readonly #known = new Map<string, AnySlot | undefined>();
  #children: readonly AnySlot[] | undefined;
  #data: unknown;

  /** `parts` has the slot of each definition that has the key, in the order of its says. */
  constructor(
    tree: WholeTree,
    readonly joint: Key,
    readonly parts: readonly Slot[] = [],
  ) {
    this.#tree = tree;
  }

  get key(): string {
    return this.joint.name;
  }

  get path(): KeyList {
    return this.joint.path;
  }

  get identity(): KeyList {
    return this.joint.path;
  }

  open(): Merged {
    const merged = leadOf(this)?.open();
    // A plugin is there even if its host's optional mapping is not.
    return !merged || (merged.kind === "absent" && this.joint.hasFieldsBelow) ? ONLY_KEYS : merged;
  }

  settle(): this {
    for (const part of this.parts) part.settle();
    return this;
  }

  child(name: string): AnySlot | undefined {
    if (!this.#known.has(name)) this.#known.set(name, this.#childAt(name));
    return this.#known.get(name);
  }

  get children(): readonly AnySlot[] {
    this.#children ??= [...this.settle().#names()].flatMap((name) => this.child(name) ?? []);
    return this.#children;
  }

  get data(): unknown {
    const { kind } = this.settle().open();
    if (kind !== "list" && kind !== "mapping") return leadOf(this)?.data;
    const members = () => assemble(this.children, kind === "list", (child) => child.data);
    this.#data ??= seal(members(), this.holdsSecret ? this : undefined);
    return this.#data;
  }

  get issues(): readonly PendingIssue[] {
    return [...new Set(this.#members.flatMap(({ issues }) => issues))];
  }

  get holdsSecret(): boolean {
    return this.isSecret || this.#members.some(({ holdsSecret }) => holdsSecret);
  }

  get isCoded(): boolean {
    return this.#members.some(({ isCoded }) => isCoded);
  }

  get isSecret(): boolean {
    // Output shows the lead's value, so a text that only another takes as it is hides nothing.
    return leadOf(this)?.isSecret === true || this.parts.some(({ isSecretItself }) => isSecretItself);
  }

  get isSettling(): boolean {
    return this.parts.some(({ isSettling }) => isSettling);
  }

  get model(): Model {
    return leadOf(this)?.model ?? UNTYPED;
  }

  get place(): Place {
    return leadOf(this)?.place ?? DEFAULT_PLACE;
  }

  get quantity(): number | undefined {
    return leadOf(this)?.quantity;
  }

  get text(): string | undefined {
    return leadOf(this)?.text;
  }

  get #members(): readonly AnySlot[] {
    return [...this.parts.slice(-1), ...this.children];
  }

  /** The parts whose children count: those of the same shape as the lead. */
  #alike(): readonly Slot[] {
    const { kind } = this.open();
    const lead = leadOf(this) as Slot;
    return this.parts.filter((part) => part.open().kind === kind && (kind === "mapping" || areInStep(part, lead)));
  }

  #names(): Iterable<string> {
    const { joint } = this;
    if (joint.isNamespace) return this.#tree.keysIn(joint);
    const given = this.#alike().flatMap(({ children }) => children.map(({ key }) => key));
    return this.open().kind === "list" ? new Set(given) : new Set([...joint.names, ...given]);
  }

  #childAt(name: string): AnySlot | undefined {
    const { kind } = this.open();
    const tree = this.#tree;
    const isNamespace = this.joint.isNamespace;
    if ((kind !== "list" && kind !== "mapping") || (isNamespace && !tree.has(name, this.joint))) return undefined;
    const key = this.joint.child(name);
    if (key.isStray && key.says.length === 0) return tree.rootOf(new Binding(key));
    if (!key.isListed) return undefined;

    const alike = isNamespace ? [] : this.#alike();
    // An older version's `bucket` has moved into `store`, and is no part of that while its kind is `disk`.
    const isOfOtherBranch = ({ declared, model }: Slot) => declared.keys.has(name) && !model.keys.has(name);
    if (alike.some(isOfOtherBranch) && !alike.some((part) => part.child(name)) && !key.isField) return undefined;
    const outerOf = (say: Say) => alike.find(({ binding }) => binding.definition === say.definition);
    const slotOf = (say: Say) =>
      isNamespace || key.arrivals.includes(say) ? this.#slotFromField(say) : outerOf(say)?.child(name);
    // An entry that only an earlier version has in the default of a record is not the latest's.
    const latest = key.says.findLast(
      (say) => slotOf(say) || (outerOf(say)?.model.member(name) ?? UNTYPED).type !== "any",
    );
    const slots = key.says.flatMap((say) => slotOf(say) ?? []);
    if (latest ? !slotOf(latest) && !slots.some(hasGivenNode) : !key.hasFieldsBelow) return undefined;

    const parts = withoutSilentLead(slots);
    const only = parts.length === 1 ? parts[0] : undefined;
    return only && !only.joint ? only : new JointSlot(tree, key, parts);
  }

  #slotFromField({ definition, path }: Say): Slot | undefined {
    const tree = this.#tree;
    let slot: Slot | undefined = tree.rootOf(tree.context.catalog.bindingOf(definition));
    for (const name of path.slice(definition.path.length)) slot = slot?.child(name);
    return slot;
  }
}

/** The whole configuration of a tree. */
export function topOf(tree: WholeTree): JointSlot {
  return new JointSlot(tree, tree.context.catalog.root);
}
