// The tests of zod, Valibot and ArkType, with the oldest version of each that docs/standard-schema.md names.
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root, run, scratch, step, write } from "../harness.mjs";

const OLDEST = ["zod@4.2.0", "valibot@1.2.0", "@valibot/to-json-schema@1.5.0", "arktype@2.1.28"];

/** ArkType 2.1 puts the keys that have their default last, so an equal slice may be another object. */
const TESTS = "^(?!a model of ArkType keeps an unchanged slice)";

export function checkOldest() {
  step(`the oldest libraries: ${OLDEST.join(", ")}`, () => {
    const [folder, registry] = [join(scratch, "oldest"), join(root, "packages/registry")];
    write(folder, { "package.json": { type: "module" } });
    run(folder, "npm", "install", "--no-audit", "--no-fund", ...OLDEST);
    cpSync(join(registry, "test"), join(folder, "test"), { recursive: true });
    symlinkSync(join(registry, "dist"), join(folder, "dist"));
    for (const name of ["vitest", "fast-check"])
      symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
    run(
      folder,
      "vitest",
      "run",
      "--config",
      join(registry, "vitest.config.js"),
      "--root",
      ".",
      "--reporter=dot",
      "schema/libraries",
      "schema/standard",
      "-t",
      TESTS,
    );
  });
}
