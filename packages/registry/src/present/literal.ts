import { isPlainObject } from "../nodes/data.js";
import { mappingOrEdit } from "../nodes/directives.js";
import { scalar } from "../nodes/node.js";
import { DEFAULT_PLACE } from "../nodes/place.js";
import { INHERITANCE_KEY } from "../read/compose/inherit.js";
import { escapeReferences, type Vocabulary } from "../resolve/references/syntax.js";

/** Data as a file must hold it for none of it to be taken for a reference, `$extends` or `$patch`. */
export function literal(data: unknown, vocabulary: Vocabulary): unknown {
  if (typeof data === "string") return escapeReferences(data, vocabulary);
  if (Array.isArray(data)) return data.map((item) => literal(item, vocabulary));
  if (!isPlainObject(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      INHERITANCE_KEY.test(key) ? `$${key}` : key,
      literal(value, vocabulary),
    ]),
  );
}

/** Whether a file's key of this name would be read as `$append` or the like. */
export function spellsDirective(key: string): boolean {
  if (!key.startsWith("$")) return false;
  return mappingOrEdit(DEFAULT_PLACE, new Map([[key, scalar(DEFAULT_PLACE, true, "true")]])).kind !== "mapping";
}
