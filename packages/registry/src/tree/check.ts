// Finds all that is wrong with a tree, and makes one error of it.

import { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { type ConfigError, errorOf } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import { hiddenTextsIn } from "../finish/seal.js";
import type { Review } from "../layers/layer.js";
import { flatten } from "../nodes/node.js";
import { issueAt } from "../nodes/place.js";
import { blame } from "./blame.js";
import type { Tree } from "./tree.js";

/** The error for issues found in a tree, with its secrets masked in whatever the user's code said. */
export function failure(tree: Tree, issues: readonly PendingIssue[]): ConfigError {
  if (!issues.some((issue) => issue.foreign)) return errorOf(issues);
  const roots = [...tree.context.catalog.definitions.keys()].map((definition) =>
    tree.binding(definition).root.settle(),
  );
  const secrets = [...new Set(roots.flatMap(hiddenTextsIn))];
  return errorOf(issues.map((issue) => redact(issue, secrets)));
}

/** A section that no library has defined is kept, as it may be another program's, unless it looks like a slip. */
function reviewStray(tree: Tree, section: Section, unknownNames: PendingIssue[]): void {
  const { namespace, key, path, definitions } = section;
  const fields = namespace?.members ?? new Map<string, unknown>();
  const meant = nearest(key.split(".", 1)[0] ?? key, fields);
  if (meant === undefined && (!tree.context.isStrict || definitions.length > 0)) return;
  const node = flatten(tree.slotOf(section).stack).at(-1);
  if (!node || node.at.from.isUnlisted || (node.kind === "edit" && node.operation === "unset")) return;
  const advice = meant === undefined ? hint(key, fields, "fields") : `; did you mean ${quote(meant)}?`;
  const issue = issueAt(node.keyAt ?? node.at, "unknown-key", `no library defines this section${advice}`, path);
  if (definitions.length > 0) tree.context.warn(issue);
  else unknownNames.push(issue);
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

function issuesOf(tree: Tree, definition: Definition, hasFailedSource: boolean): readonly PendingIssue[] {
  const binding = tree.binding(definition);
  // A lazy slice is checked once it is in use, but its files are read now, with all the others.
  const { root } = binding;
  if (definition.spec.lazy && tree.previous?.boundSlice(definition)?.issues.length !== 0) return [];
  // With a source missing, hooks would see the wrong values, and what a slice lacks may well be in that source.
  if (hasFailedSource) return root.settle().issues.filter(({ code }) => code !== "required" && code !== "reference");
  const [{ issues }, onTheWay] = [tree.slice(definition), binding.issuesOnTheWay()];
  return onTheWay.length > 0 ? [...onTheWay, ...issues] : issues;
}

/** Picks issues to pass over. One with no `definition` is a name that fits nothing. */
export type Excuse = (issue: PendingIssue, definition?: Definition) => boolean;

/** All that is wrong with a new tree. Of an overlay, only what it affects is looked at. */
export function issuesIn(tree: Tree, known: readonly PendingIssue[] = [], excuses?: Excuse): PendingIssue[] {
  const { catalog, isStrict, warn } = tree.context;
  const { issues, unknownNames } = reviewLayers(tree, known);
  const definitions = tree.below ? new Set<Definition>() : new Set(catalog.definitions.keys());
  for (const section of tree.touched()) {
    if (!section.namespace?.members.has(section.key)) reviewStray(tree, section, unknownNames);
    for (const definition of section.definitions) definitions.add(definition);
  }
  for (const id of tree.dependents()) if (id instanceof Definition && !id.successor) definitions.add(id);

  let found: Map<Definition, readonly PendingIssue[]> | undefined;
  for (const definition of definitions) {
    const all = issuesOf(tree, definition, issues.length > 0);
    const own = excuses ? all.filter((issue) => !excuses(issue, definition)) : all;
    if (own.length > 0) found = (found ?? new Map()).set(definition, own);
  }
  tree.previous = undefined;
  const names = excuses ? unknownNames.filter((issue) => !excuses(issue)) : unknownNames;
  if (!isStrict && names.length > 0) names.splice(0).forEach(warn);
  return found || names.length > 0 ? issues.concat(found ? blame(catalog, found) : [], names) : issues;
}

export function check(tree: Tree, known?: readonly PendingIssue[], excuses?: Excuse): void {
  const issues = issuesIn(tree, known, excuses);
  if (issues.length > 0) throw failure(tree, issues);
}
