import convict from "convict";
import { parse } from "yaml";
import { perLibrary, translate } from "../workload.js";

const FORMATS = { integer: "int", string: String, boolean: Boolean, strings: Array };

const atLeast = (minimum) => (value) => {
  if (!Number.isInteger(value) || value < minimum) throw new Error(`must be an integer of at least ${minimum}`);
};

const keyOf = ({ type, preset, minimum }) => ({
  format: minimum === undefined ? FORMATS[type] : atLeast(minimum),
  default: preset,
});

export function run(count, file, use) {
  convict.addParser({ extension: "yaml", parse });
  const config = convict(perLibrary(count, () => translate(keyOf)));
  config.loadFile(file).validate({ allowed: "strict" });
  return use((field, path) => config.get(`${field}.${path}`), { config });
}

export const expression = (field, path) => `config.get("${field}.${path}")`;
