import { configError } from "../errors/config-error.js";
import { LINK, type Link } from "../runtime/scopes/link.js";
import { shapesOf } from "./shapes.js";

/** A read-only view of whatever the link gives. As on Node, that of a single scalar is a function. */
export function handleOf(model: unknown, link: Link): object {
  const shapes = shapesOf(model);
  const isScalar = shapes.some((shape) => shape.enum ?? shape.const ?? /str|num|int|boo/.test(`${shape.type}`));
  const isList = shapes.every(({ type }) => type === "array");
  const read = () => Object(link.snapshot());
  function refuse(): never {
    throw configError("read-only", "a handle is read-only", undefined, link.path);
  }
  return new Proxy(isScalar ? () => {} : isList ? [] : {}, {
    apply: () => link.snapshot(),
    get: (_, key) => (key === LINK ? link : key === "toJSON" ? () => link.snapshot() : read()[key]),
    has: (_, key) => key in read(),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor(_, key) {
      const own = Object.getOwnPropertyDescriptor(read(), key);
      // A proxy must describe the length as its target does.
      return own && { ...own, ...(isList && key === "length" ? { writable: true } : { configurable: true }) };
    },
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    preventExtensions: () => false,
  });
}
