import { inspect } from "node:util";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { Instance, Type, text } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";

/** The value of the field `it` under a model, from YAML texts, lowest first. */
async function read(model, ...layers) {
  const box = sandbox(Object.fromEntries(layers.map((layer, index) => [`${index}.yaml`, `it: ${layer}`])));
  box.define({ field: "it", model });
  return (await box.load({ sources: layers.map((_, index) => `${index}.yaml`) })).get("it");
}

const isEven = (number) => number % 2 === 0;
const lower = (name) => name.toLowerCase();

describe.each([
  [
    "zod",
    () =>
      z.object({
        version: z.string(),
        name: z.string().transform(lower),
        workers: z.int().refine(isEven).default(2),
        tls: z.boolean().default(true),
        tags: z.array(z.string()).default(["base"]),
        pool: z.object({ size: z.int().default(5) }),
        key: z.email().meta({ writeOnly: true }).optional(),
      }),
  ],
  [
    "Valibot",
    () =>
      toStandardJsonSchema(
        v.object({
          version: v.string(),
          name: v.pipe(v.string(), v.transform(lower)),
          workers: v.optional(v.pipe(v.number(), v.integer(), v.check(isEven)), 2),
          tls: v.optional(v.boolean(), true),
          tags: v.optional(v.array(v.string()), ["base"]),
          pool: v.object({ size: v.optional(v.number(), 5) }),
          key: v.optional(v.pipe(v.string(), v.toUpperCase(), v.email(), v.metadata({ writeOnly: true }))),
        }),
      ),
  ],
  [
    "ArkType",
    () =>
      type({
        version: "string",
        name: type("string").pipe(lower),
        workers: type("number.integer").narrow(isEven).default(2),
        tls: "boolean = true",
        tags: type("string[]").default(() => ["base"]),
        pool: { size: "number = 5" },
        "key?": type("string.email").configure({ writeOnly: true }),
      }),
  ],
])("a model of %s", (_, model) => {
  const GOOD = "it:\n  version: 1.10\n  name: ADA\n";
  const VALUE = { version: "1.10", name: "ada", workers: 2, tls: true, tags: ["base"], pool: { size: 5 } };
  function library(content = GOOD) {
    const box = sandbox({ "c.yaml": content });
    return { ...box, it: box.define({ field: "it", model: model(), environ: { TLS: "tls", KEY: "key" } }) };
  }

  test("converts, merges, fills, transforms and freezes", async () => {
    const box = library(`${GOOD}  tags: { $append: [7] }`);
    await box.configure({ env: { TLS: "false" } });
    expect({ ...box.it }).toEqual({ ...VALUE, tls: false, tags: ["base", "7"] });
    expect([box.it.pool, box.it.tags].map(Object.isFrozen)).toEqual([true, true]);
  });

  test("reports our issues and its own in one load, each at its origin", async () => {
    const box = library("it:\n  name: a\n  workers: 3\n  tls: maybe\n  pol: 1");
    expect((await issues(box.load())).sort()).toEqual([
      "invalid-value it.tls c.yaml:4:8",
      "invalid-value it.workers c.yaml:3:12",
      "required it.version c.yaml:2:3",
      "unknown-key it.pol c.yaml:5:3",
    ]);
  });

  test("shows no secret", async () => {
    const box = library();
    const error = await failure(box.load({ env: { KEY: "hunter22" } }));
    expect(error.issues).toMatchObject([{ path: "it.key", origin: { name: "KEY" } }]);
    expect(inspect(error)).not.toMatch(/hunter22/i);
    const config = await box.configure({ env: { KEY: "hunter22@example.org" } });
    expect(inspect([box.it, config.dump()])).not.toMatch(/hunter22/i);
  });

  test("saves and refers to the data from before its transforms", async () => {
    const box = library(`${GOOD}other: \${it.name} \${it.pool.size}`);
    const config = await box.load();
    expect(config.get("other")).toBe("ADA 5");
    config.save("saved.yaml");
    expect((await box.load({ sources: ["saved.yaml"] })).get("it")).toEqual(VALUE);
  });

  test("keeps an unchanged slice through reloads and overlays, and checks a changed one", async () => {
    const box = library();
    const config = await box.configure();
    const before = box.get("it");
    box.write("c.yaml", `${GOOD}other: 1`);
    await config.reload();
    expect(box.get("it")).toBe(before);
    expect(box.overlay({ it: { workers: 2 } }, () => box.get("it"))).toBe(before);
    expect(box.overlay({ it: { name: "BOB" } }, () => box.it.name)).toBe("bob");
    expect(() => box.overlay({ it: { workers: 3 } }, () => {})).toThrow("it.workers");
  });
});

