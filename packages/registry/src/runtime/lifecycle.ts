import type { Definition } from "../catalog/definition.js";
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { isPromise, isSameData } from "../nodes/data.js";
import type { Tree } from "../tree/tree.js";

type Hook = (...values: unknown[]) => unknown;

/** Calls a hook in a scope where handles show the tree that it is given a slice of. */
export type Caller = (hook: Hook, ...values: unknown[]) => unknown;

interface Started {
  readonly field: string;
  readonly hook: Hook;
  readonly value: unknown;
  readonly call: Caller;
  cleanup?: unknown;
}

/** The `onLoad` hooks that have run for one configuration, and their cleanups. */
export class Lifecycle {
  readonly #started = new Set<Started>();
  readonly #byField = new Map<string, Map<Hook, Started>>();

  /** Runs the hooks that have not run, for every slice in use. If one fails, those of this call are undone. */
  async start(tree: Tree, call: Caller, isWanted: () => boolean): Promise<PendingIssue[]> {
    const fresh = new Set<Started>();
    // A hook may read a lazy slice, whose own hook is then due.
    for (let count = -1; count < fresh.size; ) {
      count = fresh.size;
      for (const definition of tree.context.catalog.definitions.values()) {
        for (const started of this.#due(tree, definition, call)) {
          fresh.add(started);
          try {
            const result = call(started.hook, started.value);
            started.cleanup = isPromise(result) ? await result : result;
          } catch (cause) {
            return [hookIssue("onLoad", cause, started.field), ...(await this.stop((each) => fresh.has(each)))];
          }
          if (!isWanted()) return [];
        }
      }
    }
    return [];
  }

  /** Runs the hooks of a slice that has come into use since `start`. The reader cannot wait for a promise. */
  startLate(
    tree: Tree,
    definition: Definition,
    call: Caller,
    failed: (issue: PendingIssue) => void,
  ): PendingIssue | undefined {
    for (const started of this.#due(tree, definition, call)) {
      try {
        const result = call(started.hook, started.value);
        started.cleanup = isPromise(result)
          ? result.then(undefined, (cause) => failed(hookIssue("onLoad", cause, started.field)))
          : result;
      } catch (cause) {
        this.#forget(started);
        return hookIssue("onLoad", cause, started.field);
      }
    }
    return undefined;
  }

  /** Runs the cleanups of slices that differ in `next`. */
  stopChanged(next: Tree): Promise<PendingIssue[]> {
    const { definitions } = next.context.catalog;
    return this.stop(
      ({ field, value }) => !isSameData(value, next.boundSlice(definitions.get(field) as Definition)?.value),
    );
  }

  /** Runs cleanups, the latest first. One that fails does not stop the others. */
  async stop(picks: (started: Started) => boolean = () => true): Promise<PendingIssue[]> {
    const issues: PendingIssue[] = [];
    for (const started of [...this.#started].reverse().filter(picks)) {
      if (!this.#forget(started)) continue;
      try {
        const cleanup = isPromise(started.cleanup) ? await started.cleanup : started.cleanup;
        const result = typeof cleanup === "function" ? started.call(cleanup as Hook) : undefined;
        if (isPromise(result)) await result;
      } catch (cause) {
        issues.push(hookIssue("the cleanup of onLoad", cause, started.field));
      }
    }
    return issues;
  }

  /** Each is recorded before it runs, so a hook that reads its own handle does not start again. */
  *#due(tree: Tree, definition: Definition, call: Caller): Generator<Started> {
    const { field, onLoad } = definition;
    const slice = onLoad.size > 0 ? tree.boundSlice(definition) : undefined;
    if (!slice || slice.issues.length > 0) return;
    const ofField = this.#byField.get(field) ?? new Map<Hook, Started>();
    this.#byField.set(field, ofField);
    for (const hook of onLoad) {
      if (ofField.has(hook)) continue;
      const started = { field, hook, value: slice.value, call };
      ofField.set(hook, started);
      this.#started.add(started);
      yield started;
    }
  }

  #forget(started: Started): boolean {
    this.#byField.get(started.field)?.delete(started.hook);
    return this.#started.delete(started);
  }
}
