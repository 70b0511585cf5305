// A deployment may replace or remove the package under a process that runs.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { project } from "../sandbox.js";

const DIST = join(import.meta.dirname, "../../dist");

/** Runs a server that has a copy of the package of its own, and gives what it prints. */
function printedBy(script) {
  const { node, path } = project({
    "c.yaml": "server: { port: 1 }",
    "main.cjs": `const fs = require("node:fs");
      const { setTimeout: sleep } = require("node:timers/promises");
      const { configureSync, define, explain, overlay, Type } = require("./dist/index.cjs");
      const keys = { port: Type.Integer({ restart: true }), host: Type.Optional(Type.String({ pattern: "^a" })) };
      const server = define({ field: "server", model: Type.Object(keys) });
      const config = configureSync({ sources: ["c.yaml"], onWarning() {} });
      const attempt = async (use) => { try { console.log(await use()); } catch (error) { console.log(error.issues?.[0].message ?? error.message); } };
      (async () => { ${script} })();`,
  });
  cpSync(DIST, path("dist"), { recursive: true, filter: (file) => !/\.map$|types$/.test(file) });
  const { stdout, stderr } = node(["main.cjs"]);
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
}

test("after a second, reloads and errors need no file of ours, and a missing parser loses nothing", () => {
  const printed = printedBy(`
    await sleep(1100);
    fs.rmSync("dist", { recursive: true });
    fs.writeFileSync("c.json", '{ "host": "a\${server.port}" }');
    fs.writeFileSync("c.yaml", "server: { port: 2, $extends: c.json }");
    await attempt(() => config.reload().then(() => server.host));
    await attempt(() => overlay({ server: { prot: 1 } }, () => {}));
    await attempt(() => overlay({ server: { host: "b" } }, () => {}));
    fs.writeFileSync("c.yaml", "server: &anchor { port: 1 }");
    await attempt(() => config.reload());
    console.log(server.host);`);
  expect(printed).toEqual([
    "a1",
    expect.stringContaining('did you mean "port"'),
    expect.stringContaining("^a"),
    expect.stringMatching(/needs the package yaml.*restart/),
    "a1",
  ]);
});

test.each([
  ["removed", 'fs.rmSync("dist", { recursive: true })'],
  ["of another build", 'fs.writeFileSync(part, fs.readFileSync(part, "utf8").replace(/build = "/, "$&0"))'],
])("before that, a part that is %s is refused in plain words", (_, deploy) => {
  const script = `const part = "dist/parts/output.cotree.cjs"; ${deploy}; await attempt(() => explain("server.port"));`;
  expect(printedBy(script)).toEqual([expect.stringMatching(/^cotree was replaced or removed.*restart it$/)]);
});

test("waiting for that second keeps no process alive", () => {
  const script = `process.on("exit", () => console.log(Object.keys(require.cache).some((file) => file.includes("etcd"))));`;
  expect(printedBy(script)).toEqual(["false"]);
});

test("the fake timers of node:test get no timer of ours", () => {
  const { node } = project({
    "main.cjs": `const { mock } = require("node:test");
      mock.timers.enable({ apis: ["setTimeout"] });
      require("@cotree/registry");
      const before = Object.keys(require.cache).length;
      mock.timers.tick(5000);
      console.log(Object.keys(require.cache).length - before);`,
  });
  expect(node(["main.cjs"]).stdout).toBe("0\n");
});

test("nor do those of vitest", async ({ onTestFinished }) => {
  const { path } = project({});
  cpSync(join(DIST, "main.cotree.cjs"), path("dist/main.cjs"));
  onTestFinished(() => vi.useRealTimers());
  vi.useFakeTimers();
  await import(path("dist/main.cjs"));
  expect(vi.getTimerCount()).toBe(0);
});
