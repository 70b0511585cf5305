import { INSPECT } from "../bind/seal.js";
import { descend } from "../bind/settled-slot.js";
import type { Slice } from "../bind/slice.js";
import { type Definition, Namespace } from "../catalog/definition.js";
import { MASK } from "../errors/redact.js";
import { mapMembers } from "../nodes/data.js";
import { valueAt } from "../nodes/path.js";
import { failure } from "../tree/check.js";
import type { SessionView } from "./session.js";

/** A valid slice, for handing to the program. */
export function readSlice({ tree, session }: SessionView, definition: Definition): Slice {
  const slice = tree.slice(definition);
  if (slice.issues.length > 0) throw failure(tree, slice.issues);
  session.noteUse(definition);
  return slice;
}

function readNamespace(view: SessionView, namespace: Namespace): object {
  const entries = view.tree.keysIn(namespace).map((key) => [key, readPath(view, [key], namespace)] as const);
  const value = Object.fromEntries(entries.filter(([, member]) => member !== undefined));
  const isSecret = (key: string) =>
    !(namespace.members.get(key) instanceof Namespace) && view.tree.section(namespace.address(key)).root.isSecret;
  const secrets = Object.keys(value).filter(isSecret);
  if (secrets.length > 0) {
    Object.defineProperty(value, INSPECT, {
      value: () => mapMembers(value, (member, key) => (secrets.includes(key) ? MASK : member)),
    });
  }
  return Object.freeze(value);
}

/** The value at a path. Of a section that no library has defined, only that part is resolved. */
export function readPath(view: SessionView, path: readonly string[], start?: Namespace): unknown {
  const { tree } = view;
  const found = tree.locate(path, start);
  if (found instanceof Namespace) return readNamespace(view, found);
  const { definition, root } = found.section;
  if (definition) return valueAt(readSlice(view, definition).value, found.rest);

  const [slot, rest] = descend(root, found.rest);
  if (rest.length > 0 && slot.children.length > 0) return undefined;
  if (slot.settle().issues.length > 0) throw failure(tree, slot.issues);
  return valueAt(slot.data, rest);
}
