// A key is one key under all its names, for each version, plugin and root.
import { describe, expect, test } from "vitest";
import { dotenv, secrets, Type, text } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { failure, sandbox } from "../sandbox.js";

const int = (value) => Type.Integer({ default: value });
const object = Type.Object;

describe("a key that has moved into a renamed mapping", () => {
  test.each([
    ["mail: { tries: 7, smtp: { port: 26 } }", 2],
    ["mail: { tries: 7, relay: { port: 26 } }", 1],
    ["mail: { relay: { port: 26, tries: 7 } }", 0],
  ])("is read by both versions from %s", async (yaml, count) => {
    const { define, configure, warnings } = sandbox({ "c.yaml": yaml });
    const older = define({ field: "mail", model: object({ tries: int(1), smtp: object({ port: int(25) }) }) });
    const newer = define({
      field: "mail",
      model: object({ relay: object({ port: int(25), tries: int(1) }) }),
      renamed: { smtp: "relay", tries: "relay.tries" },
    });
    const config = await configure();
    expect({ ...older }).toEqual({ tries: 7, smtp: { port: 26 } });
    expect([newer.relay, config.dump().mail]).toEqual([{ port: 26, tries: 7 }, { relay: { port: 26, tries: 7 } }]);
    expect(warnings).toHaveLength(count);
  });
});

describe("an old name keeps the place of its layer", () => {
  function renamed(files) {
    const box = sandbox(files);
    const model = object({ workers: int(1), queues: Type.Array(Type.String(), { default: [] }) });
    return { ...box, jobs: box.define({ field: "jobs", model, renamed: { threads: "workers", lanes: "queues" } }) };
  }
  const json = (jobs) => JSON.stringify({ jobs });

  describe.each([
    ["threads", "workers"],
    ["workers", "threads"],
  ])("%s, then %s", (first, second) => {
    const variable = (name, value) => `APP_JOBS__${name.toUpperCase()}=${value}`;
    test.each([
      ["a directory", { "d/1.json": json({ [first]: 2 }), "d/2.json": json({ [second]: 3 }) }, { sources: ["d"] }],
      [
        "a node-config folder",
        { "config/default.json": json({ [first]: 2 }), "config/local.json": json({ [second]: 3 }) },
        { sources: [nodeConfig()] },
      ],
      [
        "stages",
        { "c.yaml": `base: ${json({ [first]: 2 })}\nprod: ${json({ [second]: 3 })}` },
        { patch: "base<-prod" },
      ],
      [
        "two .env files",
        { a: variable(first, 2), b: variable(second, 3) },
        { sources: [dotenv("a"), dotenv("b")], envPrefix: "APP" },
      ],
      [
        "two secret folders",
        { [`a/jobs.${first}`]: "2", [`b/jobs.${second}`]: "3" },
        { sources: [secrets("a"), secrets("b")] },
      ],
    ])("in %s", async (_, files, options) => {
      const { configure, jobs } = renamed(files);
      await configure(options);
      expect(jobs.workers).toBe(3);
    });
  });

  test("a list in a node-config folder replaces the one before it", async () => {
    const files = { "config/default.json": json({ queues: ["a", "b"] }), "config/local.json": json({ lanes: ["c"] }) };
    const { configure, jobs } = renamed(files);
    await configure({ sources: [nodeConfig()] });
    expect(jobs.queues).toEqual(["c"]);
  });
});

describe("a key that has moved between mappings", () => {
  async function pool(options, ...layers) {
    const { define, load } = sandbox();
    const model = object({ pool: object({ min: int(1), max: int(9) }, options) });
    define({ field: "db", model, renamed: { "limits.most": "pool.max" } });
    return (await load({ sources: layers.map((db) => ({ db })) })).get("db.pool");
  }

  test("is subject to the merge rule of its new mapping", async () => {
    expect(await pool({ merge: "replace" }, { pool: { min: 2 } }, { limits: { most: 5 } })).toEqual({ min: 1, max: 5 });
  });

  test.each([{ $unset: true }, { $replace: {} }])("is reset by %j on its old mapping", async (limits) => {
    expect(await pool({}, { pool: { min: 2, max: 5 } }, { limits })).toEqual({ min: 2, max: 9 });
  });

  test("leaves a mapping whose other keys are unknown", async () => {
    const { issues } = await failure(pool({}, { limits: { most: 5, least: 1 } }));
    expect(issues).toMatchObject([{ code: "unknown-key", path: "db.limits.least" }]);
  });
});

test("the root can rename a library's field", async () => {
  const { define, configure, warnings } = sandbox({ "c.yaml": "memo: { ttl: 5 }" });
  const cache = define({ field: "cache", model: object({ ttl: int(60) }) });
  define({ field: "", model: object({ debug: int(0) }), renamed: { memo: "cache" } });
  const config = await configure();
  expect([cache.ttl, config.dump()]).toEqual([5, { cache: { ttl: 5 }, debug: 0 }]);
  expect(warnings).toEqual([expect.stringContaining("memo: is renamed to cache")]);
  expect(() => define({ field: "", model: object({ debug: int(1) }), renamed: { v: "debgu" } })).toThrow(
    'mean "debug"',
  );
});

test("a host's removed key only warns, beside a plugin too", async () => {
  const { define, load, warnings } = sandbox({ "c.yaml": "auth: { md5: true, saml: { skew: 2 } }" });
  define({ field: "auth", model: object({ ttl: int(60) }), removed: { md5: "it is unsafe" } });
  define({ field: "auth.saml", model: object({ skew: int(0) }) });
  expect((await load()).get("auth")).toEqual({ ttl: 60, saml: { skew: 2 } });
  expect(warnings).toEqual([expect.stringContaining("it is unsafe")]);
});

