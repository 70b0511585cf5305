import { dirname } from "node:path";
import { fieldsOf, KEYS } from "../workload.js";

// node-config loads when it is imported, from a directory, and checks nothing.
export async function run(count, file, use) {
  process.env.NODE_CONFIG_DIR = dirname(file);
  const { default: config } = await import("config");
  for (const field of fieldsOf(count)) config.util.setModuleDefaults(field, { ...KEYS });
  return use((field, key) => config.get(`${field}.${key}`), { config });
}

export { expression } from "./convict.js";
