// How values are shown: the one function that masks them, and the frozen containers that `console.log` shows through it.
import { inspect } from "node:util";
import type { Key } from "../catalog/key.js";
import { MASK, maskPasswords, passwordsInText } from "../errors/redact.js";
import { isContainer, looksPlain, mapMembers } from "../nodes/data.js";
import type { Model } from "../schema/model.js";
import type { AnySlot } from "./any-slot.js";
import type { Merged } from "./merge/merge.js";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

const NONE: readonly string[] = [];

/**
 * Whether a definition with this `model` takes the text of a variable or a flag as it is, where another reads a list or
 * a mapping with a secret from it, as from `{"password": "a"}`.
 */
export function spellsSecret({ kind, top }: Merged, model: Model, key: Key): boolean {
  if (kind !== "scalar" || !top.at.from.isTextual || !top.text || model.holdsSecret || !key.holdsSecret) return false;
  return /^\s*[[{]/.test(top.text) || key.says.some((say) => say.model.holdsSecret && say.model.admits("array"));
}

/** The secrets at and below a slot, as they are written and as they are converted. */
export function secretsIn(slot: AnySlot): readonly string[] {
  if (!slot.holdsSecret) return NONE;
  const { isSecret, children, text = "", data } = slot;
  const own = isSecret && children.length === 0 ? [text, looksPlain(data) ? "" : String(data ?? "")] : [];
  return [...own, ...children.flatMap(secretsIn)].filter(Boolean);
}

/** The passwords of the URLs and connection strings at and below a slot. */
export function passwordsIn(slot: AnySlot): string[] {
  return slot.holdsSecret ? [...passwordsInText(slot.data), ...slot.children.flatMap(passwordsIn)] : [];
}

/** What says which parts of a value are secret: its slot, or for a default in help its key. */
export interface Guide<Self> {
  readonly isSecret: boolean;
  readonly holdsSecret: boolean;
  /** A slot's own value, to tell it from what the user's code has made of it. */
  readonly data?: unknown;
  readonly children?: readonly (Self & Guide<Self>)[];
  child(key: string): (Self & Guide<Self>) | undefined;
}

export interface Masks<At> {
  /** Picks what to mask beyond the secrets themselves. */
  readonly hides?: ((at: At) => boolean) | undefined;
  /** What a codec or a transform may have carried elsewhere. */
  readonly secrets?: readonly string[];
}

/** A copy of a value in which each secret, and each password in a text, is a mask. Every output comes from here. */
export function masked<At extends Guide<At>>(whole: unknown, start: At | undefined, masks: Masks<At> = {}): unknown {
  const { hides, secrets = NONE } = masks;
  const around = new Set<object>();

  function holdsAny(value: unknown): boolean {
    if (secrets.length === 0) return false;
    if (typeof value === "number" || typeof value === "bigint") return secrets.includes(String(value));
    const text = typeof value === "object" && value !== null ? inspect(value, { depth: 10 }) : value;
    return typeof text === "string" && secrets.some((secret) => text.includes(secret));
  }

  function copy(container: object, at: At | undefined): unknown {
    if (around.has(container)) return "[Circular]";
    // A list's data has no place for an item that is unset.
    const items = Array.isArray(container) ? at?.children?.filter(({ data }) => data !== undefined) : undefined;
    around.add(container);
    const members = mapMembers(container, (member, key) => visit(member, items ? items[Number(key)] : at?.child(key)));
    around.delete(container);
    return members;
  }

  function visit(value: unknown, at: At | undefined): unknown {
    if (value === undefined) return undefined;
    if (at && (at.isSecret || hides?.(at))) return MASK;
    const isAsGiven = value === at?.data;
    if (isAsGiven && !hides && !at?.holdsSecret) return thaw(value);
    // A slot's own mapping stays one, even if the program has passed it on to an `Opaque` key.
    if (isContainer(value) || (isAsGiven && at?.children?.length)) return copy(value as object, at);
    if (!isAsGiven && (holdsAny(value) || (Object(value) === value && at?.holdsSecret))) return MASK;
    return typeof value === "string" ? maskPasswords(value) : value;
  }

  return visit(whole, start);
}

/** A value that a codec or a hook has made from a slot, and from the `borrowed` secrets of other handles. */
export interface Finished {
  readonly root: AnySlot;
  readonly borrowed: readonly string[];
}

export const secretsOf = (root: AnySlot, borrowed: readonly string[]): readonly string[] =>
  borrowed.length > 0 ? [...secretsIn(root), ...borrowed] : secretsIn(root);

/** Freezes a new container. If it may hold a secret of its `slot` or of the `whole`, `console.log` shows it masked. */
export function seal<Container extends object>(
  container: Container,
  slot: AnySlot | undefined,
  whole?: Finished,
): Container {
  const owner = whole ?? (slot && { root: slot, borrowed: NONE });
  if (owner && Object.isExtensible(container) && !Object.hasOwn(container, INSPECT))
    Object.defineProperty(container, INSPECT, {
      value: () => masked(container, slot, { secrets: secretsOf(owner.root, owner.borrowed) }),
    });
  return Object.freeze(container);
}

/** Seals all the plain data in what the user's code returned. */
export function sealDeep(value: unknown, whole: Finished): void {
  const mayHoldSecret = whole.root.holdsSecret || whole.borrowed.length > 0;
  const seen = new Set<object>();
  function visit(member: unknown, slot: AnySlot | undefined): void {
    if (!isContainer(member) || seen.has(member) || member === slot?.data) return;
    seen.add(member);
    if (mayHoldSecret) seal(member, slot, whole);
    else Object.freeze(member);
    for (const [key, inner] of Object.entries(member)) visit(inner, slot?.child(key));
  }
  visit(value, whole.root);
}

/** A copy that the user's code may change. */
export function thaw(value: unknown): unknown {
  return isContainer(value) ? mapMembers(value, thaw) : value;
}
