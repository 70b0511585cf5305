import type { Catalog } from "../catalog/catalog.js";
import { type Namespace, Section } from "../catalog/section.js";
import { longForm, type Setter } from "../catalog/setter.js";
import { configError } from "../errors/config-error.js";
import { assignment, attempt, awaiting, invalidAt, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../nodes/place.js";
import type { Beneath, Layer, LayerSettings } from "./layer.js";
import { TreeLayer } from "./tree-layer.js";
import type { VariableSet } from "./variable-set.js";

/** Tells whether any source has a variable. Only the highest set has one, and only it demands `required` variables. */
export type Supply = (setter: Setter) => boolean;

function nodeFor(setter: Setter, set: VariableSet, isSupplied: Supply | undefined): Node | undefined {
  const { name, required, path } = setter;
  const node = set.valueFor(setter);
  if (!required) return node;
  if (node?.kind === "scalar" && node.text === "" && node.at.from.isVariable)
    set.settings.warn(issueAt(node.at, "required", BLANK_BUT_REQUIRED, path));
  if (node || !isSupplied || isSupplied(setter)) return node;
  const at = { from: { origin: { kind: "env", name } } } as const;
  return awaiting("required", invalidAt(at, "required", "required", `set the variable ${name}`));
}

export const BLANK_BUT_REQUIRED = "is required, and the variable is blank; give it a value";

/** The variables that libraries name in `environ`. */
export function librariesLayer(set: VariableSet, isSupplied?: Supply): Layer {
  return {
    keysIn: (namespace: Namespace) => namespace.members,
    nodesAt: (section) =>
      section.variables.flatMap((setter) => {
        const node = nodeFor(setter, set, isSupplied);
        return node ? assignment(setter.path.slice(section.path.length), node) : [];
      }),
  };
}

/** The entries of the application's `environ`. Throws if one names no key. */
export function applicationSetters(catalog: Catalog, environ: LayerSettings["environ"]): Setter[] {
  return Object.entries(environ).map(([name, target]) => {
    const variable = longForm(name, target);
    const key = catalog.keyAt(variable.path);
    if (typeof key === "string") throw configError("definition", `environ ${key}`, { kind: "env", name });
    const section = catalog.memberAt(key.path);
    return { ...variable, ...key, name, path: section instanceof Section ? section.newestName(key.path) : key.path };
  });
}

/** The variables that the application names in its `environ`. */
export function applicationLayer(set: VariableSet, beneath: Beneath, isSupplied?: Supply): Layer {
  const { catalog, environ } = set.settings;
  const assignments = () =>
    applicationSetters(catalog, environ).flatMap((setter) => {
      const node = nodeFor(setter, set, isSupplied);
      return node ? assignment(setter.path, node) : [];
    });
  return new TreeLayer(set.settings, beneath, () => attempt(DEFAULT_PLACE, () => layers(DEFAULT_PLACE, assignments())));
}
