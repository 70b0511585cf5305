import { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import type { AnySpec } from "../catalog/spec.js";
import { configError } from "../errors/config-error.js";
import { nest, splitPath } from "../nodes/path.js";
import { explain } from "../output/explain.js";
import { sourceOf } from "../sources/source.js";
import type { Configuration, Options, Registry } from "./api.js";
import { configurationOf, getter } from "./configuration.js";
import { EarlyReads } from "./early-reads.js";
import { createHandle, linkOf } from "./handle.js";
import type { Subscription } from "./listeners.js";
import { Overlay } from "./overlay.js";
import { type FullRegistry, type Listener, SPECS } from "./protocol.js";
import { Queue } from "./queue.js";
import { readPath, readSlice } from "./read.js";
import { Scope } from "./scope.js";
import { type Commons, Session, type SessionView } from "./session.js";

type Main = (config: Configuration) => unknown;

/** The state behind a registry's functions: its handles, and which configuration is current. */
class Engine implements Commons {
  readonly catalog = new Catalog();
  readonly scope = new Scope<SessionView>();
  readonly subscriptions = new Set<Subscription>();
  readonly #handles = new Map<string, object>();
  readonly #earlyReads = new EarlyReads();
  #global: Session | undefined;
  #fallback: Session | undefined;
  readonly #installing = new Queue();

  get view(): SessionView {
    const view = this.scope.current ?? this.#global;
    if (view) return view;
    this.#fallback ??= Session.fallback(this);
    return this.#fallback;
  }

  /** The view for reading a path, which is remembered if nothing is loaded yet. */
  viewFor(path: readonly string[], key?: string): SessionView {
    const { view } = this;
    if (view === this.#fallback) this.#earlyReads.note(key === undefined ? path : [...path, key]);
    return view;
  }

  define(spec: AnySpec): object {
    const definition = this.catalog.define(spec);
    this.scope.epoch++;
    const handle = this.#handles.get(definition.field) ?? this.#createHandle(definition);
    this.#handles.set(definition.field, handle);
    if (!definition.spec.lazy) (this.scope.current ?? this.#global)?.session.noteUse(definition);
    return handle;
  }

  async withConfig(options: Options, fn: Main): Promise<unknown> {
    if (typeof fn !== "function")
      throw configError("usage", "withConfig needs a function to run; use configure() to load without one");
    const session = await this.activate(options, options.global === true, true);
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

  async activate(options: Options, isGlobal: boolean, isScoped: boolean): Promise<Session> {
    if (isGlobal && this.scope.current?.session.isInsideHook)
      throw configError("usage", "onLoad cannot install a configuration; use load() to read one");
    const loading = Session.load(this, options);
    const start = async () => this.#start(await loading, isGlobal, isScoped);
    if (!isGlobal) return start();
    // In the order of the calls, so that the last one stays installed however long each takes to load.
    loading.catch(() => {});
    return this.#installing.add(start);
  }

  async #start(session: Session, isGlobal: boolean, isScoped: boolean): Promise<Session> {
    const replaced = isGlobal ? this.#global : undefined;
    try {
      if (this.#fallback) this.#earlyReads.review(this.#fallback.tree, session);
      await session.activate(isScoped, replaced);
    } catch (error) {
      await session.close();
      throw error;
    }
    if (isGlobal) this.#global = session;
    this.scope.epoch++;
    await replaced?.close();
    return session;
  }

  #createHandle(first: Definition): object {
    const { field, path } = first;
    return createHandle(first, {
      scope: this.scope,
      read: (key) => readSlice(this.viewFor(path, key), this.catalog.definitions.get(field) as Definition),
      isTracked: () => this.view === this.#fallback,
      subscribe: (listener) => this.#subscribe(field, listener),
    });
  }

  #subscribe(field: string, listener: Listener): () => void {
    const { current } = this.scope;
    const view = current?.session === this.#fallback ? undefined : current;
    const subscription: Subscription = { field, listener, view, isCancelled: false };
    const { subscriptions } = view?.session ?? this;
    subscriptions.add(subscription);
    return () => {
      subscription.isCancelled = true;
      subscriptions.delete(subscription);
    };
  }
}

/** A registry of its own: its definitions, scopes and process-wide configuration are apart from all others. */
export function createRegistry(): Registry {
  const engine = new Engine();
  const registry: FullRegistry = {
    define: (spec) => engine.define(spec as AnySpec) as never,
    withConfig: (first: Options | Main | undefined, second?: Main) =>
      (typeof first === "function"
        ? engine.withConfig({}, first)
        : engine.withConfig(first ?? {}, second as Main)) as never,
    overlay: (sources, fn) => configurationOf(new Overlay(engine.view, sources)).run(fn),
    configure: async (options = {}) => configurationOf(await engine.activate(options, true, false)),
    load: async (options = {}) => configurationOf(await Session.load(engine, options)),
    current: () => configurationOf(engine.view),
    get: getter((path) => readPath(engine.viewFor(path), path)),
    explain: (path) => explain(engine.view.tree, splitPath(path)),
    override: (handle, values) =>
      sourceOf({ kind: "values", name: "override", values: nest(linkOf(handle).path, values) }),
    snapshot: (handle) => linkOf(handle).snapshot() as never,
    onChange: (handle, listener) => linkOf(handle).subscribe(listener as Listener),
    [SPECS]: () => [...engine.catalog.definitions.values()].map(({ spec }) => spec),
  };
  return registry;
}
