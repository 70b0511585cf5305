import { type Address, Definition } from "../catalog/definition.js";
import { type ConfigError, errorOf } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import type { Review } from "../layers/layer.js";
import { flatten } from "../nodes/node.js";
import { issueAt } from "../nodes/place.js";
import type { Slot } from "./slot.js";
import type { Tree } from "./tree.js";

function secretTextsIn(slot: Slot): string[] {
  if (!slot.holdsSecret) return [];
  const merged = slot.open();
  const own = slot.isSecret && merged.kind === "scalar" ? [merged.top.text ?? "", String(slot.data ?? "")] : [];
  return [...own, ...slot.children.flatMap(secretTextsIn)];
}

/** The error for issues found in a tree, with its secrets masked in whatever the user's code said. */
export function failure(tree: Tree, issues: readonly PendingIssue[]): ConfigError {
  const unique = [
    ...new Map(issues.map((each) => [JSON.stringify([each.path, each.message, each.origin]), each])).values(),
  ];
  if (!unique.some((issue) => issue.foreign)) return errorOf(unique);
  const roots = [...tree.context.catalog.definitions.values()].map((definition) =>
    tree.section(definition).root.settle(),
  );
  const secrets = [...new Set(roots.flatMap(secretTextsIn))].filter(Boolean);
  return errorOf(unique.map((issue) => redact(issue, secrets)));
}

/** A section that no library has defined is kept, as it may be another program's, unless it looks like a slip. */
function doubtSection(tree: Tree, address: Address, unknownNames: PendingIssue[]): void {
  const { namespace, key, path } = address;
  const meant = nearest(key.split(".", 1)[0] ?? key, namespace.members.keys());
  if (meant === undefined && !tree.context.isStrict) return;
  const node = flatten(tree.section(address).root.stack).at(-1);
  if (!node) return;
  const advice =
    meant === undefined ? hint(key, [...namespace.members.keys()], "fields") : `; did you mean ${quote(meant)}?`;
  unknownNames.push(
    issueAt(node.keyAt ?? node.at, "unknown-key", `no library defines this section${advice}`, path.join(".")),
  );
}

/** A lazy slice is checked once it is in use. */
function isEager(tree: Tree, definition: Definition): boolean {
  return !definition.spec.lazy || tree.previous?.boundSlice(definition)?.issues.length === 0;
}

function reviewLayers(tree: Tree, known: readonly PendingIssue[]): Review {
  const review: Review = { issues: [...known], unknownNames: [] };
  for (const layer of tree.layers) layer.review?.(review);
  return review;
}

/** Throws if a source could not be read. */
export function checkSources(tree: Tree): void {
  const { issues } = reviewLayers(tree, []);
  if (issues.length > 0) throw failure(tree, issues);
}

/** With a source missing, hooks would see the wrong values, and what a slice lacks may well be in that source. */
function certainIssues(tree: Tree, definition: Definition): readonly PendingIssue[] {
  return tree
    .section(definition)
    .root.settle()
    .issues.filter(({ code }) => code !== "required" && code !== "reference");
}

/** Throws all that is wrong with a new tree. Of an overlay, only what it affects is looked at. */
export function check(tree: Tree, known: readonly PendingIssue[] = []): void {
  const { issues, unknownNames } = reviewLayers(tree, known);
  const hasFailedSource = issues.length > 0;
  const addresses = tree.below ? tree.touched() : [...tree.context.catalog.definitions.values(), ...tree.touched()];
  for (const { address } of tree.dependents()) addresses.push(address);

  // An address may come twice. `failure` and `warn` drop what is repeated.
  for (const address of addresses) {
    if (!(address instanceof Definition)) doubtSection(tree, address, unknownNames);
    else if (isEager(tree, address)) {
      const found = hasFailedSource ? certainIssues(tree, address) : tree.slice(address).issues;
      for (const issue of found) issues.push(issue);
    }
    // A lazy slice is checked later, but its files are read now, with all the others.
    else tree.section(address);
  }
  tree.previous = undefined;
  if (!tree.context.isStrict) unknownNames.splice(0).forEach(tree.context.warn);
  if (issues.length + unknownNames.length > 0) throw failure(tree, issues.concat(unknownNames));
}
