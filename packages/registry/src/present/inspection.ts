// A tree as the `cotree` command looks at it: all that is wrong with it, and all that cannot be known.

import type { Issue, OldKey, PendingIssue } from "../errors/issue.js";
import { standardIssues } from "../finish/standard.js";
import { failure, issuesIn } from "../tree/check.js";
import type { Tree } from "../tree/tree.js";
import { type Change, changesBetween, type Version } from "./changes.js";
import { type ReferenceUse, referenceUsesIn } from "./reference-uses.js";
import { asUnknown, unknownsIn } from "./unknowns.js";

/** What a load has found. */
export interface Inspection {
  readonly issues: readonly Issue[];
  /** In a lax load: the values and sources that cannot be known. */
  readonly unknown: readonly Issue[];
  /** Each use of a key that is renamed or removed. */
  readonly oldKeys: readonly OldKey[];
  /** The files and directories that were looked at. */
  readonly paths: readonly string[];
  /** Each reference to a key, overridden or not. An older copy of cotree does not tell. */
  references?(): ReferenceUse[];
  /** How the values differ from those of another inspection by the same copy of cotree. */
  changesSince(before: Inspection): Change[];
}

const versions = new WeakMap<Inspection, Version>();

/** A lazy slice may lack keys, but what is given for it must be right. Its hooks do not run. */
function lazyIssues(tree: Tree): PendingIssue[] {
  const lazy = [...tree.context.catalog.definitions].filter(({ spec }) => spec.lazy);
  return lazy.flatMap((definition) => {
    const root = tree.slotOf(definition);
    const given = standardIssues(root, tree).filter(({ origin }) => origin.kind !== "default");
    return [...root.issues, ...given].filter(({ code }) => code !== "required");
  });
}

export function inspect(tree: Tree, known: readonly PendingIssue[], oldKeys: readonly OldKey[]): Inspection {
  const found = [...issuesIn(tree, known), ...lazyIssues(tree)];
  const wrong = found.filter((issue) => !asUnknown(tree, issue));
  const unknown = unknownsIn(tree, found);
  const version: Version = { tree, unknown };
  const inspection: Inspection = {
    issues: failure(tree, wrong).issues,
    unknown: failure(tree, unknown).issues,
    oldKeys,
    paths: [...tree.reader.disk.paths],
    references: () => referenceUsesIn(tree),
    changesSince: (before) => changesBetween(versions.get(before) as Version, version),
  };
  versions.set(inspection, version);
  return inspection;
}
