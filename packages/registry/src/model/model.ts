import { configError } from "../errors/config-error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { spelling } from "../errors/suggest.js";
import { fromData } from "../nodes/data.js";
import type { Node } from "../nodes/node.js";
import { firstKey, isIndex } from "../nodes/path.js";
import { DEFAULT_PLACE } from "../nodes/place.js";
import {
  conditionalParts,
  type Decoder,
  declaredKeys,
  decoderOf,
  itemParts,
  keyParts,
  type ModelType,
  membersOf,
  positionsOf,
  restParts,
  typeOf,
} from "./keywords.js";
import { type Conjunction, conjoin, type MergeRule, type Part, partOf, type Schema, type Subschema } from "./schema.js";

/** The models made from one root schema. Equal models are one object, which is what ties a recursive one shut. */
class Family {
  readonly #ids = new Map<object, number>();
  readonly #models = new Map<unknown, Model>();

  all(parts: readonly Part[]): Model {
    const key =
      parts.length === 1
        ? parts[0]?.schema
        : this.#keyOf(
            parts.map(({ schema }) => schema),
            "&",
          );
    return this.#once(key, () => new Model(this, conjoin(parts)));
  }

  oneOf(candidates: readonly (Model | undefined)[]): Model | undefined {
    const models = [...new Set(candidates)].filter((model) => model !== undefined);
    if (models.length < 2) return models[0];
    const branches = [...new Set(models.flatMap((model) => model.branches))];
    return this.#once(this.#keyOf(models, "|"), () => new Model(this, { parts: [], choices: [] }, branches));
  }

  #keyOf(objects: readonly object[], separator: string): string {
    for (const object of objects) if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return objects.map((object) => this.#ids.get(object)).join(separator);
  }

  #once(key: unknown, create: () => Model): Model {
    const model = this.#models.get(key) ?? create();
    this.#models.set(key, model);
    return model;
  }
}

function branchesOf(family: Family, { parts, choices: [choice, ...others] }: Conjunction, depth = 0): Model[] {
  if (depth > MAX_DEPTH) throw configError("definition", "a union is a branch of itself");
  if (!choice) return [new Model(family, { parts, choices: [] })].filter((model) => model.type !== "never");
  return choice.flatMap((option) => {
    const inner = conjoin([option]);
    return branchesOf(family, { parts: [...inner.parts, ...parts], choices: [...inner.choices, ...others] }, depth + 1);
  });
}

/** A JSON Schema as the rest of cotree sees it. Children are made when first asked for. */
export class Model {
  readonly type: ModelType;
  /** The schemas that all hold here, innermost first. */
  readonly parts: readonly Part[];
  /** The branches of a union, however nested; for any other model, itself. */
  readonly branches: readonly Model[];
  /** The values of an enum. */
  readonly members: readonly unknown[];
  readonly isSecret: boolean;
  readonly merge: MergeRule | undefined;
  /** Innermost first. */
  readonly decoders: readonly Decoder[];
  readonly default: unknown;
  readonly defaultNode: Node | undefined;

  readonly #family: Family;
  readonly #members = new Map<string, Model>();
  readonly #items: Model[] = [];
  #declared?: ReadonlySet<string>;
  #required?: ReadonlySet<string>;
  #rest?: Part[];
  #holdsSecret?: boolean;

  static of(schema: Subschema): Model {
    return new Family().all([partOf(schema)]);
  }

  constructor(family: Family, conjunction: Conjunction, given?: readonly Model[]) {
    const { parts, choices } = conjunction;
    const branches = given ?? (choices.length > 0 ? branchesOf(family, conjunction) : undefined);
    const members = membersOf(parts);
    const type = branches ? "union" : typeOf(parts);
    this.#family = family;
    this.parts = parts;
    this.branches = branches ?? [this];
    this.type = members && type !== "union" && type !== "never" ? "enum" : type;
    this.members = branches?.flatMap((branch) => branch.members) ?? members ?? [];
    this.isSecret = this.keyword("writeOnly") === true;
    this.merge = this.keyword("merge");
    this.decoders = parts.flatMap(({ schema }) => decoderOf(schema) ?? []);
    const preset = this.keyword("default");
    this.default = typeof preset === "function" && type !== "opaque" ? preset() : preset;
    this.defaultNode = this.default === undefined ? undefined : fromData(this.default, DEFAULT_PLACE);
  }

