// What @cotree/cli-bridge needs beyond the public API. It depends on this package's exact version, and the two are
// released together, so these names may change in any release. They are not for other code.
export type { EditRules } from "./api/editing/rules.js";
export type { Target } from "./api/editing/target.js";
export { editRulesOf, inspect, loadSync, outlineOf, warn, withCommandLine } from "./api/tools.js";
export { checkArgument, checkOptions, PATH } from "./errors/options.js";
export { describeOrigin, formatReport, paragraph, printable } from "./errors/report.js";
export { nearest } from "./errors/suggest.js";
export { push } from "./nodes/lists.js";
export { isIndex, isSamePath, nest, startsWith } from "./nodes/path.js";
export { spellsDirective } from "./present/literal.js";
export type { Outline } from "./present/outline/outline.js";
export type { OutlineKey as Key } from "./present/outline/outline-key.js";
export { doubleQuoted, inlineYaml, writeYaml } from "./read/formats/write-yaml.js";
export { changeTextFile, readTextFile } from "./read/sources/text-file.js";
export { readBoolean } from "./schema/values/numbers.js";
export { lazyPackage } from "./vendor/lazy-package.js";
