import type { Key } from "../catalog/key.js";
import type { Node } from "../nodes/node.js";
import type { Folder } from "../read/sources/node-config/folder.js";
import type { Layer, LayerSettings } from "./layer.js";
import type { Content } from "./read-source.js";
import { withNewestNames } from "./renaming/newest-names.js";
import { type Beneath, NO_STRAYS, type Strays } from "./strays.js";
import { TreeLayer } from "./tree-layer.js";
import { applicationLayer, librariesLayer, type Supply } from "./variables/environ.js";
import { prefixedLayer } from "./variables/prefixed.js";
import { SecretFiles } from "./variables/secret-files.js";
import { isSecretVariable } from "./variables/targets.js";
import { unprefixedLayer } from "./variables/unprefixed.js";
import { VariableSet } from "./variables/variable-set.js";

function mergedFolder(folder: Folder, settings: LayerSettings): Node {
  const { catalog } = settings;
  const { renames } = catalog;
  return folder.merged({
    identityOf: (path) => catalog.identityOf(path),
    oldNamesIn: (path) => renames?.namesIn(path).keys() ?? [],
    isSecretKey: (path) => catalog.keyAt(path).isSecret,
    rename: (node) => (renames ? withNewestNames(node, renames, settings, false) : { node, conflicts: [] }),
    isSecret: (name, path) => isSecretVariable(name, settings, path),
  });
}

/** Piles up layers, lowest first, from what sources hold. */
export class LayerBuilder {
  readonly layers: Layer[] = [];
  /** The sets of variables so far. */
  readonly sets: VariableSet[] = [];
  /** For each namespace, the strays beneath each layer, as far as they have been asked for. */
  #strays: WeakMap<Key, Strays[]> | undefined;

  /** `below` tells of the tree that an overlay lies on. */
  constructor(
    readonly settings: LayerSettings,
    readonly below?: Beneath,
  ) {}

  add(content: Content): void {
    const { settings } = this;
    if (content.kind === "dotenv" || content.kind === "variables")
      this.addVariables(new VariableSet(content.variables, settings));
    else if (content.kind === "secrets") this.#addSecrets(new SecretFiles(content.files, settings));
    else if (content.kind === "data") this.#addTree(() => content.nodeFor(settings.catalog));
    else if (content.kind === "node-config") this.#addTree(() => mergedFolder(content.folder, settings));
    else this.#addTree(() => content);
  }

  #addTree(root: (beneath: Beneath) => Node): void {
    this.layers.push(new TreeLayer(this.settings, this.#beneath(), root));
  }

  #addSecrets(files: SecretFiles): void {
    this.#addTree((beneath) => files.byPath(beneath));
    this.addVariables(new VariableSet(files, this.settings));
  }

  /** Variables with no prefix lie lowest, then prefixed ones, those that libraries map, and the application's. */
  addVariables(set: VariableSet, isSupplied?: Supply): void {
    const { unprefixedEnv, envPrefix, environ } = this.settings;
    const add = (layer: Layer) => this.layers.push(Object.assign(layer, { variables: set.variables }));
    if (unprefixedEnv) add(unprefixedLayer(set, this.#beneath()));
    if (envPrefix) add(prefixedLayer(set, envPrefix, this.#beneath()));
    add(librariesLayer(set, isSupplied));
    if (Object.keys(environ).length > 0) this.layers.push(applicationLayer(set, this.#beneath(), isSupplied));
    this.sets.push(set);
  }

  #beneath(): Beneath {
    const { length } = this.layers;
    return (namespace) => this.#straysOfLowest(length, namespace);
  }

  #straysOfLowest(count: number, namespace: Key): Strays {
    const below = this.below?.(namespace) ?? NO_STRAYS;
    const known = this.#strays?.get(namespace);
    const strays = known?.[0] === below ? known : [below];
    this.#strays = (this.#strays ?? new WeakMap()).set(namespace, strays);
    for (let at = strays.length - 1; at < count; at++)
      strays[at + 1] = (strays[at] as Strays).with(this.layers.slice(at, at + 1), namespace);
    return strays[count] as Strays;
  }
}
