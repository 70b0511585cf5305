import { isSamePath, startsWith } from "../../nodes/path.js";
import type { Key } from "./key.js";

/** What a joint key needs to know of its section. */
interface SectionFacts {
  /** The key for a mapping that no definition describes, and that a field or a rename only passes through. */
  passage(path: readonly string[], names: readonly string[]): Key;
  isOldName(path: readonly string[]): boolean;
}

/** The keys at and below a key that are not where their parent's path would have them, as a rename has moved them. */
export function movedKeysIn(key: Key): Key[] {
  return key.children.flatMap((child) => [
    ...(isSamePath(child.path.slice(0, -1), key.path) ? [] : [child]),
    ...movedKeysIn(child),
  ]);
}

/**
 * One key for a path that several definitions speak of. `starts` are the keys from which each describes a part of the
 * section, oldest first. The latest that has the path gives it, and its children are those of all.
 */
export function jointKey(path: readonly string[], starts: readonly Key[], around: SectionFacts): Key {
  const own = starts.filter((key) => isSamePath(key.path, path));
  const inner = starts.filter((key) => key.path.length > path.length && startsWith(key.path, path));
  const typed = own.findLast(({ model }) => model.type !== "any");
  const nextKey = (key: Key) => key.path[path.length] as string;
  const lead = typed ?? own.at(-1) ?? around.passage(path, inner.map(nextKey));
  if (own.length === 1 && inner.length === 0 && movedKeysIn(lead).length === 0) return lead;

  const below = starts.flatMap((key) => (own.includes(key) ? key.children : inner.includes(key) ? key : []));
  const inside = below.filter((key) => key.path.length > path.length && startsWith(key.path, path));
  const names = new Set(inside.map(nextKey));
  const children = [...names]
    .filter((name) => !around.isOldName([...path, name]))
    .map((name) => jointKey([...path, name], inside, around));
  const items = own.flatMap(({ item }) => item ?? []);
  const { name, model, description, shownDefault, isRequired, condition, variant, isLazy, isSecret } = lead;
  const { isDeprecated, needsRestart, isAddressable, variables } = lead;
  // Of a union, each variant keeps its keys, and those that the latest definition lacks go with all.
  const withOthers = (keys: readonly Key[]) => [
    ...keys,
    ...children.filter((child) => !lead.children.some((each) => each.name === child.name)),
  ];
  return {
    ...{ path, name, model, description, default: lead.default, shownDefault, isRequired, condition, variant },
    ...{ isLazy, isSecret, isDeprecated, needsRestart, isAddressable, isShared: true, variables, children },
    item: lead.item && jointKey(lead.item.path, items, around),
    variants: model.type === "union" ? lead.variants.map(withOthers) : [children],
  };
}
