import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ByteSize, createRegistry, Duration, Instance, Secret, Type } from "@cotree/registry";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, folder, issues } from "../../../registry/test/sandbox.js";
import { edit } from "../../dist/index.js";

const optional = Type.Optional;
const [text, integer] = [optional(Type.String()), optional(Type.Integer())];
const variant = (kind, keys) => Type.Object({ kind: Type.Literal(kind), ...keys });

/** A folder with one file, or none, and a registry to edit it by. */
function subject(content, name = "c.yaml") {
  const place = folder(content === undefined ? {} : { [name]: content });
  const registry = createRegistry();
  const built = [];
  registry.define({
    field: "s",
    renamed: { address: "host", ssl: "tls", "pool.wait": "idle" },
    removed: { legacy: "drop it" },
    model: Type.Object({
      port: optional(Type.Integer({ maximum: 65535 })),
      host: text,
      maxFiles: integer,
      debug: optional(Type.Boolean()),
      ratio: optional(Type.Number()),
      idle: optional(Duration()),
      size: optional(ByteSize()),
      big: optional(Type.BigInt()),
      either: optional(Type.Union([Type.String(), Type.Integer()])),
      token: optional(Secret({ minLength: 9 })),
      tags: optional(Type.Array(Type.String(), { uniqueItems: true })),
      more: Type.Array(Type.Integer(), { default: [0], merge: "append" }),
      users: optional(Type.Array(Type.Object({ name: Type.String(), age: integer }))),
      hosts: optional(Type.Record(Type.String(), Type.Object({ port: integer }))),
      labels: optional(Type.Record(Type.String(), text, { propertyNames: { pattern: "^[a-z]" } })),
      pool: optional(Type.Object({ min: integer, max: integer })),
      tls: optional(Type.Object({ cert: text, verify: Type.Boolean({ default: true }) })),
      store: optional(Type.Union([variant("disk", { dir: text }), variant("s3", { retries: integer })])),
      url: optional(Type.Decode(Type.String(), (value) => new URL(value))),
      clock: optional(Instance({ real: { create: () => built.push("clock") } })),
    }),
  });
  registry.define({ field: "free" });
  registry.define({
    field: "z",
    model: z.object({
      needed: z.string(),
      even: z.number().refine((n) => n % 2 === 0),
      tries: z.int().max(5).catch(3),
      limits: z.partialRecord(z.enum(["GET", "readOnly"]), z.int()).optional(),
      pools: z.record(z.string().lowercase(), z.object({ size: z.int() })).optional(),
      codes: z.record(z.int(), z.string()).optional(),
      one: z.array(z.string()).max(1).optional(),
    }),
  });
  const read = () => readFileSync(place.path(name), "utf8");
  const change = (request) => edit(place.path(name), { ...request, registry }).then(read);
  return { ...place, registry, built, read, change };
}

const set = (path, value) => ({ set: { [path]: value } });
const unset = (...paths) => ({ unset: paths });

