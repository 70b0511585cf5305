import { type Edit, edit, invalidAt, layers, mapChildren, mapping, type Node, scalar } from "./node.js";
import { amend, type Place } from "./place.js";

const OPERATIONS: readonly Edit["operation"][] = ["append", "prepend", "replace", "unset"];
const DIRECTIVES = new Map(OPERATIONS.map((operation) => [`$${operation}`, operation]));

/** The node for entries as a source gives them: an edit if they spell a merge directive, else a mapping. */
export function mappingOrEdit(at: Place, entries: ReadonlyMap<string, Node>): Node {
  for (const key of entries.keys()) if (key[0] === "$" && DIRECTIVES.has(key)) return editOf(at, entries);
  return mapping(at, entries);
}

function editOf(at: Place, entries: ReadonlyMap<string, Node>): Node {
  const edits = [...DIRECTIVES].flatMap(([key, operation]) => {
    const operand = entries.get(key);
    return operand ? [edit(at, operation, operand)] : [];
  });
  const first = edits[0] as Edit;
  const onlyAdds = edits.every(({ operation }) => operation === "append" || operation === "prepend");
  if (edits.length < entries.size || (edits.length > 1 && !onlyAdds)) {
    return invalidAt(first.keyAt ?? at, "directive", `$${first.operation} must be the only key of its mapping`);
  }
  if (first.operation === "unset" && !(first.operand.kind === "scalar" && first.operand.value === true)) {
    return invalidAt(first.operand.at, "directive", "$unset takes only true; remove it to keep the value");
  }
  return edits.length === 1 ? first : layers(at, edits);
}

/** The operand of `$replace`, made to shut out what lies beneath at every depth, inner defaults included. */
export function replacing(node: Node): Node {
  if (node.kind === "edit") return node;
  let isLowest = true;
  return mapChildren(node, (child) => {
    const replaces = child.kind !== "edit" && (node.kind !== "layers" || isLowest);
    isLowest = false;
    return replaces ? edit(child.at, "replace", child) : child;
  });
}

/** An `$unset` that follows from what is written at a place. */
export function impliedUnset(place: Place): Node {
  const at = amend(place, { isImplied: true });
  return edit(at, "unset", scalar(at, true, "true"));
}

export const isUnset = (node: Node): boolean => node.kind === "edit" && node.operation === "unset";

/** Whether it is a `$replace` or an `$unset`, which shut out what lower layers say. */
export const isReset = (node: Node): node is Edit & { readonly operation: "replace" | "unset" } =>
  node.kind === "edit" && (node.operation === "replace" || node.operation === "unset");
