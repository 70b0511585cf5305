import { configError } from "../errors/config-error.js";
import { checkOptions, type Expected, KEY_PATH, STRING } from "../errors/options.js";
import { isPlainObject } from "../nodes/data.js";
import { type KeyPath, splitPath } from "../nodes/path.js";
import { type SourceObject, sourceOf } from "../read/sources/source.js";
import { isHandle, linkOf } from "../runtime/scopes/link.js";
import type { HandleTypes } from "./types.js";

/** Options of `data`. */
export interface DataOptions {
  /** Where the values belong: a handle, or a path. Default: the root. */
  readonly at?: HandleTypes<unknown, unknown> | KeyPath | undefined;
  /** The paths beneath `at` that may be set, each with all that is inside. Default: any. */
  readonly allow?: readonly KeyPath[] | undefined;
  /** Names it in origins and errors. Default: `"data"`. */
  readonly name?: string | undefined;
}

const [, isPath] = KEY_PATH;
const OPTIONS: Record<keyof DataOptions, Expected> = {
  at: ["a handle or a path", (value) => isHandle(value) || isPath(value)],
  allow: [
    'a list of paths, as in ["theme", "limits.pageSize"]',
    (value) => Array.isArray(value) && value.every(isPath),
  ],
  name: STRING,
};

/**
 * Values that somebody else has written, such as a tenant's. Nothing in them is a directive, a dotted key or a path
 * to open. `null` counts as absent, unless the model takes it.
 */
export function data(values: object, options: DataOptions = {}): SourceObject {
  checkOptions(options, OPTIONS);
  const name = options.name ?? "data";
  const at = isHandle(options.at) ? linkOf(options.at).path : splitPath((options.at as KeyPath | undefined) ?? "");
  if (!isPlainObject(values))
    throw configError(
      "invalid-value",
      "expected a plain object of keys and values; pass {} for none",
      { kind: "source", name },
      at,
    );
  return sourceOf({ kind: "data", name, values, at, allow: options.allow?.map(splitPath) });
}
