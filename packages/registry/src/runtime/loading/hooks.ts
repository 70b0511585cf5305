import type { Definition } from "../../catalog/definition.js";
import { issuesOf } from "../../errors/config-error.js";
import { hookIssue, type PendingIssue } from "../../errors/issue.js";
import { isAsyncFunction, isPromise, isSameValue } from "../../nodes/data.js";
import type { Tree } from "../../tree/tree.js";
import { cannotWait, isCannotWait, runEagerly, type Steps } from "./steps.js";

type Hook = (...values: unknown[]) => unknown;

/** Calls a hook in a scope where handles show the tree that it is given a slice of. */
export type Caller = (hook: Hook, ...values: unknown[]) => unknown;

/** An `onLoad` that has been called, and not yet undone. */
interface Started {
  readonly definition: Definition;
  readonly hook: Hook;
  readonly value: unknown;
  readonly call: Caller;
  cleanup?: unknown;
}

/**
 * - `off`: no hook runs. A configuration is so before it is activated, and again once it is closed.
 * - `changing`: hooks are being started, or handed over to a new tree. Closing sets `off`, and the change then stops.
 * - `on`: every slice in use has had its hooks called. One that comes into use now gets them called at once.
 */
export type HookState = "off" | "changing" | "on";

const issuesFor = (name: string, cause: unknown, { path }: Definition) =>
  isCannotWait(cause) ? issuesOf(cause) : [hookIssue(name, cause, path)];

/** The `onLoad` hooks of one configuration, and their cleanups. */
export class Hooks {
  #state: HookState = "off";
  /** In the order of starting. */
  readonly #started = new Set<Started>();
  readonly #byDefinition = new Map<Definition, Map<Hook, Started>>();

  /** `report` takes the issues that no caller is waiting for. */
  constructor(readonly report: (issues: readonly PendingIssue[]) => void) {}

  get state(): HookState {
    return this.#state;
  }

  /** Calls the hooks that are due. If one fails, those of this call are undone, and the state is `whenFailed`. */
  *start(tree: Tree, call: Caller, whenFailed: "off" | "on" = "on"): Steps<PendingIssue[]> {
    this.#state = "changing";
    const issues = yield* this.#startAll(tree, call);
    // It was closed while a hook was awaited.
    if (this.state === "off") this.report(yield* this.#undo());
    else this.#state = issues.length > 0 ? whenFailed : "on";
    return issues;
  }

  /** Before a reload: runs the cleanups of the slices that differ in `next`. Tells whether to go on. */
  *stopChanged(next: Tree): Steps<boolean> {
    this.#state = "changing";
    const hasChanged = (started: Started) =>
      isOutdated(started) || !isSameValue(started.value, next.knownSlice(started.definition)?.value);
    this.report(yield* this.#undo(hasChanged));
    return this.state !== "off";
  }

  /** Ends a change that is under way. It sees this, and cleans up after itself. */
  interrupt(): void {
    this.#state = "off";
  }

  *stop(): Steps<PendingIssue[]> {
    this.#state = "off";
    return yield* this.#undo();
  }

  /** Throws if `stop` is sure to need waiting for. */
  requireSyncCleanups(): void {
    const slow = [...this.#started].find(({ cleanup }) => isPromise(cleanup) || isAsyncFunction(cleanup));
    if (slow) throw cannotWait({ name: "the cleanup of onLoad", path: slow.definition.path });
  }

  /** For a slice that is lazy or was defined late. Its reader cannot wait, so only a failure at once is returned. */
  startLate(tree: Tree, definition: Definition, call: Caller): PendingIssue | undefined {
    for (const started of this.#due(tree, definition, call)) {
      const failed = (cause: unknown) => hookIssue("onLoad", cause, definition.path);
      try {
        const result = call(started.hook, started.value);
        started.cleanup = isPromise(result) ? result.then(undefined, (cause) => this.report([failed(cause)])) : result;
      } catch (cause) {
        this.#forget(started);
        return failed(cause);
      }
    }
    return undefined;
  }

  /** Undoes the hooks of modules that were evaluated again. A promise, if a cleanup gave one. */
  stopOutdated(): undefined | Promise<void> {
    const issues = runEagerly(this.#undo(isOutdated));
    return isPromise(issues) ? issues.then(this.report) : void this.report(issues);
  }

  *#startAll(tree: Tree, call: Caller): Steps<PendingIssue[]> {
    const fresh = new Set<Started>();
    // A hook may read a lazy slice, whose own hook is then due.
    for (let count = -1; count < fresh.size; ) {
      count = fresh.size;
      for (const definition of tree.context.catalog.definitions) {
        if (definition.onLoad.length === 0) continue;
        for (const started of this.#due(tree, definition, call)) {
          const { hook, value } = started;
          fresh.add(started);
          try {
            const run = () => call(hook, value);
            started.cleanup = yield { name: "onLoad", path: definition.path, isAsync: isAsyncFunction(hook), run };
          } catch (cause) {
            return [...issuesFor("onLoad", cause, definition), ...(yield* this.#undo((each) => fresh.has(each)))];
          }
          if (this.#state === "off") return [];
        }
      }
    }
    return [];
  }

  /** Runs cleanups, the latest first. One that fails does not stop the others. */
  *#undo(picks: (started: Started) => boolean = () => true): Steps<PendingIssue[]> {
    const issues: PendingIssue[] = [];
    for (const started of [...this.#started].reverse().filter(picks)) {
      if (!this.#forget(started)) continue;
      const step = { name: "the cleanup of onLoad", path: started.definition.path };
      try {
        const cleanup = yield { ...step, run: () => started.cleanup };
        if (typeof cleanup === "function") yield { ...step, run: () => started.call(cleanup as Hook) };
      } catch (cause) {
        issues.push(...issuesFor(step.name, cause, started.definition));
      }
    }
    return issues;
  }

  /** Each is recorded before it runs, so a hook that reads its own handle does not start again. */
  *#due(tree: Tree, definition: Definition, call: Caller): Generator<Started> {
    const slice = tree.knownSlice(definition);
    if (!slice || slice.issues.length > 0) return;
    const own = this.#byDefinition.get(definition) ?? new Map<Hook, Started>();
    this.#byDefinition.set(definition, own);
    for (const hook of definition.onLoad) {
      if (own.has(hook)) continue;
      const started = { definition, hook, value: slice.value, call };
      own.set(hook, started);
      this.#started.add(started);
      yield started;
    }
  }

  #forget(started: Started): boolean {
    this.#byDefinition.get(started.definition)?.delete(started.hook);
    return this.#started.delete(started);
  }
}

const isOutdated = ({ definition, hook }: Started) => !definition.onLoad.includes(hook);
