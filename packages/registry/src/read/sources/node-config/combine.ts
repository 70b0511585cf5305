// Merges the documents of a node-config folder by node-config's rules, into one tree that our rules leave as it is.

import { isDate, isRegExp } from "node:util/types";
import type { PendingIssue } from "../../../errors/issue.js";
import { literalMapping } from "../../../nodes/data.js";
import { edit, flatten, invalidAt, layers, mapChildren, mapping, type Node } from "../../../nodes/node.js";
import { isGetter, mappingFrom } from "./getters.js";

/** An object of some class, whose properties node-config would merge with those of another object. */
function isInstance(node: Node): boolean {
  if (node.kind !== "scalar" || isGetter(node)) return false;
  return typeof node.value === "object" && node.value !== null && !isDate(node.value) && !isRegExp(node.value);
}

/** A string, a number or a boolean that is more than a placeholder. */
const isSimple = (node: Node | undefined) =>
  node?.kind === "scalar" && ["string", "number", "boolean"].includes(typeof node.value) && node.value !== "";

/** The value that wins, with the simple values that it overrides kept beneath it, for `explain`. */
function overriding(below: Node, above: Node): Node {
  const history = flatten([below]);
  const last = history.at(-1);
  if (!isSimple(above) || !isSimple(last?.kind === "edit" ? last.operand : last)) return above;
  // With no model, the text of a variable would take the type of the value beneath. In node-config it stays text.
  const wouldConvert = above.at.from.isTextual && history.some((node) => typeof Object(node).value !== "string");
  return {
    ...layers(above.at, [...history, wouldConvert ? edit(above.at, "replace", above) : above]),
    keyAt: above.keyAt,
  };
}

/** Two mappings merge key by key. Anything else, also a list or null, takes the place of what is beneath. */
export function combine(lower: Node, upper: Node): Node {
  const below = upper.kind === "mapping" ? mappingFrom(lower) : lower;
  const above = lower.kind === "mapping" ? mappingFrom(upper) : upper;
  if (below.kind === "mapping" && above.kind === "mapping") {
    const entries = new Map(below.entries);
    for (const [key, node] of above.entries) {
      const beneath = entries.get(key);
      entries.set(key, beneath ? combine(beneath, node) : node);
    }
    return { ...mapping(above.at, entries), keyAt: above.keyAt };
  }
  // What was refused might have had keys that would remain.
  if (below.kind === "invalid" && above.kind === "mapping") return below;
  if ([below, above].every((node) => node.kind === "mapping" || isInstance(node)))
    return invalidAt(above.at, "conflict", "an object of a class cannot be merged; use plain objects, or set it once");
  return overriding(below, above);
}

/** The issues in a tree, each with its key. They fail the load even where nothing reads that key. */
export function issuesIn(node: Node, path: readonly string[] = []): PendingIssue[] {
  if (node.kind === "invalid") return node.issues.map((issue) => ({ ...issue, keys: path }));
  if (node.kind === "list") return node.items.flatMap((item, index) => issuesIn(item, [...path, String(index)]));
  return node.kind === "mapping" ? [...node.entries].flatMap(([key, child]) => issuesIn(child, [...path, key])) : [];
}

/** The tree without the keys that a module has set to `undefined`, and with no key that could be read as a path. */
export function finished(tree: Node): Node {
  const node = mapChildren(tree, finished);
  if (node.kind !== "mapping") return node;
  const entries = [...node.entries].filter(([, child]) => child.kind !== "scalar" || child.value !== undefined);
  return { ...literalMapping(node.at, new Map(entries)), keyAt: node.keyAt };
}
