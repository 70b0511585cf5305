// Under Jest there is no `import()`, and `process.env`, Node's errors and plain objects come from other realms.
const { mkdtempSync, readdirSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { pathToFileURL } = require("node:url");
const { withConfig } = require("@cotree/cli-bridge");
const { ConfigError, load, overlay, override, source } = require("@cotree/registry");
const { server } = require("./built/library.js");

const BASE = "config/a.yaml";

function written(name, content) {
  const path = join(mkdtempSync("written-"), name);
  writeFileSync(path, content);
  return path;
}

async function issueOf(...sources) {
  const error = await load({ sources: [BASE, ...sources] }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  expect(error).toBeInstanceOf(Error);
  return error.issues[0];
}

afterEach(() => delete process.env.SERVER_PORT);

test("every format, a flag and an overlay", async () => {
  const files = readdirSync("config").filter((name) => !name.endsWith(".mjs"));
  const argv = [...files.flatMap((name) => ["--config", `config/${name}`]), "--server.timeout=2s"];
  await withConfig({ argv, exitOnError: false }, () => {
    expect(server.read).toStrictEqual(Object.fromEntries(files.map((name) => [name, true])));
    expect([server.port, server.timeout]).toEqual([2, 2000]);
    expect(overlay(override(server, { port: 3 }), () => server.port)).toBe(3);
  });
});

test("the test's own variables, a URL, and an object that Node made", async () => {
  process.env.SERVER_PORT = "4";
  const config = await load({
    sources: [pathToFileURL(resolve(BASE)), structuredClone({ lab: { list: [{ a: 1 }] } })],
  });
  expect([config.get("server.port"), config.get("lab")]).toEqual([4, { list: [{ a: 1 }] }]);
});

test.each(["c.js", "c.cjs"])("%s sees the test's variables, awaited or not", async (name) => {
  process.env.SERVER_PORT = "5";
  const content = "module.exports = { lab: { port: process.env.SERVER_PORT } };";
  expect((await load({ sources: [BASE, written(name, content)] })).get("lab.port")).toBe("5");
  expect((await load({ sources: [BASE] })).with(written(name, content)).get("lab.port")).toBe("5");
});

test("a changed module is refused until Jest forgets it", async () => {
  const path = written("c.cjs", "module.exports = { lab: 1 };");
  const config = await load({ sources: [BASE, path] });
  writeFileSync(path, "module.exports = { lab: 2 };");
  await expect(config.reload()).rejects.toThrow("jest.resetModules()");
  jest.resetModules();
  await config.reload();
  expect(config.get("lab")).toBe(2);
});

test("failures keep their codes", async () => {
  expect(await issueOf("missing.yaml")).toMatchObject({ code: "not-found" });
  expect(await issueOf(written("c.toml", "a = ]"))).toMatchObject({ code: "syntax" });
  expect(await issueOf(written("c.cjs", "module.exports = unquoted;"))).toMatchObject({ code: "syntax" });
  expect(await issueOf("config/d.mjs")).toMatchObject({ code: "usage", message: expect.stringContaining(".cjs") });
  const failing = source({ name: "disk", read: () => readdirSync("missing") });
  expect(await issueOf(failing)).toMatchObject({ code: "source", message: expect.stringContaining("ENOENT") });
});

// A timer that required a file after a test's end would fail the run.
test("nothing is loaded by a timer, real or fake", async () => {
  const files = () => Object.keys(require.cache);
  jest.resetModules();
  require("@cotree/registry");
  const before = files();
  await new Promise((resolve) => setTimeout(resolve, 1200));
  expect([before.some((file) => file.endsWith("main.cotree.cjs")), files()]).toEqual([true, before]);
  jest.useFakeTimers().resetModules();
  require("@cotree/registry");
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});
