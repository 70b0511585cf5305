// Models of zod, Valibot, ArkType and others, by way of https://standardschema.dev. They give us the shape of their
// input, as JSON Schema. The rules stay with their own `validate`.
import { configError } from "../../errors/config-error.js";
import { messageOf } from "../../errors/issue.js";
import { isSameData } from "../../nodes/data.js";
import { changed, type Schema, type Standard } from "../schema.js";
import { describeArkType } from "./arktype.js";
import { type Description, describeAny } from "./description.js";
import { carryMarks } from "./marks.js";
import { describeValibot } from "./valibot.js";
import { describeZod } from "./zod.js";

const REMEDIES = new Map([
  ["zod", 'import { z } from "zod" 4.2 or later, not from "zod/v3"; with "zod/mini", pass z.toJSONSchema(model)'],
  ["valibot", 'pass toStandardJsonSchema(model), from "@valibot/to-json-schema" 1.5 or later'],
  ["arktype", "use arktype 2.1.28 or later"],
]);

/** For the libraries whose structure we know, which tells what their JSON Schema loses. */
const ADAPTERS = new Map([
  ["zod", describeZod],
  ["valibot", describeValibot],
  ["arktype", describeArkType],
]);

function describe(standard: Standard): Description {
  const { vendor, jsonSchema } = standard["~standard"];
  if (!jsonSchema) {
    const remedy = REMEDIES.get(vendor) ?? "use a version that has ~standard.jsonSchema, or pass a JSON Schema";
    throw configError("definition", `this model of ${vendor} cannot list its keys as JSON Schema; ${remedy}`);
  }
  try {
    return (ADAPTERS.get(vendor) ?? describeAny)(standard);
  } catch (cause) {
    throw configError("definition", `${vendor} cannot describe this model: ${messageOf(cause)}; simplify that part`);
  }
}

/** The keys of an object or of each alternative. */
function keyPatternOf({ type, properties, anyOf, oneOf, allOf, $ref }: Schema): unknown {
  const inner = anyOf ?? oneOf ?? allOf;
  return [type, $ref, Object.keys(properties ?? {}).sort(), inner?.map((each) => keyPatternOf(Object(each)))];
}

/** The schema that stands for a Standard Schema. */
export function standardSchema(standard: Standard, link: (shape: Schema) => Schema): Schema {
  const { input, output, isExact, validate } = describe(standard);
  if (output && output !== input) carryMarks(output, input);
  const keepsKeys = output !== undefined && isExact && isSameData(keyPatternOf(input), keyPatternOf(output));
  return {
    allOf: [link(input)],
    "~validate": validate,
    // Like a codec's, such a value has keys that a handle cannot know in advance.
    ...(keepsKeys ? {} : { "~codec": { decode: (value) => value } }),
  };
}

/** One schema of a shape, less what would be untrue or mere noise in help and in editors. */
export function shapeOnly(schema: Schema): Schema {
  const { minimum, maximum, properties, patternProperties, additionalProperties } = schema;
  // Keys that nothing declares are refused anyway, and the parts of an intersection must not refuse each other's.
  const isClosedAnyway = additionalProperties === false && Object.keys(properties ?? {}).length > 0;
  return changed(schema, {
    "~shapeOnly": true,
    "~closed": isClosedAnyway || undefined,
    "~asksLibrary": (schema["~isOption"] ?? schema["~preprocess"] ?? schema["~caught"]) && true,
    // A pattern has lost its flags.
    pattern: undefined,
    additionalProperties: isClosedAnyway ? undefined : (additionalProperties ?? (patternProperties && true)),
    minimum: minimum === Number.MIN_SAFE_INTEGER ? undefined : minimum,
    maximum: maximum === Number.MAX_SAFE_INTEGER ? undefined : maximum,
  });
}
