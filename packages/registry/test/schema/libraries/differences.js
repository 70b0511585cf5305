// Every way in which cotree means to differ from a library's own `validate`, for values that are given as data.
// Each turns what a user wrote for one schema into what the library should get, or `REFUSED`.
import { SCALARS } from "./schemas.js";

export const REFUSED = Symbol("refused");

const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isKeyed = ({ kind }) => kind === "object" || kind === "record";

function laidOver(below, above) {
  if (!isMapping(below) || !isMapping(above)) return above;
  // Another tag begins another variant.
  if (below.kind !== above.kind && above.kind !== undefined) return above;
  const keys = Object.keys({ ...below, ...above });
  return Object.fromEntries(keys.map((key) => [key, key in above ? laidOver(below[key], above[key]) : below[key]]));
}

export const DIFFERENCES = {
  "a number is taken for the text that spells it": ({ kind }, value) =>
    (kind === "word" || kind === "shout") && typeof value === "number" ? String(value) : value,

  "the defaults within a default lie beneath it too": (schema, value) =>
    value === undefined && isKeyed(schema) && "preset" in schema ? schema.preset : value,

  "the default of a mapping lies beneath the user's mapping": (schema, value) =>
    isKeyed(schema) && "preset" in schema && isMapping(value) ? laidOver(schema.preset, value) : value,

  "a required mapping that is left out is an empty one, so that its defaults fill": (schema, value) =>
    value === undefined && (isKeyed(schema) || schema.kind === "union") && !schema.isOptional && !("preset" in schema)
      ? {}
      : value,

  "a key that the model lacks is refused, where the library would drop it or keep it": ({ members, isLoose }, value) =>
    members && !isLoose && isMapping(value) && Object.keys(value).some((key) => !(key in members)) ? REFUSED : value,

  "a fallback does not replace a list or a mapping that stands for a single value": (schema, value) =>
    "fallback" in schema && SCALARS.includes(schema.kind) && Array.isArray(value) ? REFUSED : value,
};

/** What the library should get for a document. `met` collects the differences that counted. */
export function asIntended(schema, written, met) {
  let value = written;
  for (const [name, apply] of Object.entries(DIFFERENCES)) {
    const next = apply(schema, value);
    if (next !== value) met.add(name);
    if (next === REFUSED) return REFUSED;
    value = next;
  }
  if (schema.kind === "union" && isMapping(value))
    return asIntended(
      schema.options.find(({ members }) => members.kind?.tag === value.kind) ?? schema.options[0],
      value,
      met,
    );
  const isList = Array.isArray(value);
  if (isList ? schema.kind !== "list" && schema.kind !== "pair" : !isMapping(value) || !isKeyed(schema)) return value;

  const entries = Object.keys({ ...schema.members, ...value }).map((key) => {
    const inner = schema.members?.[key] ?? schema.items?.[key] ?? schema.item;
    return [key, inner ? asIntended(inner, value[key], met) : value[key]];
  });
  if (entries.some(([, member]) => member === REFUSED)) return REFUSED;
  return isList
    ? entries.map(([, member]) => member)
    : Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}
