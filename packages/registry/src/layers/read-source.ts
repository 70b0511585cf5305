import { basename, join } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import { ConfigError, issuesOf } from "../errors/config-error.js";
import type { Origin } from "../errors/issue.js";
import { olderCopyError } from "../errors/older-copy.js";
import { fromData, isPlainObject, isPromise } from "../nodes/data.js";
import { abandon, assignment, invalid, invalidAt, isEmpty, layers, type Node, requireLimits } from "../nodes/node.js";
import { splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE, issueAt, type Place, type Provenance } from "../nodes/place.js";
import type { PatchSelector } from "../read/compose/patch.js";
import { beginsAsDotenv } from "../read/formats/dotenv.js";
import { readConfiguration, readCustom, sourceIssue } from "../read/sources/custom.js";
import { readModule } from "../read/sources/modules.js";
import { type Folder, readFolder } from "../read/sources/node-config/folder.js";
import { FolderVariables } from "../read/sources/node-config/folder-variables.js";
import { isModule, lacksHome } from "../read/sources/paths.js";
import { placeOfFile } from "../read/sources/reader.js";
import { readSecrets, type SecretFile } from "../read/sources/secrets.js";
import type { DiscoverSpec, ProfilesSpec, SourceSpec } from "../read/sources/source.js";
import { readDotenv, stacked, type Variables } from "../read/sources/variables.js";
import type { LayerSettings } from "./layer.js";
import { readData } from "./sources/data.js";
import { discovered } from "./sources/discovered.js";
import { profileFiles } from "./sources/profiles.js";
import { readShared } from "./sources/shared.js";
import { warnOfStageFiles, warnOfStageSections } from "./sources/stages.js";
import { expanded } from "./variables/expanded.js";

/** What reading a source gives. */
export type Content =
  | Node
  | { readonly kind: "data"; readonly nodeFor: (catalog: Catalog) => Node }
  | { readonly kind: "node-config"; readonly folder: Folder }
  | { readonly kind: "dotenv"; readonly variables: Variables }
  /** Unlike those of a .env file, they keep their place among the sources. */
  | { readonly kind: "variables"; readonly variables: Variables }
  | { readonly kind: "secrets"; readonly files: ReadonlyMap<string, SecretFile> };

/** What reading sources takes, beyond what layers do. */
export interface SourceSettings extends LayerSettings {
  readonly patch: PatchSelector;
  /** The real environment, or what stands for it. */
  readonly env: Variables;
  /** In an overlay: the environment, with the .env files of the configuration beneath it. */
  readonly variables?: Variables;
  /** In a lax check: collects the sources that are left unread, because they are remote or their secrets are missing. */
  readonly unread?: Origin[] | undefined;
}

const DOTENV_NAME = /^\.env\.|\.env$/i;
const NOTHING = layers(DEFAULT_PLACE, []);
/** Each text has an origin of its own, as lines are counted by origin. */
const ofText = (): Provenance => ({ origin: { kind: "source", name: "text" }, isLanguage: true });

/** An invalid node stays at the root, where it is reported even if nothing reads the mounted path. */
function mountAt(path: readonly string[], node: Node): Node {
  if (node.kind !== "layers") return node.kind === "invalid" ? node : assignment(path, node);
  const mounted = node.nodes.map((inner) => mountAt(path, inner));
  return layers(node.at, mounted);
}

/** An object may have getters, and they may throw. */
function readValues(values: object, name: string, at: Place): Node {
  try {
    return fromData(values, at);
  } catch (cause) {
    if (cause instanceof ConfigError) throw cause;
    return invalid(at, [sourceIssue({ name }, "reading the source", cause)]);
  }
}

/** Turns each kind of source into nodes or variables. */
export class SourceReader {
  readonly #dotenvs: Variables[] = [];
  /** What each node-config folder so far has asked of the environment. */
  readonly #folderVariables: FolderVariables[] = [];

  /** With `isSync`, `read` never gives a promise. */
  constructor(
    readonly settings: SourceSettings,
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

  #read(source: SourceSpec, namedAt?: Place): Content | Promise<Content> {
    const { dataFiles, unread } = this.settings;
    const { reader } = dataFiles;
    switch (source.kind) {
      case "values": {
        const at = { from: { origin: { kind: "source", name: source.name } } } as const;
        if (isPlainObject(source.values)) return readValues(source.values, source.name, at);
        return abandon(at, "usage", "a source must be a path, a plain object, or made by a function such as file()");
      }
      case "data":
        return { kind: "data", nodeFor: readData(source) };
      case "shared":
        return { kind: "data", nodeFor: readShared(source.shared) };
      case "variables":
        return { kind: source.isRanked ? "dotenv" : "variables", variables: source.variables };
      case "configuration":
        return readConfiguration(source.configuration, source.name);
      case "custom":
      case "secret-custom":
        if (!unread) return readCustom(source.source, source.format, reader.formats, this.isSync);
        unread.push({ kind: "source", name: source.source.name });
        return NOTHING;
      case "text":
        return this.#document(reader.formats.parse(String(source.text), source.format, ofText()));
      case "node-config":
        return this.#readNodeConfig(source.directory);
      case "profiles":
        return this.#readProfiles(source);
      case "discover":
        return this.#readDiscovered(source);
      case "file":
      case "dotenv":
      case "secrets":
        return this.#readPath(source, namedAt);
      default:
        throw olderCopyError(`a source of the kind ${(source as SourceSpec).kind}`);
    }
  }

