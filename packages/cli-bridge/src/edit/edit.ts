import type { Registry } from "@cotree/registry";
import {
  changeTextFile,
  checkArgument,
  checkOptions,
  type EditRules,
  editRulesOf,
  PATH,
} from "@cotree/registry/internal";
import { OPTIONS, STRINGS } from "../options.js";
import { editedText, type Request } from "./edited-text.js";

/** What `edit` changes. Paths are dotted, and start at the root. */
export interface EditOptions {
  /** Paths and their new values. Where the model takes no string, one is read as a flag's text: `"2"` gives `2`. */
  readonly set?: Readonly<Record<string, unknown>> | undefined;
  /** Paths to remove from the file. */
  readonly unset?: readonly string[] | undefined;
  /** A registry from `createRegistry()`. Default: the shared one. */
  readonly registry?: Registry | undefined;
}

export function editFile(rules: EditRules, request: Request): Promise<void> {
  return changeTextFile(rules.file, (text) => editedText(text, request, rules));
}

/**
 * Sets and removes keys in a YAML or JSON file, and leaves all else as it is written. A missing file is made. If a key
 * is unknown, a value is bad, or the place cannot be edited safely, it rejects with a `ConfigError` and writes nothing.
 */
export async function edit(path: string | URL, options: EditOptions): Promise<void> {
  checkArgument("the path of edit()", path, PATH);
  checkOptions(options, {
    set: [
      'paths and their values, as in { "server.port": 80 }',
      (value) => Object.prototype.toString.call(value) === "[object Object]",
    ],
    unset: STRINGS,
    registry: OPTIONS.registry,
  });
  const request = { set: Object.entries(options.set ?? {}), unset: [...(options.unset ?? [])], isText: false };
  await editFile(editRulesOf(path, options.registry ?? undefined), request);
}
