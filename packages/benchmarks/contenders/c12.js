import { dirname } from "node:path";
import { loadConfig } from "c12";
import { fieldsOf, KEYS } from "../workload.js";

// c12 gives a plain object, and checks nothing.
export async function run(count, file, use) {
  const defaults = Object.fromEntries(fieldsOf(count).map((field) => [field, { ...KEYS }]));
  const { config } = await loadConfig({ cwd: dirname(file), configFile: file, defaults, rcFile: false });
  return use((field, key) => config[field][key], { config });
}

export const expression = (field, key) => `config.${field}.${key}`;
