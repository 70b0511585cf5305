import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { review, samplesOf } from "../review.js";

const OLD =
  "# The shop\nshop:\n  port: 0x50 # public\n\n  # measured\n  poolSize: '5' # é\n  legacy: true\n  title: a\n";
const NEW = "# The shop\nshop:\n  port: 0x50 # public\n\n  pool:\n    # measured\n    max: '5' # é\n  name: a\n";
const rowsOf = ({ stdout }) => stdout.split("\n").map((row) => row.split(/ {3,}/));

/** Migrates files in one run, and gives their texts after it. */
function migrated(files, ...argv) {
  const place = review(files);
  const result = place.cotree(["migrate", ...Object.keys(files), "--write", ...argv]);
  return { ...result, texts: Object.fromEntries(Object.keys(files).map((name) => [name, place.read(name)])) };
}

test("it lists the edits, makes them only with --write, and then finds no more", () => {
  const place = review({ "c.yaml": OLD });
  const listed = place.cotree(["migrate", "c.yaml"]);
  expect([listed.status, place.read("c.yaml"), ...rowsOf(listed)]).toEqual([
    0,
    OLD,
    ["c.yaml:6:3", "rename shop.poolSize to shop.pool.max"],
    ["c.yaml:7:3", "remove shop.legacy"],
    ["c.yaml:8:3", "rename shop.title to shop.name"],
    ["Add --write to make 3 edits."],
    [""],
  ]);
  expect([place.cotree(["migrate", "c.yaml", "--write"]).status, place.read("c.yaml")]).toEqual([0, NEW]);
  expect(place.cotree(["migrate", "c.yaml"]).stdout).toBe("Nothing to change.\n");
});

test("line ends, byte-order marks and encodings stay", () => {
  const forms = {
    "crlf.yaml": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "unended.yaml": (text) => Buffer.from(text.trimEnd()),
    "bom.yaml": (text) => Buffer.from(`\ufeff${text}`),
    "le.yaml": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    "be.yaml": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  };
  const place = review(Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(OLD)])));
  expect(place.cotree(["migrate", ...Object.keys(forms), "--write"]).status).toBe(0);
  for (const [name, form] of Object.entries(forms)) expect(readFileSync(place.path(name)), name).toEqual(form(NEW));
});

test.skipIf(process.platform === "win32")("the mode and a link stay, and no draft is left", () => {
  const place = review({ "real/c.yaml": OLD });
  chmodSync(place.path("real/c.yaml"), 0o640);
  symlinkSync("real/c.yaml", place.path("link.yaml"));
  place.cotree(["migrate", "link.yaml", "--write"]);
  expect([place.read("real/c.yaml"), statSync(place.path("real/c.yaml")).mode & 0o777]).toEqual([NEW, 0o640]);
  expect([lstatSync(place.path("link.yaml")).isSymbolicLink(), readdirSync(place.path("real"))]).toEqual([
    true,
    ["c.yaml"],
  ]);
});

test("JSON, dotted keys, references, unknown values and embedded files are edited", () => {
  const { status, texts } = migrated({
    "a.json": '{\n\t"shop": {\n\t\t// Shown\n\t\t"title": "\\u0061",\n\t\t"legacy": 1\n\t}\n}\n',
    "dotted.yaml": "shop.poolSize: 4\n",
    "references.yaml": "shop:\n  url: ${shop.poolSize}-${.poolSize}-${shop.poolSize}\n",
    "unknown.yaml": "shop:\n  title: ${env:TITLE}\n",
    "outer.yaml": "shop: inner.yaml\n",
    "inner.yaml": "title: a\n",
  });
  expect([status, texts]).toEqual([
    0,
    {
      "a.json": '{\n\t"shop": {\n\t\t// Shown\n\t\t"name": "\\u0061"\n\t}\n}\n',
      "dotted.yaml": "shop.pool.max: 4\n",
      "references.yaml": "shop:\n  url: ${shop.pool.max}-${.pool.max}-${shop.pool.max}\n",
      "unknown.yaml": "shop:\n  name: ${env:TITLE}\n",
      "outer.yaml": "shop: inner.yaml\n",
      "inner.yaml": "name: a\n",
    },
  ]);
});

test("under a patch, every section is edited", () => {
  const yaml = (key) => `base:\n  shop: { ${key}: a }\nprod:\n  shop: { ${key}: b }\n`;
  expect(migrated({ "c.yaml": yaml("title") }, "--patch", "base").texts["c.yaml"]).toBe(yaml("name"));
});

