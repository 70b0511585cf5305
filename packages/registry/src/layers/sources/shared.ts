// The layer of `shared()`: the values of a configuration in another process or thread.
import type { Catalog } from "../../catalog/catalog.js";
import type { Key } from "../../catalog/key.js";
import { assignment, edit, layers, list, mapping, type Node } from "../../nodes/node.js";
import { beforeDot, isSamePath, type KeyList, startsWith } from "../../nodes/path.js";
import { DEFAULT_PLACE } from "../../nodes/place.js";
import { NodeReader, type Portable } from "../../nodes/portable.js";
import type { Section, Shared } from "../../read/sources/source.js";

/** The values of one side, less what the libraries of this side do not know or will give themselves. */
class Fitter {
  readonly #reader = new NodeReader();

  constructor(readonly catalog: Catalog) {}

  /** Each section as a whole, so that no default and no rule for merging is applied to it again. */
  section({ path, value }: Section): Node[] {
    const key = this.catalog.keyAt(path);
    if (!this.#isWanted(value, key)) return [];
    // A plugin or a key that only this side has keeps its variables.
    if ("entries" in value && hasMoreKeys(key, value))
      return [
        assignment(path, mapping(this.#reader.placeOf(value), new Map())),
        ...value.entries.flatMap(([name, member]) => this.section({ path: [...path, name], value: member })),
      ];
    const node = this.#fitted(value, key);
    return [assignment(path, edit(node.at, "replace", node))];
  }

  #isWanted(value: Portable, key: Key): boolean {
    if (key.says.length > 0) return !value.isOwnDefault || key.lead?.model.type === "any";
    const isUnknownThere = "issues" in value && value.issues[0]?.code === "unknown-key";
    // Else the other side has a plugin or a version with this key, and has checked it.
    return key.isKnown || isUnknownThere || !isWithinSection(key);
  }

  #fitted(value: Portable, key: Key): Node {
    if (value.meaning && key.says.length === 0) return this.#fitted(value.meaning, key);
    const at = this.#reader.placeOf(value);
    if ("items" in value)
      return list(
        at,
        value.items.map((item, index) => this.#fitted(item, key.child(String(index)))),
      );
    if (!("entries" in value)) return this.#reader.node(value);
    const wanted = value.entries.filter(([name, member]) => this.#isWanted(member, key.child(name)));
    return mapping(at, new Map(wanted.map(([name, member]) => [name, this.#fitted(member, key.child(name))])));
  }
}

function hasMoreKeys(key: Key, value: Portable): boolean {
  if (!("entries" in value) || key.names.size === 0) return false;
  // Its parts would be merged by that rule again.
  if (key.lead?.model.merge !== undefined && !key.hasFieldsBelow) return false;
  const theirs = new Set([...value.entries.map(([name]) => name), ...(value.absent ?? [])]);
  return (
    [...key.names].some((name) => !theirs.has(name)) ||
    value.entries.some(([name, member]) => hasMoreKeys(key.child(name), member))
  );
}

function isWithinSection({ parent }: Key): boolean {
  return parent !== undefined && !parent.isNamespace && (parent.isKnown || isWithinSection(parent));
}

/** Whether this side has only the old version of a library, and so cannot know the new names. */
function hasOnlyOldNames(path: KeyList, catalog: Catalog): boolean {
  return (
    catalog.fields.at(path).length > 0 && !catalog.keyAt(path).hasOldNames && isSamePath(catalog.identityOf(path), path)
  );
}

/** The one key `cache.size` of a file is a path on the side that has defined `cache`. */
function strayAt(path: KeyList, node: Node, catalog: Catalog): Node {
  const [outer, name = ""] = [path.slice(0, -1), path.at(-1)];
  const isPath = name.includes(".") && catalog.keyAt(outer).ways.has(beforeDot(name));
  return isPath ? assignment(outer, mapping(node.at, new Map([[name, node]]))) : assignment(path, node);
}

export function readShared({ strays, sections, older }: Shared): (catalog: Catalog) => Node {
  const reader = new NodeReader();
  const nodes = strays.map(({ path, value }) => [path, reader.node(value)] as const);
  return (catalog) => {
    const unresolved = nodes.map(([path, node]) => strayAt(path, node, catalog));
    const fitter = new Fitter(catalog);
    const own = older.filter(({ path }) => hasOnlyOldNames(path, catalog));
    const others = sections.filter(
      ({ path }) => !own.some((each) => each.path.length > 0 && startsWith(path, each.path)),
    );
    return layers(DEFAULT_PLACE, [...unresolved, ...[...others, ...own].flatMap((section) => fitter.section(section))]);
  };
}
