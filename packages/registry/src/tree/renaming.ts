// Gives keys their newest names, one layer at a time, so that an old name keeps the precedence of its layer.

import type { Definition } from "../catalog/definition.js";
import { declares, type Removal, type Rename } from "../catalog/renames.js";
import type { Namespace, Section } from "../catalog/section.js";
import type { PendingIssue } from "../errors/issue.js";
import { describeOrigin } from "../errors/report.js";
import { canNameFile, embed } from "../layers/embed.js";
import type { Layer } from "../layers/layer.js";
import type { Keyed } from "../layers/stacks.js";
import { take, unsetAt } from "../layers/take.js";
import { ANY_MAPPING, structure } from "../layers/text.js";
import {
  assignment,
  attempt,
  flatten,
  invalidAt,
  isEmpty,
  mapChildren,
  type Node,
  type Scalar,
} from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { isSamePath, startsWith } from "../nodes/path.js";
import { issueAt, originOf, type Place } from "../nodes/place.js";
import { stageOf } from "../read/compose/patch.js";
import { UNTYPED } from "../schema/model.js";
import type { Binding } from "./binding.js";
import type { Context } from "./context.js";
import type { Slot } from "./slot.js";

const keyPlace = (node: Node) => node.keyAt ?? node.at;

/** Whether one source gave both: a file with its dotted keys, the flags, or the variables of one kind. */
function areOfOneSource(a: Node, b: Node): boolean {
  const [first, second] = [a.at.from, b.at.from];
  const isAlike = first.origin.kind === second.origin.kind && first.isSecret === second.isSecret;
  const isSameDocument = first.origin === second.origin && first.text === second.text && stageOf(a) === stageOf(b);
  return isSameDocument || (first.isTextual === true && second.isTextual === true && isAlike);
}

/** Merging has left the layers in one list. A mapping begins a layer, and assignments of its source follow it. */
function byLayer(nodes: readonly Keyed[]): Node[][] {
  const groups: Node[][] = [];
  for (const [index, node] of nodes.entries()) {
    const before = nodes[index - 1];
    const continues =
      node.kind === "assignment" &&
      before !== undefined &&
      areOfOneSource(before, node) &&
      (before.kind === "assignment" && before.isCaseless) === node.isCaseless;
    if (continues) groups.at(-1)?.push(node);
    else groups.push([node]);
  }
  return groups;
}

/** `reference` is the text that uses the old name, if it is not used as a key. */
export function renameWarning(at: Place, { from, to }: Rename, reference?: string): PendingIssue {
  const issue = issueAt(at, "usage", `is renamed to ${to.join(".")}; use the new name`, from);
  return { ...issue, oldKey: { from, to, ...(reference && { reference }) } };
}

/** A relative reference keeps meaning what it did where it was written. */
function anchored(node: Node, path: KeyList): Node {
  if (!node.isDynamic) return node;
  if (node.kind === "scalar") return { ...node, at: { path, ...node.at } };
  const inner = (key: string | undefined) => (node.kind === "assignment" ? node.path : key === undefined ? [] : [key]);
  return mapChildren(node, (child, key) => anchored(child, [...path, ...inner(key)]));
}

function saysNothing(node: Node): boolean {
  if (node.kind === "edit") return node.operation === "unset" || saysNothing(node.operand);
  if (node.kind === "layers") return node.nodes.every(saysNothing);
  return node.kind === "mapping" ? node.entries.size === 0 : isEmpty(node);
}

/** What a layer says of a library's section under old names outside it, which only a root definition can have. */
export function movedInto(section: Section, layer: Layer, root: Namespace): Node[] {
  return section.renames.flatMap(({ from: [first = "", ...rest], to }) => {
    if (first === section.path[0] || to[0] !== section.path[0]) return [];
    const nodes = layer.nodesAt(root.section(first), UNTYPED);
    const taken = rest.length === 0 ? nodes : nodes.flatMap((node) => take(node, rest).taken);
    return taken.map((node) => assignment(to.slice(section.path.length), anchored(node, [first, ...rest])));
  });
}

