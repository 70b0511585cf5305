import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { assemble } from "../finish/decode.js";
import { seal } from "../finish/seal.js";
import type { Merged } from "../resolve/merge/merge.js";
import type { Binding } from "./binding.js";
import { Slot } from "./slot.js";

export const bindingOf = (slot: Slot): Binding => slot.binding as Binding;

const isPassage = (slot: Slot) => bindingOf(slot).isPassage(slot);

/** A typed key says more than one that a model merely lets through. Otherwise the order of `define` stays. */
const rankOf = (slot: Slot) => (isPassage(slot) ? 1 : slot.declared.type === "any" ? 0 : 2);

/**
 * A key of a section that several definitions share, as output and references see it: its value is that of the latest
 * definition that knows it, and its children are those of all.
 */
export class JointSlot extends Slot {
  /** The slot of each definition that has the key. */
  readonly parts: readonly Slot[];
  /** The part whose value counts. */
  lead: Slot;
  readonly #section: Section;
  readonly #bindings: readonly Binding[];
  readonly #path: readonly string[];
  #isOpen = false;

  constructor(
    section: Section,
    bindings: readonly Binding[],
    path: readonly string[],
    parent: Slot | undefined,
    parts: readonly Slot[],
  ) {
    const lead = parts.at(-1) as Slot;
    super(lead.binding, parent, path.at(-1) ?? "", lead.declared, lead.stack, lead.presence);
    this.parts = parts;
    this.lead = lead;
    this.#section = section;
    this.#bindings = bindings;
    this.#path = path;
  }

  override get path(): readonly string[] {
    // The base constructor asks before there is one.
    return #path in this ? this.#path : super.path;
  }

  override get isSettling(): boolean {
    return this.parts.some((part) => part.isSettling);
  }

  override open(): Merged {
    if (this.#isOpen) return this.lead.open();
    // A plugin is there even if its host's optional mapping is not.
    if (this.lead.open().kind === "absent") this.lead = this.parts.find(isPassage) ?? this.lead;
    const merged = this.lead.open();
    // Lists have the same items only if neither defaults nor a rule for merging have added to one.
    const isInStep = ({ place, children }: Slot) =>
      place === this.lead.place && children.length === this.lead.children.length;
    const isAlike = (part: Slot) => part.open().kind === merged.kind && (merged.kind === "mapping" || isInStep(part));
    this.children = this.#join(this.parts.filter(isAlike));
    this.#takeFromLead();
    this.#isOpen = true;
    return merged;
  }

  override settle(): this {
    if (this.state === "settled") return this;
    const { kind } = this.open();
    const { lead, children } = this;
    if (!isPassage(lead)) lead.settle();
    for (const child of children) child.settle();
    this.#takeFromLead();
    this.issues = [...new Set([lead, ...children].flatMap(({ issues }) => issues))];
    this.holdsSecret = [lead, ...children].some(({ holdsSecret }) => holdsSecret);
    this.isCoded = [lead, ...children].some(({ isCoded }) => isCoded);
    const members = () => assemble(children, kind === "list", (child) => child.data);
    this.data = kind === "list" || kind === "mapping" ? seal(members(), this) : lead.data;
    this.state = "settled";
    return this;
  }

  #takeFromLead(): void {
    ({ model: this.model, place: this.place, isSecret: this.isSecret, quantity: this.quantity } = this.lead);
  }

  #join(parts: readonly Slot[]): Slot[] {
    const section = this.#section;
    // By definition, as a slot that an overlay leaves alone still belongs to the binding beneath.
    const partsOf = ({ definition }: Binding) => parts.filter((part) => bindingOf(part).definition === definition);
    const alike = this.#bindings.filter((each) => partsOf(each).length > 0);
    const inOrder = alike.flatMap(partsOf);
    const keys = new Set(inOrder.flatMap((part) => part.children.map(({ key }) => key)));
    return [...keys].flatMap((key) => {
      const path = [...this.#path, key];
      // An entry that only an earlier version has in the default of a record is not the latest's.
      const latest = parts.findLast((part) => part.child(key) || (part.model.member(key)?.type ?? "any") !== "any");
      if (section.isOldName(path) || !latest?.child(key)) return [];
      return jointSlotAt(section, alike, path, this) ?? [];
    });
  }
}

/** The slot at a path, if some definition has one. */
export function jointSlotAt(
  section: Section,
  bindings: readonly Binding[],
  path: readonly string[],
  parent?: Slot,
): JointSlot | undefined {
  const parts = bindings.flatMap((each) => each.slotAt(section.pathFor(each.definition as Definition, path)) ?? []);
  parts.sort((a, b) => rankOf(a) - rankOf(b));
  return parts.length > 0 ? new JointSlot(section, bindings, path, parent, parts) : undefined;
}
