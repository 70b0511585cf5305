import { type Keyed, stacksOf } from "../../layers/stacks.js";
import { flatten, type Invalid, invalid, type Node } from "../../nodes/node.js";
import { DEFAULT_PLACE, isDefault, issueAt, layerOf } from "../../nodes/place.js";
import { concealed } from "../../read/sources/variables.js";
import { expectation } from "../../schema/describe.js";
import type { Model } from "../../schema/model.js";
import { partOf, type Subschema } from "../../schema/schema.js";
import { tagOf } from "../../schema/tag.js";
import { branchesFor, convert } from "../../schema/values/convert.js";
import { brokenRules } from "../../schema/values/rules.js";
import { variantNamed } from "../../schema/values/variant.js";
import { contributions, type Merger } from "./contributions.js";

export interface Choice {
  readonly model: Model;
  /** The layers that speak of this variant. */
  readonly nodes: readonly Keyed[];
  /** More keys cannot change the branch, unless they name the tag. */
  readonly isFixed: boolean;
}

/** Whether they are parts of one layer: two variables, two flags, or two dotted keys of a source. */
function areSiblings(a: Keyed | undefined, b: Keyed): boolean {
  return a?.kind === "assignment" && b.kind === "assignment" && layerOf(a.at) === layerOf(b.at);
}

export function namesTag(nodes: readonly Keyed[], union: Model): boolean {
  const tag = tagOf(union);
  return tag !== undefined && stacksOf(nodes, union).has(tag);
}

/** How far below a union its branches are compared. Each level can multiply the work by their number. */
const LOOKAHEAD = 4;

const knowsKeys = (branch: Model, node: Keyed) =>
  [...stacksOf([node], branch).keys()].every((key) => branch.member(key));

function canFill(model: Model | undefined, depth: number): boolean {
  if (!model || model.defaultNode) return model !== undefined;
  return (
    model.type === "object" &&
    (depth === 0 || [...model.required].every((key) => canFill(model.member(key), depth - 1)))
  );
}

/** How badly the keys fit an object: an unknown key weighs most, as it says most about what was meant. */
function objectMisfit(nodes: readonly Keyed[], branch: Model, depth: number): number {
  const stacks = stacksOf(nodes, branch);
  let total = [...branch.required].filter((key) => !stacks.has(key) && !canFill(branch.member(key), depth)).length;
  for (const [key, stack] of stacks) {
    const member = branch.member(key);
    total += member ? Math.min(1, misfit(stack, member, depth - 1)) : 3;
  }
  return total;
}

function listMisfit(items: readonly (Node | readonly Node[])[], branch: Model, depth: number): number {
  const hasWrongLength =
    items.length < Number(branch.keyword("minItems") ?? 0) ||
    items.length > Number(branch.keyword("maxItems") ?? Infinity);
  return items.reduce(
    (total: number, stack, index) => total + misfit([stack].flat(), branch.item(index), depth - 1),
    hasWrongLength ? 1 : 0,
  );
}

/** Zero if the nodes may well be a value of the model; a fraction if they are one only after conversion. */
function misfit(stack: readonly Node[], model: Model, depth: number): number {
  const nodes = flatten(stack);
  const top = nodes.at(-1);
  if (top?.kind === "edit" && top.operation === "replace") return misfit([top.operand], model, depth);
  if (!top || depth < 0 || model.admits("any") || top.kind === "invalid" || top.kind === "edit") return 0;
  const least = (type: string, measure: (branch: Model) => number) =>
    Math.min(1, ...model.branches.filter((branch) => branch.type === type).map(measure));
  if (top.kind === "list") return least("array", (branch) => listMisfit(top.items, branch, depth));
  if (top.kind !== "scalar") {
    const keyed = nodes.filter((node) => node.kind === "mapping" || node.kind === "assignment");
    return least("object", (branch) => objectMisfit(keyed, branch, depth));
  }
  if (top.isDynamic || (top.at.from.isTextual && model.admitsContainer)) return 0;
  for (const branch of branchesFor(top, model)) {
    const reading = convert(top, branch, model);
    if ("value" in reading && brokenRules(reading.value, branch).length === 0)
      return reading.value === top.value ? 0 : 1e-6;
  }
  return 1;
}

function best(branches: readonly Model[], measure: (branch: Model) => number): Model {
  if (branches.length === 1) return branches[0] as Model;
  const measures = branches.map(measure);
  return branches[measures.indexOf(Math.min(...measures))] as Model;
}

export function chooseList(items: readonly (Node | readonly Node[])[], model: Model): Model {
  const lists = model.branches.filter((branch) => branch.admits("array"));
  return best(lists, (branch) => listMisfit(items, branch, LOOKAHEAD));
}

/** The variant that the tag's default names, unless one whose tag is optional fits better. */
function variantWithoutTag(nodes: readonly Keyed[], union: Model, tag: string): Model | undefined {
  const objects = union.branches.filter((branch) => branch.admits("object"));
  const preset = objects.find((branch) => variantNamed(union, branch.member(tag)?.defaultNode) === branch);
  const candidates = [...(preset ? [preset] : []), ...objects.filter((branch) => !branch.required.has(tag))];
  return candidates.length > 0 ? best(candidates, (branch) => objectMisfit(nodes, branch, LOOKAHEAD)) : undefined;
}

/**
 * .env has `KIND=disk` and `DIR=/data`, and the environment `KIND=s3`. That is no change of tag, but `DIR` must go. A key
 * that both have stays, and so does its secrecy in the `variants` that it was written for.
 */
