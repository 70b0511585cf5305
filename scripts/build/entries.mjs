// The small files that `exports` points to. All lead to one CommonJS bundle and one set of types, so a program that
// both imports and requires a package gets one copy of it.
import { writeFileSync } from "node:fs";

/** Node scans a CommonJS file for names when an ES module imports it. This one is short, and hides the bundle. */
const commonJs = (entry, names, bundle) => `"use strict";
if (typeof exports === "object") {
  const entry = require("./${bundle}")["${entry}"];
  Object.defineProperty(exports, "__esModule", { value: true });
${names.map((name) => `  exports.${name} = entry.${name};`).join("\n")}
}
`;

/** Vite's development server may run the CommonJS file as an ES module, which then exports nothing. */
const esModule = (entry, names) => `import * as entry from "./${entry}.cjs";

export const { ${names.join(", ")} } = entry.${names[0]} === undefined
  ? process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${entry}.cjs")
  : entry;
`;

export function writeEntry(entry, names, bundle) {
  writeFileSync(`dist/${entry}.cjs`, commonJs(entry, names, bundle));
  writeFileSync(`dist/${entry}.js`, esModule(entry, names));
  for (const extension of ["d.cts", "d.ts"])
    writeFileSync(`dist/${entry}.${extension}`, `export * from "./types/${entry}.js";\n`);
}
