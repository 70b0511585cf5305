// Decides what output must hide. A slot knows whether its own value is secret: by a model, by its source, or by a
// reference. This adds what only the whole tree can tell.
import type { Catalog } from "../catalog/catalog.js";
import type { Key } from "../catalog/key.js";
import type { Origin } from "../errors/issue.js";
import { nearest } from "../errors/suggest.js";
import { isTiedToSecret } from "../layers/variables/ties.js";
import { flatten } from "../nodes/node.js";
import { idOf, type KeyList } from "../nodes/path.js";
import type { Place } from "../nodes/place.js";
import { type AnySlot, leadOf, partsOf } from "../resolve/any-slot.js";
import { descend } from "../resolve/children.js";
import type { Context } from "../resolve/context.js";
import { passwordsIn, secretsIn } from "../resolve/masking.js";
import { nodesIn } from "../resolve/merge/stack.js";
import type { Taken } from "../resolve/references/references.js";
import type { Slot } from "../resolve/slot.js";
import { type SourceValues, Tree } from "./tree.js";

/** The slots of the definitions in which some model calls a key a secret. */
function guardedIn(tree: Tree): Slot[] {
  const { catalog } = tree.context;
  const guarded = [...catalog.definitions].filter(
    (each) => each.model.holdsSecret || catalog.bindingOf(each).key.holdsSecret,
  );
  return guarded.map((definition) => tree.slotOf(definition));
}

/** All that the words of the user's code, and refused values, are searched for. */
export function secretTextsOf(tree: Tree): string[] {
  const roots: Slot[] = [];
  let base = tree;
  for (; base.below; base = base.below) roots.push(...base.knownRoots);
  const unique = [...new Set([...roots, ...guardedIn(base), ...base.knownRoots])];
  return [...new Set(unique.flatMap((root) => [...secretsIn(root), ...passwordsIn(root)]))];
}

const takenBy = (slot: Slot): Taken[] => (slot.tree instanceof Tree ? slot.tree.takenBy(slot) : []);

/** Whether a path leads to a secret, if its slips are forgiven. */
function leadsToSecret(catalog: Catalog, written: KeyList, [name, ...rest]: KeyList): boolean {
  const outer: Key = catalog.keyAt(written);
  if (name === undefined || (outer.parent && outer.isSecret)) return outer.isSecret;
  const isOld = catalog.renames?.namesIn(written).has(name);
  const path = [...written, (!isOld && nearest(name, outer.names)) || name];
  const key = catalog.keyAt(path);
  return (key.holdsSecret || isOld === true) && leadsToSecret(catalog, path, rest);
}

/**
 * Beyond secrets themselves, it hides every place from which one was taken, by a reference, an alias or a patch, and
 * every key with no model that looks like a secret's, mistyped or misplaced.
 */
class Secrecy {
  readonly #context: Context;
  /** The secrets, and the slots that they were taken from. */
  readonly #slots = new Set<Slot>();
  readonly #places = new Map<Origin, Set<number>>();
  /** The variables, files and resolvers' calls that are the whole of a secret. */
  readonly #calls = new Set<string>();

  readonly #earlier: SourceValues;