function carriedOver(node: Keyed, variants: readonly Model[], model: Model): Keyed | [] {
  if (variants.some((variant) => knowsKeys(variant, node) && !knowsKeys(model, node))) return [];
  const losesSecret = (variant: Model) =>
    [...stacksOf([node], variant).keys()].some(
      (key) => variant.member(key)?.holdsSecret && !model.member(key)?.holdsSecret,
    );
  return concealed(node, variants.some(losesSecret));
}

function chooseByTag(nodes: readonly Keyed[], union: Model, tag: string, merger: Merger): Choice | Invalid {
  const names = union.member(tag) as Model;
  const atTag: Merger = {
    isDefined: false,
    expand: (node) => merger.expand(node, tag),
    combine: (...pair) => merger.combine(...pair),
    ownPart: (own) => own,
    warnAt: () => {},
  };
  const nameIn = (layers: readonly Keyed[]) =>
    contributions({ nodes: stacksOf(layers, union).get(tag) ?? [] }, names, atTag).at(-1);
  const name = nameIn(nodes);
  if (name?.kind === "invalid") return name;
  const model = name
    ? (variantNamed(union, name) ?? union.branches.find(({ type }) => type === "any"))
    : variantWithoutTag(nodes, union, tag);
  if (!model) {
    const at = name?.at ?? nodes.at(-1)?.at ?? DEFAULT_PLACE;
    const got = name?.kind === "scalar" && !at.from.isSecret ? (name.text ?? "") : undefined;
    const [code, lead] = name
      ? (["invalid-value", "expected"] as const)
      : (["required", "required; set it to"] as const);
    return invalid(at, [{ ...issueAt(at, code, `${lead} ${expectation(names)}`), got, within: [tag] }]);
  }

  // A change of tag drops the layers of the old variant: those that name it, follow one that does, or use its keys.
  const given = nodes.map((node) => nameIn([node]));
  const variants = given.map((each) => (each?.at.from.isDisplaced ? undefined : variantNamed(union, each)));
  const lastOther = variants.findLastIndex((variant) => variant !== undefined && variant !== model);
  const firstOwn = variants.indexOf(model, lastOther + 1);
  const wasChosen = lastOther >= 0 && !isDefault((given[lastOther] as Node).at);
  const isOfOther = (node: Keyed) =>
    knowsKeys(model, node)
      ? wasChosen && knowsKeys(variants[lastOther] as Model, node) && !areSiblings(node, nodes[firstOwn] as Keyed)
      : union.branches.some((other) => knowsKeys(other, node));
  const own = nodes.filter((node, index) => index > lastOther && !(index < firstOwn && isOfOther(node)));
  // No layer overrides `STORE_BUCKET` where `STORE_KIND=disk` stands beside it, so it must not go in silence.
  for (const [index, node] of nodes.slice(0, Math.max(firstOwn, 0)).entries())
    if (index > lastOther && isOfOther(node) && areSiblings(node, nodes[firstOwn] as Keyed))
      merger.warnAt(node, `a key of another ${tag} is ignored; remove it, or change ${tag}`);

  const displaced = given.flatMap((each) => (each?.at.from.isDisplaced ? each : []));
  const writtenFor = (node: Keyed) =>
    displaced.flatMap((each) => (layerOf(each.at) === layerOf(node.at) && variantNamed(union, each)) || []);
  const carried = own.flatMap((node) => carriedOver(node, writtenFor(node), model));
  return { model, nodes: carried, isFixed: name !== undefined };
}

/** Under `oneOf` a value is of one branch only, and a codec or a Standard Schema would keep only the keys of one. */
function excludes({ parts, isCoded }: Model): boolean {
  const isChosen = (option: Subschema) => parts.includes(partOf(option));
  return isCoded || parts.some((schema) => schema["~shapeOnly"] || (schema.oneOf?.filter(isChosen).length ?? 0) > 1);
}

/** The branch joined with those that have the keys that it lacks, if the nodes are a value of them all. */
function joined(first: Model, branches: readonly Model[], nodes: readonly Keyed[]): Model | undefined {
  const measure = (model: Model) => objectMisfit(nodes, model, LOOKAHEAD);
  let model = first;
  for (const key of stacksOf(nodes, first).keys()) {
    if (model.member(key)) continue;
    const joints = branches.filter((branch) => branch.member(key)).map((branch) => model.and(branch));
    const allowed = joints.filter((joint) => !excludes(joint));
    if (allowed.length === 0) return undefined;
    model = best(allowed, measure);
  }
  return measure(model) === 0 ? model : undefined;
}

/** The branch of a union that the layers mean: the one that the tag names, or else the one that fits best. */
export function chooseObject(nodes: readonly Keyed[], union: Model, merger: Merger): Choice | Invalid {
  const tag = tagOf(union);
  if (tag !== undefined) return chooseByTag(nodes, union, tag, merger);

  // With no tag, a layer whose keys belong to other branches than those beneath it starts a new variant.
  const objects = union.branches.filter((branch) => branch.admits("object"));
  let candidates = objects;
  let start = 0;
  for (const [index, node] of nodes.entries()) {
    const own = objects.filter((branch) => knowsKeys(branch, node));
    if (own.length === 0) break;
    const shared = candidates.filter((branch) => own.includes(branch));
    // If parts of one layer disagree, neither may win in silence.
    if (shared.length === 0 && areSiblings(nodes[index - 1], node)) break;
    if (shared.length === 0) start = index;
    candidates = shared.length > 0 ? shared : own;
  }
  const kept = nodes.slice(start);
  const model = best(objects, (branch) => objectMisfit(kept, branch, LOOKAHEAD));
  // Only a mapping shows that keys of several branches are meant together. Two variables may be set by accident.
  const spansBranches = kept.some((node) => node.kind === "mapping" && !knowsKeys(model, node));
  return {
    model: (spansBranches && joined(model, objects, kept)) || model,
    nodes: kept,
    isFixed: objects.length === 1,
  };
}