describe("YAML", () => {
  test.each([
    ["s:\n  port: 1 # not 80\n", set("s.port", 2), "s:\n  port: 2 # not 80\n"],
    ["s:\n  port: # REQUIRED\n", set("s.port", 2), "s:\n  port: 2 # REQUIRED\n"],
    ["s:\n  host: 'a'\n", set("s.host", "it's"), "s:\n  host: 'it''s'\n"],
    ["s:\n  host: !vault a\n", set("s.host", "b"), "s:\n  host: b\n"],
    ["s:\n  host: | # why\n    a\n\n  port: 1\n", set("s.host", "b"), "s:\n  host: b # why\n\n  port: 1\n"],
    ["s:\n    port: 1\n# end\n", set("s.pool.max", 2), "s:\n    port: 1\n    pool:\n        max: 2\n# end\n"],
    ["s: { port: 1 }", set("s.pool.max", 2), "s: { port: 1, pool: { max: 2 } }"],
    ["s: # none\n", set("s.port", 1), "s: # none\n  port: 1\n"],
    ["s: ~\n", set("s.port", 1), "s:\n  port: 1\n"],
    ["# Mine\n---\n", set("s.port", 1), "# Mine\n---\ns:\n  port: 1\n"],
    ["# Mine", set("s.port", 1), "# Mine\ns:\n  port: 1"],
    ["{}\n", set("s.port", 1), "s:\n  port: 1\n"],
    ["s.port: 1\n", set("s.pool.max", 2), "s.port: 1\ns.pool.max: 2\n"],
    ["s:\n  more:\n  - 1\n", set("s.tags", ["a"]), "s:\n  more:\n  - 1\n  tags:\n  - a\n"],
    ["s:\n  more: [1]\n", set("s.tags", ["a"]), "s:\n  more: [1]\n  tags: [a]\n"],
    ["s:\n  tags: # few\n    - a\n", set("s.tags", []), "s:\n  tags: [] # few\n"],
    ["s:\n  tags:\n    - a\n", set("s.tags.1", "b"), "s:\n  tags:\n    - a\n    - b\n"],
    ["s:\n  tags: { $replace: [a] }\n", set("s.tags", ["b"]), "s:\n  tags: { $replace: [b] }\n"],
    ["s: { $replace: { port: 1 } }", set("s.host", "a"), "s: { $replace: { port: 1, host: a } }"],
    ["s: { tags: [a] }", set("s.tags", { $append: ["b"] }), "s: { tags: { $append: [b] } }"],
    ["s: { hosts: { a.org: { port: 1 } } }", set("s.hosts.a.org.port", 2), "s: { hosts: { a.org: { port: 2 } } }"],
    ["s: { address: a }", set("s.host", "b"), "s: { address: b }"],
    ["s: { address: a, host: b }", set("s.host", "c"), "s: { host: c }"],
    ["s: { ssl.cert: a }", set("s.tls.verify", false), "s: { ssl.cert: a, ssl.verify: false }"],
    ["s: { ssl: { cert: a } }", set("s.tls.verify", false), "s: { ssl: { cert: a, verify: false } }"],
    ["s: {}\n", set("s.address", "a"), "s:\n  host: a\n"],
    ["s.pool.min: 1\ns:\n  pool.max: 2\n", set("s.pool", { max: 3 }), "s:\n  pool:\n    max: 3\n"],
    ["a: &a 1\ns:\n  port: *a\n", set("s.port", 2), "a: &a 1\ns:\n  port: 2\n"],
    ["a: &a { port: 1 }\ns:\n  <<: *a\n", set("s.port", 2), "a: &a { port: 1 }\ns:\n  <<: *a\n  port: 2\n"],
    ["a: &a { port: 1 }\ns:\n  <<: *a\n  port: 2\n", unset("s.port"), "a: &a { port: 1 }\ns:\n  <<: *a\n"],
    ["s:\n  # a\n  port: 1 # b\n    # c\n  host: x\n", unset("s.port"), "s:\n  # a\n    # c\n  host: x\n"],
    ["s:\n  tls:\n    cert: a\n", unset("s.tls.cert"), "s:\n  tls: {}\n"],
    ["# Mine\ns.port: 1\n", unset("s.port"), "# Mine\n"],
    ["s: { tags: [a, b, c] }", unset("s.tags.0", "s.tags.1"), "s: { tags: [c] }"],
    ["s: { tags: [a, !!str b, c] }", unset("s.tags.1"), "s: { tags: [a, c] }"],
    ["s: { prot: 1, legacy: 1, port: 1 }", unset("s.prot", "s.legacy", "s.host"), "s: { port: 1 }"],
    ["s: { port: 80x, prot: 1 }", set("s.host", "a"), "s: { port: 80x, prot: 1, host: a }"],
    ["$extends: gone.yaml\n", set("s.port", 1), "$extends: gone.yaml\ns:\n  port: 1\n"],
    ["s: { port: 1 }", set("s.store.retries", 1), "s: { port: 1, store: { retries: 1 } }"],
    ["z: { codes: {} }", set("z.codes.404", "gone"), 'z: { codes: { "404": gone } }'],
    ["z: { tries: 9 }", set("z.tries", "4"), "z: { tries: 4 }"],
    ["z: { limits: { PUT: 1 } }", set("z.limits.read-only", 2), "z: { limits: { PUT: 1, readOnly: 2 } }"],
    ["z: { even: 1 }", set("z.even", 2), "z: { even: 2 }"],
    ["free: { a: 1 }", set("free.b.c", "1"), 'free: { a: 1, b: { c: "1" } }'],
  ])("%j with %j", async (before, request, after) => {
    expect(await subject(before).change(request)).toBe(after);
  });
});

describe("JSON", () => {
  test.each([
    ["", set("s.port", 1), '{\n  "s": {\n    "port": 1\n  }\n}\n'],
    ['{\n\t"s": null\n}', set("s.port", 1), '{\n\t"s": {\n\t\t"port": 1\n\t}\n}'],
    ["{\n  // Mine\n}\n", set("s.port", 1), '{\n  // Mine\n  "s": {\n    "port": 1\n  }\n}\n'],
    ['{\n  "s.port": 1 // a\n}', set("s.host", "x"), '{\n  "s.port": 1, // a\n  "s.host": "x"\n}'],
    ['{"s": {"port": 1, /* a */ "host": "x"}}', unset("s.port"), '{"s": { /* a */ "host": "x"}}'],
  ])("%j with %j", async (before, request, after) => {
    expect(await subject(before, "c.json").change(request)).toBe(after);
  });
});

