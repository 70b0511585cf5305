import { join } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import type { DataFiles } from "../compose/data-files.js";
import type { PatchSelector } from "../compose/patch.js";
import { issuesOf } from "../errors/config-error.js";
import { fromData, isPlainObject } from "../nodes/data.js";
import { abandon, assignment, invalid, invalidAt, isEmpty, layers, type Node, requireLimits } from "../nodes/node.js";
import { splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE, type Place } from "../nodes/place.js";
import { readCustom } from "../sources/custom.js";
import { readModule } from "../sources/modules.js";
import { isModule } from "../sources/paths.js";
import { placeOfFile } from "../sources/reader.js";
import type { SourceSpec } from "../sources/source.js";
import { readDotenv, readSecrets, type Variables } from "../sources/variables.js";
import { EnvironLayer } from "./environ.js";
import type { Layer } from "./layer.js";
import { prefixedLayer } from "./prefixed.js";
import { TreeLayer } from "./tree-layer.js";

/** What reading a source gives. */
export type Content =
  | Node
  | { readonly kind: "dotenv"; readonly variables: Variables }
  | { readonly kind: "secrets"; readonly files: ReadonlyMap<string, Node> };

export interface Settings {
  readonly catalog: Catalog;
  readonly dataFiles: DataFiles;
  readonly patch: PatchSelector;
  readonly envvar: string;
  readonly envPrefix: string | undefined;
}

const NOTHING = layers(DEFAULT_PLACE, []);
const TEXT = { origin: { kind: "source", name: "text" }, isLanguage: true } as const;

/** Reads sources, and makes layers of what they hold. */
export class LayerBuilder {
  /** With `isSync`, `read` never gives a promise. */
  constructor(
    readonly settings: Settings,
    readonly isSync: boolean,
  ) {}

  /** A source that fails gives an invalid node, so that the others are still read. */
  read(source: SourceSpec, namedAt?: Place): Content | Promise<Content> {
    try {
      return this.#read(source, namedAt);
    } catch (error) {
      return invalid(DEFAULT_PLACE, issuesOf(error));
    }
  }

  /** Adds the layers of a source's content on top of `stack`. */
  push(stack: Layer[], content: Content): void {
    const { catalog, dataFiles } = this.settings;
    if (content.kind === "dotenv") this.pushVariables(stack, content.variables);
    else if (content.kind === "secrets") this.#pushSecrets(stack, content.files);
    else stack.push(new TreeLayer(catalog, dataFiles, () => content));
  }

  pushVariables(stack: Layer[], variables: Variables, isSupplied?: (name: string) => boolean): void {
    const { catalog, dataFiles, envvar, envPrefix: prefix } = this.settings;
    if (prefix) stack.push(prefixedLayer(catalog, dataFiles, { prefix, variables, envvar, beneath: [...stack] }));
    stack.push(new EnvironLayer(variables, dataFiles.reader, catalog, isSupplied));
  }

  #pushSecrets(stack: Layer[], files: ReadonlyMap<string, Node>): void {
    const { catalog, dataFiles } = this.settings;
    const isVariable = (name: string) =>
      /^[A-Z][A-Z\d_]*$/.test(name) || catalog.variableNames.has(name.toUpperCase()) || catalog.variableNames.has(name);
    const byPath = () =>
      [...files].filter(([name]) => !isVariable(name)).map(([name, node]) => assignment(name.split("."), node));
    stack.push(new TreeLayer(catalog, dataFiles, () => layers(DEFAULT_PLACE, byPath())));
    this.pushVariables(stack, { keys: () => files.keys(), get: (name) => secretNamed(files, name) });
  }

  #read(source: SourceSpec, namedAt?: Place): Content | Promise<Content> {
    const { reader } = this.settings.dataFiles;
    if (source.kind === "values") {
      const at = { from: { origin: { kind: "source", name: source.name } } } as const;
      if (isPlainObject(source.values)) return fromData(source.values, at);
      abandon(at, "usage", "a source must be a path, a plain object, or made by a function such as file()");
    }
    if (source.kind === "custom") return readCustom(source.source, source.format, reader.formats, this.isSync);
    if (source.kind === "text") return this.#document(reader.formats.parse(String(source.text), source.format, TEXT));

    if (!source.path) abandon(namedAt ?? DEFAULT_PLACE, "usage", "the path of a source is empty; name a file");
    const path = reader.locate(source.path, namedAt);
    const at = namedAt ?? placeOfFile(path);
    const kind = reader.kindOf(path, at);
    if (!kind && source.optional) return NOTHING;
    if (source.kind === "dotenv") return { kind: "dotenv", variables: readDotenv(path, reader) };
    if (source.kind === "secrets") return { kind: "secrets", files: readSecrets(path, reader) };

    const mount = splitPath(source.at ?? "");
    if (kind === "directory") {
      const files = reader.list(path, at).map((name) => join(path, name));
      const isData = (file: string) =>
        reader.formats.of(file) && !isModule(file) && reader.kindOf(file, at) !== "directory";
      const dataFiles = files.filter(isData).map((file) => this.#document(reader.data(file, at, source.format), mount));
      return requireLimits(layers(at, dataFiles));
    }
    if (!isModule(path) || source.format) return this.#document(reader.data(path, at, source.format), mount);
    const mounted = (node: Node) => mountAt(mount, this.settings.patch.select(node));
    const module = readModule(path, at, reader, this.isSync);
    return module instanceof Promise ? module.then(mounted) : mounted(module);
  }

  #document(root: Node, mount: readonly string[] = []): Node {
    if (isEmpty(root)) return NOTHING;
    if (root.kind === "scalar" && mount.length === 0 && root.value !== null) {
      return invalidAt(
        root.at,
        "syntax",
        'expected a mapping of sections, found plain text; write "key: value", or use dotenv() for NAME=value',
      );
    }
    return mountAt(mount, this.settings.patch.select(this.settings.dataFiles.compose(root)));
  }
}

/** An invalid node stays at the root, where it is reported even if nothing reads the mounted path. */
function mountAt(path: readonly string[], node: Node): Node {
  if (node.kind === "layers")
    return layers(
      node.at,
      node.nodes.map((inner) => mountAt(path, inner)),
    );
  return node.kind === "invalid" ? node : assignment(path, node);
}

/** Docker's secrets are usually named in small letters. */
export function secretNamed(files: ReadonlyMap<string, Node>, variable: string): Node | undefined {
  return files.get(variable) ?? files.get(variable.toLowerCase());
}
