// The value of a definition before `hydrate`. It is what Node gives with no sources, or else it is unknown.
import type { AnySpec } from "../catalog/spec.js";
import { isContainer, isPlainObject, type PlainObject } from "../nodes/data.js";
import type { Verdict } from "../schema/schema.js";
import { quantityOf } from "./quantities.js";
import { holds, keysOf, memberOf, type Shape, shapesOf } from "./shapes.js";
import { foreign, Unknown, unknownIn } from "./unknown.js";

const unknown = (why: string) => new Unknown(`${why}; mark it public: true, and call hydrate before it is read`);
const REQUIRED = unknown("has no default");
const PATH = unknown("needs a path, which only the server can resolve");
const INTRICATE = unknown("has a default that only the server can work out");

const defined = (values: unknown[]) => values.filter((value) => value !== undefined);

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
function branchFor(shapes: Shape[], layers: unknown[]): Shape | undefined {
  const top = layers.at(-1);
  const takes = (shape: Shape, [key, value]: [string, unknown]) => {
    const member = memberOf(shape, key);
    return member && shapesOf(member).some((each) => fits(each, value));
  };
  const fitting = shapes.filter((shape) => fits(shape, top));
  if (fitting.length < 2 || !isContainer(top)) return fitting[0];
  const entries = Object.entries(Object.assign({}, ...layers));
  const [only, other] = fitting.filter((shape) => entries.every((entry) => takes(shape, entry)));
  return other ? undefined : only;
}

/** Runs the user's code, unless it would need what is unknown. */
const through = (value: unknown, run: (value: unknown) => unknown) => unknownIn(value) ?? run(value);

/**
 * `given` has the defaults from further out, lowest first, and `outer` that part of a `.default()` of zod.
 * With `isInput`, a Standard Schema further out is still to parse the value.
 */
function valueUnder(
  model: unknown,
  given: unknown[],
  isRequired: boolean,
  isInput?: boolean,
  outer?: unknown,
): unknown {
  const shapes = shapesOf(model);
  const first = shapes[0] ?? {};
  if (shapes.some((shape) => shape.$ref ?? shape.if ?? shape.dependentSchemas)) return INTRICATE;
  const preset = shapes.map((shape) => shape.default).find((each) => each !== undefined);
  const isOpaque = first["x-kind"] === ("opaque" as string);
  const own = typeof preset === "function" && !isOpaque ? preset() : preset;
  const output = outer === undefined ? first.output : outer;
  // A plain object of zod is taken key by key, so that a required key does not hide the others.
  const isByKey = isPlainObject(given.at(-1) ?? output ?? own ?? {}) && shapes.every(isObjectOrNull);
  const isFinal = given.length === 0 && output !== undefined && !(isByKey && isPlainObject(output));
  const isPath = (shape: Shape) => shape["x-kind"] === "path";
  if (isFinal)
    return Object.keys(output ?? {}).length > 0 && holds(first, isPath) ? PATH : isInput ? undefined : output;

  const layers = defined([own, isByKey || first.isPiped ? undefined : output, ...given]);
  if (
    layers.length === 0 &&
    (output !== undefined || (isRequired && shapes.length === 1 && (first.type === "object" || isObjectOrNull(first))))
  )
    layers.push({});
  if (layers.length === 0) return isRequired ? REQUIRED : undefined;
  if (isOpaque) return kept(layers.at(-1));
  const shape = branchFor(shapes, layers);
  if (!shape) return INTRICATE;

  const { validate, decoders = [] } = shape;
  const isParsed = validate && !isInput && !isByKey;
  let value = dataUnder(shape, layers, isInput || isParsed, isByKey ? defined([first.output, outer]) : []);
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

const isObjectOrNull = (shape: Shape) => shape.type === "null" || (keysOf(shape).length > 0 && !shape.isPiped);

function kept(value: unknown): unknown {
  if (isContainer(value)) foreign.add(value);
  return value;
}

function dataUnder(shape: Shape, all: unknown[], isInput: boolean | undefined, outputs: unknown[]): unknown {
  const { merge, "x-kind": kind, required = [] } = shape;
  const top = all.at(-1);
  if (typeof merge === "function" && all.length > 1) return INTRICATE;
  if (kind && top !== null) return kind === "path" ? PATH : quantityOf(top, kind === "duration", shape.unit);
  if (Array.isArray(top)) {
    const items = merge === "append" ? all.flat() : top;
    return items.map((item, at) => valueUnder(memberOf(shape, `${at}`), [item], true, isInput));
  }
  if (!isPlainObject(top)) return top;

  const layers = (merge === "replace" ? [top] : all) as PlainObject[];
  const output: PlainObject = Object.assign({}, ...outputs);
  const keys = new Set([...keysOf(shape), ...[output, ...layers].flatMap((layer) => Object.keys(Object(layer)))]);
  const entries: [string, unknown][] = [];
  for (const key of keys) {
    const member = memberOf(shape, key);
    // A directive, a dotted key or an old name.
    if (!member || (key[0] === "$" && !shape.properties?.[key])) return INTRICATE;
    const given = defined(layers.map((layer) => layer?.[key]));
    if (isInput && output[key] !== undefined) given.unshift(output[key]);
    const value = valueUnder(member, given, required.includes(key), isInput, output[key]);
    if (value !== undefined) entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

export function defaultsOf({ model, defaults = model ? undefined : {}, transform }: AnySpec): unknown {
  const value = valueUnder(model, defined([defaults]), true);
  return transform ? through(value, transform) : value;
}
