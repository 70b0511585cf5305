// Overlays may nest in thousands, and each merges the whole stack beneath it. Leaving out the nodes that can no longer
// count keeps that stack short.

import { assignment, type Node, type Scalar } from "../../nodes/node.js";
import { hasConditions } from "../../schema/keywords.js";
import type { Model } from "../../schema/model.js";
import { tagOf } from "../../schema/tag.js";
import { replacesAll } from "./contributions.js";

/** The model at a path within the nodes; `undefined` if it is not certain. */
export type ModelAt = (path: readonly string[]) => Model | undefined;

/** How many of the nodes above one are tried as its shadow. */
const REACH = 64;

function entriesOf(node: Node): ReadonlyMap<string, Node> | undefined {
  if (node.kind === "mapping") return node.entries;
  if (node.kind !== "assignment" || node.isCaseless) return undefined;
  return new Map([[node.path[0] as string, assignment(node.path.slice(1), node.operand)]]);
}

/** Whether these keys merge one by one, and have no say in which model the others get. */
function mergesByKey(model: Model, entries: ReadonlyMap<string, Node>): boolean {
  const objects = model.branches.filter((branch) => branch.admits("object"));
  const tag = objects.length > 1 ? tagOf(model) : undefined;
  return !objects.some(hasConditions) && (objects.length === 1 || (tag !== undefined && !entries.has(tag)));
}

const isSameReference = (a: Scalar, b: Scalar) =>
  a.isDynamic && b.isDynamic && a.value === b.value && a.at.from.directory === b.at.from.directory;

/** Whether `above` replaces each value that `below` gives. */
function shadows(above: Node, below: Node, modelAt: ModelAt, path: readonly string[]): boolean {
  const model = modelAt(path);
  if (!model || above.kind !== below.kind || model.merge !== undefined) return false;
  // Output hides the other uses of a secret by its place in a text, and by what it refers to.
  if ((below.at.offset !== undefined || below.isDynamic) && model.holdsSecret) return false;
  if (above.kind === "list") return true;
  if (above.kind === "scalar") return isSameReference(above, below as Scalar) || replacesAll(above, model);
  const [upper, lower] = [entriesOf(above), entriesOf(below)];
  if (!upper || !lower || !mergesByKey(model, lower)) return false;
  return [...lower].every(([key, node]) => {
    const shadow = upper.get(key);
    return shadow !== undefined && !key.includes(".") && shadows(shadow, node, modelAt, [...path, key]);
  });
}

/** A stack that merges to the same value, less the nodes after the first `kept` that a higher one shadows. */
export function withoutShadowed(stack: readonly Node[], kept: number, modelAt: ModelAt): Node[] {
  const above: Node[] = [];
  for (const node of stack.slice(kept).reverse())
    if (!above.slice(-REACH).some((each) => shadows(each, node, modelAt, []))) above.push(node);
  return stack.slice(0, kept).concat(above.reverse());
}
