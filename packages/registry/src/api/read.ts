// What handles and `get` give to the program.
import type { Definition } from "../catalog/definition.js";
import type { Slice } from "../finish/slice.js";
import { isPlainObject, isSameValue, type PlainObject, put } from "../nodes/data.js";
import { firstKey, type KeyList, valueAt } from "../nodes/path.js";
import { descend } from "../resolve/children.js";
import { type AnySlot, JointSlot, leadOf } from "../resolve/joint-slot.js";
import { isData, masked, seal, secretsIn, secretsOf } from "../resolve/masking.js";
import { running, UNREPEATABLE } from "../resolve/reuse.js";
import type { Slot } from "../resolve/slot.js";
import type { View } from "../runtime/loading/session.js";
import { blame } from "../tree/blame.js";
import { failure } from "../tree/check.js";
import { hiderOf } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

/** A value, with the secrets that may be in it. */
interface Answer {
  readonly value: unknown;
  readonly secrets: readonly string[];
}

/** Asks on behalf of a function of the user's that is being recorded, and notes the answer. */
function recorded(view: View, ask: (view: View) => Answer): Answer {
  const { recording } = running;
  const { tree, session } = view;
  try {
    const answer = tree.uninterrupted(() => ask(view));
    const isSameIn = (other: object) => {
      try {
        return isSameValue(ask({ tree: other as Tree, session }), answer);
      } catch {
        return false;
      }
    };
    if (recording?.tree !== tree) recording?.note(UNREPEATABLE);
    // A slot's reads were noted by the tree.
    else if (recording.stage === "slice") recording.note({ isSameIn, secrets: answer.secrets });
    return answer;
  } catch (error) {
    recording?.note(UNREPEATABLE);
    throw error;
  }
}

function validSlice(view: View, definition: Definition): Slice {
  const { tree, session } = view;
  const slice = tree.slice(definition);
  if (slice.issues.length === 0) {
    session.noteUse(definition);
    return slice;
  }
  // The rules of a definition that was replaced bind no longer, and its handle must stay readable.
  if (definition.successor) return { ...validSlice(view, definition.successor), row: undefined };
  session.noteFailedRead(definition);
  throw failure(tree, blame(tree.context.catalog, new Map([[definition, slice.issues]])));
}

/** One key of a definition, if that is sure to be what its slice has. Two refinements may then read each other's keys. */
function plainMember(tree: Tree, definition: Definition, key: string): Slot | undefined {
  const root = tree.slotOf(definition);
  if (definition.spec.transform || definition.model.isCoded || (root.isSettling && !root.isOpen)) return undefined;
  const slot = root.open().kind === "mapping" && !root.model.isCoded ? root.child(key) : undefined;
  return slot && !slot.isSettling && slot.issues.length === 0 && !slot.isCoded ? slot : undefined;
}

/** For a handle. If it wants only one `key`, the value may have no other. */
export function readSlice(view: View, definition: Definition, key?: string): Pick<Slice, "value" | "row"> {
  const { recording } = running;
  if (!recording) return validSlice(view, definition);
  return recorded(view, (asked) => {
    const slot = key !== undefined && recording.stage === "slot" && plainMember(asked.tree, definition, key);
    if (slot) {
      asked.tree.context.history.inUse.add(definition);
      return { value: { [key]: slot.data }, secrets: [] };
    }
    const slice = validSlice(asked, definition);
    const { value } = slice;
    const isMember = key !== undefined && isPlainObject(value) && Object.hasOwn(value, key);
    return { value: isMember ? { [key]: value[key] } : value, secrets: secretsOf(slice) };
  });
}

/** A slice as `console.log` may show it. */
export function shownSlice(view: View, definition: Definition): unknown {
  const slice = validSlice(view, definition);
  // Halfway through a tree, the rest of it cannot be asked what to hide.
  const hides = running.recording ? undefined : hiderOf(view.tree);
  const secrets = secretsOf(slice);
  if (!hides && !slice.root.holdsSecret && secrets.length === 0) return slice.value;
  return masked<AnySlot>(slice.value, slice.root, { hides, secrets });
}

/** What the program gets for a slot, and for the `rest` of a path within it. */
function valueIn(view: View, slot: AnySlot, rest: KeyList = []): unknown {
  if (slot instanceof JointSlot) return valueAt(jointValue(view, slot), rest);
  const { definition } = slot.binding;
  if (definition)
    return valueAt(valueAt(validSlice(view, definition).value, slot.path.slice(definition.path.length)), rest);
  // Of a section that no library has defined, only the part that is asked for is resolved.
  const [inner, left] = descend(slot, rest);
  if (left.length > 0 && inner.children.length > 0) return undefined;
  if (inner.issues.length > 0) throw failure(view.tree, inner.issues);
  return valueAt(inner.data, left);
}

/** What the leading definition gives, with the keys that only others know, all under their newest names. */
function jointValue(view: View, slot: JointSlot): unknown {
  const lead = leadOf(slot);
  const given = lead && valueIn(view, lead);
  // A namespace has no value of its own, nor has a host's absent mapping that a plugin lies in.
  const own = given === undefined && slot.open() !== lead?.open() ? {} : given;
  const { children } = slot;
  // A transform may have changed which items a list has.
  if (!isData(own) || (Array.isArray(own) && own.length !== children.length)) return own;

  const value = (Array.isArray(own) ? [...own] : {}) as PlainObject;
  for (const child of children) {
    const member = valueIn(view, child);
    if (member !== undefined) put(value, child.key, member);
  }
  for (const [key, member] of Object.entries(own))
    if (!lead?.child(key) && !Object.hasOwn(value, key)) put(value, key, member);
  const borrowed = borrowedIn(view.tree, slot);
  return slot.holdsSecret || borrowed.length > 0 ? seal(value, slot, { root: slot, borrowed }) : Object.freeze(value);
}

function borrowedIn(tree: Tree, slot: AnySlot): string[] {
  const definitions = slot instanceof JointSlot ? slot.joint.definitions : [slot.binding.definition];
  return definitions.flatMap((definition) => (definition && tree.knownSlice(definition)?.borrowed) ?? []);
}

/** The innermost slot on a path that more than one definition has a say in, or the first that is one definition's. */
function ownerOf(slot: AnySlot, path: KeyList): [AnySlot, rest: KeyList] {
  if (path.length === 0 || !(slot instanceof JointSlot)) return [slot, path];
  const [key, rest] = firstKey(path, (joined) => slot.child(joined) !== undefined);
  const child = slot.child(key);
  return child ? ownerOf(child, rest) : [slot, path];
}

function answerAt(view: View, path: KeyList): Answer {
  const { tree } = view;
  const [slot, rest] = ownerOf(tree.top, tree.context.catalog.identityOf(path));
  if (rest.length > 0 && slot.joint?.isNamespace && slot instanceof JointSlot) return { value: undefined, secrets: [] };
  const value = valueIn(view, slot, rest);
  const mayBeSecret = running.recording?.stage === "slice";
  return {
    value,
    secrets: mayBeSecret ? [...secretsIn(descend<AnySlot>(slot, rest)[0]), ...borrowedIn(tree, slot)] : [],
  };
}

export function readPath(view: View, path: KeyList): unknown {
  return (running.recording ? recorded(view, (asked) => answerAt(asked, path)) : answerAt(view, path)).value;
}
