import { configError, errorOf, issuesOf } from "../errors/config-error.js";
import { link, linkStandard } from "./link.js";
import { isBareKeys } from "./mistakes.js";
import { Model, UNTYPED } from "./model.js";
import { isStandard, type Schema } from "./schema.js";

function schemaOf(given: unknown, field: string): Schema {
  if (isStandard(given)) return linkStandard(given, field);
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw configError(
      "definition",
      "the model must be a JSON Schema, such as Type.Object({ ... }), or a Standard Schema",
    );
  if (isBareKeys(given))
    throw configError(
      "definition",
      "the model must be a JSON Schema, not bare keys or a schema of convict; write Type.Object({ ... })",
    );
  return link(given as Schema, field);
}

/** The model for what a library gave `define`. */
export function modelOf(given: unknown, field: string): Model {
  if (given === undefined) return UNTYPED;
  try {
    return Model.of(schemaOf(given, field));
  } catch (error) {
    throw errorOf(issuesOf(error).map((issue) => ({ ...issue, keys: [field] })));
  }
}
