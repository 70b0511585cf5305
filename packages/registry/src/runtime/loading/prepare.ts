// Reads the files, and starts the fetches, that a new tree's values need. No hook runs yet.
import { Namespace } from "../../catalog/section.js";
import { mapChildren, type Node } from "../../nodes/node.js";
import type { Resolvers } from "../../resolve/references/resolvers.js";
import type { Slot } from "../../tree/slot.js";
import type { Tree } from "../../tree/tree.js";

function callsResolver(node: Node, resolvers: Resolvers): boolean {
  if (!node.isDynamic) return false;
  if (node.kind === "scalar") return resolvers.calledIn(String(node.value)).length > 0;
  let calls = false;
  mapChildren(node, (child) => {
    calls ||= callsResolver(child, resolvers);
    return child;
  });
  return calls;
}

/** Other references wait for their first read, by when a library that they name may have been defined. */
function fetchFor(slot: Slot, resolvers: Resolvers): void {
  if (!slot.fullStack.some((node) => callsResolver(node, resolvers))) return;
  slot.open();
  for (const child of slot.children) fetchFor(child, resolvers);
}

function fetchForStrays(tree: Tree, namespace: Namespace): void {
  for (const key of tree.strays(namespace).keys())
    fetchFor(tree.slotOf(namespace.section(key)), tree.context.resolvers);
  for (const member of namespace.members.values()) if (member instanceof Namespace) fetchForStrays(tree, member);
}

export function prepare(tree: Tree): void {
  const { catalog, resolvers } = tree.context;
  const mayFetch = resolvers.size > 0 && resolvers.mode === "loading";
  for (const definition of catalog.definitions.keys()) {
    const binding = tree.binding(definition);
    if (!definition.spec.lazy) binding.root.settle();
    else if (mayFetch) fetchFor(binding.root, resolvers);
  }
  if (mayFetch) fetchForStrays(tree, catalog.root);
}
