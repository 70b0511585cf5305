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
      "references.yaml": "shop:\n  url: ${shop.pool.max}-${shop.pool.max}-${shop.pool.max}\n",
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
