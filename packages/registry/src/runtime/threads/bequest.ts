// Leaves the process-wide configuration to the threads that this one starts. Until one starts, no work is done for it.
import { hookIssue } from "../../errors/issue.js";
import { unrecorded } from "../../resolve/reuse.js";
import type { Session } from "../loading/session.js";
import { type Address, Mailbox, newAddress } from "./mailbox.js";
import { messageFor } from "./message.js";

const KEY = "cotree.v2.threads";

const threads = () =>
  process.getBuiltinModule?.("node:worker_threads") as typeof import("node:worker_threads") | undefined;

/** Loading Node's module takes milliseconds. Where it is not loaded, this is no worker, and none has been started. */
function mayHaveThreads(): boolean {
  const loaded: string[] | undefined = Reflect.get(process, "moduleLoadList");
  return !loaded?.length || loaded.includes("NativeModule internal/worker");
}

/** Where this thread's parent leaves its configuration, if it has cotree. */
export function inheritedAddress(): Address | undefined {
  const module = mayHaveThreads() ? threads() : undefined;
  const given = module && !module.isMainThread ? module.getEnvironmentData?.(KEY) : undefined;
  return Object(given).address;
}

export class Bequest {
  #session: Session | undefined;
  #mailbox: Mailbox | undefined;
  #isOffered = false;

  /** A pool may start its threads before anything is loaded. They must know where to look later. */
  offerEarly(): void {
    if (!this.#isOffered && mayHaveThreads() && threads()?.isMainThread) this.#offer();
  }

  /** Makes the session's values those of all threads that inherit from this one, now and after each of its reloads. */
  leave(session: Session | undefined): void {
    this.#session = session;
    if (!this.#isOffered) this.#offer();
    if (session) this.update(session);
  }

  update(session: Session): void {
    try {
      if (session === this.#session) unrecorded(() => this.#mailbox?.put(messageFor(session.tree)));
    } catch (cause) {
      session.report([hookIssue("passing the configuration to threads", cause)]);
    }
  }

  #offer(): void {
    this.#isOffered = true;
    const open = () => this.#open();
    try {
      // Node copies this for each new thread, and so calls the getter.
      threads()?.setEnvironmentData(KEY, {
        get address() {
          return open();
        },
      });
    } catch {
      // workerd has the module, and no threads.
    }
  }

  #open(): Address {
    if (!this.#mailbox) {
      this.#mailbox = new Mailbox(newAddress());
      if (this.#session) this.update(this.#session);
    }
    return this.#mailbox.address;
  }
}
