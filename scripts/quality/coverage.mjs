// Runs the tests of both packages, and prints how many lines of their source run, also in processes that tests start.
// The tests import minified bundles, in which c8 takes every line for covered. So V8's counts are mapped back here.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT } from "./tools.mjs";

const PACKAGES = ["registry", "cli-bridge"].map((name) => join(ROOT, "packages", name));
const FOLDER = join(ROOT, ".cache/coverage");
const RAW = join(FOLDER, "raw");
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

function runTests() {
  rmSync(FOLDER, { recursive: true, force: true });
  const argv = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--pool", "threads"];
  const env = { ...process.env, NODE_V8_COVERAGE: RAW };
  for (const cwd of PACKAGES) execFileSync(process.execPath, argv, { cwd, env, stdio: "inherit" });
}

/** For each bundle, its text and which of its characters have run in any process. */
function readBundles() {
  const maps = PACKAGES.flatMap((folder) =>
    readdirSync(join(folder, "dist"), { recursive: true }).map((name) => join(folder, "dist", name)),
  ).filter((file) => file.endsWith(".map"));
  const bundles = new Map();
  for (const file of maps.map((map) => map.slice(0, -".map".length))) {
    const text = readFileSync(file, "utf8");
    bundles.set(file, { text, hasRun: new Uint8Array(text.length) });
  }
  for (const { url, functions } of readdirSync(RAW).flatMap((name) => readJson(join(RAW, name)).result)) {
    const bundle = bundles.get(url.startsWith("file:") ? fileURLToPath(url) : url);
    if (!bundle) continue;
    // An inner range comes after the one around it, and corrects that.
    const own = new Uint8Array(bundle.text.length);
    for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
      own.fill(count > 0 ? 1 : 0, startOffset, endOffset);
    for (let at = 0; at < own.length; at++) bundle.hasRun[at] |= own[at];
  }
  return bundles;
}

/** For each source file, whether each line that gives code has run, at least in part. */
function linesOf(bundles) {
  const files = new Map();
  for (const [file, { text, hasRun }] of bundles) {
    const map = new SourceMap(readJson(`${file}.map`));
    let offset = 0;
    for (const [row, line] of text.split("\n").entries()) {
      for (let column = 0; column < line.length; column++) {
        const { originalSource, originalLine, generatedLine, generatedColumn } = map.findEntry(row, column);
        if (generatedLine !== row || generatedColumn !== column || !originalSource?.includes("../src/")) continue;
        const source = relative(ROOT, resolve(dirname(file), originalSource));
        const lines = files.get(source) ?? new Map();
        files.set(source, lines.set(originalLine + 1, lines.get(originalLine + 1) || hasRun[offset + column] === 1));
      }
      offset += line.length + 1;
    }
  }
  return [...files].sort(([a], [b]) => a.localeCompare(b));
}

runTests();
const files = linesOf(readBundles());
const missedIn = (lines) => [...lines].flatMap(([line, hasRun]) => (hasRun ? [] : line)).sort((a, b) => a - b);
for (const folder of [...new Set(files.map(([file]) => dirname(file))), "packages"]) {
  const all = files.filter(([file]) => file.startsWith(folder)).flatMap(([, lines]) => [...lines.values()]);
  console.log(`${((100 * all.filter(Boolean).length) / all.length).toFixed(1).padStart(5)}%  ${folder}`);
}
const missed = files.flatMap(([file, lines]) => missedIn(lines).map((line) => `${file}:${line}\n`));
writeFileSync(join(FOLDER, "missed.txt"), missed.join(""));
console.log(`${missed.length} lines never ran; see ${relative(ROOT, join(FOLDER, "missed.txt"))}`);
