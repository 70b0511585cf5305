import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { dotenv, Path, Secret, secrets, Type, text } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";

const int = (value, options) => Type.Integer({ default: value, ...options });
const object = (properties) => Type.Object(properties);
const NEWER = { model: object({ pool: object({ max: int(1), idle: int(1) }) }), renamed: { poolSize: "pool.max" } };
const IN_ZOD = { ...NEWER, model: z.strictObject({ pool: z.object({ max: z.int().default(1) }).prefault({}) }) };
const OLDER = { model: object({ poolSize: int(1) }) };

function library(specs, files, field = "s") {
  const box = sandbox(files);
  const handles = [specs].flat().map((spec) => box.define({ field, ...spec }));
  return { ...box, handles, values: () => handles.map(box.snapshot) };
}

describe.each([
  ["alone", [NEWER], "s"],
  ["in zod", [IN_ZOD], "s"],
  ["after an older version", [OLDER, NEWER], "s"],
  ["before an older version", [NEWER, OLDER], "s"],
  ["in a plugin", [OLDER, NEWER], "host.s"],
  ["at the root", [NEWER], ""],
])("a rename %s", (_, specs, field) => {
  const at = (key) => [field, key].filter(Boolean).join(".");
  const nested = (value) => field.split(".").reduceRight((inner, key) => (key ? { [key]: inner } : inner), value);
  const yaml = (value) => JSON.stringify(nested(value));
  const variable = (name) => `A_${at(name).replaceAll(".", "__").toUpperCase()}`;
  function setUp(files) {
    const box = library(specs, files, field);
    if (field.includes(".")) box.define({ field: "host", model: object({ a: int(1) }) });
    const sizes = () => [...new Set(box.values().map((value) => value.poolSize ?? value.pool.max))];
    return { ...box, sizes };
  }

  test.each([
    ["an object", { sources: [nested({ poolSize: 7 })] }],
    ["a file", { sources: ["old.yaml"] }],
    ["an extended file", { sources: ["extending.yaml"] }],
    ["a dotted key", { sources: [text(`${at("poolSize")}: 7`)] }],
    ["a prefixed variable", { env: { [variable("pool_size")]: "7" } }],
    ["a variable's file", { env: { [variable("pool_size_file")]: "seven" } }],
    ["a .env file", { sources: [dotenv(".env")] }],
    ["a secret file", { sources: [secrets("secrets")] }],
    ["the application's environ", { env: { SIZE: "7" }, environ: { SIZE: at("poolSize") } }, 0],
  ])("covers %s, also under strict", async (_, options, count = 1) => {
    const box = setUp({
      "old.yaml": yaml({ poolSize: 7 }),
      "extending.yaml": "$extends: old.yaml",
      seven: "7\n",
      ".env": `${variable("pool_size")}=7`,
      [`secrets/${at("poolSize")}`]: "7",
    });
    const sources = [nested({ pool: { max: 2 } }), ...(options.sources ?? [])];
    const config = await box.configure({ envPrefix: "A", strict: true, ...options, sources });
    expect([box.sizes(), config.get(at("pool.max")), config.get(at("poolSize"))]).toEqual([[7], 7, 7]);
    expect(JSON.stringify([config.get(), config.dump()])).not.toContain("poolSize");
    expect(config.explain(at("pool.max")).overridden[0].origin).toEqual({ kind: "source", name: "sources[0]" });
    expect(box.warnings).toEqual(
      Array(count).fill(expect.stringContaining(`${at("poolSize")}: is renamed to ${at("pool.max")}`)),
    );
  });

  test("the higher layer wins under either name", async () => {
    const box = setUp({
      "old.yaml": yaml({ poolSize: 7 }),
      "new.yaml": yaml({ pool: { max: 8 } }),
      "over-old.yaml": JSON.stringify({ $extends: "old.yaml", ...nested({ pool: { max: 8 } }) }),
      "over-new.yaml": JSON.stringify({ $extends: "new.yaml", ...nested({ poolSize: 7 }) }),
      "patches.yaml": JSON.stringify({ old: nested({ poolSize: 7 }), new: nested({ pool: { max: 8 } }) }),
    });
    const under = (options) => box.withConfig(options, box.sizes);
    for (const [lower, higher, size] of [
      ["old", "new", 8],
      ["new", "old", 7],
    ]) {
      expect(await under({ sources: [`${lower}.yaml`, `${higher}.yaml`] })).toEqual([size]);
      expect(await under({ sources: [`over-${lower}.yaml`] })).toEqual([size]);
      expect(await under({ sources: ["patches.yaml"], patch: `${lower}<-${higher}` })).toEqual([size]);
    }
  });

  test("both names in one layer are one conflict, whatever lies above", async () => {
    const box = setUp();
    const env = { [variable("pool_size")]: "7", [variable("pool.max")]: "8" };
    const both = text(yaml({ poolSize: 7, pool: { max: 8 } }));
    for (const options of [{ sources: [both] }, { sources: [both, nested({ poolSize: 9 })] }, { env, envPrefix: "A" }])
      expect((await failure(box.load(options))).issues).toMatchObject([{ code: "conflict", path: at("pool.max") }]);
  });

  test("a wrong value is reported where it was written", async () => {
    const box = setUp({ "c.yaml": `${at("poolSize")}:\n  many` });
    expect(await issues(box.load())).toEqual([`invalid-value ${at("pool.max")} c.yaml:2:3`]);
  });

  test("covers references, overlays, directives, reloads and saving", async () => {
    const box = setUp({ "c.yaml": `${at("poolSize")}: 7\nlab: { copy: '\${${at("poolSize")}}' }` });
    const config = await box.configure();
    expect([config.get("lab.copy"), box.warnings.length]).toEqual([7, 2]);
    expect(box.overlay(nested({ poolSize: 3 }), () => [...box.sizes(), box.get("lab.copy")])).toEqual([3, 3]);
    expect(box.overlay(nested({ poolSize: { $unset: true } }), box.sizes)).toEqual([1]);
    expect(box.overlay(nested({ pool: { $unset: true } }), box.sizes)).toEqual([1]);
    expect(box.overlay(nested({ pool: { $replace: {} } }), box.sizes)).toEqual([1]);
    expect(box.overlay(nested({ $replace: { poolSize: 4 } }), box.sizes)).toEqual([4]);
    box.write("c.yaml", `${at("poolSize")}: 8`);
    await config.reload();
    await config.save("saved.yaml");
    expect(readFileSync(box.path("saved.yaml"), "utf8")).not.toContain("poolSize");
    expect(await box.withConfig({ sources: ["saved.yaml"] }, box.sizes)).toEqual([8]);
  });
});

