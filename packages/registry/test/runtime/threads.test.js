import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { project } from "../sandbox.js";

const IMPORTS = `import { once } from "node:events";
  import { rmSync, writeFileSync } from "node:fs";
  import { inspect } from "node:util";
  import { parentPort, Worker } from "node:worker_threads";
  import * as cotree from "@cotree/registry";
  import { reset } from "@cotree/registry/testing";
  import { server } from "./server.mjs";
  const { configure, current, define, explain, get, onChange, Secret, Type } = cotree;
  const tell = (message) => parentPort.postMessage(message);
  const heard = async (worker = new Worker("./thread.mjs")) => (await once(worker, "message"))[0];
  const asked = (worker) => (worker.postMessage(0), heard(worker));
  const answer = (read) => parentPort.on("message", () => tell(read()));
  const print = (value) => console.log(JSON.stringify(value));
  const tried = (read) => { try { return read(); } catch ({ issues: [{ code, path }] }) { return code + " " + path; } };`;

const SERVER = `import { define, Duration, Opaque, Secret, Type } from "@cotree/registry";
  export const server = define({ field: "server", environ: { PORT: "port", TAGS: "tags", TOKEN: "token" }, model: Type.Object({
    port: Type.Integer({ default: 1, restart: true }), limit: Type.Integer({ default: 1 }), id: Type.Number({ default: Math.random }),
    tags: Type.Array(Type.String(), { default: ["base"], merge: "append" }), token: Type.Optional(Secret()), wait: Duration({ default: "1s" }),
    log: Type.Optional(Opaque()), hooks: Type.Object({ name: Type.String({ default: "a" }), run: Type.Optional(Opaque()) }) }) });`;