describe("defaults", () => {
  test("that only validate knows are not reported as required", async () => {
    const model = z.object({ on: z.stringbool().default(true), n: z.preprocess((n) => n ?? 4, z.int()) });
    expect(await read(model)).toEqual({ on: true, n: 4 });
    expect(await read(toStandardJsonSchema(v.object({ n: v.fallback(v.number(), 3) })))).toEqual({ n: 3 });
  });

  test("from a function are made anew", async () => {
    let [count, mood] = [0, "early"];
    const item = z.object({ id: z.int().default(() => ++count), mood: z.string().default(() => mood) });
    const box = sandbox({ "c.yaml": "it: [{}, {}]" });
    box.define({ field: "it", model: z.array(item) });
    mood = "late";
    const [first, second] = (await box.load()).get("it");
    expect([second.id - first.id, first.mood]).toEqual([1, "late"]);
  });

  test("fill within an object's default", async () => {
    expect(await read(z.object({ pool: z.object({ size: z.int().default(5) }).default({}) }))).toEqual({
      pool: { size: 5 },
    });
  });

  test("that are not plain data, or break the rules, load from a saved file", async () => {
    const value = { name: "", since: new Date(0), seen: new Set(["a"]) };
    const model = z.object({
      name: z.string().min(3).default(value.name),
      since: z.date().default(value.since),
      seen: z.set(z.string()).default(value.seen),
    });
    const box = sandbox();
    box.define({ field: "it", model });
    const config = await box.load();
    config.save("saved.json");
    expect([config.get("it"), (await box.load({ sources: ["saved.json"] })).get("it")]).toEqual([value, value]);
  });
});

test("text is converted before zod can coerce it, and a pattern keeps its flags", async () => {
  const model = z.object({ on: z.coerce.boolean(), n: z.coerce.number().default(1), to: z.string().regex(/^ada$/i) });
  const box = sandbox({ "c.yaml": "it: { to: ADA }" });
  box.define({ field: "it", model, environ: { ON: "on", N: "n" } });
  expect((await box.load({ env: { ON: "false", N: "" } })).get("it")).toEqual({ on: false, n: 1, to: "ADA" });
});

test("unions, records and recursive models have their shape", async () => {
  const store = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("disk"), dir: z.string() }),
    z.object({ kind: z.literal("s3"), retries: z.int() }),
  ]);
  expect(await read(store, "{ kind: disk, dir: a }", "{ kind: S3, retries: '2' }")).toEqual({ kind: "s3", retries: 2 });
  const tree = z.object({
    n: z.int(),
    get kids() {
      return z.record(z.string(), tree).optional();
    },
  });
  expect(await read(tree, "{ n: 1, kids: { a: { n: '2' } } }")).toEqual({ n: 1, kids: { a: { n: 2 } } });
  const either = z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]);
  await expect(read(either, "{ a: 1, b: 2 }")).rejects.toThrow("cannot be given together");
  expect(await read(z.object({ v: z.union([z.int().min(10), z.string()]) }), "{ v: 5 }")).toEqual({ v: "5" });
});

