// Valibot's converter shows each schema and action as it goes. That is our chance to add what it leaves out.
import { isContainer, type PlainObject } from "../../nodes/data.js";
import type { Standard, Validate, Verdict } from "../schema.js";
import { type Description, describeAny, type Shape } from "./description.js";
import { allWithin, SPREADING_MARKS } from "./marks.js";

/** A schema or an action. */
interface Item extends Standard {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly Item[];
  readonly metadata?: PlainObject;
  readonly fallback?: unknown;
  readonly entries?: Readonly<Record<string, Item>>;
  readonly items?: readonly Item[];
  readonly options?: readonly Item[];
  readonly item?: Item;
  readonly rest?: Item;
  readonly key?: Item;
  readonly value?: Item;
  readonly wrapped?: Item;
  "~run"(dataset: { value: unknown }, config: object): unknown;
}

const itemsOf = (schema: Item): Item[] => schema.pipe?.flatMap(itemsOf) ?? [schema];

/** Gives a shape the marks that stand anywhere within some items. */
function markWhole(shape: Shape, items: readonly unknown[]): void {
  for (const { type, metadata } of allWithin(items))
    for (const mark of SPREADING_MARKS) if (type === "metadata" && Object(metadata)[mark] === true) shape[mark] = true;
}

/** The schemas within one, each with the shape that the converter has made of it. */
function pairsIn(schema: Item, shape: Shape): [Item | undefined, unknown][] {
  const each = (items: object | undefined, shapes: unknown) =>
    Object.entries<Item>({ ...items }).map(([key, item]): [Item, unknown] => [item, Object(shapes)[key]]);
  const isNullable = schema.type === "nullable" || schema.type === "nullish";
  return [
    ...each(schema.entries, shape.properties),
    ...each(schema.items, shape.prefixItems),
    ...each(schema.options, shape.anyOf ?? shape.oneOf ?? shape.allOf),
    [schema.item ?? (schema.items && schema.rest), shape.items],
    [schema.value ?? schema.rest, shape.additionalProperties],
    [schema.type === "record" ? schema.key : undefined, shape.propertyNames],
    [schema.wrapped, isNullable ? Object(shape.anyOf)[0] : shape],
  ];
}

/** What is wrong with a value that `v.fallback` replaces. It asks `this` for its value, and passes it the issues. */
function caughtBy(schema: Item): Validate {
  return (value) => {
    let verdict: Verdict = { value };
    const fallback = (refused: Verdict) => {
      verdict = refused;
    };
    schema["~run"].call({ ...schema, fallback }, { value }, {});
    return verdict;
  };
}

/** The converter shows no pipe as a whole, so this is also called for each schema from the one that holds it. */
function note(schema: Item, shape: Shape): void {
  shape["~check"] = (value: unknown) => schema["~standard"].validate(value);
  // A pipe has the properties of its first schema.
  if ("fallback" in schema && !("fallback" in Object(schema.pipe?.[0]))) shape["~caught"] = caughtBy(schema);
  // The input ends at the first transform, and the output begins at the last schema.
  const items = itemsOf(schema);
  markWhole(
    shape,
    items.slice(
      1,
      Math.max(
        1,
        items.findLastIndex(({ kind }) => kind === "schema"),
      ),
    ),
  );
}

function complete(schema: Item, shape: Shape): void {
  for (const [inner, innerShape] of pairsIn(schema, shape)) {
    if (!inner || !isContainer(innerShape)) continue;
    note(inner, innerShape);
    if (schema.type === "union" || schema.type === "variant") innerShape["~isOption"] = true;
  }
  note(schema, shape);
  // A fallback also stands in for a key that is left out.
  if (Array.isArray(shape.required))
    shape.required = shape.required.filter((key) => schema.entries?.[key]?.fallback === undefined);
  if (schema.type === "loose_object") shape.additionalProperties = true;
  if (schema.type === "set" || schema.type === "map") markWhole(shape, [schema]);
}

/** Before version 1.8, the converter passes on no metadata of ours. */
function overrideAction({ valibotAction, jsonSchema }: { valibotAction: Item; jsonSchema: Shape }): void {
  const { title: _, description: __, examples: ___, ...ours } = valibotAction.metadata ?? {};
  Object.assign(jsonSchema, ours);
}

/** `v.nonOptional` and its like. `v.required` puts one around each key. */
const isDemand = ({ type }: PlainObject | Item) => typeof type === "string" && /^non_(optional|null)/.test(type);

export function describeValibot(standard: Standard): Description {
  // The converter passes over what a demand holds. It describes that in a second run, if given it as a definition.
  const names = new Map<unknown, string>();
  const definitions: Record<string, object> = {};
  const skipped: Item[] = [];

  function overrideSchema({ valibotSchema: schema, jsonSchema: shape }: { valibotSchema: Item; jsonSchema: Shape }) {
    complete(schema, shape);
    if (!isDemand(schema)) return;
    const name = names.get(schema.wrapped);
    if (name !== undefined) shape.$ref = `#/$defs/${name}`;
    else {
      skipped.push(schema);
      // A `v.lazy` may give other schemas in each run.
      markWhole(shape, [schema]);
    }
  }

  const description = describeAny(standard, { overrideSchema, overrideAction });
  if (skipped.length === 0) return description;
  for (const { wrapped } of allWithin(skipped).filter(isDemand)) {
    const name = names.get(wrapped) ?? `demanded${names.size}`;
    names.set(wrapped, name);
    definitions[name] = { ...Object(wrapped), default: undefined };
  }
  const whole = describeAny(standard, { overrideSchema, overrideAction, definitions });
  // Files with unknown keys in these parts have always loaded. Valibot drops such keys.
  for (const shape of allWithin(Object.keys(definitions).map((name) => Object(whole.input.$defs)[name])))
    if (shape.type === "object" && shape["~check"]) shape.additionalProperties ??= true;
  return whole;
}
