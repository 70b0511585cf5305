import { dirname } from "node:path";
import { loadConfig } from "c12";
import { perLibrary, presets, readerOf } from "../workload.js";

// c12 gives a plain object, and checks nothing.
export async function run(count, file, use) {
  const defaults = perLibrary(count, presets);
  const { config } = await loadConfig({ cwd: dirname(file), configFile: file, defaults, rcFile: false });
  return use(readerOf(config), { config });
}

export const expression = (field, path) => `config.${field}.${path}`;
