// Warnings about the values that reach a library. They are valid, but probably not what was meant.
import { BLANK_BUT_REQUIRED } from "../layers/environ.js";
import { flatten, type Node } from "../nodes/node.js";
import { issueAt } from "../nodes/place.js";
import { isCiphertext } from "../values/slips.js";
import { isBlankVariable } from "../values/text.js";
import type { Slot } from "./slot.js";

const isGiven = (node: Node) =>
  node.at.from.origin.kind !== "default" && !(node.kind === "edit" && node.operation === "unset");

function adviceOnBlank(slot: Slot): string | undefined {
  const beneath = flatten(slot.fullStack).filter((node) => node.kind === "scalar" && !isBlankVariable(node));
  if (beneath.length === 0) return slot.presence === "required" ? BLANK_BUT_REQUIRED : undefined;
  const last = beneath.at(-1) as Node & { kind: "scalar" };
  const wipesSecret = (slot.isSecret || last.at.from.isSecret) && last.text !== "";
  return wipesSecret ? "the blank variable wipes the secret from a lower layer; unset it to keep that" : undefined;
}

/** Looks at each settled slot that the binding has made itself, and not taken over from beneath. */
export function warnOfValues(slot: Slot, host = slot.host): void {
  if (slot.host !== host || slot.data === undefined) return;
  const merged = slot.open();
  if (merged.kind === "absent") return;
  const warn = (node: Node, message: string | undefined, at = node.at) =>
    message && host.warn(issueAt(at, "invalid-value", message, slot.path.join(".")));

  const given = slot.model.keyword("deprecated") === true && flatten(slot.stack).findLast(isGiven);
  if (given && isGiven(merged.top ?? given)) warn(given, "is deprecated; stop setting it", given.keyAt);
  if (merged.kind === "scalar" && typeof slot.data === "string") {
    const { top } = merged;
    if (isBlankVariable(top)) warn(top, adviceOnBlank(slot));
    else if (isCiphertext(slot.data)) warn(top, "is still encrypted; decrypt the file with sops before it is loaded");
  }
  for (const child of slot.children) warnOfValues(child, host);
}
