import { mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { hostname } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { dotenv, Type } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { application, failure, issues, project, sandbox } from "../sandbox.js";

const MAP = "custom-environment-variables";
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map((entry) => change(...entry)));

/** The files of a folder `config`. What is not text is written as JSON. */
const inConfig = (files) =>
  mapValues(files, (name, data) => [join("config", name), typeof data === "string" ? data : JSON.stringify(data)]);

const load = (box, env = {}, options = {}) => box.load({ sources: [nodeConfig()], env, ...options });

const BOTH = `
  import { createRequire } from "node:module";
  import { configureSync } from "@cotree/registry";
  import { nodeConfig } from "@cotree/registry/node-config";
  const outcome = (read) => { try { return read(); } catch (error) { return error.name; } };
  const ours = outcome(() => configureSync({ sources: [nodeConfig()] }).dump({ reveal: true }));
  const theirs = outcome(() => createRequire(import.meta.url)("config").util.toObject());
  console.log(JSON.stringify({ ours, theirs }));`;

/** What we and the real package make of a folder, in a process of their own. A failure is the name of its error. */
function readByBoth(files, env = {}) {
  const { node, path } = project({ ...inConfig(files), "both.mjs": BOTH });
  for (const [name, installed] of Object.entries({ config: "config", yaml: "yaml", toml: "smol-toml" })) {
    const target = realpathSync(join(import.meta.dirname, "../../node_modules", installed));
    symlinkSync(target, path(`node_modules/${name}`), "junction");
  }
  const { stdout, stderr } = node(["both.mjs"], { env });
  expect(stdout, stderr).not.toBe("");
  return JSON.parse(stdout);
}

/** Each two of these files share a key, so the result shows the whole order. */
function rivals(names) {
  const write = (name, values) => {
    const json = JSON.stringify(values);
    if (/\.c?js$/.test(name)) return `module.exports = ${json}`;
    if (name.endsWith(".mjs")) return `export default ${json}`;
    return name.endsWith(".toml") ? json.slice(1, -1).replaceAll(":", "=").replaceAll(",", "\n") : json;
  };
  const valuesOf = (name, own) =>
    Object.fromEntries(names.map((_, other) => [`k${Math.min(own, other)}_${Math.max(own, other)}`, name]));
  return Object.fromEntries(names.map((name, index) => [name, write(name, valuesOf(name, index))]));
}

const STEMS = "default development a b web web-a web-b web.example web.example-a web.example-b local local-a local-b"
  .split(" ")
  .flatMap((stem) => [`${stem}.json`, `${stem}-2.json`]);
const EXTENSIONS = ["yml", "js", "toml", "json5", "cjs", "yaml", "json", "mjs", "jsonc"];
const DIRECTIVES = { a: { $append: [2] }, b: { $unset: true, c: 1 }, d: { $replace: {} }, $extends: "x.json" };

