// What handles give to the program.
import type { Definition } from "../catalog/definition.js";
import type { Slice } from "../finish/slice.js";
import { isPlainObject, isSameValue } from "../nodes/data.js";
import type { AnySlot } from "../resolve/any-slot.js";
import { masked, secretsOf } from "../resolve/masking.js";
import { running, UNREPEATABLE } from "../resolve/reuse.js";
import type { Slot } from "../resolve/slot.js";
import type { View } from "../runtime/loading/session.js";
import { blame } from "../tree/blame.js";
import { failure } from "../tree/check.js";
import { hiderOf } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

/** A value, with the secrets that may be in it. */
export interface Answer {
  readonly value: unknown;
  readonly secrets: readonly string[];
}

/** Asks on behalf of a function of the user's that is being recorded, and notes the answer. */
export function recorded(view: View, ask: (view: View) => Answer): Answer {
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

/** For `explain` and `dump`, which a hook may call too. */
export function observed<Result>(view: View, look: (tree: Tree) => Result): Result {
  if (!running.recording) return look(view.tree);
  return recorded(view, ({ tree }) => ({ value: look(tree), secrets: [] })).value as Result;
}

export function validSlice(view: View, definition: Definition): Slice {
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
    return { value: isMember ? { [key]: value[key] } : value, secrets: secretsOf(slice.root, slice.borrowed) };
  });
}

/** A slice as `console.log` may show it. */
export function shownSlice(view: View, definition: Definition): unknown {
  const slice = validSlice(view, definition);
  // Halfway through a tree, the rest of it cannot be asked what to hide.
  const hides = running.recording ? undefined : hiderOf(view.tree);
  const secrets = secretsOf(slice.root, slice.borrowed);
  if (!hides && !slice.root.holdsSecret && secrets.length === 0) return slice.value;
  return masked<AnySlot>(slice.value, slice.root, { hides, secrets });
}
