// Makes up schemas as plain data, builds them with each library, and makes up documents for them.
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";

const NAMES = ["a", "b", "maxSize", "default"];
const isEven = (number) => number % 2 === 0;
const shout = (word) => `${word}!`;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, each]) => [key, change(each)]));

export const SCALARS = ["word", "int", "even", "boolean", "choice", "shout"];

/** It has only what the library can build. */
export function schemaOf(
  dice,
  library,
  depth = 0,
  kind = dice.pick(library.kinds.filter((each) => depth < 3 || SCALARS.includes(each))),
) {
  const inner = () => schemaOf(dice, library, depth + 1);
  // ArkType 2.1 cannot make a union of objects with different defaults.
  const own = kind === "tagged" && library.name === "ArkType" ? { ...library, extras: [] } : library;
  const object = (members) => ({ kind: "object", members: { ...members, ...membersOf(dice, own, depth) } });
  if (kind === "object") return object();
  if (kind === "loose") return { ...object(), isLoose: true };
  if (kind === "list" || kind === "record") return { kind, item: inner() };
  if (kind === "pair") return { kind, items: [inner(), inner()] };
  if (kind === "tagged")
    return { kind: "union", options: ["one", "two"].map((tag) => object({ kind: { kind: "tag", tag } })) };
  if (kind !== "refined") return { kind };
  // Only the refinement of `n` tells these apart. Each has a default of its own for `side`.
  const shared = membersOf(dice, library, depth);
  const option = (n) => ({ kind: "object", members: { n: { kind: n }, side: { kind: "word", preset: n }, ...shared } });
  return { kind: "union", options: [option("even"), option("int")] };
}

function membersOf(dice, library, depth) {
  function member() {
    const schema = schemaOf(dice, library, depth + 1);
    const wrapper = dice.pick(["none", "none", "optional", "nullable", "preset", "preset", "fallback"]);
    if (
      wrapper === "preset" &&
      library.extras.includes(SCALARS.includes(schema.kind) ? "scalar presets" : "presets") &&
      schema.kind !== "union"
    )
      return { ...schema, preset: documentOf(dice, schema, 0) };
    if (wrapper === "fallback" && schema.kind === "even" && library.extras.includes("fallbacks"))
      return { ...schema, fallback: 0 };
    return { ...schema, isOptional: wrapper === "optional", isNullable: wrapper === "nullable" };
  }
  return Object.fromEntries([NAMES[0], ...dice.some(NAMES.slice(1))].map((name) => [name, member()]));
}

/** A document for a schema. Each part is wrong, left out or has an unknown key with a chance of `faults` in a hundred. */
export function documentOf(dice, schema, faults = 3) {
  const { kind, members, item, items, options, tag } = schema;
  const of = (inner) => documentOf(dice, inner, faults);
  if (faults > 0 && schema.isNullable && dice.chance(30)) return null;
  if (dice.chance(faults) && kind !== "tag") return SCALARS.includes(kind) ? dice.pick([["x"], 3, "x"]) : 3;
  if (kind === "union") return of(dice.pick(options));
  if (kind === "list") return dice.times(0, 2, () => of(item));
  if (kind === "pair") return items.map(of);
  if (kind === "record") return Object.fromEntries(dice.some(["x", "y"]).map((key) => [key, of(item)]));
  if (kind === "object") {
    const mayLack = (inner) => faults > 0 && (inner.isOptional || "preset" in inner);
    const given = Object.entries(members).filter(
      ([, inner]) => inner.kind === "tag" || !dice.chance(mayLack(inner) ? 50 : faults),
    );
    const extra = dice.chance(faults) || (schema.isLoose && dice.chance(50)) ? { extra: 1 } : {};
    return { ...mapValues(Object.fromEntries(given), of), ...extra };
  }
  const scalars = {
    tag,
    word: `w${dice.fresh()}`,
    shout: `s${dice.fresh()}`,
    int: dice.fresh(),
    even: 2 * dice.fresh(),
  };
  return scalars[kind] ?? dice.pick(kind === "boolean" ? [true, false] : ["low", "high"]);
}

