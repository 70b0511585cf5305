import { expect, test } from "vitest";
import { data, Type } from "../../dist/index.js";
import { application, failure, issues, sandbox } from "../sandbox.js";

async function shop() {
  const box = application({ "c.yaml": "server: { host: ours, maxFiles: 7, limits: { a: 1 } }", "tags.yaml": "[x]" });
  await box.configure();
  const of = (row, allow) => data(row, { at: box.server, allow, name: "tenant ada" });
  return { ...box, read: (row, allow) => box.overlay(of(row, allow), () => ({ ...box.server })), of };
}

test("sets the allowed keys, each with all that is inside, and is their origin", async () => {
  const { read, of, overlay, explain } = await shop();
  expect(read({ maxFiles: "3", limits: { "b.org": 2 } }, ["maxFiles", "limits"])).toMatchObject({
    host: "ours",
    maxFiles: 3,
    limits: { a: 1, "b.org": 2 },
  });
  expect(overlay(of({ port: 1 }), () => explain("server.port").origin)).toEqual({ kind: "source", name: "tenant ada" });
});

test("refuses each other key, and says which are allowed", async () => {
  const { read } = await shop();
  const row = { host: "theirs", limits: { a: 2, b: 2 }, other: { deep: 1 }, maxFiles: 1 };
  expect(await issues(() => read(row, ["limits.a", "maxFiles"]))).toEqual(
    ["host", "limits.b", "other"].map((key) => `unknown-key server.${key} tenant ada`),
  );
  expect((await failure(() => read({ limits: 5 }, ["limits.a"]))).message).toContain("allowed: limits.a");
});

test.each([
  [{ maxFiles: { $unset: true } }, "invalid-value server.maxFiles"],
  [{ tags: { $replace: [] } }, "invalid-value server.tags"],
  [{ $replace: {} }, "unknown-key server.$replace"],
  [{ "limits.a": 2 }, "unknown-key server.limits.a"],
  [{ tags: "tags.yaml" }, "invalid-value server.tags"],
  [{ users: [{ name: { $unset: true } }] }, "invalid-value server.users.0.name"],
])("has no directive, dotted key or path to open: %j", async (row, issue) => {
  const { read } = await shop();
  expect(await issues(() => read(row))).toEqual([`${issue} tenant ada`]);
  expect(read({ host: "${db.url}" }).host).toBe("${db.url}");
});

test("null is absent, unless the model takes it", async () => {
  const box = sandbox({ "c.yaml": "s: { a: 1, b: 1 }" });
  const item = Type.Object({ n: Type.Integer({ default: 5 }) });
  const model = Type.Object({
    a: Type.Integer(),
    b: Type.Union([Type.Integer(), Type.Null()]),
    items: Type.Array(item),
  });
  box.define({ field: "s", model });
  const row = { a: null, b: null, items: [{ n: null }], id: null };
  const config = await box.load({ sources: ["c.yaml", data(row, { at: "s", allow: ["b", "items"] })] });
  expect(config.get("s")).toEqual({ a: 1, b: null, items: [{ n: 5 }] });
});

test("an old name counts as the key that it leads to, and a mapping on the way replaces nothing", async () => {
  const box = sandbox({ "c.yaml": "s: { pool: { max: 1, idle: 1 }, limits: { a: 1, b: 1 } }" });
  const pool = Type.Object({ max: Type.Integer(), idle: Type.Integer() });
  const limits = Type.Record(Type.String(), Type.Integer(), { merge: "replace" });
  const model = Type.Object({ pool, limits, port: Type.Integer({ default: 1 }) });
  box.define({ field: "s", model, renamed: { size: "pool.max", "pool.door": "port" } });
  const config = await box.load();
  const of = (row) => data(row, { at: "s", allow: ["pool", "limits.a"] });
  expect(config.with(of({ size: 2, limits: { a: 2 } })).get("s")).toEqual({
    pool: { max: 2, idle: 1 },
    limits: { a: 2, b: 1 },
    port: 1,
  });
  expect(await issues(() => config.with(of({ pool: { door: 2 } })))).toEqual(["unknown-key s.pool.door data"]);
});

test.each(["c.yaml", null, undefined, [], new URL("file:///c.yaml"), new Map()])(
  "anything but a plain object is an error: %s",
  async (row) => {
    expect(await issues(() => data(row, { at: "s", name: "row" }))).toEqual(["invalid-value s row"]);
  },
);

test("its options are checked", async () => {
  for (const options of [{ allow: "a" }, { at: {} }, { alow: [] }])
    expect(await issues(() => data({}, options))).toEqual(["usage default"]);
});

test("in a union, it is the named variant that takes null or does not", async () => {
  const box = sandbox();
  const variant = (kind, ttl) => Type.Object({ kind: Type.Literal(kind), ttl });
  const store = Type.Union([
    variant("disk", Type.Union([Type.Integer(), Type.Null()], { default: 1 })),
    variant("memory", Type.Integer({ default: 2 })),
  ]);
  box.define({ field: "s", model: Type.Object({ store }) });
  const ttlOf = async (kind) =>
    (await box.load({ sources: [data({ store: { kind, ttl: null } }, { at: "s" })] })).get("s.store.ttl");
  expect([await ttlOf("disk"), await ttlOf("memory")]).toEqual([null, 2]);
});
