import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import { ConfigError, configError } from "../errors/config-error.js";
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { check, checkSources, failure } from "../tree/check.js";
import type { Tree } from "../tree/tree.js";
import type { Configuration } from "./api.js";
import { type Caller, Lifecycle } from "./lifecycle.js";
import { type Subscription, takeChanges } from "./listeners.js";
import { type Draft, Loader } from "./loader.js";
import { Notices } from "./notices.js";
import type { FullOptions } from "./protocol.js";
import { Queue } from "./queue.js";
import type { Scope, View } from "./scope.js";
import { Watcher } from "./watcher.js";

/** A view, and the loaded configuration that it is or lies on. */
export interface SessionView extends View {
  readonly session: Session;
  /** Kept by `configurationOf`, so that a view has one face. */
  configuration?: Configuration;
}

/** What the sessions of one registry share. */
export interface Commons {
  readonly catalog: Catalog;
  readonly scope: Scope<SessionView>;
  /** Listeners that were added outside every scope. */
  readonly subscriptions: Set<Subscription>;
}

/** One loaded configuration through its life: its current tree, its reloads and its hooks. */
export class Session implements SessionView {
  tree!: Tree;
  readonly session = this;
  readonly loader: Loader;
  readonly notices: Notices;
  /** Listeners that were added in its scope. */
  readonly subscriptions = new Set<Subscription>();
  /** Whether any code has had it as its configuration. */
  isInUse = false;
  #hasScope = false;
  #hooks: "off" | "changing" | "on" = "off";
  readonly #lifecycle = new Lifecycle();
  /** The view that hooks run in while they start. */
  #change: SessionView | undefined;
  #watcher: Watcher | undefined;
  #requested = 0;
  #committed = 0;
  readonly #queue = new Queue();

  private constructor(
    readonly commons: Commons,
    options: FullOptions,
    env?: NodeJS.ProcessEnv,
  ) {
    this.notices = new Notices(options);
    const within = <Result>(tree: Tree, run: () => Result) => commons.scope.pin({ tree, session: this }, run);
    this.loader = new Loader(commons.catalog, options, within, this.notices.warn, env);
  }

  static async load(commons: Commons, options: FullOptions): Promise<Session> {
    const session = new Session(commons, options);
    const watcher = options.watch ? new Watcher(session.loader) : undefined;
    try {
      const issuesOfWatching = watcher?.subscribe((issue) => session.report([issue])) ?? [];
      const { tree, issues } = await session.loader.load();
      session.tree = tree;
      check(tree, [...issuesOfWatching, ...issues]);
    } catch (error) {
      await watcher?.close();
      throw error;
    }
    session.#watcher = watcher;
    watcher?.start(
      () => session.reload(),
      (error) => session.#failed(error),
    );
    return session;
  }

  /** What handles read when nothing is loaded. Each slice is checked, and sees the environment, at its first read. */
  static fallback(commons: Commons): Session {
    const session = new Session(commons, {}, process.env);
    session.tree = session.loader.loadSync().tree;
    checkSources(session.tree);
    return session;
  }

  get isActive(): boolean {
    return this.#hooks !== "off";
  }

  /** Whether the running code belongs to a hook that is still being awaited. It must not wait for that in turn. */
  get isInsideHook(): boolean {
    return this.#change !== undefined && this.commons.scope.current === this.#change;
  }

  run<Result>(view: SessionView, fn: () => Result): Result {
    this.isInUse = this.#hasScope = true;
    return this.commons.scope.run(view, fn);
  }

  /** Runs the `onLoad` hooks, after the cleanups of the session that it replaces. On failure that one runs on. */
  async activate(isScoped: boolean, replaced?: Session): Promise<void> {
    this.isInUse = true;
    this.#hasScope ||= isScoped;
    const resumes = replaced?.isActive;
    await this.#queue.add(async () => {
      if (replaced) replaced.report(await replaced.#queue.add(() => replaced.#stopHooks()));
      const issues = await this.#startHooks();
      if (issues.length === 0) return;
      this.#hooks = "off";
      if (resumes) replaced.report(await replaced.#startHooks());
      throw failure(this.tree, issues);
    });
  }

