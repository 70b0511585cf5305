/** gRPC's status codes. */
const INVALID_ARGUMENT = 3;
const PERMISSION_DENIED = 7;
const UNAUTHENTICATED = 16;

/** etcd has answered with an error, whose `code` is gRPC's. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly code: unknown,
  ) {
    super(message);
  }

  get isAboutCredentials(): boolean {
    return [INVALID_ARGUMENT, PERMISSION_DENIED, UNAUTHENTICATED].includes(Number(this.code));
  }
}

const TLS_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ALERT_(?:BAD_CERTIFICATE|CERTIFICATE_REQUIRED)/, "the server wants a client certificate, which etcd() cannot send"],
  // Under TLS 1.3 that refusal comes after the handshake, and `fetch` may see only that the connection has closed.
  [
    /UND_ERR_SOCKET|ECONNRESET|EPIPE/,
    "the server hung up; perhaps it wants a client certificate, which etcd() cannot send",
  ],
  [/SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/, "its certificate is not trusted; set NODE_EXTRA_CA_CERTS"],
];

/** The endpoint, and in a few words why a request to it failed. */
export function failureAt(endpoint: string, error: unknown): string {
  const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  if (name === "TimeoutError") return `${endpoint}: no answer in time`;
  const reason = cause?.code ?? cause?.message ?? message;
  const explained = endpoint.startsWith("https:") && TLS_CAUSES.find(([pattern]) => pattern.test(reason))?.[1];
  return `${endpoint}: ${reason}${explained ? `: ${explained}` : ""}`;
}
