import { configError } from "../../../errors/config-error.js";
import { isUrl, refuseUnknownOptions } from "../../../errors/options.js";

/** Options of `etcd`. */
export interface EtcdOptions {
  /** Client URLs, such as `http://etcd:2379`. They are tried in turn. */
  readonly endpoints: string | readonly string[];
  /** The key that holds the document. */
  readonly key: string;
  /** Default: `"json"`, `"json5"` or `"toml"` if the key ends so, else `"yaml"`. */
  readonly format?: string | undefined;
  /** A user of etcd's own authentication. */
  readonly auth?: { readonly username: string; readonly password: string } | undefined;
  /** Milliseconds to wait for each endpoint. Default: 5000. */
  readonly timeout?: number | undefined;
}

/** The longest delay of a timer. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

function demand(isMet: boolean, message: string): asserts isMet {
  if (!isMet) throw configError("usage", message);
}

function checkedEndpoint(endpoint: unknown): string {
  const isText = typeof endpoint === "string" || isUrl(endpoint);
  const url = isText && URL.canParse(String(endpoint)) ? new URL(endpoint) : undefined;
  demand(
    url !== undefined && /^https?:$/.test(url.protocol) && !url.username && !url.password,
    "an etcd endpoint is an http: or https: URL, with any user and password in auth instead",
  );
  return url.href.replace(/\/+$/, "");
}

/** The options with their defaults. No message shows a value, which could be a password in the wrong place. */
export function checkedOptions(options: EtcdOptions) {
  demand(typeof options === "object" && options !== null, "etcd takes an object; write etcd({ endpoints, key })");
  refuseUnknownOptions(options, ["endpoints", "key", "format", "auth", "timeout"], "usage");
  const { key, auth, timeout = 5000 } = options;
  const endpoints = [options.endpoints ?? []].flat().map(checkedEndpoint);
  demand(endpoints.length > 0 && Boolean(key), "etcd needs a key and at least one endpoint");
  demand(typeof key === "string", "etcd's key must be a string");
  const format = options.format ?? /\.(json5?|toml)$/i.exec(key)?.[1] ?? "yaml";
  demand(typeof format === "string", 'etcd\'s format must be a string, such as "yaml"');
  demand(
    typeof timeout === "number" && timeout > 0 && timeout <= LONGEST_TIMEOUT_MS,
    `etcd's timeout must be a number of milliseconds, from 1 to ${LONGEST_TIMEOUT_MS}`,
  );
  if (auth) {
    if (typeof auth === "object") refuseUnknownOptions(auth, ["username", "password"], "usage");
    demand(
      typeof auth.username === "string" && typeof auth.password === "string",
      "etcd's auth must be { username, password }, both strings",
    );
  }
  return { endpoints, key, format, auth, timeout };
}
