// The value of a definition after `hydrate`. The data has only what is public, and the model tells what else there is.
import type { AnySpec } from "../catalog/spec.js";
import { isContainer, type PlainObject } from "../nodes/data.js";
import type { KeyList } from "../nodes/path.js";
import { keysOf, memberOf, type Shape, shapesOf } from "./shapes.js";
import { NOT_PUBLIC, partial, Unknown } from "./unknown.js";

const NOT_SENT = new Unknown("was not sent; the server must define it as this bundle does");

const branchesOf = (models: unknown[]) => models.flatMap(shapesOf).filter(({ type }) => type !== "null");

/** Whether the server would send something for a value of the shape. */
function isSent(shape: Shape, seen = new Set<unknown>()): boolean {
  const holds = (model: unknown) => !seen.has(model) && shapesOf(model).some((each) => isSent(each, seen.add(model)));
  return shape.public === true || [...Object.values(shape.properties as object), memberOf(shape)].some(holds);
}

const at = (data: unknown, path: KeyList): unknown =>
  path.reduce((inner, key) => (isContainer(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), data);

/** `sent` gives the data at a path from the field. */
function valueUnder(models: unknown[], sent: (path: KeyList) => unknown, path: KeyList, isInPublic?: boolean): unknown {
  const data = sent(path);
  const shapes = branchesOf(models);
  const isPublic = isInPublic || shapes.every((shape) => shape.public === true);
  const isCoded = shapes.some((shape) => shape.isPiped || shape.decoders?.length);
  const isExpected = (all: Shape[]) => isPublic || (all.length > 0 && all.every((shape) => isSent(shape)));
  const declared = Array.isArray(data) ? [] : shapes.flatMap(keysOf);
  // A mapping of the field itself has keys in any case, and each says for itself why it is missing.
  if (data === undefined && (path.length > 0 || declared.length === 0))
    return isExpected(shapes) ? NOT_SENT : NOT_PUBLIC;
  if (data !== undefined && (!isContainer(data) || (isPublic && isCoded))) return data;

  const membersAt = (key?: string) => shapes.flatMap((shape) => memberOf(shape, key) ?? []);
  const mayLack = (shape: Shape, key: string) =>
    !shape.required?.includes(key) &&
    shapesOf(memberOf(shape, key)).every((each) => each.default === undefined && each.output === undefined);
  const entries = [...new Set([...declared, ...Object.keys(data ?? {})])].flatMap((key) => {
    const members = membersAt(key);
    // What the model lacks is a plugin's, or another version's.
    if (members.length === 0 && !isCoded) return [];
    const value = valueUnder(members.length > 0 ? members : [true], sent, [...path, key], isPublic);
    return value === NOT_SENT && data && shapes.some((shape) => mayLack(shape, key)) ? [] : [[key, value] as const];
  });
  if (Array.isArray(data)) return entries.map(([, item]) => item);
  const value: PlainObject = Object.fromEntries(entries);
  const others = branchesOf(membersAt());
  if (isCoded || (others.length > 0 && !isExpected(others))) partial.add(value);
  return value;
}

export function hydratedOf({ model, renamed = {} }: AnySpec, field: KeyList, values: unknown): unknown {
  const section = at(values, field);
  // A server with an older version sends a key under its old name.
  function sent(path: KeyList, left = Object.entries(renamed)): unknown {
    const dotted = `${path.join(".")}.`;
    let found = at(section, path);
    for (const [old, name] of left) {
      if (found !== undefined || !dotted.startsWith(`${name}.`)) continue;
      const others = left.filter(([each]) => each !== old);
      found = sent((old + dotted.slice(`${name}`.length, -1)).split("."), others);
    }
    // The mapping that a key has moved into is new too.
    const isAround = ([old, name]: [string, unknown]) =>
      `${name}`.startsWith(dotted) && at(section, old.split(".")) !== undefined;
    return found === undefined && left.some(isAround) ? {} : found;
  }
  return valueUnder([model], sent, []);
}
