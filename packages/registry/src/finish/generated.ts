// A Standard Schema calls a default's function at each check. Under `restart`, the first value must stay.
import { isContainer, isSameData, put, synchronously } from "../nodes/data.js";
import { idOf, type KeyList, valueAt } from "../nodes/path.js";
import type { History } from "../resolve/context.js";
import { thaw } from "../resolve/masking.js";
import type { Slot } from "../resolve/slot.js";
import type { Validate, Verdict } from "../schema/schema.js";

/** The keys that need a restart, or hold one that does, and that are left to the schema. */
function gapsIn(slot: Slot): Slot[] {
  if (!slot.declared.holdsRestart && !slot.joint && !slot.needsRestart) return [];
  if (slot.data !== undefined) return slot.children.flatMap(gapsIn);
  return slot.declared.holdsRestart || slot.needsRestart ? [slot] : [];
}

function withValues(whole: unknown, values: readonly (readonly [KeyList, unknown])[]): unknown {
  const copy = thaw(whole);
  for (const [path, value] of values) {
    const parent = valueAt(copy, path.slice(0, -1));
    if (path.length > 0 && isContainer(parent)) put(parent, path.at(-1) as string, value);
  }
  return copy;
}

/** `validate`, made to give each such key what it gave the first time. */
export function withGeneratedDefaults(root: Slot, validate: Validate, { generated }: History): Validate {
  const { definition } = root.binding;
  const gaps = gapsIn(root).map(({ path }) => ({ id: idOf(path), inside: path.slice(root.path.length) }));
  if (!definition || gaps.length === 0) return validate;
  const first = generated.get(definition) ?? new Map<string, unknown>();
  generated.set(definition, first);

  return (input) => {
    const known = gaps.filter(({ id }) => first.has(id)).map(({ id, inside }) => [inside, first.get(id)] as const);
    // As an input it is what the schema's own checks and transforms see. But a default need not be a valid input.
    let result = synchronously(validate(withValues(input, known))) as Verdict;
    if (known.some(([path, value]) => result.issues || !isSameData(valueAt(result.value, path), value))) {
      result = synchronously(validate(input)) as Verdict;
      if (!result.issues) result = { value: withValues(result.value, known) };
    }
    for (const { id, inside } of result.issues ? [] : gaps) {
      const value = valueAt(result.value, inside);
      if (value !== undefined && !first.has(id)) first.set(id, value);
    }
    return result;
  };
}
