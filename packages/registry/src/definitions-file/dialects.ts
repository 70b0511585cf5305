import { describeOrigin, quote } from "../errors/report.js";
import type { Node } from "../nodes/node.js";
import { originOf } from "../nodes/place.js";

const DOTTED = /^\.(?:type|children|default|description|required|values|items|schema)$/;

/** A warning, if a mapping describes a key as another tool would. Here its words would pass for keys with defaults. */
export function foreignDialectIn(sample: Node | undefined): string | undefined {
  if (sample?.kind !== "mapping") return undefined;
  const { entries } = sample;
  const type = entries.get("type");
  const isConvict = entries.has("default") && entries.has("doc");
  const isJsonSchema =
    entries.get("properties")?.kind === "mapping" && type?.kind === "scalar" && type.text === "object";
  const key =
    [...entries.keys()].find((each) => DOTTED.test(each)) ??
    (isConvict ? "doc" : isJsonSchema ? "properties" : undefined);
  const node = entries.get(key ?? "");
  if (key === undefined || !node) return undefined;
  const where = describeOrigin(originOf(node.keyAt ?? node.at));
  return `${quote(key)} at ${where} looks like another tool's way to describe a key, and is read as an ordinary key; write oc_default and oc_schema`;
}
