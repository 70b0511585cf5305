// What the layers of a tree speak of, found without merging anything.
import type { Subject } from "../catalog/binding.js";
import type { Key, Say } from "../catalog/key.js";
import type { Layer } from "../layers/layer.js";
import { idOf } from "../nodes/path.js";

/** A stray or a passage. It is only a name, as most strays never need a `Key`. */
export interface Other {
  readonly outer: Key;
  readonly name: string;
}

export interface Reach {
  readonly subjects: Set<Subject>;
  /** The strays and the passages among them. */
  readonly others: Other[];
}

/** Whether a root definition reads a top-level key. */
const isRootKey = (key: Key) => key.isClaimed || (key.isStray && key.says.length > 0);

export function reachesRoot(layer: Layer, root: Key): boolean {
  for (const name of layer.keysIn(root.path).keys()) if (isRootKey(root.child(name))) return true;
  return false;
}

function addOther(outer: Key, name: string, { subjects, others }: Reach): void {
  const id = idOf(outer.path.concat(name));
  if (!subjects.has(id)) others.push({ outer, name });
  subjects.add(id);
}

function addSays(says: readonly Say[], { subjects }: Reach): void {
  for (const say of says) subjects.add(say.definition);
}

function visitWay(layer: Layer, outer: Key, name: string, reach: Reach): void {
  const key = outer.child(name);
  addSays(key.arrivals, reach);
  if (key.isPassage) addOther(outer, name, reach);
  if (key.ways.size > 0) visit(layer, key, reach);
}

function visit(layer: Layer, outer: Key, reach: Reach): void {
  const { isNamespace, ways } = outer;
  const isDefinedRoot = !outer.parent && outer.says.length > 0;
  let hasStrays = false;
  layer.keysIn(outer.path).forEach((_, name) => {
    if (ways.has(name)) visitWay(layer, outer, name, reach);
    else if (isNamespace) {
      addOther(outer, name, reach);
      hasStrays = true;
    }
    if (isDefinedRoot && isRootKey(outer.child(name))) addSays(outer.says, reach);
  });
  // A namespace stands for the list of its keys.
  if (hasStrays) reach.subjects.add(idOf(outer.path));
}

/** It follows only the keys that a layer has, so an overlay on a host costs the same whatever plugins that has. */
export function reachOf(layers: readonly Layer[], root: Key, also?: readonly Subject[]): Reach {
  const reach: Reach = { subjects: new Set(also), others: [] };
  for (const layer of layers) visit(layer, root, reach);
  return reach;
}
