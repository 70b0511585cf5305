// Stryker knows only the process that runs a test. This takes its mutant into the processes that a test starts, and
// brings back which mutants they have reached.
import childProcess from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { spawnSync } = childProcess;
const REPORTER = `process.on("exit", () =>
  require("fs").writeFileSync(__dirname + "/reached", Object.keys(globalThis.__stryker__?.mutantCoverage?.static ?? {}).join()));`;

function withCoverage(run, { mutantCoverage, currentTestId }) {
  const folder = mkdtempSync(join(tmpdir(), "cotree-mutants-"));
  writeFileSync(join(folder, "report.cjs"), REPORTER);
  writeFileSync(join(folder, "reached"), "");
  const result = run({ NODE_OPTIONS: `--require ${JSON.stringify(join(folder, "report.cjs"))}` });
  mutantCoverage.perTest[currentTestId] ??= {};
  for (const id of readFileSync(join(folder, "reached"), "utf8").split(","))
    if (id) mutantCoverage.perTest[currentTestId][id] ??= 1;
  rmSync(folder, { recursive: true });
  return result;
}

childProcess.spawnSync = (command, argv, options = {}) => {
  const run = (more) => spawnSync(command, argv, { ...options, env: { ...(options.env ?? process.env), ...more } });
  const stryker = globalThis.__stryker__;
  if (stryker.activeMutant !== undefined) return run({ __STRYKER_ACTIVE_MUTANT__: stryker.activeMutant });
  stryker.mutantCoverage ??= { static: {}, perTest: {} };
  return withCoverage(run, stryker);
};
syncBuiltinESMExports();
