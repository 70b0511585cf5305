// Before `hydrate`, a handle in the browser gives what it gives on Node with no sources, or it throws.
import { inspect, isDeepStrictEqual } from "node:util";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { ByteSize, ConfigError, createRegistry, Duration, Instance, Opaque, Path, Type } from "../../dist/index.js";
import { forAll } from "../laws/dice.js";
import { page } from "./bundle.js";

const DURATIONS = ["30s", "1h30m", 250, "1.5 days"];
const SIZES = ["10MB", "2 KiB", 512];
const NAMES = ["a", "b", "c", "d.e"];

/** Each gives a model, and a function that makes up what a user might write for it. */
function scalars(dice, isZod) {
  const kind = (name, builder, texts) => ({
    // To zod the input is a number, so only the default in its metadata may be text.
    write: () => (isZod ? dice.fresh() : dice.pick(texts)),
    preset: () => dice.pick(texts),
    make: (options) => (isZod ? z.number().meta({ "x-kind": name, ...options }) : builder(options)),
  });
  const plain = (write, zod, typebox, output) => ({ write, output, make: isZod ? () => zod : typebox });
  const [number, text] = [() => dice.fresh(), () => `t${dice.fresh()}`];
  const anything = () => dice.pick([null, 0, text(), [number()], { [text()]: number() }]);
  const length = (value) => value.length;
  return [
    plain(number, z.int(), Type.Integer),
    plain(text, z.string(), Type.String),
    plain(() => dice.chance(50), z.boolean(), Type.Boolean),
    plain(
      () => dice.pick(["x", "y"]),
      z.enum(["x", "y"]),
      (options) => Type.Enum(["x", "y"], options),
    ),
    plain(
      () => dice.pick([null, text()]),
      z.string().nullable(),
      (options) => Type.Union([Type.String(), Type.Null()], options),
    ),
    plain(
      () => dice.pick([number(), true]),
      z.union([z.int(), z.boolean()]),
      (options) => Type.Union([Type.Integer(), Type.Boolean()], options),
    ),
    plain(text, z.string().transform(length), (options) => Type.Decode(Type.String(options), length), number),
    plain(anything, z.any().meta({ "x-kind": "opaque" }), Opaque),
    kind("duration", Duration, DURATIONS),
    kind("byte-size", ByteSize, SIZES),
  ];
}

function containers(dice, isZod, inner) {
  const object = (members, options) => (isZod ? z.object(members) : Type.Object(members, options));
  const modelsOf = (members) => Object.fromEntries(members.map(([name, { model }]) => [name, model]));
  const some = (members) =>
    Object.fromEntries(
      members.filter(([, { needs }]) => needs || dice.chance(40)).map(([name, { write }]) => [name, write()]),
    );
  const membersOf = () => ["k", ...dice.some(NAMES)].map((name) => [name, inner()]);
  function mapping() {
    const members = membersOf();
    return { write: () => some(members), make: (options) => object(modelsOf(members), options), isMapping: true };
  }
  function list() {
    const item = inner(true);
    const make = (options) => (isZod ? z.array(item.model) : Type.Array(item.model, options));
    return { write: () => dice.times(0, 2, item.write), make, merge: "append" };
  }
  function record() {
    const item = inner(true);
    const make = (options) =>
      isZod ? z.record(z.string(), item.model) : Type.Record(Type.String(), item.model, options);
    return {
      write: () => Object.fromEntries(dice.some(["p", "q"]).map((key) => [key, item.write()])),
      make,
      merge: "replace",
    };
  }
  function tagged() {
    const branches = { disk: membersOf(), s3: membersOf() };
    const tag = dice.pick(["disk", "s3"]);
    const models = (options) =>
      Object.entries(branches).map(([kind, members]) =>
        object({ kind: (isZod ? z.literal : Type.Literal)(kind), ...modelsOf(members) }, options),
      );
    const make = (options) => (isZod ? z.discriminatedUnion("kind", models()) : Type.Union(models(), options));
    return { write: () => ({ kind: tag, ...some(branches[tag]) }), make };
  }
  function coded() {
    const { write, make } = mapping();
    const wrap = (value) => ({ wrapped: value });
    return { write, make: (options) => (isZod ? make().transform(wrap) : Type.Decode(make(options), wrap)) };
  }
  return { mapping, list, record, tagged, coded };
}

