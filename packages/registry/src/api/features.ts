// What a call asks of cotree, by name. A copy that is not in charge checks that the working one has all of it.
import manifest from "../../package.json" with { type: "json" };
import { SPEC_KEYS } from "../catalog/catalog.js";
import type { AnySpec } from "../catalog/spec.js";
import { olderCopyError } from "../errors/older-copy.js";
import { OPTIONS, type Options } from "../loading/options.js";
import { isAsyncFunction, isContainer } from "../nodes/data.js";
import { type Source, type SourceSpec, specsOf } from "../sources/source.js";

export const VERSION: string = manifest.version;

const FIRST_SPEC_KEYS = "field model environ flags defaults lazy transform validate onLoad".split(" ");
const FIRST_OPTIONS =
  "sources envvar env envPrefix patch cwd strict global watch formats resolvers onWarning onError".split(" ");
const KEYWORDS = ["restart", "deprecated", "unevaluatedItems", "$dynamicRef", "x-language"];
const SOURCES: Partial<Record<SourceSpec["kind"], string>> = {
  configuration: "a Configuration as a source",
  "node-config": "nodeConfig",
  "secret-custom": "secret sources",
};

const specKey = (name: string) => (FIRST_SPEC_KEYS.includes(name) ? [] : `${name} in define`);
const option = (name: string) => (FIRST_OPTIONS.includes(name) ? [] : `the option ${name}`);
const keyword = (name: string) => `${name} in a model`;

/** Other copies compare these words, so none may change. */
export const FEATURES: readonly string[] = [
  ...Object.keys(SPEC_KEYS).flatMap(specKey),
  ...Object.keys(OPTIONS).flatMap(option),
  ...KEYWORDS.map(keyword),
  ...Object.values(SOURCES),
  ...["the root as a field", "Standard Schema models", "resolvers that fetch", "JSON5", "a URL as cwd"],
];

const givenKeys = (object: object) => Object.keys(object).filter((key) => Reflect.get(object, key) !== undefined);

function keywordsIn(schema: unknown, seen = new Set<unknown>()): string[] {
  if (!isContainer(schema) || seen.has(schema)) return [];
  seen.add(schema);
  // Under `properties` the keys are a library's own, whatever their names.
  const { properties, default: _, ...keywords } = schema;
  const inner = [...Object.values(keywords), ...Object.values(properties ?? {})];
  return [...KEYWORDS.filter((name) => schema[name]).map(keyword), ...inner.flatMap((each) => keywordsIn(each, seen))];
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
    return SOURCES[spec.kind] ?? (/(?:^|\.)json5$/i.test(format ?? "") ? "JSON5" : []);
  });
}

export function featuresOfOptions(options: Options): string[] {
  const { sources, resolvers, cwd, formats } = Object(options) as Options;
  const fetches = Object.values(resolvers ?? {}).some((each) => typeof each === "object" || isAsyncFunction(each));
  const hasOwnJson5 = Object.keys(formats ?? {}).some((name) => /json5$/i.test(name));
  return [
    ...givenKeys(Object(options)).flatMap(option),
    ...featuresOfSources(sources).filter((feature) => feature !== "JSON5" || !hasOwnJson5),
    ...(fetches ? ["resolvers that fetch"] : []),
    ...(cwd && typeof cwd === "object" ? ["a URL as cwd"] : []),
  ];
}

/** Throws if this copy has one of the features, and the copy that does the work has not. */
export function requireFeatures(working: readonly string[], used: readonly string[], path?: string): void {
  const lacking = used.find((feature) => FEATURES.includes(feature) && !working.includes(feature));
  if (lacking) throw olderCopyError(lacking, path);
}
