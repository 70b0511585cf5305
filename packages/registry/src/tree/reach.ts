// What the layers of a tree speak of, found without merging anything.
import type { Subject } from "../catalog/binding.js";
import type { Key } from "../catalog/key.js";
import type { Layer } from "../layers/layer.js";
import { idOf } from "../nodes/path.js";

export interface Reach {
  readonly subjects: Set<Subject>;
  /** The strays and the passages among them, by their ids. */
  readonly others: Map<string, Key>;
}

/** Whether a root definition reads a top-level key. */
const isRootKey = (key: Key) => key.isClaimed || (key.isStray && key.says.length > 0);

export function reachesRoot(layer: Layer, root: Key): boolean {
  for (const name of layer.keysIn(root.path).keys()) if (isRootKey(root.child(name))) return true;
  return false;
}

/** It follows only the keys that a layer has, so an overlay on a host costs the same whatever plugins that has. */
export function reachOf(layers: readonly Layer[], root: Key, also?: readonly Subject[]): Reach {
  const reach: Reach = { subjects: new Set(also), others: new Map() };
  const { subjects, others } = reach;

  function visit(layer: Layer, outer: Key): void {
    for (const name of layer.keysIn(outer.path).keys()) {
      if (!outer.isNamespace && !outer.ways.has(name)) continue;
      const key = outer.child(name);
      for (const { definition } of key.arrivals) subjects.add(definition);
      if (outer === root && isRootKey(key)) for (const { definition } of root.says) subjects.add(definition);
      if (key.isStray || key.isPassage) {
        others.set(idOf(key.path), key);
        subjects.add(idOf(key.path));
      }
      // A namespace stands for the list of its keys.
      if (key.isStray) subjects.add(idOf(outer.path));
      else if (key.ways.size > 0) visit(layer, key);
    }
  }

  for (const layer of layers) visit(layer, root);
  return reach;
}