test.each([
  ["an embedded file", { sources: ["outer.yaml"] }],
  ["an embedded mapping", { sources: ["inner.yaml"] }],
  ["JSON in a variable", { env: { A_S__POOL: '{ "max": 7 }' } }],
  ["JSON with the old name", { env: { A_S: '{ "poolSize": 7 }' } }],
  ["a reference to a mapping", { sources: [text("s: { pool: '${lab}' }\nlab: { max: 7 }")] }],
  ["a relative reference", { sources: [text("s: { poolSize: '${.pool.idle}', pool: { idle: 7 } }")] }],
])("both versions read the value from %s", async (_, options) => {
  const files = {
    "outer.yaml": "s: s.yaml",
    "s.yaml": "poolSize: 7",
    "inner.yaml": "s: { pool: pool.yaml }",
    "pool.yaml": "max: 7",
  };
  const box = library([OLDER, NEWER], files);
  await box.configure({ envPrefix: "A", ...options });
  expect(box.values()).toMatchObject([{ poolSize: 7 }, { pool: { max: 7 } }]);
});

test("the variables of either version set both names, with no warning", async () => {
  const box = library([
    { ...OLDER, environ: { OLD: "poolSize" } },
    { ...NEWER, environ: { NEW: "pool.max" } },
  ]);
  for (const env of [{ OLD: "7" }, { NEW: "7" }, { OLD: "6", NEW: "7" }])
    expect(await box.withConfig({ env }, box.values)).toMatchObject([{ poolSize: 7 }, { pool: { max: 7 } }]);
  expect(box.warnings).toEqual([]);
});

