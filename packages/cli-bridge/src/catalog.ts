import type { Registry } from "@cotree/registry";
import { Catalog, type FullRegistry, SPECS } from "@cotree/registry/internal";

/** The definitions of a registry. They are read from its specs, as another copy of cotree may have made it. */
export function catalogOf(registry: Registry): Catalog {
  const catalog = new Catalog();
  for (const spec of (registry as FullRegistry)[SPECS]()) catalog.define(spec);
  return catalog;
}
