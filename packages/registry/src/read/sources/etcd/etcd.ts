import { type CustomSource, type SourceObject, sourceOf } from "../source.js";
import { Gateway } from "./gateway.js";
import { checkedOptions, type EtcdOptions } from "./options.js";
import { contentOf, KeyWatch, type RangeMessage } from "./watch.js";

export type { EtcdOptions };

/** One document in etcd, as a source of data. Under `watch: true` it is followed through outages and restarts. */
export function etcd(options: EtcdOptions): SourceObject {
  const { endpoints, key, format, auth, timeout } = checkedOptions(options);
  const gateway = new Gateway(endpoints, timeout, auth);
  const encodedKey = Buffer.from(key).toString("base64");
  const watches = new Set<KeyWatch>();
  const source: CustomSource = {
    name: `etcd:${key}`,
    async read() {
      const content = contentOf(await gateway.call<RangeMessage>("kv/range", { key: encodedKey }));
      for (const watch of watches) watch.noteRead(content);
      if (content === null) throw new Error("etcd has no such key; put the document there, or check the key");
      return Buffer.from(content, "base64");
    },
    watch(changed, failed) {
      const watch = new KeyWatch(gateway, encodedKey, changed, failed);
      watches.add(watch);
      return () => {
        watches.delete(watch);
        watch.stop();
      };
    },
  };
  return sourceOf({ kind: "custom", source, format });
}
