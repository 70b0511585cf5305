import type { Slice } from "../bind/slice.js";
import { type Address, Definition } from "../catalog/definition.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Node, Scalar } from "../nodes/node.js";
import type { Reader } from "../sources/reader.js";
import type { Context } from "./context.js";
import { type References, referentOf } from "./references.js";
import { type Host, Slot } from "./slot.js";

/** What a section needs of the tree that made it. */
export interface Owner {
  readonly context: Context;
  readonly references: References;
}

/** The part of a tree at one address: a library's slice, or a key that no library has defined. */
export class Section implements Host {
  readonly path: readonly string[];
  readonly definition: Definition | undefined;
  readonly root: Slot;
  /** Its value may depend on other sections. */
  isDynamic: boolean;
  hooksReadOthers = false;
  slice: Slice | "binding" | undefined;

  /** `nodes` is what this tree's own layers say; an overlay's section adds them to the one `beneath`. */
  constructor(
    readonly owner: Owner,
    readonly address: Address,
    nodes: readonly Node[],
    beneath?: Section,
  ) {
    const { key, path, model } = address;
    this.path = path;
    this.definition = address instanceof Definition ? address : undefined;
    // JSON cannot leave a section empty, and says null instead.
    const nullSaysNothing =
      this.definition && (model.type === "any" || (model.admits("object") && !model.admits("null")));
    const said = nullSaysNothing ? nodes.filter((node) => node.kind !== "scalar" || node.value !== null) : nodes;
    const stack = [...(beneath?.root.stack ?? this.definition?.defaults ?? []), ...said];
    this.isDynamic = stack.some((node) => node.isDynamic);
    this.root = new Slot(this, undefined, key, model, stack, this.definition ? "required" : "optional", beneath?.root);
  }

  get reader(): Reader {
    return this.owner.context.dataFiles.reader;
  }

  warn(issue: PendingIssue): void {
    this.owner.context.warn(issue);
  }

  expand(node: Scalar, slot: Slot, key: string | undefined): Node {
    return this.owner.references.expand(node, slot, key);
  }

  referentOf(node: Node): Slot | undefined {
    return this.isDynamic ? referentOf(node) : undefined;
  }
}
