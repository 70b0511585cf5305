import { spelling } from "../errors/suggest.js";
import { isSamePath, type KeyList } from "../nodes/path.js";
import type { PathTree } from "../nodes/path-tree.js";
import type { Model } from "../schema/model.js";
import { tagOf } from "../schema/tag.js";
import { byAuthority, type Definition } from "./definition.js";
import type { Fields } from "./fields.js";
import type { Fate, Renames } from "./renames.js";

/** What one definition says of a key. */
export interface Say {
  readonly definition: Definition;
  readonly model: Model;
  /** From the root, under that definition's own names. */
  readonly path: KeyList;
}

/** What all keys of one state of the catalog are made from. */
export interface KeyFacts {
  readonly fields: Fields;
  readonly renames: Renames | undefined;
  /** By identity: the fields and keys that some definition still has under an old name. */
  readonly moved: PathTree<Say[]>;
  keyAt(path: KeyList): Key;
}

export type Mark = "writeOnly" | "restart";

const NONE: readonly never[] = [];

export const isField = ({ definition, path }: Say): boolean => path.length === definition.path.length;

/** Who has the last word on the key at a path: one that gives it a type, then one that knows its name, then the root. */
function byWeightAt(identity: KeyList): (a: Say, b: Say) => number {
  const weightOf = ({ model, path, definition }: Say) =>
    (model.type === "any" ? 0 : 4) + (isSamePath(path, identity) ? 2 : 0) + (definition.path.length === 0 ? 1 : 0);
  return (a, b) => weightOf(a) - weightOf(b) || byAuthority(a.definition, b.definition);
}

const objectsOf = ({ branches }: Model) => branches.filter((branch) => branch.admits("object"));

/**
 * One key of the configuration, with all that any definition says of it: versions of a library, its plugins and the
 * application's root. It has one identity, whatever they call it. Its children are made when they are asked for.
 */
export class Key {
  /** Its identity: the path from the root under the newest names. */
  readonly path: KeyList;
  /** Of the definitions that know it, the one with the last word last. */
  readonly says: readonly Say[];
  /** Those of them that begin here and not at its parent: a field, or a key under an old name. */
  readonly arrivals: readonly Say[];
  readonly #facts: KeyFacts;
  readonly #field: PathTree<unknown> | undefined;
  readonly #moved: PathTree<Say[]> | undefined;
  readonly #fates: PathTree<Fate> | undefined;
  #children: Map<string | Model, Key> | undefined;
  #names: ReadonlySet<string> | undefined;
  #ways: ReadonlyMap<string, unknown> | undefined;
  #holdsSecret: boolean | undefined;
  #marks: { [Name in Mark]?: boolean } | undefined;

  /** `saysWith` gives its says, once it is known which definitions arrive here. */
  constructor(
    facts: KeyFacts,
    readonly parent: Key | undefined,
    readonly name: string,
    saysWith: (arrivals: readonly Say[]) => readonly Say[] = (arrivals) => arrivals,
  ) {
    // A spread would leave room for sixteen more names, in each key that is kept.
    const path = parent ? parent.path.concat(name) : NONE;
    const isOld = facts.renames !== undefined && facts.renames.identityOf(path) !== path;
    const field = isOld ? undefined : facts.fields.tree.find(path);
    const own = field?.value?.definitions.map((definition) => ({ definition, model: definition.model, path }));
    this.path = path;
    this.#facts = facts;
    this.#field = field;
    this.#moved = facts.moved.find(path);
    this.#fates = facts.renames?.fates.find(path);
    this.arrivals = this.#moved?.value ? [...(own ?? NONE), ...this.#moved.value] : (own ?? NONE);
    const says = saysWith(this.arrivals);
    this.says = says.length > 1 ? says.toSorted(byWeightAt(path)) : says;
  }

  /** The say that counts in output, references and help. */
  get lead(): Say | undefined {
    return this.says.at(-1);
  }

