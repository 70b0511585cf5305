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
    async start({ address = home, data = "data", secure, flags = [] } = {}) {
      url = address;
      const urls = [
        "--listen-client-urls",
        secure ? `${url},${secure}` : url,
        "--advertise-client-urls",
        url,
        "--listen-peer-urls",
        peer,
        "--initial-advertise-peer-urls",
        peer,
      ];
      const quick = ["--heartbeat-interval", "20", "--election-timeout", "200", "--bcrypt-cost", "4"];
      child = spawn(
        "etcd",
        ["--data-dir", path(data), "--initial-cluster", `default=${peer}`, ...urls, ...quick, ...flags],
        {
          stdio: "ignore",
        },
      );
      await expect
        .poll(() =>
          fetch(`${url}/health`).then(
            ({ ok }) => ok,
            () => false,
          ),
        )
        .toBe(true);
    },
    /** Starts again, to listen on https too, under a certificate that etcd signs itself. */
    async secure({ wantsCertificate = false } = {}) {
      const secure = (await freeAddress()).replace("http", "https");
      const [certificate, key] = ["cert", "key"].map((name) => path(`data/fixtures/client/${name}.pem`));
      const demands = [
        "--cert-file",
        certificate,
        "--key-file",
        key,
        "--trusted-ca-file",
        certificate,
        "--client-cert-auth",
      ];
      for (const flags of wantsCertificate ? [["--auto-tls"], demands] : [["--auto-tls"]]) {
        await server.kill();
        await server.start({ secure, flags });
      }
      return { url: secure, certificate };
    },
    async enableAuth(password) {
      await call("auth/user/add", { name: "root", password });
      await call("auth/role/add", { name: "root" });
      await call("auth/user/grant", { user: "root", role: "root" });
      await call("auth/enable", {});
    },
    async logIn(password) {
      server.headers = { authorization: (await call("auth/authenticate", { name: "root", password })).token };
    },
    async kill() {
      if (child.exitCode === null && child.signalCode === null && child.kill("SIGKILL")) await once(child, "exit");
    },
  };
  onTestFinished(() => server.kill());
  await server.start();
  return server;
}
