import { AsyncLocalStorage } from "node:async_hooks";
import type { Tree } from "../tree/tree.js";

/** What handles read. Its `tree` changes with a reload. */
export interface View {
  readonly tree: Tree;
}

/** Knows which view the running code reads. */
export class Scope<Current extends View = View> {
  /** It costs nothing until its first `run`. */
  readonly storage = new AsyncLocalStorage<Current>();
  /** Grows whenever what a handle shows may have changed, other than by entering a scope. */
  epoch = 0;
  #pinned: Current | undefined;

  /** The view of the enclosing scope, if there is one. */
  get current(): Current | undefined {
    return this.#pinned ?? this.storage.getStore();
  }

  run<Result>(view: Current, fn: () => Result): Result {
    return this.#pinned ? this.pin(undefined, () => this.storage.run(view, fn)) : this.storage.run(view, fn);
  }

  /** A scope for synchronous code only, which leaves `await` as fast as it was. */
  pin<Result>(view: Current | undefined, fn: () => Result): Result {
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
}
