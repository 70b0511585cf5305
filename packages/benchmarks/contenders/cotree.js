import { withConfig } from "@cotree/cli-bridge";
import { define, Type } from "@cotree/registry";
import { fieldsOf, mapKeys } from "../workload.js";

const BUILDERS = { number: Type.Integer, string: Type.String, boolean: Type.Boolean };

export function run(count, file, use) {
  const model = () => Type.Object(mapKeys((preset) => BUILDERS[typeof preset]({ default: preset })));
  const handles = Object.fromEntries(fieldsOf(count).map((field) => [field, define({ field, model: model() })]));
  return withConfig({ argv: ["--config", file] }, () => use((field, key) => handles[field][key], handles));
}

export const expression = (field, key) => `${field}.${key}`;
