import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { etcd } from "../../dist/etcd.js";
import { etcdServer, freeAddress, hasEtcd } from "../etcd-server.js";
import { application, failure, project } from "../sandbox.js";

if (!hasEtcd && process.env.REQUIRE_ETCD) throw new Error("REQUIRE_ETCD is set, and etcd is not on the PATH");
if (!hasEtcd)
  process.stderr.write("Skipping the tests against etcd: it is not on the PATH (Debian's package is etcd-server).\n");

const port = (number) => `server: { port: ${number} }`;

test("an endpoint that never answers is given up, and each is named", async () => {
  const silent = createServer((socket) => socket.unref()).listen(0, "127.0.0.1");
  onTestFinished(() => void silent.close());
  await once(silent, "listening");
  const endpoints = [`http://127.0.0.1:${silent.address().port}`, await freeAddress()];
  const { issues } = await failure(application().load({ sources: [etcd({ endpoints, key: "k", timeout: 300 })] }));
  expect(issues).toMatchObject([
    { code: "source", origin: { name: "etcd:k" }, message: expect.stringMatching(/no answer in time.*ECONNREFUSED/) },
  ]);
});

test("a password in an endpoint is refused, and not shown", async () => {
  expect((await failure(() => etcd({ endpoints: "http://u:hunter2@127.0.0.1", key: "k" }))).message).not.toContain(
    "hunter2",
  );
});

test.each([
  ["object", undefined],
  ["endpoint", { endpoints: [2379] }],
  ["endpoint", { endpoints: { host: "hunter2" } }],
  ["key", { key: ["hunter2"] }],
  ["format", { format: 5 }],
  ["timeout", { timeout: "5s" }],
  ["timeout", { timeout: 0 }],
  ["timeout", { timeout: Infinity }],
  ["auth", { auth: "root:hunter2" }],
  ["auth", { auth: { username: "root", password: undefined } }],
])("a wrong %s is a usage error (%#)", async (name, wrong) => {
  const { issues, message } = await failure(() => etcd(wrong && { endpoints: "http://127.0.0.1", key: "k", ...wrong }));
  expect(issues).toMatchObject([{ code: "usage", message: expect.stringContaining(name) }]);
  expect(message).not.toContain("hunter2");
});

