// Were the types lost, the lines that are marked would compile, and so the file would not.
import { withConfig } from "@cotree/cli-bridge";
import { define, override, type Source, type Type } from "@cotree/registry";
import { Server, server } from "./library.js";

export const right = (): [number, string, number, Date] => [server.port, server.host, server.timeout, server.clock];
export const timeout = (): Source => override(server, { timeout: "2s" });

export function mistakes(written: Type.Static<typeof Server>) {
  // @ts-expect-error: no such key
  server.prot;
  // @ts-expect-error: no such key
  written.prot;
  // @ts-expect-error: a number
  server.port.toUpperCase();
  // @ts-expect-error: read-only
  server.port = 1;
  // @ts-expect-error: no such key
  override(server, { prot: 1 });
  // @ts-expect-error: a number
  override(server, { port: true });
  // @ts-expect-error: no such key
  define({ field: "other", model: Server, environ: { PORT: "prot" } });
  // @ts-expect-error: no such key
  define({ field: "other", model: Server, defaults: { prot: 1 } });
  // @ts-expect-error: no such option
  withConfig({ sorces: [] }, () => {});
}
