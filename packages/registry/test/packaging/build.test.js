// The build itself, on small packages.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { folder } from "../sandbox.js";

const ROOT = join(import.meta.dirname, "../../../..");
const scriptOf = (name) => pathToFileURL(join(ROOT, "scripts/build", name));

/** Builds src/index.ts with the parts `one` and `two`. `print` evaluates code that has its exports as `it`. */
function built(sources, { manifest = {}, prepare = () => {} } = {}) {
  const place = folder({
    "package.json": JSON.stringify({ name: "it", version: "1.0.0", ...manifest }),
    "src/one.ts": "export function one() {}",
    "src/two.ts": "export function two() {}",
    ...Object.fromEntries(Object.entries(sources).map(([name, code]) => [`src/${name}.ts`, code])),
    "build.mjs": `import { bundleInParts } from "${scriptOf("parts.mjs")}";
      import { requireDeclared } from "${scriptOf("inlined.mjs")}";
      const contents = 'export * as index from "./src/index.ts";';
      requireDeclared(await bundleInParts("main.cjs", contents, { one: ["one"], two: ["two"] }));`,
  });
  prepare(place);
  const run = (...argv) => spawnSync(process.execPath, argv, { cwd: place.cwd, encoding: "utf8" });
  const { status, stderr } = run("build.mjs");
  const prelude = 'const it = require("./dist/main.cjs").index, loaded = () => Object.keys(require.cache).length - 1;';
  return {
    ...place,
    failure: status === 0 ? undefined : stderr,
    print: (expression) => JSON.parse(run("--print", `${prelude} JSON.stringify(${expression})`).stdout),
  };
}

describe("parts behave as ES modules do", () => {
  test("a class and a constant load their part when they are used", () => {
    const { failure, print } = built({
      one: "export class Shape { sides = 3; }\nexport const LIMIT = { most: 7 };",
      two: `import { LIMIT, Shape } from "./one.js";
export class Square extends Shape { sides = 4; limit = LIMIT; }`,
      index: `import { LIMIT, Shape } from "./one.js";
import * as two from "./two.js";
export function look() {
  const square = new two.Square();
  return [new Shape().sides, square.sides, square instanceof Shape, square.limit === LIMIT];
}`,
    });
    expect(failure).toBeUndefined();
    expect(print("[loaded(), it.look(), loaded()]")).toEqual([0, [3, 4, true, true], 2]);
  });

  test("an export that changes is seen to change, from every side", () => {
    const counter = (name) => `export let ${name} = 0;\nexport function step_${name}() { ${name}++; }`;
    const { failure, print } = built({
      state: counter("inMain"),
      one: counter("inOne"),
      two: `import { inOne } from "./one.js";
import { inMain } from "./state.js";
export function seen() { return [inMain, inOne]; }`,
      index: `import { inOne, step_inOne } from "./one.js";
import { step_inMain } from "./state.js";
import { seen } from "./two.js";
export function step() { step_inMain(); step_inOne(); return [...seen(), inOne]; }`,
    });
    expect(failure).toBeUndefined();
    expect(print("[it.step(), it.step()].flat()")).toEqual([1, 1, 1, 2, 2, 2]);
  });

  test("two files may export one name, and a file that one part imports needs no listing", () => {
    const { failure, print } = built({
      a: 'export const name = "a";',
      b: 'const name = "b";\nexport { name };',
      helper: 'export const name = "helper";',
      one: `import { name as a } from "./a.js";
import { name as b } from "./b.js";
import { name as helper } from "./helper.js";
export function name() { return [a, b, helper]; }`,
      index: 'import "./a.js";\nimport "./b.js";\nexport { name } from "./one.js";',
    });
    expect(failure).toBeUndefined();
    expect(print("[loaded(), it.name()]")).toEqual([0, ["a", "b", "helper"]]);
  });
});

describe("the build fails", () => {
  const CONSTANT = "export const LIMIT = 7;";
  const sharing = (name) => `import { all } from "./shared.js";\nexport function ${name}() { return all; }`;
  test.each([
    ["a call at import", { index: 'import { one } from "./one.js";\none();' }, /one.* is used while/],
    [
      "a constant read at import",
      { one: CONSTANT, index: 'import { LIMIT } from "./one.js";\nexport const twice = 2 * LIMIT;' },
      /one.* is used while the main bundle is imported/,
    ],
    [
      "a constant that an entry passes on",
      { one: CONSTANT, index: 'export { LIMIT } from "./one.js";' },
      /one.* is used while the main bundle is imported/,
    ],
    [
      "parts that need each other to start",
      {
        one: CONSTANT,
        two: 'import { LIMIT } from "./one.js";\nexport const TWICE = 2 * LIMIT;',
        "one-more": 'import { TWICE } from "./two.js";\nexport const MORE = TWICE + 1;',
        index: 'import { MORE } from "./one-more.js";\nexport const more = () => MORE;',
      },
      /need each other/,
    ],
    ["an import of a part for its effect", { index: 'import "./one.js";' }, /imports src\/one\.ts for its effect/],
    [
      "a file that two parts would each copy",
      { shared: "export const all = new Set();", one: sharing("one"), two: sharing("two"), index: "export {};" },
      /Only parts import src\/shared\.ts/,
    ],
  ])("for %s", (_, sources, message) => {
    expect(built(sources).failure).toMatch(message);
  });

  test("if a patch no longer fits typebox", () => {
    function prepare({ path, write }) {
      const options = { recursive: true, filter: (name) => !name.endsWith(".d.mts") };
      cpSync(realpathSync(join(ROOT, "node_modules/typebox")), path("node_modules/typebox"), options);
      write("node_modules/typebox/build/system/memory/create.mjs", "export const Create = Object.assign;");
    }
    const { failure } = built({ index: 'export { Type } from "typebox";' }, { prepare });
    expect(failure).toMatch(/1 error:\n.*patch for sharing the shapes of schemas no longer fits/);
  });
});

const versionOf = (name) => JSON.parse(readFileSync(join(ROOT, "node_modules", name, "package.json"), "utf8")).version;

describe("a package", () => {
  const sources = { index: 'import minimist from "minimist";\nexport const parse = (argv) => minimist(argv);' };
  const prepare = ({ path }) => symlinkSync(join(ROOT, "node_modules"), path("node_modules"), "junction");

  test.each([
    ["stays outside if it is a dependency", "dependencies", 1],
    ["goes inside if it is declared as inlined", "inlinedDependencies", 0],
  ])("%s", (_, field, files) => {
    const { print } = built(sources, { manifest: { [field]: { minimist: versionOf("minimist") } }, prepare });
    expect(print('[it.parse(["--a=b"]).a, loaded()]')).toEqual(["b", files]);
  });

  test.each([{}, { minimist: "0.0.1" }])("is not bundled under a wrong declaration: %j", (inlinedDependencies) => {
    expect(built(sources, { manifest: { inlinedDependencies }, prepare }).failure).toMatch(/bundles hold {"minimist"/);
  });
});
