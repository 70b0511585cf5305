// Reading by path, and the values that handles give to the program.

import type { Definition } from "../catalog/definition.js";
import { Namespace } from "../catalog/section.js";
import { INSPECT, shown } from "../finish/seal.js";
import { descend } from "../finish/settled-slot.js";
import type { Slice } from "../finish/slice.js";
import { mapMembers } from "../nodes/data.js";
import { valueAt } from "../nodes/path.js";
import type { View } from "../runtime/loading/session.js";
import { blame } from "../tree/blame.js";
import { failure } from "../tree/check.js";
import { readJoint } from "./read-joint.js";

/** A valid slice, for handing to the program. */
export function readSlice(view: View, definition: Definition): Slice {
  const { tree, session } = view;
  const slice = tree.slice(definition);
  if (slice.issues.length === 0) {
    session.noteUse(definition);
    return slice;
  }
  // The rules of a definition that was replaced bind no longer, and its handle must stay readable.
  if (definition.successor) return { ...readSlice(view, definition.successor), row: undefined };
  session.noteFailedRead(definition);
  throw failure(tree, blame(tree.context.catalog, new Map([[definition, slice.issues]])));
}

function readNamespace(view: View, namespace: Namespace): object {
  const { tree } = view;
  const entries = tree.keysIn(namespace).map((key) => [key, readPath(view, [key], namespace)] as const);
  const isListed = ([key, member]: readonly [string, unknown]) =>
    member !== undefined &&
    (namespace.members.get(key) instanceof Namespace || !namespace.section(key).isOldName([...namespace.path, key]));
  const value = Object.fromEntries(entries.filter(isListed));
  const slotAt = (key: string) =>
    namespace.members.get(key) instanceof Namespace ? undefined : tree.slotOf(namespace.section(key)).settle();
  if (Object.keys(value).some((key) => slotAt(key)?.holdsSecret)) {
    const show = (member: unknown, key: string) => shown(member, slotAt(key));
    Object.defineProperty(value, INSPECT, { value: () => mapMembers(value, show) });
  }
  return Object.freeze(value);
}

/** The value at a path. Of a section that no library has defined, only that part is resolved. */
export function readPath(view: View, path: readonly string[], start?: Namespace): unknown {
  const { tree } = view;
  const found = tree.locate(path, start);
  if (found instanceof Namespace) return readNamespace(view, found);
  const [section, inside] = found;
  const [definition] = section.definitions;
  if (definition && !section.isShared) return valueAt(readSlice(view, definition).value, inside);

  const [slot, rest] = descend(tree.slotOf(section), inside);
  if (slot.isJoint())
    return valueAt(
      readJoint(slot, section, (each) => readSlice(view, each).value),
      rest,
    );
  if (rest.length > 0 && slot.children.length > 0) return undefined;
  if (slot.settle().issues.length > 0) throw failure(tree, slot.issues);
  return valueAt(slot.data, rest);
}