const SAME = {
  "no environment": [rivals(STEMS)],
  "an environment, a host and an instance": [
    rivals(STEMS),
    { NODE_ENV: "a", HOST: "web.example", NODE_APP_INSTANCE: "2" },
  ],
  "several environments": [rivals(STEMS), { NODE_ENV: "b,a", HOSTNAME: "web.example", NODE_APP_INSTANCE: "2" }],
  "NODE_CONFIG_ENV and HOST first": [
    rivals(STEMS),
    { NODE_ENV: "a", NODE_CONFIG_ENV: "b", HOST: "web", HOSTNAME: "a" },
  ],
  "blank settings": [rivals(STEMS), { NODE_ENV: "a", NODE_CONFIG_ENV: "", NODE_CONFIG_DIR: "", NODE_CONFIG: "" }],
  "the system's host name": [rivals(["default.json", `${hostname()}.json`, "local.json"])],
  "the order of extensions": [rivals([...EXTENSIONS.map((extension) => `default.${extension}`), "local.js"])],
  "several directories": [
    rivals([
      "x/default.json",
      "y/default.json",
      "x/default.yaml",
      "x/local.json",
      "y/development.json",
      "default.json",
    ]),
    { NODE_CONFIG_DIR: ["./config/y", "missing", "", "config/x"].join(delimiter) },
  ],
  "files that are not meant": [
    { "default.json": { a: 1 }, "local.json.example": "?", "default.d.ts": "?", "b.xml": "?" },
  ],
  "JSON5 in .json": [{ "default.json": "\ufeff// note\n{ a: 'x', b: +.5, c: 0x10, d: [1,], a: 'last', }" }],
  "YAML scalars and keys": [
    {
      "default.yaml":
        "a: [010, 0o10, 0x1f, 1_000, yes, ~, 2020-01-02, 1:30, 1e3, !!str 1]\nb: &b { 1.0: x, True: y }\nc: *b",
      "local.yml": "# nothing yet",
    },
  ],
  TOML: [{ "default.toml": 'a = 1\n"b.c" = "x"\n[t]\n"$append" = [1]\nu.v = true\n[[l]]\nn = 1.5' }],
  merging: [
    {
      "default.json": { a: { x: 1 }, b: { x: 1 }, c: [1, 2], d: 1, e: null, f: { x: 1 }, g: [{ x: 1 }], h: { x: 1 } },
      "development.yaml": "a:\nb: 2\nc: [3]\nd: { y: 1 }\ne: { y: 1 }\nf: {}\ng: { 0: { y: 1 } }\nh: null",
      "local.json": { h: { y: 1 } },
    },
  ],
  "what would be our language": [
    {
      "default.json": { a: [1], b: { x: 1 }, d: { x: 1 }, lab: { n: 1 }, ref: "${lab.n} $${x}", file: "local.json" },
      "development.json": { ...DIRECTIVES, "lab.n": 2, list: [{ "p.q": { "r.s": 1 } }] },
      "local.yaml": `yaml: ${JSON.stringify(DIRECTIVES)}`,
      "local.js": `exports.module = ${JSON.stringify(DIRECTIVES)}`,
    },
  ],
  modules: [
    {
      "default.js": "module.exports = () => ({ db: { password: 'committed', user: 'u' }, on: new Date(0) })",
      "development.cjs": "exports.__esModule = true; exports.default = { db: { password: process.env.UNSET } }",
      "local.mjs": "export const named = { a: [1, undefined] };",
    },
  ],
  "mapped variables, over NODE_CONFIG": [
    {
      "default.json": { port: 1, on: true, list: [1], blank: "kept", db: { a: 1, b: 1 }, none: 5, deep: 1 },
      [`${MAP}.json`]: { port: "PORT", on: "ON", list: "LIST", blank: "BLANK", db: { a: "A" }, deep: { x: "UNSET" } },
      [`${MAP}.yaml`]: "db: { a: B }\n'x.y': A\nnone: { __name: NONE, __format: json }\nslip: { __name: A }",
    },
    {
      PORT: "2",
      ON: "false",
      LIST: "1,2",
      BLANK: "",
      A: "a",
      B: "b",
      NONE: "null",
      NODE_CONFIG: '{"port":3,"db":{"b":2}}',
    },
  ],
  "every __format": [
    {
      "default.json": { json: { kept: 1 } },
      [`${MAP}.json`]: Object.fromEntries(
        ["json", "jsonc", "json5", "yaml", "yml", "toml", "number", "boolean", "xml"].map((format) => [
          format,
          { __name: format.toUpperCase(), __format: format },
        ]),
      ),
    },
    {
      JSON: "{a:1}",
      JSONC: "[1,]",
      JSON5: "'x'",
      YAML: "a: [1]",
      YML: "5",
      TOML: "a=1",
      NUMBER: " 0x10",
      BOOLEAN: "TRUE",
    },
  ],
  "strict mode, satisfied": [
    { "a-1.json": { a: 1 } },
    { NODE_ENV: "a", NODE_APP_INSTANCE: "1", NODE_CONFIG_STRICT_MODE: "1" },
  ],
  "strict mode, suppressed": [
    { "default.json": { a: 1 } },
    { NODE_ENV: "a", NODE_CONFIG_STRICT_MODE: "1", SUPPRESS_STRICTNESS_CHECK: "1" },
  ],
  "a locked file, skipped": [
    { "default.json": { a: 1 }, "local.json": "\0GITCRYPT\0x" },
    { CONFIG_SKIP_GITCRYPT: "1" },
  ],
};

const STRICT = { NODE_CONFIG_STRICT_MODE: "true" };
const REFUSED_BY_BOTH = {
  "an empty JSON file": [{ "default.json": "" }],
  "YAML in a .json5 file": [{ "default.json5": "a: 1" }],
  "a duplicate YAML key": [{ "default.yaml": "a: 1\na: 2" }],
  "a module that throws": [{ "default.js": "throw new Error('no')" }],
  "a locked file": [{ "default.json": "\0GITCRYPT\0x" }],
  "a number for a variable's name": [{ [`${MAP}.json`]: { a: 1 } }],
  "a variable that is not in its __format": [{ [`${MAP}.json`]: { a: { __name: "A", __format: "json" } } }, { A: "{" }],
  "strict mode: no file for the environment": [{ "contest.json": {} }, { ...STRICT, NODE_ENV: "test" }],
  "strict mode: no file for the instance": [{ "default.json": {} }, { ...STRICT, NODE_APP_INSTANCE: "3" }],
  "strict mode: an environment named local": [{ "local.json": {} }, { ...STRICT, NODE_ENV: "local" }],
};

