import { nearest, spelling } from "../errors/suggest.js";
import type { KeyList } from "../nodes/path.js";
import { isSamePath, startsWith } from "../nodes/path.js";
import { type Model, UNTYPED } from "../schema/model.js";
import type { Definition } from "./definition.js";
import { jointRenames } from "./joint-renames.js";
import { newestName, type Removal, type Rename, renameOnce } from "./renames.js";
import type { Setter } from "./setter.js";

const NONE: readonly never[] = [];

/** The root of the tree, or a level that dotted fields only pass through, such as `acme` in `acme.db`. */
export class Namespace {
  readonly members = new Map<string, Namespace | Section>();
  readonly path: KeyList;
  /** Root definitions whose models take any key, and so each section that is no library's. */
  catchAlls: readonly Definition[] = NONE;

  constructor(
    readonly parent?: Namespace,
    readonly key = "",
  ) {
    this.path = parent ? [...parent.path, key] : NONE;
  }

  /** The member that `name` spells in another case or with other separators. */
  spell(name: string): string | undefined {
    return spelling(name, this.members);
  }

  /** Whether a path lies outside every field and is like none, so that it may be a library's that is still to come. */
  isVacant([name = "", ...rest]: KeyList): boolean {
    const member = this.members.get(this.spell(name) ?? nearest(name, this.members.keys()) ?? name);
    return !member || (member instanceof Namespace && member.isVacant(rest));
  }

  /** The section at a key that is not a namespace, whether or not a library has defined it. */
  section(key: string): Section {
    const member = this.members.get(key);
    if (member instanceof Section) return member;
    const takers = key === "$schema" ? NONE : this.catchAlls.filter(({ model }) => model.member(key));
    return new Section(this, [...this.path, key], takers);
  }
}

/**
 * The part of the tree at one field, with every definition that has a say there: versions of one library, plugins
 * whose fields lie inside it, and the application's root definition. It answers what they know of a key together.
 * Paths start at the root and use the newest names. A section never changes; the catalog replaces it.
 */
export class Section {
  #renames: readonly Rename[] | undefined;
  #ownNames: Map<Definition, readonly Rename[]> | undefined;

  /** `definitions` are in the order of `define`. The section of the root definitions has no `namespace`. */
  constructor(
    readonly namespace: Namespace | undefined,
    readonly path: KeyList,
    readonly definitions: readonly Definition[],
  ) {}

  get key(): string {
    return this.path.at(-1) ?? "";
  }

  /** Whether its values are not simply those of one definition at its path. */
  get isShared(): boolean {
    return this.definitions.length > 1 || (this.definitions[0]?.path ?? this.path).length < this.path.length;
  }

  /** Whether its one definition takes the nodes just as they are, as nearly all do. */
  get isPlain(): boolean {
    const { renames, removals, path } = this.definitions[0] as Definition;
    return this.definitions.length === 1 && path.length > 0 && renames.length + removals.length === 0;
  }

  get variables(): readonly Setter[] {
    return this.#setters("variables");
  }

  get flags(): readonly Setter[] {
    return this.#setters("flags");
  }

  get removals(): readonly Removal[] {
    // A key that has left its host for a plugin is in use again, once that plugin is there.
    const isField = (path: KeyList) => this.definitions.some((definition) => startsWith(definition.path, path));
    return this.definitions.flatMap(({ removals }) => removals).filter(({ from }) => !isField(from));
  }

  /** Those of all definitions, each leading straight to the newest name. */
  get renames(): readonly Rename[] {
    this.#renames ??= this.definitions.some(({ renames }) => renames.length > 0)
      ? jointRenames(this.definitions)
      : NONE;
    return this.#renames;
  }

  newestName(path: KeyList): KeyList {
    return (this.renames.length > 0 && newestName(path, this.renames)) || path;
  }

  /** For a definition that still has old keys: the renames that lead back to them. */
  ownNames(definition: Definition): readonly Rename[] {
    if (this.renames.length === 0) return NONE;
    this.#ownNames ??= new Map();
    const known =
      this.#ownNames.get(definition) ?? this.#oldKeys(definition, this.path.slice(0, definition.path.length));
    this.#ownNames.set(definition, known);
    return known;
  }

  /** The path under the names that one definition has for it. */
  pathFor(definition: Definition, path: KeyList): KeyList {
    return this.renames.length > 0 ? renameOnce(path, this.ownNames(definition)) : path;
  }

