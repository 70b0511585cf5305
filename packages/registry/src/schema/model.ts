import { MAX_DEPTH } from "../errors/limits.js";
import { spelling } from "../errors/suggest.js";
import { isContainer } from "../nodes/data.js";
import type { Node } from "../nodes/node.js";
import { firstKey, isIndex } from "../nodes/path.js";
import { defaultNodeOf, WRITTEN, type Written } from "./defaults.js";
import { Family } from "./family.js";
import { type Decoder, decodersOf, itemParts, type ModelType, membersOf, positionsOf, typeOf } from "./keywords.js";
import { marksFor, memberOf, orderedKeys, requiredOf } from "./members.js";
import { listedKeys, plainProperty, restOf } from "./properties.js";
import { type MergeRule, NONE, type Schema, type Subschema } from "./schema.js";
import { SCALAR_TYPES } from "./vocabulary.js";

const mayAskOutside = (part: Schema) =>
  part["~refine"] || part["~asksLibrary"] || part.exists || part.not || part.if || part.oneOf;
const NO_KEYS: ReadonlySet<string> = new Set();

/** What a model has found out about its children. That of a scalar never needs one. */
interface Children {
  keys?: ReadonlySet<string>;
  required?: ReadonlySet<string>;
  listed?: ReadonlySet<string>;
  restSchema?: Subschema;
  members?: Map<string, Model>;
  items?: readonly Model[];
  holdsSecret?: boolean;
  holdsRestart?: boolean;
  holdsPublic?: boolean;
}

/** A schema as the rest of cotree sees it: a type, a default, and the models of keys and items, made when asked for. */
export class Model {
  readonly type: ModelType;
  /** The schemas that all hold here, innermost first. */
  readonly parts: readonly Schema[];
  /** The values of an enum. */
  readonly members: readonly unknown[];
  readonly isSecret: boolean;
  readonly merge: MergeRule | undefined;
  /** Innermost first. */
  readonly decoders: readonly Decoder[];
  readonly default: unknown;

  readonly #family: Family;
  readonly #branches: readonly Model[] | undefined;
  #children: Children | undefined;
  #defaultNode: Node | undefined;

  /** The schema must be linked. */
  static of(schema: Subschema): Model {
    return new Family(create).one(schema);
  }

  constructor(family: Family, parts: readonly Schema[], branches?: readonly Model[]) {
    const members = branches ? [...new Set(branches.flatMap((branch) => branch.members))] : membersOf(parts);
    const type = branches ? "union" : typeOf(parts);
    this.#family = family;
    this.#branches = branches;
    this.parts = parts;
    this.type = !members || type === "union" || type === "never" ? type : members.length > 0 ? "enum" : "never";
    this.members = members ?? NONE;
    this.isSecret = this.keyword("writeOnly") === true;
    this.merge = this.keyword("merge");
    this.decoders = decodersOf(parts);
    const preset = this.type === "never" ? undefined : this.keyword("default");
    this.default = typeof preset === "function" && type !== "opaque" ? preset() : preset;
    // The program may yet change a list or an object. Any other default is often never needed.
    if (isContainer(this.default)) this.#defaultNode = this.defaultNode;
  }

  get defaultNode(): Node | undefined {
    if (this.default !== undefined)
      this.#defaultNode ??= defaultNodeOf(this.default, this.keyword(WRITTEN) as Written | undefined);
    return this.#defaultNode;
  }

  /** The one object for this model. Only the model of a scalar key may have several. */
  get kept(): Model {
    const only = this.parts.length === 1 ? (this.parts[0] as Schema) : false;
    return isPassing(only) ? this.#family.one(only) : this;
  }

  /** The branches of a union, however nested; for any other model, itself. */
  get branches(): readonly Model[] {
    return this.#branches ?? [this];
  }

  /** Whether it is a choice of an `Instance`. */
  get isInstance(): boolean {
    return this.decoders.some(({ isInstance }) => isInstance);
  }

  /** Whether its value is other than its data. */
  get isCoded(): boolean {
    return this.decoders.length > 0 || this.keyword("~validate") !== undefined;
  }

