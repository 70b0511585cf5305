import { Type as Legacy } from "@sinclair/typebox";
import Own from "typebox";
import { describe, expect, test } from "vitest";
import { ByteSize, Duration, Type } from "../../dist/index.js";
import { application, failure, issues, sandbox, valueUnder } from "../sandbox.js";

const MODELS = {
  string: Type.String(),
  integer: Type.Integer(),
  number: Type.Number(),
  bigint: Type.BigInt(),
  boolean: Type.Boolean(),
  enum: Type.Enum(["debug", "info", "a", "A", "1.10"]),
  literals: Type.Union([Type.Literal("on"), Type.Literal(2), Type.Literal(false)]),
  nullable: Type.Union([Type.String(), Type.Null()]),
  either: Type.Union([Type.Integer({ minimum: 1 }), Type.String({ pattern: "^[a-z0-9.]+$" })]),
  list: Type.Array(Type.String()),
  tuple: Type.Tuple([Type.String(), Type.Integer()]),
  uri: Type.String({ format: "uri" }),
  email: Type.String({ format: "email" }),
  time: Type.String({ format: "date-time" }),
  duration: Duration({ maximum: 1e9 }),
  size: ByteSize(),
};
const cases = (table) => Object.entries(table).flatMap(([name, rows]) => rows.map((row) => [name, ...row]));

test.each(
  cases({
    string: ["1.10", "01234", "NO", "2024-01-05", "1e3", "true", "0x1F"].map((text) => [text, text]),
    integer: [
      ["8080", 8080],
      ['" 8080 "', 8080],
      ["-5", -5],
      ["1_000", 1000],
      ["0x1F", 31],
      ["0o755", 493],
      ["1e3", 1000],
      ["2.0", 2],
      ["-0", 0],
    ],
    number: [
      ["1.5", 1.5],
      ['".5"', 0.5],
      ["1e30", 1e30],
      ["1.000", 1],
    ],
    bigint: [["9007199254740993", 9007199254740993n]],
    boolean: [
      ["yes", true],
      ["OFF", false],
      ["1", true],
      ['"False"', false],
    ],
    enum: [
      ["INFO", "info"],
      ["A", "A"],
      ["1.10", "1.10"],
    ],
    literals: [
      ["On", "on"],
      ['"2"', 2],
      ["no", false],
    ],
    nullable: [
      ["", null],
      ["~", null],
      ['"null"', "null"],
      ["5", "5"],
    ],
    either: [
      ["5", 5],
      ['"5"', "5"],
      ["007", "007"],
      ["1.10", "1.10"],
    ],
    tuple: [["[1, '2']", ["1", 2]]],
    time: [["2024-01-05T10:00:00Z", "2024-01-05T10:00:00Z"]],
    duration: [
      ["1h30m", 5_400_000],
      ["1.1s", 1100],
      ["2 days", 172_800_000],
      ["250", 250],
      ["1h 05min", 3_900_000],
    ],
    size: [
      ["10 MiB", 10_485_760],
      ["10MB", 1e7],
      ["1.5kb", 1500],
      ["512", 512],
      ["7 B", 7],
    ],
  }),
)("%s reads %s", async (name, text, value) => {
  expect(await valueUnder(MODELS[name], text)).toEqual(value);
});

test.each(
  cases({
    string: [
      ["{ a: 1 }", "a mapping"],
      ["[a]", "a list"],
      ["", "an empty value"],
      ["null", "quote"],
      ["!env HOME", "tags"],
    ],
    integer: [
      ["80x", '"80x"'],
      ["true", "integer"],
      ["1,5", "point"],
      ["0755", "octal"],
      ["1.9", '"1.9"'],
      ["9007199254740993", "2^53"],
      ["1.000", "thousands"],
      ['""', "integer"],
    ],
    number: [
      [".inf", "number"],
      [".nan", "number"],
      ["1e999", "number"],
      ["1e-400", "number"],
      ["007e1", "octal"],
      ["9007199254740993", "2^53"],
    ],
    boolean: [
      ["2", "boolean"],
      ["y", "boolean"],
    ],
    literals: [["02", "expected"]],
    enum: [["warn", '"debug", "info"']],
    either: [["X!", "pattern"]],
    list: [
      ["", "write []"],
      ["5", "a list"],
    ],
    tuple: [
      ["[a]", "fewer than 2"],
      ["[a, 1, 2]", "nothing"],
    ],
    uri: [["not a uri", "uri"]],
    email: [["nobody", "email"]],
    time: [["05/01/2024", "date-time"]],
    duration: [
      ["1M", "units"],
      ["1h30", "duration"],
      ["-5", "negative"],
      ["100w", "<= 1000000000 milliseconds"],
      ['""', "duration"],
    ],
    size: [
      ["10M", "in full"],
      ["1.5", "whole"],
      ["ten", "size"],
    ],
  }),
)("%s refuses %s", async (name, text, cause) => {
  const { issues: found } = await failure(valueUnder(MODELS[name], text));
  expect(found).toMatchObject([{ code: "invalid-value", message: expect.stringContaining(cause) }]);
});

