// A key in a passage that leads to no field is unknown: `other` in `auth.via`, where only `auth.via.github` is defined.
import { Binding } from "../catalog/binding.js";
import type { Definition } from "../catalog/definition.js";
import type { Key } from "../catalog/key.js";
import { type PendingIssue, withNote } from "../errors/issue.js";
import { isLazy, type WholeTree } from "../resolve/context.js";

const issuesAt = (tree: WholeTree, passage: Key) => tree.rootOf(new Binding(passage)).issues;

/** For the check of a tree. They wait if all who use the passage are lazy. */
export function passageIssues(tree: WholeTree, passage: Key): readonly PendingIssue[] {
  const users = passage.hasFieldsBelow || !passage.parent ? passage.definitions : passage.parent.definitions;
  return users.length > 0 && users.every((each) => isLazy(each, tree.context)) ? [] : issuesAt(tree, passage);
}

function around({ parent }: Key): Key[] {
  return parent?.isPassage ? [parent, ...around(parent)] : [];
}

function abandonedIn(key: Key): Key[] {
  const inner = key.hasOldNames ? [...key.ways.keys()].map((name) => key.child(name)) : [];
  return inner.filter(({ isPassage }) => isPassage).flatMap((passage) => [passage, ...abandonedIn(passage)]);
}

/** The check has passed over a definition that is lazy, or came late. Its own values are sound, so it only warns. */
export function warnOfPassages(tree: WholeTree, definition: Definition, key: Key): void {
  const { context } = tree;
  if (!isLazy(definition, context) && definition.turn < context.versionAtLoad) return;
  for (const passage of [...around(key), ...abandonedIn(key)])
    for (const issue of issuesAt(tree, passage)) context.warn(withNote(issue, "it is left out"));
}
