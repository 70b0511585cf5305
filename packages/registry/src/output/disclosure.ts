import type { Definition } from "../catalog/definition.js";
import { nearest } from "../errors/suggest.js";
import type { Model } from "../model/model.js";
import { flatten } from "../nodes/node.js";
import type { Place } from "../nodes/place.js";
import { disclosedBy } from "../tree/references.js";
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
  readonly #version: number;
  readonly #guarded: readonly Definition[];
  readonly #slots = new Set<Slot>();
  readonly #places = new Set<Place>();

  static of(tree: Tree): Disclosure {
    const known = Disclosure.#known.get(tree);
    const disclosure = known && known.#version === tree.context.catalog.version ? known : new Disclosure(tree);
    Disclosure.#known.set(tree, disclosure);
    return disclosure;
  }

  private constructor(tree: Tree) {
    const { definitions, version } = tree.context.catalog;
    this.#version = version;
    this.#guarded = [...definitions.values()].filter(({ model }) => model.holdsSecret);
    for (const definition of this.#guarded) this.#collect(tree.section(definition).root.settle());
    for (const slot of this.#slots) {
      for (const { at } of flatten(slot.stack)) if (at.offset !== undefined) this.#places.add(at);
      for (const reached of [...slot.children, ...(disclosedBy.get(slot) ?? [])]) this.#slots.add(reached);
    }
  }

  hides(slot: Slot): boolean {
    const isSource = (each: Slot) =>
      this.#slots.has(each) || (each.children.length === 0 && this.#places.has(each.place));
    if (slot.isSecret || isSource(slot) || [...(disclosedBy.get(slot) ?? [])].some(isSource)) return true;
    return (
      slot.model.type === "any" && this.#guarded.length > 0 && this.#resemblesSecret(slot.path.join(".").split("."))
    );
  }

  #collect(slot: Slot): void {
    if (slot.declared.isSecret) this.#slots.add(slot);
    else if (slot.holdsSecret) for (const child of slot.children) this.#collect(child);
  }

  #resemblesSecret(path: readonly string[]): boolean {
    return path.some((_, start) =>
      this.#guarded.some(
        (definition) =>
          definition.path.every((key, index) => nearest(path[start + index] ?? "", [key]) !== undefined) &&
          leadsToSecret(definition.model, path.slice(start + definition.path.length)),
      ),
    );
  }
}