describe("beside the real package", () => {
  test.each(Object.entries(SAME))("%s", (_, [files, env]) => {
    const { ours, theirs } = readByBoth(files, env);
    expect(Object.keys(typeof theirs === "object" ? theirs : {})).not.toEqual([]);
    expect(ours).toEqual(theirs);
  });

  test.each(Object.entries(REFUSED_BY_BOTH))("both refuse %s", (_, [files, env]) => {
    expect(readByBoth(files, env)).toEqual({ ours: "ConfigError", theirs: expect.stringMatching(/Error$/) });
  });

  test("random folders", () => {
    const key = fc.constantFrom("a", "b", "a.b", "0", "$append", "$unset");
    const keyed = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
    const nested = (leaf, depth) => keyed(depth === 0 ? leaf : fc.oneof(leaf, nested(leaf, depth - 1)));
    const simple = fc.constantFrom(null, true, 0, 7, "", "x", "${a}");
    const values = nested(fc.oneof(simple, fc.array(fc.oneof(simple, keyed(simple)), { maxLength: 2 })), 2);
    const names = nested(fc.constantFrom("TEXT", "BLANK", "UNSET", { __name: "DATA", __format: "json" }), 1);
    // Many independent cases share each folder, as a process costs far more than a key.
    const many = (each) => fc.array(each, { minLength: 60, maxLength: 60 }).map((cases) => ({ ...cases }));
    const folders = fc.record({
      "default.json": many(values),
      "development.yaml": many(values),
      "local.json5": many(values),
      [`${MAP}.json`]: many(names),
    });
    for (const [files, data] of fc.sample(fc.tuple(folders, values), { seed: 5, numRuns: 6 })) {
      const { ours, theirs } = readByBoth(files, { TEXT: "1", BLANK: "", DATA: JSON.stringify(data) });
      expect(Object.keys(theirs)).toHaveLength(60);
      expect(ours).toEqual(theirs);
    }
  });
});

describe("under a model", () => {
  const FILES = inConfig({
    "default.json": '{\n  "server": { "port": 1, "host": "a" },\n  "db": { "password": "committed" }\n}',
    "production.yaml": "server:\n  port: 2\n",
    [`${MAP}.json`]: { server: { port: "PORT", tags: "TAGS" }, db: { password: "PW" }, legacy: { copy: "PW" } },
  });

  test("values keep their origins, and what they override", async () => {
    const box = application(FILES);
    const config = await load(box, { NODE_ENV: "production", PORT: "3" });
    const inFile = (name, line, column) => ({ kind: "file", file: box.path(`config/${name}`), line, column });
    expect(config.explain("server.host").origin).toEqual(inFile("default.json", 2, 34));
    expect(config.explain("server.port")).toEqual({
      value: 3,
      origin: { kind: "env", name: "PORT" },
      overridden: [
        { value: 2, origin: inFile("production.yaml", 2, 9) },
        { value: 1, origin: inFile("default.json", 2, 23) },
        { value: 8080, origin: { kind: "default" } },
      ],
    });
  });

  test("the text of a variable converts, or is refused under its name", async () => {
    const box = application(FILES);
    expect((await load(box, { TAGS: "a,b" })).get("server.tags")).toEqual(["a", "b"]);
    expect(await issues(load(box, { PORT: "80x" }))).toEqual(["invalid-value server.port PORT"]);
  });

  test("a variable that is mapped onto a secret is masked, wherever else it is mapped", async () => {
    const box = application(FILES);
    const config = await load(box, { PW: "hunter22" });
    expect(config.get("db.password")).toBe("hunter22");
    expect(JSON.stringify([config.dump(), config.explain("db.password")])).not.toMatch(/hunter|committed/);
    expect((await failure(load(box, { PW: "tiny" }))).message).not.toContain("tiny");
  });

  test("a dotted key is no path, and a file's name embeds nothing", async () => {
    const box = application(inConfig({ "default.json": { "server.port": 1 } }));
    expect((await load(box)).get("server").port).toBe(8080);
    box.write("config/default.json", '{ "db": { "pool.size": 1 }, "server": "other.yaml" }');
    box.write("config/other.yaml", "port: 1");
    expect((await issues(load(box))).map((issue) => issue.split(" ", 2).join(" ")).sort()).toEqual([
      "invalid-value server",
      "unknown-key db.pool.size",
    ]);
  });

  test("keys with dots keep their order among the others", async () => {
    const box = sandbox(inConfig({ "default.json": { hosts: { z: 1, "a.example": 2, fallback: 3 } } }));
    box.define({ field: "hosts", model: Type.Record(Type.String(), Type.Integer()) });
    expect(Object.keys((await load(box)).get("hosts"))).toEqual(["z", "a.example", "fallback"]);
  });

  test("a list replaces that of another file, whatever the model says of merging", async () => {
    const box = sandbox(inConfig({ "default.json": { ids: [1] }, "local.json": { ids: [2] } }));
    box.define({ field: "", model: Type.Object({ ids: Type.Array(Type.Integer(), { merge: "append" }) }) });
    expect((await load(box)).get("ids")).toEqual([2]);
  });
});

