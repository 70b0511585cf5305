import { createHash, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { define, Secret, Type } from "@cotree/registry";

const User = Type.Object({
  name: Type.String(),
  email: Type.String({ format: "email" }),
  admin: Type.Boolean({ default: false }),
});

/** The server's slice. */
export const server = define({
  field: "server",
  model: Type.Object({
    port: Type.Integer({ default: 8080, minimum: 0, maximum: 65535, restart: true, description: "Port to listen on" }),
    host: Type.String({ default: "localhost", description: "Address to listen on" }),
    token: Type.Optional(Secret({ minLength: 8, description: "If set, requests must bear it" })),
    users: Type.Array(User, { default: [], description: "The users that /users lists" }),
  }),
  environ: { APP_PORT: "port", APP_HOST: "host", APP_TOKEN: "token" },
  validate({ users }, report) {
    for (const [index, { email }] of users.entries()) {
      if (users.findIndex((user) => user.email === email) < index)
        report(`users.${index}.email`, "is already another user's");
    }
  },
});

function isAllowed({ headers }: IncomingMessage): boolean {
  const digest = (text = "") => createHash("sha256").update(text).digest();
  return server.token === undefined || timingSafeEqual(digest(headers.authorization), digest(`Bearer ${server.token}`));
}

/** Runs around each request. It must call `next`. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Serves the users at `/users`. */
export async function serve(
  onRequest: (line: string) => void,
  middleware: Middleware = (_request, _response, next) => next(),
): Promise<{ url: string; close(): void }> {
  const listener = createServer((request, response) =>
    middleware(request, response, () => {
      const status = !isAllowed(request) ? 401 : request.url === "/users" ? 200 : 404;
      onRequest(`${request.method} ${request.url} ${status}`);
      response
        .writeHead(status, { "content-type": "application/json" })
        .end(JSON.stringify(status === 200 ? server.users : null));
    }),
  );
  await once(listener.listen(server.port, server.host), "listening");
  const { address, family, port } = listener.address() as AddressInfo;
  return { url: `http://${family === "IPv6" ? `[${address}]` : address}:${port}`, close: () => listener.close() };
}