  #readPath(source: SourceSpec & { kind: "file" | "dotenv" | "secrets" }, namedAt?: Place): Content | Promise<Content> {
    const { dataFiles, unread } = this.settings;
    const { reader } = dataFiles;
    if (!source.path) abandon(namedAt ?? DEFAULT_PLACE, "usage", "the path of a source is empty; name a file");
    if (source.optional && lacksHome(source.path)) return NOTHING;
    const path = reader.locate(source.path, namedAt);
    const at = namedAt ?? placeOfFile(path);
    const kind = reader.kindOf(path, at);
    const isUnread = !kind && unread && source.kind !== "file";
    if (isUnread) unread.push({ kind: "file", file: path });
    if (isUnread || (!kind && source.optional)) return NOTHING;
    if (source.kind === "dotenv") return this.#readDotenv(path, source.expand);
    if (source.kind === "secrets") return { kind: "secrets", files: readSecrets(path, reader) };

    const mount = splitPath(source.at ?? "");
    if (kind === "directory") return this.#readDirectory(path, at, mount, source.format);
    const mayBeDotenv = DOTENV_NAME.test(basename(path)) && !reader.formats.of(path) && !isModule(path);
    if (mayBeDotenv && mount.length === 0 && !source.format && beginsAsDotenv(reader.text(path, at)))
      return this.#readDotenv(path);
    return this.#readFile(path, at, mount, source.format);
  }

  #readFile(path: string, at: Place, mount: readonly string[], format?: string): Node | Promise<Node> {
    const { dataFiles, patch } = this.settings;
    if (!isModule(path) || format) return this.#document(dataFiles.reader.data(path, at, format), mount);
    const mounted = (node: Node) => mountAt(mount, patch.select(node, mount));
    const module = readModule(path, at, dataFiles.reader, this.isSync);
    return "then" in module ? module.then(mounted) : mounted(module);
  }

  #readDotenv(path: string, expands = false): Content {
    const file = readDotenv(path, this.settings.dataFiles.reader);
    const variables = expands ? expanded(file, this.#variables, this.settings) : file;
    this.#dotenvs.push(variables);
    for (const folder of this.#folderVariables) folder.refuseLate(variables);
    return { kind: "dotenv", variables };
  }

  /** The environment, over the .env files that are read so far. */
  get #variables(): Variables {
    const { env, variables: loaded = env } = this.settings;
    return stacked([loaded, ...this.#dotenvs, env]);
  }

  #readProfiles(source: ProfilesSpec): Node {
    const { reader } = this.settings.dataFiles;
    const files = profileFiles(source, this.#variables, this.settings);
    return requireLimits(
      layers(
        DEFAULT_PLACE,
        files.map((file) => this.#document(reader.data(file, placeOfFile(file)))),
      ),
    );
  }

  #readDiscovered(source: DiscoverSpec): Node | Promise<Node> {
    const nodes = discovered(source, this.settings).map((found) =>
      typeof found === "string" ? this.#readFile(found, placeOfFile(found), []) : this.#document(found),
    );
    const joined = (all: readonly Node[]) => layers(DEFAULT_PLACE, all);
    return nodes.some(isPromise) ? Promise.all(nodes).then(joined) : joined(nodes as Node[]);
  }

  #readNodeConfig(directory: string | URL | undefined): Content {
    const { dataFiles, folderVariables, warn } = this.settings;
    const variables = new FolderVariables(this.#variables);
    this.#folderVariables.push(variables);
    const folder = readFolder(directory, { reader: dataFiles.reader, variables, warn });
    // A new list, as an overlay shares the old one with the configuration beneath it.
    for (const [name, path] of folder.variables)
      folderVariables.set(name, [...(folderVariables.get(name) ?? []), path]);
    return { kind: "node-config", folder };
  }

  #readDirectory(path: string, at: Place, mount: readonly string[], format: string | undefined): Node {
    const { reader } = this.settings.dataFiles;
    const entries = reader.list(path, at).map((name) => reader.locate(join(path, name)));
    const named = entries.filter((entry) => reader.formats.of(entry) && !isModule(entry));
    const files = named.filter((file) => reader.kindOf(file, at) !== "directory");
    // Docker makes an empty directory where it is asked to mount a file that is missing.
    const looksLikeFile = files.length === 0 && (reader.formats.of(path) || isModule(path));
    for (const directory of [...(looksLikeFile ? [path] : []), ...named.filter((each) => !files.includes(each))]) {
      const message =
        "a directory stands where a file was meant, and nothing is read from it; check the path or the mount";
      this.settings.warn(issueAt(placeOfFile(directory), "not-found", message));
    }
    if (files.length > 1) warnOfStageFiles(path, files, this.settings);
    const documents = files.map((file) => this.#document(reader.data(file, at, format), mount));
    return requireLimits(layers(at, documents));
  }

  #document(root: Node, mount: readonly string[] = []): Node {
    if (isEmpty(root)) return NOTHING;
    if (root.kind === "scalar" && mount.length === 0 && root.value !== null) {
      const advice = 'write "key: value", or use dotenv() for NAME=value';
      return invalidAt(root.at, "syntax", `expected a mapping of sections, found plain text; ${advice}`);
    }
    if (mount.length === 0 && !this.settings.patch.isGiven) warnOfStageSections(root, this.settings);
    return mountAt(mount, this.settings.patch.select(this.settings.dataFiles.compose(root), mount));
  }
}