describe.skipIf(!hasEtcd)("against etcd", () => {
  test("reads a document as data, from the first endpoint that answers", async () => {
    const server = await etcdServer();
    await server.put("app.toml", "[server]\nhost = '${env:HOME}'");
    await server.put("bad", port("x"));
    const endpoints = [await freeAddress(), server.url];
    const load = (key) => application().load({ sources: [etcd({ endpoints, key })] });
    expect((await load("app.toml")).get("server.host")).toBe("${env:HOME}");
    await expect(load("bad")).rejects.toThrow("etcd:bad:1:17");
    await expect(load("gone")).rejects.toThrow("no such key");
  });

  test("authenticates, and again when a restart has made its token void", async () => {
    const server = await etcdServer();
    await server.put("k", port(1));
    await server.enableAuth("sesame");
    const sources = (password) => [etcd({ endpoints: server.url, key: "k", auth: { username: "root", password } })];
    const box = application();
    const error = await failure(box.load({ sources: sources("hunter2") }));
    expect([error.message.includes("check auth"), inspect(error).includes("hunter2")]).toEqual([true, false]);

    await box.configure({ sources: sources("sesame"), watch: true });
    await server.kill();
    await server.start();
    await server.logIn("sesame");
    await server.put("k", port(2));
    await expect.poll(() => box.server.port).toBe(2);
  });

  test.each(["catches up after a restart", "copes with compaction", "copes with a cluster that starts over"])(
    "a watch %s",
    async (name) => {
      const server = await etcdServer();
      for (const number of [5, 4, 3, 2, 1]) await server.put("k", port(number));
      const box = application();
      await box.configure({ sources: [etcd({ endpoints: server.url, key: "k" })], watch: true });
      const data = name.includes("starts over") ? "other" : "data";
      await server.kill();
      await server.start({ address: await freeAddress(), data });
      await server.put("k", port(9));
      const { header } = await server.put("unrelated", "x");
      if (name.includes("compaction"))
        await server.call("kv/compaction", { revision: header.revision, physical: true });
      await server.kill();
      await server.start({ data });
      await expect.poll(() => box.server.port).toBe(9);
      await server.put("k", port(10));
      await expect.poll(() => box.server.port).toBe(10);
    },
  );

  test("a watch sees the value of a rebuilt cluster that has come to the same revision", async () => {
    const server = await etcdServer();
    await server.put("k", port(1));
    const box = application();
    await box.configure({ sources: [etcd({ endpoints: server.url, key: "k" })], watch: true });
    await server.kill();
    await server.start({ address: await freeAddress(), data: "rebuilt" });
    await server.put("k", port(2));
    await server.kill();
    await server.start({ data: "rebuilt" });
    await expect.poll(() => box.server.port).toBe(2);
  });

  test("a watch catches up with a backlog that is too large for one message", async () => {
    const server = await etcdServer();
    await server.put("k", port(0));
    const box = application();
    await box.configure({ sources: [etcd({ endpoints: server.url, key: "k" })], watch: true });
    await server.kill();
    await server.start({ address: await freeAddress() });
    for (let number = 1; number <= 70; number++) await server.put("k", `${port(number)} # ${"x".repeat(200_000)}`);
    await server.kill();
    await server.start();
    await expect.poll(() => box.server.port).toBe(70);
  });

  test("auth works while the server's authentication is off, and as it is turned on and off again", async () => {
    const server = await etcdServer();
    await server.put("k", port(1));
    const box = application();
    const auth = { username: "root", password: "sesame" };
    await box.configure({ sources: [etcd({ endpoints: server.url, key: "k", auth })], watch: true });
    expect(box.server.port).toBe(1);
    await server.enableAuth("sesame");
    await server.logIn("sesame");
    await server.put("k", port(2));
    await expect.poll(() => box.server.port).toBe(2);
    await server.call("auth/disable", {});
    server.headers = {};
    await server.put("k", port(3));
    await expect.poll(() => box.server.port).toBe(3);
  });

  // Where `fetch` speaks HTTP/2, as in Node 26, reads and the watch share one socket.
  test("over https, a process under watch lives through its reloads, and then ends by itself", async () => {
    const server = await etcdServer();
    await server.put("k", port(1));
    const { url, certificate } = await server.secure();
    const { status, stdout, stderr } = project({
      "main.mjs": `import { setTimeout } from "node:timers/promises";
        import { load } from "@cotree/registry";
        import { etcd } from "@cotree/registry/etcd";
        const config = await load({ sources: [etcd({ endpoints: "${url}", key: "k" })], watch: true });
        await fetch("${server.url}/v3/kv/put", { method: "POST", body: JSON.stringify({ key: btoa("k"), value: btoa("${port(2)}") }) });
        while (config.get("server.port") !== 2) await setTimeout(10);
        for (let round = 0; round < 3; round++) await setTimeout(20).then(() => config.reload());
        console.log("reloaded");`,
    }).node(["main.mjs"], { env: { NODE_EXTRA_CA_CERTS: certificate } });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "reloaded\n", stderr: "" });
  });

  test("a certificate that is not trusted, and a server that wants one, are named as the cause", async () => {
    const { url, certificate } = await (await etcdServer()).secure({ wantsCertificate: true });
    const { node } = project({
      "main.mjs": `import { load } from "@cotree/registry";
        import { etcd } from "@cotree/registry/etcd";
        await load({ sources: [etcd({ endpoints: "${url}", key: "k" })] }).catch(({ message }) => console.log(message));`,
    });
    expect(node(["main.mjs"]).stdout).toContain("set NODE_EXTRA_CA_CERTS");
    expect(node(["main.mjs"], { env: { NODE_EXTRA_CA_CERTS: certificate } }).stdout).toContain(
      "wants a client certificate",
    );
  });

  test("three processes keep their last good tree through a bad value and an outage, and end by themselves", async () => {
    const server = await etcdServer();
    await server.put("k", port(1));
    const { cwd } = project({
      "main.mjs": `import { configure, define, Type } from "@cotree/registry";
        import { etcd } from "@cotree/registry/etcd";
        const server = define({ field: "server", model: Type.Object({ port: Type.Integer() }) });
        let last = "none";
        await configure({ sources: [etcd({ endpoints: process.argv[2], key: "k" })], watch: true, onError: ({ issues }) => { last = issues[0].code; } });
        process.stdin.on("data", () => console.log(server.port, last));`,
    });
    const fleet = [1, 2, 3].map(() =>
      spawn(process.execPath, ["main.mjs", server.url], { cwd, stdio: ["pipe", "pipe", "inherit"] }),
    );
    onTestFinished(() => fleet.map((child) => child.kill()));
    const answers = fleet.map((child) => createInterface(child.stdout)[Symbol.asyncIterator]());
    const ask = () =>
      Promise.all(fleet.map(async (child, index) => child.stdin.write("?") && (await answers[index].next()).value));
    const reach = (state) => expect.poll(ask).toEqual([state, state, state]);

    await reach("1 none");
    await server.put("k", port(2));
    await reach("2 none");
    await server.put("k", port("x"));
    await reach("2 invalid-value");
    await server.kill();
    await reach("2 source");
    await server.start();
    await server.put("k", port(3));
    await expect.poll(async () => (await ask()).map((line) => line[0])).toEqual(["3", "3", "3"]);
    expect(await Promise.all(fleet.map(async (child) => child.stdin.end() && (await once(child, "exit"))[0]))).toEqual([
      0, 0, 0,
    ]);
  });
});
