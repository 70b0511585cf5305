// From names as people type them, in variables, flags and options, to keys.

import { quote } from "../errors/report.js";
import { hint, nearest, spelling } from "../errors/suggest.js";
import { push } from "../nodes/lists.js";
import { type KeyList, splitPath } from "../nodes/path.js";
import { type Model, UNTYPED } from "../schema/model.js";
import type { Catalog } from "./catalog.js";
import type { Definition } from "./definition.js";
import { childrenOf, type Key, sectionsIn } from "./key.js";

/** Where a name leads. An old name stays in `path`, so that using it draws the warning. */
export interface Address {
  readonly path: KeyList;
  readonly model: Model;
  readonly isRemoved?: boolean;
}

const NO_NAMES: ReadonlySet<string> = new Set();

/** The key of a defined section that `names` spell, in any letter case and with any word separators. */
export function spell(catalog: Catalog, names: readonly string[]): Address | undefined {
  const path: string[] = [];
  let key = catalog.root;
  for (let rest = names; rest.length > 0; ) {
    const outer = key;
    const old = catalog.renames?.namesIn(path) ?? NO_NAMES;
    const model = (!outer.isNamespace && outer.lead?.model) || UNTYPED;
    const [name, later] = model.firstKey(rest, (joined) => !outer.isNamespace && outer.names.has(joined));
    path.push((!old.has(name) && (outer.spell(name) ?? spelling(name, old))) || name);
    key = catalog.keyAt(path);
    rest = later;
    if (key.isStray || !key.isKnown) return undefined;
  }
  if (key.isNamespace) return undefined;
  return { path, model: key.lead?.model ?? UNTYPED, isRemoved: key.says.length === 0 && key.isRemoved };
}

/** The key at a path that the application names, or else why there is none. One outside every field may be a later library's. */
export function addressOf(catalog: Catalog, dotted: string): Address | string {
  const path = splitPath(dotted);
  const first = path[0] ?? "";
  if (path.length === 0 || path.includes("")) return "takes the path of a key, such as server.port";
  const hasIt = ({ model }: Definition) => model.keys.has(first) && model.at(path);
  const owner = !catalog.root.ways.has(first) && [...catalog.definitions].find(hasIt);
  if (owner) return `takes paths from the root; did you mean "${owner.field}.${dotted}"?`;
  if (!path.some((_, index) => spell(catalog, path.slice(0, index + 1)))) return { path, model: UNTYPED };
  const outer = path.slice(0, -1);
  const siblings = catalog.keyAt(spell(catalog, outer)?.path ?? outer).names;
  return spell(catalog, path) ?? `names ${quote(dotted)}, which no model has${hint(path.at(-1) ?? "", siblings)}`;
}

/** The path that some names were probably meant to spell. */
export function nearestPath(key: Key, [name, ...rest]: readonly string[]): KeyList | undefined {
  if (name === undefined) return key.path;
  const meant = nearest(name, key.names);
  return meant === undefined ? undefined : nearestPath(key.child(meant), rest);
}

/** Whether a path lies outside every field and is like none, so that it may be a library's that is still to come. */
export function isVacant(key: Key, [name = "", ...rest]: KeyList): boolean {
  const meant = key.spell(name) ?? nearest(name, key.ways);
  return meant === undefined || (key.child(meant).isNamespace && isVacant(key.child(meant), rest));
}

const keysByName = new WeakMap<Key, Map<string, string[]>>();

/** The dotted paths of the keys with this name in the sections of a namespace, or in a mapping of one. */
export function keysNamed(name: string, namespace: Key): readonly string[] {
  let index = keysByName.get(namespace);
  if (!index) {
    const keys = sectionsIn(namespace).flatMap(childrenOf);
    index = new Map<string, string[]>();
    for (const key of [...keys, ...keys.flatMap(childrenOf)]) push(index, key.name, key.path.join("."));
    keysByName.set(namespace, index);
  }
  return index.get(name) ?? [];
}
