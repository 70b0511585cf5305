import convict from "convict";
import { parse } from "yaml";
import { fieldsOf, mapKeys } from "../workload.js";

const FORMATS = { number: "int", string: String, boolean: Boolean };

export function run(count, file, use) {
  convict.addParser({ extension: "yaml", parse });
  const schema = () => mapKeys((preset) => ({ format: FORMATS[typeof preset], default: preset }));
  const config = convict(Object.fromEntries(fieldsOf(count).map((field) => [field, schema()])));
  config.loadFile(file).validate({ allowed: "strict" });
  return use((field, key) => config.get(`${field}.${key}`), { config });
}

export const expression = (field, key) => `config.get("${field}.${key}")`;
