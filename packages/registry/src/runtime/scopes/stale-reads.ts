// Finds what a program has read too early, and holds with another value than the one that is now loaded.

import { describeSite } from "../../catalog/call-site.js";
import type { Definition } from "../../catalog/definition.js";
import { Namespace } from "../../catalog/section.js";
import { DEFAULT_ORIGIN } from "../../errors/issue.js";
import { descend } from "../../finish/settled-slot.js";
import { isSameData } from "../../nodes/data.js";
import type { Slot } from "../../tree/slot.js";
import type { Tree } from "../../tree/tree.js";
import type { NotedRead } from "./early-reads.js";

/** The slot at a path, or the one above it whose codec makes what lies there. */
function slotAt(tree: Tree, path: readonly string[], definition: Definition | undefined): Slot | undefined {
  const found = definition ? undefined : tree.locate(path);
  if (found instanceof Namespace) return undefined;
  const [slot, rest] = found
    ? descend(tree.slotOf(found[0]), found[1])
    : descend(tree.binding(definition as Definition).root, path.slice(definition?.path.length));
  return rest.length === 0 || slot.settle().isCoded ? slot.settle() : undefined;
}

/** The paths that differ. Data is compared, not values: no two instances are alike. */
function differences(
  before: Tree,
  after: Tree,
  path: readonly string[],
  definition?: Definition,
): (readonly string[])[] {
  const found = definition ? undefined : after.locate(path);
  if (found instanceof Namespace)
    return after.keysIn(found).flatMap((key) => differences(before, after, [...path, key]));
  const [old, fresh] = [slotAt(before, path, definition), slotAt(after, path, definition)];
  if (isSameData(old?.data, fresh?.data)) return [];
  const changed = fresh?.children.filter((child) => !isSameData(child.data, old?.child(child.key)?.data)) ?? [];
  const isOneKey = changed.length === 1 && fresh?.path.length === path.length && !Array.isArray(fresh.data);
  return isOneKey ? differences(before, after, [...path, changed[0]?.key ?? ""], definition) : [path];
}

export function warnOfStaleReads(reads: readonly NotedRead[], fallback: Tree, loaded: Tree): void {
  const stale = new Map<string, Map<string, string | undefined>>();
  for (const { path, site, definition } of reads) {
    for (const key of differences(fallback, loaded, path, definition)) {
      const field = (definition ?? loaded.context.catalog.memberAt(key))?.path.join(".") ?? key[0] ?? "";
      const keys = stale.get(field) ?? new Map<string, string | undefined>();
      stale.set(field, keys.set(key.join("."), keys.get(key.join(".")) ?? describeSite(site)));
    }
  }
  for (const [field, keys] of stale) {
    const list = [...keys].map(([key, where]) => (where ? `${key} at ${where}` : key)).join(", ");
    const message = `was read before the configuration was loaded, and has another value now (${list}); read it inside a function, or call configureSync first`;
    loaded.context.warn({ code: "usage", keys: [field], message, origin: DEFAULT_ORIGIN });
  }
}
