import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { hint } from "../errors/suggest.js";
import type { KeyList } from "../nodes/path.js";
import { isSamePath, splitPath, startsWith } from "../nodes/path.js";
import type { Model } from "../schema/model.js";
import type { AnySpec } from "./spec.js";

/** A key that has another name. Both paths start at the root. */
export interface Rename {
  readonly from: KeyList;
  readonly to: KeyList;
}

/** A key that a library no longer reads. */
export interface Removal {
  readonly from: KeyList;
  readonly advice: string;
}

/** Whether the model names the key itself, as against taking any. */
export function declares(model: Model | undefined, [key, ...rest]: KeyList): boolean {
  if (!model || key === undefined) return model !== undefined;
  return model.keys.has(key) && declares(model.member(key), rest);
}

/** The path after the first of the `renames` that leads to it. */
export function renameOnce(path: KeyList, renames: readonly Rename[]): KeyList {
  const rename = renames.find(({ from }) => startsWith(path, from));
  return rename ? [...rename.to, ...path.slice(rename.from.length)] : path;
}

/** The path at the end of a chain of renames; `undefined` if they go round in a circle. */
export function newestName(path: KeyList, renames: readonly Rename[]): KeyList | undefined {
  for (let steps = 0; steps <= renames.length; steps++) {
    const next = renameOnce(path, renames);
    if (next === path) return path;
    path = next;
  }
  return undefined;
}

/** Inner keys first: one may go elsewhere than the mapping that held it. */
export const innermostFirst = (a: Rename, b: Rename): number => b.from.length - a.from.length;

/** What the `renamed` and `removed` of a spec say, checked against its model. */
export function retiredKeys(spec: AnySpec, base: KeyList, model: Model): { renames: Rename[]; removals: Removal[] } {
  const refuse = (message: string) => configError("definition", message, undefined, base);
  function oldPath(option: string, name: string): KeyList {
    const path = splitPath(name);
    if (path.length === 0 || path.includes("")) throw refuse(`${option} takes the paths of old keys`);
    if (path.some((key, index) => key === "*" || (index > 0 && model.at(path.slice(0, index))?.type === "array")))
      throw refuse(`${option} cannot reach into the items of a list or a record; mark the key there as deprecated`);
    if (declares(model, path)) throw refuse(`${option} names ${quote(name)}, which the model still has; drop one`);
    return [...base, ...path];
  }
  const removals = Object.entries(spec.removed ?? {}).map(([name, advice]) => ({
    from: oldPath("removed", name),
    advice,
  }));
  const renames = Object.entries(spec.renamed ?? {})
    .map(([name, target]) => ({ from: oldPath("renamed", name), to: [...base, ...splitPath(target)] }))
    .sort(innermostFirst);

  for (const { from, to } of renames) {
    const name = quote(from.slice(base.length).join("."));
    const newest = newestName(to, renames);
    if (!newest) throw refuse(`renamed leads from ${name} in a circle; end it at a key of the model`);
    if (removals.some((removal) => isSamePath(removal.from, from)))
      throw refuse(`${name} is both renamed and removed; drop one`);
    const inside = newest.slice(base.length);
    if ((inside.length > 0 && model.at(inside)) || removals.some((removal) => startsWith(newest, removal.from)))
      continue;
    const advice = hint(inside.at(-1) ?? "", [...(model.at(inside.slice(0, -1))?.keys ?? [])]);
    throw refuse(`renamed leads from ${name} to ${quote(inside.join("."))}, which the model lacks${advice}`);
  }
  return { renames, removals };
}
