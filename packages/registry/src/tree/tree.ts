import type { Binding, Subject } from "../catalog/binding.js";
import type { Definition } from "../catalog/definition.js";
import type { Key } from "../catalog/key.js";
import { configError } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { withKeptResults } from "../finish/kept.js";
import { finish, type Slice } from "../finish/slice.js";
import type { Layer } from "../layers/layer.js";
import { NO_STRAYS, type Strays } from "../layers/strays.js";
import type { Node, Scalar } from "../nodes/node.js";
import { idOf } from "../nodes/path.js";
import type { Reader } from "../read/sources/reader.js";
import { slotOver } from "../resolve/children.js";
import type { Context, WholeTree } from "../resolve/context.js";
import { type JointSlot, topOf } from "../resolve/joint-slot.js";
import { nodesIn } from "../resolve/merge/stack.js";
import { References, type Taken } from "../resolve/references/references.js";
import { running, unrecorded } from "../resolve/reuse.js";
import { createSlot, type Slot } from "../resolve/slot.js";
import { clashIn } from "./blame.js";
import { nodesFor, withoutRefused } from "./nodes.js";
import { warnOfPassages } from "./passages.js";
import { type Reach, reachOf } from "./reach.js";

/** By the ids of their identities, the values of the keys that secrets were taken from. */
export type SourceValues = ReadonlyMap<string, unknown>;

/** The values that a reload must not change. They lie above the layers. */
export interface Kept {
  /** Those that have a value of their own kept. */
  readonly definitions: readonly Definition[];
  /** A kept secret is no reference any more, and what it referred to must stay hidden. */
  readonly sources: SourceValues;
  nodesFor(binding: Binding): readonly Node[];
}

/** How a tree stands to others. */
export interface Lineage {
  /** For an overlay: the tree that it lies on. */
  readonly below?: Tree | undefined;
  /** The tree that is in use where this one is meant to be, whose results it may use again. */
  readonly inUse?: (() => Tree | undefined) | undefined;
  readonly kept?: Kept | undefined;
}

/** Something that each tree makes from what the tree beneath it has. */
interface Derivation<Id, Result> {
  known(tree: Tree, id: Id): Result | undefined;
  make(tree: Tree, id: Id, beneath: Result | undefined): Result;
}

/**
 * One state of the whole configuration: a catalog and layers. It works out each slot and each slice when it is first
 * asked for, and gives the same from then on, until a late `define` concerns that section.
 */
export class Tree implements WholeTree {
  readonly below: Tree | undefined;
  readonly #roots = new Map<Subject, Slot>();
  /** `undefined` while it is being finished. */
  readonly #slices = new Map<Definition, Slice | undefined>();
  #references: References | undefined;
  #strays: WeakMap<Key, Strays> | undefined;
  #reach: { readonly version: number; readonly reach: Reach } | undefined;
  #affected: { readonly reach: Reach; readonly size: number; readonly subjects: ReadonlySet<Subject> } | undefined;

  constructor(
    readonly context: Context,
    readonly layers: readonly Layer[],
    readonly lineage: Lineage = {},
  ) {
    this.below = lineage.below;
  }

  /** The whole configuration, as output, `get` and references see it. */
  get top(): JointSlot {
    return topOf(this);
  }

  get reader(): Reader {
    return this.context.dataFiles.reader;
  }

  warn(issue: PendingIssue): void {
    this.context.warn(issue);
  }

  expand(node: Scalar, slot: Slot, key: string | undefined): Node {
    this.#references ??= new References(this);
    return this.#references.expand(node, slot, key);
  }

  /** What the references at one of its slots took. */
  takenBy(slot: Slot): Taken[] {
    return this.#references?.takenBy(slot) ?? [];
  }

  /** For a read from the user's code, in the middle of which a long chain of references must not unwind the stack. */
  uninterrupted<Result>(read: () => Result): Result {
    return this.#references ? this.#references.chain.apart(read) : read();
  }

