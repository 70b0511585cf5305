import { isContainer } from "../nodes/data.js";
import { isStandard, LEGACY_CODEC } from "./schema.js";

// typebox 0.34 numbers its recursive types as they are made, so one model made twice differs in these alone.
const GENERATED_ID = /^T\d+$/;

/** Whether two models, or other parts of a definition, say the same. Functions are compared by their source. */
export function isEquivalent(a: unknown, b: unknown, key?: PropertyKey): boolean {
  if (Object.is(a, b)) return true;
  // What tells two of these apart, such as a refinement, cannot be seen from outside.
  if (isStandard(a) || isStandard(b)) return false;
  if (key === "$id" || key === "$ref") return GENERATED_ID.test(String(a)) && GENERATED_ID.test(String(b));
  if (!isContainer(a) || !isContainer(b))
    return typeof a === typeof b && typeof a !== "string" && String(a) === String(b);
  if (key === "required" && Array.isArray(a) && Array.isArray(b)) return isEquivalent(a.toSorted(), b.toSorted());
  const keys = new Set([...Object.keys(a), ...Object.keys(b), "~codec", "~refine", LEGACY_CODEC]);
  return [...keys].every((name) => isEquivalent(Reflect.get(a, name), Reflect.get(b, name), name));
}
