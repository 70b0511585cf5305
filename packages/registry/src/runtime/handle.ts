import { INSPECT } from "../bind/seal.js";
import type { Slice } from "../bind/slice.js";
import type { Definition } from "../catalog/definition.js";
import { configError } from "../errors/config-error.js";
import { MASK } from "../errors/redact.js";
import { isContainer } from "../nodes/data.js";
import { LINK, type Link } from "./protocol.js";
import type { Scope } from "./scope.js";

/** How a handle reaches its registry. */
export interface Access {
  readonly scope: Scope;
  /** The current slice. `key` is the member that is wanted, if only one is. */
  read(key?: string): Slice;
  /** Whether every read must go through `read`, as those before loading must. */
  isTracked(): boolean;
  readonly subscribe: Link["subscribe"];
}

function refuseWrite(field: string, key: PropertyKey): never {
  const message = "a handle is read-only; run the code in overlay(override(handle, { ... }), fn) instead";
  throw configError("read-only", message, undefined, `${field}.${String(key)}`);
}

/** For a model with fixed keys: a plain object of getters, which are several times faster than a proxy. */
function withGetters(
  field: string,
  keys: readonly string[],
  { scope, read, isTracked }: Access,
  hidden: PropertyDescriptorMap,
): object {
  const { storage } = scope;
  const cache = { store: undefined as unknown, epoch: -1, row: [] as readonly unknown[] };

  function refresh(index: number): unknown {
    const slice = read(keys[index]);
    const value = slice.value as Record<string, unknown>;
    slice.row ??= keys.map((key) => (Object.hasOwn(value, key) ? value[key] : undefined));
    cache.store = storage.getStore();
    cache.epoch = isTracked() ? -1 : scope.epoch;
    cache.row = slice.row;
    return slice.row[index];
  }

  // V8 keeps the getters of an object fast only if no other object of its shape has different ones. A first
  // property that no other handle has gives each handle a shape of its own.
  const handle = Object.defineProperties(Object.defineProperty({}, Symbol(field), {}), hidden);
  for (const [index, key] of keys.entries()) {
    Object.defineProperty(handle, key, {
      enumerable: true,
      get: () =>
        cache.epoch === scope.epoch && cache.store === storage.getStore() ? cache.row[index] : refresh(index),
      set: () => refuseWrite(field, key),
    });
  }
  return Object.preventExtensions(handle);
}

/** For records, lists and slices with no model, whose keys are not known in advance. */
function withProxy(field: string, isList: boolean, { read }: Access, hidden: PropertyDescriptorMap): object {
  const target = Object.defineProperties(isList ? [] : {}, hidden);
  const current = (key?: PropertyKey): object => Object(read(typeof key === "string" ? key : undefined).value);
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(hidden, key)) return Reflect.get(target, key);
      const { value } = read(typeof key === "string" ? key : undefined);
      if (isContainer(value)) return value[key as string];
      // A slice that is one scalar or one instance.
      if (typeof value !== "object" && (key === Symbol.toPrimitive || key === "toJSON")) return () => value;
      const member: unknown = Object(value)[key];
      return typeof member === "function" ? member.bind(value) : member;
    },
    has: (_, key) => key in current(key),
    ownKeys: () => [...Object.keys(current()), ...(isList ? ["length"] : [])],
    getOwnPropertyDescriptor(_, key) {
      const own = Object.getOwnPropertyDescriptor(current(key), key);
      const isLength = isList && key === "length";
      return (
        own && { value: own.value, enumerable: own.enumerable === true, configurable: !isLength, writable: isLength }
      );
    },
    set: (_, key) => refuseWrite(field, key),
    defineProperty: (_, key) => refuseWrite(field, key),
    deleteProperty: (_, key) => refuseWrite(field, key),
    preventExtensions: () => false,
    setPrototypeOf: () => false,
  });
}

export function createHandle({ field, path, model }: Definition, access: Access): object {
  const link: Link = { path, snapshot: () => access.read().value, subscribe: access.subscribe };
  function inspect(): unknown {
    const { root, value } = access.read();
    return root.isSecret || (root.holdsSecret && !Object.hasOwn(Object(value), INSPECT)) ? MASK : value;
  }
  const hidden = { [LINK]: { value: link, configurable: true }, [INSPECT]: { value: inspect, configurable: true } };
  const hasFixedKeys =
    model.branches.every((branch) => branch.type === "object" && branch.decoders.length === 0) && !model.rest;
  if (hasFixedKeys) return withGetters(field, [...model.keys], access, hidden);
  return withProxy(
    field,
    model.branches.every((branch) => branch.type === "array"),
    access,
    hidden,
  );
}

export function linkOf(handle: unknown): Link {
  const link = (handle as { [LINK]?: Link } | null | undefined)?.[LINK];
  if (!link) throw configError("usage", "expected a handle: pass what define() returned, not a value read from it");
  return link;
}