  /** What its own layers speak of. */
  get reach(): Reach {
    const { version, root } = this.context.catalog;
    if (this.#reach?.version !== version)
      this.#reach = { version, reach: reachOf(this.layers, root, this.lineage.kept?.definitions) };
    return this.#reach.reach;
  }

  /** That, and all that has read it. */
  get affected(): ReadonlySet<Subject> {
    const { reach } = this;
    const { dependencies } = this.context;
    if (dependencies.size === 0) return reach.subjects;
    if (this.#affected?.reach !== reach || this.#affected.size !== dependencies.size)
      this.#affected = { reach, size: dependencies.size, subjects: dependencies.withReaders(reach.subjects) };
    return this.#affected.subjects;
  }

  affects(subject: Subject): boolean {
    return this.affected.has(subject);
  }

  /** The keys of a namespace that the layers have and no library has defined. */
  strays(namespace: Key): Strays {
    return this.#strays?.get(namespace) ?? this.#fill(namespace, Tree.#STRAYS);
  }

  has(name: string, namespace = this.context.catalog.root): boolean {
    if (namespace.ways.has(name)) return true;
    if (running.recording) this.#noteRead(idOf([...namespace.path, name]));
    return this.strays(namespace).has(name);
  }

  keysIn(namespace: Key): string[] {
    this.#noteRead(idOf(namespace.path));
    const listed = [...this.strays(namespace).all].flatMap(([name, kind]) => (kind === "unlisted" ? [] : name));
    return [...namespace.names, ...listed];
  }

  rootOf(binding: Binding): Slot {
    this.#noteRead(binding.subject);
    return this.#knownRoot(binding) ?? this.#fill(binding, Tree.#ROOTS);
  }

  /** The slot of a definition's field. */
  slotOf(definition: Definition): Slot {
    return this.rootOf(this.context.catalog.bindingOf(definition));
  }

  /** The slots of the definitions that something has needed in this very tree. */
  get knownRoots(): Slot[] {
    return [...this.#roots.values()].filter(({ binding }) => binding.definition);
  }

  /** The slice, if something has already needed it. */
  knownSlice(definition: Definition): Slice | undefined {
    return this.#slices.get(definition);
  }

  /** An overlay's slice is made from the one beneath, so all overlays share what the loaded values give. */
  slice(definition: Definition): Slice {
    const binding = this.context.catalog.bindingOf(definition);
    this.#noteRead(definition);
    return this.#currentSlice(binding) ?? this.#fill(binding, Tree.#SLICES);
  }

  finish(definition: Definition): void {
    if (!this.#isFinishing(definition)) this.slice(definition);
  }

  #isFinishing(definition: Definition): boolean {
    return this.#slices.has(definition) && !this.#slices.get(definition);
  }

  #noteRead(subject: Subject): void {
    const { recording } = running;
    if (recording?.tree !== this) return;
    const read = this.context.dependencies.add(subject, recording.subject);
    if (recording.stage === "slot") recording.note(read);
  }

  /** Makes a result in this tree, and first in each beneath it that lacks one. Overlays may nest in thousands. */
  #fill<Id, Result>(id: Id, { known, make }: Derivation<Id, Result>): Result {
    const lacking: Tree[] = [];
    let result: Result | undefined;
    for (let tree = this.below; tree && !result; tree = tree.below) {
      result = known(tree, id);
      if (!result) lacking.push(tree);
    }
    for (let tree = lacking.pop(); tree; tree = lacking.pop()) result = make(tree, id, result);
    return make(this, id, result);
  }

  static readonly #ROOTS: Derivation<Binding, Slot> = {
    known: (tree, binding) => tree.#knownRoot(binding),
    make: (tree, binding, beneath) => tree.#bind(binding, beneath),
  };

