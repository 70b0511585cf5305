// Makes nodes of JavaScript data that was written for another tool, where none of our directives has a meaning.
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { isContainer, scalarOf } from "../../nodes/data.js";
import { abandon, attempt, list, mapping, type Node } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";

/** Unlike in `fromData`, every key is only a key, and one that holds `undefined` is kept. */
export function fromForeignData(data: unknown, at: Place, leaf = scalarOf): Node {
  let valuesLeft = MAX_VALUES;
  function convert(value: unknown, levelsLeft: number): Node {
    if (valuesLeft-- === 0) abandon(at, "limit", TOO_MANY_VALUES);
    if (!isContainer(value)) return leaf(at, value);
    if (levelsLeft === 0) abandon(at, "limit", TOO_DEEP);
    const inner = (member: unknown) => convert(member, levelsLeft - 1);
    const itemOf = (item: unknown) => inner(item ?? null);
    if (Array.isArray(value)) return list(at, Array.from(value, itemOf));
    return mapping(at, new Map(Object.entries(value).map(([key, member]) => [key, inner(member)])));
  }
  return attempt(at, () => convert(data ?? null, MAX_DEPTH));
}
