import { MASK, maskPasswords } from "../../errors/redact.js";
import { isContainer, mapMembers } from "../../nodes/data.js";
import type { Node } from "../../nodes/node.js";
import { inlineYaml } from "../../read/formats/write-yaml.js";
import { type Model, UNTYPED } from "../../schema/model.js";
import { tagOf } from "../../schema/tag.js";
import { Preset, UnresolvedText } from "./preset.js";

const DEEPEST = 8;

/** A key as help, templates and schemas describe it, with all that the definitions say of it. */
export interface Key {
  readonly path: readonly string[];
  readonly name: string;
  /** That of the latest definition that knows it. */
  readonly model: Model;
  readonly description: string;
  /** After the defaults of its parents and of its library, as `dump` would give it but with paths as written. */
  readonly default: unknown;
  /** The default on one line, with secrets masked. */
  readonly shownDefault: string | undefined;
  /** Its parent must have it, by a default or from the user. */
  readonly isRequired: boolean;
  /** When it counts at all, in words that follow "if". */
  readonly condition: string | undefined;
  /** For a key that only some objects of a union have: which. */
  readonly variant: string | undefined;
  readonly isLazy: boolean;
  readonly isSecret: boolean;
  readonly isDeprecated: boolean;
  readonly needsRestart: boolean;
  /** A flag can reach it by its path: it lies in no item of a list or a record. */
  readonly isAddressable: boolean;
  /** Several definitions have a say in what it holds, so its `model` does not tell all. */
  readonly isShared: boolean;
  readonly variables: readonly string[];
  readonly children: readonly Key[];
  /** What stands for each item of a list, or each value of a record. */
  readonly item: Key | undefined;
  /** For a union, the children of each of its objects, with first the one that its default chooses. */
  readonly variants: readonly (readonly Key[])[];
}

/** What a key is told of the program around it. */
export interface KeyContext {
  variablesAt(path: readonly string[], isLeaf: boolean): string[];
  /** A variable or a flag may name a key that only a record or a slice with no model has. */
  namedKeysIn(path: readonly string[]): string[];
  isMarked(path: readonly string[], keyword: "writeOnly" | "restart"): boolean;
  /** Another version may still have a key that one has removed. */
  isRemoved(path: readonly string[]): boolean;
  newestName(path: readonly string[]): readonly string[];
}

interface Start {
  readonly path: readonly string[];
  readonly model: Model;
  /** The defaults that reach it from further out. */
  readonly stack: readonly Node[];
  readonly isRequired: boolean;
  readonly isLazy?: boolean | undefined;
  readonly variant?: string | undefined;
  readonly isItem?: boolean;
}

export function masked(
  value: unknown,
  model: Model | undefined,
  isSecret: (inner: string[]) => boolean = () => false,
): unknown {
  if (model?.isSecret || isSecret([])) return MASK;
  if (value instanceof UnresolvedText || typeof value === "string") return maskPasswords(String(value));
  if (!isContainer(value)) return value;
  return mapMembers(value, (member, key) => masked(member, model?.child(key), (inner) => isSecret([key, ...inner])));
}

/** A key as one definition has it. What lies below it is worked out when it is asked for. */
export class OwnKey implements Key {
  readonly path: readonly string[];
  readonly model: Model;
  readonly isRequired: boolean;
  readonly variant: string | undefined;
  readonly isLazy: boolean;
  readonly isAddressable: boolean;
  readonly isShared = false;
  readonly #context: KeyContext;
  readonly #parent: OwnKey | undefined;
  readonly #preset: Preset;
  #children: readonly Key[] | undefined;

  constructor(start: Start, context: KeyContext, parent?: OwnKey) {
    ({ model: this.model, isRequired: this.isRequired, variant: this.variant } = start);
    this.path = context.newestName(start.path);
    this.isLazy = start.isLazy ?? parent?.isLazy ?? false;
    this.isAddressable = !start.isItem && parent?.isAddressable !== false;
    this.#context = context;
    this.#parent = parent;
    this.#preset = new Preset(start.model, start.stack);
  }

  get name(): string {
    return this.path.at(-1) ?? "";
  }

  get description(): string {
    return String(this.model.keyword("description") ?? "");
  }

  get default(): unknown {
    return this.#preset.value;
  }

  get shownDefault(): string | undefined {
    if (this.default === undefined) return undefined;
    const isSecret = (inner: string[]) => this.#context.isMarked([...this.path, ...inner], "writeOnly");
    return this.isSecret ? MASK : inlineYaml(masked(this.default, this.model, isSecret));
  }

