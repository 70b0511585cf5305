// Finds what a program has read too early, and holds with another value than the one that is now loaded.

import { type CallSite, describeSite, isInModuleBody } from "../../catalog/call-site.js";
import type { Definition } from "../../catalog/definition.js";
import type { Key } from "../../catalog/key.js";
import { DEFAULT_ORIGIN } from "../../errors/issue.js";
import { isSameData } from "../../nodes/data.js";
import type { AnySlot } from "../../resolve/any-slot.js";
import { descend } from "../../resolve/children.js";

import type { Tree } from "../../tree/tree.js";
import type { NotedRead } from "./early-reads.js";

/** The slot at a path, or the one above it whose codec makes what lies there. */
function slotAt(tree: Tree, path: readonly string[], definition: Definition | undefined): AnySlot | undefined {
  const [slot, rest] = definition
    ? descend<AnySlot>(tree.slotOf(definition), path.slice(definition.path.length))
    : descend<AnySlot>(tree.top, tree.context.catalog.identityOf(path));
  const isSection = !slot.joint?.isNamespace || definition !== undefined;
  return rest.length === 0 || (isSection && slot.isCoded) ? slot.settle() : undefined;
}

/** The outermost field or stray on the way to a key. */
function sectionOf(key: Key): Key {
  return !key.parent || key.parent.isNamespace ? key : sectionOf(key.parent);
}

/** The paths that differ. Data is compared, not values: no two instances are alike. */
function differences(
  before: Tree,
  after: Tree,
  path: readonly string[],
  definition?: Definition,
): (readonly string[])[] {
  const key = after.context.catalog.keyAt(path);
  if (!definition && key.isNamespace)
    return after.keysIn(key).flatMap((name) => differences(before, after, [...path, name]));
  const [old, fresh] = [slotAt(before, path, definition), slotAt(after, path, definition)];
  if (isSameData(old?.data, fresh?.data)) return [];
  const changed = fresh?.children.filter((child) => !isSameData(child.data, old?.child(child.key)?.data)) ?? [];
  const isOneKey = changed.length === 1 && fresh?.path.length === path.length && !Array.isArray(fresh.data);
  return isOneKey ? differences(before, after, [...path, changed[0]?.key ?? ""], definition) : [path];
}

export function adviceOnEarlyRead(sites: readonly (CallSite | undefined)[]): string {
  const isAtImport = sites.some((site) => !site || isInModuleBody(site));
  return `${isAtImport ? "read it inside a function" : "call that function inside withConfig"}, or call configureSync first`;
}

export function warnOfStaleReads(reads: readonly NotedRead[], fallback: Tree, loaded: Tree): void {
  const stale = new Map<string, Map<string, CallSite | undefined>>();
  for (const { path, site, definition } of reads) {
    for (const key of differences(fallback, loaded, path, definition)) {
      const field = (definition ?? sectionOf(loaded.context.catalog.keyAt(key))).path.join(".");
      const keys = stale.get(field) ?? new Map<string, CallSite | undefined>();
      stale.set(field, keys.set(key.join("."), keys.get(key.join(".")) ?? site));
    }
  }
  for (const [field, keys] of stale) {
    const list = [...keys]
      .map(([key, site]) => (describeSite(site) ? `${key} at ${describeSite(site)}` : key))
      .join(", ");
    const message = `was read before the configuration was loaded, and has another value now (${list}); ${adviceOnEarlyRead([...keys.values()])}`;
    loaded.context.warn({ code: "usage", keys: [field], message, origin: DEFAULT_ORIGIN });
  }
}