describe("what is refused by name", () => {
  const real = (name) => JSON.stringify(join(import.meta.dirname, "../../node_modules/config/lib", name));
  const format = (name) => ({ [`${MAP}.json`]: { a: { __name: "A", __format: name } } });
  test.each([
    ...["properties", "xml", "ini", "hjson", "cson", "coffee"].map((extension) => [
      `"${extension}" is not supported`,
      { [`local.${extension}`]: "a" },
      `usage local.${extension}`,
    ]),
    [
      "deferred",
      { "default.js": "module.exports = ({ defer }) => ({ a: { b: defer(() => 1) } })" },
      "usage a.b default.js",
    ],
    [
      "deferred",
      { "default.js": `exports.a = [require(${real("defer.js")}).deferConfig(() => 1)]` },
      "usage a.0 default.js",
    ],
    ["raw", { "default.js": "module.exports = ({ raw }) => ({ a: raw({}) })" }, "usage a default.js"],
    ["raw", { "default.js": `exports.a = require(${real("util.js")}).RawConfig.raw({})` }, "usage a default.js"],
    ["util", { "default.js": "module.exports = ({ util }) => util.cloneDeep({})" }, "usage default.js"],
    ["asynchronous", { "default.js": "exports.a = Promise.reject(new Error())" }, "usage a default.js"],
    ["asynchronous", { "default.js": "module.exports = async () => ({})" }, "usage default.js"],
    ["top-level await", { "default.mjs": "export default await {}" }, "usage default.mjs"],
    ["plain object", { "default.js": "module.exports = 5" }, "source default.js"],
    ["contains", { "default.js": "throw new Error('it contains a fault')" }, "source default.js"],
    ["nested", { "default.js": "exports.a = exports" }, "limit default.js"],
    ["class", { "default.js": "exports.a = new (class {})()", "local.json": '{"a":{}}' }, "conflict a local.json:1:6"],
    ["!!binary", { "default.yaml": "a: !!binary aGk=" }, "syntax default.yaml:1:13"],
    ["top level", { "default.json": [1] }, "invalid-value default.json:1:1"],
    ["git-crypt", { "default.json": "\0GITCRYPT\0x" }, "encoding default.json"],
    ["expected a number", format("number"), "invalid-value a A", { A: "hunter2" }],
    ["invalid JSON", format("json"), "syntax a A", { A: "{ hunter2" }],
    ['"string" is not supported', format("string"), "usage a A", { A: "hunter2" }],
    ["must be JSON", {}, "syntax NODE_CONFIG", { NODE_CONFIG: "{ a: 'hunter2' }" }],
    ["NODE_CONFIG_PARSER", {}, "usage NODE_CONFIG_PARSER", { NODE_CONFIG_PARSER: "p.js" }],
  ])("%s (%#)", async (words, files, issue, env) => {
    const box = sandbox(inConfig(files));
    const error = await failure(load(box, env));
    expect(await issues(Promise.reject(error))).toEqual([issue]);
    expect(error.message).toContain(words);
    expect(error.message).not.toContain("hunter2");
  });

  test("the option formats supplies a parser, for files and variables", async () => {
    const box = sandbox(inConfig({ "default.properties": "$unset=1", "default.conf": "b=2", ...format("properties") }));
    const parse = (text) => Object.fromEntries([text.split("=")]);
    const config = await load(box, { A: "c=3" }, { formats: { properties: parse, ".conf": parse } });
    expect(config.dump()).toEqual({ $unset: "1", b: "2", a: { c: "3" } });
  });

  test.each([5, null, "", {}])("the directory %j", async (directory) => {
    expect((await failure(() => nodeConfig(directory))).message).toContain("the directory of nodeConfig() must be");
  });
});

