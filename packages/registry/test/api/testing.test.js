import { afterEach, expect, test, vi } from "vitest";
import { configure, define, explain, get, overlay, override, Type, withConfig } from "../../dist/index.js";
import { mock, reset } from "../../dist/testing.js";
import { issues } from "../sandbox.js";

const server = define({
  field: "server",
  model: Type.Object({ port: Type.Integer({ default: 1 }), host: Type.String({ default: "a" }) }),
  environ: { MOCKED_PORT: "port" },
});
const db = define({ field: "db", lazy: true, model: Type.Object({ url: Type.String(), user: Type.String() }) });

afterEach(async () => {
  vi.unstubAllEnvs();
  await reset();
});

test("mocks nest, and may be restored in any order and more than once", () => {
  const restores = [{ port: 2, host: "b" }, { port: 3 }, { host: "c" }].map((values) => mock(override(server, values)));
  const seen = [0, 0, 2, 1].map((index) => {
    const before = `${server.host}${server.port}`;
    restores[index]();
    return before;
  });
  expect([...seen, get("server.port")]).toEqual(["c3", "c3", "c3", "a3", 1]);
});

test("a mock is disposable", () => {
  const restore = mock({ server: { port: 2 } });
  expect(explain("server.port")).toMatchObject({ value: 2, origin: { name: "mock" } });
  restore[Symbol.dispose]();
  expect(server.port).toBe(1);
});

test("a mock checks only what it changes, and one that is refused leaves nothing behind", async () => {
  const needy = define({ field: "needy", model: Type.Object({ a: Type.Integer(), b: Type.Integer() }) });
  mock({ server: { port: 2 } });
  expect(await issues(() => mock({ server: { port: "x" } }))).toEqual(["invalid-value server.port mock"]);
  mock({ needy: { a: 1 } });
  expect(await issues(() => needy.a)).toEqual(["required needy.b default"]);
  mock({ needy: { b: 2 } });
  expect([server.port, { ...needy }]).toEqual([2, { a: 1, b: 2 }]);
  define({ field: "needy", model: Type.Object({ a: Type.Integer(), b: Type.Integer() }), lazy: true });
});

test("a mock lies over the process-wide configuration, beneath overlays, and outside other scopes", async () => {
  const warnings = [];
  mock({ server: { port: 2 }, db: { url: "u", user: "me" } });
  expect([server.port, db.url]).toEqual([2, "u"]);
  await configure({ sources: [{ server: { port: 3, host: "b" } }], onWarning: (text) => warnings.push(text) });
  expect([{ ...server }, warnings]).toEqual([{ port: 2, host: "b" }, []]);
  expect(overlay({ server: { host: "c" } }, () => ({ ...server }))).toEqual({ port: 2, host: "c" });
  expect(await withConfig(() => server.port)).toBe(1);
});

test("reset closes the configuration, drops the mocks, and reads the environment anew", async () => {
  const cleanup = vi.fn(async () => {});
  define({ field: "hooked", onLoad: () => cleanup });
  await configure({ sources: [{ server: { host: "b" } }] });
  const restore = mock({ server: { port: 2 } });
  await reset();
  expect([{ ...server }, cleanup.mock.calls.length]).toEqual([{ port: 1, host: "a" }, 1]);
  vi.stubEnv("MOCKED_PORT", "4");
  await reset();
  restore();
  expect(server.port).toBe(4);
});

test("a mock may be given a handle and its values", () => {
  const restore = mock(server, { port: 2 });
  expect([server.port, server.host, explain("server.port").origin.name]).toEqual([2, "a", "mock"]);
  restore();
  expect(server.port).toBe(1);
});