function memberOf(dice, isZod, depth, isItem) {
  const inner = (isItem) => memberOf(dice, isZod, depth - 1, isItem);
  const kinds = containers(dice, isZod, inner);
  const isScalar = depth === 0 || (depth < 3 && dice.chance(55));
  const choice = isScalar
    ? dice.pick(scalars(dice, isZod))
    : depth === 3
      ? kinds.mapping()
      : dice.pick([kinds.mapping, ...Object.values(kinds)])();
  const { write, make, output = write, preset, isMapping } = choice;
  const marks = choice.merge && dice.chance(40) ? { merge: choice.merge } : {};
  const way =
    isItem || depth === 3
      ? "bare"
      : dice.pick(["default", "default", "default", "optional", isMapping ? "bare" : "default"]);
  const options = { ...marks, ...(way === "default" && { default: (preset ?? write)() }) };
  let model = make(options);
  if (isZod && way === "default" && !preset) {
    const { data } = isScalar ? { data: output() } : model.safeParse(options.default);
    model = data !== undefined && dice.chance(60) ? model.default(data) : model.prefault(options.default);
  }
  if (isZod && marks.merge) model = model.meta(marks);
  if (way === "optional") model = isZod ? model.optional() : Type.Optional(model);
  return { model, write };
}

const plainly = (value) => JSON.parse(JSON.stringify(value));

/** Node's value, less the keys of which the browser says that it cannot work them out. */
function withoutUnknown(value, actual) {
  if (typeof value !== "object" || value === null || !actual) return value;
  if (Array.isArray(value)) return value.map((item, at) => withoutUnknown(item, actual[at]));
  const entries = Object.entries(value).flatMap(([key, member]) => {
    try {
      return [[key, withoutUnknown(member, actual[key])]];
    } catch (error) {
      expect(error.message).toContain("only the server can work out");
      return [];
    }
  });
  return Object.fromEntries(entries);
}

test("the defaults are those of Node", async () => {
  const browser = await page();
  const counts = { all: 0, whole: 0 };
  await forAll(400, async (dice) => {
    const { model, write } = memberOf(dice, dice.chance(50), 3);
    const spec = {
      field: dice.pick(["s", "acme.db", ""]),
      model,
      defaults: dice.chance(50) ? write() : undefined,
      transform: dice.chance(20)
        ? (value) => Object.assign(value, typeof value.k === "boolean" && { k: !value.k })
        : undefined,
    };
    const registry = createRegistry();
    const handle = registry.define(spec);
    const warnings = [];
    const config = await registry.load({ env: {}, onWarning: (each) => warnings.push(each) }).catch((error) => error);
    counts.all++;
    // `defaults` cannot build on what a transform of zod gave, and Node says so.
    if ("_zod" in model && (config instanceof ConfigError || warnings.length > 0)) return;
    const expected = config.run(() => registry.snapshot(handle));
    const story = inspect(["_zod" in model ? z.toJSONSchema(model, { io: "input" }) : model, spec.defaults], {
      depth: null,
    });
    const actual = browser.define(spec);
    const known = "_zod" in model ? withoutUnknown(plainly(expected), actual) : plainly(expected);
    expect(plainly(actual), story).toEqual(known);
    if (isDeepStrictEqual(known, plainly(expected))) counts.whole++;
  });
  expect(counts.whole / counts.all).toBeGreaterThan(0.97);
}, 120_000);

test("durations and sizes are those of Node", async () => {
  const browser = await page();
  await forAll(300, async (dice) => {
    const amount = () => dice.pick([`${dice.below(500)}`, `${dice.below(9)}.${dice.below(1000)}`, "1_000"]);
    const term = (units) => amount() + dice.pick(["", " "]) + dice.pick(units.split(" "));
    const times = dice.times(1, 3, () => term("ms msec milliseconds s SEC seconds m min Minutes h hrs d days w week"));
    const model = Type.Object({
      time: Duration({ default: dice.pick([times.join(" "), times.join(""), amount(), "1e3", "0x10", 0.5]) }),
      iso: Duration({
        default: dice.pick([`PT${dice.below(90)}M${dice.below(9)},5S`, `P${dice.below(9)}DT1H`, "P2W"]),
      }),
      bare: Duration({ unit: dice.pick(["s", "m", "h", "d"]), default: dice.pick([amount(), 1.5, times[0]]) }),
      size: ByteSize({ default: dice.pick([term("kB KiB MB mib GB GiB Ti TBytes"), "12 bytes", "7B", "1_000", 12]) }),
    });
    const registry = createRegistry();
    const handle = registry.define({ field: "s", model });
    expect({ ...browser.define({ field: "s", model }) }).toEqual({ ...handle });
  });
});

