import { Namespace, type Section } from "../catalog/section.js";
import type { PendingIssue } from "../errors/issue.js";
import { MASK, maskPasswords } from "../errors/redact.js";
import { assemble } from "../finish/decode.js";
import type { PlainObject } from "../nodes/data.js";
import { failure } from "../tree/check.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";
import { Disclosure } from "./disclosure.js";

/** Picks the slots to mask. */
export type Hider = (slot: Slot) => boolean;

const REVEAL: Hider = () => false;

export const shownScalar = (value: unknown): unknown => (typeof value === "string" ? maskPasswords(value) : value);

/** A new copy of a settled slot's data, with a mask for each slot that `hides` picks, and for passwords in URLs. */
export function render(slot: Slot, hides: Hider): unknown {
  const { kind } = slot.open();
  if (slot.data === undefined) return undefined;
  if (hides(slot)) return MASK;
  if (kind === "scalar") return hides === REVEAL ? slot.data : shownScalar(slot.data);
  return assemble(slot.children, kind === "list", (child) => render(child, hides));
}

/** The issues that stop a slot from being shown. A lazy slice may lack keys: this run may never use it. */
export function obstacles(section: Section, slot: Slot): readonly PendingIssue[] {
  const { issues } = slot.settle();
  return section.definitions.some(({ spec }) => spec.lazy) ? issues.filter(({ code }) => code !== "required") : issues;
}

/** What `show` makes of each section of a namespace. Throws the issues of all that cannot be resolved. */
export function mapSections(
  tree: Tree,
  show: (slot: Slot, section: Section) => unknown,
  start = tree.context.catalog.root,
): PlainObject {
  const issues: PendingIssue[] = [];
  function visit(namespace: Namespace): PlainObject {
    const entries = tree.keysIn(namespace).map((key) => {
      const member = namespace.members.get(key);
      if (member instanceof Namespace) return [key, visit(member)] as const;
      const section = namespace.section(key);
      if (section.isOldName(section.path)) return [key, undefined] as const;
      const slot = tree.slotOf(section);
      for (const issue of obstacles(section, slot)) issues.push(issue);
      return [key, issues.length === 0 ? show(slot, section) : undefined] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  const data = visit(start);
  if (issues.length > 0) throw failure(tree, issues);
  return data;
}

/** Which slots to mask in the output of a tree. */
export function hider(tree: Tree, reveal = false): Hider {
  if (reveal) return REVEAL;
  const disclosure = Disclosure.of(tree);
  return (slot) => disclosure.hides(slot);
}

export function dump(tree: Tree, reveal = false, namespace?: Namespace): PlainObject {
  const hides = hider(tree, reveal);
  return mapSections(tree, (slot) => render(slot, hides), namespace);
}
