// A definition is a view: one that still has old names gets each value moved back to the name that it knows.
import type { Binding } from "../../catalog/binding.js";
import type { OwnNames } from "../../catalog/own-names.js";
import { flatten, type Node } from "../../nodes/node.js";
import { type KeyList, startsWith } from "../../nodes/path.js";
import type { LayerSettings } from "../layer.js";
import { opened } from "../opening.js";
import { insert, type Piece } from "./insert.js";
import { type Moves, move } from "./moves.js";

/** Where all goes that the definition does not read. No key has this name. */
const NOWHERE: KeyList = ["\0"];
const NO_NAMES: ReadonlyMap<string, unknown> = new Map();

/** The keys of the definition's mapping `own` that came with the mapping at `identity`, if it has others too. */
function nativeKeys(
  { model, path }: Binding,
  { old }: OwnNames,
  identity: KeyList,
  own: KeyList,
): KeyList[] | undefined {
  const isFromOutside = (name: { identity: KeyList } | undefined) => name && !startsWith(name.identity, identity);
  const holdsOthers = (key: KeyList) => old.find(key)?.values().some(isFromOutside);
  function within(key: KeyList): KeyList[] {
    if (isFromOutside(old.find(key)?.value)) return [];
    if (!holdsOthers(key)) return [key];
    return [...(model.at(key.slice(path.length))?.keys ?? [])].flatMap((name) => within([...key, name]));
  }
  return startsWith(own, path) && holdsOthers(own) ? within(own) : undefined;
}

/** From the nodes at the `base` of the names, those at the definition's field. */
export function withOwnNames(
  nodes: readonly Node[],
  binding: Binding,
  names: OwnNames,
  settings: LayerSettings,
): Node[] {
  const { catalog, dataFiles } = settings;
  const { targets, base } = names;
  const moves: Moves = {
    namesIn: (path) => targets.find(path)?.members ?? NO_NAMES,
    targetsOf: (path, stay) => targets.find(path)?.value ?? [stay],
    declares: (path, name) => catalog.keyAt(path).names.has(name) && !targets.find([...path, name]),
    open: (node, path) => opened(node, catalog.keyAt(path), dataFiles),
    carriesReset: () => true,
    resetInstead: (path, home) => nativeKeys(binding, names, path, home),
  };
  if (base.length === binding.key.path.length)
    return nodes.flatMap((node) => move(node, moves, base, binding.path) ?? []);

  return flatten(nodes).flatMap((node) => {
    const pieces: Piece[] = [];
    move(node, moves, base, NOWHERE, pieces);
    return pieces.length > 0 ? insert(undefined, pieces, binding.path.length) : [];
  });
}
