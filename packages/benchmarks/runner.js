// Runs measurements, each in a new process.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildRelease, RELEASE } from "../../scripts/build-release.mjs";
import { yamlOf } from "./workload.js";

export { RELEASE };

const scratch = mkdtempSync(join(tmpdir(), "cotree-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** In a folder of its own, under the name that node-config looks for. */
export function fileWith(content) {
  const file = join(mkdtempSync(join(scratch, "config-")), "default.yaml");
  writeFileSync(file, content);
  return file;
}

let releaseFolder;

/** A copy of this folder from which `@cotree/registry` is the last release's. */
function copyBesideRelease() {
  const folder = join(buildRelease(), "benchmark");
  cpSync(import.meta.dirname, folder, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  return folder;
}

/** The figures of one task, with `wall` for its whole process. The contender `RELEASE` is that release of cotree. */
export function measure({ task, name = "cotree", count = 0, file = "" }) {
  if (name === RELEASE) releaseFolder ??= copyBesideRelease();
  const folder = name === RELEASE ? releaseFolder : import.meta.dirname;
  const argv = [join(folder, "measure.js"), task, name === RELEASE ? "cotree" : name, count, file];
  if (task === "load") argv.unshift("--expose-gc");
  const start = performance.now();
  // An empty environment: NODE_OPTIONS or extra certificates would add the same time to all.
  const output = execFileSync(process.execPath, argv, { env: {}, encoding: "utf8", stdio: "pipe" });
  return { wall: performance.now() - start, ...JSON.parse(output) };
}

/** For each job, the median of each of its figures. Rounds are interleaved, so that noise falls on all alike. */
export function medians(rounds, jobs) {
  const runs = Array.from({ length: rounds }, () => jobs.map(measure));
  const median = (index, figure) => runs.map((round) => round[index][figure]).sort((a, b) => a - b)[rounds >> 1];
  return jobs.map((_, index) =>
    Object.fromEntries(Object.keys(runs[0][index]).map((figure) => [figure, median(index, figure)])),
  );
}

/** One job for each contender, on the ordinary file for this many libraries. */
export function jobsFor(task, names, count) {
  const file = fileWith(yamlOf(count));
  return names.map((name) => ({ task, name, count, file }));
}
