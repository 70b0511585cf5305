import { readFileSync } from "node:fs";
import { timeOnce } from "../clock.js";
import { readerOf, verify } from "../workload.js";

// With no models: cotree's whole load beside the yaml package's parse, without its slow check for duplicate keys.
const LOADERS = {
  async cotree() {
    const { load } = await import("@cotree/registry");
    return async (file) => (await load({ sources: [file] })).get();
  },
  async yaml() {
    const { parse } = await import("yaml");
    return (file) => parse(readFileSync(file, "utf8"), { uniqueKeys: false });
  },
};

export default async ({ name, count, file }) => {
  const load = await LOADERS[name]();
  return timeOnce(async () => verify(count, readerOf(await load(file))));
};
