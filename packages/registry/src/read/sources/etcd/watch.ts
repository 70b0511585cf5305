import { setTimeout as sleep } from "node:timers/promises";
import { failureAt } from "./failure.js";
import type { Gateway } from "./gateway.js";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;
/** A connection that died without a word looks like a quiet key, so a quiet stream is renewed. */
const LONGEST_SILENCE_MS = 30_000;

/** What the key holds, in base64, or `null` if there is no such key. */
type KeyValue = string | null;

export interface RangeMessage {
  readonly header: { readonly revision: string };
  readonly kvs?: readonly { readonly value?: string }[];
}

interface WatchMessage {
  readonly result?: {
    readonly canceled?: boolean;
    readonly cancel_reason?: string;
    readonly events?: readonly { readonly type?: string; readonly kv: { readonly value?: string } }[];
  };
}

export const contentOf = ({ kvs }: RangeMessage): KeyValue => (kvs?.[0] ? (kvs[0].value ?? "") : null);

/**
 * Follows one key through outages and restarts, until `stop`. Each connection reads the key and watches from there.
 * Resuming from an old revision would not do: a rebuilt cluster reuses revisions, and a backlog may be of any size.
 */
export class KeyWatch {
  readonly #stopped = new AbortController();
  #isStarted = false;
  /** What the configuration has read, or has been told to read; `undefined` if that is in doubt. */
  #known: KeyValue | undefined;
  #pause = FIRST_PAUSE_MS;

  /** `key` is in base64. */
  constructor(
    readonly gateway: Gateway,
    readonly key: string,
    readonly changed: () => void,
    readonly failed: (error: Error) => void,
  ) {}

  /** Takes note of what a read of the source gave. The first read starts the watch. */
  noteRead(content: KeyValue): void {
    // Several configurations may share the source, so a later read may not be this one's.
    this.#known = this.#isStarted && content !== this.#known ? undefined : content;
    if (!this.#isStarted) void this.#run();
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopped;
    this.#isStarted = true;
    while (!signal.aborted) {
      const { endpoint } = this.gateway;
      try {
        await this.#follow(endpoint);
      } catch (error) {
        if (signal.aborted) return;
        this.gateway.abandon(endpoint);
        // Once an outage, and not for one lost connection that the next attempt mends.
        if (this.#pause === 2 * FIRST_PAUSE_MS) this.failed(new Error(`${failureAt(endpoint, error)}; trying again`));
        // At random, so that a fleet does not return all at once.
        await sleep(this.#pause * (0.5 + Math.random() / 2), undefined, { ref: false, signal }).catch(() => {});
        this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE_MS);
      }
    }
  }

  /** Returns if the stream should be opened again at once, and throws if etcd is in trouble. */
  async #follow(endpoint: string): Promise<void> {
    const { gateway, key } = this;
    const connection = new AbortController();
    const background = { endpoint, signal: connection.signal, isDetached: true };
    const abort = () => connection.abort(new DOMException("silent", "TimeoutError"));
    let timer = setTimeout(abort, gateway.timeout).unref();
    let isCreated = false;
    this.#stopped.signal.addEventListener("abort", abort);
    try {
      const range = await gateway.callOnce<RangeMessage>(background, "kv/range", { key });
      if (contentOf(range) !== this.#known) this.#announce(contentOf(range));
      const request = { create_request: { key, start_revision: String(BigInt(range.header.revision) + 1n) } };
      for await (const { result = {} } of gateway.stream<WatchMessage>(background, "watch", request)) {
        if (result.canceled) throw new Error(result.cancel_reason ?? "etcd cancelled the watch");
        const latest = result.events?.at(-1);
        if (latest) this.#announce(latest.type === "DELETE" ? null : (latest.kv.value ?? ""));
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

  #announce(content: KeyValue): void {
    this.#known = content;
    this.changed();
  }
}
