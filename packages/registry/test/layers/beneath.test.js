// What a layer means depends on the model, and on the layers beneath it.
import { expect, test } from "vitest";
import { Secret, Type, text } from "../../dist/index.js";
import { failure, issues, sandbox, valueUnder } from "../sandbox.js";

/** A section with no model, under one prefixed variable. */
async function untyped(layers, name, value) {
  const { define, load } = sandbox();
  define({ field: "it" });
  const sources = layers.map((it) => ({ it }));
  return (await load({ sources, envPrefix: "APP", env: { [`APP_IT__${name}`]: value } })).get("it");
}

test.each([
  ["numbers", [[1, 2]], "3,4", [3, 4]],
  ["mixed items", [[1, "a"]], "3,4", ["3", "4"]],
  ["mappings", [[{ a: 1 }]], "x,y", ["x", "y"]],
  ["a value that was unset", [1, { $unset: true }], "true", "true"],
])("a variable's text over %s", async (_, beneath, given, expected) => {
  const layers = beneath.map((value) => ({ value }));
  expect(await untyped(layers, "VALUE", given)).toEqual({ value: expected });
});

test("a variable finds a key with a dot", async () => {
  expect(await untyped([{ "log.level": 1 }], "LOG__LEVEL", "2")).toEqual({ "log.level": 2 });
});

test("a nested key overrides the top-level key with a dot that a lower layer has", async () => {
  const config = await sandbox().load({ sources: [{ "lab.n": 1 }, { lab: { n: 2 } }] });
  expect(config.get(["lab.n"])).toBe(2);
});

test.each([
  ["a1,a2", ["a1", "a2"]],
  ["a1,b2", "a1,b2"],
])("%s is a list only if each item fits", async (given, expected) => {
  const { define, load } = sandbox();
  const name = Type.String({ pattern: "^a" });
  define({ field: "it", model: Type.Object({ to: Type.Union([name, Type.Array(name)]) }), environ: { TO: "to" } });
  expect((await load({ env: { TO: given } })).get("it.to")).toEqual(expected);
});

test.each([
  ["x", 0],
  ["", 1],
])("a required variable of %j draws %i warnings", async (NAME, count) => {
  const { define, load, warnings } = sandbox();
  const environ = { NAME: { path: "name", required: true } };
  define({ field: "it", model: Type.Object({ name: Type.String() }), environ });
  await load({ env: { NAME } });
  expect(warnings).toHaveLength(count);
});

test("a union with no tag takes the branch whose inner keys fit", async () => {
  const branch = (name) => Type.Object({ auth: Type.Object({ [name]: Type.Integer({ default: 0 }) }) });
  const model = Type.Union([branch("a"), branch("b")]);
  expect(await valueUnder(model, "{ auth: { b: 1 } }")).toEqual({ auth: { b: 1 } });
  // The keys that are wrong in both do not decide.
  const { issues } = await failure(valueUnder(model, "{ auth: { b: 1 }, extra: 1 }"));
  expect(issues.map(({ path }) => path)).toEqual(["it.value.extra"]);
});

test("files that only unset do not bring an optional mapping into being", async () => {
  const { define, load } = sandbox({
    "c.yaml": "it: { tls: { files: { $extends: base.yaml, key: { $unset: true } } } }",
    "base.yaml": "cert: { $unset: true }",
  });
  const files = Type.Object({ cert: Type.String(), key: Type.String() });
  define({ field: "it", model: Type.Object({ tls: Type.Optional(Type.Object({ files })) }) });
  expect((await load()).get("it")).toEqual({});
});

test("text in place of a mapping with a secret is told of without that text", async () => {
  const { message } = await failure(valueUnder(Type.Object({ key: Secret() }), "tr0ub4dor"));
  expect([message.includes("there is no such file"), message.includes("tr0ub4dor")]).toEqual([true, false]);
});

test("with a file missing, a reference to what it may hold is not reported too", async () => {
  const { define, load } = sandbox();
  define({ field: "it", model: Type.Object({ a: Type.Optional(Type.String()), b: Type.String() }) });
  const found = await issues(load({ sources: ["gone.yaml", text("it:\n  b: ${.a}")] }));
  expect(found).toEqual(["not-found gone.yaml"]);
});

test("a key that a model requires but does not allow is still missed", async () => {
  const model = {
    type: "object",
    properties: { a: { type: "integer" } },
    required: ["b"],
    additionalProperties: false,
  };
  expect((await failure(valueUnder(model, { a: 1 }))).issues).toMatchObject([{ code: "required", path: "it.value.b" }]);
});
