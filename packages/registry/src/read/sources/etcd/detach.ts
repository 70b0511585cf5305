import { subscribe, unsubscribe } from "node:diagnostics_channel";

const CHANNEL = "undici:client:sendHeaders";
const HEADER = "x-cotree-watch";

/**
 * Makes a request whose connection does not keep the process alive. `fetch` has no option for that, but publishes
 * each socket that it writes to, and the request is known there by the headers that `send` is given to add.
 */
export async function detached(send: (marker: Record<string, string>) => Promise<Response>): Promise<Response> {
  function release(message: unknown): void {
    const { headers, socket } = message as { headers: string; socket: { unref?(): void } };
    // Bun publishes a socket that has no `unref`.
    if (headers.includes(HEADER)) socket.unref?.();
  }
  subscribe(CHANNEL, release);
  try {
    return await send({ [HEADER]: "1" });
  } finally {
    unsubscribe(CHANNEL, release);
  }
}
