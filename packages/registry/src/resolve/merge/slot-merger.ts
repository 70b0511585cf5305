import { MAX_DEPTH, TOO_DEEP } from "../../errors/limits.js";
import type { Keyed } from "../../layers/stacks.js";
import { invalidAt, type Node, type Scalar } from "../../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../../nodes/place.js";
import type { Model } from "../../schema/model.js";
import { jointIn } from "../children.js";
import { isWhole } from "../context.js";
import type { Slot } from "../slot.js";
import { combine } from "./combine.js";
import type { Merger } from "./contributions.js";
import { ABSENT, type Merged, merge, resume } from "./merge.js";
import { ownPart } from "./own-part.js";

class SlotMerger implements Merger {
  constructor(readonly slot: Slot) {}

  get isDefined(): boolean {
    return this.slot.binding.definition !== undefined && this.slot.presence !== "partial";
  }

  get branch(): Model | undefined {
    return this.slot.revision?.branch;
  }

  get othersList(): Model | undefined {
    const { tree, identity } = this.slot;
    const says = isWhole(tree) ? tree.context.catalog.keyAt(identity).says : [];
    return says.find(({ model }) => model.type === "array")?.model;
  }

  expand(node: Scalar, key?: string): Node {
    return this.slot.tree.expand(node, this.slot, key);
  }

  ownPart(nodes: readonly Keyed[], model: Model, branch?: Model): readonly Keyed[] {
    const { slot } = this;
    const key = branch ? jointIn(slot, branch) : slot.joint;
    return key ? ownPart(nodes, branch ?? model, key, slot.binding, branch !== undefined) : nodes;
  }

  warnAt({ at }: Node, message: string): void {
    this.slot.tree.warn(issueAt(at, "invalid-value", message, this.slot.identity));
  }

  combine(rule: (below: unknown, above: unknown) => unknown, below: readonly Node[], above: Node): Node {
    const alone = (nodes: readonly Node[]) =>
      this.slot.with({ stack: { nodes }, presence: "partial", revision: undefined });
    return combine(rule, alone(below), alone([above]));
  }
}

function resumed({ earlier, stack, declared, revision, tree }: Slot, merger: Merger): Merged | undefined {
  if (!earlier || revision || !earlier.isResumableIn(tree)) return undefined;
  const below = earlier.open();
  const added = stack === earlier.stack ? [] : (stack?.nodes ?? []);
  return below.kind === "mapping" ? resume(below, added, declared, merger) : undefined;
}

export function mergeSlot(slot: Slot): Merged {
  const { stack, declared, presence, revision } = slot;
  if (slot.isDefault && repeatsDefault(slot)) return ABSENT;
  const merger = new SlotMerger(slot);
  const preset = presence === "partial" ? undefined : declared.defaultNode;
  const merged =
    resumed(slot, merger) ?? merge(stack, preset, revision?.model ?? declared, presence === "required", merger);
  // A required mapping that holds itself would be filled in for ever.
  const isEndless = merged.kind === "mapping" && !merged.top && slot.path.length > MAX_DEPTH;
  return isEndless ? { kind: "invalid", top: invalidAt(DEFAULT_PLACE, "limit", TOO_DEEP) } : merged;
}

/** Whether the default of a recursive model would be filled in within itself, which has no end. */
function repeatsDefault({ declared, parent }: Slot): boolean {
  const node = declared.defaultNode;
  if (node?.kind !== "mapping" && node?.kind !== "list") return false;
  const isEmpty = node.kind === "mapping" && node.entries.size === 0;
  const sharesKeys = ({ parts }: Model) =>
    parts.some((part) => part.properties && declared.branches.some((branch) => branch.parts.includes(part)));
  for (let outer = parent; outer; outer = outer.parent)
    if (outer.isDefault && (outer.declared === declared || (isEmpty && sharesKeys(outer.model)))) return true;
  return false;
}
