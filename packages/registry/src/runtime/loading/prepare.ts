// Reads the files, and starts the fetches, that a new tree's values need. No hook runs yet.

import { Binding } from "../../catalog/binding.js";
import type { Key } from "../../catalog/key.js";
import { contains, type Node } from "../../nodes/node.js";
import { isLazy } from "../../resolve/context.js";
import { nodesIn } from "../../resolve/merge/stack.js";
import type { Resolvers } from "../../resolve/references/resolvers.js";
import type { Slot } from "../../resolve/slot.js";
import type { Tree } from "../../tree/tree.js";

/** Other references wait for their first read, by when a library that they name may have been defined. */
function fetchFor(slot: Slot, resolvers: Resolvers): void {
  const isCall = (node: Node) =>
    node.kind === "scalar" && node.isDynamic && resolvers.calledIn(String(node.value)).length > 0;
  const nodes = [slot.declared.defaultNode ?? [], nodesIn(slot.stack)].flat();
  if (!nodes.some((node) => node.isDynamic && contains(node, isCall))) return;
  slot.open();
  for (const child of slot.children) fetchFor(child, resolvers);
}

function fetchForStrays(tree: Tree, namespace: Key): void {
  for (const name of tree.strays(namespace).all.keys())
    fetchFor(tree.rootOf(new Binding(namespace.child(name))), tree.context.resolvers);
  for (const name of namespace.ways.keys())
    if (namespace.child(name).isNamespace) fetchForStrays(tree, namespace.child(name));
}

export function prepare(tree: Tree): void {
  const { catalog, resolvers } = tree.context;
  const mayFetch = resolvers.size > 0 && resolvers.mode === "loading";
  for (const definition of catalog.definitions) {
    const root = tree.slotOf(definition);
    if (!isLazy(definition, tree.context)) root.settle();
    else if (mayFetch) fetchFor(root, resolvers);
  }
  if (mayFetch) fetchForStrays(tree, catalog.root);
}