  static readonly #SLICES: Derivation<Binding, Slice> = {
    known: (tree, binding) => tree.#currentSlice(binding),
    make: (tree, binding, beneath) => tree.#finish(binding, beneath),
  };

  static readonly #STRAYS: Derivation<Key, Strays> = {
    known: (tree, namespace) => tree.#strays?.get(namespace),
    make(tree, namespace, beneath = NO_STRAYS) {
      const strays = beneath.with(tree.layers, namespace);
      tree.#strays = (tree.#strays ?? new WeakMap()).set(namespace, strays);
      return strays;
    },
  };

  #currentSlice(binding: Binding): Slice | undefined {
    const slice = this.#slices.get(binding.subject as Definition);
    return slice?.root.binding === binding ? slice : undefined;
  }

  #knownRoot(binding: Binding): Slot | undefined {
    const root = this.#roots.get(binding.subject);
    const isCurrent =
      root?.binding === binding || (!binding.definition && binding.key.isStray && root?.binding.key.isStray);
    return isCurrent ? root : undefined;
  }

  #bind(binding: Binding, beneath: Slot | undefined): Slot {
    const { context, layers, lineage } = this;
    // Reading a layer may call a parser of the user's, whose reads are no part of the value at hand.
    const nodes = unrecorded(() => nodesFor(binding, layers, context));
    if (lineage.kept) nodes.push(...lineage.kept.nodesFor(binding));
    const { definition } = binding;
    const root = beneath
      ? slotOver(beneath, nodes, this, undefined, createSlot)
      : this.#newRoot(binding, definition ? definition.defaults.concat(nodes) : nodes);
    if (definition && !beneath) {
      definition.isInUse = true;
      const isAlone = definition.calls.length === 1 && context.catalog.fields.at(definition.path).length === 1;
      const clash = isAlone ? undefined : clashIn(definition, context.catalog);
      if (clash) context.warn(clash);
    }
    // Any string may be asked for, so a miss is not kept.
    if (definition || root.stack) this.#roots.set(binding.subject, root);
    return root;
  }

  #newRoot(binding: Binding, nodes: readonly Node[]): Slot {
    const { key, model, definition } = binding;
    return createSlot({
      tree: this,
      binding,
      parent: undefined,
      key: key.name,
      declared: model,
      presence: definition ? "required" : "optional",
      stack: nodes.length > 0 ? { nodes } : undefined,
      joint: binding.jointAt(key),
    });
  }

  #finish(binding: Binding, beneath: Slice | undefined): Slice {
    const definition = binding.subject as Definition;
    const root = this.rootOf(binding);
    if (this.#isFinishing(definition) || root.isSettling) {
      const message = "is read while its own hooks run; use the value that the hook is given";
      throw configError("cycle", message, undefined, definition.path);
    }
    const inUse = this.lineage.inUse?.()?.knownSlice(definition);
    const earlier = [inUse, this.knownSlice(definition), beneath];
    this.#slices.set(definition, undefined);
    try {
      const fresh = this.#finishWithoutRefused(definition, root, earlier);
      const mayKeep = inUse !== undefined || (beneath !== undefined && beneath.value !== beneath.step?.value);
      const slice = mayKeep ? withKeptResults(fresh, inUse, beneath) : fresh;
      this.#slices.set(definition, slice);
      if (slice.issues.length === 0) this.context.history.inUse.add(definition);
      for (const warning of slice.root.outcome.warnings) this.warn(warning);
      warnOfPassages(this, definition, binding.key);
      return slice;
    } finally {
      if (this.#isFinishing(definition)) this.#slices.delete(definition);
    }
  }

  /** Only now do codecs, hooks and Standard Schemas have their say on a blank or an injected variable. */
  #finishWithoutRefused(definition: Definition, root: Slot, earlier: readonly (Slice | undefined)[]): Slice {
    const slice = finish(this, definition, root, earlier);
    const left = slice.issues.length > 0 && withoutRefused(nodesIn(root.stack), slice.issues, this.context);
    if (!left) return slice;
    const retried = this.#newRoot(root.binding, left);
    this.#roots.set(definition, retried);
    return this.#finishWithoutRefused(definition, retried, earlier);
  }
}
