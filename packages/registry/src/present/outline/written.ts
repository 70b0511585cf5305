// The values of keys as a template writes them.
import { isAbsolute } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { MASK } from "../../errors/redact.js";
import { isContainer } from "../../nodes/data.js";
import type { Model } from "../../schema/model.js";
import { literal } from "../literal.js";
import type { OutlineKey } from "./outline-key.js";
import { UnresolvedText } from "./preset.js";

/** Written into a file, these defaults would not mean what they did: a list added twice, a path moved, a new id fixed. */
function changesWhenWritten(value: unknown, model: Model | undefined): boolean {
  if (!model) return false;
  if (typeof model.keyword("default") === "function") return true;
  if (value instanceof UnresolvedText) return value.text.includes("${file:");
  if (typeof value === "string")
    return model.admits("path") && model.type !== "any" && !isAbsolute(value) && !value.startsWith("~");
  if (!isContainer(value)) return Object(value) === value;
  const members = Object.entries(value);
  const changes = ([key, member]: [string, unknown]) => changesWhenWritten(member, model.child(key));
  return members.length > 0 && (model.merge !== undefined || members.some(changes));
}

export function written(value: unknown, key: OutlineKey, { root }: Catalog): unknown {
  const vocabulary = { isTopLevel: (name: string) => root.ways.has(name), isResolver: () => false };
  return key.masked(literal(value, vocabulary));
}

export function canRepeatDefault(key: OutlineKey): boolean {
  const isMasked = key.isSecret || key.shownDefault?.includes(MASK);
  return !isMasked && !changesWhenWritten(key.default, key.model);
}
