// As much of a model as the browser needs: keys, defaults and marks. It checks no rules.
import type { Schema, Standard, Validate } from "../schema/schema.js";
import { defOf, innerOf, inputSideOf, isOptional, type Zod } from "../schema/standard/zod-structure.js";

/** One branch of a model, with all that is wrapped around it. The models of its members are as they were written. */
export interface Shape extends Schema {
  readonly decoders?: readonly ((value: unknown) => unknown)[];
  /** That of a Standard Schema. */
  readonly validate?: Validate;
  /** Its library may give other keys than it takes. */
  readonly isPiped?: boolean;
  /** zod's `.default()`, which is not parsed. */
  readonly output?: unknown;
}

const both = (inner: Shape, outer: Shape): Shape => ({
  ...inner,
  ...outer,
  properties: { ...inner.properties, ...outer.properties },
  required: [...(inner.required ?? []), ...(outer.required ?? [])],
  decoders: [...new Set([...(inner.decoders ?? []), ...(outer.decoders ?? [])])],
});

function fromZod(model: Zod): object {
  const def = defOf(model);
  const { type, shape, options, defaultValue } = def;
  const inner = type === "pipe" ? inputSideOf(def) : innerOf(model);
  const own = {
    object: () => ({
      type,
      properties: shape,
      required: Object.keys(shape).filter((key) => !isOptional(shape[key] as Zod)),
      additionalProperties: def.catchall?._zod.def.type !== "never" && def.catchall,
    }),
    record: () => ({ type: "object", additionalProperties: def.valueType }),
    array: () => ({ type, items: def.element }),
    tuple: () => ({ type: "array", items: def.items }),
    union: () => ({ anyOf: options }),
    nullable: () => ({ allOf: [], anyOf: [inner, { type: "null" }] }),
    intersection: () => ({ allOf: [def.left, def.right] }),
    default: () => ({ output: defaultValue }),
    prefault: () => ({ default: defaultValue }),
    pipe: () => ({ isPiped: true }),
  }[type];
  const { values } = model._zod;
  const leaf = !inner &&
    !own && { enum: values && [...values], type: /^(string|number|boolean|null)$/.exec(type)?.[0] };
  return { allOf: inner && [inner], ...leaf, ...own?.(), ...model.meta?.() };
}

function fromStandard(model: Standard): Shape {
  const { validate, jsonSchema } = model["~standard"];
  if ("_zod" in model) return { ...fromZod(model as Zod), validate };
  const libraryOptions = { errorMode: "ignore", fallback: () => ({}) };
  return { ...jsonSchema?.input({ target: "draft-2020-12", libraryOptions }), validate, isPiped: true };
}

/** The branches of a model: one, unless it is a union. */
export function shapesOf(model: unknown): Shape[] {
  const schema: Shape = "~standard" in Object(model) ? fromStandard(model as Standard) : Object(model);
  const { allOf = [], anyOf, oneOf = anyOf, ...own } = schema;
  const decode =
    schema["x-create"] ?? schema["~codec"]?.decode ?? Object(schema[Symbol.for("TypeBox.Transform")]).Decode;
  const choices = [...allOf.map(shapesOf), ...(oneOf ? [oneOf.flatMap(shapesOf)] : [])];
  return [...choices, [{ ...own, decoders: decode && [decode] }]].reduce<Shape[]>(
    (inner, outer) => inner.flatMap((one) => outer.map((other) => both(one, other))),
    [{}],
  );
}

export const keysOf = (shape: Shape): string[] => Object.keys(shape.properties as object);

/** The model at a key or an index; `undefined` if the shape has no such key. With no key: that of undeclared ones. */
export function memberOf(shape: Shape, key = "\0"): unknown {
  const { properties = {}, items, patternProperties = {} } = shape;
  if (Object.hasOwn(properties, key)) return properties[key];
  const list = shape.prefixItems ?? items;
  const patterned = Object.entries(patternProperties).find(([pattern]) => key === "\0" || key.match(pattern));
  const other = (Array.isArray(list) ? list[+key] : items) ?? patterned?.[1] ?? shape.additionalProperties;
  return other || (keysOf(shape).length > 0 ? undefined : true);
}
