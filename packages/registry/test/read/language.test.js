import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { Duration, dotenv, Path, secrets, source, Type } from "../../dist/index.js";
import { application, failure, issues, sandbox, valueUnder } from "../sandbox.js";

const read = async (files, path, options) =>
  (await application(typeof files === "string" ? { "c.yaml": files } : files).load(options)).get(path);
const refused = (files, options) => issues(read(files, "", options));

describe("embedding", () => {
  test("is relative to each file, splices lists, and merges with other layers", async () => {
    const files = {
      "c.yaml": "server: { users: [{ name: a }, u/list.yaml, u/empty.yaml], host: c.yaml }\ndb: a/db.json",
      "u/list.yaml": "- name: b\n- one.toml",
      "u/one.toml": "name = 'c'",
      "u/empty.yaml": "# nobody",
      "a/db.json": '{ "$schema": "db.schema.json", "pool": "b/pool.yaml" }',
      "a/b/pool.yaml": "size: 9\nidle: 9",
    };
    expect(await read(files, "", { env: { DB_POOL_SIZE: "1" } })).toMatchObject({
      server: { users: [{ name: "a" }, { name: "b" }, { name: "c" }], host: "c.yaml" },
      db: { pool: { size: 1, idle: 9 } },
    });
  });

  test("reports each fault where it stands", async () => {
    const files = {
      "c.yaml": "server:\n  users: [gone.yaml, u.yaml]\n  tags: oops\ndb: x.mjs",
      "u.yaml": "- nmae: a",
      "x.mjs": "throw 1",
    };
    expect(await refused(files)).toEqual([
      "not-found server.tags c.yaml:3:9",
      "not-found server.users.0 c.yaml:2:11",
      "required server.users.1.name u.yaml:1:3",
      "unknown-key server.users.1.nmae u.yaml:1:3",
      "usage db c.yaml:4:5",
    ]);
  });

  test.each([
    ["server:\n  port:80", "a space missing after a colon"],
    ["server:\n  tags: one", "write [value]"],
  ])("%j was hardly meant as a path, and says so", async (content, advice) => {
    await expect(read(content)).rejects.toThrow(advice);
  });

  test("shows the chain of a cycle", async () => {
    const files = { "c.yaml": "server: { users: a.yaml }", "a.yaml": "- b.yaml", "b.yaml": "- a.yaml" };
    await expect(read(files)).rejects.toThrow(/a\.yaml -> .*b\.yaml -> .*a\.yaml/);
  });
});

describe("merging", () => {
  const Tags = Type.Array(Type.String(), { default: ["d"] });
  const Pair = Type.Object({ a: Type.Integer({ default: 0 }), b: Type.Integer({ default: 0 }) }, { default: { a: 1 } });
  const Counts = (options) => Type.Record(Type.String(), Type.Integer(), { default: { d: 0 }, ...options });

  test.each([
    ["a list replaces", Tags, ["[a]", "[b]"], ["b"]],
    ["$append and $prepend", Tags, ["{ $append: [a] }", "{ $prepend: [p], $append: [z] }"], ["p", "d", "a", "z"]],
    ["$unset", Tags, ["[a]", "{ $unset: true }", "{ $append: [b] }"], ["d", "b"]],
    ["a parent's default", Pair, ["{ b: 2 }"], { a: 1, b: 2 }],
    ["$unset back to a parent's default", Pair, ["{ a: 5 }", "{ a: { $unset: true } }"], { a: 1, b: 0 }],
    ["$replace", Pair, ["{ a: 5 }", "{ $replace: { b: 2 } }"], { a: 0, b: 2 }],
    [
      "$unset inside an absent optional object",
      Type.Optional(Type.Object({ a: Type.Integer() })),
      ["{ a: { $unset: true } }"],
      undefined,
    ],
    ["an empty section", Pair, ["{ b: 2 }", ""], { a: 1, b: 2 }],
    ["$unset of a record's key", Counts(), ["{ a: 1, b: 2 }", "{ a: { $unset: true } }"], { d: 0, b: 2 }],
    ["merge: replace", Counts({ merge: "replace" }), ["{ a: 1 }", "{ b: 2 }"], { b: 2 }],
    ["merge: append", { ...Tags, merge: "append" }, ["[a]", "[b]"], ["d", "a", "b"]],
    ["$replace over merge: append", { ...Tags, merge: "append" }, ["[a]", "{ $replace: [b] }"], ["b"]],
    ["a merge function", Type.Integer({ default: 1, merge: (below, above) => below + above }), ["'2'", "4"], 7],
    ["other $ keys", Type.Any(), ["{ $ref: x, $$extends: y }"], { $ref: "x", $extends: "y" }],
    [
      "dotted keys",
      Type.Object({ pair: Pair, counts: Counts() }),
      ["{ pair.b: 2, counts.example.org: 3, counts: { a.b: 4 } }"],
      { pair: { a: 1, b: 2 }, counts: { d: 0, "a.b": 4, "example.org": 3 } },
    ],
  ])("%s", async (_, model, layers, value) => {
    expect(await valueUnder(model, ...layers)).toEqual(value);
  });

  test.each(["tags: { $append: 5 }", "tags: { $append: [a], b: 1 }", "tags: { $unset: no }", "port: { $append: [1] }"])(
    "refuses %s",
    async (entry) => {
      expect((await failure(read(`server: { ${entry} }`))).issues).toMatchObject([{ code: "directive" }]);
    },
  );

  test("$replace at the root shuts out all that lies beneath", async () => {
    const sources = ["c.yaml", { $replace: { server: { tags: ["x"] } } }];
    expect(await read("server: { port: 1 }\ndb: { url: u }", "", { sources })).toMatchObject({
      server: { port: 8080, tags: ["x"] },
      db: { url: "sqlite:" },
    });
  });
});

