import { unknownKey } from "../finish/keys.js";
import type { Presence } from "../finish/settled-slot.js";
import { isEmpty, type Node } from "../nodes/node.js";
import type { Divided } from "../resolve/merge/merge.js";
import { type Model, UNTYPED } from "../schema/model.js";

type Make<Child> = (index: number, key: string, model: Model, stack: readonly Node[], presence: Presence) => Child;

const NONE: readonly Node[] = [];

/** An item or a record's entry that is written with nothing after it is there all the same. */
function presenceOf(stack: readonly Node[]): Presence {
  const top = stack.at(-1);
  return top && isEmpty(top) ? "required" : "optional";
}

/** The children of a merged list or mapping: declared keys first, given or not. An unknown key becomes an invalid node. */
export function childrenOf<Child>(merged: Divided, declared: Model, make: Make<Child>): Child[] {
  const { model } = merged;
  if (merged.kind === "list")
    return merged.items.map((stack, index) => make(index, String(index), model.item(index), stack, presenceOf(stack)));

  const { keys, required, keyModels } = model;
  const { stacks } = merged;
  function childOf(key: string, index: number): Child {
    const isDeclared = index < keyModels.length;
    const member = isDeclared ? keyModels[index] : model.member(key);
    const stack = stacks.get(key) ?? NONE;
    const presence = (required === keys ? isDeclared : required.has(key))
      ? "required"
      : isDeclared
        ? "optional"
        : presenceOf(stack);
    if (member || stack.length === 0) return make(index, key, member ?? UNTYPED, stack, presence);
    const [name, invalid] = unknownKey(key, stack, model, declared);
    return make(index, name, UNTYPED, [invalid], presence);
  }
  const names = [...keys];
  for (const key of stacks.keys()) if (!keys.has(key)) names.push(key);
  if (required !== keys) for (const key of required) if (!keys.has(key) && !stacks.has(key)) names.push(key);
  return names.map(childOf);
}

const indexes = new WeakMap<readonly object[], Map<string, unknown>>();

/** The child with a key. A long list gets an index. */
export function childAt<Child extends { readonly key: string }>(
  children: readonly Child[],
  key: string,
): Child | undefined {
  if (children.length <= 16) return children.findLast((child) => child.key === key);
  if (!indexes.has(children)) indexes.set(children, new Map(children.map((child) => [child.key, child])));
  return indexes.get(children)?.get(key) as Child | undefined;
}