test("what cannot be edited safely is left alone, and listed with its position", () => {
  const files = {
    "alias.yaml": "base: &base { title: a }\nshop: *base\n",
    "conflict.yaml": "shop:\n  title: a\n  name: b\n",
    "other.toml": '[shop]\ntitle = "a"\n',
    "relative.yaml": "shop:\n  poolSize: ${.port}\n",
  };
  const result = migrated(files, "--set", "shop.pool.max=1");
  expect([result.status, result.texts]).toEqual([1, files]);
  expect(rowsOf(result).map((row) => [row[0], row[2]])).toEqual([
    ["alias.yaml:1:15", expect.stringContaining("anchor")],
    ["conflict.yaml:2:3", expect.stringContaining("conflict")],
    ["other.toml:2:1", expect.stringContaining("only YAML and JSON")],
    ["relative.yaml:2:3", expect.stringContaining("relative reference")],
    ["Left 4 edits for you to make by hand.", undefined],
    ["", undefined],
  ]);
});

test("a file that is not named is not written", () => {
  const place = review({ "c.yaml": "$extends: base.yaml", "base.yaml": OLD });
  const { status, stdout } = place.cotree(["migrate", "c.yaml", "--write"]);
  expect([status, stdout, place.read("base.yaml")]).toEqual([1, expect.stringContaining("name this file too"), OLD]);
});

test("if one file cannot be read, none is written", () => {
  const files = { "a.yaml": OLD, "b.yaml": "shop: [\n" };
  expect(migrated(files)).toMatchObject({ status: 1, stderr: expect.stringContaining("b.yaml:2:1"), texts: files });
});

test("it never changes a loaded value", async () => {
  const key = (names, ...values) => fc.tuple(fc.constantFrom(...names), fc.constantFrom(...values));
  const entries = fc
    .tuple(
      key(["poolSize", "poolSize", "pool.max"], "5", "'0x10'", "${FIELD.port}", "${env:N:-3}"),
      key(["title", "title", "name"], "a", "'it''s'", "|\n    one\n    two", ">-\n    # kept", "a\n    b", "1.10"),
      key(["pool"], "{ wait: 2s }", "\n    min: 2\n    wait: 1h # long", "\n    wait: 5", "{}", "\n    min: 1"),
      key(["legacy"], "true", "\n    - a\n    - b", "{ a: 1 }", ""),
      key(["url"], "x${FIELD.poolSize}", '"${.poolSize}${FIELD.pool.wait}"', "|+\n    kept\n"),
      key(["tags"], "[b]", "\n  - b"),
    )
    .chain((all) => fc.shuffledSubarray(all, { minLength: 1 }));
  const gaps = fc.array(fc.constantFrom("", "", "\n", "  # note\n", "# far left\n"), { minLength: 6, maxLength: 6 });
  const samples = samplesOf(fc.tuple(entries, gaps, fc.constantFrom("\n", "\r\n")), 30);
  const files = samples.map(([field, [pairs, before, end]]) => {
    const lines = pairs.map(
      ([name, value], index) => `${before[index]}  ${name}: ${value.replaceAll("FIELD", field)}\n`,
    );
    return [`${field}.yaml`, `${field}:\n${lines.join("")}`.replaceAll("\n", end)];
  });
  const place = review(Object.fromEntries(files), { fields: samples.map(([field]) => field) });
  async function loadAll() {
    const warnings = [];
    const load = ([field]) => place.load(field, `${field}.yaml`, (warning) => warnings.push(warning));
    return { values: (await Promise.all(samples.map(load))).map((config) => config.get()), warnings };
  }

  const before = await loadAll();
  const { stdout } = place.cotree(["migrate", ...files.map(([name]) => name), "--write"]);
  const after = await loadAll();
  expect(after.values).toEqual(before.values);
  // Each warning that remains is of an edit that it has listed as left, and those are few.
  expect(after.warnings).toHaveLength(stdout.split("left alone").length - 1);
  expect(after.warnings.length).toBeLessThan(before.warnings.length / 10);
});

