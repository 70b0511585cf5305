// On Cloudflare Workers `env` has JSON values and bindings besides text.
import { expect, test } from "vitest";
import { Type, text } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";

async function loaded(model, env, options, variable = "v") {
  const box = sandbox();
  box.define({ field: "s", model: Type.Object({ v: model }), environ: { V: variable } });
  return box.load({ env, ...options });
}

class Database {}
const hostile = new Proxy(new Database(), { get: () => JSON.parse("{") });

test("an object is data, which is converted and merged, and has no directives or references", async () => {
  const V = { $unset: true, "a.b": "${s.v}", blank: "" };
  expect((await loaded(Type.Any(), { V })).get("s.v")).toEqual(V);
  const model = Type.Object({ on: Type.Boolean(), n: Type.Integer(), list: Type.Array(Type.String()) });
  const config = await loaded(model, { V: { on: "yes", list: ["a,b"] } }, { sources: [{ s: { v: { n: 1 } } }] });
  expect(config.get("s.v")).toEqual({ on: true, n: 1, list: ["a,b"] });
  expect(config.explain("s.v.on").origin).toEqual({ kind: "env", name: "V" });
});

test("it works under a prefix and in a reference, and is not given to parse", async () => {
  const model = Type.Array(Type.Integer());
  const configs = [
    await loaded(model, { APP_S__V: [1] }, { envPrefix: "APP" }),
    await loaded(model, { W: [1] }, { sources: [text("s:\n  v: ${env:W}")] }),
    await loaded(model, { V: [1] }, {}, { path: "v", parse: JSON.parse }),
  ];
  expect(configs.map((config) => config.get("s.v"))).toEqual([[1], [1], [1]]);
});

test("a secret one is masked wherever a reference takes it", async () => {
  const model = Type.Object({ key: Type.String() }, { writeOnly: true });
  const config = await loaded(model, { V: { key: "hunter22" } }, { sources: [text("copy: ${env:V}")] });
  expect(JSON.stringify([config.dump(), config.explain("copy.key")])).not.toContain("hunter22");
});

test("an object or a binding is no string", async () => {
  for (const V of [{ a: 1 }, new Database(), hostile, () => {}])
    expect(await issues(loaded(Type.String(), { V }))).toEqual(["invalid-value s.v V"]);
  expect(await issues(loaded(Type.String(), { W: {} }, { sources: [text("s:\n  v: a${env:W}")] }))).toHaveLength(1);
});

test("a binding reaches a key that takes anything, and stops no load that has no use for it", async () => {
  const [V, circle] = [new Database(), {}];
  circle.self = circle;
  const env = { V, DB: hostile, APP_DB: hostile, CIRCLE: circle, BARE: Object.create(null) };
  expect((await loaded(Type.Any(), env, { envPrefix: "APP" })).get("s.v")).toBe(V);
});

test("a number and a URL are their text", async () => {
  for (const V of [80, new URL("https://example.com/")])
    expect((await loaded(Type.String(), { V })).get("s.v")).toBe(`${V}`);
});
