import { configError } from "../errors/config-error.js";
import { ANYTHING, BOOLEAN, checkOptions, type Expected, FUNCTION, recordOf, STRING } from "../errors/options.js";
import type { KeyList } from "../nodes/path.js";
import { PathTree } from "../nodes/path-tree.js";
import { isEquivalent } from "../schema/equality.js";
import { modelOf } from "../schema/model-of.js";
import { Binding } from "./binding.js";
import { byAuthority, type Call, Definition } from "./definition.js";
import { Fields } from "./fields.js";
import { Key, type KeyFacts } from "./key.js";
import { movedKeys, ownNamesOf } from "./own-names.js";
import { jointRenames, type Renames } from "./renames.js";
import { ENVIRON } from "./setter.js";
import type { AnySpec } from "./spec.js";

export const SPEC_KEYS: Record<keyof AnySpec, Expected> = {
  field: STRING,
  model: ANYTHING,
  environ: ENVIRON,
  flags: recordOf('flags and their keys, as in { "--port": "port" }', STRING),
  defaults: ANYTHING,
  renamed: recordOf('old keys and their new paths, as in { poolSize: "pool.max" }', STRING),
  removed: recordOf('old keys with advice, as in { legacyAuth: "use a token" }', STRING),
  lazy: BOOLEAN,
  unknownKeys: ['"error" or "warn"', (value) => value === "error" || value === "warn"],
  transform: FUNCTION,
  validate: FUNCTION,
  onLoad: FUNCTION,
};

function checkSpec(spec: AnySpec): void {
  if (typeof spec?.field !== "string" || /^\.|\.\.|\.$/.test(spec.field))
    throw configError("definition", 'define needs a field, such as "server" or "acme.db", or "" for the root');
  checkOptions(spec, SPEC_KEYS, "definition", [spec.field]);
}

/** The definition that a new call belongs to. Calls of the same field that it has taken the place of are dropped. */
function joinSiblings(fresh: Definition, siblings: readonly Definition[]): Definition {
  const call = fresh.calls[0] as Call;
  const equal = siblings.find(({ spec }) => isEquivalent(spec.model, call.spec.model));
  if (equal) {
    const left = equal.callsBeside(fresh).filter(({ spec }) => spec !== call.spec);
    equal.restate([...left, call], left.length > 0 ? equal.model : fresh.model);
  }
  for (const sibling of siblings.filter((each) => each !== equal)) {
    const left = sibling.callsBeside(fresh);
    if (left.length === 0) sibling.successor = equal ?? fresh;
    else if (left.length < sibling.calls.length) sibling.restate(left);
  }
  return equal ?? fresh;
}

/** All that libraries have defined, and the one tree of keys that it comes to. */
export class Catalog {
  /** In the order of `define`. Those that were replaced are gone. */
  readonly definitions = new Set<Definition>();
  readonly fields = new Fields();
  /** Grows with every change, so that what was derived from the catalog knows when it is stale. */
  version = 0;
  /** Whether any definition has named a variable. */
  hasVariables = false;
  /** The definitions that have renamed or removed a key. */
  readonly #authors = new Set<Definition>();
  #isRootRenaming = false;
  #keys: { readonly root: Key; readonly renames: Renames | undefined } | undefined;

  get root(): Key {
    return this.#current.root;
  }

  /** `undefined` if no key was ever renamed or removed. */
  get renames(): Renames | undefined {
    return this.#current.renames;
  }

  /** Whether anything but the root is defined. */
  get hasLibraries(): boolean {
    return this.definitions.size > this.fields.at([]).length;
  }

  /** Nothing changes until the call has passed its checks. */
  define(call: Call): Definition {
    checkSpec(call.spec);
    const fresh = new Definition(call, modelOf(call.spec.model, call.spec.field), this.version);
    this.fields.check(fresh);

    const siblings = this.fields.at(fresh.path);
    const definition = siblings.length > 0 ? joinSiblings(fresh, siblings) : fresh;
    this.#place(fresh.path, definition === fresh ? siblings.concat(fresh) : siblings);
    return definition;
  }

  identityOf(path: KeyList): KeyList {
    return this.renames?.identityOf(path) ?? path;
  }

  /** The key at a path, under any of its names. */
  keyAt(path: KeyList): Key {
    return descendTo(this.root, this.identityOf(path));
  }

  /** It stays the same object, and so do the values read through it, until a `define` concerns its section. */
  bindingOf(definition: Definition): Binding {
    const known = definition.binding;
    // The root's renames may lead from any section to any other.
    const version = this.#isRootRenaming ? this.version : this.fields.versionAt(definition.path);
    if (known?.version === version) return known;
    const ownNames = this.renames && ownNamesOf(definition, this.fields, this.renames);
    definition.binding = new Binding(this.keyAt(definition.path), definition, version, ownNames);
    return definition.binding;
  }

  #place(field: KeyList, definitions: readonly Definition[]): void {
    for (const definition of definitions) {
      const { successor, renames, removals, variables } = definition;
      this.hasVariables ||= variables.length > 0;
      if (successor) this.definitions.delete(definition);
      else this.definitions.add(definition);
      if (successor || renames.length + removals.length === 0) this.#authors.delete(definition);
      else this.#authors.add(definition);
    }
    // A filtered list keeps room for more, in each field.
    const left = definitions.some(isReplaced) ? definitions.filter((each) => !isReplaced(each)) : definitions;
    this.fields.set(field, left, ++this.version);
    if (field.length === 0) this.#isRootRenaming = left.some(({ renames }) => renames.length > 0);
    this.#keys = undefined;
  }

  get #current(): { readonly root: Key; readonly renames: Renames | undefined } {
    if (this.#keys) return this.#keys;
    const { fields } = this;
    const isField = (path: KeyList) => fields.within(path).length > 0;
    const renames = this.#authors.size > 0 ? jointRenames([...this.#authors].sort(byAuthority), isField) : undefined;
    const facts: KeyFacts = {
      fields,
      renames,
      moved: renames ? movedKeys(fields, renames) : new PathTree(),
      keyAt: (path) => descendTo(root, renames?.identityOf(path) ?? path),
    };
    const root = new Key(facts, undefined, "");
    this.#keys = { root, renames };
    return this.#keys;
  }
}

const isReplaced = ({ successor }: Definition) => successor !== undefined;
const childOf = (key: Key, name: string) => key.child(name);
const descendTo = (root: Key, identity: KeyList): Key => identity.reduce(childOf, root);
