// The nodes that a binding gets from the layers of one tree.

import type { Binding } from "../catalog/binding.js";
import type { PendingIssue } from "../errors/issue.js";
import { describeOrigin } from "../errors/report.js";
import { embed } from "../layers/embed.js";
import type { Layer } from "../layers/layer.js";
import { withOwnNames } from "../layers/renaming/own-names.js";
import { mayCountAsUnset } from "../layers/text.js";
import { ignoredAsInjected } from "../layers/variables/kubernetes.js";
import { isSameData } from "../nodes/data.js";
import { isReset } from "../nodes/directives.js";
import { flatten, layers as layersNode, mapChildren, type Node } from "../nodes/node.js";
import { issueAt, originOf } from "../nodes/place.js";
import type { Context } from "../resolve/context.js";
import { reachesRoot } from "./reach.js";

const NONE: readonly Node[] = [];

/** JSON cannot leave a section empty, and says null instead. */
function saysNothing(node: Node, { definition, model }: Binding): boolean {
  if (!definition || node.kind !== "scalar" || node.value !== null) return false;
  return model.type === "any" || (model.admits("object") && !model.admits("null"));
}

function nodesInLayer(layer: Layer, binding: Binding, context: Context): readonly Node[] {
  const { key, ownNames } = binding;
  if (ownNames) return withOwnNames(layer.nodesAt(ownNames.base), binding, ownNames, context);
  return key.parent || reachesRoot(layer, context.catalog.root) ? layer.nodesAt(key.path) : NONE;
}

/** Lowest first, under the binding's own names, and with the files that its model embeds. */
export function nodesFor(binding: Binding, layers: readonly Layer[], context: Context): Node[] {
  const nodes: Node[] = [];
  let outranking = NONE;
  for (const layer of layers) {
    const own = nodesInLayer(layer, binding, context);
    // A section that is discarded takes its conflicts with it.
    if (outranking.length > 0 && flatten(own).some(isReset)) outranking = NONE;
    for (const node of own) {
      const { outranks, isLanguage } = node.at.from;
      if (outranks) outranking = [...outranking, node];
      else if (!saysNothing(node, binding))
        nodes.push(isLanguage ? embed(node, binding.model, context.dataFiles) : node);
    }
  }
  return outranking.length > 0 ? nodes.concat(outranking) : nodes;
}

/** If some of the issues are with blank or injected variables: the nodes in which those are unset. */
export function withoutRefused(
  nodes: readonly Node[],
  issues: readonly PendingIssue[],
  context: Context,
): Node[] | undefined {
  let hasRefused = false;
  function without(node: Node): Node[] {
    if (node.kind === "layers") return [layersNode(node.at, node.nodes.flatMap(without))];
    if (node.kind === "assignment") return without(node.operand).map((operand) => mapChildren(node, () => operand));
    const issue = mayCountAsUnset(node) && issues.find(({ origin }) => isSameData(origin, originOf(node.at)));
    if (!issue) return [node];
    if (node.at.from.isInjected)
      context.warn(issueAt(node.at, "invalid-value", ignoredAsInjected(describeOrigin(issue.origin)), issue.keys));
    hasRefused = true;
    return [];
  }
  const left = nodes.flatMap(without);
  return hasRefused ? left : undefined;
}