  get #known(): Children {
    this.#children ??= {};
    return this.#children;
  }

  /** The outermost value of a keyword. A union also shows those of its branches, as in "this, or null". */
  keyword<Name extends keyof Schema>(name: Name): Schema[Name] | undefined {
    for (let at = this.parts.length - 1; at >= 0; at--) {
      const value = this.parts[at]?.[name];
      if (value !== undefined) return value;
    }
    if (!this.#branches) return undefined;
    for (const branch of this.#branches) {
      const value = branch.keyword(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** Whether some branch is of the type, or is untyped. */
  admits(type: ModelType): boolean {
    if (type === "null" && this.members.includes(null)) return true;
    if (!this.#branches) return this.type === type || this.type === "any";
    for (const branch of this.#branches) if (branch.admits(type)) return true;
    return false;
  }

  /** Whether some branch is an `Opaque()`. */
  get takesOpaque(): boolean {
    return (
      this.#branches?.some((branch) => branch.takesOpaque) ??
      (this.type === "opaque" && this.keyword("x-kind") === "opaque")
    );
  }

  get admitsContainer(): boolean {
    return this.admits("object") || this.admits("array");
  }

  /** Whether a string here names a file: the model wants an object or a list, and cannot take a string. */
  get wantsFile(): boolean {
    const takesString =
      this.admits("string") || this.admits("path") || this.admits("duration") || this.admits("byte-size");
    return this.admitsContainer && !takesString && !this.members.some((member) => typeof member === "string");
  }

  /** The keys that it declares, in order. */
  get keys(): ReadonlySet<string> {
    if (!this.admits("object")) return NO_KEYS;
    this.#known.keys ??= this.#branches
      ? new Set(this.#branches.flatMap((branch) => [...branch.keys]))
      : orderedKeys(this);
    return this.#known.keys;
  }

  /** The keys that every object must have. */
  get required(): ReadonlySet<string> {
    if (!this.admits("object")) return NO_KEYS;
    this.#known.required ??= requiredOf(this);
    return this.#known.required;
  }

  /** What its parts say of keys that nothing names; `false` if they are unknown. */
  get restSchema(): Subschema {
    this.#known.restSchema ??= restOf(this.parts);
    return this.#known.restSchema;
  }

  /** The model of keys that it does not declare, if it takes any. */
  get rest(): Model | undefined {
    const family = this.#family;
    if (this.#branches) return family.oneOf(this.#branches.map((branch) => branch.rest));
    if (!this.admits("object")) return undefined;
    const rest = this.restSchema;
    if (rest === false && !this.parts.some(({ patternProperties }) => patternProperties)) return undefined;
    const patterned = this.parts.flatMap(({ patternProperties }) => Object.values(patternProperties ?? {}));
    const additional = this.parts.flatMap<Subschema>(({ additionalProperties }) => additionalProperties || []);
    const others = rest === false ? undefined : family.all(additional.length > 0 ? additional : [rest]);
    return family.oneOf([...patterned.map((schema) => family.all([schema])), others]);
  }

  /** How many positions it has as a tuple. */
  get positions(): number {
    const own = this.parts.reduce((most, schema) => Math.max(most, positionsOf(schema).length), 0);
    return this.#branches?.reduce((most, branch) => Math.max(most, branch.positions), 0) ?? own;
  }

  /** The model at a key; `undefined` if the key is unknown. */
  member(key: string): Model | undefined {
    if (this.type === "any") return UNTYPED;
    const plain = this.type === "object" ? plainProperty(this.parts, key) : undefined;
    if (plain) return isPassing(plain) ? new Model(this.#family, [plain]) : this.#family.one(plain);
    const known = this.#children?.members?.get(key);
    if (known) return known;
    const member = this.#branches
      ? this.#family.oneOf(this.#branches.map((branch) => branch.member(key)?.kept))
      : memberOf(this, key, this.#family);
    if (member && this.keys.has(key)) {
      this.#known.members ??= new Map();
      this.#known.members.set(key, member);
    }
    return member;
  }

  /** Whether a key is sure to be a single scalar. It is quicker than asking for its model. */
  hasScalarAt(key: string): boolean {
    const plain = this.type === "object" && plainProperty(this.parts, key);
    return !!plain && isPassing(plain);
  }

  /** This branch, once its conditions are tested: with the `outcomes` that apply to a value. */
  given(outcomes: readonly Subschema[]): Model {
    return this.#family.within(this.parts, [...outcomes, ...marksFor(this)]);
  }

  /** The model of values that are of this branch and also of another. */
  and(other: Model): Model {
    return this.#family.within([...new Set([...other.parts, ...this.parts])], NONE);
  }

  /** The model at an index of a list; with none, that of the items after a tuple's positions. */
  item(index = Infinity): Model {
    if (this.type === "any") return UNTYPED;
    this.#known.items ??= Array.from({ length: this.positions + 1 }, (_, at) => {
      const lists = this.#branches?.filter((branch) => branch.admits("array")) ?? NONE;
      return this.#family.oneOf(lists.map((branch) => branch.item(at))) ?? this.#family.all(itemParts(this.parts, at));
    });
    return this.#known.items[Math.min(index, this.#known.items.length - 1)] as Model;
  }

  /** The model at a key or an index. */
  child(key: string): Model | undefined {
    return isIndex(key) && this.admits("array") ? this.item(Number(key)) : this.member(key);
  }

  /** The key that `name` spells in another case or with other separators: a declared one, or one that a record lists. */
  spell(name: string): string | undefined {
    return spelling(name, this.keys) ?? spelling(name, this.#listed);
  }

  get #listed(): ReadonlySet<string> {
    this.#known.listed ??= new Set(this.branches.flatMap(({ parts }) => listedKeys(parts)));
    return this.#known.listed;
  }

  /** A dotted key is a path only if the model has no such key, takes no arbitrary ones, and has its beginning. */
  readsAsPath(key: string): boolean {
    return !this.member(key) && this.keys.has(this.firstKey(key.split(".", MAX_DEPTH))[0]);
  }

  /** Divides a path after the first key, as this model reads it: `example.org` is one key in a record of scalars. */
  firstKey(path: readonly string[], exists?: (key: string) => boolean): [key: string, rest: string[]] {
    const [key, rest] = firstKey(path, (joined) => this.keys.has(joined) || exists?.(joined) === true);
    const endsHere = rest.length > 0 && !this.keys.has(key) && this.member(key)?.admitsContainer === false;
    return endsHere ? [path.join("."), []] : [key, rest];
  }

  /** The model at a path; `undefined` if a key is unknown. */
  at(path: readonly string[]): Model | undefined {
    if (path.length === 0) return this;
    if (path.length > MAX_DEPTH) return undefined;
    const [key, rest] = this.firstKey(path);
    return this.child(key)?.at(rest);
  }

  /** Whether it, or anything that it may contain, is secret. */
  get holdsSecret(): boolean {
    if (!this.admitsContainer) return this.isSecret;
    this.#known.holdsSecret ??= this.#reaches((model) => model.isSecret);
    return this.#known.holdsSecret;
  }

  /** Whether it, or anything that it may contain, needs a restart. */
  get holdsRestart(): boolean {
    this.#known.holdsRestart ??= this.#reaches((model) => model.keyword("restart") === true);
    return this.#known.holdsRestart;
  }

  /** Whether it, or anything that it may contain, is marked `public`. */
  get holdsPublic(): boolean {
    this.#known.holdsPublic ??= this.#reaches((model) => model.keyword("public") === true);
    return this.#known.holdsPublic;
  }

  /** Whether checking a scalar calls no function of the user's and asks nothing of the disk, so it can be repeated. */
  get isInert(): boolean {
    if (this.merge !== undefined) return false;
    if (this.parts.some(mayAskOutside)) return false;
    return !this.#branches || this.#branches.every((branch) => branch.isInert);
  }

  #reaches(isWanted: (model: Model) => boolean): boolean {
    const reached = new Set<Model>([this]);
    for (const model of reached) {
      if (isWanted(model)) return true;
      const items = model.admits("array") ? Array.from({ length: model.positions + 1 }, (_, at) => model.item(at)) : [];
      for (const child of [...Array.from(model.keys, (key) => model.member(key)), model.rest, ...items]) {
        if (child) reached.add(child);
      }
    }
    return false;
  }
}

/** The model of such a key is made each time that it is asked for. That costs less than keeping thousands. */
function isPassing(schema: Subschema): schema is Schema {
  if (typeof schema !== "object" || !SCALAR_TYPES.has(schema.type) || typeof schema.default === "function")
    return false;
  return !schema.allOf && !schema.anyOf && !schema.oneOf && !schema["~unresolved"];
}

const create = (family: Family, parts: readonly Schema[], branches?: readonly Model[]) =>
  new Model(family, parts, branches);

/** The model of what has none. */
export const UNTYPED: Model = Model.of(true);
