import { assemble } from "../../finish/decode.js";
import { fromData } from "../../nodes/data.js";
import type { Node } from "../../nodes/node.js";
import { DEFAULT_PLACE } from "../../nodes/place.js";
import { Formats } from "../../read/formats/parse.js";
import { Disk } from "../../read/sources/disk.js";
import { Reader } from "../../read/sources/reader.js";
import type { Model } from "../../schema/model.js";
import { isUnresolved, previewBinding } from "../../tree/preview.js";
import { Slot } from "../../tree/slot.js";

/** A default of a definitions file that holds references, as it is written. */
export class UnresolvedText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

function defaultIn(slot: Slot): unknown {
  const merged = slot.open();
  if (merged.kind === "list" || merged.kind === "mapping") {
    const members = assemble(slot.children, merged.kind === "list", defaultIn);
    return merged.top || Object.keys(members).length > 0 ? members : undefined;
  }
  if (merged.kind !== "scalar") return undefined;
  const { at, value } = merged.top;
  if (isUnresolved(at)) return new UnresolvedText(String(value));
  // A relative path would become that of the folder in which help is printed.
  return slot.declared.admits("path") ? value : (slot.settle().data ?? value);
}

/** The default of a key. It comes from the same merging as a loaded value, so that the two cannot differ. */
export class Preset {
  readonly #slot: Slot;

  constructor(model: Model, stack: readonly Node[]) {
    const binding = previewBinding([], () => new Reader(new Disk(), new Formats(), process.cwd()));
    this.#slot = new Slot(binding, undefined, "", model, stack, "optional");
  }

  static stackFor(value: unknown): Node[] {
    return [fromData(value, DEFAULT_PLACE)];
  }

  get value(): unknown {
    return defaultIn(this.#slot);
  }

  /** What it passes on to one of its keys. */
  stackAt(key: string): readonly Node[] {
    return this.#slot.child(key)?.stack ?? [];
  }
}
