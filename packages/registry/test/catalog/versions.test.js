import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { Duration, Secret, Type, text } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";

const int = (value, options) => Type.Integer({ default: value, ...options });
const object = (properties) => Type.Object(properties);

/** A sandbox in which `s` has one definition for each model or spec. */
function versions(specs, files) {
  const box = sandbox(files);
  const handles = specs.map((spec) => box.define({ field: "s", ...(spec.model ? spec : { model: spec }) }));
  return { ...box, handles, values: () => handles.map(box.snapshot) };
}

test("each handle has its own keys, defaults, conversion and hooks", async () => {
  const loaded = [];
  const box = versions([
    { model: object({ wait: Type.String(), port: int(1) }), onLoad: (value) => void loaded.push(value.port) },
    {
      model: object({ wait: Duration(), port: int(2), tls: Type.Boolean() }),
      transform: (value) => ({ ...value, port: value.port * 10 }),
      onLoad: (value) => void loaded.push(value.port),
    },
  ]);
  await box.configure({ sources: [text("s: { wait: 2s, tls: yes }")] });
  expect(box.values()).toEqual([
    { wait: "2s", port: 1 },
    { wait: 2000, port: 20, tls: true },
  ]);
  expect([loaded, "tls" in box.handles[0]]).toEqual([[1, 20], false]);
});

test("an equal model gives the same handle", () => {
  const { handles } = versions([object({ a: int(1) }), object({ b: int(1) }), object({ a: int(1) })]);
  expect([handles[2] === handles[0], handles[1] === handles[0]]).toEqual([true, false]);
});

const variants = (extra) =>
  Type.Union([
    object({ kind: Type.Literal("disk"), root: Type.String() }),
    object({ kind: Type.Literal("s3"), a: int(1), ...extra }),
  ]);
const untagged = (extra) => Type.Union([object({ root: Type.String() }), object({ a: int(1), ...extra })]);

test.each([
  ["a mapping", (extra) => object({ a: int(1), ...extra }), (value) => value, "s.it"],
  ["a list", (extra) => Type.Array(object({ a: int(1), ...extra })), (value) => [value], "s.it.0"],
  ["a record", (extra) => Type.Record(Type.String(), object({ a: int(1), ...extra })), (x) => ({ x }), "s.it.x"],
  ["a variant", variants, (value) => ({ kind: "s3", ...value }), "s.it"],
  ["a union with no tag", untagged, (value) => value, "s.it"],
  ["a nullable", (extra) => Type.Union([Type.Null(), object({ a: int(1), ...extra })]), (value) => value, "s.it"],
])("within %s, a key is unknown only if no definition knows it", async (_, modelWith, wrap, path) => {
  const box = versions([object({ it: modelWith({ older: int(0) }) }), object({ it: modelWith({ newer: int(0) }) })]);
  const sources = (value) => ({ sources: [{ s: { it: wrap(value) } }] });
  const config = await box.configure(sources({ a: 2, older: 3, newer: 4 }));
  expect(box.values()).toEqual([{ it: wrap({ a: 2, older: 3 }) }, { it: wrap({ a: 2, newer: 4 }) }]);
  const whole = { s: { it: wrap({ a: 2, older: 3, newer: 4 }) } };
  expect([config.get(), config.dump(), config.explain(`${path}.older`).value]).toEqual([whole, whole, 3]);

  const error = await failure(box.load(sources({ a: 2, olderr: 3 })));
  expect(error.issues).toMatchObject([{ path: `${path}.olderr`, message: expect.stringContaining('"older"') }]);
});

test("a key of another variant stays unknown", async () => {
  const box = versions([object({ it: variants({}) }), object({ it: variants({ b: int(0) }) })]);
  const loading = box.load({ sources: [{ s: { it: { kind: "disk", root: "/", b: 1 } } }] });
  expect(await issues(loading)).toEqual(["unknown-key s.it.b sources[0]"]);
});

test("what all refuse is one issue, and what only some refuse names their file", async () => {
  const box = versions([object({ n: int(1, { maximum: 10 }) }), object({ n: int(1, { maximum: 20 }) })]);
  const messages = async (n) => (await failure(box.load({ sources: [{ s: { n } }] }))).issues.map((i) => i.message);
  expect(await messages("x")).toEqual([expect.not.stringContaining("says")]);
  expect(await messages(30)).toEqual([expect.not.stringContaining("says")]);
  expect(await messages(15)).toEqual([expect.stringMatching(/10.*says .*versions\.test\.js/)]);
});

