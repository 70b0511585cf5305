import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { spelling } from "../errors/suggest.js";
import type { Keyed } from "../layers/stacks.js";
import { mapping } from "../nodes/node.js";
import type { Model } from "../schema/model.js";
import { tagOf } from "../schema/tag.js";
import type { Slot } from "./slot.js";

/** The nodes with only the keys that `keeps` picks. `isLoose` tells that a variable or a flag spelled the key. */
export function filterKeys(nodes: readonly Keyed[], keeps: (key: string, isLoose: boolean) => boolean): Keyed[] {
  return nodes.flatMap((node): Keyed[] => {
    if (node.kind === "assignment")
      return keeps(node.path[0] ?? "", node.isCaseless || node.operand.at.from.isTextual === true) ? [node] : [];
    const entries = [...node.entries].filter(([key]) => keeps(key, false));
    return [entries.length === node.entries.size ? node : { ...mapping(node.at, new Map(entries)), keyAt: node.keyAt }];
  });
}

/**
 * The nodes without the keys that `model` lacks and another definition of the section knows. What is left over is
 * known to none. `model` is the slot's own, or the variant of it that was chosen.
 */
export function withoutForeignKeys(
  nodes: readonly Keyed[],
  slot: Slot,
  model: Model,
  section: Section,
  definition: Definition,
): readonly Keyed[] {
  const { path } = slot;
  const others = section.definitions.filter((other) => other !== definition);
  const tag = model === slot.declared ? undefined : tagOf(slot.declared);

  /** Within a variant, only the same variant of another definition counts. */
  function variantHas(other: Definition, key: string): boolean {
    const names = model.member(tag ?? "")?.members ?? [];
    const isSame = (branch: Model) => branch.member(tag ?? "")?.members.some((name) => names.includes(name));
    const theirs = section.modelOf(other, section.newestName(path))?.branches ?? [];
    return theirs.some((branch) => isSame(branch) && branch.member(key));
  }
  function isForeign(key: string): boolean {
    if (model !== slot.declared) return others.some((other) => variantHas(other, key));
    const newest = section.newestName([...path, key]);
    return others.some((other) => section.knows(other, newest));
  }

  return filterKeys(nodes, (written, isLoose) => {
    if (model.member(written) || model.readsAsPath(written) || (isLoose && model.spell(written))) return true;
    const key = (isLoose && spelling(written, section.keysAt(section.newestName(path)))) || written;
    return !isForeign(key) && !isForeign(key.split(".", 1)[0] as string);
  });
}
