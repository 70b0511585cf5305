import { CUTS_QUOTES, hasQuotedComma, WIPES_SECRET } from "../../layers/slips.js";
import type { Keyed } from "../../layers/stacks.js";
import { countsAsUnset, isBlankVariable, likeValueBeneath, structure } from "../../layers/text.js";
import { replacing } from "../../nodes/directives.js";
import { type Edit, invalidAt, isEmpty, type Node, type Scalar, scalar, UNKNOWN_TAG } from "../../nodes/node.js";
import { isDefault } from "../../nodes/place.js";
import type { Model } from "../../schema/model.js";
import { Descent, type Stack } from "./stack.js";

/** What merging needs of the slot that it works for. */
export interface Merger {
  /** Whether a library reads the value. */
  readonly isDefined: boolean;
  /** The branch of a union that a Standard Schema has taken, if that is not the one that we would. */
  readonly branch?: Model | undefined;
  /** What another definition says of the key, if that takes it for a list. */
  readonly othersList?: Model | undefined;
  /** Resolves the references in a scalar that stands at this slot, or at its `key`. */
  expand(node: Scalar, key?: string): Node;
  /** Of what the layers say of this mapping, the part that is meant for the model, or for a `branch` of it. */
  ownPart(nodes: readonly Keyed[], model: Model, branch?: Model): readonly Keyed[];
  warnAt(node: Node, message: string): void;
  /** Calls a model's `merge` function with the values that the nodes stand for. */
  combine(rule: (below: unknown, above: unknown) => unknown, below: readonly Node[], above: Node): Node;
}

/** Whether a node is a value that means just what it says, whatever lies beneath it. Most are. */
export function replacesAll(node: Node | undefined, model: Model): node is Scalar {
  const isLiteral = node?.kind === "scalar" && !node.isDynamic && !node.at.from.isTextual && !isEmpty(node);
  return isLiteral && typeof model.merge !== "function";
}

/** Whether a list or a mapping from code is passed on as it is. A branch that takes it as data comes first. */
function isOpaque({ kind, at }: Node, model: Model): boolean {
  const isDirective = kind === "edit" || kind === "assignment";
  return !isDirective && model.takesOpaque && !model.admits(Array.isArray(at.given) ? "array" : "object");
}

function looksBeneath(node: Node, model: Model): boolean {
  if (node.kind === "invalid") return false;
  if (node.kind === "edit" || node.kind === "assignment" || typeof model.merge === "function") return true;
  return node.kind === "list" ? model.merge === "append" : node.kind === "mapping" && model.merge !== "replace";
}

/**
 * The nodes of a stack that still count, lowest first. The stack is read from the top, and no further than the
 * first value that replaces, so a reference that is overridden is never resolved. `preset` is the model's default.
 */
export function contributions(stack: Stack | undefined, model: Model, merger: Merger, preset?: Node): Node[] {
  const beneath = new Descent(stack, preset);
  const found: Node[] = [];
  let onlyDefaults = false;
  /** What the node before has turned out to stand for. */
  let fresh: Node | undefined;

  for (let node = beneath.next(); node; node = fresh ?? beneath.next()) {
    const isFresh = node === fresh;
    fresh = undefined;
    if (node.at.given && isOpaque(node, model) && (isFresh || !onlyDefaults || isDefault(node.at))) {
      found.push(scalar({ from: node.at.from }, node.at.given, undefined));
      break;
    }
    if (node.kind === "layers") {
      beneath.open(node.nodes);
      continue;
    }
    if (onlyDefaults && !isFresh && !isDefault(node.at)) continue;
    if (node.hasUnknownTag && node.kind !== "scalar" && model.type !== "any") {
      found.push(invalidAt(node.at, "invalid-value", UNKNOWN_TAG));
      break;
    }

    if (node.kind === "scalar") {
      // To add to `TAGS=a,b`, a definition that takes anything there has to read it as a list too.
      const reading = (model.type === "any" && found.at(-1)?.kind === "edit" && merger.othersList) || model;
      const spelled: Node = node.isDynamic ? merger.expand(node) : spelledBy(node, reading, beneath, merger);
      if (spelled !== node) {
        // A reference is a scalar while layers merge, so the mapping that it gives replaces theirs.
        onlyDefaults ||= node.isDynamic && !node.compute && spelled.kind === "mapping";
        fresh = spelled.at.from.isTextual && countsAsUnset(spelled, model) ? undefined : spelled;
        continue;
      }
      if (isEmptySection(node, model, beneath)) continue;
    } else if (node.kind === "edit" && node.operation === "unset") {
      warnIfIdle(node, beneath, merger);
      onlyDefaults = true;
      continue;
    } else if (node.kind === "edit" && node.operation === "replace") {
      beneath.end();
      fresh = replacing(node.operand);
      continue;
    }

    found.push(node);
    if (looksBeneath(node, model)) continue;
    if (node.kind !== "mapping") break;
    // With `merge: "replace"`, a mapping still has what it extends.
    beneath.endAfterExtended();
  }
  return found.toReversed();
}

