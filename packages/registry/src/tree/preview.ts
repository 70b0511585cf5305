import { scalar } from "../nodes/node.js";
import { derive, type Place } from "../nodes/place.js";
import type { Reader } from "../read/sources/reader.js";
import type { SlotBinding } from "./slot.js";

const UNRESOLVED = "an unresolved reference";

/** Whether the value there is a reference that a preview has left as it is written. */
export function isUnresolved({ from }: Place): boolean {
  return from.via === UNRESOLVED;
}

/** For slots that only show what some nodes say. They resolve no reference, as it may never have been, and never warn. */
export function previewBinding(
  path: readonly string[],
  reader: () => Reader,
  ownPart?: SlotBinding["ownPart"],
): SlotBinding {
  return {
    path,
    get reader() {
      return reader();
    },
    settersOf: () => [],
    warn: () => {},
    referentOf: () => undefined,
    isSecretToOthers: () => false,
    ownPart: ownPart ?? ((nodes) => nodes),
    expand: ({ at, value, text }) => scalar(derive(at, { via: UNRESOLVED }), value, text),
  };
}
