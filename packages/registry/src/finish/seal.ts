import { MASK, maskPasswords, passwordsInText } from "../errors/redact.js";
import { isContainer, mapMembers } from "../nodes/data.js";
import type { SettledSlot } from "./settled-slot.js";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The objects that an `Instance` built. They belong to their library, and are neither frozen nor copied. */
export const instances = new WeakSet<object>();

export const isData = (value: unknown): value is object => isContainer(value) && !instances.has(value);

/** The secrets at and below a slot, as they are written and as they are converted. */
export function secretsIn(slot: SettledSlot): string[] {
  if (!slot.holdsSecret) return [];
  const own =
    slot.isSecret && slot.children.length === 0
      ? [slot.text ?? "", isData(slot.data) ? "" : String(slot.data ?? "")]
      : [];
  return [...own, ...slot.children.flatMap(secretsIn)].filter(Boolean);
}

/** Those, and the passwords of URLs: all that the words of the user's code are searched for. */
export function hiddenTextsIn(slot: SettledSlot): string[] {
  const passwordsIn = (each: SettledSlot): string[] =>
    each.holdsSecret ? [...passwordsInText(each.data), ...each.children.flatMap(passwordsIn)] : [];
  return [...secretsIn(slot), ...passwordsIn(slot)];
}

/** A copy for display. A codec or a transform may have moved a secret, so changed strings are searched as well. */
function masked(value: unknown, slot: SettledSlot | undefined, secrets: readonly string[]): unknown {
  if (value === undefined || (slot && !slot.holdsSecret && value === slot.data)) return value;
  if (slot?.isSecret) return MASK;
  if (isData(value)) return mapMembers(value, (member, key) => masked(member, slot?.child(key), secrets));
  if (typeof value === "string") return secrets.some((secret) => value.includes(secret)) ? MASK : maskPasswords(value);
  return typeof value === "object" && value !== null && slot?.holdsSecret ? MASK : value;
}

/** A slot's value as `console.log` may show it. Containers know that themselves. */
export function shown(value: unknown, slot: SettledSlot | undefined): unknown {
  if (!slot?.holdsSecret || (!slot.isSecret && Object.hasOwn(Object(value), INSPECT))) return value;
  return masked(value, slot, secretsIn(slot));
}

/** Freezes a new container. If it may hold a secret of `owner`, `console.log` shows it masked. */
export function seal<Container extends object>(
  container: Container,
  slot: SettledSlot | undefined,
  owner = slot,
): Container {
  if (owner?.holdsSecret && Object.isExtensible(container) && !Object.hasOwn(container, INSPECT)) {
    Object.defineProperty(container, INSPECT, { value: () => masked(container, slot, secretsIn(owner)) });
  }
  return Object.freeze(container);
}

/** Seals all the plain data in what the user's code returned. */
export function sealDeep(value: unknown, slot: SettledSlot | undefined, owner = slot, seen = new Set<object>()): void {
  if (!isData(value) || seen.has(value) || value === slot?.data) return;
  seen.add(value);
  seal(value, slot, owner);
  for (const [key, member] of Object.entries(value)) sealDeep(member, slot?.child(key), owner, seen);
}

/** A copy that the user's code may change. */
export function thaw(value: unknown): unknown {
  return isData(value) ? mapMembers(value, thaw) : value;
}
