// Runs the tests of both packages, and prints how much of their source they reach, also in processes that they start.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { installed, ROOT } from "./tools.mjs";

const c8 = join(installed("c8", "10.1.3"), "bin/c8.js");
const folder = join(ROOT, ".cache/coverage");

function run(...argv) {
  const { status } = spawnSync(process.execPath, [c8, "--temp-directory", join(folder, "raw"), ...argv], {
    cwd: ROOT,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

// The tests import the bundles, so the source is known only by their source maps.
const sources = ["--exclude-after-remap", "--include", "packages/{registry,cli-bridge}/src/**"];
const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
for (const [index, name] of ["registry", "cli-bridge"].entries()) {
  const tests = [vitest, "run", "--root", `packages/${name}`, "--pool", "threads"];
  run(`--clean=${index === 0}`, "--reporter", "none", "--include", "none", process.execPath, ...tests);
}
run("report", ...sources, "--merge-async", "--reporter", "text", "--reporter", "html", "--reports-dir", folder);
