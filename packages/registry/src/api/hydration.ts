// The part of `hydrate` that Node and the browser share.
import { configError } from "../errors/config-error.js";
import { isPlainObject, isSameData } from "../nodes/data.js";
import type { Registry } from "./types.js";

/** A server that renders a page also runs that page's `hydrate`, which must not reach its other requests. */
export function checkHydration(values: unknown, full: Registry | undefined): void {
  if (!isPlainObject(values)) throw configError("usage", "hydrate needs the object that config.public() gave");
  try {
    if (!full || isSameData(values, full.current().public())) return;
  } catch {
    // A configuration that cannot be read has other values too.
  }
  console.warn("cotree: hydrate is ignored, as a full cotree runs here; use configure or mock");
}
