import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf } from "./bundle.mjs";

const TYPES = "dist/types";

// Under `node16` the compiler objects to CommonJS that imports an ES module, though it reads the types all the same.
// A type-only import would be allowed, but cannot pass on `Type` as both a value and a namespace.
const EXCUSE = "// @ts-ignore: typebox is an ES module, of which only the types are used\n";

/** Checks the source, and writes its declarations as CommonJS, which both kinds of module can import. */
export function writeTypes() {
  const tsc = join(folderOf("typescript"), "bin/tsc");
  execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--outDir", TYPES], { stdio: "inherit" });
  for (const name of readdirSync(TYPES, { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
    const file = join(TYPES, name);
    writeFileSync(file, readFileSync(file, "utf8").replace(/^(?=(?:import|export) .* from "typebox\b)/gm, EXCUSE));
  }
  writeFileSync(join(TYPES, "package.json"), '{ "type": "commonjs" }\n');
}
