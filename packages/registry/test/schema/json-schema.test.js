// biome-ignore-all lint/suspicious/noThenProperty: a keyword of JSON Schema
import { describe, expect, test } from "vitest";
import { failure, issues, project, sandbox } from "../sandbox.js";

const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));
const object = (properties, more) => ({ type: "object", properties, ...more });
const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

async function load(model, content = "{}", options = {}) {
  const box = sandbox({ "c.yaml": `it: ${content}` });
  box.define({ field: "it", model });
  const config = await box.load(options);
  return { value: config.get("it"), warnings: box.warnings, config };
}
const read = async (...given) => (await load(...given)).value;
const paths = async (...given) => (await failure(load(...given))).issues.map(({ path }) => path);

describe("a reference", () => {
  test("starts from the root of its document", async () => {
    const model = object({ port: integer, proxy: object({ port: string, to: { $ref: "#/properties/port" } }) });
    expect(await read(model, "{ proxy: { to: '80' } }")).toEqual({ proxy: { to: 80 } });
  });

  test("keeps its meaning when its model is put inside another", async () => {
    const inner = object({ n: { $ref: "#/$defs/n" } }, { $defs: { n: integer } });
    expect(await read(object({ inner }), "{ inner: { n: '1' } }")).toEqual({ inner: { n: 1 } });
  });

  test.each([
    ["https://example.org/app/main.json#/definitions/n", { n: integer }],
    ["main.json#/definitions/n", { n: integer }],
    ["parts/n.json", { n: { $id: "parts/n.json", ...integer } }],
    ["parts/all.json#n", { all: { $id: "parts/all.json", $defs: { n: { $anchor: "n", ...integer } } } }],
    ["#n", { n: { $id: "#n", ...integer } }],
    ["#/definitions/a~1b%25", { "a/b%": integer }],
  ])("may be %s", async ($ref, definitions) => {
    const model = object({ n: { $ref } }, { $id: "https://example.org/app/main.json", definitions });
    expect(await read(model, "{ n: '1' }")).toEqual({ n: 1 });
  });

  test("may use the id of draft 4, also within another model", async () => {
    const n = { $ref: "https://example.org/old#/definitions/n" };
    const old = object({ n }, { $schema: DRAFT_4, id: "https://example.org/old#", definitions: { n: integer } });
    expect(await read(object({ old }), "{ old: { n: '1' } }")).toEqual({ old: { n: 1 } });
  });

  test("holds within not, if and propertyNames", async () => {
    const short = { $ref: "#/properties/short" };
    const model = object({ short: { maxLength: 2 }, long: { not: short }, map: { propertyNames: short } });
    expect(await read(model, "{ long: abc, map: { ab: 1 } }")).toEqual({ long: "abc", map: { ab: 1 } });
    expect(await paths(model, "{ long: ab, map: { abc: 1 } }")).toEqual(["it.long", "it.map.abc", "it.map"]);
  });

  test.each([
    [{ $dynamicAnchor: "node" }, { $dynamicRef: "#node" }],
    [{ $recursiveAnchor: true }, { $recursiveRef: "#" }],
  ])("is dynamic with %j", async (anchor, next) => {
    const base = object({ next }, { $id: "base", ...anchor });
    const model = object({ size: integer }, { $id: "sized", ...anchor, $ref: "base", $defs: { base } });
    expect(await read(model, "{ next: { size: '2' } }")).toEqual({ next: { size: 2 } });
  });

  test("to another document is refused only where it is met", async () => {
    const model = object({ extra: object({ far: { $ref: "https://example.org/far.json" } }) });
    expect(await read(model)).toEqual({});
    await expect(read(model, "{ extra: { far: 1 } }")).rejects.toThrow(/at extra.far, .* nothing is fetched/);
  });

  test("has no rule beside it in draft 7, and a warning says so", async () => {
    const n = { $ref: "#/$defs/n", maximum: 5, default: 1 };
    const { value, warnings } = await load(object({ n }, { $schema: DRAFT_7, $defs: { n: integer } }), "{ n: 9 }");
    expect([value, warnings]).toEqual([{ n: 9 }, [expect.stringContaining("maximum is not checked")]]);
    expect(await paths(object({ n }, { $defs: { n: integer } }), "{ n: 9 }")).toEqual(["it.n"]);
  });
});

