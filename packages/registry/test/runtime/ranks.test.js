import { expect, test } from "vitest";
import { source } from "../../dist/index.js";
import { application, failure, issues } from "../sandbox.js";

test("overrides lie over variables, show in explain, and are watched", async () => {
  const box = application();
  let [maxFiles, tell] = [1];
  const watch = (changed) => {
    tell = changed;
  };
  const overrides = [
    { server: { port: 2, host: undefined } },
    source({ name: "own", read: async () => ({ server: { maxFiles } }), watch }),
  ];
  await box.configure({ overrides, env: { APP_PORT: "1", APP_HOST: "a" }, watch: true });
  expect([box.server.host, box.explain("server.port")]).toMatchObject([
    "a",
    { value: 2, origin: { name: "overrides[0]" }, overridden: [{ value: 1 }, { value: 8080 }] },
  ]);
  maxFiles = 2;
  tell();
  await expect.poll(() => box.server.maxFiles).toBe(2);
});

test("with lazy, a wrong slice fails at its own read, and onLoad waits for the first", async () => {
  const box = application({ "c.yaml": "server: { port: x }" });
  const started = [];
  const log = box.define({ field: "log", defaults: { level: 1 }, onLoad: ({ level }) => void started.push(level) });
  const config = await box.configure({ lazy: true });
  expect([[...started], box.db.url, log.level, started]).toEqual([[], "sqlite:", 1, [1]]);
  expect(await issues(() => box.server.host)).toEqual(["invalid-value server.port c.yaml:1:17"]);
  box.write("c.yaml", "db: { url: [] }");
  await failure(config.reload());
  box.write("c.yaml", "server: { port: 1 }");
  await config.reload();
  expect(box.server.port).toBe(1);
});

test("an overlay that forgets its section draws a warning that names the key", async () => {
  const box = application({ "c.yaml": "host: own" });
  await box.configure();
  box.overlay({ maxFiles: 1, idle: 1, host: "a", requestId: 1 }, () => {});
  expect(box.warnings).toEqual([
    expect.stringContaining('"server.maxFiles"'),
    expect.stringContaining('"db.pool.idle"'),
  ]);
});