/** What `main` prints. It must end by itself, and warn of nothing. */
function printed(main, thread, files, env) {
  const place = project({ "server.mjs": SERVER, "main.mjs": IMPORTS + main, "thread.mjs": IMPORTS + thread, ...files });
  symlinkSync(join(import.meta.dirname, "../../node_modules/piscina"), place.path("node_modules/piscina"), "junction");
  const { status, stdout, stderr } = place.node(["main.mjs"], { env });
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("a thread has its parent's values, origins and secrecy, and reads and fetches nothing", () => {
  const VIEW =
    '[{ ...server }, current().dump(), inspect(server), explain("server.limit").origin, explain("server.tags.1").origin, get("note.text")]';
  const [parent, thread] = printed(
    `let calls = 0;
    const vault = { resolve: async () => "hunter" + ++calls, secret: true };
    await configure({ sources: ["c.yaml", cotree.secrets("secrets")], resolvers: { vault } });
    for (const path of ["c.yaml", "server.yaml", "secrets", "token"]) rmSync(path, { recursive: true });
    print([${VIEW}, await heard()]);`,
    `tell(${VIEW});`,
    {
      "c.yaml": "server: server.yaml\nnote: { text: '${vault:a}' }",
      "server.yaml": "limit: 5",
      "secrets/server.hooks.name": "hunter2",
      token: "hunter3",
    },
    { TAGS: "a", TOKEN_FILE: "token" },
  );
  expect(thread).toEqual(parent);
  expect(thread[0]).toMatchObject({
    limit: 5,
    tags: ["base", "a"],
    token: "hunter3",
    wait: 1000,
    hooks: { name: "hunter2" },
  });
  expect([thread.at(-1), JSON.stringify(thread.slice(1, -1)).includes("hunter")]).toEqual(["hunter1", false]);
});

test("a library that only the thread imports gets all that it would have got in the parent", () => {
  const OWN = `const own = define({ field: "own", renamed: { old: "name" }, environ: { OWN_HOST: "host", OWN_KEY: "key", OWN_ZONE: "zone" },
      model: Type.Object({ name: Type.String(), host: Type.String(), url: Type.String(), key: Type.String(), zone: Type.String(), n: Type.Integer(), m: Type.Integer(),
        list: Type.Array(Type.String(), { default: ["base"] }), more: Type.Array(Type.String(), { merge: "append" }) }) });
    const plugin = define({ field: "server.plugin", model: Type.Object({ on: Type.Boolean() }), environ: { ON: "on" } });
    const view = [{ ...own }, current().dump().own, explain("own.host").origin, plugin.on, server.limit];`;
  const LOAD = `await configure({ sources: ["c.yaml", cotree.secrets("secrets"), ".env"], envPrefix: "APP", overrides: [{ own: { m: 3 } }], onWarning() {} });`;
  const files = {
    "c.yaml":
      "server: { limit: 2 }\nown: { name: 1.10, host: file, url: '//${.host}', list: { $append: [a] }, more: [a] }",
    ".env": "OWN_ZONE=eu\nAPP_OWN__N=1",
    "secrets/own_key": "hunter2",
  };
  const env = { OWN_HOST: "env", APP_OWN__N: "2", APP_OWN__M: "2", APP_OWN__MORE: "b", ON: "yes" };
  const inThread = printed(`${LOAD} print(await heard());`, `${OWN} tell(view);`, files, env);
  expect(inThread).toEqual(printed(`${LOAD} ${OWN} print(view);`, "", files, env));
  expect(inThread[0]).toEqual({
    name: "1.10",
    host: "env",
    url: "//env",
    key: "hunter2",
    zone: "eu",
    n: 2,
    m: 3,
    list: ["base", "a"],
    more: ["a", "b"],
  });
});

test("what a .env file builds from a secret is secret, if only the thread has its library", () => {
  const shown = printed(
    `await configure({ sources: [cotree.dotenv(".env", { expand: true })] }); print(await heard());`,
    `const model = Type.Object({ key: Secret(), header: Type.String(), name: Type.String() });
    define({ field: "own", model, environ: { KEY: "key", HEADER: "header", NAME: "name" } });
    tell(current().dump().own);`,
    { ".env": "KEY=hunter22\nHEADER=Bearer ${KEY}\nFIRST=a\nNAME=${FIRST}b" },
  );
  expect(shown).toEqual({ key: "[secret]", header: "[secret]", name: "ab" });
});

test("a thread may lack its parent's plugin, and have only the old version of a library", () => {
  const OLD = 'define({ field: "db", model: Type.Object({ address: Type.String() }) })';
  const value = printed(
    `define({ field: "server.plugin", defaults: { on: false } });
    ${OLD}; define({ field: "db", model: Type.Object({ host: Type.String(), more: Type.Integer({ default: 1 }) }), renamed: { address: "host" } });
    await configure({ sources: [{ server: { limit: 2, plugin: { on: true } }, db: { host: "a" } }] });
    print(await heard());`,
    `tell([server.limit, ${OLD}.address]);`,
  );
  expect(value).toEqual([2, "a"]);
});

test("a key that only the thread's version of a library has gets its variable", () => {
  const value = printed(
    `define({ field: "db", model: Type.Object({ host: Type.String(), pool: Type.Object({ min: Type.Integer() }), tls: Type.Optional(Type.Object({})) }) });
    await configure({ sources: [{ db: { host: "a", pool: { min: 2 }, tls: {} } }], env: { MAX: "5" } });
    print(await heard());`,
    `const pool = Type.Object({ min: Type.Integer({ default: 1 }), max: Type.Integer({ default: 1 }) });
    const model = Type.Object({ host: Type.String(), pool, tls: Type.Optional(pool) });
    tell({ ...define({ field: "db", model, environ: { MAX: "pool.max" } }) });`,
  );
  expect(value).toEqual({ host: "a", pool: { min: 2, max: 5 }, tls: { min: 1, max: 1 } });
});

test("a value that cannot cross fails at its own read, and stops nothing else", () => {
  const value = printed(
    `const other = { call() {}, n: 1, since: new Date(0), list: [() => {}] };
    await configure({ sources: [{ server: { limit: 2, log: console.log, hooks: { run: new URL("a:b") } }, other }] });
    print(await heard());`,
    `tell([() => server.limit, () => server.hooks.name, () => server.log, () => server.hooks.run, () => get("server.log"), () => get("other.call"),
      () => get("other.list"), () => get("other.since").getTime(), () => current().dump().other.n, () => inspect(server).includes("limit: 2")].map(tried));`,
  );
  const refusals = ["server.log", "server.hooks.run", "server.log", "other.call", "other.list"].map(
    (path) => `usage ${path}`,
  );
  expect(value).toEqual([2, "a", ...refusals, 0, 1, true]);
});

test("a reload reaches a running thread as a reload, and a later thread starts with it", () => {
  const value = printed(
    `const config = await configure({ sources: ["c.yaml"], onWarning() {} });
    const worker = new Worker("./thread.mjs");
    const first = await heard(worker);
    writeFileSync("c.yaml", "server: { port: 2, limit: 2 }\\nlog: { level: 2 }");
    const [second] = await Promise.all([heard(worker), config.reload()]);
    const later = new Worker("./thread.mjs");
    print([first, second, await heard(later)]);
    await later.terminate();`,
    `const [events, alive] = [[], setInterval(() => {}, 1000)];
    define({ field: "log", onLoad({ level }) {
      events.push("start " + level);
      if (events.length === 1) tell([server.port, server.limit]);
      return () => events.push("stop " + level);
    } });
    onChange(server, (next, previous) => { tell([previous.limit, next.limit, next.port, events]); clearInterval(alive); });`,
    { "c.yaml": "server: { port: 1, limit: 1 }\nlog: { level: 1 }" },
  );
  expect(value).toEqual([
    [1, 1],
    [1, 2, 1, ["start 1", "stop 1", "start 2"]],
    [1, 2],
  ]);
});

test("each task of piscina has the newest values, though its pool started before the first load", () => {
  const values = printed(
    `const { default: Piscina } = await import("piscina");
    const pool = new Piscina({ filename: process.cwd() + "/thread.mjs", minThreads: 1, maxThreads: 1 });
    await pool.run();
    const config = await configure({ sources: ["c.yaml"] });
    const seen = [];
    for (let limit = 1; limit <= 30; limit++) {
      writeFileSync("c.yaml", "server: { limit: " + limit + " }");
      await config.reload();
      seen.push(await pool.run(true));
    }
    await configure({ sources: [{ server: { limit: 31 } }] });
    print([...seen, await pool.run(true)]);
    await pool.destroy();`,
    "export default (reads) => reads && server.limit;",
    { "c.yaml": "" },
  );
  expect(values).toEqual(Array.from({ length: 31 }, (_, index) => index + 1));
});

test("a thread that an onLoad waits for has the values, and passes them on to its own threads", () => {
  const value = printed(
    `define({ field: "pool", onLoad: async () => print(await heard()) });
    await configure({ sources: [{ server: { limit: 2 } }] });`,
    'tell([server.limit, await heard(new Worker("./inner.mjs"))]);',
    { "inner.mjs": `${IMPORTS} tell(server.limit);` },
  );
  expect(value).toEqual([2, 2]);
});

test("a thread that loads its own keeps to that, and a scope or an isolated registry passes nothing on", () => {
  const value = printed(
    `await cotree.createRegistry().configure({ sources: [{ server: { limit: 9 } }] });
    const before = await cotree.withConfig({ sources: [{ server: { limit: 8 } }] }, () => heard(new Worker("./inner.mjs")));
    await configure({ sources: [{ server: { limit: 2 } }] });
    print([before, await heard()]);`,
    `const inherited = server.limit;
    await configure({ sources: [{ server: { limit: 3 } }] });
    tell([inherited, server.limit, await heard(new Worker("./inner.mjs"))]);`,
    { "inner.mjs": `${IMPORTS} tell(server.limit);` },
  );
  expect(value).toEqual([1, [2, 3, 3]]);
});

const LIMIT = (limit) => `configure({ sources: [{ server: { limit: ${limit} } }] })`;
const FAILS_AT_3 = 'define({ field: "fussy", onLoad() { if (server.limit === 3) throw new Error("no"); } });';

test.each([
  ["reset", `await ${LIMIT(2)}; await asked(worker); await reset();`],
  ["a first configure that fails", `${FAILS_AT_3} await ${LIMIT(3)}.catch(() => {});`],
])("after %s, threads have no configuration either", (_, steps) => {
  const value = printed(
    `const worker = new Worker("./thread.mjs");
    ${steps}
    print([await asked(worker), await asked(new Worker("./thread.mjs"))]);
    process.exit();`,
    "answer(() => server.limit);",
  );
  expect(value).toEqual([1, 1]);
});

test("close runs a thread's cleanups, and the next configure its onLoad", () => {
  const value = printed(
    `const config = await ${LIMIT(2)};
    const worker = new Worker("./thread.mjs");
    const after = async (step) => (await Promise.all([heard(worker), step]))[0];
    const events = [await heard(worker), await after(config.close()), await after(${LIMIT(3)})];
    print([...events, await after(current().close())]);`,
    `const alive = setInterval(() => {}, 1000);
    define({ field: "pool", onLoad() {
      tell("start " + server.limit);
      return () => { tell("stop " + server.limit); if (server.limit === 3) clearInterval(alive); };
    } });`,
  );
  expect(value).toEqual(["start 2", "stop 2", "start 3", "stop 3"]);
});

test("a thread whose own configure fails goes on with its parent's, and one that succeeds reaches its running threads", () => {
  const value = printed(
    `await ${LIMIT(2)};
    const worker = new Worker("./thread.mjs");
    await heard(worker);
    await ${LIMIT(4)};
    print(await asked(worker));
    process.exit();`,
    `${FAILS_AT_3}
    const inner = new Worker("./inner.mjs");
    await ${LIMIT(3)}.catch(() => {});
    tell(0);
    await once(parentPort, "message");
    const before = [server.limit, await asked(inner)];
    await ${LIMIT(5)};
    tell([...before, await asked(inner)]);`,
    { "inner.mjs": `${IMPORTS} answer(() => server.limit);` },
  );
  expect(value).toEqual([4, 4, 5]);
});

test.each([
  ["runs onLoad", "let n; define({ field: 'log', onLoad(log) { n = log.n; } });", "(server.limit, n)"],
  ["does not wait for an onLoad", "define({ field: 'log', onLoad: () => new Promise(() => {}) });", "server.limit"],
  ["follows with a kept configuration", "const config = current();", "config.get('log.n')"],
])("a thread of piscina, whose event loop never turns, %s", (_, start, read) => {
  const values = printed(
    `const { default: Piscina } = await import("piscina");
    const pool = new Piscina({ filename: process.cwd() + "/thread.mjs", minThreads: 0, maxThreads: 1, idleTimeout: 60000 });
    const seen = [];
    for (const n of [1, 2, 3]) {
      await configure({ sources: [{ server: { limit: n }, log: { n } }] });
      seen.push(await pool.run());
    }
    print(seen);
    await pool.destroy();`,
    `${start} export default () => ${read};`,
  );
  expect(values).toEqual([1, 2, 3]);
});

test("a thread does not repeat its parent's warnings", () => {
  const OLD = 'define({ field: "db", model: Type.Object({ old: Type.Integer({ deprecated: true }) }) })';
  const value = printed(
    `${OLD};
    const warnings = [];
    await configure({ sources: [{ db: { old: 2 } }], onWarning: (warning) => warnings.push(warning) });
    print([await heard(), warnings.length]);`,
    `tell(${OLD}.old);`,
  );
  expect(value).toEqual([2, 1]);
});

test.each([
  ["before", `await import("./newer/dist/index.js"); await ${LIMIT(2)};`],
  ["after", `await ${LIMIT(2)}; await import("./newer/dist/index.js");`],
])("a newer copy of cotree that is imported %s the load cuts no thread off", (_, steps) => {
  const value = printed(
    `const { cpSync, readFileSync } = await import("node:fs");
    cpSync("node_modules/@cotree/registry/dist", "newer/dist", { recursive: true });
    const main = "newer/dist/main.cotree.cjs";
    const text = readFileSync(main, "utf8");
    writeFileSync(main, text.replace('"${manifest.version}"', '"99.0.0"'));
    const worker = new Worker("./thread.mjs");
    ${steps}
    print([text !== readFileSync(main, "utf8"), await asked(worker), await asked(new Worker("./thread.mjs"))]);
    process.exit();`,
    "answer(() => server.limit);",
    { "newer/package.json": '{ "type": "module" }' },
  );
  expect(value).toEqual([true, 2, 2]);
});

test.each([
  ["after a define", 'define({ field: "s" }); start(); configure({ sources })'],
  ["during the load", "configure({ sources: [source({ name: 'slow', read: async () => sources[0] })] }); start()"],
])("a pool that is first imported %s has the values once they are there", (_, steps) => {
  const { node } = project({
    "main.cjs": `const { configure, define, source } = require("@cotree/registry");
      const sources = [{ s: { n: 2 } }];
      function start() {
        const worker = new (require("node:worker_threads").Worker)("./thread.cjs");
        worker.on("message", (n) => (console.log(n), process.exit()));
        setImmediate(() => worker.postMessage(0));
      }
      ${steps};`,
    "thread.cjs": `const { parentPort } = require("node:worker_threads");
      parentPort.on("message", () => parentPort.postMessage(require("@cotree/registry").get("s.n")));`,
  });
  expect(node(["main.cjs"]).stdout).toBe("2\n");
});