test("meta gives our keywords, through wrappers and references", async () => {
  const model = z.object({
    tags: z.array(z.string()).meta({ merge: "append", id: "Tags" }).nullable().default(["a"]),
    most: z.int().meta({ merge: Math.max }).optional(),
    pause: z.number().max(5000).meta({ "x-kind": "duration", default: "2s" }),
    token: z.string().pipe(z.string().meta({ writeOnly: true })),
  });
  const value = await read(model, "{ tags: [b], most: 7, token: hunter22 }", "{ most: 3 }");
  expect(value).toEqual({ tags: ["a", "b"], most: 7, pause: 2000, token: "hunter22" });
  expect(inspect(value)).not.toContain("hunter22");
  expect(await issues(read(model, "{ pause: 1m, token: t }"))).toEqual(["invalid-value it.pause 0.yaml:1:14"]);
});

test.each([
  ["zod", z.object({ host: z.string() }).transform(({ host }) => ({ url: `//${host}` }))],
  [
    "Valibot",
    toStandardJsonSchema(
      v.pipe(
        v.object({ host: v.string() }),
        v.transform(({ host }) => ({ url: `//${host}` })),
      ),
    ),
  ],
  ["ArkType", type({ host: "string" }).pipe(({ host }) => ({ url: `//${host}` }))],
])("a handle has the keys that a transform of %s gives", async (_, model) => {
  const box = sandbox({ "c.yaml": "it: { host: a }" });
  const handle = box.define({ field: "it", model });
  await box.configure();
  expect({ ...handle }).toEqual({ url: "//a" });
});

test.each([
  ["async", async () => true, "synchronous"],
  [
    "throwing",
    () => {
      throw new Error("boom");
    },
    "check failed",
  ],
])("a check that is %s is a hook issue", async (_, check, says) => {
  const { issues: found } = await failure(read(z.object({ n: z.int().refine(check) }), "{ n: 1 }"));
  expect(found).toMatchObject([{ code: "hook", path: "it.n", message: expect.stringContaining(says) }]);
});

test.each([
  [z3.object({}), '"zod" 4.2'],
  [mini.object({}), "zod/mini"],
  [v.object({}), "toStandardJsonSchema(model)"],
])("a model with no JSON Schema is refused with the remedy", async (model, remedy) => {
  const { issues: found } = await failure(() => sandbox().define({ field: "it", model }));
  expect(found).toMatchObject([{ code: "definition", path: "it", message: expect.stringContaining(remedy) }]);
});

test.each([
  ["zod", z.toJSONSchema(z.object({ port: z.int().default(80), host: z.string() }))],
  ["zod/mini", mini.toJSONSchema(mini.object({ port: mini._default(mini.int(), 80), host: mini.string() }))],
])("what toJSONSchema of %s gives is a model, alone or within another", async (_, model) => {
  expect(await read(model, "{ host: 1.10 }")).toEqual({ port: 80, host: "1.10" });
  expect(await read(Type.Object({ inner: model }), "{ inner: { host: a } }")).toEqual({
    inner: { port: 80, host: "a" },
  });
});

test("the options of an Instance may have one", async () => {
  const model = z.strictObject({ name: z.string().transform(lower) });
  const greeter = Instance({ plain: { model, create: ({ name }) => new Map([["name", name]]) } });
  expect((await read(Type.Object({ greeter }), "{ greeter: { class: plain, name: ADA } }")).greeter).toEqual(
    new Map([["name", "ada"]]),
  );
});

test("the transform and validate of a definition get the output", async () => {
  const box = sandbox();
  box.define({
    field: "it",
    model: z.object({ size: z.string().transform((word) => word.length) }),
    transform: ({ size }) => ({ size: size + 1 }),
    validate: ({ size }, report) => size > 4 && report("size", "is too long"),
  });
  expect((await box.load({ sources: [text("it: { size: abc }")] })).get("it")).toEqual({ size: 4 });
  await expect(box.load({ sources: [text("it: { size: abcd }")] })).rejects.toThrow("is too long");
});
