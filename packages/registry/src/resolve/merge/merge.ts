import { type Stacks, stacksOf } from "../../layers/stacks.js";
import { isBlankVariable } from "../../layers/text.js";
import {
  type Assignment,
  assignment,
  type Invalid,
  invalidAt,
  type Mapping,
  type Node,
  type Scalar,
} from "../../nodes/node.js";
import { isIndex } from "../../nodes/path.js";
import type { Model } from "../../schema/model.js";
import { contributions, type Merger } from "./contributions.js";
import { chooseList, chooseObject } from "./unions.js";

/** One level of the tree after merging. `model` is the branch that was meant, and `top` the highest node. */
export type Merged =
  | { readonly kind: "absent" }
  | { readonly kind: "invalid"; readonly top: Invalid }
  | { readonly kind: "scalar"; readonly top: Scalar }
  | { readonly kind: "misfit"; readonly top: Node }
  | { readonly kind: "list"; readonly top: Node; readonly model: Model }
  | { readonly kind: "mapping"; readonly top: Node | undefined; readonly model: Model };

/** A merged list or mapping, with a stack for each of its items or keys. */
export type Divided =
  | (Merged & { readonly kind: "list"; readonly items: readonly Node[][] })
  | (Merged & { readonly kind: "mapping"; readonly stacks: Stacks });

/** What merging gives. A slot makes its children from the stacks, and keeps only the `Merged`. */
export type MergeResult = Divided | Exclude<Merged, { kind: "list" | "mapping" }>;

export const ABSENT: MergeResult = { kind: "absent" };

const isListLike = (node: Node) => node.kind === "list" || node.kind === "edit";

/** Taking a key away, or a blank variable, does not bring an optional parent into being. */
function onlyUnsets(node: Node): boolean {
  if (node.kind === "assignment") return onlyUnsets(node.operand);
  if (node.kind !== "mapping") return isBlankVariable(node) || (node.kind === "edit" && node.operation === "unset");
  for (const child of node.entries.values()) if (!onlyUnsets(child)) return false;
  return node.entries.size > 0;
}

function single(node: Node): MergeResult {
  if (node.kind === "invalid") return { kind: "invalid", top: node };
  return node.kind === "scalar" ? { kind: "scalar", top: node } : { kind: "misfit", top: node };
}

function beyond({ keyAt, at }: Node, length: number): MergeResult {
  return single(invalidAt(keyAt ?? at, "unknown-key", `this is a list; name an index from 0 to ${length}`));
}

function mergeList(nodes: readonly Node[], model: Model, merger: Merger): MergeResult {
  let items: Node[][] = [];
  for (const node of nodes) {
    if (node.kind === "assignment") {
      const [index = "", ...rest] = node.path;
      if (!isIndex(index) || Number(index) > items.length + nodes.length) return beyond(node, items.length);
      items[Number(index)] = [...(items[Number(index)] ?? []), assignment(rest, node.operand, node.isCaseless)];
      continue;
    }
    const operand = node.kind === "edit" ? contributions([node.operand], model, merger).at(-1) : node;
    if (operand && operand.kind !== "list") {
      const name = node.kind === "edit" ? node.operation : "append";
      return single(
        operand.kind === "invalid"
          ? operand
          : invalidAt(operand.at, "directive", `$${name} takes a list; write [item]`),
      );
    }
    const added = operand?.items.map((item) => [item]) ?? [];
    items = node.kind === "edit" && node.operation === "prepend" ? added.concat(items) : items.concat(added);
  }
  // Only now, as a higher layer may fill a gap: item 1 may be in a .env file, and item 0 in the environment.
  const gap = items.findIndex((item) => !item);
  if (gap >= 0) return beyond(items.slice(gap).flat()[0] as Node, gap);
  return {
    kind: "list",
    top: nodes.at(-1) as Node,
    model: model.type === "union" ? chooseList(items, model) : model,
    items,
  };
}

function mergeMapping(given: readonly (Mapping | Assignment)[], union: Model, merger: Merger): MergeResult {
  const nodes = merger.ownPart(given, union);
  const choice = union.type === "union" ? chooseObject(nodes, union, merger) : { model: union, nodes };
  if ("kind" in choice) return single(choice);
  const { model } = choice;
  const own = model === union ? choice.nodes : merger.ownPart(choice.nodes, model);
  return { kind: "mapping", top: nodes.at(-1), model, stacks: stacksOf(own, model) };
}

/** Applies the model's own function to each pair of whole values. */
function fold(nodes: readonly Node[], combine: (below: Node[], above: Node) => Node): Node[] {
  const below: Node[] = [];
  for (const node of nodes) {
    const isWhole = node.kind !== "edit" && node.kind !== "assignment";
    below.push(isWhole && below.length > 0 ? combine(below.splice(0), node) : node);
  }
  return below;
}

/**
 * Merges what the layers say of one slot, lowest first, by one level: the result holds a stack for each key or
 * item. An object that `isRequired` is present even if no layer speaks of it, so that its defaults fill.
 */
export function merge(stack: readonly Node[], model: Model, isRequired: boolean, merger: Merger): MergeResult {
  let nodes = contributions(stack, model, merger);
  const rule = model.merge;
  if (typeof rule === "function") nodes = fold(nodes, (below, above) => merger.combine(rule, below, above));
  const top = nodes.at(-1);
  if (!top)
    return isRequired && model.admits("object") && !model.admits("any") ? mergeMapping([], model, merger) : ABSENT;
  if (top.kind === "scalar" || top.kind === "invalid") return single(top);
  if (!isRequired && nodes.every(onlyUnsets)) return ABSENT;

  const whole = nodes.findLast((node) => node.kind !== "assignment");
  const isOff = whole?.kind === "scalar" && whole.value === null && model.admits("null");
  if (isOff && nodes.slice(nodes.lastIndexOf(whole) + 1).every(onlyUnsets)) return single(whole);
  const isList =
    whole && whole.kind !== "scalar" && whole.kind !== "invalid" ? isListLike(whole) : !model.admits("object");
  if (!model.admits(isList ? "array" : "object")) {
    if (top.kind === "edit")
      return single(invalidAt(top.at, "directive", `$${top.operation} works on lists only; give the value itself`));
    if (whole !== top)
      return single(
        invalidAt(top.keyAt ?? top.at, "unknown-key", "is a single value, with no keys inside; set it as a whole"),
      );
    return single(top);
  }

  const fits = (node: Node) => node.kind === "assignment" || (isList ? isListLike(node) : node.kind === "mapping");
  const start = nodes.findLastIndex((node) => !fits(node)) + 1;
  const beneath = nodes[start - 1];
  if (beneath && !givesWay(beneath, model)) return single(beneath);
  if (beneath && nodes[start]?.kind === "edit" && !(beneath.kind === "scalar" && beneath.value === null)) {
    return single(
      invalidAt(top.at, "directive", "the value beneath is not a list, so nothing can be added; give the whole list"),
    );
  }
  const run = start === 0 ? nodes : nodes.slice(start);
  return isList ? mergeList(run, model, merger) : mergeMapping(run as (Mapping | Assignment)[], model, merger);
}

/** A value of another shape is replaced if the model allows that shape. If not, a higher layer must not hide the error. */
function givesWay(node: Node, model: Model): boolean {
  if (node.kind === "invalid") return false;
  // A default of the wrong shape is not the user's error.
  if (node.at.from.origin.kind === "default") return true;
  if (node.kind === "scalar")
    return node.value === null || model.branches.some(({ type }) => type !== "object" && type !== "array");
  return model.admits(node.kind === "mapping" ? "object" : "array");
}
