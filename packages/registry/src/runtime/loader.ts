import { resolve } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import { DataFiles } from "../compose/data-files.js";
import { PatchSelector } from "../compose/patch.js";
import { configError } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { refuseUnknownOptions } from "../errors/options.js";
import { Formats } from "../formats/parse.js";
import { type Content, LayerBuilder } from "../layers/builder.js";
import { gather, stackUp } from "../layers/gather.js";
import type { Layer } from "../layers/layer.js";
import { Disk } from "../sources/disk.js";
import { Reader } from "../sources/reader.js";
import { type Source, type SourceSpec, specOf } from "../sources/source.js";
import { environment, type Variables } from "../sources/variables.js";
import type { Context } from "../tree/context.js";
import { Tree, type Within } from "../tree/tree.js";
import { COMMAND_LINE, type FullOptions } from "./protocol.js";

const OPTIONS = "sources envvar env envPrefix patch cwd strict global watch formats resolvers onWarning onError".split(
  " ",
);

/** A tree that is read but not yet checked, with what is already known to be wrong. */
export interface Draft {
  readonly tree: Tree;
  readonly issues: readonly PendingIssue[];
}

/** Reads the sources of one set of options into a tree, as often as asked. */
export class Loader {
  readonly sources: readonly SourceSpec[];
  /** What the latest load has looked at, whether or not it succeeded. */
  disk = new Disk();
  readonly #env: Variables;
  readonly #cwd: string;
  readonly #formats: Formats;

  constructor(
    readonly catalog: Catalog,
    readonly options: FullOptions,
    readonly within: Within,
    readonly warn: (issue: PendingIssue) => void,
    env = { ...(options.env ?? process.env) },
  ) {
    refuseUnknownOptions(options, OPTIONS, "usage");
    const { sources = [] } = options;
    if (!Array.isArray(sources)) throw configError("usage", "sources must be a list; write sources: [source]");
    this.sources = sources.map((source, index) => specOf(source, `sources[${index}]`));
    this.#env = environment(env);
    this.#cwd = resolve(options.cwd ?? ".");
    this.#formats = new Formats(options.formats);
  }

  /** Files are read before this returns; asynchronous sources then run side by side. */
  async load(): Promise<Draft> {
    const { contents, finish } = this.#start(false);
    return finish(await Promise.all(contents));
  }

  loadSync(): Draft {
    const { contents, finish } = this.#start(true);
    return finish(contents as Content[]);
  }

  /** The layers of an overlay. Its files are read once, now, and are not watched. */
  layersOver({ context }: Tree, given: Source | readonly Source[]): Layer[] {
    const sources = (Array.isArray(given) ? given : [given]).map((source) => specOf(source, "overlay"));
    const onlyValues = sources.every(({ kind }) => kind === "values");
    const builder = new LayerBuilder(
      onlyValues ? context : { ...context, dataFiles: this.#dataFiles(new Disk()) },
      true,
    );
    const stack: Layer[] = [];
    for (const source of sources) builder.push(stack, builder.read(source) as Content);
    return stack;
  }

  #dataFiles(disk: Disk): DataFiles {
    return new DataFiles(new Reader(disk, this.#formats, this.#cwd));
  }

  #start(isSync: boolean) {
    const { catalog, options, warn } = this;
    const commandLine = options[COMMAND_LINE];
    const patch = new PatchSelector(
      options.patch,
      commandLine?.patchFlag ? { kind: "flag", name: commandLine.patchFlag } : undefined,
    );
    this.disk = new Disk(this.disk);
    const { envvar = "COTREE_FILE", envPrefix } = options;
    const settings = { catalog, dataFiles: this.#dataFiles(this.disk), patch, envvar, envPrefix };
    const builder = new LayerBuilder(settings, isSync);
    const { contents, variables } = gather(builder, this.sources, this.#env, commandLine);

    const resolvers = new Map(Object.entries(options.resolvers ?? {}));
    const context: Context = { ...settings, variables, resolvers, isStrict: options.strict === true, warn };
    const finish = (arrived: readonly Content[]): Draft => ({
      tree: new Tree(context, stackUp(builder, arrived, variables, commandLine), this.within),
      issues: arrived.some(({ kind }) => kind === "invalid") ? [] : patch.issues(),
    });
    return { contents, finish };
  }
}
