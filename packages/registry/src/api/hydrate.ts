import { checkHydration } from "./hydration.js";
import { shared } from "./shared.js";

/**
 * In a browser, makes handles give the values of the server's `config.public()`.
 * Where a full cotree runs it changes nothing, and warns if the values are not those of the current configuration.
 */
export function hydrate(values: Readonly<Record<string, unknown>>): void {
  checkHydration(values, shared);
}
