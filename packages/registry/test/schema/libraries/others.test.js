import { inspect } from "node:util";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { Type } from "../../../dist/index.js";
import { failure, issues, sandbox } from "../../sandbox.js";

async function trial(model, yaml, spec) {
  const box = sandbox({ "c.yaml": `s: ${yaml}` });
  const s = box.define({ field: "s", model, ...spec });
  const config = await box.configure();
  return { ...box, value: box.get("s"), dump: config.dump().s, shown: inspect([s, config.dump()], { depth: 9 }) };
}

const isSecure = (address) => new URL(address).protocol === "https:";

describe("Valibot", () => {
  const object = (entries) => toStandardJsonSchema(v.object(entries));
  const secret = v.pipe(v.string(), v.metadata({ writeOnly: true }));
  const parsed = v.transform((json) => JSON.parse(json));

  test.each([
    [secret, "hunter22"],
    [v.nullable(v.pipe(v.string(), v.transform(String), v.metadata({ writeOnly: true }))), "hunter22"],
    [v.pipe(v.string(), parsed, v.object({ key: secret })), `'{ "key": "hunter22" }'`],
    [v.lazy(() => v.nonOptional(v.optional(secret))), "hunter22"],
    [v.pipe(v.string(), secret, v.transform(String), v.string()), "hunter22"],
    [v.array(v.optional(v.pipe(v.string(), parsed, v.object({ key: secret }), v.any()))), `['{ "key": "hunter22" }']`],
  ])("a mark anywhere in a pipe hides the value: %#", async (login, given) => {
    const { shown } = await trial(object({ login, other: v.string() }), `{ other: plain, login: ${given} }`);
    expect([shown.includes("hunter22"), shown.includes("plain")]).toEqual([false, true]);
  });

  test("v.required and v.nonNullable keep the types and marks of what they hold", async () => {
    const db = v.required(v.partial(v.object({ port: v.number(), key: secret })));
    const model = v.required(v.object({ db: v.optional(db), on: v.nonNullable(v.nullable(v.boolean())) }));
    const { value, dump } = await trial(toStandardJsonSchema(model), "{ db: { port: '80', key: hunter22 }, on: yes }");
    expect(value).toEqual({ db: { port: 80, key: "hunter22" }, on: true });
    expect(dump).toEqual({ db: { port: 80, key: "[secret]" }, on: true });
    expect(
      (await trial(toStandardJsonSchema(model), "{ db: { port: 1, key: a, stale: 1 }, on: no }")).value.db,
    ).toEqual({ port: 1, key: "a" });
    expect(await issues(trial(toStandardJsonSchema(db), "{ key: a }"))).toEqual(["required s.port c.yaml:1:4"]);
  });

  test("metadata gives our keywords", async () => {
    const wait = v.pipe(v.number(), v.metadata({ "x-kind": "duration" }));
    expect((await trial(object({ wait }), "{ wait: 2s }")).value).toEqual({ wait: 2000 });
  });

  test("a loose object is open", async () => {
    expect((await trial(toStandardJsonSchema(v.looseObject({ a: v.number() })), "{ a: '1', b: 2 }")).value).toEqual({
      a: 1,
      b: 2,
    });
  });

  test("a fallback warns when it replaces what a user gave", async () => {
    const small = v.fallback(v.pipe(v.number(), v.maxValue(5)), 3);
    const { value, warnings } = await trial(
      object({ a: small, b: small, c: v.pipe(v.fallback(v.number(), 3), v.integer()) }),
      "{ a: 9, b: 4, c: x }",
    );
    expect([value, warnings.map((warning) => warning.split(":")[0])]).toEqual([{ a: 3, b: 4, c: 3 }, ["s.a", "s.c"]]);
  });

  test("a key with a fallback may be left out, also of a saved file", async () => {
    const pool = v.fallback(v.object({ size: v.number() }), { size: 1 });
    const { value, dump } = await trial(object({ pool }), "{}");
    expect([value, dump]).toEqual([{ pool: { size: 1 } }, {}]);
  });

  test("a default that is a function is not called by us", async () => {
    const hook = () => "called";
    expect((await trial(object({ hook: v.optional(v.any(), () => hook) }), "{}")).value).toEqual({ hook });
  });

  test("names the missing key of the branch that was meant", async () => {
    const to = v.union([
      v.object({ kind: v.literal("a"), dir: v.string() }),
      v.object({ kind: v.literal("b"), bucket: v.string() }),
    ]);
    expect(await issues(trial(object({ to }), "{ to: { kind: b } }"))).toEqual(["required s.to.bucket c.yaml:1:10"]);
  });
});