test.each([
  [{ prefixItems: [string], unevaluatedItems: false }, "[a]", "[a, b]", "it.1"],
  [{ contains: { const: "a" }, unevaluatedItems: integer }, "[a, 1]", "[a, b]", "it.1"],
  [{ items: [string], additionalItems: integer }, "[a, 1]", "[a, b]", "it.1"],
  [{ items: false }, "[]", "[a]", "it.0"],
  [{ additionalProperties: false }, "{}", "{ a: 1 }", "it.a"],
  [{ allOf: [object({ a: {} })], additionalProperties: boolean }, "{ a: true }", "{ a: x }", "it.a"],
  [{ allOf: [object({ a: {} }, { additionalProperties: false }), object({ b: {} })] }, "{ a: 1 }", "{ b: 1 }", "it.b"],
  [{ $schema: DRAFT_4, ...integer, minimum: 1, exclusiveMinimum: true }, "2", "1", "it"],
  [{ ...string, enum: ["a", 1] }, "a", "1", "it"],
  [{ ...string, pattern: "^[\\w-.]+\\_$" }, "a-b._", "a b_", "it"],
  [{ ...string, pattern: "^\\p{L}+$" }, "žluť", "p{L}", "it"],
  [{ ...string, not: { pattern: "^[\\w-.]+$" } }, "a b", "a-b", "it"],
  [{ patternProperties: { "^\\e\\:{x}$": integer } }, "{ 'e:{x}': 1 }", "{ e: 1 }", "it.e"],
  [{ ...string, maxLength: 1 }, "😀", "ab", "it"],
  [{ patternProperties: { "^[\\p{L}-.]+$": integer }, unevaluatedProperties: false }, "{ ž-a: 1 }", "{ 1: 1 }", "it.1"],
  [object({ a: {}, b: {} }, { not: { required: ["a", "b"] } }), "{ a: 1 }", "{ a: 1, b: 1 }", "it.b"],
  [object({ a: {} }, { dependencies: { a: { required: ["b"] } } }), "{ a: 1, b: 1 }", "{ a: 1 }", "it.b"],
  [object({ a: {} }, { required: ["b"] }), "{ b: 1 }", "{ a: 1 }", "it.b"],
])("%j takes %s, and not %s", async (model, good, bad, path) => {
  await load(model, good);
  expect(await paths(model, bad)).toEqual([path]);
});

describe("a condition", () => {
  const when = (kind) => ({ properties: { kind: { const: kind } }, required: ["kind"] });
  const model = object(
    { kind: string, size: {} },
    {
      if: when("disk"),
      then: { $ref: "#/$defs/disk" },
      else: { if: when("s3"), then: { allOf: [object({ bucket: string, key: { ...string, writeOnly: true } })] } },
      $defs: { disk: object({ dir: string, size: integer }, { required: ["dir"] }) },
    },
  );

  test("declares keys at any depth, and converts by the outcome that applies", async () => {
    expect(await read(model, "{ kind: disk, dir: 1.10, size: '2' }")).toEqual({ kind: "disk", dir: "1.10", size: 2 });
    expect(await read(model, "{ kind: s3, bucket: 1, dir: 1 }")).toEqual({ kind: "s3", bucket: "1", dir: 1 });
    expect(await issues(load(model, "{ kind: disk, size: x, bukcet: b }"))).toEqual([
      "invalid-value it.size c.yaml:1:25",
      "required it.dir c.yaml:1:5",
      "unknown-key it.bukcet c.yaml:1:28",
    ]);
  });

  test("that does not apply still keeps its secret", async () => {
    expect((await load(model, "{ kind: other, key: 1234 }")).config.dump().it.key).toBe("[secret]");
  });

  test("decides what is unevaluated", async () => {
    const closed = { ...model, unevaluatedProperties: false };
    expect(await read(closed, "{ kind: s3, bucket: b }")).toEqual({ kind: "s3", bucket: "b" });
    expect(await paths(closed, "{ kind: s3, dir: a }")).toEqual(["it.dir"]);
  });

  test("in a recursive model is tested once at each level", async () => {
    const chain = object({ next: { $ref: "#" } }, { if: { required: ["next"] }, then: object({ next: object({}) }) });
    expect(JSON.stringify(await read(chain, `${"{ next: ".repeat(60)}{}${"}".repeat(60)}`))).toHaveLength(542);
  });
});

describe("a union", () => {
  test("takes keys of two branches of anyOf, if both hold", async () => {
    const branches = ["a", "b"].map((key) => object({ [key]: integer }, { required: [key] }));
    expect(await read({ anyOf: branches }, "{ a: 1, b: 2 }")).toEqual({ a: 1, b: 2 });
    await expect(read({ anyOf: branches }, "{ a: 1, b: x }")).rejects.toThrow("it.b");
    await expect(read({ oneOf: branches }, "{ a: 1, b: 2 }")).rejects.toThrow("cannot be given together");
  });

  test("needs no tag that is optional, and follows the default of one", async () => {
    const oneOf = ["a", "b"].map((key) => object({ kind: { const: key }, [key]: integer }, { required: [key] }));
    expect(await read({ oneOf }, "{ b: '1' }")).toEqual({ b: 1 });
    const preset = object({ kind: { default: "b" } }, { oneOf, required: ["kind"] });
    expect(await read(preset, "{ b: 1 }")).toEqual({ kind: "b", b: 1 });
  });

  test.each([
    [{ enum: [1, "1"] }, "1", 1],
    [{ enum: [1, "1"] }, "'1'", "1"],
    [{ enum: [true, 1] }, "1", 1],
    [{ anyOf: [boolean, {}] }, "no", "no"],
    [{ anyOf: [string, {}] }, "5", 5],
  ])("%j leaves %s as it is", async (value, content, expected) => {
    expect(await read(object({ value }), `{ value: ${content} }`)).toEqual({ value: expected });
  });

  test("of many choices is not multiplied out", async () => {
    const names = Array.from({ length: 40 }, (_, index) => `k${index}`);
    const allOf = names.map((key) => ({ anyOf: [object({ [key]: integer }), object({ [key]: boolean })] }));
    expect(await read({ allOf }, "{ k0: 1, k39: true, k38: '2' }")).toEqual({ k0: 1, k39: true, k38: 2 });
    expect(await paths({ allOf }, "{ k39: x }")).toEqual(["it.k39"]);
  });
});

