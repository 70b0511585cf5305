import { ConfigError, type Options } from "@cotree/registry";
import { COMMAND_LINE, type FullOptions, printable } from "@cotree/registry/internal";
import type { Parsed } from "./parse.js";

/** The registry's options with the command line added. Throws if the command line is bad. */
export function withCommandLine(options: Options, { switches, values, issues, warnings }: Parsed): FullOptions {
  if (issues.length > 0) throw new ConfigError(issues);
  const { onWarning = (message) => process.emitWarning(message, "ConfigWarning") } = options;
  for (const warning of warnings) onWarning(printable(warning));
  const files = (switches.get("config") ?? []).map(({ flag, text }) => ({ flag, path: text }));
  const patches = switches.get("patch") ?? [];
  const patch = patches.map(({ text }) => text).join("<-") || options.patch;
  return { ...options, patch, [COMMAND_LINE]: { files, values, patchFlag: patches[0]?.flag } };
}