  /** The outermost value of a keyword. A union also shows those of its branches, as in "this, or null". */
  keyword<Name extends keyof Schema>(name: Name): Schema[Name] | undefined {
    const own = this.parts.findLast(({ schema }) => schema[name] !== undefined)?.schema[name];
    if (own !== undefined || this.type !== "union") return own;
    return this.branches.map((branch) => branch.keyword(name)).find((value) => value !== undefined);
  }

  /** Whether some branch is of the type, or is untyped. */
  admits(type: ModelType): boolean {
    if (type === "null" && this.members.includes(null)) return true;
    return this.branches.some((branch) => branch.type === type || branch.type === "any");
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
    this.#declared ??= declaredKeys(this.branches.flatMap((branch) => branch.parts));
    return this.#declared;
  }

  /** The keys that every object must have. */
  get required(): ReadonlySet<string> {
    const objects = () => this.branches.filter((branch) => branch.type === "object");
    this.#required ??= new Set(
      this.type === "union"
        ? [...this.keys].filter((key) => objects().every((branch) => branch.required.has(key)))
        : this.parts.flatMap(({ schema }) => (Array.isArray(schema.required) ? schema.required : [])),
    );
    return this.#required;
  }

  /** The model of keys that it does not declare, if it takes any. */
  get rest(): Model | undefined {
    if (this.type === "union") return this.#family.oneOf(this.branches.map((branch) => branch.rest));
    if (!this.admits("object")) return undefined;
    return this.#family.oneOf(
      [...keyParts(this.parts), ...restParts(this.parts)].map((part) => this.#family.all([part])),
    );
  }

  /** How many positions it has as a tuple. */
  get positions(): number {
    return Math.max(0, ...this.branches.flatMap(({ parts }) => parts.map(({ schema }) => positionsOf(schema).length)));
  }

  /** The model at a key; `undefined` if the key is unknown. */
  member(key: string): Model | undefined {
    if (this.type === "any") return UNTYPED;
    const known = this.#members.get(key);
    if (known) return known;
    const member = this.#findMember(key);
    if (member && this.keys.has(key)) this.#members.set(key, member);
    return member;
  }

  #findMember(key: string): Model | undefined {
    if (this.type === "union") return this.#family.oneOf(this.branches.map((branch) => branch.member(key)));
    if (this.type !== "object") return undefined;
    // The `class` of an instance is not one of its options, even if those are a record.
    const isClass = key === "class" && this.decoders.some(({ isInstance }) => isInstance);
    const own = keyParts(isClass ? this.parts.slice(0, 1) : this.parts, key);
    if (own.length > 0) return this.#family.all(own);
    if (this.keys.has(key))
      return this.#family.oneOf(conditionalParts(this.parts, key).map((part) => this.#family.all([part])));
    this.#rest ??= restParts(this.parts);
    return this.#rest.length > 0 ? this.#family.all(this.#rest) : undefined;
  }

  /** The model at an index of a list; with none, that of the items after a tuple's positions. */
  item(index = Infinity): Model {
    if (this.type === "any") return UNTYPED;
    if (this.#items.length === 0) {
      const lists = this.branches.filter((branch) => branch.admits("array"));
      for (let at = 0; at <= this.positions; at++) {
        const either = this.type === "union" && this.#family.oneOf(lists.map((branch) => branch.item(at)));
        this.#items.push(either || this.#family.all(itemParts(this.parts, at)));
      }
    }
    return this.#items[Math.min(index, this.#items.length - 1)] as Model;
  }

  /** The model at a key or an index. */
  child(key: string): Model | undefined {
    return isIndex(key) && this.admits("array") ? this.item(Number(key)) : this.member(key);
  }

  /** The declared key that `name` spells in another case or with other separators. */
  spell(name: string): string | undefined {
    return spelling(name, this.keys);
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
    if (this.#holdsSecret === undefined) {
      const reached = new Set<Model>([this]);
      for (const model of reached) {
        const items = model.admits("array")
          ? Array.from({ length: model.positions + 1 }, (_, at) => model.item(at))
          : [];
        for (const child of [...[...model.keys].map((key) => model.member(key)), model.rest, ...items]) {
          if (child) reached.add(child);
        }
      }
      this.#holdsSecret = [...reached].some((model) => model.isSecret);
    }
    return this.#holdsSecret;
  }
}

/** The model of what has none. */
export const UNTYPED: Model = Model.of(true);