  /** The model that one definition has for a path. One that takes anything has none inside a plugin's field. */
  modelOf(definition: Definition, path: KeyList): Model | undefined {
    const own = this.pathFor(definition, path);
    if (!startsWith(own, definition.path)) return undefined;
    const at = (inner: KeyList) => definition.model.at(inner.slice(definition.path.length));
    const model = at(own);
    if (model?.type !== "any" || this.definitions.length === 1) return model;
    const isPlugin = ({ path: field }: Definition) =>
      field.length > definition.path.length && startsWith(path, field) && at(field)?.type === "any";
    return this.definitions.some(isPlugin) ? undefined : model;
  }

  /** The models of all definitions that know a path, the latest last. Those that take anything come first. */
  modelsAt(path: KeyList): Model[] {
    const models = this.definitions.flatMap((definition) => this.modelOf(definition, path) ?? []);
    return models.sort((a, b) => Number(b.type === "any") - Number(a.type === "any"));
  }

  /** Whether a definition has the key, or its field lies inside it. */
  knows(definition: Definition, path: KeyList): boolean {
    return startsWith(this.newestName(definition.path), path) || this.modelOf(definition, path) !== undefined;
  }

  /** The keys that the definitions declare at a path. */
  keysAt(path: KeyList): Set<string> {
    const keys = new Set<string>();
    for (const definition of this.definitions) {
      const field = this.newestName(definition.path);
      const isOutside = field.length > path.length && startsWith(field, path);
      const own = isOutside ? field.slice(path.length, path.length + 1) : this.modelOf(definition, path)?.keys;
      for (const key of own ?? NONE) if (!this.isOldName([...path, key])) keys.add(key);
    }
    return keys;
  }

  /** Whether a key is renamed, or is a mapping that all its keys have left. */
  isOldName(path: KeyList): boolean {
    const { renames } = this;
    if (renames.some(({ from }) => startsWith(path, from))) return true;
    const isLeft =
      renames.some(({ from }) => startsWith(from, path)) && !renames.some(({ to }) => startsWith(to, path));
    return isLeft && this.keysAt(path).size === 0 && !this.modelsAt(path).some(({ rest }) => rest);
  }

  /** Whether any definition gives the key, or one around it, a mark such as `writeOnly`. */
  isMarked(path: KeyList, keyword: "writeOnly" | "restart"): boolean {
    if (this.modelsAt(path).some((model) => model.keyword(keyword) === true)) return true;
    return path.length > 0 && this.isMarked(path.slice(0, -1), keyword);
  }

  /** The key that `names` spell from `path` on, in any letter case and with any word separators; old names too. */
  spell(names: readonly string[], path = this.path): Pick<Setter, "path" | "model"> | undefined {
    const newest = this.newestName(path);
    const models = this.modelsAt(newest);
    const old = [...this.renames, ...this.removals].flatMap(({ from }) => {
      const start = [path, newest].find((each) => startsWith(from, each));
      return (start && from[start.length]) ?? [];
    });
    const keys = new Set([...this.keysAt(newest), ...old]);
    const isRemoved = this.removals.some(({ from }) => startsWith(path, from) || startsWith(newest, from));
    const model = models.at(-1) ?? (keys.size > 0 || isRemoved ? UNTYPED : undefined);
    if (!model || names.length === 0) return model && { path, model };
    const [name, rest] = model.firstKey(names, (joined) => keys.has(joined));
    return this.spell(rest, [...path, spelling(name, keys) ?? name]);
  }

  #setters(kind: "variables" | "flags"): readonly Setter[] {
    if (!this.isShared) return this.definitions[0]?.[kind] ?? NONE;
    const all = this.definitions
      .flatMap((definition) => definition[kind])
      .map((setter) => ({ ...setter, path: this.newestName(setter.path) }))
      .filter(({ path }) => startsWith(path, this.path));
    // Two versions of a library name the same variable, which must count once.
    const unique = new Map<string, Setter>();
    for (const setter of all) {
      const id = JSON.stringify([setter.name, setter.path]);
      unique.set(id, { ...unique.get(id), ...setter });
    }
    return [...unique.values()];
  }

  /** From `path` down, through the definition's field and into its model. */
  #oldKeys(definition: Definition, path: KeyList): Rename[] {
    const newest = this.newestName(path);
    if (!this.renames.some(({ from }) => startsWith(from, path) || startsWith(from, newest))) return [];
    const { model, path: field } = definition;
    const keys = path.length < field.length ? [field[path.length] as string] : model.at(path.slice(field.length))?.keys;
    return [...(keys ?? NONE)].flatMap((key) => {
      const to = [...path, key];
      const [from, inner] = [this.newestName(to), this.#oldKeys(definition, to)];
      return isSamePath(from, [...newest, key]) ? inner : [...inner, { from, to }];
    });
  }
}