const IDLE_UNSET =
  "$unset changes nothing, as no lower layer sets this key; to drop a default, use $replace on the mapping around it";

function warnIfIdle(unset: Edit, beneath: Descent, merger: Merger): void {
  const isWritten = merger.isDefined && !unset.at.from.isImplied && !isDefault(unset.at);
  if (isWritten && !beneath.find(({ at }) => !isDefault(at))) merger.warnAt(unset, IDLE_UNSET);
}

/** The value that text overrides, as far as that is known without asking for a variable, a file or a secret. */
function valueBeneath(beneath: Descent, merger: Merger): Node | undefined {
  let node = beneath.find((each) => each.kind !== "scalar" || !each.at.from.isTextual);
  if (node?.kind === "edit") node = node.operation === "unset" ? undefined : node.operand;
  if (node?.kind === "scalar" && node.isDynamic) node = node.text?.includes(":") ? undefined : merger.expand(node);
  return node?.kind === "invalid" || node?.kind === "layers" ? undefined : node;
}

/** What the text of a variable or a flag spells: by the model, or with none by the type of the value beneath. */
function spelledBy(node: Scalar, model: Model, beneath: Descent, merger: Merger): Node {
  if (!node.at.from.isTextual) return node;
  const spelled = typedText(node, model, beneath, merger);
  const isSplit = spelled.kind === "list" && spelled.at.from.isTextual && !node.text?.trimStart().startsWith("{");
  if (isSplit && hasQuotedComma(node.text ?? "")) merger.warnAt(node, CUTS_QUOTES);
  return spelled;
}

function typedText(node: Scalar, model: Model, beneath: Descent, merger: Merger): Node {
  if (model.type !== "any") return structure(node, model);
  const wiped = isBlankVariable(node) ? beneath.find(() => true) : undefined;
  if (wiped?.kind === "scalar" && wiped.at.from.isSecret && wiped.text !== "") merger.warnAt(node, WIPES_SECRET);
  const overridden = valueBeneath(beneath, merger);
  if (!overridden) return node;
  const typed = likeValueBeneath(node, overridden);
  if (typed) return typed;
  const type = overridden.kind === "scalar" ? typeof overridden.value : overridden.kind === "list" ? "list" : "mapping";
  merger.warnAt(node, `stays text, though it overrides a ${type}; write a ${type}, or give the key a model`);
  return node;
}

/** A key with nothing after it says nothing where a mapping belongs: by the model, or else by what lies beneath. */
function isEmptySection(node: Scalar, model: Model, beneath: Descent): boolean {
  if (!isEmpty(node)) return false;
  if (model.type !== "any") return model.admits("object") && !model.admits("null");
  return beneath.find(({ kind }) => kind === "mapping" || kind === "assignment") !== undefined;
}
