import { configError } from "../errors/config-error.js";
import { isPlainObject } from "../nodes/data.js";
import { Model, UNTYPED } from "./model.js";
import type { Schema } from "./schema.js";

/** A model of zod, or properties that lack their `Type.Object`, would pass for a schema that allows anything. */
function isSchema(model: unknown): model is Schema {
  if (typeof model !== "object" || model === null || "~standard" in model) return false;
  const isProperty = (value: unknown) => isPlainObject(value) && ("type" in value || "~kind" in value);
  const values = Object.values(model);
  return (
    values.length === 0 ||
    !values.every(isProperty) ||
    ["items", "additionalProperties", "not"].some((key) => key in model)
  );
}

/** The model for what a library gave `define`. */
export function modelOf(given: unknown, field: string): Model {
  if (given === undefined) return UNTYPED;
  if (isSchema(given)) return Model.of(given);
  throw configError("definition", "the model must be a JSON Schema, such as Type.Object({ ... })", undefined, field);
}
