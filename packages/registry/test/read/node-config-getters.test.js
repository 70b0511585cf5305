import { inspect } from "node:util";
import { expect, test } from "vitest";
import { Secret, Type } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { issues, sandbox } from "../sandbox.js";

function folder(module, later = {}, more = {}) {
  const box = sandbox({
    "config/default.cjs": `module.exports = ${module};`,
    "config/local.json": JSON.stringify(later),
    ...more,
  });
  return { ...box, read: (env) => box.load({ sources: [nodeConfig()], env }) };
}

test("a getter sees the merged mapping, variables and other getters", async () => {
  const box = folder(
    "{ pg: { host: 'a', get url() { return this.base + this.pool.names[0]; }, get base() { return this.host + ':' + this.port + '/'; }, get all() { return [this.host]; } } }",
    { pg: { host: "b", pool: { names: ["x"] } } },
    { "config/custom-environment-variables.json": '{ "pg": { "port": "PORT" } }' },
  );
  expect((await box.read({ PORT: "5" })).get("pg")).toMatchObject({ url: "b:5/x", all: ["b"] });
});

test("one that is overridden does not run, and one that gives a mapping is merged with another", async () => {
  const box = folder("{ get a() { throw new Error('ran'); }, get b() { return { x: 1 }; }, get c() {} }", {
    a: 1,
    b: { y: 2 },
  });
  expect((await box.read()).get()).toEqual({ a: 1, b: { x: 1, y: 2 } });
});

test("it reads a key by the name that its module knows", async () => {
  const box = folder("{ s: { address: 'a', get url() { return '//' + this.address; } } }", { s: { host: "b" } });
  box.define({
    field: "s",
    model: Type.Object({ host: Type.String(), url: Type.String() }),
    renamed: { address: "host" },
  });
  expect((await box.read()).get("s.url")).toBe("//b");
});

test("what it makes of a secret is secret", async () => {
  const box = folder("{ s: { get header() { return 'Bearer ' + this.token; } } }", { s: { token: "hunter22" } });
  box.define({ field: "s", model: Type.Object({ token: Secret(), header: Type.String() }) });
  const config = await box.read();
  expect([config.get("s.header"), inspect(config.dump()).includes("hunter22")]).toEqual(["Bearer hunter22", false]);
});

test("one that throws or reads itself is an issue at its key", async () => {
  const box = folder("{ s: { get a() { return this.none.x; }, get b() { return this.b; } } }");
  expect(await issues(box.read())).toEqual(["source s.a default.cjs", "source s.b default.cjs"]);
});