  /** Runs the cleanups, after any hook that is under way. Watching goes on. */
  async deactivate(): Promise<void> {
    const isChanging = this.#hooks === "changing";
    const mayWait = !this.isInsideHook;
    // The change sees this, and cleans up after itself.
    if (isChanging) this.#hooks = "off";
    if (isChanging && !mayWait) return;
    const issues = await (isChanging ? this.#queue.add(() => this.#stopHooks()) : this.#stopHooks());
    if (issues.length > 0) throw failure(this.tree, issues);
  }

  /** For a slice that is lazy or was defined late: runs its `onLoad` if that is due. */
  noteUse(definition: Definition): void {
    if (this.#hooks !== "on" || definition.onLoad.size === 0) return;
    this.tree.slice(definition);
    const issue = this.#lifecycle.startLate(this.tree, definition, this.#caller(this), (late) => this.report([late]));
    if (issue) throw failure(this.tree, [issue]);
  }

  /** Reads run side by side, and commit one at a time. One that a later call has overtaken is dropped. */
  async reload(): Promise<void> {
    if (this.isInsideHook) throw configError("usage", "onLoad cannot reload; do it once the configuration is loaded");
    const ticket = ++this.#requested;
    const draft = await this.loader.load();
    await this.#queue.add(async () => {
      if (ticket > this.#committed) await this.#commit(draft, ticket);
    });
  }

  async close(): Promise<void> {
    const closing = this.#watcher?.close();
    this.subscriptions.clear();
    await this.deactivate().finally(() => closing);
  }

  /** Tells `onError` of issues that no caller is waiting for. */
  report(issues: readonly PendingIssue[]): void {
    if (issues.length > 0) this.notices.fail(this.tree ? failure(this.tree, issues) : new ConfigError(issues));
  }

  #failed(error: unknown): void {
    if (error instanceof ConfigError) this.notices.fail(error);
    else this.report([hookIssue("reloading", error, "")]);
  }

  async #commit({ tree, issues }: Draft, ticket: number): Promise<void> {
    tree.previous = this.tree;
    check(tree, issues);
    if (this.#hooks === "on") await this.#handOver(tree);

    const { scope, subscriptions } = this.commons;
    const notify = takeChanges([...(this.isInUse ? subscriptions : []), ...this.subscriptions], this);
    this.tree = tree;
    this.#committed = ticket;
    scope.epoch++;
    notify(
      (view, listener, ...values) => this.#caller(view as SessionView)(listener, ...values),
      (issue) => this.report([issue]),
    );
  }

  /** The hooks of changed slices move to the new tree before anything else sees it, and back if one fails. */
  async #handOver(tree: Tree): Promise<void> {
    this.#hooks = "changing";
    this.report(await this.#lifecycle.stopChanged(tree));
    const issues = this.isActive ? await this.#startHooks(tree) : [];
    if (issues.length === 0) return;
    if (this.isActive) this.report(await this.#startHooks());
    throw failure(tree, issues);
  }

  /** `next` is the tree that a reload is about to put in place. */
  async #startHooks(next?: Tree): Promise<PendingIssue[]> {
    // Work that a hook starts keeps this view, and must follow later reloads.
    const view = {
      session: this,
      get tree() {
        return next ?? this.session.tree;
      },
    };
    [this.#hooks, this.#change] = ["changing", view];
    const issues = await this.#lifecycle.start(view.tree, this.#caller(view), () => this.isActive);
    next = this.#change = undefined;
    this.commons.scope.epoch++;
    if (this.isActive) this.#hooks = "on";
    // It was closed while a hook was awaited.
    else this.report(await this.#lifecycle.stop());
    return issues;
  }

  #stopHooks(): Promise<PendingIssue[]> {
    this.#hooks = "off";
    return this.#lifecycle.stop();
  }

  /** A scope slows every `await` in the process, so a session without one opens it only for a hook that awaits. */
  #caller(view: SessionView): Caller {
    const { scope } = this.commons;
    return (hook, ...values) => {
      const call = () => hook(...values);
      return this.#hasScope || Symbol.toStringTag in hook ? scope.run(view, call) : scope.pin(view, call);
    };
  }
}
