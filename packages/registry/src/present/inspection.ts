// A tree as the `cotree` command looks at it: all that is wrong with it, and all that cannot be known.

import { Namespace, type Section } from "../catalog/section.js";
import type { Issue, OldKey, PendingIssue } from "../errors/issue.js";
import { addStandardIssues } from "../finish/standard.js";
import { failure, issuesIn } from "../tree/check.js";
import type { Tree } from "../tree/tree.js";
import { type Change, changesBetween, type Version } from "./changes.js";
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
  /** How the values differ from those of another inspection by the same copy of cotree. */
  changesSince(before: Inspection): Change[];
}

const versions = new WeakMap<Inspection, Version>();

function sectionsIn(tree: Tree, namespace: Namespace): Section[] {
  return tree.keysIn(namespace).flatMap((key) => {
    const member = namespace.members.get(key);
    return member instanceof Namespace ? sectionsIn(tree, member) : namespace.section(key);
  });
}

/** A lazy slice may lack keys, but what is given for it must be right. Its hooks do not run. */
function lazyIssues(tree: Tree): PendingIssue[] {
  const lazy = [...tree.context.catalog.definitions.keys()].filter(({ spec }) => spec.lazy);
  return lazy.flatMap((definition) => {
    const root = tree.binding(definition).root.settle();
    const ofLibrary: PendingIssue[] = [];
    addStandardIssues(root, ofLibrary);
    const given = ofLibrary.filter(({ origin }) => origin.kind !== "default");
    return [...root.issues, ...given].filter(({ code }) => code !== "required");
  });
}

export function inspect(tree: Tree, known: readonly PendingIssue[], oldKeys: readonly OldKey[]): Inspection {
  const { catalog, dataFiles } = tree.context;
  const found = [...issuesIn(tree, known), ...lazyIssues(tree)];
  const wrong = found.filter((issue) => !asUnknown(tree, issue));
  const sections = sectionsIn(tree, catalog.root);
  const unknown = failure(tree, unknownsIn(tree, sections, found)).issues;
  const version: Version = { tree, sections, unknown };
  const inspection: Inspection = {
    issues: failure(tree, wrong).issues,
    unknown,
    oldKeys,
    paths: [...dataFiles.reader.disk.paths],
    changesSince: (before) => changesBetween(versions.get(before) as Version, version),
  };
  versions.set(inspection, version);
  return inspection;
}
