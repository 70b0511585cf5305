import { featuresOfSources } from "./api/features-used.js";
import { able, coreOf } from "./api/registry.js";
import { shared } from "./api/shared.js";
import type { HandleTypes } from "./api/types.js";
import { nest } from "./nodes/path.js";
import { type Source, sourceOf } from "./read/sources/source.js";
import { isHandle, linkOf } from "./runtime/scopes/link.js";
import type { Overrides } from "./schema/infer.js";

/** `Symbol.dispose`, where the program's own settings for TypeScript know of it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** Takes a mock away again. It may be called more than once, and be held by `using`. */
export type Restore = (() => void) & { readonly [Key in DisposeKey]: () => void };

/**
 * Lays values over what handles read outside any scope, until the returned function is called. Only what it
 * changes is checked. Mocks nest, and may be restored in any order.
 */
export function mock<Value, Written>(handle: HandleTypes<Value, Written>, values: NoInfer<Overrides<Written>>): Restore;
/** The same for any sources, whose paths begin at the root. */
export function mock(sources: Source | readonly Source[]): Restore;
export function mock(first: Source | readonly Source[], values?: unknown): Restore {
  const sources =
    isHandle(first) && values !== undefined
      ? sourceOf({ kind: "values", name: "mock", values: nest(linkOf(first).path, values) })
      : first;
  const restore = able(coreOf(shared), featuresOfSources, sources).mock(sources);
  // Under Jest on Node 20 there is no `Symbol.dispose`, and compilers fall back on this name.
  const key = Symbol.dispose ?? Symbol.for("Symbol.dispose");
  return Object.assign(restore, { [key]: restore }) as unknown as Restore;
}

/** Closes the process-wide configuration, drops all mocks, and lets the environment be read anew. */
export async function reset(): Promise<void> {
  await coreOf(shared).reset();
}