/** The renames and removals of a section, as they apply to the nodes of one definition's outermost slot. */
class Renaming {
  /** Where each value that has moved was put. */
  readonly #targets = new Map<Node, KeyList>();
  readonly #conflicts: Node[] = [];

  constructor(
    readonly slot: Slot,
    readonly section: Section,
    readonly definition: Definition,
    readonly context: Context,
  ) {}

  apply(nodes: readonly Keyed[]): Keyed[] {
    const { slot, section, definition } = this;
    const isOwnSlot = slot.path.length === definition.path.length;
    const isInside = (path: KeyList) => path.length > slot.path.length && startsWith(path, slot.path);
    const fits = ({ from, to }: Rename) => isInside(from) && isInside(to);
    const renames = section.renames.filter((rename) => fits(rename) && !(isOwnSlot && this.#isIndifferent(rename)));
    const removals = isOwnSlot ? section.removals.filter(({ from }) => isInside(from)) : [];
    // A plugin whose field has an old name must get its values back before the way there is taken.
    const isFieldOld = section.newestName(definition.path) !== definition.path;
    const ownNames = (isFieldOld ? !slot.parent : isOwnSlot) ? section.ownNames(definition).filter(fits) : [];

    const restored = (layer: Node[]) => ownNames.reduce((own, rename) => this.#restore(own, rename), layer);

    const renamed = byLayer(nodes).flatMap((layer) => {
      const { origin, isKept } = (layer[0] as Node).at.from;
      if (origin.kind === "default" || isKept) return layer;
      // A mapping that has moved may hold more old keys.
      for (let before: Node[] = [], turns = 0; layer !== before && turns <= renames.length; turns++) {
        before = layer;
        for (const rename of renames) layer = this.#rename(layer, rename);
      }
      for (const removal of removals) layer = this.#remove(layer, removal);
      layer = restored(layer);
      for (const { from } of [...renames, ...removals]) layer = this.#withoutShell(layer, from.slice(0, -1));
      return layer;
    });
    // On top, so that no higher layer hides them.
    return [...renamed, ...this.#conflicts.flatMap((conflict) => restored([conflict]))] as Keyed[];
  }

  #inside(path: KeyList): KeyList {
    return path.slice(this.slot.path.length);
  }

  /** A definition that takes any key, and has not heard of the change, goes on seeing the key as it is written. */
  #isIndifferent({ from, to }: (Removal & { to?: undefined }) | Rename): boolean {
    const { model, renames, removals } = this.definition;
    const hasHeard = [...renames, ...removals].some((own) => isSamePath(own.from, from));
    const isNamed = (path: KeyList | undefined) => path !== undefined && declares(model, this.#inside(path));
    return !hasHeard && model.at(this.#inside(from)) !== undefined && !isNamed(from) && !isNamed(to);
  }

  readonly #open = (node: Scalar, way: KeyList): Node => {
    if (node.isDynamic) return this.slot.expand(node, way.join("."));
    if (node.at.from.isTextual) return node.text?.trim().startsWith("{") ? structure(node, ANY_MAPPING) : node;
    const model = this.slot.declared.at(way);
    const isFile = canNameFile(node) && (model ? model.wantsFile : /\.\w+$/.test(node.value));
    return isFile ? attempt(node.at, () => this.context.dataFiles.open(node, [])) : node;
  };

  #take(layer: Node[], path: KeyList): { left: Node[]; taken: Node[]; resets: boolean } {
    const divisions = layer.map((node) => take(node, this.#inside(path), this.#open));
    return {
      left: divisions.flatMap(({ left }) => left ?? []),
      taken: divisions.flatMap(({ taken }) => taken),
      resets: divisions.some(({ resets }) => resets),
    };
  }

  #placed(node: Node, { from, to }: Rename): Node {
    const moved = assignment(this.#inside(to), anchored(node, from));
    const placed = embed(moved, this.slot.declared, this.context.dataFiles);
    this.#targets.set(placed, to);
    return placed;
  }

  /** Keys that have moved into a mapping are no use of its name, and stay on top when the rest of it follows. */
  #apartFromInner(layer: Node[], path: KeyList): [others: Node[], inner: Node[]] {
    const isInner = (node: Node) => {
      const target = this.#targets.get(node);
      return target !== undefined && target.length > path.length && startsWith(target, path);
    };
    return [layer.filter((node) => !isInner(node)), layer.filter(isInner)];
  }

  #rename(layer: Node[], rename: Rename): Node[] {
    const { left, taken } = this.#take(layer, rename.from);
    if (taken.length === 0) return layer;
    const [written, inner] = this.#apartFromInner(left, rename.to);
    const rivals = this.#take(written, rename.to).taken;
    const [below, above]: [Node[], Node[]] = [[], []];
    // The files that a mapping extends lie in their order, beneath the file that names them.
    const parent = rename.from.slice(0, -1);
    const files = rivals.length > 0 && this.#inside(parent).length > 0 ? flatten(this.#take(layer, parent).taken) : [];
    const heightOf = (node: Node) => [...files, layer[0] as Node].findLastIndex((each) => areOfOneSource(each, node));
    for (const node of taken) {
      const rival = rivals.find((each) => areOfOneSource(each, node));
      if (rival) {
        const other = describeOrigin(originOf(keyPlace(rival)));
        const message = `is also given under its old name, ${rename.from.join(".")}; keep only the value at ${other}`;
        this.#conflicts.push(assignment(this.#inside(rename.to), invalidAt(keyPlace(node), "conflict", message)));
        continue;
      }
      this.context.warn(renameWarning(keyPlace(node), rename));
      (rivals.some((each) => heightOf(each) > heightOf(node)) ? below : above).push(this.#placed(node, rename));
    }
    return [...below, ...written, ...above, ...inner];
  }

  #remove(layer: Node[], removal: Removal): Node[] {
    const { left, taken } = this.#take(layer, removal.from);
    const { from, advice } = removal;
    for (const node of taken)
      this.context.warn({
        ...issueAt(keyPlace(node), "usage", `is no longer used: ${advice}`, from),
        oldKey: { from },
      });
    const stillReadsIt = declares(
      this.definition.model,
      this.#inside(this.section.pathFor(this.definition, removal.from)),
    );
    return stillReadsIt || this.#isIndifferent(removal) ? layer : left;
  }

  /** A mapping that old keys have left, and that the model lacks, is no unknown key. */
  #withoutShell(layer: Node[], path: KeyList): Node[] {
    if (this.slot.declared.at(this.#inside(path))) return layer;
    const { left, taken } = this.#take(layer, path);
    return this.#withoutShell(taken.every(saysNothing) ? left : layer, path.slice(0, -1));
  }

  /** For an older definition, moves a value back to the name that it knows. */
  #restore(layer: Node[], rename: Rename): Node[] {
    const { left, taken, resets } = this.#take(layer, rename.from);
    const hasBothNames = declares(this.definition.model, this.#inside(rename.from));
    const moved = resets ? [unsetAt((layer[0] as Node).at), ...taken] : taken;
    const [written, inner] = this.#apartFromInner(hasBothNames ? layer : left, rename.to);
    return [...written, ...moved.map((node) => this.#placed(node, rename)), ...inner];
  }
}

/** The nodes of a definition's outermost slot, under the names that the definition has. */
export function withOwnNames(nodes: readonly Keyed[], slot: Slot, definition: Definition, binding: Binding): Keyed[] {
  return new Renaming(slot, binding.section, definition, binding.tree.context).apply(nodes);
}
