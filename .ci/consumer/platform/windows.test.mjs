// Letter case, drives, and files that are in use.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { openSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { dotenv, text } from "@cotree/registry";
import { sandbox } from "./sandbox.mjs";

const COMMAND = join(createRequire(import.meta.url).resolve("@cotree/cli-bridge/package.json"), "../bin/cotree.js");
const cotree = (cwd, ...argv) => spawnSync(process.execPath, [COMMAND, ...argv], { cwd, encoding: "utf8" });

test("a variable is secret in any letter case", async () => {
  const { load } = sandbox({ ".env": "api_KEY=hunter22" });
  const references = text("lab: ['${env:Api_Key}', '${env:API_KEY}', 'x${env:api_key}']");
  const configs = [await load({ sources: [dotenv(".env"), references] })];
  for (const name of ["API_KEY", "Api_Key"]) {
    process.env[name] = "hunter22";
    configs.push(await load({ sources: [references] }));
    delete process.env[name];
  }
  for (const config of configs) {
    assert.deepEqual([config.get("server.key"), config.get("lab.0")], ["hunter22", "hunter22"]);
    assert.doesNotMatch(JSON.stringify(config.dump()), /hunter/);
  }
});

test("save waits for a file that is open for a moment", async () => {
  const { load, path } = sandbox({ "c.yaml": "" });
  const config = await load({ sources: [{ server: { port: 2 } }] });
  const descriptor = openSync(path("c.yaml"));
  // In a thread, so that it is closed also while this one is blocked.
  new Worker(`setTimeout(() => require("node:fs").closeSync(${descriptor}), 100)`, {
    eval: true,
    trackUnmanagedFds: false,
  });
  await config.save("c.yaml");
  assert.match(readFileSync(path("c.yaml"), "utf8"), /port: 2/);
});

test("diff knows a file whose drive is written in another case", () => {
  const { cwd, path } = sandbox({ "old.yaml": "a: 1\nb: 1", "new.yaml": "a: 2" });
  const withDrive = (change) => path("old.yaml").replace(/^./, change);
  const [small, capital] = [withDrive((drive) => drive.toLowerCase()), withDrive((drive) => drive.toUpperCase())];
  const { stdout } = cotree(cwd, "diff", small, "new.yaml", "--config", capital, "--format", "json");
  assert.deepEqual(
    JSON.parse(stdout).changes.map((change) => change.path),
    ["a", "b"],
  );
});

test("--module takes a path with a drive, and says if nothing is there", () => {
  const { cwd, path } = sandbox({
    "library.mjs": `import { define, Type } from "@cotree/registry";
      define({ field: "port", model: Type.Integer({ default: 80 }) });`,
  });
  assert.match(cotree(cwd, "explain", "port", "-m", path("library.mjs")).stdout, /port = 80/);
  assert.match(cotree(cwd, "check", "-m", "C:\\missing.mjs").stderr, /cannot find .*C:\\missing\.mjs/);
});
