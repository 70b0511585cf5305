import { expect, test } from "vitest";
import { z } from "zod";
import { Duration, Secret, Type } from "../../dist/index.js";
import { trial } from "../layers/trial.js";
import { issues, sandbox } from "../sandbox.js";

const fixed = (options) => Type.Integer({ restart: true, ...options });
const free = Type.Integer({ default: 0 });
const server = Type.Object({ port: fixed({ default: 80 }), limit: free, url: Type.Optional(Type.String()) });

/** Loads the first text, and reloads with each of the others. */
async function reloaded(model, [yaml, ...later], options) {
  const result = await trial(model, { yaml, ...options });
  for (const next of later) {
    result.write("c.yaml", next);
    await result.config.reload();
  }
  return result;
}

test("a reload keeps the value, applies the rest, and references see the kept value", async () => {
  const next = "it:\n  limit: 2\n  port: 2\n  url: h:${.port}\nlab: ${it.port}";
  const { config, warnings } = await reloaded(server, ["it: { port: 1 }", next]);
  expect(config.get()).toEqual({ it: { port: 1, limit: 2, url: "h:1" }, lab: 1 });
  expect(warnings).toEqual([expect.stringMatching(/^it\.port: .*restarts.*c\.yaml:3:9/)]);
  expect(config.with({ it: { port: 3 } }).get("it")).toMatchObject({ port: 3, url: "h:3" });
});

test("it warns once, though the key moves in its file, and not of another spelling", async () => {
  const model = Type.Object({ port: fixed(), idle: Duration({ restart: true }) });
  const texts = ["it: { port: 1, idle: 60s }", "it: { port: 2, idle: 1m }", "\nit: { port: 2, idle: 60000 }"];
  expect((await reloaded(model, texts)).warned()).toEqual(["it.port"]);
});

const entry = Type.Object({ port: fixed(), weight: free });
test.each([
  ["a default", fixed({ default: 1 }), [undefined, 2], 1],
  ["a value that is removed", fixed({ default: 1 }), [2, undefined], 2],
  ["an absence", Type.Optional(fixed()), [undefined, 2], undefined],
  ["a whole mapping", Type.Record(Type.String(), free, { restart: true }), [{ a: 1 }, { b: 2 }], { a: 1 }],
  ["a list that appends", Type.Array(free, { restart: true, default: [0], merge: "append" }), [[1], [2], [3]], [0, 1]],
  ["a key of an item", Type.Array(entry), [[{ port: 1 }], [{ port: 2, weight: 2 }]], [{ port: 1, weight: 2 }]],
  ["a list whose items come or go", Type.Array(entry), [[{ port: 1 }], []], [{ port: 1, weight: 0 }]],
  [
    "the entries of a record",
    Type.Record(Type.String(), entry),
    [{ a: { port: 1 } }, { a: { port: 1, weight: 2 }, b: { port: 2 } }],
    { a: { port: 1, weight: 2 } },
  ],
])("it keeps %s", async (_, value, values, expected) => {
  const texts = values.map((each) => JSON.stringify({ it: { value: each } }));
  const result = await reloaded(Type.Object({ value }), texts);
  expect([result.value.value, result.warnings.length > 0]).toEqual([expected, true]);
});

test("it keeps a key that would change only because another is kept", async () => {
  const texts = ["it: { a: 1, b: 2 }", "it:\n  a: 2\n  b: ${.a}"];
  expect((await reloaded(Type.Object({ a: fixed(), b: fixed() }), texts)).value).toEqual({ a: 1, b: 2 });
});

test("a kept secret stays one", async () => {
  const texts = ["it: { key: hunter22 }", "it: { key: hunter33 }"];
  const { value, config, warnings } = await reloaded(Type.Object({ key: Secret({ restart: true }) }), texts);
  expect(value.key).toBe("hunter22");
  expect(JSON.stringify([config.dump(), config.explain("it.key"), warnings])).not.toContain("hunter");
});

test("the tree that results is checked, and so is the new value", async () => {
  const validate = ({ port, limit }, report) => limit > port && report("limit", "is over the port");
  const { config, write, warnings } = await reloaded(server, ["it: { port: 1 }"], { spec: { validate } });
  write("c.yaml", "it: { port: 5, limit: 4 }");
  expect(await issues(config.reload())).toEqual(["invalid-value it.limit c.yaml:1:23"]);
  write("c.yaml", "it: { port: x }");
  expect(await issues(config.reload())).toEqual(["invalid-value it.port c.yaml:1:13"]);
  expect([config.get("it"), warnings]).toEqual([{ port: 1, limit: 0 }, []]);
});

test("a lazy slice keeps nothing until it is in use", async () => {
  const { config, write } = await reloaded(server, ["it: { port: 1 }", "it: { port: 2 }"], { spec: { lazy: true } });
  expect(config.get("it.port")).toBe(2);
  write("c.yaml", "it: { port: 3 }");
  await config.reload();
  expect(config.get("it.port")).toBe(2);
});

test("one definition's mark holds for all that share the key", async () => {
  const box = sandbox({ "c.yaml": "it: { port: 1 }" });
  const handles = [server, Type.Object({ port: free })].map((model) => box.define({ field: "it", model }));
  const config = await box.load();
  box.write("c.yaml", "it: { port: 2 }");
  await config.reload();
  expect([config.run(() => handles.map(({ port }) => port)), box.warnings.length]).toEqual([[1, 1], 1]);
});

test("zod gives restart and deprecated through meta", async () => {
  const model = z.object({
    inner: z.number().meta({ restart: true }).default(1),
    outer: z.number().default(1).meta({ restart: true }),
    length: z
      .string()
      .transform((text) => text.length)
      .meta({ restart: true }),
    old: z.number().default(1).meta({ deprecated: true }),
    unused: z.number().default(1).meta({ deprecated: true }),
  });
  const { value, warned } = await reloaded(model, [
    "it: { length: a }",
    "it: { inner: 2, outer: 2, length: bb, old: 2 }",
  ]);
  expect(value).toEqual({ inner: 1, outer: 1, length: 1, old: 2, unused: 1 });
  expect([warned(/restarts/), warned(/deprecated/)]).toEqual([["it.inner", "it.outer", "it.length"], ["it.old"]]);
});