test.each([
  ['// Mine\n{ "s": { "port": 1 } }', '// Mine\n{ "s": { "port": 1, "host": "a" } }'],
  ["{ s: { port: 1 } }", "{ s: { port: 1, host: a } }"],
  [undefined, "s:\n  host: a\n"],
])("a file with no extension stays what it is: %j", async (before, after) => {
  expect(await subject(before, ".toolrc").change(set("s.host", "a"))).toBe(after);
});

test("text is read by the model where that takes no string", async () => {
  const values = {
    "max-files": "1_000",
    debug: "yes",
    tags: "a,1",
    idle: "5s",
    size: "512",
    either: "2",
    big: 2n ** 64n,
  };
  const request = { set: Object.fromEntries(Object.entries(values).map(([key, value]) => [`s.${key}`, value])) };
  expect(await subject("s: { port: 1 }").change(request)).toBe(
    's: { port: 1, maxFiles: 1000, debug: true, tags: [a, "1"], idle: 5s, size: 512, either: "2", big: "18446744073709551616" }',
  );
});

test.each([
  ["s: {}", set("s.port", "many"), "invalid-value s.port c.yaml"],
  ["s: {}", set("s.port", 70000), "invalid-value s.port c.yaml"],
  ["s: {}", set("s.port", undefined), "usage s.port c.yaml"],
  ["s: {}", set("s.host", () => {}), "invalid-value s.host c.yaml"],
  ["s: {}", set("s.prot", 1), "unknown-key s.prot c.yaml"],
  ["s: {}", set("t.port", 1), "unknown-key t.port c.yaml"],
  ["s: {}", set("s.legacy", 1), "unknown-key s.legacy c.yaml"],
  ["s: {}", set("s.pool", { mx: 1 }), "unknown-key s.pool.mx c.yaml"],
  ["s: {}", set("s.users", [{ age: 1 }]), "required s.users.0.name c.yaml"],
  ["s: {}", set("s.url", "nowhere"), "hook s.url c.yaml"],
  ["s: {}", set("z.even", 1), "invalid-value z.even c.yaml"],
  ["s: {}", set("z.tries", 9), "invalid-value z.tries c.yaml"],
  ["s: {}", set("z.tries", "many"), "invalid-value z.tries c.yaml"],
  ["s: {}", set("z.limits.PUT", 1), "unknown-key z.limits.PUT c.yaml"],
  ["s: {}", set("z.pools.B.size", 1), "unknown-key z.pools.B c.yaml"],
  ["s: {}", set("s.labels.B", "b"), "unknown-key s.labels.B c.yaml"],
  ["z: { one: [a] }", set("z.one.1", "b"), "invalid-value z.one c.yaml"],
  ["s: {}", set("s.store.retries", "x"), "invalid-value s.store.retries c.yaml"],
  ["s: {}", set("free.$extends", "x"), "save free.$extends c.yaml"],
  ["s: {}", set("", 1), "usage c.yaml"],
  ["s: {}", unset("s.prot"), "unknown-key s.prot c.yaml"],
  ["s: {}", { set: { "s.port": 1, "s.debug": 2 } }, "invalid-value s.debug c.yaml"],
  ["s: {}", { ...set("s.port", 1), ...unset("s.port") }, "usage s.port c.yaml"],
  ["s: {}", { sets: {} }, "usage default"],
  ["s: {}", set("s.tags.0", "a"), "save s.tags.0 c.yaml:1:1"],
  ["s: { tags: [a] }", set("s.tags.2", "b"), "save s.tags.2 c.yaml:1:6"],
  ["s: { tags: [a] }", set("s.tags.1", "a"), "invalid-value s.tags c.yaml"],
  ["s: { more: [1] }", set("s.more.0", "x"), "save s.more.0 c.yaml"],
  ["s: { store: { kind: disk } }", set("s.store.retries", 1), "unknown-key s.store.retries c.yaml"],
  ["s: { pool: { wait: 1s } }", set("s.pool", {}), "save s.pool c.yaml:1:14"],
  ["s: s.yaml", set("s.port", 1), "save s.port c.yaml:1:1"],
  ["s: s.yaml", unset("s.port"), "save s.port c.yaml:1:1"],
  ["s: &s { port: 1 }\nt: *s", set("s.port", 2), "save s.port c.yaml:1:7"],
  ["t: &t { port: 1 }\ns: *t", set("s.port", 2), "save s.port c.yaml:2:4"],
  ["t: &t { port: 1 }\ns: { <<: *t }", unset("s.port"), "save s.port c.yaml:2:4"],
  ["t: &t { pool: { min: 1 } }\ns: { <<: *t }", set("s.pool.max", 2), "save s.pool.max c.yaml:2:4"],
  ["s: [", set("s.port", 1), "syntax c.yaml:1:5"],
  ["- a", set("s.port", 1), "save s.port c.yaml:1:1"],
])("%j refuses %j, and stays as it is", async (before, request, issue) => {
  const file = subject(before);
  expect([await issues(file.change(request)), file.read(), readdirSync(file.cwd)]).toEqual([
    [issue],
    before,
    ["c.yaml"],
  ]);
});

