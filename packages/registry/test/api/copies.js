// Copies of cotree that claim different versions, for tests of how they work together.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { buildRelease, FIRST_RELEASE, RELEASE } from "../../../../scripts/build-release.mjs";

const PACKAGE = join(import.meta.dirname, "../..");
const ROOT = join(PACKAGE, "../..");
const MANIFEST = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
const BUNDLER = pathToFileURL(join(ROOT, "scripts/build/bundle.mjs"));

/** Bundles the registry's source under another version. `edit` may change that source first. Gives the file. */
export function buildCopy(version, edit = () => {}) {
  const root = mkdtempSync(join(tmpdir(), "cotree-copy-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const cwd = join(root, "registry");
  mkdirSync(cwd);
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  symlinkSync(join(PACKAGE, "node_modules"), join(cwd, "node_modules"), "junction");
  cpSync(join(PACKAGE, "src"), join(cwd, "src"), { recursive: true });
  const change = (name, replace) => writeFileSync(join(cwd, name), replace(readFileSync(join(cwd, name), "utf8")));
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...MANIFEST, version }));
  edit(change);
  const contents = 'export * from "./src/index.ts"; export * from "./src/testing.ts";';
  const build = `import { bundle } from "${BUNDLER}";
    await bundle("copy.cjs", { stdin: { contents: '${contents}', resolveDir: "." } });`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", build], { cwd });
  return join(cwd, "dist/copy.cjs");
}

/** The folder of a release's packages, or with a notice `undefined` where git lacks that commit. */
function packagesOf(commit) {
  try {
    return join(buildRelease(commit), "packages");
  } catch (error) {
    if (!error.message.includes("not in this checkout's history")) throw error;
    console.warn(`Skipping the tests against a release. ${error.message}`);
    return undefined;
  }
}

export const firstRelease = () => packagesOf(FIRST_RELEASE);
export const lastRelease = () => packagesOf(RELEASE);
