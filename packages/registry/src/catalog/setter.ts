import { configError } from "../errors/config-error.js";
import { BOOLEAN, checkOptions, type Expected, FUNCTION, OBJECT, recordOf, STRING } from "../errors/options.js";
import type { Model } from "../schema/model.js";
import type { Variable } from "./spec.js";

/** A variable or a flag, and the key that it sets. */
export interface Setter extends Omit<Variable, "path"> {
  readonly name: string;
  /** From the root. */
  readonly path: readonly string[];
  readonly model: Model;
}

export const ENVIRON: Expected = recordOf('variables and their keys, as in { PORT: "port" }', STRING, OBJECT);
const LONG_FORM = { path: STRING, required: BOOLEAN, parse: FUNCTION };

/** An entry of `environ` or `flags` in its long form. */
export function longForm(name: string, target: string | Variable, field?: readonly string[]): Variable {
  if (typeof target === "string") return { path: target };
  if (typeof target.path !== "string")
    throw configError("definition", `${name} needs the path of the key that it sets`, undefined, field);
  checkOptions(target, LONG_FORM, "definition", field);
  return target;
}

export function isFlagName(name: string): boolean {
  return /^(?:--[^\s=,-][^\s=,]*|-[A-Za-z])$/.test(name);
}
