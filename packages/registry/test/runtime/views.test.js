// Scopes, overlays and hooks where they meet.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { Secret, Type } from "../../dist/index.js";
import { application, failure, sandbox } from "../sandbox.js";

test("the scopes of two registries nest in each other", async () => {
  const [a, b] = [application(), application()];
  const port = (number) => ({ server: { port: number } });
  await a.withConfig({ sources: [port(1)] }, () =>
    b.withConfig({ sources: [port(2)] }, () => {
      const ports = () => [a.server.port, b.server.port];
      expect([...ports(), ...a.overlay(port(3), ports), ...b.overlay(port(4), ports)]).toEqual([1, 2, 3, 2, 1, 4]);
    }),
  );
});

test("each overlay reads its file anew", async () => {
  const { configure, overlay, write, server } = application();
  await configure();
  const ports = [1, 2].map((port) => {
    write("tenant.yaml", `server: { port: ${port} }`);
    return overlay("tenant.yaml", () => server.port);
  });
  expect(ports).toEqual([1, 2]);
});

test("when an async onLoad fails, the async cleanups before it are awaited", async () => {
  const { define, configure } = sandbox();
  const done = [];
  define({ field: "first", onLoad: () => async () => done.push(await "closed") });
  define({ field: "second", onLoad: () => Promise.reject(new Error("no")) });
  const { issues } = await failure(configure());
  expect([issues.map(({ path }) => path), done]).toEqual([["second"], ["closed"]]);
});

test("a refinement that reads the very key that it judges is a cycle", async () => {
  const { define, configure } = sandbox({ "c.yaml": "it: { n: 1 }" });
  const it = define({ field: "it", model: Type.Object({ n: Type.Refine(Type.Integer(), () => it.n > 0) }) });
  expect((await failure(configure())).message).toContain("is read while its own hooks run");
});

test("a refinement may read another key of its own handle", async () => {
  const { define, configure, overlay } = sandbox({ "c.yaml": "pool: { min: 1, max: 5 }" });
  const min = Type.Refine(Type.Integer(), (count) => count <= pool.max);
  const pool = define({ field: "pool", model: Type.Object({ min, max: Type.Integer() }) });
  await configure();
  const { issues } = await failure(() => overlay({ pool: { max: 0 } }, () => {}));
  expect([pool.min, issues]).toMatchObject([1, [{ code: "invalid-value", path: "pool.min" }]]);
});

test("an onError that throws becomes a warning of the process", async () => {
  const { configure, onChange, write, server } = application({ "c.yaml": "server: { port: 1 }" });
  const fail = (message) => () => {
    throw new Error(message);
  };
  const config = await configure({ onError: fail("no logger") });
  onChange(server, fail("no listener"));
  write("c.yaml", "server: { port: 2 }");
  const [[warning]] = await Promise.all([once(process, "warning"), config.reload()]);
  expect(warning.message).toBe("onError failed: no logger");
});

test("a secret that a codec has read from another handle is masked", async () => {
  const { define, configure } = sandbox({ "c.yaml": "db: { key: tr0ub4dor }" });
  const db = define({ field: "db", model: Type.Object({ key: Secret() }) });
  const header = Type.Decode(Type.String({ default: "Bearer" }), (scheme) => `${scheme} ${db.key}`);
  const client = define({ field: "client", model: Type.Object({ header }) });
  await configure();
  expect([client.header, inspect(client)]).toEqual(["Bearer tr0ub4dor", "{ header: '[secret]' }"]);
});

test("explain converts what it can of an overridden mapping", async () => {
  const pools = [{ size: "many", idle: "2" }, { $replace: { size: 1 } }];
  const config = await application().load({ sources: pools.map((pool) => ({ db: { pool } })) });
  expect(config.explain("db.pool").overridden[0].value).toEqual({ size: "many", idle: 2 });
});

test("save guards only the list that a default would be added to", async () => {
  const { define, load, path } = sandbox();
  const tags = Type.Array(Type.String(), { default: ["a"], merge: "append" });
  define({ field: "it", model: Type.Object({ tags }) });
  await (await load()).save(path("saved.json"));
  expect(JSON.parse(readFileSync(path("saved.json"), "utf8"))).toEqual({ it: { tags: { $replace: ["a"] } } });
});

test("a handle's getter stays live when it is copied to another object", async () => {
  const { configure, overlay, server } = application({ "c.yaml": "server: { port: 1 }" });
  const mixin = Object.defineProperty({}, "port", Object.getOwnPropertyDescriptor(server, "port"));
  await configure();
  expect([mixin.port, overlay({ server: { port: 2 } }, () => mixin.port)]).toEqual([1, 2]);
});
