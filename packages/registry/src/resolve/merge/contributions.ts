import { WIPES_SECRET } from "../../layers/slips.js";
import type { Keyed } from "../../layers/stacks.js";
import { countsAsUnset, isBlankVariable, likeValueBeneath, structure } from "../../layers/text.js";
import { replacing } from "../../nodes/directives.js";
import { flatten, invalidAt, isEmpty, type Node, type Scalar, UNKNOWN_TAG } from "../../nodes/node.js";
import type { Model } from "../../schema/model.js";

/** What merging needs from the stages after it. */
export interface Merger {
  /** Resolves the references in a scalar that stands at this slot, or at its `key`. */
  expand(node: Scalar, key?: string): Node;
  /** Of what the layers say of this mapping, the part that is meant for this model. */
  ownPart(nodes: readonly Keyed[], model: Model): readonly Keyed[];
  warnAt(node: Node, message: string): void;
  /** Calls a model's `merge` function with the values that the nodes stand for. */
  combine(rule: (below: unknown, above: unknown) => unknown, below: readonly Node[], above: Node): Node;
}

const isDefault = (node: Node) => node.at.from.origin.kind === "default";

/** Whether a node is a value that means just what it says, whatever lies beneath it. Most are. */
export function replacesAll(node: Node | undefined, model: Model): node is Scalar {
  const isLiteral = node?.kind === "scalar" && !node.isDynamic && !node.at.from.isTextual && !isEmpty(node);
  return isLiteral && typeof model.merge !== "function";
}

function looksBeneath(node: Node, model: Model): boolean {
  if (node.kind === "invalid") return false;
  if (node.kind === "edit" || node.kind === "assignment" || typeof model.merge === "function") return true;
  return node.kind === "list" ? model.merge === "append" : node.kind === "mapping" && model.merge !== "replace";
}

/**
 * The nodes of a stack that still count, lowest first. The stack is read from the top, and no further than the
 * first value that replaces, so a reference that is overridden is never resolved.
 */
export function contributions(stack: readonly Node[], model: Model, merger: Merger): Node[] {
  const pending = stack.slice();
  const found: Node[] = [];
  let onlyDefaults = false;
  // From here up, `pending` holds what the mapping at hand extends.
  let floor = Infinity;
  let fresh: Node | undefined;
  for (let node = pending.pop(); node; node = fresh ?? pending.pop()) {
    const isFresh = node === fresh;
    fresh = undefined;
    if (node.kind === "layers") {
      floor = Math.min(floor, pending.length);
      for (const layer of node.nodes) pending.push(layer);
      continue;
    }
    if (onlyDefaults && !isFresh && !isDefault(node)) continue;

    if (node.hasUnknownTag && node.kind !== "scalar" && model.type !== "any") {
      found.push(invalidAt(node.at, "invalid-value", UNKNOWN_TAG));
      break;
    }
    if (node.kind === "scalar") {
      const spelled: Node = node.isDynamic
        ? merger.expand(node)
        : node.at.from.isTextual
          ? spelledBy(node, model, pending, merger)
          : node;
      if (spelled !== node) {
        // A reference is a scalar while layers merge, so the mapping that it gives replaces theirs.
        onlyDefaults ||= node.isDynamic && spelled.kind === "mapping";
        fresh = spelled.at.from.isTextual && countsAsUnset(spelled, model) ? undefined : spelled;
        continue;
      }
      if (isEmptySection(node, model, pending)) continue;
    } else if (node.kind === "edit" && node.operation === "unset") {
      onlyDefaults = true;
      continue;
    } else if (node.kind === "edit" && node.operation === "replace") {
      pending.length = 0;
      fresh = replacing(node.operand);
      continue;
    }
    found.push(node);
    if (looksBeneath(node, model)) continue;
    if (node.kind !== "mapping" || floor >= pending.length) break;
    // With `merge: "replace"`, a mapping still has what it extends.
    pending.splice(0, floor);
    floor = 0;
  }
  return found.reverse();
}

/** The value that text overrides, as far as that is known without asking for a variable, a file or a secret. */
function valueBeneath(pending: readonly Node[], merger: Merger): Node | undefined {
  const isText = (node: Node) => node.kind === "scalar" && node.at.from.isTextual === true;
  let node = flatten(pending).findLast((each) => !isText(each));
  if (node?.kind === "edit") node = node.operation === "unset" ? undefined : node.operand;
  if (node?.kind === "scalar" && node.isDynamic) node = node.text?.includes(":") ? undefined : merger.expand(node);
  return node?.kind === "invalid" ? undefined : node;
}

/** What the text of a variable or a flag spells: by the model, or with none by the type of the value beneath. */
function spelledBy(node: Scalar, model: Model, pending: readonly Node[], merger: Merger): Node {
  if (model.type !== "any") return structure(node, model);
  const wiped = isBlankVariable(node) ? flatten(pending).at(-1) : undefined;
  if (wiped?.kind === "scalar" && wiped.at.from.isSecret && wiped.text !== "") merger.warnAt(node, WIPES_SECRET);
  const beneath = valueBeneath(pending, merger);
  if (!beneath) return node;
  const typed = likeValueBeneath(node, beneath);
  if (typed) return typed;
  const type = beneath.kind === "scalar" ? typeof beneath.value : beneath.kind === "list" ? "list" : "mapping";
  merger.warnAt(node, `stays text, though it overrides a ${type}; write a ${type}, or give the key a model`);
  return node;
}

/** A key with nothing after it says nothing where a mapping belongs: by the model, or else by what lies beneath. */
function isEmptySection(node: Scalar, model: Model, beneath: readonly Node[]): boolean {
  if (!isEmpty(node)) return false;
  if (model.type !== "any") return model.admits("object") && !model.admits("null");
  return flatten(beneath).some(({ kind }) => kind === "mapping" || kind === "assignment");
}
