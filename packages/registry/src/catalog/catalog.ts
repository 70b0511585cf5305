import { configError } from "../errors/config-error.js";
import { ANYTHING, BOOLEAN, checkOptions, FUNCTION, recordOf, STRING } from "../errors/options.js";
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import { isPlainObject } from "../nodes/data.js";
import { splitPath, startsWith } from "../nodes/path.js";
import { isEquivalent } from "../schema/equality.js";
import { UNTYPED } from "../schema/model.js";
import { modelOf } from "../schema/model-of.js";
import { type Call, Definition } from "./definition.js";
import { Namespace, Section } from "./section.js";
import { ENVIRON, type Setter } from "./setter.js";
import type { AnySpec } from "./spec.js";

export const SPEC_KEYS = {
  field: STRING,
  model: ANYTHING,
  environ: ENVIRON,
  flags: recordOf('flags and their keys, as in { "--port": "port" }', STRING),
  defaults: ANYTHING,
  renamed: recordOf('old keys and their new paths, as in { poolSize: "pool.max" }', STRING),
  removed: recordOf('old keys with advice, as in { legacyAuth: "use a token" }', STRING),
  lazy: BOOLEAN,
  transform: FUNCTION,
  validate: FUNCTION,
  onLoad: FUNCTION,
};

function checkSpec(spec: AnySpec): void {
  if (typeof spec?.field !== "string" || (spec.field !== "" && spec.field.split(".").includes("")))
    throw configError("definition", 'define needs a field, such as "server" or "acme.db", or "" for the root');
  checkOptions(spec, SPEC_KEYS, "definition", [spec.field]);
}

/** Only a mapping can hold a field. */
function checkNesting(outer: Definition, inner: Definition, field: string): void {
  if (outer.path.length >= inner.path.length || !startsWith(inner.path, outer.path)) return;
  const way = inner.path.slice(outer.path.length);
  if (way.every((_, length) => outer.model.at(way.slice(0, length))?.admits("object") !== false)) return;
  const message = `${quote(inner.field)} cannot lie inside ${quote(outer.field)}, which has no mapping there; use another field`;
  throw configError("conflict", message, undefined, [field]);
}

/** The top-level keys that a root definition speaks of. */
function keysOfRoot({ model, spec, variables, flags, renames, removals }: Definition): string[] {
  const paths = [...variables, ...flags].map(({ path }) => path);
  const oldPaths = [...renames, ...removals].map(({ from }) => from);
  const preset = isPlainObject(spec.defaults) && !spec.model ? Object.keys(spec.defaults) : [];
  return [...model.keys, ...preset, ...[...paths, ...oldPaths].flatMap((path) => path.slice(0, 1))];
}

function sectionsIn(member: Namespace | Section | undefined): Section[] {
  if (member instanceof Namespace) return [...member.members.values()].flatMap(sectionsIn);
  return member ? [member] : [];
}

/** All that libraries have defined, arranged in sections by field. */
export class Catalog {
  readonly root = new Namespace();
  /** In the order of `define`, each with its section. Those that were replaced are gone. */
  readonly definitions = new Map<Definition, Section>();
  /** Grows with every change, so that what was derived from the catalog knows when it is stale. */
  version = 0;
  #rootDefinitions: readonly Definition[] = [];
  #variables: { readonly version: number; readonly isSecret: ReadonlyMap<string, boolean> } | undefined;

  get sections(): Section[] {
    return sectionsIn(this.root);
  }

  /** Whether anything but the root is defined. */
  get hasLibraries(): boolean {
    return this.definitions.size > this.#rootDefinitions.length;
  }

  /** The variables that some `environ` names. For each, whether it sets a secret, and so is one wherever it is used. */
  get variables(): ReadonlyMap<string, boolean> {
    if (this.#variables?.version !== this.version) {
      const isSecret = new Map<string, boolean>();
      for (const section of this.sections) {
        for (const { name, path } of section.variables)
          isSecret.set(name, isSecret.get(name) || section.isMarked(path, "writeOnly"));
      }
      this.#variables = { version: this.version, isSecret };
    }
    return this.#variables.isSecret;
  }

  /** Nothing changes until the call has passed its checks. */
  define(call: Call): Definition {
    checkSpec(call.spec);
    const fresh = new Definition(call, modelOf(call.spec.model, call.spec.field));
    const neighbours = this.#neighboursOf(fresh);
    const siblings = neighbours.filter(({ field }) => field === fresh.field);
    const equal = siblings.find(({ spec }) => isEquivalent(spec.model, call.spec.model));
    const definition = equal ?? fresh;

    if (equal) {
      const left = equal.callsBeside(fresh).filter(({ spec }) => spec !== call.spec);
      equal.restate([...left, call], left.length > 0 ? equal.model : fresh.model);
    }
    for (const sibling of siblings.filter((each) => each !== equal)) {
      const left = sibling.callsBeside(fresh);
      if (left.length === 0) sibling.successor = definition;
      else if (left.length < sibling.calls.length) sibling.restate(left);
    }
    this.#place(definition, siblings);
    this.version++;
    return definition;
  }

  /** A definition that was replaced goes on reading the section of its successor. */
  sectionOf(definition: Definition): Section {
    return this.definitions.get(definition) ?? this.sectionOf(definition.successor as Definition);
  }

