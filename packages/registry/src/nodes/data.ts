import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../errors/limits.js";
import { mappingOrEdit } from "./directives.js";
import { abandon, assignment, attempt, invalidAt, layers, list, mapping, type Node, scalar } from "./node.js";
import type { Place } from "./place.js";

export type PlainObject = Record<string, unknown>;

/** Whether it is an object literal, of this realm or another (test runners use several). */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** What a function of the user's returned. Throws for a promise, whose rejection would otherwise end the process. */
export function synchronously<Result>(result: Result): Result {
  if (!isPromise(result)) return result;
  result.then(undefined, () => {});
  throw new Error("it must be synchronous");
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object AsyncFunction]";
}

/** Reads an own property, so that `constructor` gives nothing. */
export function ownValue(value: unknown, key: string): unknown {
  return Object.hasOwn(value as object, key) ? (value as PlainObject)[key] : undefined;
}

export const isJsonScalar = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** Sets an own property, also one named `__proto__`. */
export function put(target: PlainObject, key: string, value: unknown): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else target[key] = value;
}

/** A copy of a list or a plain object with `change` applied to each member. */
export function mapMembers(container: object, change: (member: unknown, key: string) => unknown): object {
  if (Array.isArray(container)) return container.map((item, index) => change(item, String(index)));
  return Object.fromEntries(Object.entries(container).map(([key, member]) => [key, change(member, key)]));
}

/** What an `Instance` has built, or an `Opaque` key was given. Each is its owner's, and is neither frozen nor copied. */
export const opaques = new WeakSet<object>();

export const looksPlain = (value: unknown): value is PlainObject => Array.isArray(value) || isPlainObject(value);

/** Whether it is a list or a mapping of plain data. */
export function isContainer(value: unknown): value is PlainObject {
  return looksPlain(value) && !opaques.has(value);
}

/** Equality of plain data, where key order does not count and other objects are compared by identity. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.every((key) => isSameData(a[key], b[key]) && Object.hasOwn(b, key)) && keys.length === Object.keys(b).length
  );
}

/** The same where key order counts, as it does for a program that goes through the keys. */
export function isSameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  // What a codec returns may hold itself.
  if (depth > 2 * MAX_DEPTH) return false;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  for (const key of keys) if (!isSameValue(a[key], b[key], depth + 1)) return false;
  const others = Object.keys(b);
  return keys.length === others.length && keys.every((key, at) => key === others[at]);
}

export function scalarOf(at: Place, value: unknown): Node {
  const hasSpelling = value === null || !["object", "function", "symbol"].includes(typeof value);
  return scalar(at, value, hasSpelling ? String(value) : undefined);
}

/** The node for entries whose keys are only keys: neither `$unset` nor `db.url` means more than its letters. */
export function literalMapping(at: Place, all: ReadonlyMap<string, Node>): Node {
  const entries = [...all];
  const firstDotted = entries.findIndex(([key]) => key.includes("."));
  if (firstDotted < 0) return mapping(at, all);
  // A path of one key is never divided. The keys after it become such paths too, so that all keep their order.
  const assigned = entries.splice(firstDotted).map(([key, child]) => assignment([key], child));
  return layers(at, [mapping(at, new Map(entries)), ...assigned]);
}

/** The place of an object's node. What a parser has made of a text is not from code. */
export function placeOfGiven(at: Place, given: object): Place {
  return at.from.text === undefined ? { from: at.from, given } : at;
}

type Leaf = (at: Place, value: unknown) => Node;
type Keyed = (at: Place, entries: Map<string, Node>) => Node;

/** Copies the lists and mappings of one value. */
class Copier {
  #count = 0;
  /** The objects that are being copied, and those that have turned out to lie in a circle. */
  readonly #around: object[] = [];
  #circular: Set<object> | undefined;

  constructor(
    readonly at: Place,
    readonly leaf: Leaf,
    readonly keyed: Keyed,
  ) {}

  copy(value: unknown): Node {
    if (++this.#count > MAX_VALUES) abandon(this.at, "limit", TOO_MANY_VALUES);
    return looksPlain(value) ? this.#container(value) : this.leaf(this.at, value ?? null);
  }

  #container(value: PlainObject): Node {
    const around = this.#around;
    const own = placeOfGiven(this.at, value);
    if (around.includes(value) || this.#circular?.has(value)) return this.#circle(value, own);
    if (around.length >= MAX_DEPTH) abandon(this.at, "limit", TOO_DEEP);
    around.push(value);
    const node = Array.isArray(value) ? list(own, this.#itemsOf(value)) : this.keyed(own, this.#entriesOf(value));
    around.pop();
    return node;
  }

  /** An `Opaque` key may take an object that holds itself, so that is an issue only where it is read as data. */
  #circle(value: object, own: Place): Node {
    const start = this.#around.indexOf(value);
    this.#circular ??= new Set();
    if (start >= 0) for (const outer of this.#around.slice(start)) this.#circular.add(outer);
    return invalidAt(own, "limit", `${TOO_DEEP} (does it contain itself?)`);
  }

  #itemsOf(items: readonly unknown[]): Node[] {
    return Array.from(items, (item) => this.copy(item));
  }

  #entriesOf(object: PlainObject): Map<string, Node> {
    const entries = new Map<string, Node>();
    Object.keys(object).forEach((key) => {
      const member = object[key];
      if (member !== undefined) entries.set(key, this.copy(member));
    });
    return entries;
  }
}

/** Copies JavaScript data into nodes. `undefined` counts as absent; what is not plain data stays as it is. */
export function fromData(data: unknown, at: Place, leaf: Leaf = scalarOf, keyed: Keyed = mappingOrEdit): Node {
  return attempt(at, () => new Copier(at, leaf, keyed).copy(data));
}
