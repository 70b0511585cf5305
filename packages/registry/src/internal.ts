// What @cotree/cli-bridge needs beyond the public API. It depends on this package's exact version, and the two are
// released together, so these names may change in any release. They are not for other code.

export { Catalog } from "./catalog/catalog.js";
export { Definition, isFlagName } from "./catalog/definition.js";
export { configError } from "./errors/config-error.js";
export { MASK } from "./errors/redact.js";
export { describeOrigin, formatReport, printable, quote, wrap } from "./errors/report.js";
export { hint, nearest } from "./errors/suggest.js";
export { inlineYaml, writeYaml } from "./formats/write-yaml.js";
export type { CommandLine } from "./layers/gather.js";
export { prefixedName } from "./layers/prefixed.js";
export { type Model, UNTYPED } from "./model/model.js";
export { tagOf } from "./model/tag.js";
export { isContainer, isPlainObject, mapMembers } from "./nodes/data.js";
export { splitPath, valueAt } from "./nodes/path.js";
export { literal } from "./output/literal.js";
export { COMMAND_LINE, type FullOptions, type FullRegistry, SPECS } from "./runtime/protocol.js";
export { shared } from "./runtime/shared.js";
