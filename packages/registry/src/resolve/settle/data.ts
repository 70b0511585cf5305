// The data of a list or a mapping, put together from its slots.
import { errorOf } from "../../errors/config-error.js";
import type { PendingIssue } from "../../errors/issue.js";
import { type PlainObject, put } from "../../nodes/data.js";
import type { AnySlot } from "../any-slot.js";

/** Makes a key throw when it is read. It is not listed, so that all else can be copied and shown. */
export function refuseReads(object: object, key: string, issue: PendingIssue): void {
  Object.defineProperty(object, key, {
    get() {
      throw errorOf([issue]);
    },
  });
}

/** The list or the object that has what `pick` gives for each child. */
export function assemble<Child extends { readonly key: string; readonly stranded?: PendingIssue | undefined }>(
  children: readonly Child[],
  isList: boolean,
  pick: (child: Child) => unknown,
): object {
  if (isList) return children.map(pick).filter((item) => item !== undefined);
  const object: PlainObject = {};
  for (const child of children) {
    const value = pick(child);
    if (value !== undefined) put(object, child.key, value);
    else if (child.stranded) refuseReads(object, child.key, child.stranded);
  }
  return object;
}

/** The data that rules are checked on: durations and sizes are numbers there, so that they compare. */
export function measured(slot: AnySlot): unknown {
  const { isCoded, quantity, data } = slot;
  if (!isCoded || slot.children.length === 0) return quantity ?? data;
  return assemble<AnySlot>(slot.children, Array.isArray(data), measured);
}
