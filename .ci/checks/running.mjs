// Plain Node, in each version: the application, every subpath, and the command.
import assert from "node:assert/strict";
import { run, step } from "../harness.mjs";
import { nodes } from "../nodes.mjs";
import { assertRuns } from "../projects.mjs";
import { subpathsOf } from "../subpaths.mjs";

const SAME_BOTH_WAYS = `for (const subpath of process.argv.slice(1)) import(subpath).then((imported) => {
  assert.notDeepEqual(Object.keys(imported), [], subpath);
  assert.deepStrictEqual({ ...require(subpath) }, { ...imported }, subpath);
})`;

export function checkRunning(projects) {
  for (const project of projects) {
    const { name, cwd, esm, cjs } = project;
    for (const { version, node } of nodes()) {
      step(`${name}, Node ${version}: import`, () => assertRuns(esm, node, "built/app.js"));
      step(`${name}, Node ${version}: require`, () => assertRuns(cjs, node, "built/app.js"));
      step(`${name}, Node ${version}: every subpath, imported and required`, () =>
        run(cwd, node, "--no-experimental-require-module", "-e", SAME_BOTH_WAYS, ...subpathsOf(project)),
      );
    }
    step(`${name}: the cotree command`, () => {
      const argv = ["explain", "server.port", "-m", "built/library.js", "-c", "config/a.yaml", "-c", "config/b.toml"];
      assert.match(run(esm, "../node_modules/.bin/cotree", ...argv), /= 2 +config\/b\.toml:2:8/);
    });
  }
}