  /** The key of a defined section that `names` spell, in any letter case and with any word separators. */
  spell(names: readonly string[]): Pick<Setter, "path" | "model"> | undefined {
    let level = this.root;
    for (const [index, name] of names.entries()) {
      const member = level.members.get(level.spell(name) ?? name);
      if (!member) return undefined;
      if (member instanceof Section) return member.spell(names.slice(index + 1));
      level = member;
    }
    return undefined;
  }

  /** The key at a path that the application names, or else why there is none. One outside every field may be a later library's. */
  keyAt(dotted: string): Pick<Setter, "path" | "model"> | string {
    const path = splitPath(dotted);
    const first = path[0] ?? "";
    if (path.length === 0 || path.includes("")) return "takes the path of a key, such as server.port";
    const hasIt = ({ model }: Definition) => model.keys.has(first) && model.at(path);
    const owner = !this.root.members.has(first) && [...this.definitions.keys()].find(hasIt);
    if (owner) return `takes paths from the root; did you mean "${owner.field}.${dotted}"?`;
    if (!path.some((_, index) => this.spell(path.slice(0, index + 1)))) return { path, model: UNTYPED };
    const siblings = this.keysAt(this.spell(path.slice(0, -1))?.path ?? path.slice(0, -1));
    return this.spell(path) ?? `names ${quote(dotted)}, which no model has${hint(path.at(-1) ?? "", siblings)}`;
  }

  /** The path that some names were probably meant to spell. */
  nearest(names: readonly string[], path: string[] = []): string[] | undefined {
    const [name, ...rest] = names;
    if (name === undefined) return path;
    const key = nearest(name, this.keysAt(path));
    return key === undefined ? undefined : this.nearest(rest, [...path, key]);
  }

  /** The keys that are declared at a path. */
  keysAt(path: readonly string[]): string[] {
    const member = this.memberAt(path);
    return [...(member instanceof Namespace ? member.members.keys() : (member?.keysAt(member.newestName(path)) ?? []))];
  }

  /** The defined section that holds a path, or the namespace at it. */
  memberAt(path: readonly string[]): Namespace | Section | undefined {
    let member: Namespace | Section | undefined = this.root;
    for (const key of path) if (member instanceof Namespace) member = member.members.get(key);
    return member;
  }

  /** The definitions at, around and inside the field of a new one. Throws if one cannot hold the other. */
  #neighboursOf(fresh: Definition): readonly Definition[] {
    if (fresh.path.length === 0 && !fresh.model.admits("object"))
      throw configError("definition", "the model of the root must be an object, such as Type.Object({ ... })");
    const member = this.memberAt(fresh.path);
    if (!member) return [];
    const neighbours = [...this.#rootDefinitions, ...sectionsIn(member).flatMap(({ definitions }) => definitions)];
    for (const other of neighbours) {
      checkNesting(other, fresh, fresh.field);
      checkNesting(fresh, other, fresh.field);
    }
    return [...new Set(neighbours)];
  }

  #place(definition: Definition, siblings: readonly Definition[]): void {
    const isRoot = definition.path.length === 0;
    // Its section follows. This gives it its turn in the order.
    this.definitions.set(definition, this.definitions.get(definition) as Section);
    for (const sibling of siblings) if (sibling.successor) this.definitions.delete(sibling);
    if (isRoot) this.#placeRoots(definition);
    else this.#renew(definition.path, [definition]);

    if (this.#rootDefinitions.length === 0) return;
    const shared = this.#rootDefinitions.flatMap(keysOfRoot).flatMap((key) => this.root.section(key).definitions);
    const section = new Section(undefined, [], this.#inOrder([...this.#rootDefinitions, ...shared]));
    for (const each of this.#rootDefinitions) this.definitions.set(each, section);
  }

  /** Root definitions have a say in the section of each top-level key that one of them speaks of. */
  #placeRoots(added: Definition): void {
    const before = this.#rootDefinitions;
    const roots = this.#inOrder([...before, added]);
    const keys = new Set(roots.flatMap(keysOfRoot));
    for (const key of before.flatMap(keysOfRoot)) if (!keys.has(key)) this.#renew([key], []);
    for (const key of keys) this.#renew([key], roots);
    this.#rootDefinitions = roots;
    this.root.catchAlls = roots.filter(({ model }) => model.rest);
  }

  /** Replaces the section that holds a path, or all the sections inside that path, by one with more definitions. */
  #renew(path: readonly string[], added: readonly Definition[]): void {
    let level = this.root;
    for (const key of path.slice(0, -1)) {
      const member = level.members.get(key) ?? new Namespace(level, key);
      if (member instanceof Section) break;
      level.members.set(key, member);
      level = member;
    }
    const key = path[level.path.length] as string;
    const earlier = sectionsIn(level.members.get(key)).flatMap(({ definitions }) => definitions);
    const definitions = earlier.length > 0 ? this.#inOrder([...earlier, ...added]) : added;
    const own = level.path.length + 1 === path.length ? path : [...level.path, key];
    const section = new Section(level, own, definitions);
    if (definitions.some((each) => each.path.length <= own.length)) {
      level.members.set(key, section);
      for (const each of definitions) if (each.path.length > 0) this.definitions.set(each, section);
    } else {
      // An edit took the key out of the root's model, so the fields inside it stand on their own again.
      level.members.delete(key);
      for (const each of definitions) this.#renew(each.path, [each]);
    }
  }

  #inOrder(definitions: readonly Definition[]): Definition[] {
    const wanted = new Set(definitions);
    return [...this.definitions.keys()].filter((each) => wanted.has(each));
  }
}