describe("$extends and patches", () => {
  test("$extends works in any mapping, with no model", async () => {
    const files = {
      "c.yaml": "lab:\n  $extends: [b/one.yaml, b/two.yaml]\n  c: 3",
      "b/one.yaml": "{ a: 1, b: 1, c: 1 }",
      "b/two.yaml": "$extends: three.yaml",
      "b/three.yaml": "b: 2",
    };
    expect(await read(files, "lab")).toEqual({ a: 1, b: 2, c: 3 });
  });

  test("a mapping that replaces keeps what it extends", async () => {
    const box = sandbox({ "c.yaml": "it: { $extends: b.yaml, c: 1 }", "b.yaml": "b: 1" });
    box.define({
      field: "it",
      model: Type.Record(Type.String(), Type.Integer(), { merge: "replace", default: { a: 1 } }),
    });
    expect((await box.load()).get("it")).toEqual({ b: 1, c: 1 });
  });

  test("a patch selects sections, and leaves files without them whole", async () => {
    const files = {
      "c.yaml": "$extends: d.yaml\nbase: { server: { port: 1, host: b } }\nprod: p.yaml\ndev: { x: 1 }",
      "p.yaml": "server: { port: 2 }",
      "d.yaml": "db: { url: d }",
    };
    const tree = await read(files, "", { patch: "base <- prod" });
    expect([tree.server.port, tree.server.host, tree.db.url, Object.keys(tree)]).toEqual([
      2,
      "b",
      "d",
      ["server", "db"],
    ]);
    await expect(read(files, "", { patch: "base<-prd" })).rejects.toThrow(/"prd".*base, prod, dev/);
  });

  test("$patch is transitive, in any order", async () => {
    expect(
      await read("F: { $patch: B<-E, f: 1 }\nB: { $patch: A, v: B }\nA: { a: 1, v: A }\nE: { e: 1 }", "F"),
    ).toEqual({ a: 1, v: "B", e: 1, f: 1 });
  });

  test.each([
    ["x: { $extends: gone.yaml }", "not-found c.yaml:1:16"],
    ["$extends: c.yaml", "cycle c.yaml:1:11"],
    ["$extends: ${env:X}", "directive c.yaml:1:11"],
    ["A: { $patch: Z }", "patch c.yaml:1:14"],
    ["A: { $patch: B }\nB: { $patch: A }", "cycle c.yaml:2:14"],
  ])("refuses %j at load", async (content, issue) => {
    expect(await issues(application({ "c.yaml": content }).load())).toEqual([issue]);
  });
});

