// The variables and flags of all definitions, each with the identity of the key that it sets.
import { push } from "../nodes/lists.js";
import { idOf, type KeyList, startsWith } from "../nodes/path.js";
import type { Catalog } from "./catalog.js";
import type { Key } from "./key.js";
import type { Setter } from "./setter.js";

/** Those that set a key at or beneath `key`, which is a section or a namespace. */
export function settersIn(catalog: Catalog, key: Key, kind: "variables" | "flags"): Setter[] {
  // Two versions of a library name the same variable, which must count once.
  const unique = new Map<string, Setter>();
  for (const definition of key.definitions) {
    for (const own of definition[kind]) {
      const path = catalog.identityOf(own.path);
      const id = idOf([own.name, ...path]);
      if (startsWith(path, key.path)) unique.set(id, { ...unique.get(id), ...own, path });
    }
  }
  return [...unique.values()];
}

interface Index {
  /** For each variable, the keys that it sets. */
  readonly paths: Map<string, KeyList[]>;
  /** By the id of a path, the variables and flags that set it. */
  readonly names: Map<string, string[]>;
  /** For each variable that was asked for, those of its keys that hold a secret. */
  readonly secrets: Map<string, Key[]>;
}

const indexes = new WeakMap<Key, Index>();

export function setterIndex(catalog: Catalog): Index {
  const { root } = catalog;
  const known = indexes.get(root);
  if (known) return known;
  const index: Index = { paths: new Map(), names: new Map(), secrets: new Map() };
  const { paths, names } = index;
  const variables = settersIn(catalog, root, "variables");
  for (const { name, path } of variables) push(paths, name, path);
  for (const { name, path } of [...variables, ...settersIn(catalog, root, "flags")]) push(names, idOf(path), name);
  indexes.set(root, index);
  return index;
}

/** The keys that libraries map a variable to, and that hold a secret. Each of many libraries may map `NODE_ENV`. */
export function secretsSetBy(name: string, catalog: Catalog): readonly Key[] {
  const { paths, secrets } = setterIndex(catalog);
  const own = paths.get(name);
  if (!own) return [];
  const keys = secrets.get(name) ?? own.map((path) => catalog.keyAt(path)).filter((key) => key.holdsSecret);
  secrets.set(name, keys);
  return keys;
}
