// Where several definitions share a mapping, each passes over the keys that only the others know.
import type { Binding } from "../../catalog/binding.js";
import type { Key } from "../../catalog/key.js";
import type { Keyed } from "../../layers/stacks.js";
import { assignment, mapping } from "../../nodes/node.js";
import { beforeDot } from "../../nodes/path.js";
import type { Model } from "../../schema/model.js";

/** Other sections are no business of a root definition, whatever their names. */
function isOutsideRoot(root: Key, written: string): boolean {
  const key = root.child(root.ways.has(written) ? written : (root.spell(beforeDot(written)) ?? written));
  return !key.isClaimed && !key.says.some(({ definition }) => definition.path.length === 0);
}

/**
 * The nodes without the keys that `model` lacks and somebody else knows. What is left over is known to none.
 * If the model `isBranch` of a union, only the same branch of another definition counts.
 */
export function ownPart(nodes: readonly Keyed[], model: Model, key: Key, binding: Binding, isBranch: boolean): Keyed[] {
  function isOthers(name: string): boolean {
    if (isBranch) return key.isCertainOf(name);
    const { says, isKnown, isRemoved } = key.child(name);
    return (
      isRemoved || (says.length === 0 ? isKnown : says.some(({ definition }) => definition !== binding.definition))
    );
  }

  function keeps(name: string): boolean {
    if (!key.parent && isOutsideRoot(key, name)) return false;
    return (
      model.member(name) !== undefined || model.readsAsPath(name) || !(isOthers(name) || isOthers(beforeDot(name)))
    );
  }

  return nodes.flatMap((node): Keyed | Keyed[] => {
    if (node.kind === "mapping") {
      const entries = [...node.entries].filter(([name]) => keeps(name));
      return entries.length === node.entries.size ? node : { ...mapping(node.at, new Map(entries)), keyAt: node.keyAt };
    }
    const { path, operand, isCaseless } = node;
    const written = path[0] as string;
    const isLoose = isCaseless || operand.at.from.isTextual === true;
    if (isLoose && model.spell(written)) return node;
    const spelled = isLoose ? key.spell(written) : undefined;
    if (!keeps(spelled ?? written)) return [];
    // An open host must get `clientSecret` from `APP_AUTH__GITHUB__CLIENT_SECRET`, as its plugin does.
    return spelled ? (assignment([spelled], assignment(path.slice(1), operand, isCaseless)) as Keyed) : node;
  });
}
