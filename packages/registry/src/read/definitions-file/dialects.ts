import { describeOrigin, quote } from "../../errors/report.js";
import { abandon, type Mapping, type Node } from "../../nodes/node.js";
import { originOf } from "../../nodes/place.js";

const DOTTED = /^\.(?:type|children|default|description|required|values|items|schema)$/;

const TYPE_NAME = /^(?:str(?:ing)?|int(?:eger)?|number|float|bool(?:ean)?|list|array|dict|object)$/i;

/** The key by which a mapping shows that it describes a key as convict, Cerberus, JSON Schema or another tool would. */
function telltaleIn({ entries }: Mapping): string | undefined {
  const type = entries.get("type");
  const isTyped = type?.kind === "scalar" && TYPE_NAME.test(type.text ?? "");
  const companions = [
    ...(isTyped ? ["properties", "default"] : []),
    ...(entries.has("default") ? ["doc"] : []),
    ...(entries.has("default") && entries.has("format") ? ["env", "arg"] : []),
  ];
  return [...entries.keys()].find((key) => DOTTED.test(key) || companions.includes(key));
}

/** A warning, if a mapping is in another tool's dialect. Here its words would pass for keys with defaults. */
export function foreignDialectIn(sample: Node | undefined): string | undefined {
  if (sample?.kind !== "mapping") return undefined;
  const key = telltaleIn(sample);
  const node = key === undefined ? undefined : sample.entries.get(key);
  if (key === undefined || !node) return undefined;
  const where = describeOrigin(originOf(node.keyAt ?? node.at));
  return `${quote(key)} at ${where} looks like another tool's way to describe a key, and is read as an ordinary key; write oc_default and oc_schema`;
}

/** Refuses a whole file in another tool's dialect, whose words would become fields. */
export function refuseForeignFile(root: Mapping): void {
  const key = telltaleIn(root);
  const node = key === undefined ? undefined : root.entries.get(key);
  if (key === undefined || !node) return;
  const message = `${quote(key)} looks like another tool's way to describe keys; write fields with their defaults, or pass a JSON Schema to define`;
  abandon(node.keyAt ?? node.at, "definition", message);
}
