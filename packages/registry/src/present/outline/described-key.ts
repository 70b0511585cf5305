import { isField, type Key, type Say } from "../../catalog/key.js";
import { MASK } from "../../errors/redact.js";
import { fromData, isContainer, isSameData, mapMembers } from "../../nodes/data.js";
import { contains, type Node } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import { DEFAULT_PLACE } from "../../nodes/place.js";
import { inlineYaml } from "../../read/formats/write-yaml.js";
import { masked } from "../../resolve/masking.js";
import { isGap } from "../../schema/defaults.js";
import { Model, UNTYPED } from "../../schema/model.js";
import { tagOf } from "../../schema/tag.js";
import type { OutlineKey } from "./outline-key.js";
import { Preset, UnresolvedText } from "./preset.js";

const DEEPEST = 8;

/** What a key is told of the program around it. */
export interface KeyContext {
  variablesAt(path: KeyList, isLeaf: boolean): string[];
  /** A variable or a flag may name a key that only a record or a slice with no model has. */
  namedKeysIn(path: KeyList): Iterable<string>;
  idOf(model: Model): number;
}

/** A key as its leading definition has it. */
interface Own {
  readonly say: Say | undefined;
  readonly model: Model;
  /** The defaults that reach it from further out. */
  readonly nodes: () => readonly Node[];
  readonly isRequired: boolean;
  readonly variant?: string | undefined;
  readonly isItem?: boolean;
}

const NO_NODES = () => [];

/** For a key that only some objects of a union have. */
function presenceInVariants(union: Model, name: string): Pick<Own, "isRequired" | "variant"> | undefined {
  const objects = union.branches.filter(({ type }) => type === "object");
  const owners = objects.filter(({ keys }) => keys.has(name));
  if (owners.length === 0 || owners.length === objects.length) return undefined;
  const tag = tagOf(union);
  const names = owners.flatMap((owner) => owner.member(tag ?? "")?.members ?? []);
  const variant = tag === undefined ? "this alternative is used" : `${tag} is ${names.join(" or ")}`;
  return { isRequired: owners.every(({ required }) => required.has(name)), variant };
}

function ownMember(outer: Own, key: Key, name: string, say: Say | undefined): Own {
  const { model } = outer;
  const nodes = () => new Preset(key, model, outer.nodes()).nodesAt(name);
  return {
    say,
    model: model.child(name) ?? UNTYPED,
    nodes,
    isRequired: model.required.has(name),
    ...presenceInVariants(model, name),
  };
}

/** From the field of the key's leading definition down. */
function ownOf(key: Key): Own {
  const say = key.lead;
  if (!say) {
    const properties = Object.fromEntries([...key.names].map((name) => [name, true]));
    return { say, model: Model.of({ type: "object", properties }), nodes: NO_NODES, isRequired: true };
  }
  const { model, path, defaults, spec } = say.definition;
  const field: Own = { say, model, nodes: () => (spec.defaults === undefined ? [] : defaults), isRequired: true };
  return say.path.slice(path.length).reduce((outer, name) => ownMember(outer, key, name, say), field);
}

const asText = (value: unknown): unknown =>
  value instanceof UnresolvedText ? value.text : isContainer(value) ? mapMembers(value, asText) : value;

/** Describes a key of the catalog. What lies below it is worked out when it is asked for. */
class DescribedKey implements OutlineKey {
  readonly path: KeyList;
  readonly name: string;
  readonly model: Model;
  readonly isRequired: boolean;
  readonly variant: string | undefined;
  readonly isLazy: boolean;
  readonly isAddressable: boolean;
  readonly #key: Key;
  readonly #own: Own;
  readonly #context: KeyContext;
  readonly #parent: DescribedKey | undefined;
  #preset: Preset | undefined;
  #children: readonly DescribedKey[] | undefined;

