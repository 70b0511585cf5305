// ArkType's JSON Schema cannot say which key's check has thrown, and in version 2.1 it has no defaults.
import { isSameData } from "../../nodes/data.js";
import type { Standard } from "../schema.js";
import { type Description, describeAny, type Shape } from "./description.js";
import { allWithin } from "./marks.js";

interface ArkType extends Standard {
  /** It throws unless the type is that of an object. */
  readonly props: readonly { readonly key: string; readonly value: ArkType; readonly default?: unknown }[];
  /** Its structure as data. A pipe has its steps as `morphs`. */
  readonly json: unknown;
  get(key: string | number): ArkType;
  exclude(type: string): ArkType;
}

/** The keys of a type, each with its shape. */
function membersOf(type: ArkType, shape: Shape): [ArkType["props"][number], Shape][] {
  const own = [shape, shape.anyOf ?? []].flat() as Shape[];
  const [only, other] = own.filter((each) => each.type === "object" || each.type === "array");
  if (!only || other) return [];
  try {
    const container = type.exclude("null | undefined");
    if (only.properties) return container.props.map((prop) => [prop, Object(only.properties)[prop.key] ?? {}]);
    const items = Object.entries<Shape>(Object(only.prefixItems ?? { 0: only.items ?? only.additionalProperties }));
    return items.map(([key, inner]) => [{ key, value: container.get(Number(key)) }, Object(inner)]);
  } catch {
    // The keys lie before a transform.
    return [];
  }
}

function steadyDefault(preset: unknown): unknown {
  if (typeof preset !== "function") return preset;
  const value = preset();
  return typeof value !== "function" && isSameData(value, preset()) ? value : undefined;
}

/** The JSON Schemas have only the two ends of a pipe, and so no mark of a step between them. */
function hasSecretMidway({ json }: ArkType): boolean {
  const steps = allWithin([json]).flatMap(({ morphs }) => (Array.isArray(morphs) ? morphs.slice(1, -1) : []));
  return allWithin(steps).some(({ meta }) => Object(meta).writeOnly === true);
}

function addTo(shape: Shape, type: ArkType): void {
  const members = membersOf(type, shape);
  if (members.length === 0 && hasSecretMidway(type)) shape.writeOnly = true;
  for (const [{ value, default: preset }, inner] of members) {
    inner["~check"] = (given: unknown) => value["~standard"].validate(given);
    inner.default ??= steadyDefault(preset);
    addTo(inner, value);
  }
}

export function describeArkType(standard: Standard): Description {
  const description = describeAny(standard);
  addTo(description.input, standard as ArkType);
  return description;
}
