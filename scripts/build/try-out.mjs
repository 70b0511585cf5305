// Runs a bundle and its parts, to find what linking cannot: code that needs a part too early.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";

/** An install from git builds without the workspace's links. */
const locate = (name) =>
  name.replace(/^@cotree\/registry(?:\/(.+))?$/, (_, entry = "index") => resolve(`../registry/dist/${entry}.cjs`));

/** The exports of a file of dist/. `onRequire` hears of each other such file that it asks for. */
function run(filename, onRequire = () => {}) {
  function require(name) {
    if (!name.startsWith(".")) return createRequire(filename)(locate(name));
    onRequire(name);
    return run(resolve(dirname(filename), name));
  }
  const module = { exports: {} };
  const body = compileFunction(readFileSync(filename, "utf8"), ["module", "exports", "require"], { filename });
  body(module, module.exports, require);
  return module.exports;
}

export function tryOut(file) {
  let isImporting = true;
  try {
    const { loaders, ...entries } = run(resolve("dist", file), (name) => {
      if (isImporting) throw new Error(`${name} is used while the main bundle is imported`);
    });
    // As the files of `writeEntry` do.
    for (const entry of Object.values(entries)) Object.assign({}, entry);
    isImporting = false;
    for (const load of Object.values(loaders)) load();
  } catch (cause) {
    const remedy = "Use what a part exports inside functions only, or take its file out of parts.js";
    throw new Error(`The bundle does not start: ${cause.message}. ${remedy}`, { cause });
  }
}
