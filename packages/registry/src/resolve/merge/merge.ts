import type { Keyed } from "../../layers/stacks.js";
import { isBlankVariable } from "../../layers/text.js";
import { isUnset } from "../../nodes/directives.js";
import { assignment, flatten, type Invalid, invalidAt, type Node, type Scalar } from "../../nodes/node.js";
import { isIndex } from "../../nodes/path.js";
import { isDefault } from "../../nodes/place.js";
import { isGap } from "../../schema/defaults.js";
import type { Model } from "../../schema/model.js";
import { contributions, type Merger } from "./contributions.js";
import type { Stack } from "./stack.js";
import { type Choice, chooseList, chooseObject, namesTag } from "./unions.js";

/** One level of the tree after merging. `model` is the branch that was meant, and `top` the highest node. */
export type Merged =
  | { readonly kind: "absent"; readonly top?: undefined }
  | { readonly kind: "invalid"; readonly top: Invalid }
  | { readonly kind: "scalar"; readonly top: Scalar }
  | { readonly kind: "misfit"; readonly top: Node }
  | MergedList
  | MergedMapping;

export interface MergedList {
  readonly kind: "list";
  readonly top: Node;
  readonly model: Model;
  /** A node for each item, or several where a variable or a flag has named the item by its index. */
  readonly items: readonly (Node | readonly Node[])[];
}

export interface MergedMapping extends Choice {
  readonly kind: "mapping";
  readonly top: Node | undefined;
  /** Its `nodes` are only an overlay's, and go on from the mapping beneath. */
  readonly isResumed: boolean;
}

export const ABSENT: Merged = { kind: "absent" };

const isListLike = (node: Node) => node.kind === "list" || node.kind === "edit";

/** Taking a key away, or a blank variable, does not bring an optional parent into being. */
function onlyUnsets(node: Node, merger: Merger): boolean {
  const isAlike = (inner: Node) => onlyUnsets(inner, merger);
  switch (node.kind) {
    case "assignment":
      return isAlike(node.operand);
    case "scalar":
      return node.compute ? flatten([merger.expand(node)]).every(isAlike) : isBlankVariable(node);
    case "layers":
      return node.nodes.length > 0 && node.nodes.every(isAlike);
    case "mapping":
      for (const child of node.entries.values()) if (!isAlike(child)) return false;
      return node.entries.size > 0;
    default:
      return isUnset(node);
  }
}

function single(node: Node): Merged {
  if (node.kind === "invalid") return { kind: "invalid", top: node };
  return node.kind === "scalar" ? { kind: "scalar", top: node } : { kind: "misfit", top: node };
}

function beyond({ keyAt, at }: Node, length: number): Merged {
  return single(invalidAt(keyAt ?? at, "unknown-key", `this is a list; name an index from 0 to ${length}`));
}

function mergeList(nodes: readonly Node[], model: Model, merger: Merger): Merged {
  let items: MergedList["items"] = [];
  let shared: readonly Node[] | undefined;
  for (const node of nodes) {
    if (node.kind === "assignment") {
      const [index = "", ...rest] = node.path;
      if (!isIndex(index) || Number(index) > items.length + nodes.length) return beyond(node, items.length);
      // Until now the items may be those of a node.
      const own = (items === shared ? items.slice() : items) as (Node | readonly Node[])[];
      own[Number(index)] = [own[Number(index)] ?? [], assignment(rest, node.operand, node.isCaseless)].flat();
      items = own;
      continue;
    }
    const operand = node.kind === "edit" ? contributions({ nodes: [node.operand] }, model, merger).at(-1) : node;
    if (operand && operand.kind !== "list") {
      const name = node.kind === "edit" ? node.operation : "append";
      return single(
        operand.kind === "invalid"
          ? operand
          : invalidAt(operand.at, "directive", `$${name} takes a list; write [item]`),
      );
    }
    const added = operand?.items ?? [];
    if (items.length === 0) items = shared = added;
    else items = node.kind === "edit" && node.operation === "prepend" ? [...added, ...items] : items.concat(added);
  }
  // Only now, as a higher layer may fill a gap: item 1 may be in a .env file, and item 0 in the environment.
  const gap = items.findIndex((item) => !item);
  if (gap >= 0) return beyond(items.slice(gap).flat()[0] as Node, gap);
  return {
    kind: "list",
    top: nodes.at(-1) as Node,
    model: model.type === "union" ? (merger.branch ?? chooseList(items, model)) : model,
    items,
  };
}

