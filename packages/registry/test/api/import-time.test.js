import { setImmediate as imports } from "node:timers/promises";
import { format } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { Duration, dotenv, secrets, source, Type, text } from "../../dist/index.js";
import { application, failure, issues, sandbox } from "../sandbox.js";

const SERVER = Type.Object({ maxAge: Type.Integer({ default: 1 }), debug: Type.Boolean({ default: false }) });

test("configureSync installs the configuration, runs the hooks, and closes the one before", () => {
  const box = sandbox({ "c.yaml": "s: { maxAge: 2 }", "c.cjs": "module.exports = { s: { debug: true } }" });
  const events = [];
  const onLoad = ({ maxAge }) => events.push(maxAge) && (() => events.push(-maxAge));
  const handle = box.define({ field: "s", model: SERVER, onLoad });
  const config = box.configureSync({ sources: ["c.yaml", "c.cjs"] });
  expect([{ ...handle }, box.current() === config]).toEqual([{ maxAge: 2, debug: true }, true]);
  box.configureSync({ sources: [{ s: { maxAge: 3 } }] });
  expect(events).toEqual([2, -2, 3]);
});

test.each([
  ["vault", {}, { sources: [source({ name: "vault", read: async () => ({}) })] }],
  ["vault", {}, { sources: [source({ name: "vault", read: () => Promise.reject(new Error("down")) })] }],
  ["vault", {}, { sources: [text("s: { maxAge: '${vault:a}' }")], resolvers: { vault: async () => 1 } }],
  ["onLoad", { onLoad: async () => {} }, {}],
  ["onLoad", { onLoad: () => Promise.reject(new Error("down")) }, {}],
])("what would have to be awaited is a usage error that names %s", async (name, spec, options) => {
  const box = sandbox();
  box.define({ field: "s", model: SERVER, ...spec });
  const error = await failure(() => box.configureSync(options));
  expect(error.issues).toMatchObject([{ code: "usage", message: expect.stringContaining(name) }]);
});

test("configureSync cannot overtake a configure, and works again after it", async () => {
  const box = application();
  const loading = box.configure({ sources: [{ server: { port: 1 } }] });
  expect(await issues(() => box.configureSync())).toEqual(["usage default"]);
  await loading;
  box.configureSync({ sources: [{ server: { port: 2 } }] });
  expect(box.server.port).toBe(2);
});

test.each([false, true])("every source reaches the libraries that follow it (strict: %s)", async (strict) => {
  const box = sandbox({
    "c.yaml": "file: { maxAge: 2 }\nembedded: inner.yaml\nacme: { db: { maxAge: '${file.maxAge}' } }",
    "inner.yaml": "maxAge: 2",
    ".env": "APP_DOTENV__MAX_AGE=2",
    "secrets/secret.maxAge": "2",
  });
  const env = { APP_MY_LIB__MAX_AGE: "2", APP_ACME__CACHE__MAX_AGE: "2", AGE: "2", APP_OWN: "2" };
  const sources = ["c.yaml", dotenv(".env"), secrets("secrets")];
  box.configureSync({ sources, env, envPrefix: "APP", environ: { AGE: "mapped.maxAge" }, strict });
  const fields = ["file", "embedded", "acme.db", "dotenv", "secret", "myLib", "acme.cache", "mapped"];
  const ages = fields.map((field) => box.define({ field, model: SERVER }).maxAge);
  ages.push(box.define({ field: "own", model: SERVER, environ: { APP_OWN: "maxAge" } }).maxAge);
  await imports();
  expect([ages, box.warnings, box.errors]).toEqual([Array(9).fill(2), [], []]);
});

