import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { program } from "../program.js";

/** Migrates the named paths of a tool with profiles and files of its own, and gives all texts after it. */
function migrated(files, ...named) {
  const app = `import { withConfig } from "@cotree/cli-bridge";
    import { define, discover, profiles, Type } from "@cotree/registry";
    define({ field: "", model: Type.Object({ include: Type.Optional(Type.String()) }), renamed: { main: "include" } });
    await withConfig({ sources: [profiles("config"), discover("cotree-test-tool")] }, () => {});`;
  const { cotree, path } = program({ files: { ...files, "tool.mjs": app } });
  const { status } = cotree(["migrate", ...named, "--write", "-m", "tool.mjs"]);
  return [status, ...Object.keys(files).map((name) => readFileSync(path(name), "utf8"))];
}

test("a directory of profiles is migrated whole, whichever is selected", () => {
  const files = { "config/default.yaml": "main: a", "config/production.json": '{ "main": "b" }' };
  expect(migrated(files, "config")).toEqual([0, "include: a", '{ "include": "b" }']);
});

test("in a package.json only the tool's key is migrated, also when other files are named", () => {
  const manifest = (key) => `{ "main": "index.js", "cotree-test-tool": { "${key}": "b" } }`;
  const files = { "config/default.yaml": "main: a", "package.json": manifest("main") };
  expect(migrated(files, "config", "package.json")).toEqual([0, "include: a", manifest("include")]);
});
