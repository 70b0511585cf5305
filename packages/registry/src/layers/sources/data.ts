// The layer of `data()`: values that somebody else has written.
import type { Catalog } from "../../catalog/catalog.js";
import type { PendingIssue } from "../../errors/issue.js";
import { fromData, literalMapping, scalarOf } from "../../nodes/data.js";
import { assignment, invalid, layers, mapChildren, mapping, type Node } from "../../nodes/node.js";
import { type KeyList, startsWith } from "../../nodes/path.js";
import { issueAt } from "../../nodes/place.js";
import type { DataSpec } from "../../read/sources/source.js";
import type { Model } from "../../schema/model.js";
import { variantOf } from "../../schema/values/variant.js";

function takesNull(catalog: Catalog, path: KeyList): boolean {
  const says = catalog.keyAt(path).says.filter(({ definition }) => definition.spec.model);
  return says.length > 0 && says.every(({ model }) => model.admits("null"));
}

/** A database says `null` for what nobody has set. `narrowed` is the model within a variant that the values name. */
function withoutNulls(given: Node, path: KeyList, catalog: Catalog, narrowed?: Model): Node {
  if (given.kind === "scalar") return given;
  const model = variantOf(given, narrowed ?? catalog.keyAt(path).lead?.model) ?? narrowed;
  const node = mapChildren(given, (child, key = "") => withoutNulls(child, [...path, key], catalog, model?.child(key)));
  if (node.kind !== "mapping") return node;
  const isAbsent = (key: string, child: Node) =>
    child.kind === "scalar" &&
    child.value === null &&
    !(takesNull(catalog, [...path, key]) && (!model || model.child(key)?.admits("null")));
  return mapping(node.at, new Map([...node.entries].filter(([key, child]) => !isAbsent(key, child))));
}

function withLiteralKeys(given: Node): Node {
  const node = mapChildren(given, withLiteralKeys);
  return node.kind === "mapping" ? literalMapping(node.at, node.entries) : node;
}

/** The allowed parts of the values, and an issue for each other key. Old names count as the keys that they lead to. */
function allowedIn(root: Node, at: KeyList, allow: readonly KeyList[], catalog: Catalog): Node {
  const allowed = allow.map((path) => catalog.identityOf([...at, ...path]));
  const parts: Node[] = [];
  const issues: PendingIssue[] = [];

  function visit(node: Node, path: KeyList, isTaken: boolean): void {
    const identity = catalog.identityOf(path);
    const isAllowed = allowed.some((each) => startsWith(identity, each));
    // Each as a path: a mapping around it might take the place of the application's, under `merge: "replace"`.
    if (isAllowed && !isTaken) parts.push(assignment(path, withLiteralKeys(node)));
    const hasOldNames = catalog.renames !== undefined && catalog.renames.namesIn(path).size > 0;
    const leadsOn = !isAllowed && (node === root || allowed.some((each) => startsWith(each, identity)));
    if (node.kind === "mapping" && (hasOldNames || leadsOn))
      for (const [key, child] of node.entries) visit(child, [...path, key], isAllowed);
    else if (!isAllowed) {
      const remedy = `remove it (allowed: ${allow.map((each) => each.join(".")).join(", ") || "nothing"})`;
      issues.push({ ...issueAt(node.at, "unknown-key", "may not be set here", path), remedy });
    }
  }

  visit(root, at, false);
  return issues.length > 0 ? invalid(root.at, issues) : layers(root.at, parts);
}

/** The values are copied now. What they come to depends on the catalog. */
export function readData(spec: DataSpec): (catalog: Catalog) => Node {
  const root = fromData(spec.values, { from: { origin: { kind: "source", name: spec.name } } }, scalarOf, mapping);
  return (catalog) => {
    if (root.kind === "invalid") return root;
    const given = withoutNulls(root, spec.at, catalog);
    return spec.allow ? allowedIn(given, spec.at, spec.allow, catalog) : assignment(spec.at, withLiteralKeys(given));
  };
}
