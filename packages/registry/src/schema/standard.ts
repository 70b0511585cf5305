// Models of zod, Valibot, ArkType and others, by way of https://standardschema.dev. Their JSON Schema gives the shape
// of the input. It loses too much to give the rules, which stay with their own `validate`.
import { configError } from "../errors/config-error.js";
import { messageOf } from "../errors/issue.js";
import { isContainer, isPlainObject, isSameData, type PlainObject } from "../nodes/data.js";
import { changed, type Schema, type Standard } from "./schema.js";

const REMEDIES = new Map([
  ["zod", 'import { z } from "zod" 4.2 or later, not from "zod/v3"; with "zod/mini", pass z.toJSONSchema(model)'],
  ["valibot", 'pass toStandardJsonSchema(model), from "@valibot/to-json-schema" 1.5 or later'],
  ["arktype", "use arktype 2.1.28 or later"],
]);

const MARKS = ["writeOnly", "restart", "deprecated"];

const target = "draft-2020-12";
/** With these, a date or a transform is described as "anything", where it would throw. Each library reads its own. */
const TOLERANT = { unrepresentable: "any", fallback: ({ base }: { base: unknown }) => base };
/** Valibot then passes over a transform as if it were not there. */
const BLIND = { ...TOLERANT, errorMode: "ignore" };

function attempt(describe: () => PlainObject): PlainObject | undefined {
  try {
    return describe();
  } catch {
    return undefined;
  }
}

/** Calls `visit` with each object within `shape`, and with what stands at the same place in each of the `others`. */
function walk(shape: unknown, others: unknown[], visit: (shape: PlainObject, others: PlainObject[]) => void): void {
  if (!isContainer(shape)) return;
  const beside: PlainObject[] = others.map(Object);
  visit(shape, beside);
  for (const key of Object.keys(shape)) {
    if (key === "default") continue;
    // The names under `properties` are not keywords.
    const [inner, innerOthers] = [shape[key], beside.map((other) => other[key])];
    if (key !== "properties" || !isPlainObject(inner)) walk(inner, innerOthers, visit);
    else {
      const at = (name: string) => innerOthers.map((other) => Object(other)[name]);
      for (const name of Object.keys(inner)) walk(inner[name], at(name), visit);
    }
  }
}

/** The shape of the input, and whether the output is sure to have the same keys. */
function shapeOf({ "~standard": { vendor, jsonSchema } }: Standard): [shape: Schema, keepsKeys: boolean] {
  if (!jsonSchema) {
    const remedy = REMEDIES.get(vendor) ?? "use a version that has ~standard.jsonSchema, or pass a JSON Schema";
    throw configError("definition", `this model of ${vendor} cannot list its keys as JSON Schema; ${remedy}`);
  }
  // zod copies its result through JSON, which a `merge` function would not survive.
  const merges: unknown[] = [];
  const override = ({ jsonSchema: schema }: { jsonSchema: PlainObject }) => {
    if (typeof schema.merge === "function") schema.merge = merges.push(schema.merge) - 1;
  };
  const input = () => jsonSchema.input({ target, libraryOptions: { ...BLIND, override } });
  const output = (libraryOptions: PlainObject) => attempt(() => jsonSchema.output({ target, libraryOptions }));

  let shape: PlainObject;
  try {
    shape = input();
  } catch (cause) {
    throw configError("definition", `${vendor} cannot describe this model: ${messageOf(cause)}; simplify that part`);
  }
  const exact = output(TOLERANT);
  walk(shape, [input(), exact ?? output(BLIND)], (schema, [again, given]) => {
    // A default that changes comes from a function, which `validate` must call each time.
    if (!isSameData(schema.default, again?.default)) delete schema.default;
    // What is marked after a transform shows only in the output.
    for (const mark of MARKS) if (given?.[mark] === true) schema[mark] = true;
    if (typeof schema.merge === "number") schema.merge = merges[schema.merge];
  });
  return [shape, exact !== undefined && isSameData(keyPatternOf(shape), keyPatternOf(exact))];
}

/** The keys of an object or of each alternative. */
function keyPatternOf({ type, properties, anyOf, oneOf, $ref }: Schema): unknown {
  return [
    type,
    $ref,
    Object.keys(properties ?? {}).sort(),
    (anyOf ?? oneOf)?.map((each) => keyPatternOf(Object(each))),
  ];
}

/** The schema that stands for a Standard Schema. */
export function standardSchema(standard: Standard, link: (shape: Schema) => Schema): Schema {
  const [shape, keepsKeys] = shapeOf(standard);
  return {
    allOf: [link(shape)],
    "~validate": (value) => standard["~standard"].validate(value),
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
    // A pattern has lost its flags.
    pattern: undefined,
    additionalProperties: isClosedAnyway ? undefined : (additionalProperties ?? (patternProperties && true)),
    minimum: minimum === Number.MIN_SAFE_INTEGER ? undefined : minimum,
    maximum: maximum === Number.MAX_SAFE_INTEGER ? undefined : maximum,
  });
}