  get condition(): string | undefined {
    const parent = this.#parent;
    if (!parent || this.variant) return this.variant ?? (this.isLazy ? "this part is used" : undefined);
    if (parent.isAddressable && !this.isAddressable) return undefined;
    const isOptional = (!parent.isRequired && parent.default === undefined) || parent.default === null;
    return isOptional ? `${parent.path.join(".")} is given` : parent.condition;
  }

  get isSecret(): boolean {
    return this.model.isSecret || this.#parent?.isSecret === true || this.#context.isMarked(this.path, "writeOnly");
  }

  get isDeprecated(): boolean {
    const { model } = this;
    const isMarked = model.branches.every((branch) => branch.type === "null" || branch.keyword("deprecated") === true);
    if (this.#context.isRemoved(this.path)) return true;
    return (isMarked && model.keyword("deprecated") === true) || this.#parent?.isDeprecated === true;
  }

  get needsRestart(): boolean {
    return (
      this.model.keyword("restart") === true ||
      this.#parent?.needsRestart === true ||
      this.#context.isMarked(this.path, "restart")
    );
  }

  get variables(): readonly string[] {
    const isLeaf = this.model.keys.size === 0 || this.children.length === 0;
    return this.isAddressable ? this.#context.variablesAt(this.path, isLeaf) : [];
  }

  get children(): readonly Key[] {
    const { model } = this;
    const named = this.isAddressable ? this.#context.namedKeysIn(this.path).filter((key) => model.child(key)) : [];
    this.#children ??= [...new Set(this.#endsHere ? [] : [...model.keys, ...named])].map((key) =>
      this.#child(key, {
        model: model.child(key) ?? UNTYPED,
        isRequired: model.required.has(key),
        ...this.#presenceInVariants(key),
      }),
    );
    return this.#children;
  }

  get item(): Key | undefined {
    const isList = this.model.admits("array");
    const model =
      this.model.type === "any" || this.#endsHere ? undefined : isList ? this.model.item() : this.model.rest;
    return model && this.#child(isList ? "<index>" : "<name>", { model, isRequired: true, isItem: true, stack: [] });
  }

  get variants(): readonly (readonly Key[])[] {
    const { model } = this;
    if (model.type !== "union") return [this.children];
    const tag = tagOf(model);
    const isTag = (branch: Model, key: string) => branch.required.has(key) && branch.member(key)?.members.length === 1;
    const fits = (branch: Model) =>
      Object.entries(this.default ?? {}).every(([key, value]) =>
        isTag(branch, key) ? branch.member(key)?.members[0] === value : branch.member(key),
      );
    const rank = (branch: Model) => (fits(branch) ? 2 : 0) + (branch.member(tag ?? "")?.default === undefined ? 0 : 1);
    const objects = model.branches.filter(({ type }) => type === "object").sort((a, b) => rank(b) - rank(a));
    return objects.map((branch) =>
      this.children.flatMap(({ name }) => {
        const member = branch.keys.has(name) && branch.member(name);
        if (!member) return [];
        const stack = isTag(branch, name) ? Preset.stackFor(member.members[0]) : fits(branch) ? undefined : [];
        return this.#child(name, { model: member, isRequired: branch.required.has(name), ...(stack && { stack }) });
      }),
    );
  }

  /** A recursive model is described down to where it first repeats. */
  get #endsHere(): boolean {
    let depth = 0;
    for (let outer = this.#parent; outer; outer = outer.#parent) {
      if (outer.model.type !== "any" && (outer.model === this.model || ++depth >= DEEPEST)) return true;
    }
    return false;
  }

  #child(key: string, start: Omit<Start, "path" | "stack"> & Partial<Start>): OwnKey {
    return new OwnKey({ path: [...this.path, key], stack: this.#preset.stackAt(key), ...start }, this.#context, this);
  }

  #presenceInVariants(key: string): Pick<Start, "isRequired" | "variant"> | undefined {
    const objects = this.model.branches.filter(({ type }) => type === "object");
    const owners = objects.filter(({ keys }) => keys.has(key));
    if (owners.length === 0 || owners.length === objects.length) return undefined;
    const tag = tagOf(this.model);
    const names = owners.flatMap((owner) => owner.member(tag ?? "")?.members ?? []);
    const variant = tag === undefined ? "this alternative is used" : `${tag} is ${names.join(" or ")}`;
    return { isRequired: owners.every(({ required }) => required.has(key)), variant };
  }
}
