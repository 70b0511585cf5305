import { readFileSync } from "node:fs";

/**
 * The package.json of the package that is being built. Its `inlinedDependencies` go into the bundles, and its other
 * `dependencies` stay outside.
 */
export const MANIFEST = {
  dependencies: {},
  inlinedDependencies: {},
  ...JSON.parse(readFileSync("package.json", "utf8")),
};
