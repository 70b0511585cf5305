import { dirname } from "node:path";
import { errorOf } from "../../errors/config-error.js";
import type { PendingIssue } from "../../errors/issue.js";
import { checkArgument, PATH } from "../../errors/options.js";
import { abandon, isEmpty, requireLimits } from "../../nodes/node.js";
import { issueAt } from "../../nodes/place.js";
import type { Kind } from "../../schema/kinds.js";
import { normalise } from "../formats/encoding.js";
import { Formats } from "../formats/parse.js";
import { parseYaml } from "../formats/yaml.js";
import { Disk } from "../sources/disk.js";
import { placeOfFile, Reader } from "../sources/reader.js";
import { Comments } from "./comments.js";
import { refuseForeignFile } from "./dialects.js";
import { Translator } from "./translate.js";

/** A top-level key of a definitions file, ready for `define`. */
export interface DefinitionEntry {
  readonly field: string;
  readonly model: Kind<Record<string, unknown>, Record<string, unknown>>;
}

/** Reads models from a YAML file: values are defaults and imply types, comments describe, and `oc_` keys refine. */
export function definitions(path: string | URL): DefinitionEntry[] {
  checkArgument("the path of definitions()", path, PATH);
  const reader = new Reader(new Disk(), new Formats(), process.cwd());
  const at = placeOfFile(reader.locate(path));
  const text = normalise(reader.text(reader.locate(path), at));
  const comments = new Comments(text);
  const root = requireLimits(parseYaml({ ...at.from, text }, comments.add));
  if (isEmpty(root)) return [];
  if (root.kind !== "mapping")
    abandon(root.at, "definition", "a definitions file is a mapping of fields to their defaults");
  refuseForeignFile(root);

  // By position, as a schema that is reused would report its issues again.
  const issues = new Map<number | undefined, PendingIssue>();
  let field = "";
  const translator = new Translator(root, dirname(reader.locate(path)), comments, (place, message) => {
    if (!issues.has(place.offset)) issues.set(place.offset, issueAt(place, "definition", message, [field]));
  });
  const entries = [...root.entries].map(([key, node]) => {
    field = key;
    if (key.startsWith("oc_")) translator.report(node.keyAt ?? node.at, `${key} belongs under a key, not at the top`);
    return { field, model: translator.translate({ path: [key], node }).model } as unknown as DefinitionEntry;
  });
  if (issues.size > 0) throw errorOf([...issues.values()]);
  return entries;
}
