// The shape of a schema of zod, from its structure. Its own JSON Schema loses defaults and marks, and throws at some.
// zod is asked only about single values, and about any type that is not known here.
import { mapMembers } from "../../nodes/data.js";
import type { Preprocess, Standard, Validate, Verdict } from "../schema.js";
import { rulesForCoercing } from "./coerced.js";
import { type Description, describeAny, jsonSchemaOf, type Shape } from "./description.js";
import { UNSEEN } from "./marks.js";
import { defaultOf } from "./zod-defaults.js";
import {
  checkOf,
  type Def,
  defOf,
  innerOf,
  inputSideOf,
  isOptional,
  isPreprocess,
  metadataOf,
  switchTextsOf,
  type Zod,
} from "./zod-structure.js";

/** We read metadata ourselves, as the converter would copy it through JSON. */
const NO_METADATA = { metadata: { get: () => undefined } };

const FORGETS_MARKS =
  "zod 4.2 forgets a .meta() that a check such as .min() follows, so a secret may be shown; update to zod 4.3 or later";

function lengthsOf({ checks = [] }: Def): Shape {
  const rules = checks.map((check) => check._zod.def);
  const bound = (name: string, key: string) =>
    rules.findLast(({ check }) => check === name)?.[key] ??
    rules.find(({ check }) => check === "length_equals")?.length;
  return { minItems: bound("min_length", "minimum"), maxItems: bound("max_length", "maximum") };
}

function keepsAbsent(run: Validate): boolean {
  try {
    return (run(undefined) as Verdict).value === undefined;
  } catch {
    // It fails without a value, so ours must be given to it.
    return true;
  }
}

function preprocessOf(schema: Zod, inner: Shape): Shape {
  const run = checkOf(defOf(schema).in);
  const innerCaught = inner["~caught"] as Validate | undefined;
  const caught = innerCaught && ((value: unknown) => innerCaught((run(value) as Verdict).value));
  const preprocess: Preprocess = { run, check: caught ?? checkOf(schema) };
  // `v => v === "true"` makes a value of an absent key, so the default after it is never used.
  const fillsAbsent = "~default" in inner && inner.type !== "object" && !keepsAbsent(run);
  const unused = fillsAbsent && { default: undefined, "~default": undefined };
  return { ...inner, ...unused, "~preprocess": preprocess, "~caught": caught };
}

class Translator {
  hasPipes = false;
  mayHaveLostMarks = false;
  readonly #defs: Shape = {};
  /** The schemas that are being translated, and those that hold themselves, which have a name. */
  readonly #names = new Map<Zod, string | undefined>();
  #count = 0;

  constructor(
    readonly side: "input" | "output",
    readonly leafOf: (schema: Zod) => Shape,
  ) {}

