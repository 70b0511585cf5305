import { inspect } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { Instance, Secret, secrets, Type, text } from "../../dist/index.js";
import { failure, sandbox } from "../sandbox.js";

const PUBLIC = { public: true };
const open = Type.String(PUBLIC);

async function configOf(model, yaml, more, sources = []) {
  const box = sandbox({ "secrets/s.a": "hunter22" });
  box.define({ field: "s", model: "_zod" in model ? model : Type.Object(model), ...more });
  return box.load({ sources: [text(`s: ${yaml}`), ...sources] });
}

const store = Type.Union([
  Type.Object({ kind: Type.Literal("web"), at: open }),
  Type.Object({ kind: Type.Literal("disk"), at: Type.String() }),
]);

test.each([
  [
    "a mapping",
    { a: Type.Object({ n: Type.Integer() }, PUBLIC), b: Type.String() },
    "{ a: { n: 1 }, b: x }",
    { a: { n: 1 } },
  ],
  ["items", { a: Type.Array(open), b: Type.Array(Type.String()) }, "{ a: [x], b: [] }", { a: ["x"] }],
  [
    "a record's values",
    { a: Type.Record(Type.String(), open) },
    "{ a: { __proto__x: y } }",
    { a: { __proto__x: "y" } },
  ],
  [
    "a branch",
    { a: Type.Array(store) },
    "{ a: [{ kind: web, at: x }, { kind: disk, at: y }] }",
    { a: [{ at: "x" }, {}] },
  ],
  ["another branch", { a: Type.Union([Type.Integer(PUBLIC), Type.String()]) }, "{ a: x }", {}],
  ["a union", { a: Type.Union([Type.Integer(), Type.String()], PUBLIC) }, "{ a: x }", { a: "x" }],
  ["a key that may be null", { a: Type.Union([open, Type.Null()]) }, "{ a: null }", { a: null }],
  ["a transform", z.object({ a: z.string().transform(Number).meta(PUBLIC) }), "{ a: '7' }", { a: 7 }],
])("a mark on %s", async (_, model, yaml, s) => {
  expect((await configOf(model, yaml)).public()).toStrictEqual({ s });
});

test("an overlay gives its own values, as a copy, and a lazy section with no mark is not read", async () => {
  const box = sandbox();
  box.define({ field: "s", model: Type.Object({ a: Type.Array(open, { default: ["x"] }) }) });
  box.define({ field: "t", lazy: true, model: Type.Object({ a: Type.String() }) });
  const config = await box.load();
  config.public().s.a.push("z");
  expect([config.public(), config.with({ s: { a: ["y"] } }).public()]).toEqual([
    { s: { a: ["x"] } },
    { s: { a: ["y"] } },
  ]);
});

test("a host's mark does not reach its plugin", async () => {
  const box = sandbox();
  box.define({ field: "s", model: Type.Object({ a: Type.Integer({ default: 1 }) }, PUBLIC) });
  box.define({ field: "s.plugin", model: Type.Object({ b: Type.Integer({ default: 2 }) }) });
  expect((await box.load()).public()).toEqual({ s: { a: 1 } });
});

test("nor does that of a host which takes any key", async () => {
  const box = sandbox();
  box.define({ field: "s", model: Type.Record(Type.String(), Type.Any(), PUBLIC) });
  box.define({ field: "s.plugin", model: Type.Object({ b: open, c: Type.String(), key: Secret() }) });
  const config = await box.load({ sources: [{ s: { a: 1, plugin: { b: "x", c: "y", key: "hunter22" } } }] });
  expect(config.public()).toEqual({ s: { a: 1, plugin: { b: "x" } } });
});

test("marks follow the values that a transform adds or moves", async () => {
  const model = {
    stores: Type.Array(store),
    list: Type.Array(open),
    record: Type.Record(Type.String(), open),
    proxy: Type.Optional(Type.Object({ host: open, user: Type.String() })),
  };
  const transform = ({ stores, list, record }) => ({
    stores: stores.toReversed(),
    list: [...list, "b"],
    record: { ...record, b: "b" },
    proxy: { host: "h", user: "u" },
  });
  const yaml = "{ stores: [{ kind: web, at: x }, { kind: disk, at: y }], list: [a], record: { a: a } }";
  expect((await configOf(model, yaml, { transform })).public()).toEqual({
    s: { stores: [{}, { at: "x" }], list: ["a", "b"], record: { a: "a", b: "b" }, proxy: { host: "h" } },
  });
});

const openValues = { a: Type.Record(Type.String(), open), key: Secret() };
const withKey = { a: open, key: Secret() };
const encoded = Type.Decode(Type.Object({ key: Secret() }, PUBLIC), ({ key }) => btoa(key));
const anyKeys = { a: Type.Record(Type.String(), Type.Integer(), PUBLIC), key: Secret() };

test.each([
  ["is secret", "s.a", { a: Secret(PUBLIC) }, "{ a: hunter22 }"],
  ["holds a secret", "s.a.key", { a: Type.Object({ key: Secret() }, PUBLIC) }, "{ a: { key: hunter22 } }"],
  ["refers to a secret", "s.a", withKey, "{ key: hunter22, a: 'k-${.key}' }"],
  ["is the source of a secret", "s.a", withKey, "{ a: hunter22, key: '${.a}' }"],
  ["has a password", "s.a", { a: open }, "{ a: 'pg://u:hunter22@db' }"],
  ["is from a secret file", "s.a", { a: open }, "{}", {}, [secrets("secrets")]],
  ["got a secret in transform", "s.a", withKey, "{ a: x, key: hunter22 }", { transform: (s) => ({ ...s, a: s.key }) }],
  ["got a secret as a key", "s.a", anyKeys, "{ key: hunter22 }", { transform: (s) => ({ ...s, a: { [s.key]: 1 } }) }],
  ["has a password in a key", "s.a", anyKeys, "{ key: x, a: { 'pg://u:hunter22@db': 1 } }"],
  ["lies under a key with a password", "s.a", openValues, "{ key: x, a: { 'pg://u:hunter22@db': b } }"],
  [
    "lies under a secret",
    "s.a",
    openValues,
    "{ key: hunter22 }",
    { transform: (s) => ({ ...s, a: { [s.key]: "b" } }) },
  ],
  [
    "was added with a secret",
    "s.a",
    openValues,
    "{ key: hunter22 }",
    { transform: (s) => ({ ...s, a: { b: s.key } }) },
  ],
  ["encodes a secret", "s.a.key", { a: encoded }, "{ a: { key: hunter22 } }"],
  ["is a bigint", "s.a", { a: Type.BigInt(PUBLIC) }, "{ a: 1 }"],
  ["is a set", "s.a", { a: Type.Decode(Type.Array(open, PUBLIC), (a) => new Set(a)) }, "{ a: [x] }"],
  ["is an instance", "s.a", { a: Instance({ x: { create: () => ({}) } }, PUBLIC) }, "{ a: { class: x } }"],
  ["leaves a gap in its list", "s.a.1", { a: Type.Tuple([open, Type.String()]) }, "{ a: [x, hunter22] }"],
])("a public key that %s is refused", async (_, path, ...program) => {
  const error = await failure((await configOf(...program)).public);
  expect(error.issues.map((issue) => issue.path)).toEqual([path]);
  expect(inspect(error)).not.toContain("hunter22");
});
