import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished } from "vitest";
import { folder } from "./sandbox.js";

export const hasEtcd = spawnSync("etcd", ["--version"]).status === 0;

/** A loopback address that nothing listens on. */
export async function freeAddress() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `http://127.0.0.1:${port}`;
}

/** A real etcd on loopback, with its data in a temporary folder. It is stopped when the test ends. */
export async function etcdServer() {
  const { path } = folder();
  const [home, peer] = [await freeAddress(), await freeAddress()];
  let [child, url] = [];

  async function call(method, body) {
    const response = await fetch(`${url}/v3/${method}`, {
      method: "POST",
      body: JSON.stringify(body),
      headers: server.headers,
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
  const server = {
    url: home,
    headers: {},
    call,
    put: (key, value) => call("kv/put", { key: btoa(key), value: btoa(value) }),
    /** Started at another address, it can be changed while its clients cannot reach it. */
    async start({ address = home, data = "data" } = {}) {
      url = address;
      const urls = [
        "--listen-client-urls",
        url,
        "--advertise-client-urls",
        url,
        "--listen-peer-urls",
        peer,
        "--initial-advertise-peer-urls",
        peer,
      ];
      const quick = ["--heartbeat-interval", "20", "--election-timeout", "200", "--bcrypt-cost", "4"];
      child = spawn("etcd", ["--data-dir", path(data), "--initial-cluster", `default=${peer}`, ...urls, ...quick], {
        stdio: "ignore",
      });
      await expect
        .poll(() =>
          fetch(`${url}/health`).then(
            ({ ok }) => ok,
            () => false,
          ),
        )
        .toBe(true);
    },
    async kill() {
      if (child.exitCode === null && child.signalCode === null && child.kill("SIGKILL")) await once(child, "exit");
    },
  };
  onTestFinished(() => server.kill());
  await server.start();
  return server;
}
