import { bindSlice, type Slice } from "../bind/slice.js";
import { type Address, Definition, Namespace } from "../catalog/definition.js";
import { configError } from "../errors/config-error.js";
import type { Layer } from "../layers/layer.js";
import type { Node } from "../nodes/node.js";
import { firstKey } from "../nodes/path.js";
import type { Context } from "./context.js";
import { type Lookup, References } from "./references.js";
import { type Owner, Section } from "./section.js";

/** Runs a library's hooks so that any handle that they read shows the tree being built. */
export type Within = <Result>(tree: Tree, run: () => Result) => Result;

/** The section that holds a path, and the rest of the path. */
export interface Found {
  readonly section: Section;
  readonly rest: readonly string[];
}

const NO_SECTIONS: ReadonlySet<Section> = new Set();

/**
 * One state of the whole configuration. Sections are resolved when first asked for, and never change after that.
 * A tree with another `below` it is an overlay, and shares each section that it does not affect.
 */
export class Tree implements Lookup, Owner {
  /** The tree that this one replaces, while it is being checked: unchanged slices take their values from it. */
  previous: Tree | undefined;
  readonly #sections = new Map<Definition | string, Section>();
  #references: References | undefined;
  /** The section whose hooks are running. What they read, it depends on as if by a reference. */
  #reader: Section | undefined;
  #dependents: { readonly edges: number; readonly sections: ReadonlySet<Section> } | undefined;

  constructor(
    readonly context: Context,
    readonly layers: readonly Layer[],
    readonly within: Within,
    readonly below?: Tree,
  ) {}

  get references(): References {
    this.#references ??= new References(this);
    return this.#references;
  }

  /** Whether a library or a layer has the key. */
  has(key: string, namespace = this.context.catalog.root): boolean {
    return (
      namespace.members.has(key) ||
      this.layers.some((layer) => layer.keysIn(namespace).has(key)) ||
      this.below?.has(key, namespace) === true
    );
  }

  keysIn(namespace: Namespace): string[] {
    const own = this.layers.flatMap((layer) => [...layer.keysIn(namespace).keys()]);
    return [...new Set([...(this.below?.keysIn(namespace) ?? namespace.members.keys()), ...own])];
  }

  locate(path: readonly string[], namespace = this.context.catalog.root): Found | Namespace {
    if (path.length === 0) return namespace;
    const [key, rest] = firstKey(path, (joined) => this.has(joined, namespace));
    const member = namespace.members.get(key);
    return member instanceof Namespace
      ? this.locate(rest, member)
      : { section: this.section(namespace.address(key)), rest };
  }

  find(path: readonly string[]): ReturnType<Lookup["find"]> {
    const found = this.locate(path);
    return found instanceof Namespace ? this.keysIn(found) : { root: found.section.root, rest: found.rest };
  }

  section(address: Address): Section {
    if (this.#reader) {
      this.#reader.isDynamic = this.#reader.hooksReadOthers = true;
      this.references.use(address.path[0] as string, this.#reader);
    }
    const id = idOf(address);
    let section = this.#sections.get(id);
    if (!section) {
      // Not `flatMap`, which is slow enough to show in the cost of an overlay.
      const nodes: Node[] = [];
      for (const layer of this.layers) for (const node of layer.nodesAt(address)) nodes.push(node);
      const beneath = this.below?.section(address);
      const isShared = beneath && nodes.length === 0 && !this.#affects(beneath);
      section = isShared ? beneath : new Section(this, address, nodes, beneath);
      // Any string may be asked for, so a miss is not kept.
      if (section.definition || section.root.stack.length > 0) this.#sections.set(id, section);
    }
    return section;
  }

  /** The slice, if something has already needed it. */
  boundSlice(definition: Definition): Slice | undefined {
    const slice = this.#sections.get(definition)?.slice;
    return slice === "binding" ? undefined : slice;
  }

  slice(definition: Definition): Slice {
    const section = this.section(definition);
    if (section.slice === "binding") {
      throw configError(
        "cycle",
        "is read while its own hooks run; use the value that the hook is given",
        undefined,
        definition.field,
      );
    }
    if (section.slice) return section.slice;
    const root = section.root.settle();
    const previous = this.previous?.boundSlice(definition) ?? this.below?.boundSlice(definition);
    const bind = () => bindSlice(definition, root, previous);
    const { transform, validate } = definition.spec;
    section.slice = transform || validate || root.isCoded ? (section.owner as Tree).#withHooks(section, bind) : bind();
    return section.slice;
  }

  #withHooks(section: Section, bind: () => Slice): Slice {
    const outer = this.#reader;
    [this.#reader, section.slice] = [section, "binding"];
    try {
      return { ...this.within(this, bind), readsOthers: section.hooksReadOthers };
    } finally {
      [this.#reader, section.slice] = [outer, undefined];
    }
  }

  /** The addresses that this tree's own layers speak of. */
  touched(namespace = this.context.catalog.root, found: Address[] = []): Address[] {
    const keys = new Set<string>();
    for (const layer of this.layers) for (const key of layer.keysIn(namespace).keys()) keys.add(key);
    for (const key of keys) {
      const member = namespace.members.get(key);
      if (member instanceof Namespace) this.touched(member, found);
      else found.push(namespace.address(key));
    }
    return found;
  }

  /** The sections beneath that have referred, however indirectly, to something that this overlay touches. */
  dependents(): ReadonlySet<Section> {
    const records: References[] = [];
    for (let tree = this.below; tree; tree = tree.below) if (tree.#references) records.push(tree.#references);
    const edges = records.reduce((sum, record) => sum + record.edges, 0);
    if (edges === 0) return NO_SECTIONS;
    if (this.#dependents?.edges === edges) return this.#dependents.sections;

    const sections = new Set<Section>();
    const names = new Set(this.touched().map(({ path }) => path[0] as string));
    for (const name of names) {
      for (const user of records.flatMap((record) => [...(record.users.get(name) ?? [])])) {
        sections.add(user as Section);
        names.add(user.path[0] as string);
      }
    }
    this.#dependents = { edges, sections };
    return sections;
  }

  #affects(beneath: Section): boolean {
    if (!beneath.isDynamic) return false;
    // What a section refers to is known only once all of it is resolved.
    beneath.root.settle();
    return this.dependents().has(beneath);
  }
}

const idOf = (address: Address) => (address instanceof Definition ? address : JSON.stringify(address.path));
