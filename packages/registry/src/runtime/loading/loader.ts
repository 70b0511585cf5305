import type { Catalog } from "../../catalog/catalog.js";
import { DEFAULT_ORIGIN, type PendingIssue } from "../../errors/issue.js";
import { LayerBuilder } from "../../layers/builder.js";
import { gather, stackUp } from "../../layers/gather.js";
import type { Layer } from "../../layers/layer.js";
import { type Content, SourceReader, type SourceSettings } from "../../layers/read-source.js";
import type { Beneath } from "../../layers/strays.js";
import { issueAt } from "../../nodes/place.js";
import { DataFiles } from "../../read/compose/data-files.js";
import { PatchSelector } from "../../read/compose/patch.js";
import { Formats } from "../../read/formats/parse.js";
import { Disk } from "../../read/sources/disk.js";
import { absolutePath } from "../../read/sources/paths.js";
import { placeOfFile, Reader, type Trial } from "../../read/sources/reader.js";
import { type SourceSpec, specsOf } from "../../read/sources/source.js";
import { environment, stacked, type Variables } from "../../read/sources/variables.js";
import type { Context } from "../../resolve/context.js";
import { Dependencies } from "../../resolve/dependencies.js";
import { Resolvers } from "../../resolve/references/resolvers.js";
import { type Lineage, Tree } from "../../tree/tree.js";
import { COMMAND_LINE, checkLoadOptions, type FullOptions } from "./options.js";
import { prepare } from "./prepare.js";
import type { Steps } from "./steps.js";

/** How often the sources are read before files that keep changing are taken as they are. */
const MOST_READINGS = 5;
const EMPTY_PREFIX = 'envPrefix: "" reads no variable; for variables with no prefix, write unprefixedEnv: true';
const EMPTY_PIPE =
  "the pipe is empty, and gives no values; if another process has read it, as with cluster workers, use a file";

/** A tree that is read but not yet checked, with what is already known to be wrong. */
export interface Draft {
  readonly tree: Tree;
  readonly issues: readonly PendingIssue[];
}

/** How a load departs from the usual. */
export interface LoadMode {
  /** Nothing may be awaited. */
  readonly isSync?: boolean;
  /** Nothing is fetched, and secrets may be missing. */
  readonly isLax?: boolean | undefined;
  readonly trial?: Trial | undefined;
  /** What pipes have given to earlier loads. */
  readonly pipes?: Map<string, Uint8Array> | undefined;
}

/** Reads the sources of one set of options into a tree, as often as asked. */
export class Loader {
  readonly sources: readonly SourceSpec[];
  readonly overrides: readonly SourceSpec[];
  /** What the latest load has looked at, whether or not it succeeded. */
  disk: Disk;
  /** Whether a resolver failed in the latest load. */
  hasFailedFetch = false;
  /** Those of the loads that are under way. */
  readonly #fetching = new Set<Resolvers>();
  readonly #pipes: Map<string, Uint8Array>;
  readonly #env: Variables;
  readonly #cwd: string;
  readonly #formats: Formats;

  constructor(
    readonly catalog: Catalog,
    readonly options: FullOptions,
    readonly session: Pick<Context, "warn" | "history" | "owner"> & Pick<Lineage, "inUse">,
    env?: Variables,
    pipes: Map<string, Uint8Array> = new Map(),
  ) {
    checkLoadOptions(options);
    this.#pipes = pipes;
    this.disk = new Disk(pipes);
    this.sources = specsOf(options.sources ?? [], (index) => `sources[${index}]`);
    this.overrides = specsOf(options.overrides ?? [], (index) => `overrides[${index}]`);
    if (options.envPrefix === "" && !options.unprefixedEnv)
      session.warn({ code: "usage", message: EMPTY_PREFIX, origin: DEFAULT_ORIGIN });
    this.#env = env ?? environment(options.env ?? process.env);
    this.#cwd = absolutePath(options.cwd ?? ".", process.cwd());
    this.#formats = new Formats(options.formats ?? undefined, session.warn);
  }

  *load(mode: LoadMode = {}): Steps<Draft> {
    const resolvers = new Resolvers(
      this.options.resolvers ?? {},
      mode.isLax ? "lax" : mode.isSync ? "loaded" : "loading",
    );
    this.#fetching.add(resolvers);
    try {
      const draft = yield* this.#readAtRest(resolvers, mode);
      this.hasFailedFetch = resolvers.hasFailedFetch;
      for (const path of draft.tree.reader.disk.emptyPipes)
        this.session.warn(issueAt(placeOfFile(path), "source", EMPTY_PIPE));
      return draft;
    } finally {
      resolvers.stop();
      this.#fetching.delete(resolvers);
    }
  }