test("each version finds its own keys in a list from a variable", async () => {
  const { define, configure } = sandbox();
  const peers = (key) => object({ peers: Type.Array(object({ host: Type.String(), [key]: int(0) })) });
  const older = define({ field: "mesh", model: peers("rank"), environ: { PEERS: "peers" } });
  const newer = define({ field: "mesh", model: peers("weight") });
  const config = await configure({ env: { PEERS: '[{ "host": "a", "rank": 1, "weight": 2 }]' } });
  expect([older.peers, newer.peers]).toEqual([[{ host: "a", rank: 1 }], [{ host: "a", weight: 2 }]]);
  expect(config.get("mesh.peers")).toEqual([{ host: "a", rank: 1, weight: 2 }]);
});

test("a slip beneath a key with a dot gets its suggestion from the other version", async () => {
  const { define, load } = sandbox();
  for (const key of ["timeout", "retries"])
    define({ field: "hosts", model: object({ "example.org": object({ [key]: int(1) }) }) });
  const { issues } = await failure(load({ sources: [text("hosts: { example.org: { timeuot: 2 } }")] }));
  expect(issues.map(({ message }) => message)).toEqual(['unknown key; did you mean "timeout"?']);
});

describe("the environment sets a union's tag back, over a .env file", () => {
  test.each([
    ["that has only the tag", "", { path: "a.log", level: 1 }],
    ["that has a key of its own branch", "PORT=514", { path: "a.log", level: 1 }],
    ["that has a key of the environment's branch", "PATH=b.log", { path: "b.log", level: 1 }],
    ["that has a key of both", "LEVEL=2", { path: "a.log", level: 2 }],
  ])("%s", async (_, line, expected) => {
    const { define, configure } = sandbox({
      "c.yaml": "log: { sink: { kind: file, path: a.log } }",
      ".env": `APP_LOG__SINK__KIND=udp\n${line && `APP_LOG__SINK__${line}`}`,
    });
    const sink = Type.Union([
      object({ kind: Type.Literal("file"), path: Type.String({ default: "out.log" }), level: int(1) }),
      object({ kind: Type.Literal("udp"), port: Type.Integer(), level: int(1) }),
    ]);
    const log = define({ field: "log", model: object({ sink }) });
    await configure({ sources: ["c.yaml", dotenv(".env")], envPrefix: "APP", env: { APP_LOG__SINK__KIND: "file" } });
    expect(log.sink).toEqual({ kind: "file", ...expected });
  });
});

test.each([
  [{ APP_DB: '{ "size": 2 }', APP_DB__POOL__MAX: "4" }],
  [{ APP_DB: '{ "pool": { "max": 2 } }', APP_DB__SIZE: "4" }],
])("a variable for one key lies over JSON under the other name: %j", async (env) => {
  const { define, load } = sandbox();
  define({ field: "db", model: object({ pool: object({ max: int(1) }) }), renamed: { size: "pool.max" } });
  expect((await load({ envPrefix: "APP", env })).get("db.pool.max")).toBe(4);
});

test("a record that could not hold a new name keeps the old", async () => {
  const { define, configure } = sandbox({ "c.yaml": "app: { db: { size: 3 } }" });
  const numbers = Type.Record(Type.String(), Type.Integer());
  const host = define({ field: "app", model: Type.Record(Type.String(), numbers) });
  const older = define({ field: "app.db", model: numbers });
  const model = object({ pool: object({ max: int(1) }) });
  const newer = define({ field: "app.db", model, renamed: { size: "pool.max" } });
  await configure();
  expect([host.db, { ...older }, newer.pool]).toEqual([{ size: 3 }, { size: 3 }, { max: 3 }]);
});

describe.each(["first", "last"])("output has the default of the other definition, when that is defined %s", (turn) => {
  const optional = Type.Optional(Type.Integer());
  const root = (max) => ({ field: "", model: object({ db: object({ max }) }) });
  const library = (max) => ({ field: "db", model: object({ max }) });
  test.each([
    [
      "a newer version",
      { field: "db", model: object({ size: int(1) }) },
      { ...library(int(2)), renamed: { size: "max" } },
    ],
    ["the root", library(int(1)), root(int(2))],
    ["a library, where the root has none", root(optional), library(int(2))],
  ])("%s", async (_, one, other) => {
    const { define, load } = sandbox({ "c.yaml": "copy: ${db.max}" });
    for (const spec of turn === "first" ? [other, one] : [one, other]) define(spec);
    expect((await load()).dump()).toEqual({ db: { max: 2 }, copy: 2 });
  });
});

test.each([
  [
    "an older version's key has moved into another branch of a union",
    (define) => {
      const branches = [object({ kind: Type.Literal("disk") }), object({ kind: Type.Literal("s3"), part: int(5) })];
      const store = Type.Union(branches, { default: { kind: "disk" } });
      define({ field: "files", model: object({ part: int(5) }) });
      define({ field: "files", model: object({ store }), renamed: { part: "store.part" } });
    },
    { store: { kind: "disk" } },
  ],
  [
    "a plugin lies in a mapping that its host leaves out",
    (define) => {
      define({ field: "files", model: object({ tls: Type.Optional(object({ cert: Type.String() })) }) });
      define({ field: "files.tls.acme", model: object({ days: int(30) }) });
    },
    { tls: { acme: { days: 30 } } },
  ],
])("a saved file loads when %s", async (_, defineAll, expected) => {
  const { define, load, path } = sandbox();
  defineAll(define);
  const config = await load();
  await config.save(path("saved.yaml"));
  expect([config.get("files"), (await load({ sources: ["saved.yaml"] })).get("files")]).toEqual([expected, expected]);
});