describe("references", () => {
  test.each([
    ["x: ${.y}\ny: ${z.n}\nz: { n: 3 }", 3],
    ["x: { a: { b: '${..c}' }, c: [1] }", { a: { b: [1] }, c: [1] }],
    ["x: ${server.port}", 9],
    ["x: '${server.host}:${server.tags[0]}:${db.pool.size}'", "localhost:base:5"],
    ["x: ${db.pool}", { size: 5, idle: 30 }],
    ["x: v${.y}\ny: 1.10", "v1.10"],
    ["x: ${env:APP_PORT}/${oc_env:APP_PORT}", "0x9/0x9"],
    ["x: ${env:EMPTY:-${env:NONE:-{a}}}", "{a}"],
    ["x: ['${file:one}', '${file:two}']", ["1", "1\n2\n"]],
    ["x: ${twice:21}", 42],
    ["x: $${env:A} $${.y} $${server.port} $${HOME} $$", "${env:A} ${.y} ${server.port} $${HOME} $$"],
    [
      "x: ${1} $HOME ${HOME} ${A:-b} ${server:-b} ${nope.x} ${} {{ x }} ${",
      "${1} $HOME ${HOME} ${A:-b} ${server:-b} ${nope.x} ${} {{ x }} ${",
    ],
  ])("%j", async (content, value) => {
    const options = { env: { APP_PORT: "0x9", EMPTY: "" }, resolvers: { twice: (digits) => 2 * digits } };
    expect(await read({ "c.yaml": content, one: "1\n", two: "1\n2\n" }, "x", options)).toEqual(value);
  });

  test.each([
    ["host: ${.hots}", "reference server.host c.yaml:2:9"],
    ["host: ${db.password}", "reference server.host c.yaml:2:9"],
    ["host: ${env:NONE}", "reference server.host c.yaml:2:9"],
    ["host: ${env:A", "reference server.host c.yaml:2:9"],
    ["host: a${db.pool}", "reference server.host c.yaml:2:9"],
    ["host: ${file:gone}", "not-found server.host c.yaml:2:9"],
    ["host: ${server}", "cycle server.host c.yaml:2:9"],
    ["port: ${.host}", "invalid-value server.port c.yaml:2:9"],
  ])("refuses %s", async (entry, issue) => {
    expect(await refused(`server:\n  ${entry}`)).toEqual([issue]);
  });

  test("a cycle is one issue that shows the chain", async () => {
    const { issues: found } = await failure(read("server: { host: '${db.url}' }\ndb: { url: '${server.host}' }"));
    expect(found).toMatchObject([
      { code: "cycle", message: expect.stringContaining("server.host -> db.url -> server.host") },
    ]);
  });

  test("in an unregistered section they fail only when read", async () => {
    const config = await application({ "c.yaml": "lab: { good: 1, bad: '${.gone}' }" }).load();
    expect(config.get("lab.good")).toBe(1);
    expect(await issues(() => config.get("lab"))).toEqual(["reference lab.bad c.yaml:1:22"]);
  });

  test("resolve again under an overlay, however indirect", async () => {
    const box = application({
      "c.yaml":
        "db: { url: 'pg://${via.host}', pool: '${via.pool}' }\nvia: { host: '${server.host}', pool: { idle: 1 } }\nlab: ${db.url}",
    });
    const config = await box.load();
    const changed = config.with({ server: { host: "o" } }).with({ db: { pool: { size: 2 } } });
    expect([changed.get("db"), changed.get("lab"), config.get("lab")]).toEqual([
      { url: "pg://o", pool: { size: 2, idle: 1 } },
      "pg://o",
      "pg://localhost",
    ]);
    expect(await issues(() => config.with({ via: { pool: { idle: "x" } } }))).toEqual([
      "invalid-value db.pool.idle overlay",
    ]);
  });

  test("give a path as it was resolved", async () => {
    const box = sandbox({ "a/c.yaml": "it: { dir: data }", "b/c.yaml": "it: { logs: '${.dir}/logs' }" });
    box.define({ field: "it", model: Type.Object({ dir: Path(), logs: Path() }) });
    expect((await box.load({ sources: ["a/c.yaml", "b/c.yaml"] })).get("it.logs")).toBe(box.path("a/data/logs"));
  });

  test("give a duration as a number, keep a relative path's base, and take an empty variable as unset", async () => {
    const box = sandbox({
      "sub/p.yaml": "paths: { x: data }",
      "c.yaml": "it: { wait: 1s, ms: '${.wait}', dir: '${paths.x}', n: '${env:E}' }",
    });
    box.define({
      field: "it",
      model: Type.Object({ wait: Duration(), ms: Type.Integer(), dir: Path(), n: Type.Integer({ default: 1 }) }),
    });
    const config = await box.load({ sources: ["sub/p.yaml", "c.yaml"], env: { E: "" } });
    expect(config.get("it")).toEqual({ wait: 1000, ms: 1000, dir: box.path("sub/data"), n: 1 });
  });

  test("a bare ${NAME} or a mistyped field warns, in a registered slice only", async () => {
    const box = application({ "c.yaml": "server: { host: '${HOST}' }\ndb: { url: '${sever.host}' }\nlab: '${OTHER}'" });
    (await box.load()).get();
    expect(box.warnings).toEqual([expect.stringContaining("${env:HOST}"), expect.stringContaining("refer to server?")]);
  });
});

