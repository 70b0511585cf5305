// Reading by path, and the values that handles give to the program.
import { INSPECT, isData, seal, shown } from "../bind/seal.js";
import { descend } from "../bind/settled-slot.js";
import type { Slice } from "../bind/slice.js";
import type { Definition } from "../catalog/definition.js";
import { Namespace, type Section } from "../catalog/section.js";
import type { View } from "../loading/session.js";
import { mapMembers, type PlainObject, put } from "../nodes/data.js";
import { valueAt } from "../nodes/path.js";
import { blame } from "../tree/blame.js";
import { failure } from "../tree/check.js";
import { bindingOf, type JointSlot } from "../tree/joint-slot.js";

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

/** What the latest definition that knows a key gives, with the keys that only others know. */
function readJoint(view: View, slot: JointSlot, section: Section): unknown {
  slot.open();
  const { lead, children } = slot;
  const binding = bindingOf(lead);
  const definition = binding.definition as Definition;
  const own = binding.isPassage(lead)
    ? {}
    : valueAt(readSlice(view, definition).value, lead.path.slice(definition.path.length));
  if (!isData(own) || (slot.parts.length === 1 && !binding.isPassage(lead) && section.renames.length === 0)) return own;

  const value = mapMembers(own, (member) => member) as PlainObject;
  for (const key of Object.keys(value)) if (section.isOldName([...slot.path, key])) delete value[key];
  // A transform may have changed which items a list has.
  const isInStep = !Array.isArray(own) || own.length === children.length;
  for (const child of isInStep ? children : []) {
    const member = readJoint(view, child as JointSlot, section);
    if (member !== undefined) put(value, child.key, member);
    else if (!Array.isArray(own)) delete value[child.key];
  }
  return seal(value, slot.settle());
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
  if (slot.isJoint()) return valueAt(readJoint(view, slot, section), rest);
  if (rest.length > 0 && slot.children.length > 0) return undefined;
  if (slot.settle().issues.length > 0) throw failure(tree, slot.issues);
  return valueAt(slot.data, rest);
}
