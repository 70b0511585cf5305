// The small files that `exports` points to. All lead to one CommonJS bundle and one set of types, so a program that
// both imports and requires a package gets one copy of it.
import { writeFileSync } from "node:fs";

/** Node scans a CommonJS file that an ES module imports, and any file that it passes on whole. So this passes a copy. */
const commonJs = (entry, bundle) =>
  `if (typeof module === "object") module.exports = Object.assign({}, require("./${bundle}")["${entry}"]);\n`;

/** Vite's development server may run the CommonJS file as an ES module, which then exports nothing. */
const esModule = (entry, names) => `import * as entry from "./${entry}.cjs";

export const { ${names.join(", ")} } =
  entry.default ?? process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${entry}.cjs");
`;

export function writeEntry(entry, names, bundle) {
  writeFileSync(`dist/${entry}.cjs`, commonJs(entry, bundle));
  writeFileSync(`dist/${entry}.js`, esModule(entry, names));
  for (const extension of ["d.cts", "d.ts"])
    writeFileSync(`dist/${entry}.${extension}`, `export * from "./types/${entry}.js";\n`);
}