describe("only data files are a language", () => {
  const files = { "pool.yaml": "size: 1", "s/db.url": "${env:X}", ".env": "APP_HOST=${env:X}" };
  const values = { server: { host: "${env:X}" }, lab: { $extends: "pool.yaml", $patch: "server" } };

  test.each([
    ["a variable", { env: { APP_HOST: "${env:X}" } }, "server.host"],
    ["a .env file", { sources: [dotenv(".env")] }, "server.host"],
    ["an object", { sources: [values] }, "server.host"],
    ["a source", { sources: [source({ name: "s", read: () => values })] }, "server.host"],
    ["a secret", { sources: [secrets("s")] }, "db.url"],
  ])("%s does not expand, even through a reference", async (_, options, path) => {
    const config = await application({ ...files, "c.yaml": `x: a\${${path}}` }).load({
      ...options,
      sources: ["c.yaml", ...(options.sources ?? [])],
    });
    expect([config.get(path), config.get("x")]).toEqual(["${env:X}", "a${env:X}"]);
  });

  test.each([
    "db: { pool: '${env:P}' }",
    "db: { pool: '${server.host}' }",
    "db: { url: '${file:${env:P}}' }",
    "db: { pool: '${env:JSON}' }",
  ])("%s opens no file", async (content) => {
    const env = { P: "pool.yaml", APP_HOST: "pool.yaml", JSON: '{"$extends": "pool.yaml"}' };
    expect(await refused({ ...files, "c.yaml": content }, { env })).toEqual([
      expect.stringMatching(/^(invalid-value|reference|unknown-key) db\./),
    ]);
  });

  test("an object's $extends is a key", async () => {
    expect(await read(files, "lab", { sources: [values] })).toEqual(values.lab);
  });
});

test("other tools' files load to what a YAML parser gives", async () => {
  const content = `---
x-common: &common
  restart: on-failure
  environment: ["DSN=pg://\${USER:-app}:\${PASSWORD:?unset}@db", "PRICE=$$5", "LITERAL=$\${HOME}"]
services:
  web:
    <<: [*common, { restart: never, init: yes }]
    ports: ["\${PORT}:80", 443:443]
    command: !reset []
    labels: { traefik.http.routers.web.rule: "Host(\`example.org\`)", 8080: open, "": empty, on: ~ }
    mode: 0644
    script: |
      echo \${name} "\${list[@]}" \${#list} \${file:-none}
scrape_configs:
  - relabel_configs:
      - { regex: '([^:]+)(?::\\d+)?;(\\d+)', replacement: "\${1}:\${2}" }
annotations:
  nginx.ingress.kubernetes.io/rewrite-target: /$2
  summary: '{{ $labels.instance }} is at {{ .Values.limit | quote }}'
example.org: { since: 2024-01-05, resources: {}, nodeSelector: }
---
`;
  expect((await sandbox({ "c.yaml": content }).load()).get()).toStrictEqual(
    parse(content.slice(0, -4), { merge: true, logLevel: "silent" }),
  );
});

test("a $replace directly inside a $replace is one $replace", async () => {
  const tags = Type.Array(Type.String(), { default: ["base"], merge: "append" });
  expect(await valueUnder(tags, ["a"], { $replace: { $replace: { $replace: ["b"] } } })).toEqual(["b"]);
});