describe("text from a variable", () => {
  test.each([
    [{ APP_TAGS: "a, b," }, "server.tags", ["a", "b"]],
    [{ APP_TAGS: '["a,b", 1.10]' }, "server.tags", ["a,b", "1.10"]],
    [{ APP_TAGS: '{"$append": ["x"]}' }, "server.tags", ["base", "x"]],
    [{ APP_TAGS: "" }, "server.tags", ["base"]],
    [{ APP_USERS: '{"name": "a"}' }, "server.users", [{ name: "a", admin: false }]],
    [{ APP_HOST: "" }, "server.host", ""],
    [{ APP_HOST: "[::1]" }, "server.host", "[::1]"],
    [{ APP_PORT: "" }, "server.port", 8080],
    [{ DB_POOL: '{"size": 1, "idle": 1}', DB_POOL_SIZE: "2" }, "db.pool", { size: 2, idle: 1 }],
  ])("%j", async (env, path, value) => {
    expect((await application().load({ env })).get(path)).toEqual(value);
  });

  test("is refused with the variable as its origin", async () => {
    expect(await issues(application().load({ env: { APP_TAGS: "[a", DB_POOL: "size=1" } }))).toEqual([
      "syntax server.tags APP_TAGS",
      "invalid-value db.pool DB_POOL",
    ]);
  });

  test("is the most specific branch of a union", async () => {
    const box = sandbox();
    box.define({
      field: "it",
      model: Type.Union([Type.String(), Type.Boolean(), Type.Integer(), Type.Null()]),
      environ: { IT: "" },
    });
    const read = async (IT) => (await box.load({ env: { IT } })).get("it");
    expect([await read("1"), await read("no"), await read("null"), await read("x")]).toEqual([1, false, null, "x"]);
  });
});