  constructor(key: Key, own: Own, context: KeyContext, parent?: DescribedKey) {
    ({ path: this.path, name: this.name } = key);
    ({ model: this.model, isRequired: this.isRequired, variant: this.variant } = own);
    this.isLazy = own.say ? own.say.definition.spec.lazy === true : parent?.isLazy === true;
    this.isAddressable = !own.isItem && parent?.isAddressable !== false;
    this.#key = key;
    this.#own = own;
    this.#context = context;
    this.#parent = parent;
  }

  get description(): string {
    return String(this.model.keyword("description") ?? "");
  }

  get default(): unknown {
    return this.#defaults.value;
  }

  get shownDefault(): string | undefined {
    if (this.default === undefined) return undefined;
    return this.isSecret ? MASK : inlineYaml(this.masked(this.default));
  }

  get publicDefault(): unknown {
    const preset = this.model.default;
    const isWhole = !this.model.defaultNode || !contains(this.model.defaultNode, isGap);
    return isWhole && isSameData(this.masked(preset), preset) ? preset : undefined;
  }

  masked(value: unknown): unknown {
    return masked(asText(value), this.#key);
  }

  get condition(): string | undefined {
    const parent = this.#parent;
    if (!parent || this.variant) return this.variant ?? (this.isLazy ? "this part is used" : undefined);
    if (parent.isAddressable && !this.isAddressable) return undefined;
    // A default with a transformed part holds until somebody builds on it.
    const hasGap = parent.model.defaultNode && contains(parent.model.defaultNode, isGap);
    const isOptional = (!parent.isRequired && parent.default === undefined) || parent.default === null || hasGap;
    return isOptional ? `${parent.path.join(".")} is given` : parent.condition;
  }

  get isSecret(): boolean {
    return this.model.isSecret || this.#key.isSecret;
  }

  get isPublic(): boolean {
    const isMarked = (model: Model | undefined) => model?.keyword("public") === true;
    const hasMarkedItems = (model: Model) =>
      model.keys.size === 0 && isMarked(model.admits("array") ? model.item() : model.rest);
    const models = [this.model, ...this.#key.says.map(({ model }) => model)];
    return models.some((model) => isMarked(model) || hasMarkedItems(model)) || this.#parent?.isPublic === true;
  }

  get needsRestart(): boolean {
    return this.#key.isMarked("restart");
  }

  get isDeprecated(): boolean {
    const { model } = this;
    const isMarked = model.branches.every((branch) => branch.type === "null" || branch.keyword("deprecated") === true);
    // Another version may still have a key that one has removed.
    return (
      this.#key.isRemoved || (isMarked && model.keyword("deprecated") === true) || this.#parent?.isDeprecated === true
    );
  }

  get shape(): string {
    const key = this.#key;
    const models = [this.model, ...key.says.map(({ model }) => model)].map(({ kept }) => this.#context.idOf(kept));
    const hasOwnKeys = key.ways.size > 0 || key.hasOldNames;
    return JSON.stringify([models, this.isSecret, this.isDeprecated, hasOwnKeys && key.path]);
  }

  get hasKeys(): boolean {
    return this.model.keys.size > 0 || this.#key.names.size > 0;
  }

  get variables(): readonly string[] {
    return this.isAddressable ? this.#context.variablesAt(this.path, !this.hasKeys || this.children.length === 0) : [];
  }

  get children(): readonly DescribedKey[] {
    this.#children ??= this.#endsHere ? [] : this.#childNames().map((name) => this.#child(this.#key, name));
    return this.#children;
  }

  get item(): OutlineKey | undefined {
    if (this.model.type === "any" || this.#endsHere) return undefined;
    const isList = this.model.admits("array");
    return this.#item(isList ? this.model.item() : this.model.rest, this.#key.item(isList));
  }

  membersIn(branch: Model): OutlineKey[] {
    const key = this.#inBranch(branch);
    // A key that the whole union lacks is another definition's, and goes with each branch.
    const names = [...key.names].filter((name) => branch.keys.has(name) || !this.model.keys.has(name));
    return names.map((name) => this.#child(key, name, branch.keys.has(name) ? this.#inVariant(branch, name) : {}));
  }

  itemsIn(branch: Model): OutlineKey[] {
    if (branch.type !== "array") return [this.#item(branch.rest, this.#key.item(false)) ?? []].flat();
    const models = Array.from({ length: branch.positions + 1 }, (_, index) => branch.item(index));
    const keyAt = (index: number) => (index < branch.positions ? this.#key.child(String(index)) : this.#key.item(true));
    return models.flatMap((model, index) => (model.type === "never" ? [] : (this.#item(model, keyAt(index)) ?? [])));
  }

  get variants(): readonly (readonly OutlineKey[])[] {
    const { model } = this;
    if (model.type !== "union") return [this.children];
    const tag = tagOf(model);
    const rank = (branch: Model) =>
      (this.#defaultFits(branch) ? 2 : 0) + (branch.member(tag ?? "")?.default === undefined ? 0 : 1);
    const objects = model.branches.filter(({ type }) => type === "object").sort((a, b) => rank(b) - rank(a));
    return objects.map((branch) => (this.#endsHere ? [] : this.membersIn(branch)));
  }

  get #defaults(): Preset {
    this.#preset ??= new Preset(this.#key, this.model, this.#own.nodes());
    return this.#preset;
  }

  /** A recursive model is described down to where it first repeats. */
  get #endsHere(): boolean {
    let depth = 0;
    for (let outer = this.#parent; outer; outer = outer.#parent)
      if (outer.model.type !== "any" && (outer.model === this.model || ++depth >= DEEPEST)) return true;
    return false;
  }

  #childNames(): string[] {
    const named = this.isAddressable ? [...this.#context.namedKeysIn(this.path)] : [];
    return [...new Set([...this.#key.names, ...named.filter((name) => this.model.child(name))])];
  }

  #inBranch(branch: Model): Key {
    return branch === this.model ? this.#key : this.#key.inBranch(this.#own.say?.definition, this.model, branch);
  }

  #defaultFits(branch: Model): boolean {
    return Object.entries(this.default ?? {}).every(([name, value]) =>
      isTag(branch, name) ? branch.member(name)?.members[0] === value : branch.member(name),
    );
  }

  #inVariant(branch: Model, name: string): Partial<Own> {
    if (branch === this.model) return {};
    const model = branch.member(name) as Model;
    const inherited = () => (this.#defaultFits(branch) ? this.#defaults.nodesAt(name) : []);
    const nodes = isTag(branch, name) ? () => [fromData(model.members[0], DEFAULT_PLACE)] : inherited;
    return { model, nodes, isRequired: branch.required.has(name), variant: undefined };
  }

  #child(outer: Key, name: string, changes: Partial<Own> = {}): DescribedKey {
    const key = outer.child(name);
    const say = key.lead;
    const isOwn =
      say?.definition === this.#own.say?.definition && say?.path.at(-1) === name && !key.arrivals.includes(say);
    const own = isOwn
      ? { ...ownMember(this.#own, key, name, say), nodes: () => this.#defaults.nodesAt(name), ...changes }
      : ownOf(key);
    // A plugin is there whether or not its host's mapping is.

    return new DescribedKey(key, own, this.#context, say && isField(say) ? undefined : this);
  }

  #item(model: Model | undefined, key: Key): OutlineKey | undefined {
    const own = model && { say: this.#own.say, model, nodes: NO_NODES, isRequired: true, isItem: true };
    return own && new DescribedKey(key, own, this.#context, this);
  }
}

const isTag = (branch: Model, name: string) => branch.required.has(name) && branch.member(name)?.members.length === 1;

export function describe(key: Key, context: KeyContext): OutlineKey {
  return new DescribedKey(key, ownOf(key), context);
}
