import type { Definition } from "../catalog/definition.js";
import { Namespace, type Section } from "../catalog/section.js";
import { configError } from "../errors/config-error.js";
import { bindSlice, type Slice } from "../finish/slice.js";
import { type Layer, type Strays, straysOf } from "../layers/layer.js";
import type { Node } from "../nodes/node.js";
import { firstKey } from "../nodes/path.js";
import { Binding, modelAtTop } from "./binding.js";
import { clashIn } from "./blame.js";
import type { Context } from "./context.js";
import { type BindingId, idOf, namesOf } from "./dependencies.js";
import { jointSlotAt } from "./joint-slot.js";
import { type References, referencesIn } from "./references.js";
import { movedInto } from "./renaming.js";
import type { Slot } from "./slot.js";
import { warnOfValues } from "./warnings.js";

const NOBODY: ReadonlySet<BindingId> = new Set();

/**
 * One state of the whole configuration: its layers, and a binding for each definition. Bindings are made when first
 * asked for, and never change after that. A tree with another `below` it is an overlay, and shares each binding that
 * it does not affect.
 */
export class Tree {
  /** The tree that this one replaces, while it is being checked: unchanged slices take their values from it. */
  previous: Tree | undefined;
  readonly #bindings = new Map<BindingId, Binding>();
  #references: References | undefined;
  #joints: Map<string, Slot> | undefined;
  #strays: { readonly version: number; readonly all: Map<Namespace, Strays> } | undefined;
  /** The binding whose hooks are running. What they read, it depends on as if by a reference. */
  #reader: Binding | undefined;
  #dependents: { readonly size: number; readonly ids: ReadonlySet<BindingId> } | undefined;

  /** `kept` holds values that a reload must not change. They lie above the layers. */
  constructor(
    readonly context: Context,
    readonly layers: readonly Layer[],
    readonly below?: Tree,
    readonly kept?: ReadonlyMap<Definition, readonly Node[]>,
  ) {}

  get references(): References {
    this.#references ??= referencesIn(this);
    return this.#references;
  }