test.each([
  ["Valibot", toStandardJsonSchema(v.object({ to: v.object({ url: v.pipe(v.string(), v.check(isSecure)) }) }))],
  ["ArkType", type({ to: { url: type("string").narrow(isSecure) } })],
])("a check of %s that throws is an issue at its key", async (_, model) => {
  const { issues: found } = await failure(trial(model, "{ to: { url: a } }"));
  expect(found).toMatchObject([{ code: "hook", path: "s.to.url", message: expect.stringContaining("Invalid URL") }]);
});

test("a mark of ArkType after a transform hides the value", async () => {
  const login = type("string.json.parse").to({ key: type("string").configure({ writeOnly: true }) });
  for (const each of [login, login.pipe(({ key }) => key)]) {
    const model = type({ login: each, other: "string" });
    const { dump, shown } = await trial(model, `{ login: '{ "key": "hunter22" }', other: plain }`);
    expect([shown.includes("hunter22"), dump.other]).toEqual([false, "plain"]);
  }
});

describe("JSON Schema", () => {
  test.each(["http://json-schema.org/draft-07/schema#", "https://json-schema.org/draft/2020-12/schema"])(
    "a list of types beside a $ref counts in %s",
    async ($schema) => {
      const may = { $ref: "#/definitions/rule", type: ["boolean", "object"] };
      const model = {
        $schema,
        type: "object",
        additionalProperties: may,
        definitions: { rule: { properties: { n: { type: "integer" } } } },
      };
      expect((await trial(model, "{ a: true, b: { n: '1' } }")).value).toEqual({ a: true, b: { n: 1 } });
      expect(await issues(trial(model, "{ a: [1] }"))).toEqual(["invalid-value s.a c.yaml:1:9"]);
    },
  );

  test("a variable and a flag's spelling reach a key that propertyNames lists", async () => {
    const box = sandbox();
    box.define({
      field: "s",
      model: {
        type: "object",
        propertyNames: { enum: ["GET", "readOnly"] },
        additionalProperties: { type: "integer" },
      },
    });
    expect((await box.load({ envPrefix: "APP", env: { APP_S__GET: "1", APP_S__READ_ONLY: "2" } })).get("s")).toEqual({
      GET: 1,
      readOnly: 2,
    });
  });
});

describe('unknownKeys: "warn"', () => {
  const to = Type.Array(Type.Object({ host: Type.String() }, { additionalProperties: false }));

  test.each([
    ["typebox", Type.Object({ to })],
    ["Valibot", toStandardJsonSchema(v.strictObject({ to: v.array(v.strictObject({ host: v.string() })) }))],
  ])("leaves out each key that a model of %s lacks, with a warning", async (_, model) => {
    const box = await trial(model, "{ old: hunter22, to: [{ host: a, hots: b }] }", { unknownKeys: "warn" });
    expect([box.value, box.dump]).toEqual([{ to: [{ host: "a" }] }, { to: [{ host: "a" }] }]);
    expect(box.warnings).toEqual([
      expect.stringMatching(/^s\.to\.0\.hots: .*"host".*left out.*:1:37/),
      expect.stringMatching(/^s\.old: /),
    ]);
    expect(box.overlay({ s: { more: 1 } }, () => box.get("s"))).toBe(box.value);
    expect(box.warnings.slice(2)).toEqual([expect.stringMatching(/^s\.more: /)]);
    expect(inspect([box.warnings, box.explain("s.old")])).not.toContain("hunter22");
  });

  test("excuses nothing else, and takes no other word", async () => {
    expect(await issues(trial(Type.Object({ to }), "{ to: [{ old: 1 }] }", { unknownKeys: "warn" }))).toEqual([
      "required s.to.0.host c.yaml:1:11",
    ]);
    expect(await issues(trial(Type.Object({}), "{}", { unknownKeys: "ignore" }))).toEqual(["definition s default"]);
  });
});
