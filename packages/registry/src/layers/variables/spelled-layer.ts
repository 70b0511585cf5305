// The layer of variables whose names spell their keys, with a prefix or without.
import { layers, type Node } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import { DEFAULT_PLACE } from "../../nodes/place.js";
import type { Variables } from "../../read/sources/variables.js";
import type { Layer, LayerSettings } from "../layer.js";
import type { Beneath } from "../strays.js";
import { TreeLayer } from "../tree-layer.js";

/** What the variables set; with `only`, those whose names match it. */
export type Assignments = (only?: RegExp) => Node[];

/** For `httpApi` it matches `app_http_api__port` and `httpapi_port`. It may match too much, and never too little. */
function mentionOf(section: string): RegExp {
  const letters = section.replace(/[^\w-].*|[_-]/gs, "");
  return new RegExp([...letters.toLowerCase()].join("[\\W_]*"));
}

/**
 * Each `define` may change what a name spells. So that a late one does not cost as much as all variables together,
 * a section is then read from just those that mention it.
 */
export function spelledLayer(settings: LayerSettings, beneath: Beneath, assignments: Assignments): Layer {
  const { catalog } = settings;
  const { version } = catalog;
  const layerOf = (only?: RegExp) => new TreeLayer(settings, beneath, () => layers(DEFAULT_PLACE, assignments(only)));
  const whole = layerOf();
  const bySection = new Map<string, Layer>();

  function layerAt([section]: KeyList): Layer {
    const isLate = catalog.version !== version;
    if (!isLate || section === undefined || !catalog.root.ways.has(section) || catalog.renames?.leadsAcross)
      return whole;
    const layer = bySection.get(section) ?? layerOf(mentionOf(section));
    bySection.set(section, layer);
    return layer;
  }

  return {
    nodesAt: (path) => layerAt(path).nodesAt(path),
    keysIn: (path) => layerAt(path).keysIn(path),
    review: (review) => whole.review(review),
  };
}

/** The names of all variables, or of those that `only` matches. */
export const namesOf = (variables: Variables, only: RegExp | undefined): string[] =>
  // By way of capitals, as on Windows `straße` is `STRASSE`.
  [...variables.keys()].filter((name) => !only || only.test(name.toUpperCase().toLowerCase()));
