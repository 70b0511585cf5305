// What the browser cannot know stays in a value as a placeholder, and becomes an error when it is read.
import { configError } from "../errors/config-error.js";
import { isContainer } from "../nodes/data.js";
import type { KeyList } from "../nodes/path.js";

export class Unknown {
  constructor(readonly why: string) {}
}

/** Objects that belong to the user's code, as those of an `Instance` do. They are neither copied nor frozen. */
export const foreign = new WeakSet<object>();

/** Objects that may lack keys of which the model does not tell. */
export const partial = new WeakSet<object>();

export const NOT_PUBLIC = new Unknown(
  "is not public, so only the server has it; unless it is secret, mark it public: true",
);

const isData = (value: unknown) => isContainer(value) && !foreign.has(value);

/** The first placeholder in a value. */
export function unknownIn(value: unknown): Unknown | undefined {
  if (isData(value))
    return Object.values(value as object)
      .map(unknownIn)
      .find(Boolean);
  return value instanceof Unknown ? value : undefined;
}

/** A frozen copy, in which each placeholder is a key that is not listed and throws. Throws if the whole is one. */
export function readable(value: unknown, path: KeyList): unknown {
  if (value instanceof Unknown) throw configError("required", value.why, undefined, path);
  if (!isData(value)) return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, member] of Object.entries(value as object)) {
    const get = () => readable(member, [...path, key]);
    Object.defineProperty(copy, key, member instanceof Unknown ? { get } : { value: get(), enumerable: true });
  }
  Object.freeze(copy);
  if (!partial.has(value as object)) return copy;
  // `await` and `JSON.stringify` ask any object for these two.
  const isThere = (key: string | symbol) => key in copy || typeof key !== "string" || /^(then|toJSON)$/.test(key);
  return new Proxy(copy, {
    get: (_, key) => (isThere(key) ? Reflect.get(copy, key) : readable(NOT_PUBLIC, [...path, key as string])),
  });
}
