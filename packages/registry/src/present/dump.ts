import type { PendingIssue } from "../errors/issue.js";
import { isContainer, type PlainObject } from "../nodes/data.js";
import { type AnySlot, definitionsOf, isNamespace, leadOf } from "../resolve/any-slot.js";
import { isLazy } from "../resolve/context.js";
import { masked, thaw } from "../resolve/masking.js";
import { assemble } from "../resolve/settle/data.js";
import { failure } from "../tree/check.js";
import { hiderOf } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

/** The issues that stop a slot from being shown. A lazy slice may lack keys: this run may never use it. */
function obstacles(tree: Tree, slot: AnySlot): readonly PendingIssue[] {
  if (isNamespace(slot)) return slot.children.flatMap((child) => obstacles(tree, child));
  const mayLack = definitionsOf(slot).some((definition) => isLazy(definition, tree.context));
  return mayLack ? slot.issues.filter(({ code }) => code !== "required") : slot.issues;
}

/** Throws the issues of all in a slot that cannot be resolved. */
export function requireResolved(tree: Tree, slot: AnySlot): void {
  const issues = obstacles(tree, slot);
  if (issues.length > 0) throw failure(tree, issues);
}

/** A new copy of a slot's data, as every output shows it. */
export function shownData(tree: Tree, slot: AnySlot): unknown {
  return masked<AnySlot>(slot.data, slot, { hides: hiderOf(tree) });
}

function inputIn(slot: AnySlot): unknown {
  const { data } = slot;
  return (
    leadOf(slot)?.input ?? (isContainer(data) ? assemble<AnySlot>(slot.children, Array.isArray(data), inputIn) : data)
  );
}

/** A revealed dump that gives the same values when it is loaded: a preprocess has its text there, and not its result. */
export function dumpInputs(tree: Tree): PlainObject {
  const { top } = tree;
  requireResolved(tree, top);
  return inputIn(top) as PlainObject;
}

export function dump(tree: Tree, reveal = false): PlainObject {
  const { top } = tree;
  requireResolved(tree, top);
  return (reveal ? thaw(top.data) : shownData(tree, top)) as PlainObject;
}
