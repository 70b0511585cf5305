import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import { type KeyList, splitPath } from "../nodes/path.js";
import type { Model } from "../schema/model.js";
import { declares, type Removal, type Rename, Renames } from "./renames.js";
import type { AnySpec } from "./spec.js";

/** What the `renamed` and `removed` of a spec say, checked against its model. `base` is the path of its field. */
export function retiredKeys(spec: AnySpec, base: KeyList, model: Model): { renames: Rename[]; removals: Removal[] } {
  const refuse = (message: string) => configError("definition", message, undefined, base);
  const nameOf = (path: KeyList) => quote(path.slice(base.length).join("."));

  function oldPath(option: string, name: string): KeyList {
    const path = splitPath(name);
    if (path.length === 0 || path.includes("")) throw refuse(`${option} takes the paths of old keys`);
    if (path.some((key, index) => key === "*" || (index > 0 && model.at(path.slice(0, index))?.type === "array")))
      throw refuse(`${option} cannot reach into the items of a list or a record; mark the key there as deprecated`);
    if (declares(model, path)) throw refuse(`${option} names ${quote(name)}, which the model still has; drop one`);
    return [...base, ...path];
  }

  const known = new Renames();
  const removals = Object.entries(spec.removed ?? {}).map(([name, advice]) => ({
    from: oldPath("removed", name),
    advice,
  }));
  for (const removal of removals) known.fateOf(removal.from).removal = removal;

  const renames = Object.entries(spec.renamed ?? {})
    .map(([name, target]) => ({ from: oldPath("renamed", name), to: [...base, ...splitPath(target)] }))
    .sort((a, b) => b.from.length - a.from.length);
  for (const rename of renames) {
    const { from } = rename;
    if (known.fateOf(from).removal) throw refuse(`${nameOf(from)} is both renamed and removed; drop one`);
    if (!known.add(rename))
      throw refuse(`renamed leads from ${nameOf(from)} in a circle; end it at a key of the model`);
  }

  for (const { from, to } of renames) {
    const identity = known.identityOf(to);
    const inside = identity.slice(base.length);
    const isRemoved = known.fates.along(identity).some(({ removal }) => removal);
    if (isRemoved || (inside.length > 0 && model.at(inside))) continue;
    // The root may lead to a library's field, which need not be defined yet.
    const [first = ""] = inside;
    if (base.length === 0 && first && !model.keys.has(first) && !nearest(first, model.keys)) continue;
    const advice = hint(inside.at(-1) ?? "", model.at(inside.slice(0, -1))?.keys ?? []);
    throw refuse(`renamed leads from ${nameOf(from)} to ${nameOf(identity)}, which the model lacks${advice}`);
  }
  return { renames, removals };
}
