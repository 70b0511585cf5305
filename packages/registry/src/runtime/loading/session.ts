import type { Catalog } from "../../catalog/catalog.js";
import type { Definition } from "../../catalog/definition.js";
import { ConfigError, configError, errorOf } from "../../errors/config-error.js";
import { hookIssue, type PendingIssue } from "../../errors/issue.js";
import { environment, type Variables } from "../../read/sources/variables.js";
import { type History, isLazy } from "../../resolve/context.js";
import { Resolvers } from "../../resolve/references/resolvers.js";
import { check, checkSources, failure } from "../../tree/check.js";
import { withKeptValues } from "../../tree/restart.js";
import type { Tree } from "../../tree/tree.js";
import type { Scope } from "../scopes/scope.js";
import type { Bequest } from "../threads/bequest.js";
import { Watcher } from "../watcher.js";
import { type Caller, Hooks } from "./hooks.js";
import { LateReview } from "./late-review.js";
import { type Subscription, takeChanges } from "./listeners.js";
import { type Draft, Loader } from "./loader.js";
import { Notices } from "./notices.js";
import type { FullOptions } from "./options.js";
import { Queue } from "./queue.js";
import { runAsync, runEagerly, runSync, type Steps } from "./steps.js";

/** What handles read in a scope: a session, or an overlay on one. Its `tree` changes with a reload. */
export interface View {
  readonly tree: Tree;
  readonly session: Session;
  /** The public object for it, once there is one. */
  configuration?: object;
}

/** What the sessions of one registry share. */
export interface RegistryState {
  readonly catalog: Catalog;
  readonly scope: Scope<View>;
  /** Only the shared registry passes its configuration on to threads. */
  readonly bequest: Bequest | undefined;
  /** Listeners that were added outside every scope. */
  readonly subscriptions: Set<Subscription>;
}

/** One loaded configuration through its life. It holds the current tree, and replaces it at each reload. */
export class Session implements View {
  tree!: Tree;
  declare configuration?: object;
  readonly session = this;
  loader: Loader;
  readonly notices: Notices;
  readonly hooks = new Hooks((issues) => this.report(issues));
  /** Listeners that were added in its scope. */
  readonly subscriptions = new Set<Subscription>();
  /** Whether any code has had it as its configuration. */
  isInUse = false;
  isClosed = false;
  /** The view that hooks run in while they start. */
  #starting: View | undefined;
  #watcher: Watcher | undefined;
  #lateReview: LateReview | undefined;
  readonly #reloads = { requested: 0, committed: 0 };
  readonly #queue = new Queue("a reload that is under way");

  constructor(
    readonly registry: RegistryState,
    options: FullOptions,
    env?: Variables,
  ) {
    this.notices = new Notices(options);
    const history: History = { inUse: new Set(), generated: new WeakMap() };
    const lasting = { warn: this.notices.warn, history, owner: this, inUse: () => this.tree };
    this.loader = new Loader(registry.catalog, options, lasting, env);
  }

  static *load(registry: RegistryState, options: FullOptions, isSync = false): Steps<Session> {
    const session = new Session(registry, options);
    const lateReview = isSync ? new LateReview(registry.catalog, options.strict === true) : undefined;
    const watcher = options.watch ? new Watcher(session.loader) : undefined;
    try {
      const unwatched = watcher?.subscribe((issue) => session.report([issue])) ?? [];
      const { tree, issues } = yield* session.loader.load({ isSync });
      session.tree = tree;
      check(tree, [...unwatched, ...issues], lateReview?.postpones);
    } catch (error) {
      const closing = watcher?.close();
      if (!isSync) yield { name: "the watcher", run: () => closing };
      throw error;
    }
    session.#watcher = watcher;
    session.#lateReview = lateReview;
    lateReview?.schedule(
      () => (session.hooks.state === "off" ? undefined : session.tree),
      (issues) => session.report(issues),
    );
    watcher?.start(
      () => session.reload(false),
      (error) =>
        error instanceof ConfigError ? session.notices.fail(error) : session.report([hookIssue("reloading", error)]),
    );
    return session;
  }

  /** What handles read when nothing is loaded. Each slice is checked, and sees the environment, at its first read. */
  static fallback(registry: RegistryState): Session {
    const session = new Session(registry, {}, environment(process.env, true));
    session.tree = runSync(session.loader.read(new Resolvers({}, "loaded"), { isSync: true })).tree;
    checkSources(session.tree);
    return session;
  }

  /** Whether the running code belongs to a hook that is still being awaited. It must not wait for that in turn. */
  get isInsideHook(): boolean {
    return this.#starting !== undefined && this.registry.scope.current === this.#starting;
  }

  run<Result>(view: View, fn: () => Result): Result {
    this.isInUse = true;
    return this.registry.scope.run(view, fn);
  }

  /** Runs the `onLoad` hooks, after the cleanups of the session that it replaces. On failure that one runs on. */
  activate(replaced?: Session): Steps<void> {
    this.isInUse = true;
    return this.#queue.inTurn(this.#takeOver(replaced));
  }