  constructor(tree: Tree, guarded: readonly Slot[]) {
    this.#context = tree.context;
    let base = tree;
    while (base.below) base = base.below;
    this.#earlier = (tree.lineage.kept ?? base.lineage.kept)?.sources ?? new Map();
    // What a secret of the loaded values was taken from stays hidden, whatever an overlay makes of that secret.
    for (const root of base === tree ? guarded : [...guarded, ...guardedIn(base)]) this.#collect(root);
    // The loop runs on over the slots that it adds.
    for (const slot of this.#slots) this.#trace(slot, tree);
  }

  readonly hides = (slot: AnySlot): boolean => {
    const lead = leadOf(slot);
    const counts = (part: Slot) => part === lead || part.model.type !== "any";
    return slot.isSecret || partsOf(slot).some((part) => counts(part) && this.#hidesPart(part));
  };

  get sources(): SourceValues {
    const scalars = [...this.#slots].filter((slot) => !slot.isSecretKey && slot.open().kind === "scalar");
    return new Map([...scalars.map(({ identity, data }) => [idOf(identity), data] as const), ...this.#earlier]);
  }

  #hidesPart(slot: Slot): boolean {
    if (this.#isSource(slot)) return true;
    // A library that was defined after the line was read may have made it a secret.
    if (slot.open().kind === "scalar" && isTiedToSecret(slot.place, this.#context)) return true;
    const isFromSource = ({ source }: Taken) =>
      typeof source === "string" ? this.#calls.has(source) : partsOf(source).some((part) => this.#isSource(part));
    if (takenBy(slot).some(isFromSource)) return true;
    if (slot.model.type !== "any") return false;
    const path = slot.identity.flatMap((key) => key.split("."));
    return path.some((_, start) => leadsToSecret(this.#context.catalog, [], path.slice(start)));
  }

  #isSource(slot: Slot): boolean {
    const earlier = this.#earlier.size > 0 ? this.#earlier.get(idOf(slot.identity)) : undefined;
    if (earlier !== undefined && earlier === slot.data) return true;
    const { from, offset = -1 }: Place = slot.place;
    return (
      this.#slots.has(slot) || (slot.open().kind === "scalar" && this.#places.get(from.origin)?.has(offset) === true)
    );
  }

  #collect(slot: Slot): void {
    if (slot.isSecretKey) this.#slots.add(slot.settle());
    else if (slot.holdsSecret) for (const child of slot.children) this.#collect(child);
  }

  /** Adds all that the values of a secret slot, overridden ones too, were taken from. */
  #trace(slot: Slot, { context: { resolvers } }: Tree): void {
    for (const node of flatten(nodesIn(slot.stack))) {
      const { from, offset } = node.at;
      if (offset !== undefined) this.#places.set(from.origin, (this.#places.get(from.origin) ?? new Set()).add(offset));
      if (from.origin.kind === "env") this.#calls.add(`env:${from.origin.name}`);
      if (from.origin.kind === "file" && offset === undefined) this.#calls.add(`file:${from.origin.file}`);
      if (from.readFrom) this.#calls.add(`file:${from.readFrom}`);
      // An overridden reference must not be fetched.
      const isReference = node.kind === "scalar" && node.isDynamic && !from.isTextual;
      if (isReference && resolvers.calledIn(node.text ?? "").length === 0) slot.tree.expand(node, slot, undefined);
    }
    for (const child of slot.children) this.#slots.add(child);
    for (const { source, isWhole } of takenBy(slot)) {
      if (typeof source === "string") {
        if (isWhole) this.#calls.add(source);
      }
      // A host or a port in a secret's text is no secret. With no model, nothing says that it is only that.
      else if (isWhole || source.model.type === "any") for (const part of partsOf(source)) this.#slots.add(part);
    }
  }
}

export function sourceValuesOf(tree: Tree): SourceValues {
  return new Secrecy(tree, guardedIn(tree)).sources;
}

export type Hider = (slot: AnySlot) => boolean;

const hiders = new WeakMap<Tree, { readonly version: number; readonly hides: Hider | undefined }>();

/** What to hide besides the slots that are secret themselves; `undefined` if no model has a secret. */
export function hiderOf(tree: Tree): Hider | undefined {
  const { version } = tree.context.catalog;
  const known = hiders.get(tree);
  if (known?.version === version) return known.hides;
  const guarded = guardedIn(tree);
  const hides = guarded.length > 0 ? new Secrecy(tree, guarded).hides : undefined;
  hiders.set(tree, { version, hides });
  return hides;
}

/** All that output hides: that, and the slots that are secret themselves. */
export function hiddenIn(tree: Tree): Hider {
  return hiderOf(tree) ?? ((slot) => slot.isSecret);
}

/** Whether output hides the key at an identity, or a mapping around it. */
export function isWithinHidden(tree: Tree, top: AnySlot, identity: KeyList): boolean {
  const hides = hiddenIn(tree);
  return identity.some((_, last) => {
    const [slot, rest] = descend(top, identity.slice(0, last + 1));
    return rest.length === 0 && hides(slot);
  });
}