test("the subpath exports one function", async () => {
  expect(Object.keys(await import("../../dist/node-config.js"))).toEqual(["nodeConfig"]);
  const script = 'console.log(Object.keys(require("@cotree/registry/node-config")).join())';
  expect(project().node(["-e", script]).stdout).toBe("nodeConfig\n");
});

test("YAML's << merges, as with js-yaml", async () => {
  const box = sandbox(inConfig({ "default.yaml": "a: &a { x: 1, y: 1 }\nb: { y: 2, <<: *a }" }));
  expect((await load(box)).get("b")).toEqual({ x: 1, y: 2 });
});

test("a directory that is given wins over NODE_CONFIG_DIR", async () => {
  const box = sandbox({ "a/default.yaml": "is: a", "b/default.yaml": "is: b" });
  for (const directory of ["a", pathToFileURL(box.path("a"))])
    expect((await load(box, { NODE_CONFIG_DIR: "b" }, { sources: [nodeConfig(directory)] })).get("is")).toBe("a");
});

test("what looks like a slip draws a warning", async () => {
  const box = sandbox(inConfig({ [`${MAP}.json`]: { on: { __name: "ON", __format: "boolean" }, b: { __name: "B" } } }));
  symlinkSync("nowhere", box.path("config/local.json"));
  await load(box, { NODE_ENV: "prod", NODE_APP_INSTANCE: "7", ON: "1" });
  await load(box, { NODE_CONFIG_DIR: "missing" });
  const words = ["link leads nowhere", "is false", "only together", '"prod"', '"7"', "found no values"];
  expect(box.warnings).toEqual(words.map((each) => expect.stringContaining(each)));
});

test("the variables of a .env file count, if it comes first", async () => {
  const box = sandbox({ ...inConfig({ [`${MAP}.json`]: { a: "A", b: "B" } }), ".env": "B=file\nA=file" });
  const sources = [dotenv(".env"), nodeConfig()];
  expect((await load(box, { B: "real" }, { sources })).dump()).toEqual({ a: "file", b: "real" });
  expect(await issues(load(box, { B: "real" }, { sources: sources.toReversed() }))).toEqual([
    expect.stringMatching(/^usage \.env:2/),
  ]);
});

test("it works in an overlay, with the configuration's variables", async () => {
  const files = { "default.js": "exports.server = { port: 1 }", [`${MAP}.json`]: { server: { host: "NAME" } } };
  const box = application({ ...inConfig(files), ".env": "NAME=given" });
  await box.configure({ sources: [dotenv(".env")] });
  expect(box.overlay(nodeConfig(), () => [box.server.port, box.server.host])).toEqual([1, "given"]);
  expect(box.server.port).toBe(8080);
});

test("files are watched, also those that appear later", async () => {
  const box = sandbox();
  const config = await load(box, {}, { watch: true });
  const becomes = (value) => vi.waitFor(() => expect(config.get("a")).toBe(value), { timeout: 10_000 });
  mkdirSync(box.path("config"));
  box.write("config/default.json", "{ a: 1 }");
  await becomes(1);
  box.write("config/local.yaml", "a: 2");
  await becomes(2);
  box.write("config/local.yaml", "a: 3");
  await becomes(3);
  rmSync(box.path("config/local.yaml"));
  await becomes(1);
}, 40_000);

test.each([
  ["default.cjs", "module.exports ="],
  ["default.mjs", "export default"],
])("a reload runs a changed %s anew, also after a fault", (name, exporting) => {
  const script = `
    import { writeFileSync } from "node:fs";
    import { configureSync } from "@cotree/registry";
    import { nodeConfig } from "@cotree/registry/node-config";
    const config = configureSync({ sources: [nodeConfig()] });
    for (const code of ["{ a: 2 }", "{ a: ", "{ a: 3 }", "{ a: 3 }"]) {
      writeFileSync("config/${name}", "${exporting} " + code);
      console.log(await config.reload().then(() => config.get("a"), (error) => error.issues[0].code));
    }`;
  const { node } = project({ [`config/${name}`]: `${exporting} { a: 1 }`, "main.mjs": script });
  expect(node(["main.mjs"]).stdout).toBe("2\nsyntax\n3\n3\n");
});

test("a runtime.json is not read, and draws a warning", async () => {
  const box = sandbox({ "config/default.json": '{ "a": 1 }', "config/runtime.json": '{ "a": 2 }' });
  expect((await box.load({ sources: [nodeConfig()] })).get("a")).toBe(1);
  expect(box.warnings).toEqual([expect.stringContaining("runtime.json is not read")]);
});
