// What the layers of a tree speak of, found without merging anything.
import type { Subject } from "../catalog/binding.js";
import type { Key } from "../catalog/key.js";
import type { Layer } from "../layers/layer.js";
import { idOf } from "../nodes/path.js";

export interface Reach {
  readonly subjects: Set<Subject>;
  /** The strays and the passages among them. */
  readonly others: Key[];
}

/** Whether a root definition reads a top-level key. */
const isRootKey = (key: Key) => key.isClaimed || (key.isStray && key.says.length > 0);

export function reachesRoot(layer: Layer, root: Key): boolean {
  for (const name of layer.keysIn(root.path).keys()) if (isRootKey(root.child(name))) return true;
  return false;
}

function visit(layer: Layer, outer: Key, reach: Reach): void {
  const { subjects, others } = reach;
  const { isNamespace, ways } = outer;
  for (const name of layer.keysIn(outer.path).keys()) {
    if (!isNamespace && !ways.has(name)) continue;
    const key = outer.child(name);
    const { isStray } = key;
    for (const say of key.arrivals) subjects.add(say.definition);
    if (!outer.parent && outer.says.length > 0 && isRootKey(key))
      for (const say of outer.says) subjects.add(say.definition);
    const id = isStray || key.isPassage ? idOf(key.path) : undefined;
    if (id && !subjects.has(id)) {
      others.push(key);
      subjects.add(id);
    }
    // A namespace stands for the list of its keys.
    if (isStray) subjects.add(idOf(outer.path));
    else if (key.ways.size > 0) visit(layer, key, reach);
  }
}

/** It follows only the keys that a layer has, so an overlay on a host costs the same whatever plugins that has. */
export function reachOf(layers: readonly Layer[], root: Key, also?: readonly Subject[]): Reach {
  const reach: Reach = { subjects: new Set(also), others: [] };
  for (const layer of layers) visit(layer, root, reach);
  return reach;
}
