// A handle is what `define` returns: an object whose members are read from the current slice each time.

import type { Entry } from "../../catalog/call-site.js";
import { configError } from "../../errors/config-error.js";
import type { Slice } from "../../finish/slice.js";
import { isContainer, ownValue } from "../../nodes/data.js";
import { INSPECT } from "../../resolve/masking.js";
import { running } from "../../resolve/reuse.js";
import type { Model } from "../../schema/model.js";
import { LINK, type Link, linkOf } from "./link.js";
import { type Scope, storage } from "./scope.js";

/** The link of a handle in this copy of cotree, which can do better than a snapshot. */
export interface OwnLink extends Link {
  readonly scope: Scope;
  slice(entry?: Entry, key?: string): Pick<Slice, "value" | "row">;
  /** How much of a slice may be kept while the scope stays the same. Before loading, each key's first read is noted. */
  cacheable(): "slice" | "key" | undefined;
}

function refuseWrite({ path }: Link, key: PropertyKey): never {
  const message = "a handle is read-only; run the code in overlay(override(handle, { ... }), fn) instead";
  throw configError("read-only", message, undefined, [...path, String(key)]);
}

function show(this: object): unknown {
  return linkOf(this).shown?.();
}

/** The members of one handle, for as long as the scope and its epoch stay the same. */
class Row {
  store: unknown = undefined;
  epoch = -1;
  members: readonly unknown[] = [];
  /** With nothing loaded: the epoch in which each key was last read. */
  #noted: number[] | undefined;

  constructor(
    readonly keys: readonly string[],
    readonly link: OwnLink,
    readonly scope: Scope,
  ) {}

  refresh(index: number, getter: Entry): unknown {
    const { keys, link, scope } = this;
    const key = keys[index] as string;
    if (running.recording) return ownValue(link.slice(getter, key).value, key);
    if (this.#noted?.[index] === scope.epoch && this.store === storage.getStore()) return this.members[index];

    const slice = link.slice(getter, key);
    const { value } = slice;
    try {
      slice.row ??= keys.map((each) => ownValue(value, each));
    } catch {
      // A value that could not reach this thread fails only at its own read.
      return ownValue(value, key);
    }
    const cacheable = link.cacheable();
    this.store = storage.getStore();
    this.epoch = cacheable === "slice" ? scope.epoch : -1;
    this.members = slice.row;
    if (cacheable === "key") this.#noted = Object.assign(this.#noted ?? [], { [index]: scope.epoch });
    return slice.row[index];
  }
}

/** It asks nothing of `this`, as a mixin or a CommonJS `export *` may copy it to another object. */
function getterOf(row: Row, index: number): () => unknown {
  return function read(): unknown {
    const isCurrent = row.epoch === row.scope.epoch && !running.recording && row.store === storage.getStore();
    return isCurrent ? row.members[index] : row.refresh(index, read);
  };
}

const setters = new Map<string, () => never>();

function setterOf(key: string): () => never {
  const setter =
    setters.get(key) ??
    function (this: object) {
      return refuseWrite(linkOf(this), key);
    };
  setters.set(key, setter);
  return setter;
}

/** For a model with fixed keys: a plain object of getters, which are several times faster than a proxy. */
function withGetters(keys: readonly string[], link: OwnLink): object {
  const handle = {};
  // V8 keeps the getters of an object fast only if no other object of its shape has different ones. A prototype gets a
  // shape of its own, once some code reads it often. So the handle is made the prototype of a throwaway object.
  Object.setPrototypeOf({}, handle);
  const row = new Row(keys, link, link.scope);
  Object.defineProperty(handle, LINK, { value: link, configurable: true });
  Object.defineProperty(handle, INSPECT, { value: show, configurable: true });
  keys.forEach((key, index) => {
    Object.defineProperty(handle, key, { enumerable: true, get: getterOf(row, index), set: setterOf(key) });
  });
  return Object.preventExtensions(handle);
}

/** For all else: records, lists, scalars and slices with no model. `target` gives the handle its outward kind. */
export function withProxy(target: object, link: Link, shown: () => unknown): object {
  const hidden = { [LINK]: { value: link, configurable: true }, [INSPECT]: { value: shown, configurable: true } };
  const isList = Array.isArray(target);
  const read = (entry: Entry, key?: PropertyKey) => link.snapshot(entry, typeof key === "string" ? key : undefined);
  const traps = {
    apply: () => read(traps.apply),
    get(_: object, key: string | symbol): unknown {
      if (Object.hasOwn(hidden, key)) return Reflect.get(target, key);
      const value = read(traps.get, key === "toJSON" ? undefined : key);
      const member: unknown = isContainer(value) ? value[key as string] : Object(value)[key];
      // JSON.stringify would go by the kind of the target, and not of the value.
      const isOfOtherKind =
        typeof target === "function" || typeof value !== "object" || Array.isArray(value) !== isList;
      if (key === "toJSON" && member === undefined && isOfOtherKind) return () => value;
      if (key === Symbol.toPrimitive && Object(value) !== value) return () => value;
      return typeof member === "function" && !isContainer(value) ? member.bind(value) : member;
    },
    has: (_: object, key: string | symbol): boolean => key in Object(read(traps.has, key)),
    ownKeys: (): string[] => [...Object.keys(Object(read(traps.ownKeys))), ...(isList ? ["length"] : [])],
    getOwnPropertyDescriptor(_: object, key: string | symbol): PropertyDescriptor | undefined {
      const own = Object.getOwnPropertyDescriptor(Object(read(traps.getOwnPropertyDescriptor, key)), key);
      const isLength = isList && key === "length";
      return (
        own && { value: own.value, enumerable: own.enumerable === true, configurable: !isLength, writable: isLength }
      );
    },
    set: (_: object, key: PropertyKey) => refuseWrite(link, key),
    defineProperty: (_: object, key: PropertyKey) => refuseWrite(link, key),
    deleteProperty: (_: object, key: PropertyKey) => refuseWrite(link, key),
    preventExtensions: () => false,
    setPrototypeOf: () => false,
  } satisfies Record<string, Entry>;
  return new Proxy(Object.defineProperties(target, hidden), traps as ProxyHandler<object>);
}

/** No object can stand for `false` or `80`, so the handle of a slice that may be one scalar is a function. */
export function isCallable(model: Model): boolean {
  const isScalar = ({ type }: Model) => !["object", "array", "any", "null"].includes(type);
  return model.branches.some(isScalar) || model.type === "null";
}

export function createHandle(model: Model, link: OwnLink): object {
  const { branches } = model;
  if (branches.every((branch) => branch.type === "object" && branch.decoders.length === 0) && !model.rest)
    return withGetters([...model.keys], link);
  const target = isCallable(model) ? () => {} : branches.every((branch) => branch.type === "array") ? [] : {};
  return withProxy(target, link, () => link.shown?.());
}
