import { MAX_BYTES } from "../../errors/limits.js";
import { detached } from "./detach.js";

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

/** etcd has answered with an error, whose `code` is gRPC's. */
class Refused extends Error {
  constructor(
    message: string,
    readonly code: unknown,
  ) {
    super(message);
  }
}

const INVALID_ARGUMENT = 3;
const PERMISSION_DENIED = 7;
const UNAUTHENTICATED = 16;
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

export function reasonOf(error: unknown): string {
  const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return name === "TimeoutError" ? "no answer in time" : (cause?.code ?? cause?.message ?? message);
}

/** etcd's v3 HTTP gateway: JSON by POST, with bytes in base64 and 64-bit numbers as strings. */
export class Gateway {
  readonly #credentials: Credentials | undefined;
  #token: string | undefined;
  #preferred = 0;

  constructor(
    readonly endpoints: readonly string[],
    readonly timeout: number,
    credentials: Credentials | undefined,
  ) {
    this.#credentials = credentials;
  }

  get endpoint(): string {
    return this.endpoints[this.#preferred % this.endpoints.length] as string;
  }

  /** Gives up on an endpoint and on the token, which a restart of etcd makes void. */
  abandon(endpoint: string): void {
    if (endpoint === this.endpoint) this.#preferred++;
    this.#token = undefined;
  }

  /** Tries each endpoint in turn, beginning with the one that answered last. */
  async call<Message>(path: string, body: object): Promise<Message> {
    const failures: string[] = [];
    const first = this.endpoints.indexOf(this.endpoint);
    for (const endpoint of [...this.endpoints.slice(first), ...this.endpoints.slice(0, first)]) {
      try {
        return await this.#callWithFreshToken(endpoint, path, body);
      } catch (error) {
        if (
          error instanceof Refused &&
          [INVALID_ARGUMENT, PERMISSION_DENIED, UNAUTHENTICATED].includes(Number(error.code))
        ) {
          throw new Error(`${error.message}; check auth`);
        }
        failures.push(`${endpoint}: ${reasonOf(error)}`);
        this.abandon(endpoint);
      }
    }
    throw new Error(`no endpoint answered (${failures.join("; ")}); check endpoints`);
  }

  /** The messages of a stream. Its connection does not keep the process alive. */
  async *stream<Message>(endpoint: string, path: string, body: object, signal: AbortSignal): AsyncGenerator<Message> {
    // A member that is cut off from its cluster then ends the stream, instead of staying silent.
    const headers = { ...(await this.#authorise(endpoint, signal)), "grpc-metadata-hasleader": "true" };
    const response = await detached((marker) => this.#post(endpoint, path, body, { ...headers, ...marker }, signal));
    for await (const line of linesOf(response)) yield messageOf(line, response.status);
  }

  async #callWithFreshToken<Message>(endpoint: string, path: string, body: object): Promise<Message> {
    const hadToken = this.#token !== undefined;
    const signal = AbortSignal.timeout(this.timeout);
    try {
      return await this.#request(endpoint, path, body, await this.#authorise(endpoint, signal), signal);
    } catch (error) {
      if (!hadToken || !(error instanceof Refused)) throw error;
      // Tokens expire, and a change of users or roles makes them stale.
      this.#token = undefined;
      return this.#request(endpoint, path, body, await this.#authorise(endpoint, signal), signal);
    }
  }

  async #authorise(endpoint: string, signal: AbortSignal): Promise<Record<string, string>> {
    if (!this.#credentials) return {};
    const { username: name, password } = this.#credentials;
    const authenticate = () =>
      this.#request<{ token: string }>(endpoint, "auth/authenticate", { name, password }, {}, signal);
    const token = this.#token ?? (await authenticate()).token;
    this.#token = token;
    return { authorization: token };
  }

  async #request<Message>(
    endpoint: string,
    path: string,
    body: object,
    headers: Record<string, string>,
    signal: AbortSignal,
  ) {
    const response = await this.#post(endpoint, path, body, headers, signal);
    let text = "";
    for await (const line of linesOf(response)) {
      text += line;
      if (text.length > LONGEST_MESSAGE) break;
    }
    return messageOf<Message>(text, response.status);
  }

  #post(
    endpoint: string,
    path: string,
    body: object,
    headers: Record<string, string>,
    signal: AbortSignal,
  ): Promise<Response> {
    // A redirect could carry the password to another host.
    return fetch(`${endpoint}/v3/${path}`, {
      method: "POST",
      body: JSON.stringify(body),
      headers,
      signal,
      redirect: "error",
    });
  }
}
