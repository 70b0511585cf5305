// Tools that only these scripts need are installed at first use, so that a clone stays quick to set up.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
const FOLDER = join(ROOT, ".cache/tools");

/** The folder of a package. Its peers, such as vitest, are the checkout's. */
export function installed(name, version) {
  const folder = join(FOLDER, "node_modules", name);
  const manifest = join(folder, "package.json");
  if (existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version) return folder;
  mkdirSync(FOLDER, { recursive: true });
  const flags = "--prefix . --save-exact --legacy-peer-deps --ignore-scripts --no-audit --no-fund";
  execSync(`npm install ${flags} ${name}@${version}`, { cwd: FOLDER, stdio: ["ignore", 2, 2] });
  return folder;
}
