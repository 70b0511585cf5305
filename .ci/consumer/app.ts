import { withConfig } from "@cotree/cli-bridge";
import { etcd } from "@cotree/registry/etcd";
import { server } from "./library.js";

void withConfig(async () => {
  await new Promise((resolve) => setTimeout(resolve, 1));
  const { host, port, timeout, read } = server;
  console.log(JSON.stringify({ host, port, timeout, read, etcd: typeof etcd }));
});
