// Warnings about the values that reach a library. They are valid, but probably not what was meant.

import { MASK } from "../errors/redact.js";
import { BLANK_BUT_REQUIRED } from "../layers/environ.js";
import { isCiphertext, STILL_ENCRYPTED, WIPES_SECRET } from "../layers/slips.js";
import { isBlankVariable } from "../layers/text.js";
import { flatten, type Node, type Scalar } from "../nodes/node.js";
import { parseTemplate } from "../resolve/references/syntax.js";
import type { Context } from "./context.js";
import type { Slot } from "./slot.js";

const isGiven = (node: Node) =>
  node.at.from.origin.kind !== "default" && !(node.kind === "edit" && node.operation === "unset");

/** The parts of a tree that say what is a reference. */
interface Names {
  readonly context: Context;
  has(name: string): boolean;
}

function adviceOnBlank(slot: Slot, top: Scalar, { context }: Names): string | undefined {
  // The blank may have come through the reference that is the highest node.
  const isTop = ({ at }: Node) => at.from.origin === top.at.from.origin && at.offset === top.at.offset;
  const beneath = flatten(slot.fullStack).findLast((node) => !isTop(node) && !isBlankVariable(node));
  if (beneath?.kind !== "scalar") return slot.presence === "required" ? BLANK_BUT_REQUIRED : undefined;
  const { resolvers } = context;
  const calls = beneath.isDynamic ? resolvers.calledIn(String(beneath.value)) : [];
  const isSecret = slot.isSecret || beneath.at.from.isSecret || calls.some((name) => resolvers.isSecret(name));
  return isSecret && beneath.text !== "" && beneath.value !== null ? WIPES_SECRET : undefined;
}

function adviceOnText(slot: Slot, top: Scalar, tree: Names): string | undefined {
  const [text, { origin, writtenAt }] = [top.text ?? "", top.at.from];
  if (isBlankVariable(top)) return adviceOnBlank(slot, top, tree);
  if (isCiphertext(text)) return STILL_ENCRYPTED;
  if (text.includes(`:${MASK}@`) || text.includes(`=${MASK}`))
    return `holds the mask ${MASK}, copied from some output; give the password itself`;
  if (origin.kind !== "default" || writtenAt || !text.includes("${")) return undefined;
  const vocabulary = {
    isTopLevel: (name: string) => tree.has(name),
    isResolver: (name: string) => tree.context.resolvers.has(name),
  };
  const hasReference = parseTemplate(text, vocabulary).some((piece) => typeof piece !== "string");
  return hasReference
    ? "${...} is plain text in a default written in code; use environ or transform, or give the value in a file"
    : undefined;
}

/** Looks at each settled slot that a binding has made itself, and not taken over from beneath. */
export function warnOfValues(slot: Slot, tree: Names, binding = slot.binding): void {
  if (slot.binding !== binding || slot.data === undefined) return;
  const merged = slot.open();
  if (merged.kind === "absent") return;
  const given = slot.model.keyword("deprecated") === true && flatten(slot.stack).findLast(isGiven);
  if (given && isGiven(merged.top ?? given))
    slot.warnAt({ at: given.keyAt ?? given.at }, "is deprecated; stop setting it");
  const advice = merged.kind === "scalar" && typeof slot.data === "string" && adviceOnText(slot, merged.top, tree);
  if (advice) slot.warnAt(merged.top, advice);
  for (const child of slot.children) warnOfValues(child, tree, binding);
}