  /** The loads that are under way wait for no resolver any more. */
  abandon(): void {
    for (const resolvers of this.#fetching) resolvers.stop();
  }

  /** Files are read one by one, so they are read again if one has changed meanwhile. */
  *#readAtRest(resolvers: Resolvers, mode: LoadMode): Steps<Draft> {
    for (let readings = 1; ; readings++) {
      const disk = new Disk(mode.pipes ?? this.#pipes);
      this.disk = disk;
      disk.holdLinks(true);
      let draft = yield* this.read(resolvers, mode);
      for (prepare(draft.tree); resolvers.hasPending; prepare(draft.tree)) {
        yield { name: "a resolver", run: () => resolvers.settled() };
        draft = { ...draft, tree: new Tree(draft.tree.context, draft.tree.layers, draft.tree.lineage) };
      }
      disk.holdLinks(false);
      if (!disk.hasMoved()) return draft;
      if (readings === MOST_READINGS) return this.#restless(draft, disk);
    }
  }

  /** Reads the sources once, and resolves nothing. Asynchronous ones run side by side. */
  *read(resolvers: Resolvers, { isSync = false, isLax, trial }: LoadMode): Steps<Draft> {
    const { catalog, options } = this;
    const commandLine = options[COMMAND_LINE];
    const patchOrigin = commandLine?.patchFlag ? ({ kind: "flag", name: commandLine.patchFlag } as const) : undefined;
    const settings: SourceSettings = {
      catalog,
      dataFiles: this.#dataFiles(this.disk, trial),
      patch: new PatchSelector(options.patch, patchOrigin),
      env: this.#env,
      envvar: options.envvar ?? "COTREE_FILE",
      envPrefix: options.envPrefix || undefined,
      unprefixedEnv: options.unprefixedEnv === true,
      environ: options.environ ?? {},
      folderVariables: new Map(),
      profileVariables: new Set(),
      warn: this.session.warn,
      unread: isLax ? [] : undefined,
    };
    const { contents, overrides, sets } = gather(new SourceReader(settings, isSync), this, commandLine);
    const all = [...contents, ...overrides];
    const arrived = (isSync ? all : yield { name: "a source", run: () => Promise.all(all) }) as Content[];
    const ranked = { contents: arrived.slice(0, contents.length), sets, overrides: arrived.slice(contents.length) };
    const context: Context = {
      ...settings,
      history: this.session.history,
      owner: this.session.owner,
      variables: stacked(sets),
      resolvers,
      dependencies: new Dependencies(),
      isStrict: options.strict === true,
      isLazy: options.lazy === true,
      versionAtLoad: catalog.version,
    };
    const hasFailed = arrived.some(({ kind }) => kind === "invalid");
    const tree = new Tree(context, stackUp(settings, ranked, commandLine), { inUse: this.session.inUse });
    return { tree, issues: hasFailed ? [] : settings.patch.issues() };
  }

  /** The layers of an overlay. Its files are read once, now, and are not watched. */
  layersOver(context: Context, sources: readonly SourceSpec[], below: Beneath): Layer[] {
    const onlyValues = sources.every(({ kind }) => kind === "values" || kind === "data");
    const settings = onlyValues
      ? context
      : { ...context, dataFiles: this.#dataFiles(new Disk()), folderVariables: new Map(context.folderVariables) };
    const reader = new SourceReader(settings, true);
    const builder = new LayerBuilder(settings, below);
    for (const source of sources) builder.add(reader.read(source) as Content);
    return builder.layers;
  }

  #dataFiles(disk: Disk, trial?: Trial): DataFiles {
    return new DataFiles(new Reader(disk, this.#formats, this.#cwd, trial));
  }

  /** Files that never rest are taken as last read, unless one was missed: its values would be lost in silence. */
  #restless(draft: Draft, disk: Disk): Draft {
    const missed = disk.missed();
    const message = "files kept changing while they were read, and may not belong together; write them less often";
    if (missed) return { ...draft, issues: [...draft.issues, issueAt(placeOfFile(missed), "unreadable", message)] };
    this.session.warn({ code: "source", message, origin: DEFAULT_ORIGIN });
    return draft;
  }
}
