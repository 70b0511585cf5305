import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { longForm } from "../catalog/setter.js";
import type { AnySpec } from "../catalog/spec.js";
import type { PendingIssue } from "../errors/issue.js";
import { describeOrigin } from "../errors/report.js";
import type { Slice } from "../finish/slice.js";
import { embed } from "../layers/embed.js";
import { ignoredAsInjected } from "../layers/kubernetes.js";
import type { Keyed } from "../layers/stacks.js";
import { isBlankVariable } from "../layers/text.js";
import { isSameData } from "../nodes/data.js";
import { flatten, type Node, type Scalar } from "../nodes/node.js";
import { splitPath, startsWith } from "../nodes/path.js";
import { issueAt, originOf } from "../nodes/place.js";
import type { Reader } from "../read/sources/reader.js";
import { withoutShadowed } from "../resolve/merge/shadowed.js";
import { Model, UNTYPED } from "../schema/model.js";
import type { Context } from "./context.js";
import { filterKeys, withoutForeignKeys } from "./foreign-keys.js";
import { type References, referentOf } from "./references.js";
import { withOwnNames } from "./renaming.js";
import { Slot, type SlotBinding } from "./slot.js";

const NONE: readonly never[] = [];
const SPARE_NODES = 16;
const passages = new Map<string, Model>();

/** The model of a mapping that a plugin's field only passes through. */
function passageTo(key: string): Model {
  const model = passages.get(key) ?? Model.of({ type: "object", properties: { [key]: true }, required: [key] });
  passages.set(key, model);
  return model;
}

/** The model by which a definition reads the top of a section. */
export function modelAtTop(section: Section, definition: Definition | undefined): Model {
  const key = definition?.path[section.path.length];
  return key === undefined ? (definition?.model ?? UNTYPED) : passageTo(key);
}

/** JSON cannot leave a section empty, and says null instead. */
function withoutNulls(nodes: readonly Node[], model: Model): readonly Node[] {
  const isNull = (node: Node) => node.kind === "scalar" && node.value === null;
  const saysNothing = () => model.type === "any" || (model.admits("object") && !model.admits("null"));
  return nodes.some(isNull) && saysNothing() ? nodes.filter((node) => !isNull(node)) : nodes;
}

/**
 * One definition, laid over what the layers say of its section: the slots that its model makes of those nodes, and
 * the slice that results. All definitions of a section get the same nodes, and each has a binding of its own.
 * A section that no library has defined has one binding, with no definition.
 */
export class Binding implements SlotBinding {
  readonly path: readonly string[];
  /** The slot at the section's path. */
  readonly top: Slot;
  /** Its value may depend on other sections. */
  isDynamic: boolean;
  hooksReadOthers = false;
  slice: Slice | "under way" | undefined;
  /** The binding that it lies on or replaces, until it has a slice. If their data is the same, so is their value. */
  earlier: Binding | undefined;
  /** The definition's spec at the time. A later `define` may change its hooks. */
  readonly #spec: AnySpec | undefined;
  /** Its stack lacks nodes of overlays that no longer count. */
  readonly isAbridged: boolean;
  /** How many nodes of the stack come from beneath all overlays. */
  readonly #loaded: number;
  /** The length of the stack at which overlays are next searched for nodes that no longer count. */
  readonly #longest: number;
  /** For a plugin: the slots from the top down to its field. */
  #way: readonly Slot[] | undefined;

  /** `nodes` is what this tree's own layers say; in an overlay they add to the binding `beneath`. */
  constructor(
    readonly tree: { readonly context: Context; readonly references: References },
    readonly section: Section,
    readonly definition: Definition | undefined,
    nodes: readonly Node[],
    beneath?: Binding,
  ) {
    const model = modelAtTop(section, definition);
    const defaults = this.#isPlugin ? NONE : (definition?.defaults ?? NONE);
    let stack = [...(beneath?.top.stack ?? defaults), ...(definition ? withoutNulls(nodes, model) : nodes)];
    this.#loaded = beneath ? beneath.#loaded : stack.length;
    this.#longest = beneath ? beneath.#longest : stack.length + SPARE_NODES;
    const isLong = beneath !== undefined && beneath.top.stack.length > this.#longest;
    this.isAbridged = isLong || beneath?.isAbridged === true;
    if (isLong) {
      stack = withoutShadowed(stack, this.#loaded, (path) => this.#certainModelAt(path));
      this.#longest = 2 * stack.length + SPARE_NODES;
    }
    this.path = section.path;
    this.#spec = definition?.spec;
    this.isDynamic = beneath?.isDynamic === true || nodes.some((node) => node.isDynamic);
    this.top = new Slot(this, undefined, section.key, model, stack, definition ? "required" : "optional", beneath?.top);
  }

  get #isPlugin(): boolean {
    return this.definition !== undefined && this.definition.path.length > this.section.path.length;
  }

  /** The slot of the definition's field. */
  get root(): Slot {
    return this.#isPlugin ? (this.#slotsOnTheWay().at(-1) as Slot) : this.top;
  }

  get reader(): Reader {
    return this.tree.context.dataFiles.reader;
  }