describe("objects", () => {
  const Leaf = Type.Object({ n: Type.Integer({ default: 1 }) });

  test("defaults fill at every depth, but an optional object stays absent", async () => {
    const model = Type.Object({
      deep: Type.Object({ leaf: Leaf }),
      list: Type.Array(Leaf),
      map: Type.Record(Type.String(), Leaf),
      maybe: Type.Optional(Leaf),
    });
    expect(await valueUnder(model, "{ list: [{}], map: { a: {} } }")).toStrictEqual({
      deep: { leaf: { n: 1 } },
      list: [{ n: 1 }],
      map: { a: { n: 1 } },
    });
  });

  test("an empty item or entry is an object of defaults", async () => {
    expect(await valueUnder(Type.Record(Type.String(), Leaf), "{ a: }")).toEqual({ a: { n: 1 } });
    expect(await valueUnder(Type.Array(Leaf), "\n    -\n    - n: 2")).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test("a rule over several durations compares milliseconds", async () => {
    const Span = Type.Refine(Type.Object({ min: Duration(), max: Duration() }), ({ min, max }) => min < max);
    expect(await valueUnder(Span, "{ min: 5s, max: 10s }")).toEqual({ min: 5000, max: 10_000 });
    expect(await issues(valueUnder(Span, "{ min: 10m, max: 5s }"))).toEqual(["invalid-value it.value 0.yaml:2:10"]);
  });

  test("an unknown key is refused unless the model takes any", async () => {
    expect(await issues(valueUnder(Leaf, "{ m: 1 }"))).toEqual(["unknown-key it.value.m 0.yaml:2:12"]);
    expect(await issues(valueUnder(Type.Record(Type.Integer(), Leaf), "{ x: {} }"))).toEqual([
      "unknown-key it.value.x 0.yaml:2:12",
    ]);
    expect(await valueUnder(Type.Object({}), "{ m: 1 }")).toEqual({ m: 1 });
    expect(await valueUnder(Type.Object(Leaf.properties, { additionalProperties: Type.String() }), "{ m: 1 }")).toEqual(
      { n: 1, m: "1" },
    );
  });

  test("an intersection has the keys and the rules of all its parts", async () => {
    const model = Type.Intersect([
      Leaf,
      Type.Object({ n: Type.Number({ maximum: 5 }), s: Type.String({ default: "s" }) }),
    ]);
    expect(await valueUnder(model, "{ n: '2' }")).toEqual({ n: 2, s: "s" });
    expect(await issues(valueUnder(model, "{ n: 6, x: 1 }"))).toEqual([
      "invalid-value it.value.n 0.yaml:2:15",
      "unknown-key it.value.x 0.yaml:2:18",
    ]);
  });

  test("rules over a whole object or list are checked", async () => {
    const conditional = JSON.parse(
      '{ "properties": { "tls": { "type": "boolean" } }, "if": { "properties": { "tls": { "const": true } } }, "then": { "properties": { "key": { "type": "integer" } }, "required": ["key"] } }',
    );
    expect(await valueUnder(conditional, "{ tls: yes, key: '1' }")).toEqual({ tls: true, key: 1 });
    await expect(valueUnder(conditional, "{ tls: yes }")).rejects.toThrow("it.value");
    await expect(valueUnder(Type.Array(Type.Integer(), { uniqueItems: true }), "[1, '1']")).rejects.toThrow(
      "duplicate",
    );
    await expect(
      valueUnder({ type: "object", oneOf: [{ required: ["a"] }, { required: ["b"] }] }, "{ a: 1, b: 1 }"),
    ).rejects.toThrow("exactly one");
  });
});

describe("unions of objects", () => {
  const variants = (tag) => [
    Type.Object({ ...tag("disk"), dir: Type.String(), retries: Type.Integer({ default: 0 }) }),
    Type.Object({ ...tag("s3"), bucket: Type.String(), retries: Type.Integer({ default: 3 }) }),
  ];
  const tagged = Type.Union(
    variants((kind) => ({ kind: Type.Literal(kind, kind === "disk" ? { default: kind } : {}) })),
  );
  const untagged = Type.Union(variants(() => ({})));

  test.each([
    [["{ dir: a }"], { kind: "disk", dir: "a", retries: 0 }],
    [["{ kind: S3, bucket: b }", "{ retries: 1 }"], { kind: "s3", bucket: "b", retries: 1 }],
    [["{ kind: disk, dir: a, retries: 9 }", "{ kind: s3, bucket: b }"], { kind: "s3", bucket: "b", retries: 3 }],
    [["{ kind: disk, dir: a }", "{ retries: 9 }", "{ kind: s3, bucket: b }"], { kind: "s3", bucket: "b", retries: 3 }],
    [["{ kind: disk, dir: a }", "{ bucket: b }", "{ kind: s3 }"], { kind: "s3", bucket: "b", retries: 3 }],
    [["{ dir: a }", "{ kind: s3, bucket: b }"], { kind: "s3", bucket: "b", retries: 3 }],
    [["{ bucket: b }", "{ kind: '${env:KIND:-s3}' }"], { kind: "s3", bucket: "b", retries: 3 }],
  ])("by tag: %j", async (layers, value) => {
    expect(await valueUnder(tagged, ...layers)).toEqual(value);
  });

  test("with no tag, the keys decide", async () => {
    expect(await valueUnder(untagged, "{ dir: a }", "{ bucket: b }")).toEqual({ bucket: "b", retries: 3 });
    const byType = Type.Union([Type.Object({ v: Type.String() }), Type.Object({ v: Type.Integer() })]);
    expect([await valueUnder(byType, "{ v: 1 }"), await valueUnder(byType, "{ v: a }")]).toEqual([
      { v: 1 },
      { v: "a" },
    ]);
  });

  test("variables for different variants are refused, whatever their order", async () => {
    const box = sandbox();
    box.define({ field: "it", model: untagged, environ: { DIR: "dir", BUCKET: "bucket" } });
    await expect(box.load({ env: { DIR: "a", BUCKET: "b" } })).rejects.toThrow("cannot be given together with dir");
    await expect(valueUnder(tagged, "{ dir: a, bucket: b }")).rejects.toThrow(
      'is only for kind "s3", and kind is "disk"',
    );
  });

  test("a reference or a refinement may decide", async () => {
    expect(
      await valueUnder(Type.Union([Type.Array(Type.Integer()), Type.Array(Type.String())]), "['${env:V:-x}']"),
    ).toEqual(["x"]);
    const sized = (check) => Type.Refine(Type.Object({ n: Type.Integer() }), check);
    expect(await valueUnder(Type.Union([sized(({ n }) => n < 5), sized(({ n }) => n > 10)]), "{ n: 20 }")).toEqual({
      n: 20,
    });
  });

  test("give one issue, for the branch that was meant", async () => {
    expect(await issues(valueUnder(tagged, "{ kind: s3, bucket: b, retries: x }"))).toEqual([
      "invalid-value it.value.retries 0.yaml:2:42",
    ]);
    expect(await issues(valueUnder(tagged, "{ kind: ftp }"))).toEqual(["invalid-value it.value.kind 0.yaml:2:18"]);
    expect(await issues(valueUnder(tagged, "{ kind: disk, dir: a }", "{ bucket: b }"))).toEqual([
      "unknown-key it.value.bucket 1.yaml:2:12",
    ]);
    expect(await issues(valueUnder(untagged, "{ bucket: b, retires: 1 }"))).toEqual([
      "unknown-key it.value.retires 0.yaml:2:23",
    ]);
  });
});

describe.each([
  [
    "our Type",
    Type.Cyclic(
      { Node: Type.Object({ n: Type.Integer({ default: 1 }), kids: Type.Array(Type.Ref("Node"), { default: [] }) }) },
      "Node",
    ),
  ],
  [
    "the user's typebox",
    Own.Cyclic(
      { Node: Own.Object({ n: Own.Integer({ default: 1 }), kids: Own.Array(Own.Ref("Node"), { default: [] }) }) },
      "Node",
    ),
  ],
  [
    "typebox 0.34",
    Legacy.Recursive((Self) =>
      Legacy.Object({ n: Legacy.Integer({ default: 1 }), kids: Legacy.Array(Self, { default: [] }) }),
    ),
  ],
  [
    "plain JSON Schema",
    {
      $ref: "#/$defs/node",
      $defs: {
        node: {
          type: "object",
          properties: {
            n: { type: ["integer", "null"], default: 1 },
            kids: { type: "array", items: { $ref: "#/$defs/node" }, default: [] },
          },
        },
      },
    },
  ],
])("a recursive model from %s", (_, model) => {
  test("converts, fills and refuses at depth", async () => {
    expect(await valueUnder(model, "{ kids: [{ n: '2', kids: [{}] }] }")).toEqual({
      n: 1,
      kids: [{ n: 2, kids: [{ n: 1, kids: [] }] }],
    });
    expect(await issues(valueUnder(model, "{ kids: [{ kids: [{ n: x }] }] }"))).toEqual([
      "invalid-value it.value.kids.0.kids.0.n 0.yaml:2:33",
    ]);
  });
});

test("a model that refers to nothing is refused", async () => {
  expect(await issues(valueUnder(Type.Ref("Gone"), "1"))).toEqual(["definition it default"]);
});

test("__proto__ and its kin are plain keys, from every source", async () => {
  const box = sandbox({
    "c.yaml": "lab:\n  __proto__: { a: 1 }\n  constructor: { prototype: { b: 1 } }\nlab.__proto__.c: 1",
    "c.toml": "[lab.__proto__]\nd = 1",
  });
  box.define({ field: "lab", environ: { E: "__proto__.e" } });
  const config = await box.load({
    sources: ["c.yaml", "c.toml", JSON.parse('{"lab":{"__proto__":{"f":1}},"__proto__":{"g":1}}')],
    env: { E: "1" },
  });
  expect(config.get("lab.__proto__")).toEqual({ a: 1, c: 1, d: 1, e: "1", f: 1 });
  for (const object of [{}, config.get(), config.get("lab"), config.dump(), config.dump().lab])
    expect([..."abcdefg"].filter((key) => key in object)).toEqual([]);
});
