// The features that a call asks for. A copy that is not in charge checks that the working one has them all.
import type { AnySpec } from "../catalog/spec.js";
import { olderCopyError } from "../errors/older-copy.js";
import { isAsyncFunction, isContainer } from "../nodes/data.js";
import { type Source, specsOf } from "../read/sources/source.js";
import type { Options } from "../runtime/loading/options.js";
import { FEATURES, KEYWORDS, keyword, option, SOURCES, specKey } from "./features.js";

const givenKeys = (object: object) => Object.keys(object).filter((key) => Reflect.get(object, key) !== undefined);

function keywordsIn(schema: unknown, seen = new Set<unknown>()): string[] {
  if (!isContainer(schema) || seen.has(schema)) return [];
  seen.add(schema);
  // Under `properties` the keys are a library's own, whatever their names.
  const { properties, default: _, ...keywords } = schema;
  const inner = [...Object.values(keywords), ...Object.values(properties ?? {})];
  const kinds = [
    schema["x-kind"] === "opaque" ? "Opaque()" : [],
    schema["x-kind"] === "duration" && schema.unit ? "unit in Duration()" : [],
  ];
  return [
    ...kinds.flat(),
    ...KEYWORDS.filter((name) => schema[name]).map(keyword),
    ...inner.flatMap((each) => keywordsIn(each, seen)),
  ];
}

export function featuresOfSpec(spec: AnySpec): string[] {
  const { field, model } = Object(spec) as AnySpec;
  const isStandard = "~standard" in Object(model);
  return [
    ...givenKeys(Object(spec)).flatMap(specKey),
    ...(field === "" ? ["the root as a field"] : []),
    ...(isStandard ? ["Standard Schema models"] : keywordsIn(model)),
  ];
}

export function featuresOfSources(sources: Source | readonly Source[]): string[] {
  return specsOf(sources, String).flatMap((spec) => {
    const format = spec.kind === "file" ? (spec.format ?? String(spec.path)) : "format" in spec ? spec.format : "";
    if (spec.kind === "dotenv" && spec.expand) return "expand in dotenv()";
    return SOURCES[spec.kind] ?? (/(?:^|\.)json5$/i.test(format ?? "") ? "JSON5" : []);
  });
}

export function featuresOfOptions(options: Options): string[] {
  const { sources, overrides, resolvers, cwd, formats } = Object(options) as Options;
  const fetches = Object.values(resolvers ?? {}).some((each) => typeof each === "object" || isAsyncFunction(each));
  const hasOwnJson5 = Object.keys(formats ?? {}).some((name) => /json5$/i.test(name));
  return [
    ...givenKeys(Object(options)).flatMap(option),
    ...featuresOfSources([sources, overrides].flat()).filter((feature) => feature !== "JSON5" || !hasOwnJson5),
    ...(fetches ? ["resolvers that fetch"] : []),
    ...(cwd && typeof cwd === "object" ? ["a URL as cwd"] : []),
  ];
}

/** Throws if this copy has one of the features, and the copy that does the work has not. */
export function requireFeatures(working: readonly string[], used: readonly string[], field?: string): void {
  const lacking = used.find((feature) => FEATURES.includes(feature) && !working.includes(feature));
  if (lacking) throw olderCopyError(lacking, field ? [field] : undefined);
}
