import { dirname } from "node:path";
import { fieldsOf, presets } from "../workload.js";

// node-config loads when it is imported, from a directory, and checks nothing.
export async function run(count, file, use) {
  process.env.NODE_CONFIG_DIR = dirname(file);
  const { default: config } = await import("config");
  for (const field of fieldsOf(count)) config.util.setModuleDefaults(field, presets());
  return use((field, path) => config.get(`${field}.${path}`), { config });
}

export const expression = (field, path) => `config.get("${field}.${path}")`;
