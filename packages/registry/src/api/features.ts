// What this copy of cotree can do that the first release could not, by name.
import manifest from "../../package.json" with { type: "json" };
import { SPEC_KEYS } from "../catalog/catalog.js";
import type { SourceSpec } from "../read/sources/source.js";
import { OPTIONS } from "../runtime/loading/options.js";

export const VERSION: string = manifest.version;

const FIRST_SPEC_KEYS = "field model environ flags defaults lazy transform validate onLoad".split(" ");
const FIRST_OPTIONS =
  "sources envvar env envPrefix patch cwd strict global watch formats resolvers onWarning onError".split(" ");
export const KEYWORDS = ["restart", "deprecated", "unevaluatedItems", "$dynamicRef", "x-language"];
export const SOURCES: Partial<Record<SourceSpec["kind"], string>> = {
  configuration: "a Configuration as a source",
  data: "data()",
  shared: "shared()",
  discover: "discover()",
  profiles: "profiles()",
  "node-config": "nodeConfig",
  "secret-custom": "secret sources",
};

export const specKey = (name: string) => (FIRST_SPEC_KEYS.includes(name) ? [] : `${name} in define`);
export const option = (name: string) => (FIRST_OPTIONS.includes(name) ? [] : `the option ${name}`);
export const keyword = (name: string) => `${name} in a model`;

/** Other copies compare these words, so none may change. */
export const FEATURES: readonly string[] = [
  ...Object.keys(SPEC_KEYS).flatMap(specKey),
  ...Object.keys(OPTIONS).flatMap(option),
  ...KEYWORDS.map(keyword),
  ...Object.values(SOURCES),
  ...["the root as a field", "Standard Schema models", "resolvers that fetch", "JSON5", "a URL as cwd"],
  ...["expand in dotenv()", "Opaque()", "unit in Duration()"],
];
