// Finds all that is wrong with a tree, and makes one error of it.

import { Definition } from "../catalog/definition.js";
import type { Key } from "../catalog/key.js";
import { keysNamed } from "../catalog/spelling.js";
import { type ConfigError, errorOf } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { alternatives, quote } from "../errors/report.js";
import { nearest } from "../errors/suggest.js";
import type { Review } from "../layers/layer.js";
import { isUnset } from "../nodes/directives.js";
import { flatten } from "../nodes/node.js";
import { beforeDot } from "../nodes/path.js";
import { issueAt } from "../nodes/place.js";
import { isLazy } from "../resolve/context.js";
import { running } from "../resolve/reuse.js";
import { blame } from "./blame.js";
import { passageIssues } from "./passages.js";
import type { Other } from "./reach.js";
import { secretTextsOf } from "./secrecy.js";
import type { Tree } from "./tree.js";

/** The error for issues found in a tree, with its secrets, and those of an `earlier` one, masked in what they quote. */
export function failure(tree: Tree, issues: readonly PendingIssue[], earlier?: Tree): ConfigError {
  // Thrown into a hook, the error comes back as the cause of another, and is masked then.
  const mayQuote = running.recording?.tree !== tree && issues.some(({ foreign, got }) => foreign || got !== undefined);
  const secrets = mayQuote ? [tree, earlier ?? []].flat().flatMap(secretTextsOf) : undefined;
  return errorOf(secrets ? issues.map((issue) => redact(issue, secrets)) : issues);
}

const isClosed = ({ says }: Key) =>
  says.some(({ model }) => model.keyword("additionalProperties") === false || model.keyword("~closed"));

/** A section that no library has defined is kept, as it may be another program's, unless it looks like a slip. */
function reviewStray(tree: Tree, { outer: namespace, name: written }: Other, { unknownNames }: Review): void {
  const isTaken = namespace.says.length > 0 && namespace.child(written).says.length > 0;
  const name = beforeDot(written);
  const isUnwanted = !isTaken && (tree.context.isStrict || isClosed(namespace));
  // In `overlay({ maxFiles: 1 })`, the section is forgotten.
  const isNew = tree.below && !isTaken && !tree.below.strays(namespace).has(written);
  const owners = isNew ? keysNamed(name, namespace) : [];
  if (!isUnwanted && owners.length === 0 && nearest(name, namespace.names) === undefined) return;
  const path = [...namespace.path, written];
  const node = flatten(tree.layers.flatMap((layer) => layer.nodesAt(path))).at(-1);
  if (!node || node.at.from.isUnlisted || isUnset(node)) return;
  const message =
    namespace.says.length > 0 && !isTaken
      ? "neither the root nor any library has this key"
      : "no library defines this section";
  const slip = { name, among: namespace.names, noun: "fields" };
  const advice =
    owners.length > 0 ? { remedy: `did you mean ${alternatives(owners.slice(0, 3).map(quote))}?` } : { slip };
  const issue = { ...issueAt(node.keyAt ?? node.at, "unknown-key", message, path), ...advice };
  if (isTaken) tree.warn(issue);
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

function issuesAtLoad(tree: Tree, definition: Definition, hasFailedSource: boolean): readonly PendingIssue[] {
  // A lazy slice is checked once it is in use, but its files are read now, with all the others.
  if (isLazy(definition, tree.context) && tree.lineage.inUse?.()?.knownSlice(definition)?.issues.length !== 0) {
    if (!tree.below) tree.slotOf(definition);
    return [];
  }
  if (!hasFailedSource) return tree.slice(definition).issues;
  // With a source missing, hooks would see the wrong values, and what a slice lacks may well be in that source.
  return tree.slotOf(definition).issues.filter(({ code }) => code !== "required" && code !== "reference");
}

/** Picks issues to pass over. One with no `definition` is a name that fits nothing. */
export type Excuse = (issue: PendingIssue, definition?: Definition) => boolean;

/** All that is wrong with a new tree. Of an overlay, only what it affects is looked at. */
export function issuesIn(tree: Tree, known: readonly PendingIssue[] = [], excuses?: Excuse): PendingIssue[] {
  const { catalog, isStrict, patch, warn } = tree.context;
  const review = reviewLayers(tree, known);
  const hasFailedSource = review.issues.length > 0;

  let found: Map<Definition, readonly PendingIssue[]> | undefined;
  for (const subject of tree.below ? tree.affected : catalog.definitions) {
    if (!(subject instanceof Definition) || subject.successor) continue;
    const all = issuesAtLoad(tree, subject, hasFailedSource);
    const own = excuses ? all.filter((issue) => !excuses(issue, subject)) : all;
    if (own.length > 0) found = (found ?? new Map()).set(subject, own);
  }

  const issues = found ? review.issues.concat(blame(catalog, found)) : review.issues;
  for (const other of tree.reach.others) {
    const { outer, name } = other;
    if (outer.ways.has(name)) issues.push(...passageIssues(tree, outer.child(name)));
    else reviewStray(tree, other, review);
  }
  for (const issue of patch.dropped((mount, name) => catalog.keyAt(mount).spell(name) === name)) warn(issue);

  const names = excuses ? review.unknownNames.filter((issue) => !excuses(issue)) : review.unknownNames;
  if (isStrict) return issues.concat(names);
  for (const issue of names) warn(issue);
  return issues;
}

export function check(tree: Tree, known?: readonly PendingIssue[], excuses?: Excuse): void {
  const issues = issuesIn(tree, known, excuses);
  if (issues.length > 0) throw failure(tree, issues);
}
