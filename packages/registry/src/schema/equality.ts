import { isDeepStrictEqual } from "node:util";
import { isContainer } from "../nodes/data.js";
import { isStandard, LEGACY_CODEC } from "./schema.js";

// typebox 0.34 numbers its recursive types as they are made, so one model made twice differs in these alone.
const GENERATED_ID = /^T\d+$/;

/**
 * Whether two models say the same. They must hold the very same functions: `capped(100)` and `capped(10)` may make
 * two with one source text.
 */
export function isEquivalent(first: unknown, second: unknown): boolean {
  // A model may hold itself.
  const compared = new Map<object, Set<object>>();

  function areSame(a: unknown, b: unknown, key?: PropertyKey): boolean {
    if (Object.is(a, b)) return true;
    // What tells two of these apart, such as a refinement, cannot be seen from outside.
    if (isStandard(a) || isStandard(b)) return false;
    if (key === "$id" || key === "$ref") return GENERATED_ID.test(String(a)) && GENERATED_ID.test(String(b));
    if (!isContainer(a) || !isContainer(b)) return isDeepStrictEqual(a, b);
    if (key === "required" && Array.isArray(a) && Array.isArray(b)) return areSame(a.toSorted(), b.toSorted());

    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) return true;
    compared.set(a, partners.add(b));
    const keys = new Set([...Object.keys(a), ...Object.keys(b), "~codec", "~refine", LEGACY_CODEC]);
    const isSameKind = Array.isArray(a) === Array.isArray(b);
    return isSameKind && [...keys].every((name) => areSame(Reflect.get(a, name), Reflect.get(b, name), name));
  }

  return areSame(first, second);
}
