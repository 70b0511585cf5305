import { MAX_DEPTH } from "../errors/limits.js";

/** A path as its keys, from the outermost in. */
export type KeyList = readonly string[];

/** A dotted path, or its keys one by one. */
export type KeyPath = string | readonly (string | number)[];

export function splitPath(path: KeyPath): string[] {
  if (typeof path !== "string") return path.map(String);
  return path === "" ? [] : path.replace(/\[(\d+)\]/g, ".$1").split(".");
}

/** Divides a path after its first key. A key may hold dots itself: the longest that `exists` is taken. */
export function firstKey(path: readonly string[], exists: (key: string) => boolean): [key: string, rest: string[]] {
  for (let length = Math.min(path.length, MAX_DEPTH); length > 1; length--) {
    const key = path.slice(0, length).join(".");
    if (exists(key)) return [key, path.slice(length)];
  }
  return [path[0] ?? "", path.slice(1)];
}

export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(key);
}

/** Whether a key is there only to throw when it is read, as one is that could not reach this thread. */
function isRefusing(value: object, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(value, key);
  return own?.get !== undefined && !own.enumerable;
}

/** What lies at a path in a value, by own properties only. */
export function valueAt(value: unknown, path: readonly string[]): unknown {
  if (path.length === 0) return value;
  if (typeof value !== "object" || value === null) return undefined;
  const exists = (key: string) => Object.prototype.propertyIsEnumerable.call(value, key) || isRefusing(value, key);
  const [key, rest] = firstKey(path, exists);
  return exists(key) ? valueAt(Reflect.get(value, key), rest) : undefined;
}

/** `{ a: { b: value } }` for the path `a.b` */
export function nest(path: readonly string[], value: unknown): unknown {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value);
}

export function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.length <= path.length && start.every((key, index) => key === path[index]);
}

export function isSamePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** `server`, for `server.port` */
export const beforeDot = (name: string): string => name.split(".", 1)[0] as string;

/** A path as one string, to look it up by. Unlike the dotted form, it tells `["a.b"]` from `["a", "b"]`. */
export const idOf = (path: KeyList): string => JSON.stringify(path);
