import { ConfigError, type Options } from "@cotree/registry";
import { withCommandLine } from "@cotree/registry/internal";
import type { Parsed } from "./parse.js";

/** The registry's options with the arguments added, and any `more` files on top. Throws if the arguments are bad. */
export function withArguments(
  options: Options,
  parsed: Parsed,
  more: readonly { flag: string; path: string }[] = [],
): Options {
  const { switches, values, issues } = parsed;
  if (issues.length > 0) throw new ConfigError(issues);
  const named = (switches.get("config") ?? []).map(({ flag, text }) => ({ flag, path: text }));
  const files = [...named, ...more];
  const patches = switches.get("patch") ?? [];
  const patch = patches.map(({ text }) => text).join("<-") || options.patch;
  return withCommandLine({ ...options, patch }, { files, values, patchFlag: patches[0]?.flag });
}