describe("a default", () => {
  test.each([
    [{ oneOf: [object({ b: {} }, { additionalProperties: false }), { required: ["c"] }] }],
    [{ oneOf: [{ required: ["a"] }, { required: ["b"] }] }],
    [{ not: { required: ["a", "b"] } }],
  ])("is not filled in where %j forbids its key", async (rule) => {
    expect(await read(object({ a: { default: 1 }, b: {} }, rule), "{ b: 2 }")).toEqual({ b: 2 });
  });

  test("that breaks its own model is the model's mistake", async () => {
    const properties = { n: { ...integer, minimum: 1, default: 0 } };
    expect(await issues(load(object(properties, { required: ["n"] })))).toEqual(["definition it.n default"]);
    const { value, warnings } = await load(object(properties));
    expect([value, warnings]).toEqual([{}, [expect.stringContaining("own default is wrong")]]);
    expect(await read(object(properties, { required: ["n"] }), "{ n: 2 }")).toEqual({ n: 2 });
  });

  test("of the wrong shape gives way, and a wrong part of one is the model's mistake", async () => {
    const pool = (preset) => object({ pool: object({ size: integer, idle: integer }, { default: preset }) });
    expect(await read(pool([]), "{ pool: { size: 1 } }")).toEqual({ pool: { size: 1 } });
    expect(await issues(load(pool({ idle: "x" }), "{ pool: { size: 1 } }"))).toEqual([
      "definition it.pool.idle default",
    ]);
  });

  test("of a recursive model is not filled in within itself", async () => {
    const self = () => ({ $ref: "#", default: {} });
    expect(await read(object({ left: self(), right: self(), n: { default: 1 } }))).toEqual({
      left: { n: 1 },
      right: { n: 1 },
      n: 1,
    });
    expect(await read(object({ kids: { items: { $ref: "#" }, default: [{}] } }))).toEqual({ kids: [{}] });
  });

  test("is named when it causes a refusal", async () => {
    const rule = { if: { properties: { tls: { const: true } }, required: ["tls"] }, then: { required: ["cert"] } };
    const model = object({ tls: { ...boolean, default: true }, cert: string }, rule);
    await expect(read(model)).rejects.toThrow(/it.cert +required.*because of the default of it.tls/);
    expect(await issues(load(model, "{ tls: true }"))).toEqual(["required it.cert c.yaml:1:5"]);
  });
});

test.each([
  [object({ port: { type: "int" } }), 'at port, the model\'s type "int"'],
  [object({ name: { pattern: "(" } }), "not a regular expression"],
  [{ patternProperties: { "[": string } }, "not a regular expression"],
  [{ port: { doc: "Port", format: "port", default: 80 }, format: { default: "json" } }, "convict"],
  [{ anyOf: string }, "must be a list"],
])("%j is a mistake in the model", async (model, says) => {
  const { issues: found } = await failure(() => sandbox().define({ field: "it", model }));
  expect(found).toMatchObject([{ code: "definition", path: "it", message: expect.stringContaining(says) }]);
});

test.each([
  [{ ...integer, minimun: 5 }, "1", "calls it minimum"],
  [{ ...integer, minimum: "5" }, "1", "must be a number"],
  [{ type: "array", minitems: 1 }, "[]", "calls it minItems"],
  [{ type: "object", port: integer }, "{}", "under properties"],
  [{ ...string, formatMinimum: "2020" }, "a", "not checked"],
])("%j draws a warning", async (model, content, says) => {
  expect((await load(model, content)).warnings).toEqual([expect.stringContaining(says)]);
});

test("a note of the author's own draws none", async () => {
  expect((await load({ ...string, note: "a", when: "b", env: "C", "x-max": 1 }, "a")).warnings).toEqual([]);
});

test("an ordinary model is checked without loading typebox's checker", () => {
  const model = object({
    port: { ...integer, exclusiveMinimum: 0, default: 1 },
    name: { ...string, pattern: "^a", maxLength: 3 },
    tags: { type: "array", items: { enum: ["a"] }, minItems: 1 },
    mail: { ...string, format: "email" },
  });
  const { node } = project({
    "main.cjs": `const { define, load } = require("@cotree/registry");
      define({ field: "it", model: ${JSON.stringify(model)} });
      const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith("checker.cjs"));
      const show = (it) => load({ sources: [{ it }] }).catch(({ issues }) => console.log(issues.length, isLoaded()));
      show({ name: "b", tags: [] }).then(() => show({ mail: "nobody" }));`,
  });
  expect(node(["main.cjs"]).stdout).toBe("2 false\n1 true\n");
});