  /** The root, or a level that dotted fields only pass through, like `acme` in `acme.db`. It takes any other key. */
  get isNamespace(): boolean {
    return !this.parent || (this.parent.isNamespace && this.says.length === 0 && this.#hasArrivalsBelow);
  }

  /** A key of a namespace that nothing declares. It may be another program's, or a library's that is still to come. */
  get isStray(): boolean {
    return this.parent?.isNamespace === true && !this.parent.ways.has(this.name);
  }

  /** Whether it, or something within it, has been renamed or removed. */
  get hasOldNames(): boolean {
    return this.#fates !== undefined;
  }

  get isField(): boolean {
    return this.arrivals.some(isField);
  }

  /** Whether the field of some definition lies inside it. */
  get hasFieldsBelow(): boolean {
    const moved = [...(this.#moved?.members.values() ?? NONE)].flatMap((branch) => branch.values().flat());
    return (this.#field?.members.size ?? 0) > 0 || moved.some(isField);
  }

  /** A top-level key that a root definition speaks of, if only as an old name. */
  get isClaimed(): boolean {
    return this.path.length === 1 && this.#facts.fields.claims.has(this.name);
  }

  /** A mapping inside a section that no model has: `via` in the field `auth.via.github`, or one that was abandoned. */
  get isPassage(): boolean {
    const leadsOn = this.#hasArrivalsBelow || this.#fates?.value?.isAbandoned === true;
    return leadsOn && this.says.length === 0 && !this.isNamespace;
  }

  /** Whether it, or a mapping around it, is named in a `removed`. */
  get isRemoved(): boolean {
    return this.#fates?.value?.removal !== undefined || this.parent?.isRemoved === true;
  }

  /** Whether a value for it is anybody's business. */
  get isKnown(): boolean {
    return this.says.length > 0 || this.isPassage || this.isNamespace || this.isRemoved;
  }

  /** Whether output has it. It has no old name, and no mapping that all its keys have left. */
  get isListed(): boolean {
    if (this.says.length === 0) return this.#hasArrivalsBelow;
    return !this.#fates?.value?.isAbandoned || this.names.size > 0 || this.says.some(({ model }) => model.rest);
  }

  /** The keys within it that lead to an arrival or a passage. In a namespace, that is all but the strays. */
  get ways(): ReadonlyMap<string, unknown> {
    if (this.#ways) return this.#ways;
    const fields = this.#field?.members ?? NO_WAYS;
    if (!this.#fates && !this.#moved) return fields;
    const abandoned = [...(this.#fates?.members ?? NONE)].filter(([, { value }]) => value?.isAbandoned);
    const others = [...(this.#moved?.members ?? NONE), ...abandoned];
    this.#ways = others.length > 0 ? new Map<string, unknown>([...fields, ...others]) : fields;
    return this.#ways;
  }

  /** The keys that are declared within it, under their newest names. */
  get names(): ReadonlySet<string> {
    if (this.#names) return this.#names;
    const says = this.parent ? this.says.toSorted((a, b) => byAuthority(a.definition, b.definition)) : NONE;
    const all = [...says.flatMap(({ model }) => [...model.keys]), ...this.ways.keys()];
    const isCurrent = (name: string) => !this.#fates?.members.has(name) || this.child(name).isListed;
    this.#names = new Set(all.filter(isCurrent));
    return this.#names;
  }

  /** All definitions with a say here, or a field beneath. */
  get definitions(): Definition[] {
    const fields = this.#field ? this.#facts.fields.within(this.path) : NONE;
    const says = [...this.says, ...(this.#moved?.values().flat() ?? NONE)];
    return [...new Set([...says.map(({ definition }) => definition), ...fields])].sort(byAuthority);
  }

  get isSecret(): boolean {
    return this.isMarked("writeOnly");
  }

  /** Whether it, or anything that it may contain, is secret. */
  get holdsSecret(): boolean {
    const isBelow = () => [...this.ways.keys()].some((name) => this.child(name).holdsSecret);
    this.#holdsSecret ??= this.isSecret || this.says.some(({ model }) => model.holdsSecret) || isBelow();
    return this.#holdsSecret;
  }

  /** Whether any definition marks it, or a mapping that holds it in any version. */
  isMarked(mark: Mark): boolean {
    this.#marks ??= {};
    this.#marks[mark] ??= this.#withHolders().some(({ says }) =>
      says.some(({ model }) => model.keyword(mark) === true),
    );
    return this.#marks[mark];
  }

  /** Whether the definition's own model tells all that there is to know of it. So it is with most keys. */
  isOnlyFor(definition: Definition | undefined): boolean {
    const [say, other] = this.says;
    if (other || !say || say.definition !== definition || !isSamePath(say.path, this.path)) return false;
    if (!this.parent || this.#fates || this.ways.size > 0) return false;
    return this.parent.isNamespace ? true : !this.parent.isSecret && !this.parent.isMarked("restart");
  }

  child(name: string): Key {
    const known = this.#children?.get(name);
    if (known) return known;
    const child = new Key(this.#facts, this, name, (arrivals) => this.#saysOf(name, arrivals));
    // Any string may be asked for, so only declared names are kept.
    const isDeclared = this.ways.has(name) || child.#fates || this.says.some(({ model }) => model.keys.has(name));
    return isDeclared ? this.#keep(name, child) : child;
  }

  /** The key with an identity, by way of this one if it lies inside. */
  find(identity: KeyList): Key {
    const isChild = isSamePath(identity.slice(0, -1), this.path);
    return isChild ? this.child(identity.at(-1) as string) : this.#facts.keyAt(identity);
  }

  /** What stands for each item of a list, or else for each undeclared key. */
  item(isList: boolean): Key {
    const name = isList ? "<index>" : "<name>";
    const says = this.says.flatMap(({ definition, model, path }) => {
      const inner = isList ? model.admits("array") && model.item() : model.rest;
      return inner ? { definition, model: inner, path: [...path, name] } : NONE;
    });
    return new Key(this.#facts, this, name, () => says);
  }

  /** This key, once a definition's union has taken a branch. Others take theirs too, if a tag tells which. */
  inBranch(definition: Definition | undefined, union: Model, branch: Model): Key {
    const known = this.#children?.get(branch);
    if (known || !this.parent) return known ?? this;
    const names = branch.member(tagOf(union) ?? "")?.members ?? NONE;
    const alike = (model: Model) =>
      objectsOf(model).find((each) => each.member(tagOf(model) ?? "")?.members.some((name) => names.includes(name)));
    const says = this.says.map((say) => ({
      ...say,
      model: say.definition === definition ? branch : (alike(say.model) ?? say.model),
    }));
    return this.#keep(branch, new Key(this.#facts, this.parent, this.name, () => says));
  }

  /** Whether a definition that is certain of its branch has the key. Two that are not might each leave it to the other. */
  isCertainOf(name: string): boolean {
    return this.says.some(({ model }) => objectsOf(model).length === 1 && model.member(name));
  }

  /** The declared key that `name` spells in another case or with other separators. Old names count. */
  spell(name: string): string | undefined {
    const [names, old] = [this.isNamespace ? this.ways : this.names, this.#fates?.members ?? NO_WAYS];
    return old.has(name) ? name : (spelling(name, names) ?? spelling(name, old));
  }

  get #hasArrivalsBelow(): boolean {
    return (this.#field?.members.size ?? 0) + (this.#moved?.members.size ?? 0) > 0;
  }

  #saysOf(name: string, arrivals: readonly Say[]): readonly Say[] {
    const { fields, renames } = this.#facts;
    // A root that takes any key still leaves libraries theirs.
    if (!this.parent && !fields.claims.has(name) && (this.ways.has(name) || name === "$schema")) return arrivals;
    if (this.says.length === 0) return arrivals;
    const fieldDepth = Math.max(0, ...arrivals.map(({ definition }) => definition.path.length));
    const inherited = this.says.flatMap(({ definition, model, path: outer }) => {
      const [inner, path] = [model.child(name), [...outer, name]];
      // Nor does an open host make a typo in its plugin a known key.
      if (!inner || (inner.type === "any" && definition.path.length < fieldDepth)) return NONE;
      const stays = !renames || isSamePath(renames.identityOf(path), [...this.path, name]);
      return stays ? { definition, model: inner, path } : NONE;
    });
    return inherited.length > 0 ? [...inherited, ...arrivals] : arrivals;
  }

  /** This key, and each mapping that holds it in some version. */
  #withHolders(): Key[] {
    const keys = new Set<Key>([this]);
    for (const key of keys) {
      // The root holds its own keys, and not the libraries.
      const isHeld = key.parent?.parent || key.says.some(({ definition }) => definition.path.length === 0);
      if (key.parent && isHeld) keys.add(key.parent);
      for (const { path } of key.#moved?.value ?? NONE) keys.add(this.#facts.keyAt(path.slice(0, -1)));
    }
    return [...keys];
  }

  #keep(id: string | Model, key: Key): Key {
    this.#children ??= new Map();
    this.#children.set(id, key);
    return key;
  }
}

const NO_WAYS: ReadonlyMap<string, unknown> = new Map();

/** The keys that are declared within one. */
export const childrenOf = (key: Key): Key[] => [...key.names].map((name) => key.child(name));

/** The outermost keys within a namespace that have a model. */
export function sectionsIn(namespace: Key): Key[] {
  return childrenOf(namespace).flatMap((key) => (key.isNamespace ? sectionsIn(key) : key));
}
