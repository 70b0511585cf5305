// Makes the outline's keys from the catalog.

import type { Catalog } from "../../catalog/catalog.js";
import { type Key, sectionsIn } from "../../catalog/key.js";
import type { Setter } from "../../catalog/setter.js";
import { settersIn } from "../../catalog/setters.js";
import type { LayerSettings } from "../../layers/layer.js";
import { applicationSetters } from "../../layers/variables/environ.js";
import { variablesByPath } from "../../layers/variables/targets.js";
import { PathTree } from "../../nodes/path-tree.js";
import type { Model } from "../../schema/model.js";
import { describe, type KeyContext } from "./described-key.js";
import type { OutlineKey } from "./outline-key.js";

/** The options by which an application names variables. */
export interface VariableOptions {
  readonly environ?: LayerSettings["environ"] | undefined;
  readonly envPrefix?: string | undefined;
  readonly unprefixedEnv?: boolean | undefined;
}

function contextOf(catalog: Catalog, { environ = {}, envPrefix, unprefixedEnv = false }: VariableOptions): KeyContext {
  const variables = new PathTree<Setter[]>();
  for (const setter of [...applicationSetters(catalog, environ), ...settersIn(catalog, catalog.root, "variables")]) {
    const branch = variables.grow(setter.path);
    branch.value = [...(branch.value ?? []), setter];
  }
  for (const { path } of settersIn(catalog, catalog.root, "flags")) variables.grow(path);
  const ids = new Map<Model, number>();
  return {
    variablesAt(path, isLeaf) {
      const branch = variables.find(path);
      const names = branch?.value?.map(({ name }) => name) ?? [];
      const isDemanded = branch
        ?.values()
        .flat()
        .some(({ required }) => required);
      const byPath = isLeaf && !isDemanded ? variablesByPath(path, { catalog, envPrefix, unprefixedEnv }) : [];
      return [...new Set([...names, ...byPath])];
    },
    namedKeysIn: (path) => variables.find(path)?.members.keys() ?? [],
    idOf: (model) => ids.get(model) ?? (ids.set(model, ids.size).get(model) as number),
  };
}

/** A key for each section, in the order of `define`. */
export function describeSections(catalog: Catalog, options: VariableOptions): OutlineKey[] {
  const context = contextOf(catalog, options);
  const turnOf = ({ definitions }: Key) => Math.min(...definitions.map(({ turn }) => turn));
  const sections = sectionsIn(catalog.root).map((key) => ({ key, turn: turnOf(key) }));
  return sections.sort((a, b) => a.turn - b.turn).map(({ key }) => describe(key, context));
}