  translate(root: Zod): Shape {
    return { ...this.#visit(root), $defs: this.#defs };
  }

  readonly #visit = (schema: Zod): Shape => {
    const check = { "~check": checkOf(schema) };
    if (!this.#names.has(schema)) {
      this.#names.set(schema, undefined);
      const { id: _, ...metadata } = metadataOf(schema) ?? {};
      const shape = { ...this.#shapeOf(schema), ...metadata, ...check };
      this.mayHaveLostMarks ||= defOf(schema).checks?.length ? !metadataOf(schema) : false;
      const name = this.#names.get(schema);
      if (name === undefined) this.#names.delete(schema);
      if (name === undefined) return shape;
      this.#defs[name] = shape;
    }
    const name = this.#names.get(schema) ?? String(this.#count++);
    this.#names.set(schema, name);
    return { $ref: `#/$defs/${name}`, ...check };
  };

  #shapeOf(schema: Zod): Shape {
    const def = defOf(schema);
    const inner = innerOf(schema);
    if (inner) return this.#wrapper(def, this.#visit(inner));
    switch (def.type) {
      case "object":
        return this.#object(def);
      case "record":
        return this.#record(def);
      case "array":
        return { type: "array", items: this.#visit(def.element), ...lengthsOf(def) };
      case "tuple":
        return this.#tuple(def);
      case "union": {
        const options = def.options.map((option) => ({ ...this.#visit(option), "~isOption": true }));
        return { [def.inclusive === false ? "oneOf" : "anyOf"]: options, "~refine": rulesForCoercing(schema) };
      }
      case "intersection":
        return { allOf: [this.#visit(def.left), this.#visit(def.right)] };
      case "pipe":
        return this.#pipe(schema);
      case "map":
      case "set":
        this.hasPipes = true;
        return { [UNSEEN]: [{ items: this.#visit(def.valueType) }] };
      default: {
        const { $schema: _, ...leaf } = this.leafOf(schema);
        return { ...leaf, "~refine": rulesForCoercing(schema) };
      }
    }
  }

  #wrapper(def: Def, inner: Shape): Shape {
    const schema = def.innerType as Zod;
    switch (def.type) {
      case "nullable":
        return { anyOf: [inner, { type: "null" }] };
      case "default":
        return { ...inner, ...defaultOf(() => def.defaultValue, schema) };
      case "prefault":
        return { ...inner, ...defaultOf(() => def.defaultValue) };
      case "catch":
        return {
          ...inner,
          "~caught": checkOf(schema),
          ...(!isOptional(schema) && defaultOf(() => def.catchValue(), schema)),
        };
      default:
        return inner;
    }
  }

  #object({ shape, catchall }: Def): Shape {
    return {
      type: "object",
      properties: mapMembers(shape, (member) => this.#visit(member as Zod)),
      required: Object.keys(shape).filter((key) => !isOptional(shape[key] as Zod)),
      additionalProperties: catchall && defOf(catchall).type !== "never" ? this.#visit(catchall) : catchall && false,
    };
  }

  #record({ keyType, valueType, mode, partial }: Def): Shape {
    const [names, value] = [this.#visit(keyType), this.#visit(valueType)];
    // The values of the other keys pass as they are.
    if (mode === "loose" && typeof names.pattern === "string") {
      // JSON Schema has no flags, so with `/^key/i` we cannot tell which keys are meant.
      const hasFlags = defOf(keyType).checks?.some((check) => Object(check._zod.def.pattern).ignoreCase);
      return hasFlags
        ? { type: "object", additionalProperties: { anyOf: [value, {}] } }
        : { type: "object", patternProperties: { [names.pattern]: value } };
    }
    const listed = [...(keyType._zod.values ?? [])].filter((key) => key !== undefined).map(String);
    const required = partial || isOptional(valueType) ? undefined : listed;
    if (mode === "loose" && listed.length > 0) {
      const properties = Object.fromEntries(listed.map((key) => [key, value]));
      return { type: "object", properties, additionalProperties: true, required };
    }
    return {
      type: "object",
      propertyNames: names,
      additionalProperties: value,
      required,
    };
  }

  #tuple({ items, rest }: Def): Shape {
    return {
      type: "array",
      prefixItems: items.map(this.#visit),
      items: rest ? this.#visit(rest) : false,
      minItems: items.findLastIndex((item) => !isOptional(item)) + 1 || undefined,
      maxItems: rest ? undefined : items.length,
    };
  }

  #pipe(schema: Zod): Shape {
    const def = defOf(schema);
    this.hasPipes = true;
    if (this.side === "output") {
      const last = this.#visit(def.out);
      return { ...last, [UNSEEN]: [this.#visit(def.in), last[UNSEEN] ?? []].flat() };
    }
    const first = this.#visit(inputSideOf(def));
    return isPreprocess(def)
      ? preprocessOf(schema, first)
      : {
          ...first,
          "~switch": switchTextsOf(def) ?? first["~switch"],
          "~refine": rulesForCoercing(schema) ?? first["~refine"],
        };
  }
}

/** What `z.toJSONSchema` gives hides its schema. The converter shows that again, with the shape of each part. */
function shapesBehind(standard: Standard): Map<Zod, Shape> {
  const shapes = new Map<Zod, Shape>();
  const override = ({ zodSchema, jsonSchema }: { zodSchema: Zod; jsonSchema: Shape }) =>
    shapes.set(zodSchema, jsonSchema);
  try {
    jsonSchemaOf(standard, "input", { ...NO_METADATA, override });
    return shapes;
  } catch {
    return new Map();
  }
}

export function describeZod(standard: Standard): Description {
  const shapes = "_zod" in standard ? undefined : shapesBehind(standard);
  const isRoot = (schema: Zod) => schema["~standard"].validate === standard["~standard"].validate;
  const root = shapes ? [...shapes.keys()].find(isRoot) : (standard as Zod);
  // With `zod/mini` 4.2 the converter fails, and all that there is to go by is the JSON Schema itself.
  if (!root && "$schema" in standard)
    return { input: { ...standard }, output: undefined, isExact: false, validate: standard["~standard"].validate };
  if (root?._zod.version.major !== 4) return describeAny(standard);

  const leafOf = (schema: Zod) => shapes?.get(schema) ?? jsonSchemaOf(schema, "input", NO_METADATA);
  const translator = new Translator("input", leafOf);
  const input = translator.translate(root);
  if (root._zod.version.minor < 3 && translator.mayHaveLostMarks) input["~warning"] = FORGETS_MARKS;
  const output = translator.hasPipes ? new Translator("output", leafOf).translate(root) : input;
  return { input, output, isExact: true, validate: checkOf(root) };
}
