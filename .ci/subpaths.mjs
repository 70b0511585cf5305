import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGES, root, run } from "./harness.mjs";

/**
 * All that the project can import. Both kinds of install are held to the packages' own `exports`, so a subpath that
 * the root's package.json lacks is noticed. From git, `internal` is reached by a relative path.
 */
export function subpathsOf({ name: kind, prefix }) {
  return PACKAGES.flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));
    const isModule = (subpath) => subpath !== "./package.json" && !(kind === "git" && subpath === "./internal");
    return Object.keys(exports)
      .filter(isModule)
      .map((subpath) => prefix + name + subpath.slice(1));
  });
}

export const namesOf = ({ cwd }, subpath) =>
  run(cwd, "node", "-p", `Object.keys(require("${subpath}")).join()`).trim().split(",");
