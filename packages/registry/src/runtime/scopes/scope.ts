import { AsyncLocalStorage } from "node:async_hooks";
import { isPromise } from "../../nodes/data.js";

/** Knows which view the running code reads: that of the `withConfig`, `overlay` or `run` in which it was started. */
export class Scope<View = unknown> {
  /** It costs nothing until its first `run`, and from then on slows every `await` in the process a little. */
  readonly storage = new AsyncLocalStorage<View>();
  /** Grows whenever what a handle shows may have changed, other than by entering a scope. */
  epoch = 0;
  #pinned: View | undefined;
  #isNeeded = false;

  /** The view of the enclosing scope, if there is one. */
  get current(): View | undefined {
    return this.#pinned ?? this.storage.getStore();
  }

  run<Result>(view: View, fn: () => Result): Result {
    this.#isNeeded = true;
    return this.#enter(view, fn);
  }

  /** Like `run`, but if `fn` gives no promise and nothing else has needed a scope, `await` stays as fast as it was. */
  runHook<Result>(view: View, fn: () => Result): Result {
    if (this.#isNeeded || this.storage.getStore()) return this.#enter(view, fn);
    try {
      const result = this.#enter(view, fn);
      this.#isNeeded ||= isPromise(result);
      return result;
    } finally {
      if (!this.#isNeeded) this.storage.disable();
    }
  }

  /** A scope for synchronous code only. */
  pin<Result>(view: View | undefined, fn: () => Result): Result {
    const outer = this.#pinned;
    this.#pinned = view;
    this.epoch++;
    try {
      return fn();
    } finally {
      this.#pinned = outer;
      this.epoch++;
    }
  }

  #enter<Result>(view: View, fn: () => Result): Result {
    return this.#pinned ? this.pin(undefined, () => this.storage.run(view, fn)) : this.storage.run(view, fn);
  }
}