function mergeMapping(given: readonly Keyed[], union: Model, merger: Merger): Merged {
  const own = merger.ownPart(given, union);
  const choice =
    union.type === "union" ? chooseObject(own, union, merger) : { model: union, nodes: own, isFixed: true };
  if ("kind" in choice) return single(choice);
  const [model, { isFixed }] = [merger.branch ?? choice.model, choice];
  const nodes = model === union ? choice.nodes : merger.ownPart(choice.nodes, union, model);
  return { kind: "mapping", top: own.at(-1), model, nodes, isFixed, isResumed: false };
}

const onlyAddsKeys = (node: Node): node is Keyed =>
  !node.hasUnknownTag && (node.kind === "mapping" || (node.kind === "assignment" && !node.isCaseless));

/**
 * Keys merge from the lowest layer up, so an overlay that only names keys can go on from the mapping beneath it.
 * `undefined` if it does more: then the whole stack must be merged again.
 */
export function resume(below: MergedMapping, added: readonly Node[], union: Model, merger: Merger): Merged | undefined {
  if (!below.isFixed || union.merge !== undefined || !added.every(onlyAddsKeys)) return undefined;
  const { model } = below;
  const own = merger.ownPart(added, union);
  if (model !== union && namesTag(own, union)) return undefined;
  const nodes = model === union ? own : merger.ownPart(own, union, model);
  return { kind: "mapping", top: own.at(-1) ?? below.top, model, nodes, isFixed: true, isResumed: true };
}

/** Applies the model's own function to each pair of whole values. */
function combineAll(nodes: readonly Node[], combine: (below: Node[], above: Node) => Node): Node[] {
  const below: Node[] = [];
  for (const node of nodes) {
    const isWhole = node.kind !== "edit" && node.kind !== "assignment";
    below.push(isWhole && below.length > 0 ? combine(below.splice(0), node) : node);
  }
  return below;
}

/**
 * Merges what the layers say of one slot, lowest first, by one level.
 * An object that `isRequired` is present even if no layer speaks of it, so that its defaults fill.
 */
export function merge(
  stack: Stack | undefined,
  preset: Node | undefined,
  model: Model,
  isRequired: boolean,
  merger: Merger,
): Merged {
  let nodes = contributions(stack, model, merger, preset);
  const rule = model.merge;
  if (typeof rule === "function") nodes = combineAll(nodes, (below, above) => merger.combine(rule, below, above));
  const top = nodes.at(-1);
  if (!top)
    return isRequired && model.admits("object") && !model.admits("any") ? mergeMapping([], model, merger) : ABSENT;
  if (top.kind === "scalar" || top.kind === "invalid") return single(top);
  const isThereAnyway = isRequired || preset?.kind === "mapping";
  if (!isThereAnyway && nodes.every((node) => onlyUnsets(node, merger))) return ABSENT;

  const whole = nodes.findLast((node) => node.kind !== "assignment");
  const isOff = whole?.kind === "scalar" && whole.value === null && model.admits("null");
  if (isOff && nodes.slice(nodes.lastIndexOf(whole) + 1).every((node) => onlyUnsets(node, merger)))
    return single(whole);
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
  return isList ? mergeList(run, model, merger) : mergeMapping(run as Keyed[], model, merger);
}

/** A value of another shape is replaced if the model allows that shape. If not, a higher layer must not hide the error. */
function givesWay(node: Node, model: Model): boolean {
  if (node.kind === "invalid") return isGap(node);
  // A default of the wrong shape is not the user's error.
  if (isDefault(node.at)) return true;
  if (node.kind === "scalar")
    return node.value === null || model.branches.some(({ type }) => type !== "object" && type !== "array");
  return model.admits(node.kind === "mapping" ? "object" : "array");
}