test("mappings, lists and chains are renamed, for every version on the way", async () => {
  const tls = (key) => object({ [key]: Type.Optional(Path()), ciphers: Type.Array(Type.String(), { default: [] }) });
  const box = library(
    [
      { model: object({ ssl: tls("crt") }) },
      { model: object({ tls: tls("crt") }), renamed: { ssl: "tls" } },
      { model: object({ net: object({ tls: tls("cert") }) }), renamed: { tls: "net.tls", "tls.crt": "net.tls.cert" } },
    ],
    { "etc/a.yaml": "s: { ssl: ssl.yaml }", "etc/ssl.yaml": "{ crt: a.pem, ciphers: [a] }" },
  );
  const sources = ["etc/a.yaml", text("s.tls.ciphers: { $append: [b] }"), text("s.net.tls.ciphers: { $append: [c] }")];
  const config = await box.configure({ sources });
  const [crt, ciphers] = [box.path("etc/a.pem"), ["a", "b", "c"]];
  const newest = { net: { tls: { cert: crt, ciphers } } };
  expect(box.values()).toEqual([{ ssl: { crt, ciphers } }, { tls: { crt, ciphers } }, newest]);
  expect([config.get("s"), config.dump().s]).toEqual([newest, newest]);
});

test("a mapping that all its keys have left is in no output", async () => {
  const box = library([
    { model: object({ retry: object({ count: int(1), wait: int(1) }) }) },
    { model: object({ retries: int(1), wait: int(1) }), renamed: { "retry.count": "retries", "retry.wait": "wait" } },
  ]);
  const config = await box.configure({ sources: [{ s: { retry: { count: 2 }, wait: 3 } }] });
  expect(box.values()).toEqual([{ retry: { count: 2, wait: 3 } }, { retries: 2, wait: 3 }]);
  expect([config.get("s"), config.dump().s]).toEqual(Array(2).fill({ retries: 2, wait: 3 }));
});

test.each(["{}", "", "{ $replace: { count: 1 } }", "'${lab}'"])(
  "a mapping that its keys have left is no unknown key: %s",
  async (yaml) => {
    const box = library({ model: object({ retries: int(1) }), renamed: { "retry.count": "retries" } });
    await box.configure({ sources: [text(`s:\n  retry: ${yaml}\nlab: { count: 1 }`)] });
    expect(box.values()).toEqual([{ retries: 1 }]);
    expect(await issues(box.load({ sources: [{ s: { retry: { other: 1 } } }] }))).toHaveLength(1);
  },
);

test.each(["providers", "via"])("a plugin follows when its host renames a mapping on its way: %s", async (name) => {
  const box = library({ model: object({ via: object({ first: int(1) }) }), renamed: { providers: "via" } });
  const spec = { model: object({ id: int(1), ttl: int(1) }), environ: { TTL: "ttl" }, renamed: { key: "id" } };
  const plugins = ["s.providers.github", "s.via.google"].map((field) => box.define({ field, ...spec }));
  const given = { first: 2, github: { id: 3 }, google: { id: 3 } };
  const config = await box.configure({ sources: [{ s: { [name]: given } }], env: { TTL: "4" } });
  const plugin = { id: 3, ttl: 4 };
  expect([box.values(), plugins.map(box.snapshot)]).toEqual([[{ via: { first: 2 } }], [plugin, plugin]]);
  expect([config.get("s"), config.dump().s]).toEqual(
    Array(2).fill({ via: { first: 2, github: plugin, google: plugin } }),
  );
  expect(config.with({ s: { providers: { github: { key: 5 } } } }).get("s.via.github.id")).toBe(5);
});

test("a key of the root may move into a library's section", async () => {
  const box = library({ model: object({ http: object({ port: int(1) }) }), renamed: { port: "http.port" } }, {}, "");
  const http = box.define({ field: "http", model: object({ port: int(2) }) });
  const config = await box.configure({ sources: [{ http: { port: 3 } }, { port: 9 }] });
  expect([box.handles[0].http.port, http.port, config.dump()]).toEqual([9, 9, { http: { port: 9 } }]);
  expect(box.overlay({ port: 8 }, () => [http.port, box.get("port")])).toEqual([8, 8]);
});

test("a key that has left its host draws no warning once a plugin reads it", async () => {
  const box = library({ model: object({}), removed: { cors: "install the plugin" } });
  const cors = box.define({ field: "s.cors", model: object({ age: int(1) }) });
  await box.configure({ sources: [{ s: { cors: { age: 2 } } }] });
  expect([cors.age, box.warnings]).toEqual([2, []]);
});

