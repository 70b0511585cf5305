import { checkArgument, type Expected, PATH } from "./errors/options.js";
import { type SourceObject, sourceOf } from "./read/sources/source.js";

const DIRECTORY: Expected = [`${PATH[0]}, and not empty`, (value) => value !== "" && PATH[1](value)];

/**
 * A folder that was written for the `config` package (node-config), read as version 5 reads it: the files for this
 * environment, host and instance, then `NODE_CONFIG`, then the variables of `custom-environment-variables`.
 *
 * With no `directory`, it reads those in `NODE_CONFIG_DIR`, or else `config` in the working directory.
 */
export function nodeConfig(directory?: string | URL): SourceObject {
  if (directory !== undefined) checkArgument("the directory of nodeConfig()", directory, DIRECTORY);
  return sourceOf({ kind: "node-config", directory });
}
