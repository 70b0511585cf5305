import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import { perLibrary, readerOf, translate } from "../workload.js";

const BUILDERS = { integer: z.int, string: z.string, boolean: z.boolean, strings: () => z.array(z.string()) };

function keyOf({ type, preset, minimum }) {
  const schema = BUILDERS[type]();
  return (minimum === undefined ? schema : schema.min(minimum)).default(preset);
}

// No library for configuration: one schema, and a plain object.
export function run(count, file, use) {
  const library = () => translate(keyOf, (members) => z.strictObject(members).prefault({}));
  const config = z.object(perLibrary(count, library)).parse(parse(readFileSync(file, "utf8")));
  return use(readerOf(config), { config });
}

export const expression = (field, path) => `config.${field}.${path}`;
