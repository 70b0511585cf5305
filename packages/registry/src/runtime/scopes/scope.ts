import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { running, UNREPEATABLE, unrecorded } from "../../resolve/reuse.js";

/** The view of one registry, and those of the other registries that the code runs in. */
interface Entered {
  readonly scope: Scope;
  readonly view: unknown;
  readonly others: Entered | undefined;
}

/**
 * It costs nothing until its first `run`, and from then on slows every `await` in the process a little. So all
 * registries share one.
 */
export const storage = new AsyncLocalStorage<Entered>();
/** Only on Node 20 and 22, where it works by async hooks, is there anything to gain by switching it off again. */
let staysOn = !("kResourceStore" in storage);

/** While the storage is on, each timer, promise and socket takes the next of these numbers. */
const nextAsyncId = () => new AsyncResource("cotree").asyncId();

function without(entered: Entered | undefined, scope: Scope): Entered | undefined {
  if (!entered || entered.scope === scope) return entered?.others;
  return { ...entered, others: without(entered.others, scope) };
}

/** Knows which view the running code reads: that of the `withConfig`, `overlay` or `run` in which it was started. */
export class Scope<View = unknown> {
  /** Grows whenever what a handle shows may have changed, other than by entering a scope. */
  epoch = 0;

  /** The view of the enclosing scope, if there is one. */
  get current(): View | undefined {
    let entered = storage.getStore();
    while (entered && entered.scope !== this) entered = entered.others;
    return entered?.view as View | undefined;
  }

  run<Result>(view: View, fn: () => Result): Result {
    staysOn = true;
    return this.#enter(view, fn);
  }

  /** Like `run`, but if `fn` starts nothing and nothing else has needed a scope, `await` stays as fast as it was. */
  runHook<Result>(view: View, fn: () => Result): Result {
    if (staysOn || storage.getStore()) return this.#enter(view, fn);
    const before = nextAsyncId();
    try {
      return this.#enter(view, fn);
    } finally {
      staysOn ||= nextAsyncId() > before + 1;
      if (!staysOn) storage.disable();
    }
  }

  #enter<Result>(view: View, fn: () => Result): Result {
    const entered = { scope: this, view, others: without(storage.getStore(), this) };
    if (!running.recording) return storage.run(entered, fn);
    // A hook has opened a scope of its own, and we cannot follow what it reads there.
    running.recording.note(UNREPEATABLE);
    return unrecorded(() => storage.run(entered, fn));
  }
}
