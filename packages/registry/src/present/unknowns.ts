// What a lax load cannot know, because it does without variables, secrets and remote sources.
import { settersIn } from "../catalog/setters.js";
import type { PendingIssue } from "../errors/issue.js";
import { applicationSetters } from "../layers/variables/environ.js";
import { isSamePath, startsWith } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { type AnySlot, straysIn } from "../resolve/any-slot.js";

import type { Tree } from "../tree/tree.js";

const isSecret = ({ context }: Tree, path: readonly string[]) => context.catalog.keyAt(path).isSecret;

/** Why a deployment may well have a key that is absent here. */
function excuseFor(tree: Tree, path: readonly string[]): string | undefined {
  const { unread = [], catalog, environ, variables } = tree.context;
  const setters = [
    ...applicationSetters(catalog, environ),
    ...settersIn(catalog, catalog.keyAt(path.slice(0, 1)), "variables"),
  ];
  const setter = setters.find(
    (each) => isSamePath(path, each.path) || (startsWith(path, each.path) && !variables.get(each.name)),
  );
  if (setter) return `the variable ${setter.name} is not set`;
  if (isSecret(tree, path)) return "the secret is not given";
  return unread.length > 0 ? "may come from a source that was not read" : undefined;
}

function reasonFor(
  tree: Tree,
  { awaitsSecrets, absentKey, code, message, keys = [] }: PendingIssue,
): string | undefined {
  if (awaitsSecrets) return message;
  if (absentKey || code === "required") return excuseFor(tree, absentKey ?? keys);
  return code === "not-found" && isSecret(tree, keys) ? "the secret is not given" : undefined;
}

/** In a lax load: the issue as a note on an unknown value, if a deployment may well have what it lacks. */
export function asUnknown(tree: Tree, issue: PendingIssue): PendingIssue | undefined {
  const message = tree.context.unread && reasonFor(tree, issue);
  return message ? { code: issue.code, keys: issue.keys, origin: issue.origin, message } : undefined;
}

/** The values at and below a slot that refer to an unknown one, whose issue they bear. */
function dependentsIn(tree: Tree, slot: AnySlot): PendingIssue[] {
  const [cause] = slot.issues;
  if (!cause) return [];
  if (slot.open().kind !== "invalid") return slot.children.flatMap((child) => dependentsIn(tree, child));
  const { keys = [] } = cause;
  if (isSamePath(keys, slot.path) || !asUnknown(tree, cause)) return [];
  return [
    { code: "reference", keys: slot.path, message: `depends on ${keys.join(".")}`, origin: originOf(slot.place) },
  ];
}

/** The sources and values that are unknown. `found` holds the issues of the libraries' slices. */
export function unknownsIn(tree: Tree, found: readonly PendingIssue[]): PendingIssue[] {
  const { unread } = tree.context;
  if (!unread) return [];
  const { top } = tree;
  return [
    ...unread.map((origin): PendingIssue => ({ code: "source", message: "the source was not read", origin })),
    ...[...found, ...straysIn(top).flatMap(({ issues }) => issues)].flatMap((issue) => asUnknown(tree, issue) ?? []),
    ...dependentsIn(tree, top),
  ];
}
