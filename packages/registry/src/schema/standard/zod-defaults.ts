// zod's `.default()` is an output, which it does not parse. We lay users' values over a default, and so need an input.
// Most parts of a default are both. Each other part becomes a `GAP`.

import { isDeepStrictEqual, types } from "node:util";
import { isContainer, isJsonScalar, isPlainObject, mapMembers } from "../../nodes/data.js";
import { GAP } from "../defaults.js";
import type { Shape } from "./description.js";
import { type Def, defOf, innerOf, inputSideOf, switchTextsOf, transforms, type Zod } from "./zod-structure.js";

const hasGap = (value: unknown): boolean => value === GAP || (isContainer(value) && Object.values(value).some(hasGap));

/** A default, with a gap wherever a second look at it finds something else, such as the time or a random id. */
function steadyPart(value: unknown, again: unknown): unknown {
  if (Array.isArray(value) && value.length !== Object(again).length) return [GAP];
  if (isContainer(value)) return mapMembers(value, (member, key) => steadyPart(member, Object(again)[key]));
  if (typeof value === "function") return String(value) === String(again) ? value : GAP;
  return (types.isDate(value) ? value === again : isDeepStrictEqual(value, again)) ? value : GAP;
}

function memberOf(def: Def, key: string): Zod | undefined {
  if (def.type === "object") return Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
  if (def.type === "tuple") return def.items[Number(key)] ?? def.rest ?? undefined;
  return def.type === "array" ? def.element : def.type === "record" ? def.valueType : undefined;
}

/** Nothing but gaps, in the form of the schema's input, so that a layer can still add to it. */
function gapsFor(schema: Zod, value: unknown): unknown {
  const def = defOf(schema);
  const inner = def.type === "pipe" ? inputSideOf(def) : innerOf(schema);
  if (inner) return gapsFor(inner, value);
  if (def.type === "array") return [GAP];
  const keys = isPlainObject(value) ? Object.keys(value).filter((key) => memberOf(def, key)) : [];
  return keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, GAP])) : GAP;
}

/** Whether a value may have come out of an option of a union. A tag tells. */
function mayGive(option: Zod, value: unknown): boolean {
  const { type, shape } = defOf(option);
  if (type === "array" || type === "tuple") return Array.isArray(value);
  if (type !== "object") return option._zod.values?.has(value) !== false || type === "pipe";
  const fits = ([key, member]: [string, unknown]) => Object.hasOwn(shape, key) && mayGive(shape[key] as Zod, member);
  return isPlainObject(value) && Object.entries(value).every(fits);
}

function inputFor(schema: Zod, value: unknown): unknown {
  const def = defOf(schema);
  const inner = innerOf(schema);
  if (value === GAP || value === undefined || (value === null && def.type === "nullable")) return value;
  if (inner) return inputFor(inner, value);
  switch (def.type) {
    case "pipe": {
      const text = typeof value === "boolean" ? switchTextsOf(def)?.[value ? 0 : 1] : undefined;
      return text ?? (transforms(schema) ? gapsFor(schema, value) : inputFor(def.out, inputFor(def.in, value)));
    }
    case "union": {
      const inputs = def.options.filter((option) => mayGive(option, value)).map((option) => inputFor(option, value));
      return inputs.find(hasGap) ?? (inputs.length > 0 ? inputs[0] : value);
    }
    case "intersection":
      return inputFor(def.right, inputFor(def.left, value));
    case "transform":
      return GAP;
    case "number":
      return typeof value === "number" && !Number.isFinite(value) ? GAP : value;
    case "date":
      return def.coerce && types.isDate(value) ? value.toJSON() : value;
    case "bigint":
      return def.coerce ? String(value) : value;
    default:
      if (!isContainer(value)) return value;
      return mapMembers(value, (member, key) => {
        const own = memberOf(def, key);
        return own ? inputFor(own, member) : member;
      });
  }
}

/**
 * The keywords for a default, from a function that gives the library's. With no `schema` that is an input already.
 * A single value reaches the handle by way of the library, so it has a `default` only if `dump` and help can show it.
 */
export function defaultOf(read: () => unknown, schema?: Zod): Shape {
  let steady: unknown;
  try {
    steady = steadyPart(read(), read());
  } catch {
    // It has no value in advance: a `.catch` may look at the error, and a default may throw if it is needed.
    return {};
  }
  const input = schema ? inputFor(schema, steady) : steady;
  const isEmptied = isContainer(steady) && Object.keys(steady).length === 0 && hasGap(input);
  const value = types.isDate(input) ? input.toJSON() : input;
  return { default: isJsonScalar(value) || (isContainer(value) && !isEmptied) ? value : undefined, "~default": steady };
}