test("a missing key is one issue, and the definition whose validate refuses is named", async () => {
  const box = versions([
    { model: object({ url: Type.String() }), validate: (_, report) => report("url", "needs a port") },
    object({ url: Type.String(), a: int(1) }),
  ]);
  expect(await issues(box.load())).toEqual(["required s.url default"]);
  const { message } = await failure(box.load({ sources: [{ s: { url: "u" } }] }));
  expect(message).toMatch(/needs a port \(says .*versions/);
});

test.each([
  ["first", [object({ key: Secret() }), object({ key: Type.String({ minLength: 1 }) })]],
  ["last", [object({ key: Type.String() }), object({ key: Secret() })]],
  ["beside zod", [object({ key: Secret() }), z.object({ key: z.string() })]],
  ["beside a record", [object({ key: Secret() }), Type.Record(Type.String(), Type.String())]],
  ["beside no model", [object({ key: Secret() }), Type.Unknown()]],
])("a key is secret for all if one definition says so: %s", async (_, models) => {
  const box = versions(models, { "c.yaml": "s: { key: hunter22 }\nother: { copy: '${s.key}' }" });
  const config = await box.configure({ sources: [{ s: { key: "hunter11" } }, "c.yaml"] });
  await config.save("saved.yaml");
  const outputs = [box.handles, box.values(), config.get(), config.get("s"), config.dump(), config.explain("s.key")];
  expect(inspect(outputs, { depth: 9 }) + readFileSync(box.path("saved.yaml"))).not.toContain("hunter");
  expect(box.handles.map(({ key }) => key)).toEqual(["hunter22", "hunter22"]);
});

test.each([
  ["its model", { model: object({ key: Type.Integer() }) }, {}],
  ["zod", { model: z.object({ key: z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }) }) }, {}],
  ["validate", { model: object({ key: Type.String() }), validate: ({ key }, report) => report("key", key) }, {}],
  [
    "parse",
    { model: object({ key: Type.String() }), environ: { KEY: { path: "key", parse: (t) => BigInt(t) } } },
    { KEY: "hunter22" },
  ],
])("the error of a definition that does not know of the secret hides it: %s", async (_, spec, env) => {
  const box = versions([object({ key: Secret() }), spec]);
  const error = await failure(box.load({ sources: [{ s: { key: "hunter22" } }], env }));
  expect(inspect(error, { depth: 9 })).not.toContain("hunter22");
});

test("a secret that is defined late is hidden from then on", async () => {
  const box = versions([object({ key: Type.String() })]);
  const config = await box.configure({ sources: [{ s: { key: "hunter22" } }] });
  expect(box.handles[0].key).toBe("hunter22");
  box.define({ field: "s", model: object({ key: Secret() }) });
  expect(inspect([box.handles, box.values(), config.dump()], { depth: 9 })).not.toContain("hunter22");
});

test("the variables of all set the key for all", async () => {
  const box = versions([
    { model: object({ port: int(1), pool: object({ a: int(1) }) }), environ: { OLD_PORT: "port", POOL: "pool" } },
    { model: object({ port: int(2), pool: object({ b: int(1) }), maxAge: int(0) }), environ: { AGE: "maxAge" } },
  ]);
  const expected = [
    { port: 5, pool: { a: 7 } },
    { port: 5, pool: { b: 8 }, maxAge: 6 },
  ];
  await box.configure({ env: { OLD_PORT: "5", AGE: "6", POOL: '{ "a": 7, "b": 8 }' } });
  expect(box.values()).toEqual(expected);
  const env = { X_S__PORT: "5", X_S__MAX_AGE: "6", X_S__POOL__A: "7", X_S__POOL__B: "8" };
  await box.configure({ env, envPrefix: "X", strict: true });
  expect(box.values()).toEqual(expected);
});

test("output and references cover every key once, as the latest definition gives it", async () => {
  const box = versions(
    [object({ a: int(1), both: int(1) }), z.object({ b: z.int().default(2), both: z.int().default(2) })],
    {
      "c.yaml": "other: { text: '${s.a}${s.b}${s.both}', whole: '${s}' }",
    },
  );
  const config = await box.configure();
  const s = { a: 1, both: 2, b: 2 };
  expect([config.get(), config.dump()]).toEqual(Array(2).fill({ s, other: { text: "122", whole: s } }));
  await config.save("saved.json");
  expect((await box.load({ sources: ["saved.json"] })).dump()).toEqual(config.dump());
});

