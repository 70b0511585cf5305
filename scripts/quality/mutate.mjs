// Makes small changes to the core, one at a time, and lists those that no test notices.
//   node mutate.mjs [--seed N] [--count N]
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { buildRelease, FIRST_RELEASE, RELEASE } from "../build-release.mjs";
import { nameOf } from "./sample-checker.mjs";
import { installed, ROOT } from "./tools.mjs";

const STRYKER = "9.6.1";
const CORE = ["catalog", "layers", "resolve", "finish", "tree", "present", "runtime"];
const COPY = join(ROOT, ".cache/mutants");

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "200" } },
});
const stryker = installed("@stryker-mutator/core", STRYKER);
const runner = installed("@stryker-mutator/vitest-runner", STRYKER);
const load = (folder) => import(pathToFileURL(join(folder, "dist/src/index.js")));

/** Stryker changes files where they are, so it gets a copy of the checkout. */
function copyCheckout() {
  rmSync(COPY, { recursive: true, force: true });
  mkdirSync(COPY, { recursive: true });
  for (const name of ["packages", "scripts", "package.json", "tsconfig.base.json", "LICENSE"])
    cpSync(join(ROOT, name), join(COPY, name), { recursive: true, verbatimSymlinks: true });
  symlinkSync(join(ROOT, "node_modules"), join(COPY, "node_modules"), "junction");
  // Some tests need an earlier release, and only the checkout has the history to build one.
  for (const commit of [FIRST_RELEASE, RELEASE]) buildRelease(commit);
  symlinkSync(join(ROOT, ".cache"), join(COPY, ".cache"), "junction");
  process.chdir(COPY);
}

async function allMutants() {
  const { Instrumenter } = await load(join(stryker, "../instrumenter"));
  const files = CORE.map((folder) => `packages/registry/src/${folder}`)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => ({ name, content: readFileSync(name, "utf8"), mutate: true }));
  const silent = new Proxy({}, { get: () => () => false });
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(silent).instrument(files, options)).mutants;
}

function runStryker(sample) {
  const rangeOf = ({ fileName, location: { start, end } }) =>
    `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
  writeFileSync("sample.json", JSON.stringify(sample.map(nameOf)));
  const config = {
    inPlace: true,
    ignorePatterns: [".cache"],
    mutate: sample.map(rangeOf),
    plugins: [join(runner, "dist/src/index.js"), join(import.meta.dirname, "sample-checker.mjs")],
    checkers: ["sample"],
    testRunner: "vitest",
    // The tests import the bundle, so vitest cannot tell which of them are related to a source file.
    vitest: { related: false, configFile: "scripts/quality/vitest.config.js" },
    buildCommand: "npm run -s build --prefix packages/registry",
    disableTypeChecks: "packages/registry/src/**/*.ts",
    concurrency: availableParallelism(),
    dryRunTimeoutMinutes: 15,
    reporters: ["json", "progress-append-only"],
  };
  writeFileSync("stryker.config.json", JSON.stringify(config));
  execFileSync(process.execPath, [join(stryker, "bin/stryker.js"), "run"], { stdio: "inherit" });
  const { files } = JSON.parse(readFileSync("reports/mutation/mutation.json", "utf8"));
  return Object.entries(files).flatMap(([file, { source, mutants }]) =>
    mutants.filter(({ status }) => status !== "CompileError").map((mutant) => ({ ...mutant, file, source })),
  );
}

function describe({ file, source, status, replacement, location: { start, end } }) {
  const line = source.split("\n")[start.line - 1];
  const original = line.slice(start.column - 1, start.line === end.line ? end.column - 1 : undefined);
  return `${status} ${file}:${start.line}\n  - ${original}\n  + ${replacement.replace(/\s+/g, " ")}`;
}

copyCheckout();
const mutants = await allMutants();
const size = { minLength: Number(values.count), maxLength: Number(values.count) };
const [sample] = fc.sample(fc.noBias(fc.shuffledSubarray(mutants, size)), { seed: Number(values.seed), numRuns: 1 });
const results = runStryker(sample);
const alive = results.filter(({ status }) => status === "Survived" || status === "NoCoverage");
for (const mutant of alive) console.log(describe(mutant));
console.log(`${results.length - alive.length} of ${results.length} died, in a sample of ${mutants.length} mutants`);