test.each([
  ["$replace", "{ $replace: { size: 7 } }", { max: 7, idle: 1 }],
  ["a reference", "'${lab}'", { max: 7, idle: 1 }],
  ["$extends, old name last", "{ $extends: [new.yaml, old.yaml] }", { max: 7, idle: 5 }],
  ["$extends, new name last", "{ $extends: [old.yaml, new.yaml] }", { max: 8, idle: 5 }],
])("an old name inside %s means what the new one would", async (_, yaml, pool) => {
  const box = library(
    [
      { model: object({ pool: object({ size: int(1), idle: int(1) }) }) },
      { ...NEWER, renamed: { "pool.size": "pool.max" } },
    ],
    { "c.yaml": `s: { pool: ${yaml} }\nlab: { size: 7 }`, "old.yaml": "size: 7", "new.yaml": "max: 8" },
  );
  await box.configure({ sources: [{ s: { pool: { idle: 5 } } }, "c.yaml"] });
  expect(box.values()).toEqual([{ pool: { size: pool.max, idle: pool.idle } }, { pool }]);
});

test("a key is renamed inside a variant, and into one", async () => {
  const store = Type.Union([
    object({ kind: Type.Literal("disk"), root: Type.String() }),
    object({ kind: Type.Literal("s3"), bucket: Type.String() }),
  ]);
  const box = library({ model: object({ store }), renamed: { "store.dir": "store.root", type: "store.kind" } });
  await box.configure({ sources: [{ s: { type: "disk", store: { dir: "d" } } }] });
  expect(box.values()).toEqual([{ store: { kind: "disk", root: "d" } }]);
});

test("a secret stays one under its old name", async () => {
  const box = library([
    { model: object({ pass: Type.String() }) },
    { model: object({ password: Secret() }), renamed: { pass: "password" }, removed: { key: "use password" } },
  ]);
  const yaml = "s: { pass: hunter22, key: hunter33 }\nlab: { copy: '${s.pass}' }\nstaging: { s: { pass: hunter44 } }";
  const config = await box.configure({ sources: [text(yaml)] });
  const conflict = await failure(box.load({ sources: [text("s: { pass: hunter22, password: hunter33 }")] }));
  const outputs = [box.handles, config.dump(), config.explain("s"), config.explain("s.pass"), box.warnings, conflict];
  expect(inspect(outputs, { depth: 9 })).not.toContain("hunter");
});

test("a key that needs a restart is kept under both names", async () => {
  const newer = { model: object({ port: int(1, { restart: true }) }), renamed: { listen: "port" } };
  const box = library([{ model: object({ listen: int(1) }) }, newer], { "c.yaml": "s: { listen: 2 }" });
  const config = await box.configure();
  box.write("c.yaml", "s: { port: 3 }");
  await config.reload();
  expect(box.values()).toEqual([{ listen: 2 }, { port: 2 }]);
});

test.each([
  [{ renamed: { old: "pool.mx" } }, 'did you mean "max"'],
  [{ renamed: { a: "b", b: "a" } }, "in a circle"],
  [{ renamed: { pool: "pool.max" } }, "still has"],
  [{ renamed: { "": "pool" } }, "paths of old keys"],
  [{ renamed: { old: 1 } }, "renamed"],
  [{ renamed: { "pool.*.old": "pool.max" } }, "items of a list"],
  [{ removed: { pool: "gone" } }, "still has"],
  [{ renamed: { old: "pool" }, removed: { old: "gone" } }, "both renamed and removed"],
])("define refuses %j", async (spec, words) => {
  const error = await failure(() => library({ model: NEWER.model, ...spec }));
  expect(error.issues).toMatchObject([{ code: "definition", message: expect.stringContaining(words) }]);
});

test("a removed key is passed over with the advice, unless an older version still reads it", async () => {
  const newer = { model: object({ a: int(1) }), removed: { legacy: "use a token" } };
  for (const options of [{ sources: [{ s: { legacy: { on: 2 } } }] }, { env: { A_S__LEGACY__ON: "2" } }]) {
    const box = library(newer);
    const config = await box.configure({ envPrefix: "A", strict: true, ...options });
    expect([box.values(), config.dump()]).toEqual([[{ a: 1 }], { s: { a: 1 } }]);
    expect(box.warnings).toEqual([expect.stringContaining("s.legacy: is no longer used: use a token")]);
    const older = box.define({ field: "s", model: object({ legacy: object({ on: int(1) }) }) });
    expect(older.legacy.on).toBe(2);
  }
});