  /** The keys of a namespace that the layers have and no library has defined. */
  strays(namespace: Namespace): Strays {
    const { version } = this.context.catalog;
    const known = (tree: Tree) => (tree.#strays?.version === version ? tree.#strays.all.get(namespace) : undefined);
    for (const tree of this.#lacking(known)) {
      if (tree.#strays?.version !== version) tree.#strays = { version, all: new Map() };
      tree.#strays.all.set(namespace, straysOf(tree.layers, namespace, tree.below && known(tree.below)));
    }
    return known(this) as Strays;
  }

  /** Whether a library or a layer has the key. */
  has(key: string, namespace = this.context.catalog.root): boolean {
    return namespace.members.has(key) || this.strays(namespace).has(key);
  }

  keysIn(namespace: Namespace): string[] {
    const listed = [...this.strays(namespace)].flatMap(([key, kind]) => (kind === "unlisted" ? [] : key));
    return [...namespace.members.keys(), ...listed];
  }

  /** The section that holds a path, with the rest of the path under its newest names; or the namespace at it. */
  locate(path: readonly string[], namespace = this.context.catalog.root): Namespace | [Section, rest: string[]] {
    if (path.length === 0) return namespace;
    const [key, rest] = firstKey(path, (joined) => this.has(joined, namespace));
    const member = namespace.members.get(key);
    if (member instanceof Namespace) return this.locate(rest, member);
    const section = namespace.section(key);
    if (section.renames.length === 0) return [section, rest];
    const newest = section.newestName([...section.path, ...rest]);
    return newest[0] === section.path[0] ? [section, newest.slice(section.path.length)] : this.locate(newest);
  }

  /** The slot at the top of a section, as output and references see it. */
  slotOf(section: Section): Slot {
    const { definitions, path } = section;
    if (definitions.length === 0) return this.#bindingOf(section, undefined).top;
    const bindings = definitions.map((definition) => this.binding(definition));
    if (!section.isShared) return (bindings[0] as Binding).top;
    const { version } = this.context.catalog;
    const id = JSON.stringify([version, path]);
    this.#joints ??= new Map();
    const joint = this.#joints.get(id) ?? jointSlotAt(section, bindings, path);
    if (joint) this.#joints.set(id, joint);
    return joint ?? new Binding(this, section, undefined, []).top;
  }

  binding(definition: Definition): Binding {
    return this.#bindingOf(this.context.catalog.sectionOf(definition), definition);
  }

  /** The slice, if something has already needed it. */
  boundSlice(definition: Definition): Slice | undefined {
    const slice = this.#bindings.get(definition)?.slice;
    return slice === "under way" ? undefined : slice;
  }

  slice(definition: Definition): Slice {
    const binding = this.binding(definition);
    if (binding.slice === "under way") {
      const message = "is read while its own hooks run; use the value that the hook is given";
      throw configError("cycle", message, undefined, definition.path);
    }
    if (binding.slice) return binding.slice;
    const root = binding.root.settle();
    const replaced = this.previous ? this.previous.#bindings.get(definition) : undefined;
    const previous = replaced?.sliceFor(binding) ?? binding.earlier?.sliceFor(binding);
    const bind = () => bindSlice(definition, root, previous);
    const { transform, validate } = definition.spec;
    binding.slice = transform || validate || root.isCoded ? (binding.tree as Tree).#withHooks(binding, bind) : bind();
    // Only now do codecs, hooks and other libraries' models have their say on a blank or injected variable.
    const unblanked = binding.slice.issues.length > 0 ? binding.withoutRefusedBlanks(binding.slice.issues) : undefined;
    binding.earlier = undefined;
    if (!unblanked) {
      warnOfValues(root, this);
      return binding.slice;
    }
    this.#bindings.set(definition, unblanked);
    this.#joints = undefined;
    return this.slice(definition);
  }

  /** This tree, or an equal one in which the section's stacks have all that every layer says. */
  unabridged(section: Section): Tree {
    const definitions = section.definitions.length > 0 ? section.definitions : [undefined];
    if (!definitions.some((definition) => this.#bindingOf(section, definition).isAbridged)) return this;
    const overlays = this.#lacking((tree) => !tree.below);
    return new Tree(
      this.context,
      overlays.flatMap(({ layers }) => layers),
      overlays[0]?.below,
    );
  }

  /** The sections that this tree's own layers speak of. */
  touched(namespace = this.context.catalog.root, found: Section[] = []): Section[] {
    const keysIn = (layer: Layer) => layer.keysIn(namespace).keys();
    const { layers } = this;
    const keys =
      layers.length === 1 ? keysIn(layers[0] as Layer) : new Set(layers.flatMap((layer) => [...keysIn(layer)]));
    for (const key of keys) {
      const member = namespace.members.get(key);
      if (member instanceof Namespace) this.touched(member, found);
      else found.push(member ?? namespace.section(key));
    }
    return found;
  }

  /** The bindings that have used, however indirectly, something that this overlay touches. */
  dependents(): ReadonlySet<BindingId> {
    const { dependencies } = this.context;
    const { size } = dependencies;
    if (size === 0 || !this.below) return NOBODY;
    if (this.#dependents?.size !== size) this.#dependents = { size, ids: dependencies.usersOf(this.touched()) };
    return this.#dependents.ids;
  }

  #withHooks(binding: Binding, bind: () => Slice): Slice {
    const outer = this.#reader;
    [this.#reader, binding.slice] = [binding, "under way"];
    try {
      return { ...this.context.runHooks(this, bind), readsOthers: binding.hooksReadOthers };
    } finally {
      [this.#reader, binding.slice] = [outer, undefined];
    }
  }

  /** This tree and those beneath it, lowest first, down to one that `has` something. Overlays may nest in thousands. */
  #lacking(has: (tree: Tree) => unknown): Tree[] {
    const trees: Tree[] = [];
    for (let tree: Tree | undefined = this; tree && !has(tree); tree = tree.below) trees.push(tree);
    return trees.reverse();
  }

  #bindingOf(section: Section, definition: Definition | undefined): Binding {
    const reader = this.#reader;
    if (reader) {
      reader.isDynamic = reader.hooksReadOthers = true;
      for (const name of namesOf(section)) this.context.dependencies.add(name, reader.section, reader.definition);
    }
    const id = idOf(section, definition);
    return this.#known(id, section, definition) ?? this.#bindAll(id, section, definition);
  }

  #known(id: BindingId, section: Section, definition: Definition | undefined): Binding | undefined {
    const known = this.#bindings.get(id);
    // A later `define` replaces the section, and with it what its definitions know of each other.
    return known && (!definition || known.section === section) ? known : undefined;
  }

  /** Binds in this tree, and first in each tree beneath that has not. */
  #bindAll(id: BindingId, section: Section, definition: Definition | undefined): Binding {
    const knownIn = (tree: Tree | undefined) => (tree ? tree.#known(id, section, definition) : undefined);
    let binding = knownIn(this.below);
    if (binding) return this.#bind(id, section, definition, binding);
    for (const tree of this.#lacking(knownIn))
      binding = tree.#bind(id, section, definition, binding ?? knownIn(tree.below));
    return binding as Binding;
  }

  #bind(id: BindingId, section: Section, definition: Definition | undefined, beneath: Binding | undefined): Binding {
    // Not `flatMap`, which is slow enough to show in the cost of an overlay.
    const nodes: Node[] = [];
    const model = modelAtTop(section, definition);
    const takesOldKeys = section.namespace && section.isShared && section.renames.length > 0;
    for (const layer of this.layers) {
      for (const node of layer.nodesAt(section, model)) nodes.push(node);
      if (takesOldKeys) nodes.push(...movedInto(section, layer, this.context.catalog.root));
    }
    if (definition && this.kept) nodes.push(...(this.kept.get(definition) ?? []));

    let binding = beneath;
    if (!binding || nodes.length > 0 || this.#affects(id, binding)) {
      binding = new Binding(this, section, definition, nodes, beneath);
      const outdated = this.#bindings.get(id);
      binding.earlier = outdated?.earlier ?? outdated ?? (beneath?.slice ? beneath : beneath?.earlier);
    }
    if (definition && !beneath) {
      definition.isInUse = true;
      const isAlone = section.definitions.length === 1 && definition.calls.length === 1;
      const clash = isAlone ? undefined : clashIn(definition, section);
      if (clash) this.context.warn(clash);
    }
    // Any string may be asked for, so a miss is not kept.
    if (definition || binding.top.stack.length > 0) this.#bindings.set(id, binding);
    return binding;
  }

  #affects(id: BindingId, beneath: Binding): boolean {
    if (!beneath.isDynamic && !beneath.definition?.model.holdsReference) return false;
    // What a binding refers to is known only once all of it is resolved.
    beneath.root.settle();
    return this.dependents().has(id);
  }
}
