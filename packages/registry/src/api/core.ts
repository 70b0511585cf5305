import type { CallSite, Entry } from "../catalog/call-site.js";
import { Catalog } from "../catalog/catalog.js";
import type { Call, Definition } from "../catalog/definition.js";
import type { AnySpec } from "../catalog/spec.js";
import { configError } from "../errors/config-error.js";
import type { Slice } from "../finish/slice.js";
import type { KeyPath } from "../nodes/path.js";
import type { Explanation } from "../present/explanation.js";
import { type Inspection, inspect } from "../present/inspection.js";
import { type Source, specsOf } from "../read/sources/source.js";
import { running } from "../resolve/reuse.js";
import type { Subscription } from "../runtime/loading/listeners.js";
import type { LoadMode } from "../runtime/loading/loader.js";
import { Mocks } from "../runtime/loading/mocks.js";
import type { FullOptions } from "../runtime/loading/options.js";
import { Overlay } from "../runtime/loading/overlay.js";
import { Queue } from "../runtime/loading/queue.js";
import { type RegistryState, Session, type View } from "../runtime/loading/session.js";
import { runAsync, runSync, type Steps } from "../runtime/loading/steps.js";
import { type EarlyRead, EarlyReads, tooEarly } from "../runtime/scopes/early-reads.js";
import { createHandle } from "../runtime/scopes/handle.js";
import type { Link, Listener } from "../runtime/scopes/link.js";
import { Scope } from "../runtime/scopes/scope.js";
import { Bequest } from "../runtime/threads/bequest.js";
import { Tree } from "../tree/tree.js";
import { configurationOf, overlaySpecs } from "./configuration.js";
import { FEATURES, VERSION } from "./features.js";
import { Heir } from "./heir.js";
import type { Core, Main } from "./protocol.js";
import { readSlice, shownSlice } from "./read.js";
import { readPath } from "./read-path.js";
import { SliceLink, type SliceReader } from "./slice-link.js";
import type { Configuration } from "./types.js";

interface Handled {
  readonly handle: object;
  readonly link: SliceLink;
}

/** The state behind a registry's functions: its definitions with their handles, and which configuration is current. */
export class RegistryCore implements Core, RegistryState, SliceReader {
  readonly version = VERSION;
  readonly features = FEATURES;
  readonly catalog = new Catalog();
  readonly scope = new Scope<View>();
  readonly subscriptions = new Set<Subscription>();
  readonly bequest: Bequest | undefined;
  readonly #handles = new WeakMap<Definition, Handled>();
  readonly #mocks = new Mocks();
  readonly #installing = new Queue("a configure() that is still loading");
  #earlyReads = new EarlyReads();
  #global: Session | undefined;
  #fallback: Session | undefined;
  #ownHeir: Heir | undefined;
  /** Each call of `define`, for a newer copy to repeat. Once values are in use, none can take over. */
  #history: [Call, Handled][] | undefined = [];

  /** The one that `isShared` by the process has the configuration that threads inherit. */
  constructor(isShared = false) {
    this.bequest = isShared ? new Bequest() : undefined;
  }

  get isEarly(): boolean {
    return this.#view === this.#fallback;
  }

  define(spec: AnySpec, site: CallSite | undefined): object {
    return this.#define({ spec, site }).handle;
  }

  calls(): readonly Call[] {
    return [...this.catalog.definitions].flatMap(({ calls }) => calls);
  }

  async withConfig(options: FullOptions, fn: Main): Promise<unknown> {
    if (typeof fn !== "function")
      throw configError("usage", "withConfig needs a function to run; use configure() to load without one");
    const session = await this.#activate(options, options.global === true);
    const run = async () => configurationOf(session).run(fn);
    if (options.global) return run();
    const result = await run().catch(async (error: unknown) => {
      // A failed cleanup must not hide the error that caused it.
      await session.close().catch(session.notices.fail);
      throw error;
    });
    await session.deactivate();
    return result;
  }