test("lists that differ between definitions are shown as the latest has them", async () => {
  const list = (options) => object({ tags: Type.Array(Type.String(), options) });
  const box = versions([list({ default: ["a"], merge: "append" }), list({ default: ["b"] })]);
  const config = await box.configure({ sources: [{ s: { tags: ["x"] } }] });
  expect([box.handles[0].tags, config.get("s.tags"), config.dump().s.tags]).toEqual([["a", "x"], ["x"], ["x"]]);
});

test("a reference within the section, a file, $replace and $unset reach each definition", async () => {
  const box = versions(
    [object({ a: int(1), pool: object({ x: int(1) }) }), object({ b: int(2), pool: object({ y: int(2) }) })],
    { "c.yaml": "s: { a: '${.b}', b: 7, pool: pool.yaml }", "pool.yaml": "{ x: 3, y: '${s.a}' }" },
  );
  const config = await box.configure();
  expect(box.values()).toEqual([
    { a: 7, pool: { x: 3 } },
    { b: 7, pool: { y: 7 } },
  ]);
  expect(box.overlay({ s: { b: 8 } }, box.values)).toEqual([
    { a: 8, pool: { x: 3 } },
    { b: 8, pool: { y: 8 } },
  ]);
  expect(config.with({ s: { b: { $unset: true }, pool: { $replace: { y: 5 } } } }).get("s")).toEqual({
    a: 2,
    b: 2,
    pool: { x: 1, y: 5 },
  });
});

test("a reload tells only the handles whose own value has changed", async () => {
  const box = versions([object({ a: int(1) }), object({ a: int(1), b: int(1) })], { "c.yaml": "s: { b: 2 }" });
  const told = [];
  for (const handle of box.handles) box.onChange(handle, (next) => told.push(next));
  const config = await box.configure();
  box.write("c.yaml", "s: { b: 3 }");
  await config.reload();
  expect(told).toEqual([{ a: 1, b: 3 }]);
});

test("a lazy definition that lacks a key stops neither the load nor the reads of the others", async () => {
  const box = versions([object({ a: int(1) }), { model: object({ a: int(2), url: Type.String() }), lazy: true }]);
  const config = await box.configure();
  expect([box.handles[0].a, config.dump()]).toEqual([1, { s: { a: 2 } }]);
  expect(await issues(() => box.handles[1].a)).toEqual(["required s.url default"]);
});

test("a version that comes late serves its own keys, and leaves the first handle's value alone", async () => {
  const box = versions([object({ a: int(1) })]);
  await box.configure({ sources: [{ s: { a: 2 } }], env: { B: "3" } });
  const before = box.snapshot(box.handles[0]);
  const late = box.define({ field: "s", model: object({ a: int(1), b: int(1) }), environ: { B: "b" } });
  expect({ ...late }).toEqual({ a: 2, b: 3 });
  expect(box.snapshot(box.handles[0])).toBe(before);
});

test("models whose functions have one source text are two models", async () => {
  const capped = (most) => object({ n: Type.Refine(Type.Integer(), (n) => n <= most) });
  const box = versions([capped(100), capped(10)]);
  expect(await issues(box.load({ sources: [{ s: { n: 50 } }] }))).toEqual(["invalid-value s.n sources[0]"]);
});

test.each([
  ["a default of another kind", { default: [] }, { default: {} }, false],
  ["another date", { default: new Date(1) }, { default: new Date(2) }, false],
  ["another map", { default: new Map([[1, 2]]) }, { default: new Map() }, false],
  ["an equal pattern", { pattern: /a/i }, { pattern: /a/i }, true],
  ["another order of required keys", { required: ["a", "b"] }, { required: ["b", "a"] }, true],
  ["another $id", { $id: "a" }, { $id: "b" }, false],
])("whether %s makes the same model", (_, first, second, isSame) => {
  const { handles } = versions([first, second].map((keywords) => object({ it: Type.Unknown(keywords) })));
  expect(handles[0] === handles[1]).toBe(isSame);
});

test("a model that holds itself may be defined twice", async () => {
  function tree() {
    const model = { type: "object", properties: { n: { type: "integer", default: 1 } } };
    model.properties.next = model;
    return { model };
  }
  const box = versions([tree(), tree()]);
  await box.configure({ sources: [{ s: { next: { n: 2 } } }] });
  expect([box.handles[0] === box.handles[1], box.values()[0]]).toEqual([true, { n: 1, next: { n: 2 } }]);
});
