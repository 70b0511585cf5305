import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { buildSync } from "esbuild";
import { createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { Secret, Type } from "../../dist/index.js";
import { issues, project, sandbox } from "../sandbox.js";

/** A module that defines `hot` in the test's registry, and counts its hooks that are running. */
const module = (properties, more = "") => `const { define, Type, Secret, count } = globalThis.host;
export const hot = define({
  field: "hot",
  model: Type.Object({ ${properties} }),
  onLoad() { count.running++; return () => count.running--; },
  ${more}
});`;

function host(files) {
  const box = sandbox(files);
  const count = { running: 0 };
  vi.stubGlobal("host", { define: box.define, Type, Secret, count });
  onTestFinished(() => vi.unstubAllGlobals());
  return { ...box, count };
}

/** Its `edit` writes the module, and gives the handle that the server then has. */
async function underVite() {
  const box = host();
  const options = { middlewareMode: true, ws: false, watch: null };
  const server = await createServer({ root: box.cwd, configFile: false, logLevel: "silent", server: options });
  onTestFinished(() => server.close());
  async function edit(source) {
    box.write("hot.js", source);
    server.environments.ssr.moduleGraph.invalidateAll();
    return (await server.ssrLoadModule("/hot.js")).hot;
  }
  return { ...box, edit };
}

test("under Vite an edit shows at once, old rules no longer bind, and onLoad does not pile up", async () => {
  const box = await underVite();
  const first = await box.edit(
    module("size: Type.Integer({ default: 1, maximum: 5 }), old: Type.Integer({ default: 1 })"),
  );
  const config = await box.configure();
  const second = await box.edit(module("size: Type.Integer({ default: 2 })"));
  expect([second.size, first.old, config.dump(), box.count.running]).toEqual([2, 1, { hot: { size: 2 } }, 1]);

  await box.configure({ sources: [{ hot: { size: 9 } }] });
  expect([second.size, first.size, box.count.running]).toEqual([9, 9, 1]);
  expect(await issues(box.load({ sources: [{ hot: { old: 2 } }] }))).toEqual(["unknown-key hot.old sources[0]"]);
});

test("under Vite an edit beside an equal model shows too, and so does taking it back", async () => {
  const box = await underVite();
  await box.configure({ env: { SIZE: "4" } });
  const sizes = [];
  const edits = ["", "defaults: { size: 2 }", 'environ: { SIZE: "size" }', "transform: () => ({ size: 3 })", "", ""];
  for (const more of edits) sizes.push((await box.edit(module("size: Type.Integer({ default: 1 })", more))).size);
  expect([sizes, box.count.running]).toEqual([[1, 2, 4, 3, 1, 1], 1]);
});

test("an edit that define refuses leaves the definition as it was", async () => {
  const box = await underVite();
  const hot = await box.edit(module("size: Type.Integer({ default: 1 })"));
  await box.configure();
  const editing = box.edit(module("size: Type.Integer({ default: 2 })", 'environ: { SIZE: "sise" }'));
  expect(await issues(editing)).toEqual(["definition hot default"]);
  expect([hot.size, box.get("hot.size"), box.count.running]).toEqual([1, 1, 1]);
});

test("a handle that was replaced hides what its successor calls secret", async () => {
  const box = await underVite();
  const first = await box.edit(module("key: Type.String()"));
  await box.configure({ sources: [{ hot: { key: "hunter22" } }] });
  await box.edit(module("key: Secret()"));
  expect([first.key, inspect(first)]).toEqual(["hunter22", "{ key: '[secret]' }"]);
});

test.each([
  ["after a load", true],
  ["before any load", false],
])("vi.resetModules() %s leaves one definition", async (_, isLoaded) => {
  const box = host({ "hot.js": module("size: Type.Integer({ default: 1 })") });
  const handles = [];
  for (let round = 0; round < 3; round++) {
    vi.resetModules();
    handles.push((await import(pathToFileURL(box.path("hot.js")).href)).hot);
    if (isLoaded) await box.configure();
  }
  await box.configure({ sources: [{ hot: { size: 2 } }] });
  expect([handles.map(({ size }) => size), box.count.running]).toEqual([[2, 2, 2], 1]);
});

test("a helper that serves several libraries keeps them all", async () => {
  const box = sandbox();
  const model = Type.Object({ size: Type.Integer({ default: 1 }) });
  const started = [];
  for (const name of ["a", "b"]) box.define({ field: "s", model, onLoad: () => void started.push(name) });
  await box.configure();
  expect(started).toEqual(["a", "b"]);
});

test.each([false, true])("two versions in one bundle both work, also if one comes late (minified: %s)", (minify) => {
  const version = (key) => `import { define, Type } from "@cotree/registry";
    export default define({ field: "pool", model: Type.Object({ ${key}: Type.Integer() }), onLoad: () => console.log("${key}") });`;
  const { node, path } = project({
    "a.js": version("a"),
    "b.js": version("b"),
    "main.js": `import { configure } from "@cotree/registry";
      import a from "./a.js";
      await configure({ sources: [{ pool: { a: 1 } }] });
      const { default: b } = await import("./b.js");
      const config = await configure({ sources: [{ pool: { a: 2, b: 3 } }] });
      console.log(a.a, b.b, config.dump());`,
  });
  const options = { bundle: true, format: "esm", platform: "node", packages: "external", minify };
  buildSync({ ...options, entryPoints: [path("main.js")], outfile: path("bundle.mjs") });
  expect(node(["bundle.mjs"])).toMatchObject({ stdout: "a\na\nb\n2 3 { pool: { a: 2, b: 3 } }\n", stderr: "" });
});

test("a CommonJS module that is required anew takes its own place, with zod and at the root too", () => {
  const source = (key) => `const { define } = require("@cotree/registry");
    const { z } = require("zod");
    const model = z.object({ ${key}: z.int() });
    module.exports = ["", "lib"].map((field) => define({ field, model, onLoad: () => console.log(field || "root") }));`;
  const { node, path } = project({
    "hot.cjs": source("a"),
    "main.cjs": `require("./hot.cjs");
      require("node:fs").writeFileSync("hot.cjs", ${JSON.stringify(source("b"))});
      delete require.cache[require.resolve("./hot.cjs")];
      require("./hot.cjs");
      console.log(require("@cotree/registry").configureSync({ sources: [{ b: 1, lib: { b: 2 } }], strict: true }).dump());`,
  });
  symlinkSync(join(import.meta.dirname, "../../node_modules/zod"), path("node_modules/zod"), "junction");
  expect(node(["main.cjs"])).toMatchObject({ stdout: "root\nlib\n{ lib: { b: 2 }, b: 1 }\n", stderr: "" });
});