/** Migrates files under a module that defines the sections `a` and `b`, of which `renaming` have old names. */
function migratedSections(files, renaming = ["a", "b"], ...argv) {
  const module = `import { define, Type } from "@cotree/registry";
    const text = Type.Optional(Type.String());
    const conn = Type.Object({ name: text, tls: Type.Object({ cert: text }) });
    for (const field of ["a", "b"]) {
      const isNew = ${JSON.stringify(renaming)}.includes(field);
      const model = Type.Object({ name: text, url: text, conn, [isNew ? "host" : "address"]: text });
      define({ field, model, renamed: isNew ? { address: "host", ssl: "conn.tls" } : {} });
    }`;
  const place = review(files, { module });
  const result = place.cotree(["migrate", ...Object.keys(files), "--write", ...argv]);
  return { ...result, texts: Object.fromEntries(Object.keys(files).map((name) => [name, place.read(name)])) };
}

test("a relative reference stays relative, in a file that two sections extend", () => {
  const shared = (key) => `${key}: \${env:HOST}\nurl: http://\${.${key}}\n`;
  const files = {
    "c.yaml": "a: { $extends: base.yaml }\nb: { $extends: base.yaml }\n",
    "base.yaml": shared("address"),
  };
  expect(migratedSections(files)).toMatchObject({ status: 0, texts: { "base.yaml": shared("host") } });
});

test("a file is proven under each file that embeds it", () => {
  const files = { "1.yaml": "a: in.yaml", "2.yaml": "b: in.yaml", "in.yaml": "address: ${env:H}\nurl: ${.address}\n" };
  expect(migratedSections(files, ["a"])).toMatchObject({ status: 1, texts: files });
});

test("a mapping does not move if a reference within it would lead elsewhere", () => {
  const files = { "c.yaml": "a:\n  name: ${env:A}\n  conn: { name: '${env:B}' }\n  ssl: { cert: '${..name}.pem' }\n" };
  expect(migratedSections(files)).toMatchObject({ stdout: expect.stringContaining("lead elsewhere"), texts: files });
});

test("references that no load resolves are renamed too", () => {
  const yaml = (key) => `a:\n  url: \${.${key}}\n  name: \${env:N:-\${a.${key}}}\nother: \${a.${key}}\n`;
  const { status, texts } = migratedSections(
    { "c.yaml": yaml("address") },
    ["a"],
    "--set",
    "a.url=x",
    "--set",
    "a.name=x",
  );
  expect([status, texts["c.yaml"]]).toEqual([0, yaml("host")]);
});

test("a reference to a removed key is listed", () => {
  const files = { "c.yaml": "other: ${shop.legacy}\n" };
  expect(migrated(files)).toMatchObject({ status: 1, stdout: expect.stringContaining("a reference"), texts: files });
});

test("removing a key keeps every comment but that on its line", () => {
  const yaml = (line) => `shop:\n  # above\n${line}    # beneath\n\n   # next\n  url: x\n`;
  expect(migrated({ "c.yaml": yaml("  legacy: true # own\n") }).texts["c.yaml"]).toBe(yaml(""));
});

test("a save that is made while it works is kept", () => {
  const module = `import { define, Type } from "@cotree/registry";
    import { writeFileSync } from "node:fs";
    let loads = 0;
    const validate = () => ++loads === 4 && writeFileSync("c.yaml", "s: { old: 2 }");
    define({ field: "s", model: Type.Object({ a: Type.Optional(Type.Integer()) }), renamed: { old: "a" }, validate });`;
  const place = review({ "c.yaml": "s: { old: 1 }" }, { module });
  const { status, stdout } = place.cotree(["migrate", "c.yaml", "--write"]);
  expect([status, stdout, place.read("c.yaml")]).toEqual([
    1,
    expect.stringContaining("changed meanwhile"),
    "s: { old: 2 }",
  ]);
});

test("a file is known through a link, and a read-only one is left alone", () => {
  const place = review({ "c.yaml": "shop: real/in.yaml", "real/in.yaml": "title: a\n" });
  symlinkSync("real", place.path("link"), "junction");
  const run = () => [
    place.cotree(["migrate", "link/in.yaml", "-c", "c.yaml", "--write"]).stdout,
    place.read("real/in.yaml"),
  ];
  chmodSync(place.path("real/in.yaml"), 0o444);
  expect(run()).toEqual([expect.stringContaining("read-only"), "title: a\n"]);
  chmodSync(place.path("real/in.yaml"), 0o644);
  expect(run()).toEqual([expect.stringContaining("Made 1 edit."), "name: a\n"]);
});
