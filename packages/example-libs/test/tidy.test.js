import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../registry/test/sandbox.js";

const USER = "home/tidy/config.yaml";

function tool(files) {
  const place = folder({ "repo/src/a.txt": "\ta \n", ...files });
  const options = { cwd: place.path("repo/src"), env: { XDG_CONFIG_HOME: place.path("home") }, encoding: "utf8" };
  const run = (...argv) =>
    spawnSync(process.execPath, [join(import.meta.dirname, "../dist/tidy/cli.js"), ...argv], options);
  return { ...place, run };
}

test("config set makes the user's file, which a project's file and a flag lie over", () => {
  const { run, write, path } = tool();
  expect(run("config", "set", "tabWidth", "2").status).toBe(0);
  expect([readFileSync(path(USER), "utf8"), run("format", "a.txt").stdout]).toEqual(["tabWidth: 2\n", "  a\n"]);
  write("repo/package.json", '{ "tidy": { "tabWidth": 3 } }');
  expect([
    run("config", "get", "tabWidth").stdout,
    run("format", "a.txt", "--tab-width", "1", "--no-trim").stdout,
  ]).toEqual(["3\n", " a \n"]);
  expect(run("config", "files").stdout).toBe(`${path(USER)}\n${path("repo/package.json")}\n`);
});

test("config set mends a broken file, and refuses a wrong value", () => {
  const { run, path } = tool({ [USER]: "tabWidth: wide # Mine\n" });
  expect([run("format", "a.txt"), run("config", "set", "tabWidth", "0")]).toMatchObject([{ status: 1 }, { status: 1 }]);
  expect(run("config", "set", "tabWidth", "8").status).toBe(0);
  expect(readFileSync(path(USER), "utf8")).toBe("tabWidth: 8 # Mine\n");
});
