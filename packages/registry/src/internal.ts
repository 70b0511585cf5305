// What @cotree/cli-bridge needs beyond the public API. It depends on this package's exact version, and the two are
// released together, so these names may change in any release. They are not for other code.
export { inspect, loadSync, outlineOf, warn, withCommandLine } from "./api/tools.js";
export { checkOptions } from "./errors/options.js";
export { describeOrigin, formatReport, paragraph, printable } from "./errors/report.js";
export { nearest } from "./errors/suggest.js";
export type { Outline } from "./present/outline/outline.js";
export type { OutlineKey as Key } from "./present/outline/outline-key.js";
export { inlineYaml, writeYaml } from "./read/formats/write-yaml.js";
export { openTextFile } from "./read/sources/text-file.js";
