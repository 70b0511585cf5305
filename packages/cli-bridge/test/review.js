import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createRegistry } from "@cotree/registry";
import fc from "fast-check";
import { program } from "./program.js";
import { defineShops } from "./shop.mjs";

/** A folder with these files, whose `cotree` command knows the shop, under each of the `fields`, or `module`. */
export function review(files, { fields = ["shop"], module } = {}) {
  const source = module ?? `import { defineShops } from "./shop.mjs"; defineShops(${JSON.stringify(fields)});`;
  const shop = readFileSync(join(import.meta.dirname, "shop.mjs"));
  const place = program({ files: { "shop.mjs": shop, "libraries.mjs": source, ...files } });
  symlinkSync(join(import.meta.dirname, "../node_modules/zod"), place.path("node_modules/zod"), "junction");
  return {
    ...place,
    read: (name) => readFileSync(place.path(name), "utf8"),
    /** The exit code and the JSON output. */
    ask(argv, env) {
      const { status, stdout, stderr } = place.cotree([...argv, "--format", "json"], env);
      if (stdout === "") throw new Error(stderr);
      return { status, ...JSON.parse(stdout) };
    },
    /** Loads one file in this process. */
    load(field, name, onWarning = () => {}) {
      const registry = createRegistry();
      defineShops([field], registry);
      return registry.load({ cwd: place.cwd, env: {}, sources: [name], onWarning });
    },
  };
}

/** Seeded samples, by fields of their own, so that one process can take them all. */
export function samplesOf(arbitrary, count) {
  const numRuns = count * Number(process.env.PROPERTY_SCALE ?? 1);
  return fc.sample(arbitrary, { seed: 20_26, numRuns }).map((sample, index) => [`shop${index}`, sample]);
}
