import { MAX_BYTES } from "../../../errors/limits.js";
import { detached } from "./detach.js";
import { failureAt, Refused } from "./failure.js";
import type { EtcdOptions } from "./options.js";

type Headers = Record<string, string>;

/** Where requests go, and what ends them. */
interface Route {
  readonly endpoint: string;
  readonly signal: AbortSignal;
  /** Nobody waits for them, so they do not keep the process alive. */
  readonly isDetached?: boolean;
}

/** The largest document, in base64, with room for the rest of a message. */
const LONGEST_MESSAGE = 2 * MAX_BYTES;

/** The lines of a response, which may never end. */
async function* linesOf(response: Response): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of response.body ?? []) {
    const [first = "", ...more] = decoder.decode(chunk, { stream: true }).split("\n");
    const lines = [rest + first, ...more];
    rest = lines.pop() ?? "";
    if (rest.length > LONGEST_MESSAGE) throw new Error("the answer is larger than the limit of 8 MiB");
    yield* lines.filter((line) => line.trim() !== "");
  }
  if (rest.trim() !== "") yield rest;
}

function messageOf<Message>(line: string, status: number): Message {
  let body: {
    error?: string | { message?: string; grpc_code?: number; code?: number };
    message?: string;
    code?: number;
  };
  try {
    body = JSON.parse(line);
  } catch {
    throw new Error(`HTTP ${status}, and not from etcd's v3 gateway`);
  }
  // An error within a stream is an object; that of a whole request is flat.
  const { error } = body;
  if (typeof error === "object") throw new Refused(String(error.message), error.grpc_code ?? error.code);
  if (status !== 200) throw new Refused(body.message ?? `HTTP ${status}`, body.code);
  return body as Message;
}

function post({ endpoint, signal, isDetached }: Route, path: string, body: object, headers: Headers) {
  // A redirect could carry the password to another host.
  const request = { method: "POST", body: JSON.stringify(body), signal, redirect: "error" } as const;
  const send = (marker?: Headers) =>
    fetch(`${endpoint}/v3/${path}`, { ...request, headers: { ...headers, ...marker } });
  return isDetached ? detached(send) : send();
}

async function ask<Message>(route: Route, path: string, body: object, headers: Headers): Promise<Message> {
  const response = await post(route, path, body, headers);
  let text = "";
  for await (const line of linesOf(response)) {
    text += line;
    if (text.length > LONGEST_MESSAGE) break;
  }
  return messageOf(text, response.status);
}

/** etcd's v3 HTTP gateway: JSON by POST, with bytes in base64 and 64-bit numbers as strings. */
export class Gateway {
  readonly #credentials: EtcdOptions["auth"];
  /** The headers that logging in gave: a token, or none while the server's authentication is off. */
  #login: Headers | undefined;
  #preferred = 0;

  constructor(
    readonly endpoints: readonly string[],
    readonly timeout: number,
    credentials: EtcdOptions["auth"],
  ) {
    this.#credentials = credentials;
  }

  get endpoint(): string {
    return this.endpoints[this.#preferred % this.endpoints.length] as string;
  }

  /** Gives up on an endpoint and on the token, which a restart of etcd makes void. */
  abandon(endpoint: string): void {
    if (endpoint === this.endpoint) this.#preferred++;
    this.#login = undefined;
  }

  /** Tries each endpoint in turn, beginning with the one that answered last. */
  async call<Message>(path: string, body: object): Promise<Message> {
    const failures: string[] = [];
    const first = this.endpoints.indexOf(this.endpoint);
    for (const endpoint of [...this.endpoints.slice(first), ...this.endpoints.slice(0, first)]) {
      // This timer also keeps the process alive. The socket may not: over HTTP/2 it is the one that a watch let go.
      const limit = new AbortController();
      const timer = setTimeout(() => limit.abort(new DOMException("no answer", "TimeoutError")), this.timeout);
      try {
        return await this.callOnce({ endpoint, signal: limit.signal }, path, body);
      } catch (error) {
        if (error instanceof Refused && error.isAboutCredentials) throw new Error(`${error.message}; check auth`);
        failures.push(failureAt(endpoint, error));
        this.abandon(endpoint);
      } finally {
        clearTimeout(timer);
      }
    }
    throw new Error(`no endpoint answered (${failures.join("; ")}); check endpoints`);
  }

  /** Asks one endpoint, and logs in again if need be. */
  async callOnce<Message>(route: Route, path: string, body: object): Promise<Message> {
    const wasLoggedIn = this.#login !== undefined;
    try {
      return await ask(route, path, body, await this.#authorise(route));
    } catch (error) {
      if (!wasLoggedIn || !(error instanceof Refused)) throw error;
      // Tokens expire, a change of users or roles makes them stale, and authentication is turned on and off.
      this.#login = undefined;
      return ask(route, path, body, await this.#authorise(route));
    }
  }

  async *stream<Message>(route: Route, path: string, body: object): AsyncGenerator<Message> {
    // A member that is cut off from its cluster then ends the stream, instead of staying silent.
    const headers = { ...(await this.#authorise(route)), "grpc-metadata-hasleader": "true" };
    const response = await post(route, path, body, headers);
    for await (const line of linesOf(response)) yield messageOf(line, response.status);
  }

  async #authorise(route: Route): Promise<Headers> {
    if (!this.#credentials) return {};
    const { username: name, password } = this.#credentials;
    this.#login ??= await ask<{ token: string }>(route, "auth/authenticate", { name, password }, {}).then(
      ({ token }) => ({ authorization: token }),
      (error) => {
        // As in etcd's own client, so that a fleet can be given its credentials before they are demanded.
        if (error instanceof Refused && error.message.includes("authentication is not enabled")) return {};
        throw error;
      },
    );
    return this.#login;
  }
}
