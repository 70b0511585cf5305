import type { Key } from "../../catalog/key.js";
import { setterIndex } from "../../catalog/setters.js";
import { type PendingIssue, withNote } from "../../errors/issue.js";
import { alternatives } from "../../errors/report.js";
import { applicationTarget, variablesByPath } from "../../layers/variables/targets.js";
import { push } from "../../nodes/lists.js";
import { flatten, invalid, invalidAt, type Node } from "../../nodes/node.js";
import { idOf } from "../../nodes/path.js";
import { issueAt } from "../../nodes/place.js";
import { expectation } from "../../schema/describe.js";
import type { Model } from "../../schema/model.js";
import { tagOf } from "../../schema/tag.js";
import { type Context, isWhole } from "../context.js";
import type { Slot } from "../slot.js";

const applications = new WeakMap<Context, { readonly version: number; readonly names: Map<string, string[]> }>();

/** By the id of a path, the variables that the application maps to it. */
function applicationNames(context: Context): ReadonlyMap<string, string[]> {
  const { version } = context.catalog;
  const known = applications.get(context);
  if (known?.version === version) return known.names;
  const names = new Map<string, string[]>();
  for (const name of Object.keys(context.environ)) {
    const target = applicationTarget(name, context);
    if (target) push(names, idOf(target), name);
  }
  applications.set(context, { version, names });
  return names;
}

/** The variables and flags that set a key. */
function settersOf({ tree, identity }: Slot): string[] {
  if (!isWhole(tree)) return [];
  const indexes = [applicationNames(tree.context), setterIndex(tree.context.catalog).names];
  const named = indexes.flatMap((names) => names.get(idOf(identity)) ?? []);
  return [...named, ...(identity.length > 0 ? variablesByPath(identity, tree.context) : [])];
}

/** `required; set it in a file, with DB_URL or with --db-url` */
export function missingKey(slot: Slot): PendingIssue {
  const setters = [...new Set(settersOf(slot))].map((name) => `with ${name}`);
  const { tree } = slot;
  const prefersVariables =
    isWhole(tree) && tree.context.unprefixedEnv && !slot.parent?.stack?.nodes.some(({ at }) => at.from.isLanguage);
  const ways = prefersVariables && setters.length > 0 ? setters : ["in a file", ...setters];
  return { ...issueAt(slot.place, "required", "required"), remedy: `set it ${alternatives(ways)}` };
}

function ofOtherVariant(key: string, model: Model, union: Model): string {
  const tag = tagOf(union);
  const owners = union.branches.filter((branch) => branch.keys.has(key));
  if (tag === undefined) {
    const rivals = [...model.keys].filter((other) => !owners.some((owner) => owner.keys.has(other)));
    return `cannot be given together with ${alternatives(rivals) || "the other keys"}; keep one alternative`;
  }
  const names = (branches: readonly Model[]) =>
    alternatives(branches.map((branch) => expectation(branch.member(tag) as Model)));
  return `is only for ${tag} ${names(owners)}, and ${tag} is ${names([model])}; change that, or remove this key`;
}

/** The name under which to report a key that the model lacks, and the invalid node. The value is never shown. */
export function unknownKey(
  key: string,
  stack: readonly Node[],
  { declared: union, binding, revision }: Slot,
  model: Model,
  joint: Key | undefined,
): [name: string, invalid: Node] {
  const node = flatten(stack).at(-1) ?? (stack[0] as Node);
  const at = node.keyAt ?? node.at;
  // `{ password:hunter2 }` is one key, and holds what was meant as its value.
  const name = /^[\w.-]+(?=[:=]\S)/.exec(key)?.[0];
  if (name !== undefined)
    return [name, invalidAt(at, "unknown-key", "unknown key; write a colon and a space before the value")];
  const patterns = model.parts.flatMap((schema) => Object.keys(schema.patternProperties ?? {}));
  const remedy = patterns.length > 0 ? `keys must match ${alternatives(patterns)}` : "remove it";
  const slip = { name: key, among: joint?.names ?? model.keys };
  const issue = union.keys.has(key)
    ? issueAt(at, "unknown-key", ofOtherVariant(key, model, union))
    : { slip, remedy, ...issueAt(at, "unknown-key", "unknown key") };
  const isLeftOut = binding.definition?.spec.unknownKeys === "warn" || revision?.branch !== undefined;
  return [key, invalid(at, [isLeftOut ? { ...withNote(issue, "it is left out"), leavesOut: "key" } : issue])];
}