test("a removed key of the root is in no output", async () => {
  const box = library({ model: object({ a: int(1) }), removed: { token: "log in" } }, {}, "");
  const config = await box.configure({ sources: [{ token: "hunter22" }], strict: true });
  expect([config.get(), config.dump(), box.warnings.length]).toEqual([{ a: 1 }, { a: 1 }, 1]);
});

test("a deprecated key warns once when a source sets it, however many definitions mark it", async () => {
  const marked = (value) => ({ model: object({ old: int(value, { deprecated: true }) }) });
  const box = library([
    marked(1),
    marked(2),
    { model: z.object({ old: z.int().default(3).meta({ deprecated: true }) }) },
  ]);
  await box.load();
  expect(box.warnings).toEqual([]);
  await box.load({ sources: [{ s: { old: 2 } }] });
  expect(box.warnings).toEqual([expect.stringContaining("s.old: is deprecated")]);
});

test.each([
  ["s: { poolSize: 2 }", "s.pool.max: 3"],
  ["s.poolSize: 2", "s.pool.max: 3"],
  ["s.pool.max: 2", "s.poolSize: 3"],
])("each patch of a file is a layer, also with dotted keys: %s, then %s", async (base, prod) => {
  const box = library(NEWER, { "c.yaml": `prod: { ${prod} }\nbase: { ${base} }\nboth: { ${base}, ${prod} }` });
  expect((await box.load({ patch: "base<-prod" })).get("s.pool.max")).toBe(3);
  expect((await failure(() => box.load({ patch: "both" }))).issues[0].code).toBe("conflict");
});

test.each(["s: { $replace: { pool: { max: 3 } } }", "$replace: { s: { pool: { max: 3 } } }"])(
  "both names in one file are no conflict once the section is discarded, by %s",
  async (above) => {
    const sources = [text("s: { poolSize: 1, pool: { max: 2 } }"), text(above)];
    expect((await library(NEWER).load({ sources })).get("s.pool.max")).toBe(3);
  },
);

test.each(["labels", "tags"])(
  "an overlay adds to a variable's list as %s, where the root takes anything",
  async (name) => {
    const model = object({ tags: Type.Array(Type.String()) });
    const box = library({ model, renamed: { labels: "tags" }, environ: { TAGS: "tags" } });
    box.define({ field: "", model: object({ s: Type.Optional(Type.Unknown()) }) });
    const config = await box.load({ env: { TAGS: "a,b" } });
    expect(config.with({ s: { [name]: { $append: ["c"] } } }).get("s.tags")).toEqual(["a", "b", "c"]);
  },
);

describe("a relative reference under an old name", () => {
  const word = Type.String({ default: "none" });
  const item = object({ n: word, v: word });
  const model = object({ n: word, deep: object({ n: word, one: item, all: Type.Array(item, { default: [] }) }) });
  const files = { "one.yaml": "v: ${..n}", "two.yaml": "[{ n: a }, { n: b, v: '${.n}' }]" };

  test.each([
    [
      "in an item that is appended",
      ["s: { list: [{ n: a }] }", "s: { list: { $append: [{ n: b, v: '${.n}' }] } }"],
      "all.1",
    ],
    ["in an item after those of a file", ["s: { list: [two.yaml, { n: z, v: '${.n}' }] }"], "all.2", "z"],
    ["in an item of a file", ["s: { list: [{ n: z }, two.yaml] }"], "all.2"],
    ["that leaves an embedded file", ["s: { n: b, old: one.yaml }"], "one"],
    ["at a dotted key", ["s: { n: b, old.v: '${..n}' }"], "one"],
  ])("starts where it is written: %s", async (_, texts, path, expected = "b") => {
    const box = library({ model, renamed: { old: "deep.one", list: "deep.all" } }, files);
    const config = await box.load({ sources: texts.map((each) => text(each)) });
    expect(config.get(`s.deep.${path}.v`)).toBe(expected);
  });
});
