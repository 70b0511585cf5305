// The newest message for all threads, in memory that they share. A thread takes it when it likes, even one that has been
// blocked or has only now imported cotree. A channel merely wakes those that are idle.
import type { Message } from "./message.js";

/** What a thread is given when it starts. Copies of cotree agree on it. */
export interface Address {
  readonly buffer: SharedArrayBuffer;
  readonly channel: string;
}

/** It is only reserved, and the buffer grows into it. */
const MOST_BYTES = 2 ** 28;
/** The buffer begins with these two numbers. The edition is odd while the message is being written. */
const [EDITION, LENGTH] = [0, 1];
const HEAD_BYTES = 8;

const v8 = () => process.getBuiltinModule("node:v8");
/** Deno's global class has no `unref`, and jsdom has none at all. */
const bellOf = ({ channel }: Address) =>
  new (process.getBuiltinModule("node:worker_threads").BroadcastChannel)(channel);

export function newAddress(): Address {
  return {
    buffer: Reflect.construct(SharedArrayBuffer, [HEAD_BYTES, { maxByteLength: MOST_BYTES }]),
    channel: `cotree:${Math.random()}`,
  };
}

export class Mailbox {
  readonly #head: Int32Array;
  #edition = 0;
  #message: Message | undefined;

  constructor(readonly address: Address) {
    this.#head = new Int32Array(address.buffer, 0, 2);
  }

  put(message: Message | undefined): void {
    const { buffer } = this.address;
    const bytes = v8().serialize(message);
    if (buffer.byteLength < HEAD_BYTES + bytes.length) Object(buffer).grow(HEAD_BYTES + bytes.length);
    Atomics.add(this.#head, EDITION, 1);
    new Uint8Array(buffer, HEAD_BYTES, bytes.length).set(bytes);
    Atomics.store(this.#head, LENGTH, bytes.length);
    Atomics.add(this.#head, EDITION, 1);
    const bell = bellOf(this.address);
    bell.postMessage(undefined);
    bell.close();
  }

  /** It is the same object until another is put. */
  get newest(): Message | undefined {
    for (;;) {
      const edition = Atomics.load(this.#head, EDITION);
      if (edition === this.#edition) return this.#message;
      const bytes = Buffer.from(new Uint8Array(this.address.buffer, HEAD_BYTES, Atomics.load(this.#head, LENGTH)));
      if (edition % 2 === 1 || Atomics.load(this.#head, EDITION) !== edition) continue;
      [this.#edition, this.#message] = [edition, v8().deserialize(bytes)];
      return this.#message;
    }
  }

  /** It keeps no thread alive. */
  listen(onMessage: () => void): void {
    const bell = bellOf(this.address);
    bell.onmessage = onMessage;
    bell.unref();
  }
}
