import type { Node } from "../../nodes/node.js";
import type { Model } from "../model.js";
import { tagOf } from "../tag.js";
import { convertByAny } from "./convert.js";

/** The branch of a tagged union that a value of its tag names. */
export function variantNamed(union: Model, name: Node | undefined): Model | undefined {
  const tag = tagOf(union);
  const names = tag === undefined ? undefined : union.member(tag);
  if (tag === undefined || !names || name?.kind !== "scalar") return undefined;
  const reading = convertByAny(name, names);
  return "value" in reading
    ? union.branches.find((branch) => branch.member(tag)?.members.includes(reading.value))
    : undefined;
}

/** The variant of a union that a mapping names by its tag. */
export function variantOf(node: Node, model: Model | undefined): Model | undefined {
  const tag = model?.type === "union" ? tagOf(model) : undefined;
  return model && tag !== undefined && node.kind === "mapping" ? variantNamed(model, node.entries.get(tag)) : undefined;
}