test("other formats, and a number that JSON lacks, are refused", async () => {
  expect(await issues(subject("", "c.toml").change(set("s.port", 1)))).toEqual(["save c.toml"]);
  expect(await issues(subject("{}", "c.json").change(set("free.a", Infinity)))).toEqual(["save free.a c.json:1:1"]);
});

test("no error shows a secret, and no instance is built", async () => {
  const file = subject("s: {}");
  const { message } = await failure(file.change(set("s.token", "hunter2")));
  expect([message.includes("s.token"), message.includes("hunter2")]).toEqual([true, false]);
  expect([await file.change(set("s.clock.class", "real")), file.built]).toEqual([expect.stringContaining("real"), []]);
});

test("a missing file is made with its folder, but not by an edit that fails or has nothing to write", async () => {
  const file = subject(undefined, "a/b/c.yaml");
  await failure(file.change(set("s.port", "x")));
  await edit(file.path("a/b/c.yaml"), { ...unset("s.port"), registry: file.registry });
  expect(existsSync(file.path("a"))).toBe(false);
  await edit(pathToFileURL(file.path("a/b/c.yaml")), { ...set("s.port", 1), registry: file.registry });
  expect(file.read()).toBe("s:\n  port: 1\n");
});

test.skipIf(process.platform === "win32")("a new file with a secret is its owner's alone", async () => {
  async function modeFor(request) {
    const file = subject();
    await file.change(request);
    return statSync(file.path("c.yaml")).mode & 0o777;
  }
  expect([await modeFor(set("s.token", "open sesame")), await modeFor(set("s", { token: "open sesame" }))]).toEqual([
    0o600, 0o600,
  ]);
  expect(await modeFor(set("s.port", 1))).toBe(0o666 & ~process.umask());
});

test("UTF-16 stays UTF-16", async () => {
  const encoded = (port) => Buffer.from(`\ufeffs:\r\n  port: ${port} # é\r\n`, "utf16le");
  const file = subject(encoded(1));
  await file.change(set("s.port", 2));
  expect(readFileSync(file.path("c.yaml"))).toEqual(encoded(2));
});

test("it follows the folder, the stages and the resolvers of the current configuration", async () => {
  const { registry, cwd, read } = subject("base:\n  s: { port: 1 }\nprod:\n  s: { port: 2 }\n");
  const options = { cwd, sources: ["c.yaml"], env: {}, patch: "base<-prod", resolvers: { vault: () => "fetched" } };
  await registry.withConfig({ ...options, sources: ["c.yaml", { z: { needed: "a", even: 2 } }] }, async (config) => {
    await edit("c.yaml", { ...set("s.host", "${vault:a}"), registry });
    await config.reload();
    expect(config.get("s.host")).toBe("${vault:a}");
  });
  expect(read()).toBe("base:\n  s: { port: 1 }\nprod:\n  s: { port: 2, host: '$${vault:a}' }\n");
});

test("a preprocess that is written for text gets it from the file", async () => {
  const [{ z }, { createRegistry }] = await Promise.all([import("zod"), import("@cotree/registry")]);
  const [registry, place] = [createRegistry(), folder()];
  const model = z.object({
    a: z.preprocess((all) => all.split(";"), z.array(z.string())),
    c: z.object({ on: z.preprocess((given) => given === "1", z.boolean()) }),
    b: z.preprocess((all) => [...new Set(all)], z.array(z.string())),
  });
  registry.define({ field: "s", model });
  await edit(place.path("c.yaml"), { set: { "s.a": "x;y,z", "s.b": "ab,ab", "s.c": { on: "1" } }, registry });
  expect((await registry.load({ sources: [place.path("c.yaml")] })).get("s")).toEqual({
    a: ["x", "y,z"],
    b: ["ab"],
    c: { on: true },
  });
});

test("a package.json is refused, as a tool's keys do not stand at its top", async () => {
  const content = '{ "name": "app", "tidy": { "s": { "port": 1 } } }';
  const { change, read } = subject(content, "package.json");
  expect([await issues(change(set("s.port", 2))), read()]).toEqual([["save package.json"], content]);
});
