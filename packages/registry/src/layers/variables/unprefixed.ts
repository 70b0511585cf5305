// The layer of `unprefixedEnv`. Most variables are other programs', so one that fits no key is passed over in silence.

import { setterIndex } from "../../catalog/setters.js";
import { alternatives } from "../../errors/report.js";
import { assignment, invalid, type Node } from "../../nodes/node.js";
import { idOf, isSamePath, type KeyList } from "../../nodes/path.js";
import { issueAt } from "../../nodes/place.js";
import { UNTYPED } from "../../schema/model.js";
import type { Layer } from "../layer.js";
import type { Beneath } from "../strays.js";
import { isBlankVariable } from "../text.js";
import { namesOf, spelledLayer } from "./spelled-layer.js";
import { applicationTarget } from "./targets.js";
import { keysFitting, spellsObject, unprefixedName } from "./unprefixed-names.js";
import { FILE_SUFFIX, type VariableSet } from "./variable-set.js";

/** The keys that a name is meant for. One that `environ` maps to one of them is not ours to read. */
function keysOf(name: string, { settings }: VariableSet): KeyList[] {
  const { catalog, envvar } = settings;
  const keys = name === envvar ? [] : keysFitting(catalog, name);
  if (keys.length === 0) return keys;
  const own = applicationTarget(name, settings);
  const mapped = [...(own ? [own] : []), ...(setterIndex(catalog).paths.get(name) ?? [])];
  return keys.some((key) => mapped.some((path) => isSamePath(path, catalog.identityOf(key)))) ? [] : keys;
}

function nodeFor(name: string, path: KeyList, set: VariableSet): Node | undefined {
  const key = set.settings.catalog.keyAt(path);
  const model = key.lead?.model ?? UNTYPED;
  const isSection = key.names.size > 0 || key.parent?.isNamespace;
  const wantsMapping = isSection && model.branches.every(({ type }) => ["object", "null", "any"].includes(type));
  if (wantsMapping && !spellsObject(set.variables.get(name))) return undefined;
  const pointer = name + FILE_SUFFIX;
  const value = set.valueFor({ name, path, model }, !set.isMapped(pointer) && keysOf(pointer, set).length === 0);
  // `API_KEY=` in a copy of .env.example has not been filled in.
  const isRequired = !model.defaultNode && key.parent?.lead?.model.required.has(key.name);
  return value && isRequired && isBlankVariable(value) ? undefined : value;
}

function assignments(set: VariableSet, only?: RegExp): Node[] {
  const { variables, settings } = set;
  const given = namesOf(variables, only).map((name) => (variables.isCaseless ? name.toUpperCase() : name));
  const names = new Set(given.flatMap((name) => [name, name.replace(/_FILE$/, "")]));
  const taken = new Map<string, { readonly name: string; readonly text: unknown }>();
  const found = [...names].sort().flatMap((name) => {
    const values = keysOf(name, set).flatMap((path) => {
      const value = nodeFor(name, path, set);
      return value ? { path, value } : [];
    });
    const [first, second] = values;
    if (!first) return [];
    const { path, value } = first;
    // Each key fails, as only one of them may ever be read.
    const conflict = (message: string) => {
      const refused = invalid(value.at, [issueAt(value.at, "conflict", message, path)]);
      return values.map((each) => ({ path: each.path, value: refused }));
    };
    if (second) {
      const others = values.flatMap(
        (each) => unprefixedName(settings.catalog, settings.catalog.identityOf(each.path)) ?? [],
      );
      const remedy = `${others.length > 0 ? `write ${alternatives(others)}, or ` : ""}map it to one in environ`;
      return conflict(`${name} fits both ${values.map((each) => each.path.join(".")).join(" and ")}; ${remedy}`);
    }
    const [twin, text] = [taken.get(idOf(path)), value.kind === "scalar" && value.text];
    taken.set(idOf(path), twin ?? { name, text });
    if (!twin) return first;
    return twin.text === text ? [] : conflict(`both ${twin.name} and ${name} are set; unset one of them`);
  });
  // `DB_POOL_SIZE` must lie over `DB_POOL`.
  return found.sort((a, b) => a.path.length - b.path.length).map(({ path, value }) => assignment(path, value));
}

export function unprefixedLayer(set: VariableSet, beneath: Beneath): Layer {
  return spelledLayer(set.settings, beneath, (only) => assignments(set, only));
}
