import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import { nearest } from "../errors/suggest.js";
import { flatten, type Scalar } from "../nodes/node.js";
import type { Place } from "../nodes/place.js";
import type { Model } from "../schema/model.js";
import type { Context } from "../tree/context.js";
import { disclosedBy, referentOf } from "../tree/references.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";

function leadsToSecret(model: Model | undefined, path: readonly string[]): boolean {
  const [key, ...rest] = path;
  if (!model || model.isSecret || key === undefined) return model?.isSecret === true;
  return leadsToSecret(model.child(nearest(key, model.keys) ?? key), rest);
}

/**
 * Decides what output must hide. Beyond secrets themselves, that is every place from which one was taken, by a
 * reference, an alias or a patch, and every unmodelled key that looks like a secret's, mistyped or misplaced.
 */
export class Disclosure {
  static readonly #known = new WeakMap<Tree, Disclosure>();
  readonly #catalog: Catalog;
  readonly #version: number;
  readonly #guarded: readonly Definition[];
  readonly #slots = new Set<Slot>();
  readonly #places = new Set<Place>();
  readonly #variables = new Set<string>();

  static of(tree: Tree): Disclosure {
    const known = Disclosure.#known.get(tree);
    const disclosure = known && known.#version === tree.context.catalog.version ? known : new Disclosure(tree);
    Disclosure.#known.set(tree, disclosure);
    return disclosure;
  }

  private constructor(tree: Tree) {
    this.#catalog = tree.context.catalog;
    const { definitions, version } = this.#catalog;
    this.#version = version;
    this.#guarded = [...definitions.keys()].filter(({ model }) => model.holdsSecret);
    for (const definition of this.#guarded) this.#collect(tree.binding(definition).root.settle());
    // The loop runs on over the slots that it adds.
    for (const slot of this.#slots) this.#trace(slot, tree.context);
  }

  hides(slot: Slot): boolean {
    if (slot.isJoint())
      return (
        slot.isSecret ||
        slot.parts.some((part) => (part === slot.lead || part.model.type !== "any") && this.hides(part))
      );
    const isSource = (each: Slot | string) =>
      typeof each === "string"
        ? this.#variables.has(each)
        : this.#slots.has(each) || (each.children.length === 0 && this.#places.has(each.place));
    if (slot.isSecret || isSource(slot) || disclosedBy(slot).some(isSource)) return true;
    return (
      slot.model.type === "any" && this.#guarded.length > 0 && this.#resemblesSecret(slot.path.join(".").split("."))
    );
  }

  /** Adds all that the values of a secret slot, overridden ones too, were taken from. */
  #trace(slot: Slot, { variables, resolvers }: Context): void {
    if (slot.isJoint()) for (const part of slot.parts) this.#slots.add(part);
    for (const node of flatten(slot.stack)) {
      if (node.at.offset !== undefined) this.#places.add(node.at);
      if (node.at.from.origin.kind === "env") this.#variables.add(node.at.from.origin.name);
      // An overridden reference must not be fetched.
      const fetches = (text = "") => [...text.matchAll(/\$\{([\w-]+):/g)].some(([, name = ""]) => resolvers.has(name));
      if (node.kind === "scalar" && node.isDynamic && !fetches(node.text)) slot.expand(node);
      const referent = referentOf(node);
      if (referent) this.#slots.add(referent);
    }
    for (const source of [...slot.children, ...disclosedBy(slot)]) {
      if (typeof source !== "string") this.#slots.add(source);
      else if ((variables.get(source) as Scalar | undefined)?.text === slot.data) this.#variables.add(source);
    }
  }

  #collect(slot: Slot): void {
    if (slot.declared.isSecret) this.#slots.add(slot);
    else if (slot.holdsSecret) for (const child of slot.children) this.#collect(child);
  }

  #resemblesSecret(path: readonly string[]): boolean {
    return path.some((_, start) =>
      this.#guarded.some((definition) => {
        const field = definition.path;
        if (!field.every((key, index) => nearest(path[start + index] ?? "", [key]) !== undefined)) return false;
        const section = this.#catalog.sectionOf(definition);
        const written = [...field, ...path.slice(start + field.length)];
        const own = section.pathFor(definition, section.newestName(written));
        return leadsToSecret(definition.model, own.slice(field.length));
      }),
    );
  }
}
