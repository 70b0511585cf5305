// The values of keys as a template writes them.
import { isAbsolute } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { maskPasswords } from "../../errors/redact.js";
import { isContainer, mapMembers } from "../../nodes/data.js";
import type { Model } from "../../schema/model.js";
import { literal } from "../literal.js";
import { type Key, masked } from "./key.js";
import { UnresolvedText } from "./preset.js";

/** Written into a file, these defaults would not mean what they did: a mask, a list added twice, a path moved. */
function changesWhenWritten(value: unknown, model: Model | undefined): boolean {
  if (!model || model.isSecret) return model !== undefined;
  if (value instanceof UnresolvedText)
    return value.text.includes("${file:") || maskPasswords(value.text) !== value.text;
  if (typeof value === "string") {
    const isRelative = model.admits("path") && model.type !== "any" && !isAbsolute(value) && !value.startsWith("~");
    return isRelative || maskPasswords(value) !== value;
  }
  if (!isContainer(value)) return Object(value) === value;
  const members = Object.entries(value);
  const changes = ([key, member]: [string, unknown]) => changesWhenWritten(member, model.child(key));
  return members.length > 0 && (model.merge !== undefined || members.some(changes));
}

export function written(value: unknown, { model }: Key, { root }: Catalog): unknown {
  const vocabulary = { isTopLevel: (name: string) => root.members.has(name), isResolver: () => false };
  const unwrapped = (each: unknown): unknown =>
    each instanceof UnresolvedText ? each.text : isContainer(each) ? mapMembers(each, unwrapped) : each;
  return masked(unwrapped(literal(value, vocabulary)), model);
}

export function canRepeatDefault(key: Key): boolean {
  const holdsSecret = (each: Key): boolean =>
    each.isSecret || (each.isShared && [...each.children, ...(each.item ? [each.item] : [])].some(holdsSecret));
  return !holdsSecret(key) && !changesWhenWritten(key.default, key.model);
}
