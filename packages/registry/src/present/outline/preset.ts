import { Binding } from "../../catalog/binding.js";
import type { Key } from "../../catalog/key.js";
import { contains, type Node } from "../../nodes/node.js";
import { Formats } from "../../read/formats/parse.js";
import { Disk } from "../../read/sources/disk.js";
import { Reader } from "../../read/sources/reader.js";
import { nodesIn } from "../../resolve/merge/stack.js";
import { assemble } from "../../resolve/settle/data.js";
import { createSlot, type Slot } from "../../resolve/slot.js";
import { isGap } from "../../schema/defaults.js";
import type { Model } from "../../schema/model.js";
import { isUnresolved, previewTree } from "../preview.js";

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
    // What is left of such a list or record is not its default. In a template it would replace that.
    if (merged.model.keys.size === 0 && merged.top && contains(merged.top, isGap)) return undefined;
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

  /** `nodes` are the defaults that reach it from further out. */
  constructor(key: Key, model: Model, nodes: readonly Node[]) {
    this.#slot = createSlot({
      tree: previewTree(() => new Reader(new Disk(), new Formats(), process.cwd())),
      binding: new Binding(key),
      parent: undefined,
      key: key.name,
      declared: model,
      presence: "optional",
      stack: nodes.length > 0 ? { nodes } : undefined,
      joint: undefined,
    });
  }

  get value(): unknown {
    return defaultIn(this.#slot);
  }

  /** What it passes on to one of its keys. */
  nodesAt(key: string): readonly Node[] {
    return nodesIn(this.#slot.child(key)?.stack);
  }
}
