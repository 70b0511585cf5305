// Builds the package in the current folder. Each subpath in its `exports` comes from the file of that name in src/.
// They share one bundle, as every file costs time at start-up.
//   --apart NAME    gives a subpath a bundle of its own, with copies of what it imports, so that others do not load it
//   --program NAME  also bundles src/NAME.ts, to be run
import { readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { bundle, exportsOf } from "./build/bundle.mjs";
import { writeEntry } from "./build/entries.mjs";
import { writeLicences } from "./build/licences.mjs";
import { writeTypes } from "./build/types.mjs";

const names = { type: "string", multiple: true, default: [] };
const { apart, program: programs } = parseArgs({ options: { apart: names, program: names } }).values;
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap((target) => (target.require ? basename(target.require, ".cjs") : []));
const bundleOf = (entry) => `${apart.includes(entry) ? entry : "main"}.bundle.cjs`;

function bundleEntries(file) {
  const members = entries.filter((entry) => bundleOf(entry) === file);
  const contents = members.map((entry) => `export * as "${entry}" from "./src/${entry}.ts";`).join("\n");
  return bundle(file, { stdin: { contents, resolveDir: "." } });
}

const bundleProgram = (name) => bundle(`${name}.js`, { entryPoints: [`src/${name}.ts`], format: "esm" });

rmSync("dist", { recursive: true, force: true });
writeTypes();
const files = [...new Set(entries.map(bundleOf))];
writeLicences((await Promise.all([...files.map(bundleEntries), ...programs.map(bundleProgram)])).flat());
for (const entry of entries) writeEntry(entry, await exportsOf(`src/${entry}.ts`), bundleOf(entry));
