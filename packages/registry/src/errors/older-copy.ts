import { type ConfigError, configError } from "./config-error.js";

/** The error for something that the copy of cotree which does the work is too old for. */
export function olderCopyError(feature: string, keys?: readonly string[]): ConfigError {
  const remedy =
    "update the package that brings it (npm ls @cotree/registry shows which), " +
    "or import the newest cotree first, before any configuration is loaded";
  return configError(
    "usage",
    `an older cotree is in charge of this process, and lacks ${feature}; ${remedy}`,
    undefined,
    keys,
  );
}
