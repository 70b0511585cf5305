import { withConfig } from "@cotree/cli-bridge";
import { etcd } from "@cotree/registry/etcd";
import { server } from "./library.js";

void withConfig(async () => {
  await new Promise((resolve) => setTimeout(resolve, 1));
  console.log(server.host, server.port, server.timeout, typeof etcd);
});