  /** Runs the cleanups, after any hook that is under way. Watching goes on. */
  async deactivate(): Promise<void> {
    const isChanging = this.hooks.state === "changing";
    this.hooks.interrupt();
    if (isChanging && this.isInsideHook) return;
    const issues = await runAsync(isChanging ? this.#queue.inTurn(this.hooks.stop()) : this.hooks.stop());
    if (issues.length > 0) throw failure(this.tree, issues);
  }

  /** For a slice that is lazy or was defined late: runs its `onLoad` if that is due. */
  noteUse(definition: Definition): void {
    if (this.hooks.state !== "on" || definition.onLoad.length === 0) return;
    this.tree.slice(definition);
    const issue = this.hooks.startLate(this.tree, definition, this.#caller(this));
    if (issue) throw failure(this.tree, [issue]);
  }

  noteFailedRead(definition: Definition): void {
    this.#lateReview?.told.add(definition);
  }

  /** A new definition may have taken the place of another, whose cleanup comes before the new `onLoad`. */
  noteDefinition(definition: Definition): void {
    const start = () => (isLazy(definition, this.tree.context) ? undefined : this.noteUse(definition));
    const stopping = this.hooks.state === "on" ? this.hooks.stopOutdated() : undefined;
    if (stopping) stopping.then(start).catch(this.notices.fail);
    else start();
  }

  /** Reads run side by side, and commit one at a time. One that a later call has overtaken is dropped. */
  async reload(isAwaited = true): Promise<void> {
    if (this.isInsideHook) throw configError("usage", "onLoad cannot reload; do it once the configuration is loaded");
    const ticket = ++this.#reloads.requested;
    const read = () => runAsync(this.loader.load());
    const commit = (draft: Draft) => runAsync(this.#queue.inTurn(this.#commit(draft, ticket)));
    await (this.#watcher ? this.#watcher.reload(read, commit, isAwaited) : commit(await read()));
  }

  /** In a thread: takes what its parent has loaded. After the first time that is a reload, which nothing waits for. */
  inherit(loader: Loader): void {
    this.loader = loader;
    const draft = runSync(this.loader.read(new Resolvers({}, "loaded"), { isSync: true }));
    if (this.tree) runAsync(this.#commit(draft, ++this.#reloads.requested, false)).catch(this.notices.fail);
    else {
      this.tree = draft.tree;
      runSync(this.activate());
    }
  }

  async close(): Promise<void> {
    const closing = this.#watcher?.close();
    this.#watcher = undefined;
    // It overtakes the reloads that are under way.
    this.#reloads.committed = ++this.#reloads.requested;
    this.loader.abandon();
    this.subscriptions.clear();
    this.isClosed = true;
    this.registry.bequest?.update(this);
    await this.deactivate().finally(() => closing);
  }

  /** Tells `onError` of issues that no caller is waiting for. */
  report(issues: readonly PendingIssue[]): void {
    if (issues.length > 0) this.notices.fail(this.tree ? failure(this.tree, issues) : errorOf(issues));
  }

  *#takeOver(replaced: Session | undefined): Steps<void> {
    const resumes = replaced && replaced.hooks.state !== "off";
    if (replaced) replaced.report(yield* replaced.#queue.inTurn(replaced.hooks.stop()));
    const issues = yield* this.#startHooks(undefined, "off");
    if (issues.length === 0) return;
    // Its hooks may be async even under `configureSync`, so they are not waited for there.
    if (resumes) {
      const resuming = runAsync(replaced.#startHooks()).then((found) => replaced.report(found));
      yield { name: "onLoad", isOptional: true, run: () => resuming };
    }
    throw failure(this.tree, issues);
  }

  /** In a pool's thread the event loop may never turn. So there the values do not wait for an async hook. */
  *#commit(draft: Draft, ticket: number, awaitsHooks = true): Steps<void> {
    if (ticket < this.#reloads.committed) return;
    const { tree, warnings } = withKeptValues(this.tree, draft.tree);
    check(tree, draft.issues);
    if (awaitsHooks) yield* this.#handOver(tree);
    else Promise.resolve(runEagerly(this.#queue.inTurn(this.#handOver(tree)))).catch(this.notices.fail);
    if (ticket < this.#reloads.committed) return;

    const { scope, subscriptions } = this.registry;
    const notify = takeChanges([...(this.isInUse ? subscriptions : []), ...this.subscriptions], this);
    const previous = this.tree;
    this.tree = tree;
    this.#reloads.committed = ticket;
    scope.epoch++;
    this.registry.bequest?.update(this);
    for (const warning of warnings) tree.warn(warning);
    notify(
      (view, listener, ...values) => this.#caller(view as View)(listener, ...values),
      // A listener is given the old values too.
      (issue) => this.notices.fail(failure(tree, [issue], previous)),
    );
  }

  /** The hooks of changed slices move to the new tree before anything else sees it, and back if one fails. */
  *#handOver(tree: Tree): Steps<void> {
    const isOn = this.hooks.state === "on";
    const issues = isOn && (yield* this.hooks.stopChanged(tree)) ? yield* this.#startHooks(tree) : [];
    if (issues.length === 0) return;
    if (this.hooks.state !== "off") this.report(yield* this.#startHooks());
    throw failure(tree, issues);
  }

  /** `next` is the tree that a reload is about to put in place. */
  *#startHooks(next?: Tree, whenFailed?: "off"): Steps<PendingIssue[]> {
    // Work that a hook starts keeps this view, and must follow later reloads.
    const view = {
      session: this,
      get tree() {
        return next ?? this.session.tree;
      },
    };
    this.#starting = view;
    const issues = yield* this.hooks.start(view.tree, this.#caller(view), whenFailed);
    next = this.#starting = undefined;
    this.registry.scope.epoch++;
    return issues;
  }

  #caller(view: View): Caller {
    return (hook, ...values) => this.registry.scope.runHook(view, () => hook(...values));
  }
}