  /** Its finished slice, if the same data would give the other binding the same value. */
  sliceFor(other: Binding): Slice | undefined {
    if (typeof this.slice !== "object" || this.root.declared !== other.root.declared) return undefined;
    const [own, theirs] = [this.#spec, other.#spec];
    return own?.transform === theirs?.transform && own?.validate === theirs?.validate ? this.slice : undefined;
  }

  /** Whether a slot only leads to a plugin's field. */
  isPassage(slot: Slot): boolean {
    return this.#isPlugin && slot.path.length < (this.definition as Definition).path.length;
  }

  /** The slot at a path from the root, under this definition's own names. */
  slotAt(path: readonly string[]): Slot | undefined {
    const field = this.definition?.path ?? this.path;
    if (!startsWith(path, field))
      return startsWith(field, path) ? this.#slotsOnTheWay()[path.length - this.path.length] : undefined;
    return path.slice(field.length).reduce<Slot | undefined>((slot, key) => slot?.child(key), this.root);
  }

  /** The keys on the way to a plugin's field that no definition knows. */
  issuesOnTheWay(): readonly PendingIssue[] {
    if (!this.#isPlugin) return NONE;
    const strays = this.#slotsOnTheWay()
      .slice(0, -1)
      .flatMap((slot) => slot.children.filter(({ key }) => !slot.declared.keys.has(key)));
    return strays.flatMap((slot) => slot.settle().issues);
  }

  /** If some of the issues are with blank or injected variables: the binding in which those are unset. */
  withoutRefusedBlanks(issues: readonly PendingIssue[]): Binding | undefined {
    const refused = new Set(issues.map(({ origin }) => JSON.stringify(origin)));
    const isRefused = (node: Node): boolean =>
      node.kind === "assignment"
        ? isRefused(node.operand)
        : (isBlankVariable(node) || node.at.from.isInjected === true) && refused.has(JSON.stringify(originOf(node.at)));
    const given = flatten(this.top.stack.filter((node) => !this.definition?.defaults.includes(node)));
    if (!given.some(isRefused)) return undefined;
    for (const { at } of given.filter((node) => node.at.from.isInjected && isRefused(node))) {
      const origin = originOf(at);
      const path = issues.find((issue) => isSameData(issue.origin, origin))?.keys;
      this.warn(issueAt(at, "invalid-value", ignoredAsInjected(describeOrigin(origin)), path));
    }
    const binding = new Binding(
      this.tree,
      this.section,
      this.definition,
      given.filter((node) => !isRefused(node)),
    );
    binding.earlier = this.earlier;
    return binding;
  }

  warn(issue: PendingIssue): void {
    this.tree.context.warn(issue);
  }

  settersOf(path: readonly string[]): readonly string[] {
    const { section } = this;
    const own = Object.entries(this.tree.context.environ).map(([name, target]) => ({
      name,
      path: splitPath(longForm(name, target).path),
    }));
    const newest = section.newestName(path).join(".");
    return [...own, ...section.variables, ...section.flags]
      .filter((each) => each.path.join(".") === newest)
      .map(({ name }) => name);
  }

  expand(node: Scalar, slot: Slot, key: string | undefined): Node {
    this.isDynamic = true;
    return this.tree.references.expand(node, slot, this, key);
  }

  referentOf(node: Node): Slot | undefined {
    return this.isDynamic ? referentOf(node) : undefined;
  }

  isSecretToOthers(slot: Slot): boolean {
    const { section } = this;
    const hasOthers = section.definitions.length > 1 || this.definition?.successor !== undefined;
    return hasOthers && section.isMarked(section.newestName(slot.path), "writeOnly");
  }

  ownPart(nodes: readonly Keyed[], slot: Slot, model: Model): readonly Keyed[] {
    const { section, definition } = this;
    if (!definition || (section.isPlain && !definition.successor)) return nodes;
    if (model === slot.declared && slot.path.length <= definition.path.length) {
      if (!section.namespace) nodes = filterKeys(nodes, (key) => this.#isRootKey(key));
      nodes = withOwnNames(nodes, slot, definition, this);
    }
    return withoutForeignKeys(nodes, slot, model, section, definition);
  }

  /** `path` starts at the section. With renames, a key that has no model may be another name of one that has. */
  #certainModelAt(path: readonly string[]): Model | undefined {
    const { section, definition } = this;
    const whole = [...section.path, ...path];
    if (!definition || (whole.length < definition.path.length && startsWith(definition.path, whole))) return UNTYPED;
    const inside = startsWith(whole, definition.path) ? whole.slice(definition.path.length) : undefined;
    const model = inside
      ? inside.reduce<Model | undefined>((outer, key) => outer?.member(key), definition.model)
      : UNTYPED;
    return model?.type === "any" && section.renames.length > 0 ? undefined : model;
  }

  /** Other sections are no business of a root definition, whatever their names. */
  #isRootKey(key: string): boolean {
    const { root } = this.tree.context.catalog;
    const name = root.members.has(key) ? key : (root.spell(key.split(".", 1)[0] as string) ?? key);
    return root.section(name).definitions.some(({ path }) => path.length === 0);
  }

  #slotsOnTheWay(): readonly Slot[] {
    if (this.#way) return this.#way;
    const { path, model, defaults } = this.definition as Definition;
    const way = [this.top];
    for (let depth = this.path.length; depth < path.length; depth++) {
      const [outer, key, next] = [way.at(-1) as Slot, path[depth] as string, path[depth + 1]];
      const merged = outer.open();
      const own = next === undefined ? model : passageTo(next);
      const given = merged.kind === "invalid" ? [merged.top] : (outer.child(key)?.stack ?? NONE);
      const nodes = withoutNulls(given, own).map((node) => embed(node, own, this.tree.context.dataFiles));
      way.push(new Slot(this, outer, key, own, next === undefined ? [...defaults, ...nodes] : nodes, "required"));
    }
    this.#way = way;
    return way;
  }
}
