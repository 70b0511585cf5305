import { MASK } from "../errors/redact.js";
import { isContainer, mapMembers } from "../nodes/data.js";
import type { Position } from "./position.js";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The objects that an `Instance` built. They belong to their library, and are neither frozen nor copied. */
export const instances = new WeakSet<object>();

const isData = (value: unknown): value is object => isContainer(value) && !instances.has(value);

/** The secret strings at and below a position. */
export function secretsIn(position: Position): string[] {
  if (!position.holdsSecret) return [];
  const { data } = position;
  const own = position.isSecret && (typeof data === "string" || typeof data === "number") ? [String(data)] : [];
  return [...own, ...position.children.flatMap(secretsIn)].filter(Boolean);
}

/** A copy for display. A codec or a transform may have moved a secret, so changed strings are searched as well. */
function masked(value: unknown, position: Position | undefined, secrets: readonly string[]): unknown {
  if (value === undefined || (position && !position.holdsSecret && value === position.data)) return value;
  if (position?.isSecret) return MASK;
  if (isData(value)) return mapMembers(value, (member, key) => masked(member, position?.child(key), secrets));
  if (typeof value === "string") return secrets.some((secret) => value.includes(secret)) ? MASK : value;
  return typeof value === "object" && value !== null && position?.holdsSecret ? MASK : value;
}

/** Freezes a new container. If it may hold a secret of `owner`, `console.log` shows it masked. */
export function seal<Container extends object>(
  container: Container,
  position: Position | undefined,
  owner = position,
): Container {
  if (owner?.holdsSecret && Object.isExtensible(container) && !Object.hasOwn(container, INSPECT)) {
    Object.defineProperty(container, INSPECT, { value: () => masked(container, position, secretsIn(owner)) });
  }
  return Object.freeze(container);
}

/** Seals all the plain data in what the user's code returned. */
export function sealDeep(
  value: unknown,
  position: Position | undefined,
  owner = position,
  seen = new Set<object>(),
): void {
  if (!isData(value) || seen.has(value) || value === position?.data) return;
  seen.add(value);
  seal(value, position, owner);
  for (const [key, member] of Object.entries(value)) sealDeep(member, position?.child(key), owner, seen);
}

/** A copy that the user's code may change. */
export function thaw(value: unknown): unknown {
  return isData(value) ? mapMembers(value, thaw) : value;
}
