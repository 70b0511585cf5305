import type { Catalog } from "../../catalog/catalog.js";
import type { Key } from "../../catalog/key.js";
import { longForm, type Setter } from "../../catalog/setter.js";
import { setterIndex, settersIn } from "../../catalog/setters.js";
import { addressOf } from "../../catalog/spelling.js";
import { configError } from "../../errors/config-error.js";
import { assignment, attempt, awaiting, invalidAt, layers, type Node } from "../../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../../nodes/place.js";
import type { Layer, LayerSettings } from "../layer.js";
import { type Beneath, NOTHING_BENEATH } from "../strays.js";
import { isBlankVariable } from "../text.js";
import { TreeLayer } from "../tree-layer.js";
import { FILE_SUFFIX, type VariableSet } from "./variable-set.js";

/** Tells whether any source has a variable. Only the highest set has one, and only it demands `required` variables. */
export type Supply = (setter: Setter) => boolean;

function nodeFor(setter: Setter, set: VariableSet, isSupplied: Supply | undefined): Node | undefined {
  const { name, required, path } = setter;
  const node = set.valueFor(setter);
  if (!required) return node;
  if (node && isBlankVariable(node)) set.settings.warn(issueAt(node.at, "required", BLANK_BUT_REQUIRED, path));
  if (node || !isSupplied || isSupplied(setter)) return node;
  const at = { from: { origin: { kind: "env", name } } } as const;
  return awaiting("required", invalidAt(at, "required", "required", `set the variable ${name}`));
}

export const BLANK_BUT_REQUIRED = "is required, and the variable is blank; give it a value";

function layerOfSetters(
  setters: () => readonly Setter[],
  set: VariableSet,
  beneath: Beneath,
  isSupplied?: Supply,
): Layer {
  const assignments = () =>
    setters().flatMap((setter) => {
      const node = nodeFor(setter, set, isSupplied);
      return node ? assignment(setter.path, node) : [];
    });
  return new TreeLayer(set.settings, beneath, () => attempt(DEFAULT_PLACE, () => layers(DEFAULT_PLACE, assignments())));
}

const NO_KEYS = new Map<string, never>();

/** The top-level keys for which the set has a variable that a library names. */
function sectionsSetBy({ variables, settings }: VariableSet): ReadonlyMap<string, unknown> {
  const sections = new Map<string, unknown>();
  for (const [name, paths] of setterIndex(settings.catalog).paths)
    if (variables.get(name) ?? variables.get(name + FILE_SUFFIX))
      for (const [first = ""] of paths) sections.set(first, name);
  return sections;
}

/** The variables that libraries name in `environ`. Those of a top-level key are read when it is first asked for. */
export function librariesLayer(set: VariableSet, isSupplied?: Supply): Layer {
  const { catalog } = set.settings;
  const known = new WeakMap<Key, Layer | undefined>();

  function sections(): ReadonlyMap<string, unknown> {
    if (!catalog.hasVariables) return NO_KEYS;
    // The highest set also speaks of a variable that is required and missing.
    return isSupplied ? catalog.root.ways : sectionsSetBy(set);
  }

  function layerOf(key: Key): Layer | undefined {
    const setters = settersIn(catalog, key, "variables");
    return setters.length > 0 ? layerOfSetters(() => setters, set, NOTHING_BENEATH, isSupplied) : undefined;
  }

  function layerAt(name: string): Layer | undefined {
    if (!catalog.hasVariables || !catalog.root.ways.has(name)) return undefined;
    const key = catalog.root.child(name);
    if (!known.has(key)) known.set(key, layerOf(key));
    return known.get(key);
  }

  return {
    keysIn: (path) => (path[0] === undefined ? sections() : (layerAt(path[0])?.keysIn(path) ?? NO_KEYS)),
    nodesAt(path) {
      if (path[0] !== undefined) return layerAt(path[0])?.nodesAt(path) ?? [];
      const names = catalog.renames ? catalog.root.ways.keys() : catalog.fields.claims;
      return [...names].flatMap((name) => layerAt(name)?.nodesAt(path) ?? []);
    },
  };
}

/** The entries of the application's `environ`. Throws if one names no key. */
export function applicationSetters(catalog: Catalog, environ: LayerSettings["environ"]): Setter[] {
  return Object.entries(environ).map(([name, target]) => {
    const variable = longForm(name, target);
    const address = addressOf(catalog, variable.path);
    if (typeof address === "string") throw configError("definition", `environ ${address}`, { kind: "env", name });
    return { ...variable, name, model: address.model, path: catalog.identityOf(address.path) };
  });
}

/** The variables that the application names in its `environ`. */
export function applicationLayer(set: VariableSet, beneath: Beneath, isSupplied?: Supply): Layer {
  const { catalog, environ } = set.settings;
  return layerOfSetters(() => applicationSetters(catalog, environ), set, beneath, isSupplied);
}
