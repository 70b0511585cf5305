import type { ServerResponse } from "node:http";
import { Duration, define, Type } from "@cotree/registry";

/** A plugin for the server. Its slice lies inside the server's, which does not know of it. */
export const cors = define({
  field: "server.cors",
  model: Type.Object({
    origin: Type.Optional(Type.String({ format: "uri", description: "The site that may call this server" })),
    maxAge: Duration({ default: "10m", description: "How long a browser may remember that" }),
  }),
});

/** Tells the browser which site may read the response. */
export function allowOrigin(response: ServerResponse): void {
  if (cors.origin === undefined) return;
  response.setHeader("access-control-allow-origin", cors.origin);
  response.setHeader("access-control-max-age", Math.floor(cors.maxAge / 1000));
}