test("Valibot and ArkType give their defaults", async () => {
  const { define } = await page();
  const doubled = v.pipe(
    v.number(),
    v.transform((n) => 2 * n),
  );
  const valibot = toStandardJsonSchema(v.object({ pool: v.object({ max: v.optional(doubled, 5) }) }));
  expect(plainly(define({ field: "v", model: valibot }))).toEqual({ pool: { max: 10 } });
  expect(plainly(define({ field: "a", model: type({ debug: "boolean = false" }) }))).toEqual({ debug: false });
});

test.each([
  [
    "typebox",
    Type.Object({
      url: Type.String(),
      dir: Path({ default: "data" }),
      pool: Type.Object({ max: Type.Integer({ default: 3 }) }),
    }),
  ],
  [
    "zod",
    z.object({
      url: z.string(),
      dir: z.string().default("data").meta({ "x-kind": "path" }),
      pool: z.object({ max: z.int().default(3) }),
    }),
  ],
])("%s: a default that only the server has throws, and hides no other", async (_, model) => {
  const { define } = await page();
  const db = define({ field: "db", model });
  expect(() => db.url).toThrow(/^db\.url: has no default/);
  expect(() => db.dir).toThrow(/^db\.dir: needs a path/);
  expect(plainly(db)).toEqual({ pool: { max: 3 } });
  expect(() => define({ field: "t", model, transform: (value) => value }).pool).toThrow(/^t: has no default/);
});

test.each([
  ["text for a number", { model: Type.Object({ n: Type.Integer({ default: "5" }) }) }],
  [
    "a dotted key",
    { model: Type.Object({ n: Type.Object({ m: Type.Integer({ default: 1 }) }) }), defaults: { "n.m": 2 } },
  ],
  [
    "a directive",
    { model: Type.Object({ n: Type.Record(Type.String(), Type.Any()) }), defaults: { n: { $replace: {} } } },
  ],
  ["a reference", { model: { properties: { n: { $ref: "#/$defs/n" } }, $defs: { n: { default: 1 } } } }],
])("%s is not guessed at", async (_, spec) => {
  const { define } = await page();
  expect(() => define({ field: "s", ...spec }).n).toThrow("only the server can work out");
});

test("zod's .default() is an output, and the keys within it fill in", async () => {
  const { define } = await page();
  const tls = z.object({ min: z.int().default(1), ca: z.string().transform(Number) }).default({ min: 2, ca: 7 });
  const spec = { field: "s", model: z.object({ tls, pool: z.object({ max: z.int().default(3) }).default({}) }) };
  for (const handle of [define(spec), createRegistry().define(spec)])
    expect(plainly(handle)).toEqual({ tls: { min: 2, ca: 7 }, pool: { max: 3 } });
});

test("an Opaque is given as it is, and its codec runs", async () => {
  const [plugin, hook] = [{ name: "a" }, () => 1];
  const model = Type.Object({
    plugin: Opaque({ default: { other: 1 } }),
    hook: Opaque({ default: hook }),
    twice: Type.Decode(Opaque({ default: 2 }), (n) => 2 * n),
  });
  for (const { define } of [await page(), createRegistry()]) {
    const handle = define({ field: "s", model, defaults: { plugin } });
    expect([handle.plugin === plugin, Object.isFrozen(plugin), handle.hook, handle.twice]).toEqual([
      true,
      false,
      hook,
      4,
    ]);
  }
});

test("handles of scalars, lists and instances", async () => {
  const { define, snapshot } = await page();
  const clock = { now: 1 };
  const choice = Instance({ fixed: { create: () => clock } }, { default: { class: "fixed" } });
  const list = define({ field: "l", model: Type.Array(Duration(), { default: ["1s"] }) });
  expect(define({ field: "d", model: z.boolean().default(true) })()).toBe(true);
  expect([[...list], Object.keys(list), Object.isFrozen(snapshot(list))]).toEqual([[1000], ["0"], true]);
  expect(define({ field: "i", model: Type.Object({ clock: choice }) }).clock).toBe(clock);
  expect(() => list.push(1)).toThrow("read-only");
});
