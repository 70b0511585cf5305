// Which declared key the name of a variable with no prefix spells: `DB_MAX_CLIENTS` or `DB__MAX_CLIENTS`.

import type { Catalog } from "../../catalog/catalog.js";
import { indexed, type Names } from "../../errors/suggest.js";
import { push } from "../../nodes/lists.js";
import type { Node } from "../../nodes/node.js";
import { idOf, type KeyList } from "../../nodes/path.js";
import { inCapitals, SEPARATOR } from "./prefixed-names.js";

/** `HTTP_API_KEY` for `httpAPIKey`, and `EXAMPLE_ORG` for `example.org` */
const wordsOf = (key: string) => inCapitals(key.replace(/(?<=[A-Z])(?=[A-Z][a-z]{2})|[^\w]/g, "_"));

/** Only such a variable sets a whole section, which may well be called `user`, `path` or `term`. */
export function spellsObject(variable: Node | undefined): boolean {
  return variable?.kind === "mapping" || (variable?.kind === "scalar" && /^\s*\{/.test(variable.text ?? ""));
}

const byWords = indexed((names) => {
  const index = new Map<string, string[]>();
  for (const name of names)
    for (const spelling of new Set([wordsOf(name), inCapitals(name)])) push(index, spelling, name);
  return index;
});

const namedBy = (words: string, names: Names | undefined) => (names && byWords(names).get(words)) ?? [];

interface Fit {
  readonly path: KeyList;
  /** What stands between its keys. */
  readonly joins: ReadonlySet<string>;
}

function fitsOf(catalog: Catalog, rest: string, { path, joins }: Fit): Fit[] {
  const [current, old] = [catalog.keyAt(path).names, catalog.renames?.namesIn(path)];
  return [...rest.matchAll(/(?<=[^_])(?:__?|$)/g)].flatMap(({ 0: join, index }) => {
    const words = rest.slice(0, index);
    return [...new Set([...namedBy(words, current), ...namedBy(words, old)])].flatMap((name) => {
      if (join === "") return { path: [...path, name], joins };
      return fitsOf(catalog, rest.slice(index + join.length), {
        path: [...path, name],
        joins: new Set([...joins, join]),
      });
    });
  });
}

/**
 * The keys that a name fits, each under the names that it spells. `DB__MAX_CLIENTS` is `db.maxClients` sooner than
 * `db.max.clients`, so each key has a name of its own.
 */
export function keysFitting(catalog: Catalog, variable: string): KeyList[] {
  const fits = fitsOf(catalog, variable, { path: [], joins: new Set() }).filter(
    ({ path }) => !catalog.keyAt(path).isNamespace,
  );
  const even = fits.filter(({ joins }) => joins.size < 2);
  const unique = new Map(
    (even.length > 0 ? even : fits).toReversed().map(({ path }) => [idOf(catalog.identityOf(path)), path]),
  );
  return [...unique.values()].reverse();
}

/** The shortest name that sets this key and no other, if it has one. */
export function unprefixedName(catalog: Catalog, identity: KeyList): string | undefined {
  return ["_", SEPARATOR]
    .map((join) => identity.map(wordsOf).join(join))
    .find((name) => {
      const [only, other] = keysFitting(catalog, name);
      return only && !other && idOf(catalog.identityOf(only)) === idOf(identity);
    });
}
