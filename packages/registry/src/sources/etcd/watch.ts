import { setTimeout as sleep } from "node:timers/promises";
import { type Gateway, reasonOf } from "./gateway.js";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;
/** A connection that died without a word looks like a quiet key, so a quiet stream is renewed. */
const LONGEST_SILENCE_MS = 30_000;

interface WatchMessage {
  readonly result?: {
    readonly header?: { readonly revision?: string };
    readonly created?: boolean;
    readonly canceled?: boolean;
    readonly cancel_reason?: string;
    readonly compact_revision?: string;
    readonly events?: readonly { readonly kv: { readonly mod_revision: string } }[];
  };
}

/** Follows one key from a revision on, through restarts, until `stop`. */
export class KeyWatch {
  readonly #stopped = new AbortController();
  #seen = 0n;
  #pause = FIRST_PAUSE_MS;

  /** `key` is in base64. */
  constructor(
    readonly gateway: Gateway,
    readonly key: string,
    readonly changed: () => void,
    readonly failed: (error: Error) => void,
  ) {}

  stop(): void {
    this.#stopped.abort();
  }

  /** `revision` is that of the value already read. */
  async run(revision: bigint): Promise<void> {
    const { signal } = this.#stopped;
    this.#seen = revision;
    while (!signal.aborted) {
      const { endpoint } = this.gateway;
      try {
        await this.#follow(endpoint);
      } catch (error) {
        if (signal.aborted) return;
        this.gateway.abandon(endpoint);
        // Once an outage, and not for one lost connection that the next attempt mends.
        if (this.#pause === 2 * FIRST_PAUSE_MS) this.failed(new Error(`${endpoint}: ${reasonOf(error)}; trying again`));
        // At random, so that a fleet does not return all at once.
        await sleep(this.#pause * (0.5 + Math.random() / 2), undefined, { ref: false, signal }).catch(() => {});
        this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE_MS);
      }
    }
  }

  /** Returns if the stream should be opened again at once, and throws if etcd is in trouble. */
  async #follow(endpoint: string): Promise<void> {
    const connection = new AbortController();
    const abort = () => connection.abort(new DOMException("silent", "TimeoutError"));
    let timer = setTimeout(abort, this.gateway.timeout).unref();
    let isCreated = false;
    this.#stopped.signal.addEventListener("abort", abort);
    try {
      const request = { create_request: { key: this.key, start_revision: String(this.#seen + 1n) } };
      for await (const { result = {} } of this.gateway.stream<WatchMessage>(
        endpoint,
        "watch",
        request,
        connection.signal,
      )) {
        if (!this.#take(result)) return;
        [isCreated, this.#pause] = [true, FIRST_PAUSE_MS];
        clearTimeout(timer);
        timer = setTimeout(abort, LONGEST_SILENCE_MS).unref();
      }
      throw new Error("etcd closed the stream");
    } catch (error) {
      if (!isCreated || !connection.signal.aborted) throw error;
    } finally {
      clearTimeout(timer);
      this.#stopped.signal.removeEventListener("abort", abort);
      connection.abort();
    }
  }

  /** Whether the stream goes on after this message. */
  #take({
    header,
    created,
    canceled,
    cancel_reason,
    compact_revision,
    events,
  }: NonNullable<WatchMessage["result"]>): boolean {
    // The history that was missed is gone. Reading the key again makes up for it.
    if (compact_revision && compact_revision !== "0") return this.#restartAfter(BigInt(compact_revision) - 1n);
    if (canceled) throw new Error(cancel_reason ?? "etcd cancelled the watch");
    // The cluster is behind what it once told: it was restored from a backup.
    if (created && header?.revision && BigInt(header.revision) < this.#seen)
      return this.#restartAfter(BigInt(header.revision));
    const latest = events?.at(-1);
    if (latest) {
      this.#seen = BigInt(latest.kv.mod_revision);
      this.changed();
    }
    return true;
  }

  #restartAfter(revision: bigint): false {
    this.#seen = revision;
    this.changed();
    return false;
  }
}
