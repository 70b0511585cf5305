// What cli-bridge asks of a registry. With none given, that is the shared one.

import { printable } from "../errors/report.js";
import type { CommandLine } from "../layers/gather.js";
import type { Inspection } from "../present/inspection.js";
import { Outline } from "../present/outline/outline.js";
import type { LoadMode } from "../runtime/loading/loader.js";
import { catchRejection, emitWarning } from "../runtime/loading/notices.js";
import { COMMAND_LINE, checkLoadOptions, type FullOptions, type Options } from "../runtime/loading/options.js";
import { type EditRules, rulesFor } from "./editing/rules.js";
import { featuresOfOptions } from "./features-used.js";
import { able, catalogOf, coreOf } from "./registry.js";
import { shared } from "./shared.js";
import type { Configuration, Registry } from "./types.js";

export function outlineOf(registry: Registry = shared, options: Options = {}): Outline {
  checkLoadOptions(options);
  return new Outline(catalogOf(coreOf(registry)), options);
}

/** Loads without activating, and tells all that was found instead of failing. */
export function inspect(registry: Registry = shared, options: Options, mode: LoadMode): Promise<Inspection> {
  return able(coreOf(registry), featuresOfOptions, options).inspect(options, mode);
}

/** With no `options`, the file is taken to be read as the current configuration reads its files. */
export function editRulesOf(path: string | URL, registry: Registry = shared, options?: Options): EditRules {
  return rulesFor(path, coreOf(registry), options);
}

/** `load` without waiting. */
export function loadSync(registry: Registry = shared, options: Options): Configuration {
  return able(coreOf(registry), featuresOfOptions, options).loadSync({ ...options, watch: false });
}

export function withCommandLine<Given extends Options>(options: Given, commandLine: CommandLine): Given {
  return { ...options, [COMMAND_LINE]: commandLine } satisfies FullOptions;
}

export function warn({ onWarning }: Options, message: string): void {
  catchRejection("onWarning", (onWarning ?? emitWarning)(printable(message)));
}
