// How the name of a prefixed variable spells the path of a key.
import type { Catalog } from "../../catalog/catalog.js";
import { type Address, spell } from "../../catalog/spelling.js";

export const SEPARATOR = "__";

export function withSeparator(prefix: string): string {
  return `${prefix.replace(/_+$/, "")}_`;
}

/** `MAX_FILES` for `maxFiles` */
export const inCapitals = (key: string): string => key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, "_").toUpperCase();

/** `APP_SERVER__MAX_FILES` for the prefix `APP` and the path `server.maxFiles` */
export function prefixedName(prefix: string, path: readonly string[]): string {
  return withSeparator(prefix) + path.map(inCapitals).join(SEPARATOR);
}

/** The keys that a variable's name spells, if it bears the prefix. */
export function namesIn(variable: string, prefix: string, isCaseless = false): string[] | undefined {
  const start = withSeparator(prefix);
  const own = variable.slice(0, start.length);
  const bearsIt = isCaseless ? own.toUpperCase() === start.toUpperCase() : own === start;
  return bearsIt ? variable.slice(start.length).split(SEPARATOR) : undefined;
}

/** The key of a defined section that the names spell. A pattern of keys may want small letters. */
export function keySpelled(catalog: Catalog, names: readonly string[]): Address | undefined {
  return (
    spell(catalog, names) ??
    spell(
      catalog,
      names.map((name) => name.toLowerCase()),
    )
  );
}
