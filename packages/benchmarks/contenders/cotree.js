import { withConfig } from "@cotree/cli-bridge";
import { define, Type } from "@cotree/registry";
import { perLibrary, readerOf, translate } from "../workload.js";

const BUILDERS = {
  integer: Type.Integer,
  string: Type.String,
  boolean: Type.Boolean,
  strings: (options) => Type.Array(Type.String(), options),
};

const keyOf = ({ type, preset, minimum }) =>
  BUILDERS[type](minimum === undefined ? { default: preset } : { default: preset, minimum });

export function run(count, file, use) {
  const handles = perLibrary(count, (field) => define({ field, model: translate(keyOf, Type.Object) }));
  return withConfig({ argv: ["--config", file] }, () => use(readerOf(handles), handles));
}

export const expression = (field, path) => `${field}.${path}`;
