// What any Standard Schema says of itself, through `~standard.jsonSchema`.
import { isContainer, isPlainObject, isSameData, type PlainObject } from "../../nodes/data.js";
import type { Standard, Validate } from "../schema.js";

/** A JSON Schema that is still being put together. */
export type Shape = PlainObject;

export interface Description {
  readonly input: Shape;
  /** What comes out of its transforms, which may have marks of its own. */
  readonly output: Shape | undefined;
  /** Whether `output` is sure to have the keys that the value will have. */
  readonly isExact: boolean;
  readonly validate: Validate;
}

/** With these, a date or a transform is described as "anything", where it would throw. Each library reads its own. */
const TOLERANT = { unrepresentable: "any", fallback: ({ base }: { base: unknown }) => base };
/** Valibot then passes over a transform as if it were not there. */
const BLIND = { errorMode: "ignore" };

export function jsonSchemaOf(standard: Standard, side: "input" | "output", options: PlainObject): Shape {
  const libraryOptions = { ...TOLERANT, ...options };
  return standard["~standard"].jsonSchema?.[side]({ target: "draft-2020-12", libraryOptions }) ?? {};
}

function outputOf(standard: Standard, options: PlainObject): Shape | undefined {
  try {
    return jsonSchemaOf(standard, "output", options);
  } catch {
    return undefined;
  }
}

/** A default that changes comes from a function, which `validate` must call each time. */
function dropChangingDefaults(shape: unknown, again: unknown): void {
  if (!isContainer(shape)) return;
  const other: Shape = Object(again);
  if (typeof shape.default === "function" || !isSameData(shape.default, other.default)) delete shape.default;
  for (const [keyword, inner] of Object.entries(shape)) {
    // The names under `properties` are not keywords.
    if (keyword === "properties" && isPlainObject(inner))
      for (const name of Object.keys(inner)) dropChangingDefaults(inner[name], Object(other.properties)[name]);
    else if (keyword !== "default") dropChangingDefaults(inner, other[keyword]);
  }
}

/** `options` go to the library's converter. */
export function describeAny(standard: Standard, options: PlainObject = {}): Description {
  const blind = { ...BLIND, ...options };
  const input = jsonSchemaOf(standard, "input", blind);
  dropChangingDefaults(input, jsonSchemaOf(standard, "input", blind));
  const exact = outputOf(standard, options);
  return {
    input,
    output: exact ?? outputOf(standard, blind),
    isExact: exact !== undefined,
    validate: (value) => standard["~standard"].validate(value),
  };
}
