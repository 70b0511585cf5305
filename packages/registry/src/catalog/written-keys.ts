import type { KeyList } from "../nodes/path.js";
import { UNTYPED } from "../schema/model.js";
import type { Catalog } from "./catalog.js";

/** `outer`, continued by some names as the models divide them: `example.org` is one key in a record. */
export function continued(catalog: Catalog, outer: KeyList, names: KeyList): KeyList {
  if (names.length === 0) return outer;
  const key = catalog.keyAt(outer);
  const [name, rest] = ((!key.isNamespace && key.lead?.model) || UNTYPED).firstKey(names);
  return continued(catalog, [...outer, name], rest);
}

/** The path of a key that a file has in the mapping at `outer`. If it is dotted, it may be several. Old names stay. */
export function pathOfWritten(catalog: Catalog, outer: KeyList, written: string): KeyList {
  if (!written.includes(".")) return [...outer, written];
  const key = catalog.keyAt(outer);
  const names = written.split(".");
  const first = names[0] as string;
  const leadsOn = key.ways.has(first) || catalog.renames?.namesIn(outer).has(first);
  const isPath = !key.names.has(written) && (leadsOn || key.says.some(({ model }) => model.readsAsPath(written)));
  return isPath ? continued(catalog, outer, names) : [...outer, written];
}