  async configure(options: FullOptions): Promise<Configuration> {
    return configurationOf(await this.#activate(options, true));
  }

  configureSync(options: FullOptions): Configuration {
    this.#refuseInsideHook();
    this.#global?.hooks.requireSyncCleanups();
    return configurationOf(runSync(this.#installing.inTurn(this.#start(this.#load(options, true), true))));
  }

  async load(options: FullOptions): Promise<Configuration> {
    return configurationOf(await runAsync(this.#load(options)));
  }

  loadSync(options: FullOptions): Configuration {
    return configurationOf(runSync(this.#load(options, true)));
  }

  async inspect(options: FullOptions, mode: LoadMode): Promise<Inspection> {
    const { loader, notices } = new Session(this, options);
    const { tree, issues } = await runAsync(loader.load(mode));
    return inspect(tree, issues, notices.oldKeys);
  }

  overlay<Result>(sources: Source | readonly Source[], fn: (config: Configuration) => Result): Result {
    this.#history = undefined;
    return configurationOf(new Overlay(this.#view, overlaySpecs(sources))).run(fn);
  }

  current(): Configuration {
    return configurationOf(this.#view);
  }

  explain(path: KeyPath): Explanation {
    return this.current().explain(path);
  }

  read(path: readonly string[], entry: Entry): unknown {
    const view = this.#view;
    return view === this.#fallback ? this.#readEarly(() => readPath(view, path), path, entry) : readPath(view, path);
  }

  readSlice(definition: Definition, entry?: Entry, key?: string): Pick<Slice, "value" | "row"> {
    const view = this.#view;
    if (view !== this.#fallback) return readSlice(view, definition, key);
    const path = key === undefined ? definition.path : [...definition.path, key];
    return this.#readEarly(() => readSlice(view, definition), path, entry, definition);
  }

  shown(definition: Definition): unknown {
    this.readSlice(definition);
    return shownSlice(this.#view, definition);
  }

  subscribe(definition: Definition, listener: Listener): () => void {
    const { current } = this.scope;
    const view = current?.session === this.#fallback ? undefined : current;
    const { subscriptions } = view?.session ?? this;
    this.#heir?.inherit();
    const subscription: Subscription = { definition, listener, view, cancel: () => subscriptions.delete(subscription) };
    subscriptions.add(subscription);
    return () => {
      subscription.isCancelled = true;
      subscription.cancel();
    };
  }

  mock(sources: Source | readonly Source[]): () => void {
    const specs = specsOf(sources, () => "mock");
    this.#history = undefined;
    this.#mocks.add(specs, this.#unmocked);
    this.scope.epoch++;
    return () => {
      this.#mocks.remove(specs);
      this.scope.epoch++;
    };
  }

  async reset(): Promise<void> {
    await runAsync(this.#installing.inTurn(this.#uninstall()));
  }

  handOver(next: Core): boolean {
    if (!this.#history) return false;
    for (const [call, { handle, link }] of this.#history) link.successor = next.adopt(call, handle);
    for (const read of this.#earlyReads.all) next.adoptEarlyRead(read);
    for (const subscription of this.subscriptions) {
      const { link } = this.#handles.get(subscription.definition) as Handled;
      subscription.cancel = link.subscribe(subscription.listener);
    }
    this.#heir?.end();
    this.scope.epoch++;
    this.#history = undefined;
    return true;
  }

  adopt(call: Call, handle: object): Link {
    return this.#define(call, handle).link;
  }

  adoptEarlyRead(read: EarlyRead): void {
    this.#earlyReads.add(read);
  }

  get #view(): View {
    // A codec or a hook sees the tree that it is working for.
    const tree = running.recording?.tree;
    const session = tree instanceof Tree ? (tree.context.owner as Session) : undefined;
    if (session?.registry === this) return { tree: tree as Tree, session };
    return this.scope.current ?? this.#mocks.over(this.#unmocked);
  }

  get #unmocked(): Session {
    const loaded = this.#global ?? this.#heir?.inherit();
    if (loaded) return loaded;
    this.#fallback ??= Session.fallback(this);
    return this.#fallback;
  }

  /** Only a worker thread has one. */
  get #heir(): Heir | undefined {
    if (!this.bequest?.ancestors.length) return undefined;
    this.#ownHeir ??= new Heir(this.bequest.ancestors, this, (session) => {
      this.#history = undefined;
      this.#reviewEarlyReads(session);
    });
    return this.#ownHeir;
  }

  #reviewEarlyReads({ tree }: Session): void {
    if (this.#earlyReads.all.length > 0) this.#earlyReads.review((this.#fallback ?? Session.fallback(this)).tree, tree);
  }

  #define(call: Call, adopted?: object): Handled {
    const definition = this.catalog.define(call);
    this.scope.epoch++;
    let handled = this.#handles.get(definition);
    if (!handled) {
      const link = new SliceLink(this, definition);
      handled = { link, handle: adopted ?? createHandle(definition.model, link) };
      this.#handles.set(definition, handled);
    }
    this.#history?.push([call, handled]);
    (this.scope.current ?? this.#global)?.session.noteDefinition(definition);
    this.bequest?.offer();
    this.#heir?.start([definition]);
    return handled;
  }

  #readEarly<Value>(read: () => Value, path: readonly string[], entry?: Entry, definition?: Definition): Value {
    this.#earlyReads.note(path, entry, definition);
    try {
      return read();
    } catch (error) {
      throw tooEarly(error, entry);
    }
  }

  #load(options: FullOptions, isSync = false): Steps<Session> {
    this.#history = undefined;
    return Session.load(this, options, isSync);
  }

  #refuseInsideHook(): void {
    if (this.scope.current?.session.isInsideHook)
      throw configError("usage", "onLoad cannot install a configuration; use load() to read one");
  }

  #activate(options: FullOptions, isGlobal: boolean): Promise<Session> {
    if (!isGlobal) return runAsync(this.#start(this.#load(options), false));
    this.#refuseInsideHook();
    // Loads run side by side, and are installed in the order of the calls, so that the last one stays.
    const loading = runAsync(this.#load(options));
    loading.catch(() => {});
    return runAsync(this.#installing.inTurn(this.#start(awaited(loading), true)));
  }

  *#start(loading: Steps<Session>, isGlobal: boolean): Steps<Session> {
    if (isGlobal) this.bequest?.offer();
    if (this.#heir) this.#heir.isLoading = true;
    const session = yield* loading;
    const replaced = isGlobal ? (this.#global ?? this.#heir?.session) : undefined;
    const close = (closed: Session | undefined) => ({ name: "closing", isOptional: true, run: () => closed?.close() });
    try {
      this.#reviewEarlyReads(session);
      // An `onLoad` may start threads, and wait for them.
      if (isGlobal) this.bequest?.leave(session);
      yield* session.activate(replaced);
    } catch (error) {
      if (isGlobal) this.bequest?.leave(this.#global);
      yield close(session);
      throw error;
    }
    const inherited = isGlobal ? this.#heir?.end() : undefined;
    if (isGlobal) this.#global = session;
    this.scope.epoch++;
    yield close(inherited ?? replaced);
    return session;
  }

  *#uninstall(): Steps<void> {
    const closed = this.#global ?? this.#heir?.end();
    this.bequest?.leave(undefined);
    this.#mocks.clear();
    [this.#global, this.#fallback, this.#earlyReads] = [undefined, undefined, new EarlyReads()];
    this.scope.epoch++;
    yield { name: "closing", run: () => closed?.close() };
  }
}

function* awaited<Result>(promise: Promise<Result>): Steps<Result> {
  return (yield { name: "loading", run: () => promise }) as Result;
}
