// Leaves the process-wide configuration to the threads that this one starts. Until one starts, no work is done for it.
import { hookIssue } from "../../errors/issue.js";
import { unrecorded } from "../../resolve/reuse.js";
import type { Session } from "../loading/session.js";
import { type Address, Mailbox, newAddress } from "./mailbox.js";
import { messageFor } from "./message.js";

const KEY = "cotree.v2.threads";

/** What a thread leaves in Node's environment data. Node copies it for each new thread, and so calls the getter. */
interface Offer {
  readonly threadId: number;
  readonly ancestors: readonly Address[];
  /** The address, once a thread has been given it. */
  readonly opened: Address | undefined;
  readonly address: Address;
}

const threads = () =>
  process.getBuiltinModule?.("node:worker_threads") as typeof import("node:worker_threads") | undefined;

/** Loading Node's module takes milliseconds. Where it is not loaded, this is no worker, and none has been started. */
function mayHaveThreads(): boolean {
  const loaded: string[] | undefined = Reflect.get(process, "moduleLoadList");
  return !loaded?.length || loaded.includes("NativeModule internal/worker");
}

export class Bequest {
  /** Where the threads above this one leave their configurations, nearest first. */
  ancestors: readonly Address[] = [];
  #session: Session | undefined;
  /** It is there once a thread has been given it. */
  #address: Address | undefined;
  #mailbox: Mailbox | undefined;
  #isOffered = false;

  /** At import, and only where it costs nothing. */
  offerEarly(): void {
    if (mayHaveThreads()) this.offer();
  }

  /** Makes the session's values those of all threads that inherit from this one, now and after each of its reloads. */
  leave(session: Session | undefined): void {
    this.#session = session;
    this.offer();
    this.update(session);
  }

  update(session: Session | undefined): void {
    try {
      if (session !== this.#session || !this.#address) return;
      this.#mailbox ??= new Mailbox(this.#address);
      unrecorded(() => this.#mailbox?.put(session && messageFor(session)));
    } catch (cause) {
      session?.report([hookIssue("passing the configuration to threads", cause)]);
    }
  }

  /** A pool may start its threads before anything is loaded. They must know where to look later. */
  offer(): void {
    if (this.#isOffered) return;
    this.#isOffered = true;
    try {
      const { getEnvironmentData, setEnvironmentData, threadId } = threads() as typeof import("node:worker_threads");
      const found = getEnvironmentData(KEY) as Offer | undefined;
      // It is this thread's own if an older copy of cotree has made it, or another test file.
      const isOwn = found?.threadId === threadId;
      if (found) this.ancestors = isOwn ? found.ancestors : [found.address, ...found.ancestors];
      if (isOwn) this.#address = found.opened;
      const bequest = this;
      setEnvironmentData(KEY, {
        threadId,
        ancestors: this.ancestors,
        get opened() {
          return bequest.#address;
        },
        get address() {
          return bequest.#open();
        },
      } satisfies Offer);
    } catch {
      // workerd has the module, and no threads.
    }
  }

  #open(): Address {
    this.#address ??= newAddress();
    if (!this.#mailbox) this.update(this.#session);
    return this.#address;
  }
}
