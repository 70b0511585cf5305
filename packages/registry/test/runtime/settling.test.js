import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { discover, Path, secrets, source, Type } from "../../dist/index.js";
import { application, failure, project, sandbox } from "../sandbox.js";

/** A source whose reads can be held up, or made to fail. */
function store() {
  const own = { before: () => {}, changed: undefined };
  const watch = (changed) => {
    own.changed = changed;
  };
  return Object.assign(own, { source: source({ name: "store", read: async () => own.before(), watch }) });
}

async function watched(start) {
  const box = application({ "c.yaml": "server: { debug: true }" });
  const remote = store();
  const config = await box.configure({ sources: ["c.yaml", remote.source], watch: true });
  const seen = [];
  box.onChange(box.server, ({ debug, port }) => seen.push([debug, port]));
  await start({ ...box, remote, config });
  await sleep(200);
  box.write("c.yaml", "server: { debug: true, port: 1 }");
  await expect.poll(() => box.server.port).toBe(1);
  return seen;
}

test.each([
  ["another source", ({ remote }) => remote.changed()],
  ["the program", ({ config }) => void config.reload()],
])("a file that is empty for a moment is not taken when %s starts a reload", async (_, reload) => {
  const seen = await watched((box) => {
    box.write("c.yaml", "");
    reload(box);
  });
  expect(seen).toEqual([[true, 1]]);
});

test("nor when the save begins during a reload", async () => {
  const seen = await watched(({ remote, write }) => {
    remote.before = () => {
      remote.before = () => {};
      write("c.yaml", "");
    };
    remote.changed();
  });
  expect(seen).toEqual([[true, 1]]);
});

test.each([
  ["a new secret", () => {}, "secrets/server.debug", "true"],
  [
    "a file that is newly extended",
    (write) => write("c.yaml", "$extends: b.yaml"),
    "b.yaml",
    "server: { debug: true }",
  ],
])("nor is %s, which no load has seen yet", async (_, begin, file, content) => {
  const box = application({ "c.yaml": "server: { debug: true }", "secrets/server.host": "a" });
  const config = await box.configure({ sources: ["c.yaml", secrets("secrets")], watch: true });
  const seen = [];
  box.onChange(box.server, ({ debug }) => seen.push(debug));
  box.write(file, "");
  begin(box.write);
  const reloading = config.reload();
  await sleep(200);
  box.write(file, content);
  await reloading;
  expect([seen, box.errors, config.explain("server.debug").origin.file]).toEqual([[], [], box.path(file)]);
});

test("an empty file that comes or goes is a change", async () => {
  const box = application({ ".tidyrc": "server: { port: 1 }", "inner/keep": "" });
  const env = { XDG_CONFIG_HOME: box.path("home") };
  await box.configure({ sources: [discover("tidy", { from: "inner" })], env, watch: true });
  box.write("inner/.tidyrc", "");
  await expect.poll(() => box.server.port, { timeout: 10_000 }).toBe(8080);
  rmSync(box.path("inner/.tidyrc"));
  await expect.poll(() => box.server.port, { timeout: 10_000 }).toBe(1);
});

test("a file that stays empty is taken", async () => {
  const box = application({ "c.yaml": "server: { debug: true }" });
  const config = await box.configure({ watch: true });
  box.write("c.yaml", "");
  await config.reload();
  expect(box.server.debug).toBe(false);
});

test("an edit is taken once the file that it names arrives", async () => {
  const box = sandbox({ "c.yaml": "s: { cert: a.pem }", "a.pem": "" });
  const s = box.define({ field: "s", model: Type.Object({ cert: Path({ exists: "file" }) }) });
  await box.configure({ watch: true });
  box.write("c.yaml", "s: { cert: b.pem }");
  await expect.poll(() => box.errors.length).toBe(1);
  box.write("b.pem", "");
  await expect.poll(() => s.cert).toBe(box.path("b.pem"));
});

test("an edit is taken though the program's own reload failed on a store", async () => {
  const box = application({ "c.yaml": "server: { port: 1 }" });
  const remote = store();
  const config = await box.configure({ sources: ["c.yaml", remote.source], watch: true });
  remote.before = () => Promise.reject(new Error("down"));
  box.write("c.yaml", "server: { port: 2 }");
  await failure(config.reload());
  remote.before = () => {};
  await expect.poll(() => box.server.port).toBe(2);
});

test.each([true, false])("a reload that is under way changes nothing after close, with watch %s", async (watch) => {
  const box = application({ "c.yaml": "server: { port: 1 }" });
  const remote = store();
  const config = await box.configure({ sources: ["c.yaml", remote.source], watch });
  box.write("c.yaml", "server: { port: 2 }");
  const closed = new Promise((resolve) => {
    remote.before = () => config.close().then(resolve);
  });
  await Promise.all([config.reload(), closed]);
  expect(config.get("server.port")).toBe(1);
});

test("close ends the wait for a resolver, whose timer would hold the process", () => {
  const place = project({
    "main.mjs": `import { configure, text } from "@cotree/registry";
    let calls = 0;
    const vault = { resolve: () => (calls++ ? new Promise(() => setImmediate(config.close)) : Promise.resolve("a")), timeout: 600_000 };
    const config = await configure({ sources: [text("a: \${vault:a}")], resolvers: { vault } });
    await config.reload();
    console.log(config.get("a"));`,
  });
  expect(place.node(["main.mjs"])).toMatchObject({ status: 0, stdout: "a\n" });
});

test("an onError or onWarning that rejects does not end the process", () => {
  const place = project({
    "c.yaml": "a: 1",
    "main.mjs": `import { writeFileSync } from "node:fs";
    import { configure, define } from "@cotree/registry";
    define({ field: "server" });
    const alive = setInterval(() => {}, 100);
    async function onError() {
      setTimeout(() => clearInterval(alive), 50);
      throw new Error("no pager");
    }
    await configure({ sources: ["c.yaml", { sever: {} }], watch: true, onError, onWarning: () => Promise.reject(new Error("no log")) });
    writeFileSync("c.yaml", "a: [");`,
  });
  const { status, stderr } = place.node(["main.mjs"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/onWarning failed: no log.*onError failed: no pager/s)]);
});
