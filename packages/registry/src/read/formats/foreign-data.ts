// Makes nodes of JavaScript data that was written for another tool, where none of our directives has a meaning.

import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { isContainer, type PlainObject, placeOfGiven, scalarOf } from "../../nodes/data.js";
import { abandon, attempt, list, mapping, type Node } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import type { Place } from "../../nodes/place.js";

/** Gives the member of an object that lies at `path`. Within a list there is no path. */
type MemberReader = (holder: PlainObject, key: string, path: KeyList | undefined) => unknown;

/** Unlike in `fromData`, every key is only a key, and one that holds `undefined` is kept. */
export function fromForeignData(
  data: unknown,
  at: Place,
  leaf = scalarOf,
  read: MemberReader = (holder, key) => holder[key],
): Node {
  let valuesLeft = MAX_VALUES;
  function convert(value: unknown, levelsLeft: number, path?: KeyList): Node {
    if (valuesLeft-- === 0) abandon(at, "limit", TOO_MANY_VALUES);
    if (!isContainer(value)) return leaf(at, value);
    if (levelsLeft === 0) abandon(at, "limit", TOO_DEEP);
    const itemOf = (item: unknown) => convert(item ?? null, levelsLeft - 1);
    if (Array.isArray(value)) return list(at, Array.from(value, itemOf));
    const memberOf = (key: string) => convert(read(value, key, path), levelsLeft - 1, path && [...path, key]);
    return mapping(placeOfGiven(at, value), new Map(Object.keys(value).map((key) => [key, memberOf(key)])));
  }
  return attempt(at, () => convert(data ?? null, MAX_DEPTH, []));
}