function zodOf(schema) {
  const { kind, members, item, items, options, tag, isLoose } = schema;
  let built = {
    word: () => z.string(),
    shout: () => z.string().transform(shout),
    int: () => z.int(),
    even: () => z.int().refine(isEven),
    boolean: () => z.boolean(),
    choice: () => z.enum(["low", "high"]),
    tag: () => z.literal(tag),
    object: () => (isLoose ? z.looseObject : z.object)(mapValues(members, zodOf)),
    list: () => z.array(zodOf(item)),
    record: () => z.record(z.string(), zodOf(item)),
    pair: () => z.tuple(items.map(zodOf)),
    union: () => z.union(options.map(zodOf)),
  }[kind]();
  // What a transform has touched is no input, which only `.prefault()` takes.
  if ("preset" in schema)
    built = JSON.stringify(schema).includes("shout") ? built.prefault(schema.preset) : built.default(schema.preset);
  if ("fallback" in schema) built = built.catch(schema.fallback);
  return schema.isOptional ? built.optional() : schema.isNullable ? built.nullable() : built;
}

function valibotOf(schema) {
  const { kind, members, item, items, options, tag, isLoose } = schema;
  let built = {
    word: () => v.string(),
    shout: () => v.pipe(v.string(), v.transform(shout)),
    int: () => v.pipe(v.number(), v.integer()),
    even: () => v.pipe(v.number(), v.integer(), v.check(isEven)),
    boolean: () => v.boolean(),
    choice: () => v.picklist(["low", "high"]),
    tag: () => v.literal(tag),
    object: () => (isLoose ? v.looseObject : v.object)(mapValues(members, valibotOf)),
    list: () => v.array(valibotOf(item)),
    record: () => v.record(v.string(), valibotOf(item)),
    pair: () => v.strictTuple(items.map(valibotOf)),
    union: () => v.union(options.map(valibotOf)),
  }[kind]();
  if ("preset" in schema) built = v.optional(built, schema.preset);
  if ("fallback" in schema) built = v.fallback(built, schema.fallback);
  return schema.isOptional ? v.optional(built) : schema.isNullable ? v.nullable(built) : built;
}

function arkTypeOf(schema) {
  const { kind, members, item, items, options, tag } = schema;
  const member = (inner) =>
    "preset" in inner
      ? arkTypeOf(inner).default(inner.preset)
      : inner.isOptional
        ? arkTypeOf(inner).optional()
        : arkTypeOf(inner);
  const built = {
    word: () => type("string"),
    shout: () => type("string").pipe(shout),
    int: () => type("number.integer"),
    even: () => type("number.integer").narrow(isEven),
    boolean: () => type("boolean"),
    choice: () => type("'low' | 'high'"),
    tag: () => type.unit(tag),
    object: () => type(mapValues(members, member)),
    list: () => arkTypeOf(item).array(),
    record: () => type({ "[string]": arkTypeOf(item) }),
    pair: () => type(items.map(arkTypeOf)),
    union: () => type.or(...options.map(arkTypeOf)),
  }[kind]();
  return schema.isNullable ? built.or("null") : built;
}

const COMMON = [...SCALARS, "object", "object", "list", "record", "pair", "tagged"];
const ALL = [...COMMON, "loose", "refined"];

export const LIBRARIES = [
  { name: "zod", kinds: ALL, extras: ["scalar presets", "presets", "fallbacks"], build: zodOf },
  {
    name: "Valibot",
    kinds: ALL,
    extras: ["scalar presets", "presets", "fallbacks"],
    build: (schema) => toStandardJsonSchema(valibotOf(schema)),
  },
  { name: "ArkType", kinds: COMMON, extras: ["scalar presets"], build: arkTypeOf },
];
