import { configError } from "../../errors/config-error.js";
import { refuseUnknownOptions } from "../../errors/options.js";
import { type CustomSource, type SourceObject, sourceOf } from "../source.js";
import { Gateway } from "./gateway.js";
import { KeyWatch } from "./watch.js";

/** Options of `etcd`. */
export interface EtcdOptions {
  /** Client URLs, such as `http://etcd:2379`. They are tried in turn. */
  readonly endpoints: string | readonly string[];
  /** The key that holds the document. */
  readonly key: string;
  /** Default: `"json"` or `"toml"` if the key ends so, else `"yaml"`. */
  readonly format?: string | undefined;
  /** A user of etcd's own authentication. */
  readonly auth?: { readonly username: string; readonly password: string } | undefined;
  /** Milliseconds to wait for each endpoint. Default: 5000. */
  readonly timeout?: number | undefined;
}

interface RangeMessage {
  readonly header: { readonly revision: string };
  readonly kvs?: readonly { readonly value?: string }[];
}

function checkedEndpoint(endpoint: string): string {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw configError(
      "usage",
      "an etcd endpoint is an http: or https: URL, with any user and password in auth instead",
    );
  }
  return url.href.replace(/\/+$/, "");
}

/** One document in etcd, as a source of data. Under `watch: true` it is followed through outages and restarts. */
export function etcd(options: EtcdOptions): SourceObject {
  refuseUnknownOptions(options, ["endpoints", "key", "format", "auth", "timeout"], "usage");
  const { key, auth, timeout = 5000 } = options;
  const endpoints = [options.endpoints ?? []].flat().map(checkedEndpoint);
  if (endpoints.length === 0 || !key) throw configError("usage", "etcd needs a key and at least one endpoint");
  if (auth) refuseUnknownOptions(auth, ["username", "password"], "usage");

  const gateway = new Gateway(endpoints, timeout, auth);
  const encodedKey = Buffer.from(key).toString("base64");
  // A watch begins at the revision of the first read after it was asked for, so it misses nothing.
  const waiting = new Set<KeyWatch>();
  const source: CustomSource = {
    name: `etcd:${key}`,
    async read() {
      const watches = [...waiting];
      const { header, kvs } = await gateway.call<RangeMessage>("kv/range", { key: encodedKey });
      for (const watch of watches) if (waiting.delete(watch)) void watch.run(BigInt(header.revision));
      if (!kvs?.[0]) throw new Error("etcd has no such key; put the document there, or check the key");
      return Buffer.from(kvs[0].value ?? "", "base64");
    },
    watch(changed, failed) {
      const watch = new KeyWatch(gateway, encodedKey, changed, failed);
      waiting.add(watch);
      return () => {
        waiting.delete(watch);
        watch.stop();
      };
    },
  };
  return sourceOf({ kind: "custom", source, format: options.format ?? /\.(json|toml)$/i.exec(key)?.[1] ?? "yaml" });
}
