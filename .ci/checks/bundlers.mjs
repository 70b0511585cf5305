// Bundles of the application, run outside the project, where no node_modules can make up for what they lack.
import assert from "node:assert/strict";
import { join } from "node:path";
import { run, scratch, step } from "../harness.mjs";
import { nodes } from "../nodes.mjs";
import { assertRuns } from "../projects.mjs";

const WEBPACK = `const [mode, file] = process.argv.slice(1);
const output = { path: path.dirname(file), filename: path.basename(file) };
require("webpack")({ target: "node", mode, entry: "./built/app.js", output }, (error, stats) => {
  if (error) throw error;
  process.stdout.write(stats.toString("errors-warnings"));
})`;

const esbuild = (cwd, file, ...options) =>
  run(cwd, "esbuild", "app.ts", "--bundle", "--platform=node", `--outfile=${file}`, ...options);
const webpack = (cwd, file, mode) =>
  assert.equal(run(cwd, "node", "-e", WEBPACK, mode, file), "webpack compiled successfully");

const BUNDLES = {
  "esbuild.mjs": ({ esm }, file) => esbuild(esm, file, "--format=esm"),
  "esbuild.cjs": ({ esm }, file) => esbuild(esm, file, "--format=cjs", "--minify"),
  "webpack-of-esm.cjs": ({ esm }, file) => webpack(esm, file, "production"),
  "webpack-of-cjs.cjs": ({ cjs }, file) => webpack(cjs, file, "development"),
};

export function checkBundlers(projects) {
  for (const project of projects) {
    for (const [name, bundle] of Object.entries(BUNDLES)) {
      const file = join(scratch, "bundles", project.name, name);
      step(`${project.name}: ${name}`, () => {
        bundle(project, file);
        for (const { node } of nodes()) assertRuns(scratch, node, file);
      });
    }
  }
}
