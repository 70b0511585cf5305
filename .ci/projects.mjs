// Users' projects: the files of consumer/, with cotree installed in one of the supported ways.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES, root, run, scratch, write } from "./harness.mjs";

/** Installed above the projects, which find them there. */
const TOOLS = [
  "@types/jest@30",
  "@types/node@20",
  "jest@30",
  "jest-environment-jsdom@30",
  "ts-jest@29",
  "typescript@5.9",
  "typescript-oldest@npm:typescript@5.4.2",
  "vite@8",
  "vitest@4",
  "webpack@5",
];

export const install = (cwd, packages) => run(cwd, "npm", "install", "--no-audit", "--no-fund", ...packages);

export function installTools() {
  write(scratch, { "package.json": {} });
  install(scratch, TOOLS);
}

/** Installs a package that one job needs, apart from the others. Gives the path of its command. */
export function installTool(specifier, command) {
  const folder = join(scratch, "tools", command);
  write(folder, { "package.json": {} });
  install(folder, [specifier]);
  return join(folder, "node_modules/.bin", command);
}

export const tarballOf = (name) => join(scratch, `${name}.tgz`);

export function pack() {
  for (const name of PACKAGES) run(join(root, "packages", name), "pnpm", "pack", "--out", tarballOf(name));
}

function consumerFiles(prefix) {
  const folder = join(root, ".ci/consumer");
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((file) => join(file.parentPath, file.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), readFileSync(path, "utf8").replaceAll("@cotree/", prefix)]),
  );
}

/** It holds the consumer twice: `esm` is a package of ES modules, and `cjs` one of CommonJS. */
function project(name, prefix, packages) {
  const cwd = join(scratch, name);
  const [esm, cjs] = [join(cwd, "esm"), join(cwd, "cjs")];
  write(cwd, { "package.json": {} });
  write(esm, { ...consumerFiles(prefix), "package.json": { type: "module" } });
  write(cjs, { ...consumerFiles(prefix), "package.json": {} });
  install(cwd, packages);
  const compile = (folder, format) =>
    run(folder, "esbuild", "app.ts", "library.ts", `--format=${format}`, "--outdir=built");
  compile(esm, "esm");
  compile(cjs, "cjs");
  return { name, prefix, cwd, esm, cjs };
}

export const fromTarballs = () => project("tarballs", "@cotree/", PACKAGES.map(tarballOf));
export const fromGit = () => project("git", "cotree/", [`git+${pathToFileURL(root)}`]);

const CONFIG = join(root, ".ci/consumer/config");
const FILES = readdirSync(CONFIG).sort();

/** A file of each format, each of which adds its own name to `server.read`. */
export const CONFIG_FLAGS = FILES.flatMap((file) => ["--config", join(CONFIG, file)]);

/** Checks what the consumer's application prints when it is given those files. */
export function assertRead(output) {
  const read = Object.fromEntries(FILES.map((file) => [file, true]));
  assert.deepEqual(JSON.parse(output), { host: "example.com", port: 2, timeout: 1000, etcd: "function", read });
}

export const assertRuns = (cwd, ...command) => assertRead(run(cwd, ...command, ...CONFIG_FLAGS));

/** The tests of the consumer that every platform must pass. They need only `node:test`. */
export const PLATFORM_TESTS = ["platform/core.test.mjs", "platform/modules.test.mjs"];