test("once the imports are done, it tells of names that nothing took and of wrong values that nobody read", async () => {
  const box = sandbox();
  const env = { APP_S__MAX_AEG: "2", APP_NOBODY__X: "2" };
  box.configureSync({ sources: [{ s: { debug: 5 }, read: { debug: 5 } }], env, envPrefix: "APP" });
  const [, read] = ["s", "read"].map((field) => box.define({ field, model: SERVER }));
  expect([await issues(() => read.debug), box.warnings]).toEqual([["invalid-value read.debug sources[0]"], []]);
  await imports();
  expect(box.warnings).toEqual([expect.stringContaining("APP_NOBODY__X"), expect.stringContaining("APP_S__MAX_AGE?")]);
  expect(box.errors).toMatchObject([{ issues: [{ path: "s.debug" }] }]);
});

test("names that no later library can explain are judged at once", async () => {
  const box = application();
  box.configureSync({ env: { A_SERVER__PROT: "1", A_SERVR__PORT: "1", A_LATER__X: "1" }, envPrefix: "A" });
  expect(box.warnings).toHaveLength(2);
  const strictly = () => box.configureSync({ sources: [{ later: {} }], strict: true });
  expect(await issues(strictly)).toEqual(["unknown-key later sources[0]"]);
});

test.each([
  ["a key", ({ server }) => server.port],
  ["a spread", ({ server }) => ({ ...server })],
  ["JSON.stringify", ({ server }) => JSON.stringify(server)],
  ["snapshot", ({ server, snapshot }) => snapshot(server)],
  ["get", ({ get }) => get("server.port")],
  ["get of the whole tree", ({ get }) => get()],
  ["a handle with no model", ({ define }) => define({ field: "server" }).port],
  ["a scalar", ({ define }) => define({ field: "server.port", model: Type.Integer({ default: 1 }) })()],
])("the warning about an early read by %s names the key, the place and the remedy", async (_, read) => {
  const box = application();
  // Reading one key does not hide that another is read.
  expect([box.server.host, box.server.host]).toEqual(["localhost", "localhost"]);
  read(box);
  await box.configure({ sources: [{ server: { port: 2 } }] });
  expect(box.warnings).toEqual([expect.stringMatching(/server\.port at .*import-time\.test\.js:\d+.*configureSync/)]);
});

test("an early read that loading does not change draws no warning", async () => {
  const box = application();
  expect(box.server.host).toBe("localhost");
  await box.configure({ sources: [{ server: { port: 2 } }] });
  expect([box.server.port, box.warnings]).toEqual([2, []]);
});

test("the error of an early read says that nothing was loaded", async () => {
  const db = sandbox().define({ field: "db", model: Type.Object({ url: Type.String() }) });
  expect((await failure(() => db.url)).message).toMatch(/db\.url.*nothing was loaded yet.*configureSync/s);
});

test.each([
  [Type.Boolean(), "off", false],
  [Type.Integer(), "80", 80],
  [Type.Enum(["a", "b"]), "b", "b"],
  [Type.Union([Type.String(), Type.Null()]), "null", null],
  [Duration(), "2s", 2000],
  [z.int(), "80", 80],
])("the handle of one scalar is a function, and converts as it did: %#", async (model, yaml, value) => {
  const box = sandbox();
  const handle = box.define({ field: "it", model });
  await box.configure({ sources: [text(`it: ${yaml}`)] });
  expect([handle(), box.snapshot(handle), JSON.parse(JSON.stringify(handle))]).toEqual([value, value, value]);
  expect([`${handle}`, format(handle)]).toEqual([`${value}`, format(value)]);
});

test("the handle of a string has the string's members, and follows overlays", async () => {
  const box = sandbox();
  const name = box.define({ field: "name", model: Type.String({ default: "shop" }) });
  expect([name.length, name.toUpperCase(), [...name].length]).toEqual([4, "SHOP", 4]);
  expect(box.overlay(box.override(name, "mall"), name)).toBe("mall");
});

test("a list with no model goes through JSON.stringify as a list", async () => {
  const box = sandbox();
  const hosts = box.define({ field: "hosts" });
  await box.configure({ sources: [{ hosts: ["a", "b"] }] });
  expect(JSON.stringify({ hosts })).toBe('{"hosts":["a","b"]}');
});
