// Builds the package in the current folder. Each subpath in its `exports` comes from the file of that name in src/.
// They share one bundle, as every file costs time at start-up. What the package's parts.js lists is loaded later.
//   --program NAME  also bundles src/NAME.ts, to be run
import { rmSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { bundleForBrowser } from "./build/browser.mjs";
import { bundle, exportsOf, SUFFIX } from "./build/bundle.mjs";
import { writeEntry } from "./build/entries.mjs";
import { describeInlined } from "./build/inlined.mjs";
import { MANIFEST } from "./build/manifest.mjs";
import { bundleInParts } from "./build/parts.mjs";
import { writeTypes } from "./build/types.mjs";

const MAIN = `main${SUFFIX}`;
/** A program is an ES module, and src/vendor loads packages with `require`. */
const REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

const { program: programs } = parseArgs({
  options: { program: { type: "string", multiple: true, default: [] } },
}).values;
const { exports } = MANIFEST;
const { default: parts } = await import(pathToFileURL("parts.js"));
const entries = Object.values(exports).flatMap((target) => (target.require ? basename(target.require, ".cjs") : []));
const contents = entries.map((entry) => `export * as "${entry}" from "./src/${entry}.ts";`).join("\n");
const bundleProgram = (name) =>
  bundle(`${name}.js`, { entryPoints: [`src/${name}.ts`], format: "esm", banner: { js: REQUIRE } });

rmSync("dist", { recursive: true, force: true });
writeTypes();
const main = bundleInParts(MAIN, contents, parts);
describeInlined((await Promise.all([main, ...programs.map(bundleProgram)])).flat());
for (const entry of entries) writeEntry(entry, await exportsOf(`src/${entry}.ts`), MAIN);
for (const { browser } of Object.values(exports)) if (browser) await bundleForBrowser(basename(browser.default, ".js"));
