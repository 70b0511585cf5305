// A deployment may remove the packages under a process that runs.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../registry/test/sandbox.js";

const PACKAGES = join(import.meta.dirname, "../..");

/** Runs `script` in a server whose own `node_modules` has lost `removed`, and gives what it prints. */
function printedWithout(removed, script) {
  const { cwd, path } = folder({
    "c.yaml": "server:\n  port: 1\n",
    "main.cjs": `const fs = require("node:fs");
      const { define, Type } = require("@cotree/registry");
      const { edit, withConfig } = require("@cotree/cli-bridge");
      define({ field: "server", model: Type.Object({ port: Type.Integer({ default: 1 }) }) });
      const show = () => console.log(fs.readFileSync("c.yaml", "utf8"));
      setTimeout(async () => {
        fs.rmSync("${removed}", { recursive: true });
        ${script}
      }, 1100);`,
  });
  mkdirSync(path("node_modules"));
  for (const name of ["minimist", "yaml"]) {
    const installed = realpathSync(join(PACKAGES, "cli-bridge/node_modules", name));
    symlinkSync(installed, path(`node_modules/${name}`), "junction");
  }
  for (const name of ["registry", "cli-bridge"]) {
    for (const entry of ["package.json", "dist"]) {
      const options = { recursive: true, filter: (file) => !/\.map$|types$/.test(file) };
      cpSync(join(PACKAGES, name, entry), path(`node_modules/@cotree/${name}/${entry}`), options);
    }
  }
  const { stdout, stderr } = spawnSync(process.execPath, ["main.cjs"], { cwd, env: {}, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout;
}

test("after a second, edits and help need no file of ours", () => {
  const printed = printedWithout(
    "node_modules/@cotree",
    `await edit("c.yaml", { set: { "server.port": 2 } });
    show();
    await withConfig({ argv: ["--help"] }, () => {});`,
  );
  expect(printed).toMatch(/port: 2.*--server\.port/s);
});

test("an edit that lacks yaml says so, and writes nothing", () => {
  const printed = printedWithout(
    "node_modules",
    `await edit("c.yaml", { set: { "server.port": 2 } }).catch((error) => console.log(error.issues[0].message));
    show();`,
  );
  expect(printed).toMatch(/needs the package yaml.*restart.*port: 1/s);
});
