// The value of a definition before `hydrate`. It is what Node gives with no sources, or else it is unknown.
import type { AnySpec } from "../catalog/spec.js";
import { isContainer, type PlainObject } from "../nodes/data.js";
import type { Verdict } from "../schema/schema.js";
import { quantityOf } from "./quantities.js";
import { keysOf, memberOf, type Shape, shapesOf } from "./shapes.js";
import { foreign, Unknown, unknownIn } from "./unknown.js";

const unknown = (why: string) => new Unknown(`${why}; call hydrate first, which gives the keys marked public`);
const REQUIRED = unknown("has no default");
const PATH = unknown("needs a path, which only the server can resolve");
const INTRICATE = unknown("has a default that only the server can work out");

/** One default for a key. That of zod's `.default()` is an output, which must not be parsed again. */
type Layer = readonly [value: unknown, isOutput?: boolean | undefined];

const defined = (layers: readonly Layer[]) => layers.filter(([value]) => value !== undefined);

/** Whether a value suits a branch as it is. The browser converts nothing. */
function fits(shape: Shape, value: unknown): boolean {
  const members = "const" in shape ? [shape.const] : shape.enum;
  if (members) return members.includes(value);
  if (shape["x-kind"] && typeof value === "string") return true;
  const own = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const isType = (type: string) => type === own || (type === "integer" && Number.isInteger(value));
  return !shape.type || [shape.type].flat().some(isType);
}

/** Among several mappings, the tag and the keys that are given decide. */
function branchFor(shapes: Shape[], top: unknown): Shape | undefined {
  const takes = (shape: Shape, [key, value]: [string, unknown]) => {
    const member = memberOf(shape, key);
    return member && shapesOf(member).some((each) => each.isPiped || fits(each, value));
  };
  const fitting = shapes.filter((shape) => fits(shape, top));
  if (fitting.length < 2 || !isContainer(top)) return fitting[0];
  const [only, other] = fitting.filter((shape) => Object.entries(top).every((entry) => takes(shape, entry)));
  return other ? undefined : only;
}

/** Whether a part of an output is the result of a transform. Such a default counts as it is written. */
function isTransformed(shapes: Shape[], output: unknown): boolean {
  const members = isContainer(output) ? Object.entries(output) : [];
  const branch = branchFor(shapes, output);
  const holds = (shape: Shape) =>
    members.some(([key, member]) => isTransformed(shapesOf(memberOf(shape, key)), member));
  return shapes.some((shape) => shape.isPiped || holds(branch ?? shape));
}

/** Runs the user's code, unless it would need what is unknown. */
const through = (value: unknown, run: (value: unknown) => unknown) => unknownIn(value) ?? run(value);

function kept(value: unknown): unknown {
  if (isContainer(value)) foreign.add(value);
  return value;
}

/**
 * `given` has the defaults from further out, lowest first.
 * With `isInput`, a Standard Schema further out is still to parse the value.
 */
function valueUnder(model: unknown, given: readonly Layer[], isRequired: boolean, isInput?: boolean): unknown {
  const shapes = shapesOf(model);
  if (shapes.some((shape) => shape.$ref ?? shape.if ?? shape.dependentSchemas)) return INTRICATE;
  const own = shapes.find((shape) => shape.default !== undefined) ?? shapes[0] ?? {};
  const preset = typeof own.default === "function" && own["x-kind"] !== "opaque" ? own.default() : own.default;
  let layers = defined([[own.output, true], [preset], ...given]);
  if (layers.length === 0) {
    if (!isRequired) return undefined;
    if (shapes.length > 1 || (own.type !== "object" && keysOf(own).length === 0)) return REQUIRED;
    layers = [[{}]];
  }
  const [top, isOutput] = layers.at(-1) as Layer;
  // In an input, zod fills in its own default. It cannot do so for a part of one from further out.
  if (isOutput && isTransformed(shapes, top)) return isInput ? (given.length > 0 ? INTRICATE : undefined) : top;
  if (shapes.some((shape) => shape.isPiped)) layers = layers.filter((layer) => !layer[1]);
  const shape = branchFor(shapes, top);
  // A default for another branch is no part of this one.
  const alike = layers.slice(layers.findLastIndex(([value]) => branchFor(shapes, value) !== shape) + 1);
  return shape ? decodedUnder(shape, alike, isInput) : INTRICATE;
}

function decodedUnder(shape: Shape, layers: readonly Layer[], isInput: boolean | undefined): unknown {
  const { validate, decoders = [] } = shape;
  const [top, isOutput] = layers.at(-1) as Layer;
  // Without a transform, zod is asked key by key. So a required key does not hide the others.
  const isParsed = validate && !isInput && (shape.isPiped || !(isOutput || isContainer(top)));
  let value = dataUnder(shape, layers, isInput || isParsed);
  if (isParsed)
    value = through(value, (input) => {
      const verdict = validate(input) as Verdict;
      return verdict.issues || !("value" in verdict) ? INTRICATE : verdict.value;
    });
  for (const decode of decoders)
    value = through(value, (input) => {
      if (decode !== shape["x-create"]) return decode(input);
      const { class: _, ...options } = input as PlainObject;
      return kept(decode(options));
    });
  return value;
}

function dataUnder(shape: Shape, all: readonly Layer[], isInput: boolean | undefined): unknown {
  const { merge, "x-kind": kind, required = [] } = shape;
  const [top] = all.at(-1) as Layer;
  if (typeof merge === "function" && all.length > 1) return INTRICATE;
  if (kind === "opaque") return kept(top);
  if (kind && top !== null) return kind === "path" ? PATH : quantityOf(top, kind === "duration", shape.unit);
  if (!isContainer(top)) return top;

  const merges = Array.isArray(top) ? merge === "append" : merge !== "replace";
  const layers = all.slice(merges ? 0 : -1) as [PlainObject, boolean][];
  if (Array.isArray(top))
    return layers
      .flatMap(([items, isOutput]) => Object.values(items).map((item): Layer => [item, isOutput]))
      .map((item, at) => valueUnder(memberOf(shape, `${at}`), [item], true, isInput));

  const entries: [string, unknown][] = [];
  for (const key of new Set([...keysOf(shape), ...layers.flatMap(([value]) => Object.keys(value))])) {
    const member = memberOf(shape, key);
    // A directive, a dotted key or an old name.
    if (!member || (key[0] === "$" && !shape.properties?.[key])) return INTRICATE;
    const given = defined(layers.map(([value, isOutput]) => [value[key], isOutput]));
    const value = valueUnder(member, given, required.includes(key), isInput);
    if (value !== undefined) entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

export function defaultsOf({ model, defaults = model ? undefined : {}, transform }: AnySpec): unknown {
  const value = valueUnder(model, [[defaults]], true);
  return transform ? through(value, transform) : value;
}
