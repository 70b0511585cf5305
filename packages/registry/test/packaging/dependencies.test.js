import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { project } from "../sandbox.js";

const ROOT = join(import.meta.dirname, "../../../..");
const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));
const PACKAGES = ["packages/registry", "packages/cli-bridge"];

test("each parser is the installed package, loaded when a text first needs it", () => {
  const { node } = project({
    "main.cjs": `const { configureSync, text } = require("@cotree/registry");
      const packageOf = (file) => /.*node_modules.(?:@[\\w-]+.)?([\\w-]+)/.exec(file)?.[1] ?? [];
      for (const source of [["a: 1"], ["a: &b 1"], ["a = 1", "toml"], ["{ a: 1 }", "json5"]]) {
        configureSync({ sources: [text(...source)] });
        console.log([...new Set(Object.keys(require.cache).flatMap(packageOf))].join());
      }`,
  });
  expect(node(["main.cjs"]).stdout).toBe("\nyaml\nyaml,smol-toml\nyaml,smol-toml,momoa\n");
});

test("yaml works in an ES module from esbuild, and leaves no global behind", () => {
  const { node, path } = project({
    "main.js": `import { load, text } from "@cotree/registry";
      console.log((await load({ sources: [text("a: &a 1\\nb: *a")] })).get("b"), "require" in globalThis);`,
  });
  buildSync({
    entryPoints: [path("main.js")],
    bundle: true,
    format: "esm",
    platform: "node",
    outfile: path("out.mjs"),
  });
  expect(node(["out.mjs"])).toMatchObject({ stdout: "1 false\n", stderr: "" });
});

test.each(["LOG_STREAM", "LOG_TOKENS"])("yaml prints nothing for %s, and the variable stays", (name) => {
  const { node } = project({
    "c.yaml": "db: { old: &a hunter22 }\n",
    "db.mjs": `import { define, Secret, Type } from "@cotree/registry";
      export const db = define({ field: "db", model: Type.Object({ key: Secret() }), renamed: { old: "key" } });`,
    "main.mjs": `import { configure } from "@cotree/registry";
      import { db } from "./db.mjs";
      await configure({ sources: ["c.yaml"], onWarning() {} });
      console.log(db.key.length, process.env.${name});`,
  });
  const env = { [name]: "stdout" };
  expect(node(["main.mjs"], { env })).toMatchObject({ stdout: "8 stdout\n", stderr: "" });
});

test("the root package, which an install from git gives, declares all that the two packages do", () => {
  const outside = ([name]) => !name.startsWith("@cotree/");
  for (const field of ["dependencies", "inlinedDependencies"]) {
    const declared = PACKAGES.flatMap((folder) => Object.entries(readJson(folder, "package.json")[field]));
    expect(Object.entries(readJson("package.json")[field])).toEqual(expect.arrayContaining(declared.filter(outside)));
  }
});

test("the bill of materials names what is bundled, with its version", () => {
  const { components } = readJson("packages/registry/dist/sbom.cdx.json");
  const installed = (name) => `pkg:npm/${name}@${readJson("node_modules", name, "package.json").version}`;
  expect(components.map(({ purl }) => purl)).toEqual(["jsonc-parser", "typebox"].map(installed));
});

test("source maps hold the sources as they were written", () => {
  const dist = join(ROOT, "packages/registry/dist");
  const maps = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".map"));
  const own = maps.flatMap((file) => {
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, file), "utf8"));
    return sources.flatMap((source, index) =>
      /^[./]+src\/.*\.ts$/.test(source) ? [[join(dist, file, "..", source), sourcesContent[index]]] : [],
    );
  });
  expect(own.length).toBeGreaterThan(100);
  expect(own.filter(([file, text]) => text !== readFileSync(file, "utf8")).map(([file]) => file)).toEqual([]);
});

test("the root package has the version of the two", () => {
  const { version } = readJson("package.json");
  expect(PACKAGES.map((folder) => readJson(folder, "package.json").version)).toEqual([version, version]);
});
