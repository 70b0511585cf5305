// Makes the outline's keys from the catalog.
import type { Catalog } from "../../catalog/catalog.js";
import type { Definition } from "../../catalog/definition.js";
import type { Section } from "../../catalog/section.js";
import type { Setter } from "../../catalog/setter.js";
import { applicationSetters } from "../../layers/environ.js";
import type { LayerSettings } from "../../layers/layer.js";
import { prefixedName } from "../../layers/prefixed.js";
import { isSamePath, startsWith } from "../../nodes/path.js";
import { Model } from "../../schema/model.js";
import { jointKey, movedKeysIn } from "./joint-key.js";
import { type Key, type KeyContext, OwnKey } from "./key.js";

/** The options by which an application names variables. */
export interface VariableOptions {
  readonly environ?: LayerSettings["environ"] | undefined;
  readonly envPrefix?: string | undefined;
}

function keyOf(section: Section, context: KeyContext): Key | undefined {
  const roots = section.definitions.map(({ path, model, defaults, spec }) => {
    const stack = spec.defaults === undefined ? [] : defaults;
    return new OwnKey({ path, model, stack, isRequired: true, isLazy: spec.lazy === true }, context);
  });
  if (!section.isShared) return roots[0];
  const starts = roots.flatMap((root) => [...(root.path.length > 0 ? [root] : root.children), ...movedKeysIn(root)]);
  if (!starts.some(({ path }) => startsWith(path, section.path))) return undefined;
  const passage = (path: readonly string[], names: readonly string[]) => {
    const model = Model.of({ type: "object", properties: Object.fromEntries(names.map((name) => [name, true])) });
    return new OwnKey({ path, model, stack: [], isRequired: true }, context);
  };
  return jointKey(section.path, starts, { passage, isOldName: (path) => section.isOldName(path) });
}

function contextOf(section: Section, catalog: Catalog, { environ = {}, envPrefix }: VariableOptions): KeyContext {
  const own = applicationSetters(catalog, environ).filter(({ path }) => startsWith(path, section.path));
  const variables = [...own, ...section.variables];
  const inside = <Each extends Setter>(setters: readonly Each[], path: readonly string[]) =>
    setters.filter((setter) => startsWith(setter.path, path));
  return {
    variablesAt(path, isLeaf) {
      const names = variables.filter((setter) => isSamePath(setter.path, path)).map(({ name }) => name);
      const isPrefixed = isLeaf && envPrefix && !inside(variables, path).some(({ required }) => required);
      return [...new Set([...names, ...(isPrefixed ? [prefixedName(envPrefix, path)] : [])])];
    },
    namedKeysIn: (path) =>
      inside([...variables, ...section.flags], path).flatMap((setter) => setter.path[path.length] ?? []),
    isMarked: (path, keyword) =>
      section.isShared &&
      section.isMarked(
        path.map((key) => (key === "<index>" ? "0" : key)),
        keyword,
      ),
    isRemoved: (path) => section.removals.some(({ from }) => isSamePath(path, from)),
    newestName: (path) => section.newestName(path),
  };
}

/** A key for each section, in the order of `define`. */
export function sectionKeys(catalog: Catalog, options: VariableOptions): Key[] {
  const order = [...catalog.definitions.keys()];
  const rank = ({ definitions }: Section) => order.indexOf(definitions[0] as Definition);
  return catalog.sections
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((section) => keyOf(section, contextOf(section, catalog, options)) ?? []);
}
