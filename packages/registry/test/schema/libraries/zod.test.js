import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { createRegistry, Secret, Type, text } from "../../../dist/index.js";
import { failure, issues, sandbox } from "../../sandbox.js";

const secret = z.string().meta({ writeOnly: true });

/** Loads the keys `members` as the section `s`, from YAML for that section, and from variables that begin with `S_`. */
async function trial(members, yaml = "{}", env = {}, spec = {}) {
  const box = sandbox({ "c.yaml": `s: ${yaml}` });
  const s = box.define({ field: "s", model: members["~standard"] ? members : z.object(members), ...spec });
  const prefixed = Object.entries(env).map(([name, value]) => [`APP_S__${name}`, value]);
  const config = await box.configure({ envPrefix: "APP", env: Object.fromEntries(prefixed) });
  const warnings = box.warnings.filter((warning) => !warning.includes("zod 4.2"));
  return {
    ...box,
    s,
    config,
    warnings,
    value: box.get("s"),
    dump: config.dump().s,
    shown: inspect([s, config.dump()], { depth: 9 }),
  };
}

describe("a preprocess", () => {
  const on = z.preprocess((value) => value === "true", z.boolean());
  const list = z.preprocess((value) => (typeof value === "string" ? value.split(";") : []), z.array(z.string()));

  test.each([
    [on, "true", true],
    [on, "yes", false],
    [on.optional(), "true", true],
    [on.nullable(), "true", true],
    [z.preprocess((value) => value !== "false", z.boolean()), "no", true],
    [z.preprocess((value) => value === "enabled", z.boolean()), "enabled", true],
    [list, "a;b", ["a", "b"]],
    [
      z.preprocess((value) => (typeof value === "string" ? value.split(";") : value), z.array(z.string())),
      "a;b",
      ["a", "b"],
    ],
    [z.preprocess((value) => (typeof value === "string" ? 1000 * Number(value) : -value), z.int()), "5", 5000],
    [z.preprocess((value) => value.split(" ").map(Number), z.array(z.int())), "1 2", [1, 2]],
    [z.preprocess((value) => JSON.parse(value), z.object({ a: z.int() })), '{ "a": 1 }', { a: 1 }],
    [z.preprocess((value) => Number.parseInt(value, 10), z.int()), "80px", 80],
    [z.preprocess((value) => (value === "none" ? undefined : value), z.int().default(3)), "none", 3],
    [z.union([z.literal("auto"), on]), "auto", "auto"],
  ])("that is written for text gets that of a variable, and dump agrees: %#", async (key, given, value) => {
    expect(await trial({ key }, "{}", { KEY: given })).toMatchObject({ value: { key: value }, dump: { key: value } });
  });

  test.each([
    [z.preprocess(Boolean, z.boolean()), "false", false],
    [z.preprocess((number) => number + 1, z.number()), "5", 6],
    [z.preprocess((number) => number + 1, z.coerce.number()), "5", 6],
    [z.preprocess((value) => !value, z.boolean()), "false", true],
    [z.preprocess((value) => (typeof value === "number" ? Math.min(value, 10) : 1), z.number()), "50", 10],
    [
      z.preprocess((value) => (Number.isFinite(value) ? Math.round(value) : undefined), z.number().default(3)),
      "7.6",
      8,
    ],
    [z.preprocess((items) => [...new Set(items)], z.array(z.string())), "ab,cd,ab", ["ab", "cd"]],
    [z.preprocess((items) => [...new Set(items)], z.array(z.string())), "ab", ["ab"]],
    [
      z.preprocess((items) => (Array.isArray(items) ? items.toSorted() : [items]), z.array(z.string())),
      '["b","a"]',
      ["a", "b"],
    ],
    [z.preprocess((items) => (Array.isArray(items) ? items.toSorted() : []), z.array(z.string())), "b,a", ["a", "b"]],
    [z.preprocess((all) => ({ d: "1", ...all }), z.record(z.string(), z.string())), '{"a":"b"}', { d: "1", a: "b" }],
    [z.preprocess((number) => number + 1, z.number().catch(0)), "5", 6],
    [z.preprocess((items) => items.toSorted(), z.array(z.string())), "b,a", ["a", "b"]],
  ])("that is written for converted values gets one: %#", async (key, given, value) => {
    const box = await trial({ key }, "{}", { KEY: given });
    expect([box.value.key, box.warnings]).toEqual([value, []]);
  });

  test("gets what a file says, unless it can only be meant for text", async () => {
    const seconds = z.preprocess((value) => (typeof value === "number" ? value * 1000 : 0), z.number());
    const not = z.preprocess((value) => !value, z.boolean());
    const { value } = await trial({ seconds, not, on, list }, "{ seconds: 5, not: false, on: true, list: a;b }");
    expect(value).toEqual({ seconds: 5000, not: true, on: true, list: ["a", "b"] });
  });

  test("gets a file's shorthand as it is written, also from a saved file", async () => {
    const expand = (value) => (typeof value === "boolean" ? { on: value } : { on: true, cert: value });
    const tls = z.preprocess(expand, z.object({ on: z.boolean(), cert: z.string().optional() }));
    const ports = z.preprocess((value) => [value].flat(), z.array(z.int()));
    const box = await trial({ tls, ports, list }, "{ tls: false, ports: 80, list: 5 }");
    const expected = { tls: { on: false }, ports: [80], list: ["5"] };
    expect([box.value, box.dump]).toEqual([expected, expected]);
    await box.config.save("saved.json");
    for (const source of ["saved.json", box.config])
      expect((await box.load({ sources: [source] })).get("s")).toEqual(expected);
  });

  test("that expands a shorthand loses no layer that builds on it", async () => {
    const expand = (value) => (typeof value === "string" ? { url: value } : value);
    const db = z.preprocess(expand, z.object({ url: z.string(), pool: z.int().default(1) }));
    const tags = z.preprocess((value) => (typeof value === "string" ? value.split(";") : value), z.array(z.string()));
    for (const env of [{ DB__POOL: "5" }, { DB: '{ "pool": 5 }' }])
      expect((await trial({ db }, "{ db: pg://h }", env)).value).toEqual({ db: { url: "pg://h", pool: 5 } });

    const box = await trial({ tags, list }, "{ tags: a;b, list: a;b }", { LIST: "" });
    expect(box.overlay({ s: { tags: { $append: ["c"] } } }, () => box.s.tags)).toEqual(["a", "b", "c"]);
    // This function makes nothing of a list.
    expect(await issues(trial({ list }, "{ list: a;b }", { LIST__0: "c" }))).toEqual([
      "invalid-value s.list c.yaml:1:12",
    ]);
  });

  test("gets the text of a default", async () => {
    const mail = z.object({ on, list, port: z.int() }).prefault({ on: "true", list: "a;b", port: 1 });
    const members = { a: on.prefault("true"), b: on, mail };
    const { value, dump } = await trial(members, "{ mail: { port: 2 } }", {}, { defaults: { b: "true" } });
    const expected = { a: true, b: true, mail: { on: true, list: ["a", "b"], port: 2 } };
    expect([value, dump]).toEqual([expected, expected]);
  });

  test("may take null for an absent key, but makes no zero of it", async () => {
    const tags = z.preprocess((value) => value ?? [], z.array(z.string()));
    const size = z.preprocess((value) => value ?? undefined, z.int().default(3));
    expect((await trial({ tags, size }, "{ tags: null, size: null }")).value).toEqual({ tags: [], size: 3 });
    expect(await issues(trial({ n: z.preprocess(Number, z.int()) }, "{ n: null }"))).toEqual([
      "invalid-value s.n c.yaml:1:9",
    ]);
  });

  test("that makes a value of an absent key hides the default after it, which zod never uses", async () => {
    const key = z.preprocess((value) => value === "true", z.boolean().default(true));
    const kept = z.preprocess((value) => value || undefined, z.int().default(3));
    const box = await trial({ key, kept });
    await box.config.save("saved.json");
    expect([box.value, box.dump]).toEqual([{ key: false, kept: 3 }, { kept: 3 }]);
    expect((await box.load({ sources: ["saved.json"] })).get("s")).toEqual(box.value);
  });

  test("warns if it turns a boolean into its opposite", async () => {
    const { warnings } = await trial({ on: z.preprocess((value) => value === "1", z.boolean()) }, "{ on: true }");
    expect(warnings).toEqual([expect.stringMatching(/^s\.on: .*opposite/)]);
  });

  test("still lets a file be embedded, and reports text that neither can read", async () => {
    const box = sandbox({ "c.yaml": "s: { a: a.conf }", "a.conf": "n: 1" });
    box.define({ field: "s", model: z.object({ a: z.preprocess((value) => value, z.object({ n: z.int() })) }) });
    expect((await box.load()).get("s.a.n")).toBe(1);
    expect(await issues(trial({ n: z.preprocess((n) => n, z.int()) }, "{}", { N: "x" }))).toEqual([
      "invalid-value s.n APP_S__N",
    ]);
  });

  test("gives a reference and explain its result, and hides a secret within it", async () => {
    const login = z.preprocess(
      (value) => ({ user: value.split("/")[0], key: value.split("/")[1] }),
      z.object({ user: z.string(), key: secret }),
    );
    const { config, value, shown } = await trial({ login, name: z.string() }, '{ name: "${.login.user}" }', {
      LOGIN: "ada/hunter22",
    });
    expect(value).toEqual({ login: { user: "ada", key: "hunter22" }, name: "ada" });
    expect(config.explain("s.login.user")).toMatchObject({ value: "ada", origin: { name: "APP_S__LOGIN" } });
    expect(shown + inspect(config.explain("s.login"), { depth: 9 })).not.toContain("hunter22");
  });

  test("gives the same from a saved file, and from a configuration that is a source", async () => {
    const doubled = z.preprocess((given) => 2 * Number(given), z.int());
    const box = await trial({ list, on, doubled }, "{}", { LIST: "a;b", ON: "true", DOUBLED: "2" });
    await box.config.save("saved.json");
    for (const source of ["saved.json", box.config])
      expect((await box.load({ sources: [source] })).get("s")).toEqual({ list: ["a", "b"], on: true, doubled: 4 });
  });

  test("is not merged with its default again when a saved file is loaded", async () => {
    const parsed = z.preprocess((text) => text && Number(text.trim()), z.int().default(1));
    const box = await trial({ n: parsed.meta({ merge: (below, above) => below + above }) }, "{ n: 5 }");
    await box.config.save("saved.json");
    expect([box.value, (await box.load({ sources: ["saved.json"] })).get("s")]).toEqual([{ n: 6 }, { n: 6 }]);
  });

  test("keeps its text through an overlay and a reload that waits for a restart", async () => {
    const box = await trial({ list: list.meta({ restart: true }), n: z.int() }, "{ list: a;b, n: 1 }");
    expect(box.overlay({ s: { n: 2 } }, () => box.s.list)).toEqual(["a", "b"]);
    expect(box.overlay({ s: { list: ["a", "b"] } }, () => box.s.list)).toEqual([]);
    box.write("c.yaml", "s: { list: c, n: 3 }");
    await box.config.reload();
    expect({ ...box.s }).toEqual({ list: ["a", "b"], n: 3 });
  });
});

describe("a default", () => {
  const trimmed = z.string().transform((word) => word.trim());
  const tls = z.object({ min: z.string(), verify: z.stringbool(), ca: trimmed.optional() });

  test("keeps each part that no transform touches", async () => {
    const members = {
      tls: tls.default({ min: "1.2", verify: true }),
      peers: z.record(z.string(), tls).default({ a: { min: "1", verify: false } }),
    };
    expect(await trial(members, "{ tls: { min: '1.3' }, peers: { b: { min: '2', verify: yes } } }")).toMatchObject({
      value: {
        tls: { min: "1.3", verify: true },
        peers: { a: { min: "1", verify: false }, b: { min: "2", verify: true } },
      },
      warnings: [],
    });
  });

  test("that holds a transform's result reaches the handle whole, and draws a warning once a layer builds on it", async () => {
    const members = { tls: tls.default({ min: "1.2", verify: true, ca: " x " }) };
    expect(await trial(members)).toMatchObject({ value: { tls: { min: "1.2", ca: " x " } }, warnings: [] });
    expect(await trial(members, "{ tls: { ca: y } }")).toMatchObject({
      value: { tls: { min: "1.2", ca: "y" } },
      warnings: [],
    });
    const { value, warnings } = await trial(members, "{ tls: { min: '1.3' } }");
    expect(value).toEqual({ tls: { min: "1.3", verify: true } });
    expect(warnings).toEqual([expect.stringMatching(/^s\.tls\.ca: .*prefault.*c\.yaml:1/)]);
  });

  test("leaves out an entry that has such a part, unless a layer completes it", async () => {
    const members = {
      to: z.record(z.string(), z.object({ port: z.int(), name: trimmed })).default({ a: { port: 1, name: "a" } }),
    };
    expect(await trial(members, "{ to: { a: { name: b } } }")).toMatchObject({
      value: { to: { a: { port: 1, name: "b" } } },
      warnings: [],
    });
    const { value, warnings } = await trial(members, "{ to: { b: { port: 2, name: b } } }");
    expect([value, warnings]).toEqual([{ to: { b: { port: 2, name: "b" } } }, [expect.stringContaining("s.to.a: ")]]);
  });

  test.each([
    z.array(trimmed).default(["root"]),
    z
      .array(z.string())
      .transform((names) => names)
      .default(["root"]),
  ])("of a list warns when it is added to, and not when it is replaced: %#", async (names) => {
    expect(await trial({ names }, "{ names: [ada] }")).toMatchObject({ value: { names: ["ada"] }, warnings: [] });
    expect(await trial({ names }, "{ names: { $unset: true } }")).toMatchObject({ value: { names: ["root"] } });
    expect(await trial({ names }, "{ names: { $append: [ada] } }")).toMatchObject({
      value: { names: ["ada"] },
      warnings: [expect.stringContaining("prefault")],
    });
  });

  test("in a union goes by its variant", async () => {
    const store = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), dir: trimmed }),
      z.object({ kind: z.literal("b"), dir: z.string(), n: z.int() }),
    ]);
    const { value } = await trial({ store: store.default({ kind: "b", dir: "d", n: 1 }) }, "{ store: { n: 2 } }");
    expect(value).toEqual({ store: { kind: "b", dir: "d", n: 2 } });
  });

  test("reaches the handle as it was written", async () => {
    const written = {
      most: Number.POSITIVE_INFINITY,
      on: /5\d\d/,
      since: new Date(0),
      log: console.log,
      big: 10n,
      n: 1,
    };
    const retry = z.object({
      most: z.any(),
      on: z.instanceof(RegExp),
      since: z.date(),
      log: z.any(),
      big: z.bigint(),
      n: z.int(),
    });
    const members = {
      retry: retry.default(written),
      limit: z.object({ most: z.number() }).default({ most: Number.POSITIVE_INFINITY }),
      short: z.object({ name: z.string().min(3) }).default({ name: "" }),
      home: z.string().default(undefined),
      hook: z.any().default(() => console.log),
    };
    expect((await trial(members)).value).toEqual({
      retry: written,
      limit: { most: Number.POSITIVE_INFINITY },
      short: { name: "" },
      hook: console.log,
    });
    const box = await trial(members, "{ retry: { n: 2 } }");
    expect(box.value.retry).toEqual({ ...written, n: 2 });
    await box.config.save("saved.json");
    expect((await box.load({ sources: ["saved.json"] })).get("s")).toEqual(box.value);
  });

  test("that an earlier release saved as JSON still loads", async () => {
    const members = { seen: z.set(z.string()).default(new Set(["a"])), since: z.date().default(new Date(0)) };
    const { value } = await trial(members, '{ seen: {}, since: "1970-01-01T00:00:00.000Z" }');
    expect(value).toEqual({ seen: new Set(["a"]), since: new Date(0) });
  });

  test("that throws does so only if it is needed", async () => {
    const home = z.string().default(() => {
      throw new Error("no home");
    });
    expect((await trial({ home }, "{ home: a }")).value).toEqual({ home: "a" });
    expect((await failure(trial({ home }))).message).toContain("no home");
  });

  test("with coerced dates in a list can be added to and saved", async () => {
    const box = await trial(
      { days: z.array(z.coerce.date()).default([new Date(0)]) },
      "{ days: { $append: [2030-01-01] } }",
    );
    await box.config.save("saved.json");
    expect((await box.load({ sources: ["saved.json"] })).get("s.days")).toEqual([new Date(0), new Date("2030-01-01")]);
  });

  test("that no file can hold is left out of a saved one", async () => {
    const box = await trial({ ignore: z.array(z.union([z.string(), z.instanceof(RegExp)])).default(["a", /b/]) });
    await box.config.save("saved.json");
    expect((await box.load({ sources: ["saved.json"] })).get("s.ignore")).toEqual(["a", /b/]);
  });

  test("over a codec is decoded once", async () => {
    const doubled = z.codec(z.int(), z.int(), { decode: (n) => 2 * n, encode: (n) => n / 2 });
    expect((await trial({ pool: z.object({ n: doubled }).default({ n: 4 }), n: doubled.default(4) })).value).toEqual({
      pool: { n: 4 },
      n: 4,
    });
  });
});

describe("a union", () => {
  const scheme = (start) => z.string().refine((url) => url.startsWith(start));
  const to = z.union([
    z.object({ url: scheme("ws"), kind: z.string().default("socket"), key: z.string() }),
    z.object({ url: scheme("http"), kind: z.string().default("events"), key: secret }),
  ]);

  test("shows, masks, refers to and saves the branch that zod takes", async () => {
    const box = await trial(
      { to, name: z.string() },
      '{ name: "${.to.kind}", to: { url: "http://a", key: hunter22 } }',
    );
    expect([box.value.name, box.dump.to.kind, box.explain("s.to.kind").value]).toEqual(["events", "events", "events"]);
    expect(box.shown).not.toContain("hunter22");
    expect(box.overlay({ s: { to: { url: "ws://a" } } }, (config) => config.dump().s.to)).toEqual({
      url: "ws://a",
      kind: "socket",
      key: "[secret]",
    });
    await box.config.save("saved.yaml", { reveal: true });
    expect((await box.load({ sources: ["saved.yaml"] })).get("s")).toEqual(box.value);
  });

  test("warns of a key that zod drops by taking an earlier branch", async () => {
    const { value, dump, warnings } = await trial(
      { to: z.union([z.object({ a: z.int() }), z.object({ a: z.int(), b: z.int() })]) },
      "{ to: { a: 1, b: 2 } }",
    );
    expect([value, dump, warnings]).toEqual([
      { to: { a: 1 } },
      { to: { a: 1 } },
      [expect.stringMatching(/^s\.to\.b: .*left out/)],
    ]);
  });

  test("gives text to the branch that takes it", async () => {
    const id = z.union([z.int().refine((n) => n > 9), z.string()]);
    expect((await trial({ a: id, b: id }, "{}", { A: "5", B: "50" })).value).toEqual({ a: "5", b: 50 });
  });

  test("names what is wrong in the branch that was meant", async () => {
    const store = z.union([
      z.object({ kind: z.literal("disk"), dir: z.string() }),
      z.object({ kind: z.literal("s3"), bucket: z.string(), n: z.int().min(1) }),
    ]);
    expect(await issues(trial({ all: z.array(store) }, "{ all: [{ kind: s3, n: 0 }] }"))).toEqual([
      "required s.all.0.bucket c.yaml:1:12",
      "invalid-value s.all.0.n c.yaml:1:27",
    ]);
  });
});

describe("z.coerce", () => {
  test.each(["null", "true", "2023-02-30", "2023-04-31T10:00:00Z", "Feb 30 2023", "2/30/2023", "'5'", "[2020]"])(
    "makes no date of %s",
    async (given) => {
      expect(await issues(trial({ at: z.coerce.date() }, `{ at: ${given} }`))).toEqual([
        "invalid-value s.at c.yaml:1:10",
      ]);
    },
  );

  test.each(["2024-02-29", "2023-01-31T23:30:00-05:00", "Jan 31 2023 23:00 GMT-0500", "March 2, 2030 10:30", "2024"])(
    "takes the date %s",
    async (given) => {
      expect((await trial({ at: z.coerce.date() }, "{}", { AT: given })).value.at).toEqual(new Date(given));
    },
  );

  test.each([
    [z.string().pipe(z.coerce.date()), "2023-02-30"],
    [z.union([z.number(), z.string()]).pipe(z.coerce.bigint()), "1e23"],
    [z.coerce.date().or(z.null()), "null"],
    [z.coerce.date().or(z.literal(false)).optional(), "false"],
  ])("misreads nothing after a pipe, or before another option: %#", async (at, given) => {
    expect(await issues(trial({ at }, `{ at: ${given} }`))).toEqual(["invalid-value s.at c.yaml:1:10"]);
  });

  test.each([
    [z.string().pipe(z.coerce.date()), "2023-02-28", new Date("2023-02-28")],
    [z.string().transform(Number).pipe(z.coerce.date()), "5", new Date(5)],
    [z.string().nullable().pipe(z.coerce.date().nullable()), "null", null],
    [z.null().or(z.coerce.date()), "null", null],
    [z.literal(false).or(z.coerce.date()), "false", false],
    [z.coerce.date().or(z.literal("never")), "never", "never"],
  ])("lets pass what does not reach it, or is a date: %#", async (at, given, value) => {
    expect((await trial({ at }, `{ at: ${given} }`)).value).toEqual({ at: value });
  });

  test("takes a blank variable for an unset one, and loses no digit", async () => {
    const members = { n: z.coerce.bigint().default(7n), at: z.coerce.date().nullable().optional() };
    expect((await trial(members, "{ at: null }", { N: "" })).value).toEqual({ n: 7n, at: null });
    expect((await trial(members, "{ n: 100000000000000000000001 }", { AT: "" })).value).toEqual({
      n: 100000000000000000000001n,
    });
    for (const given of ["1e23", "true", "''"])
      expect(await issues(trial(members, `{ n: ${given} }`))).toEqual(["invalid-value s.n c.yaml:1:9"]);
  });
});

describe("a mark", () => {
  const parsed = z.string().transform((json) => JSON.parse(json));
  const tree = z.object({
    key: secret,
    get next() {
      return tree.optional();
    },
  });

  test.each([
    [parsed.pipe(z.object({ key: secret })), `'{ "key": "hunter22" }'`],
    [parsed.pipe(z.array(tree)), `'[{ "key": "hunter22" }]'`],
    [z.string().pipe(secret).nullable(), "hunter22"],
    [
      z
        .string()
        .pipe(secret)
        .transform((word) => [word]),
      "hunter22",
    ],
    [z.array(z.string().pipe(secret)), "[hunter22]"],
    [z.union([parsed, z.object({ key: z.string() })]).pipe(z.object({ key: secret })), `'{ "key": "hunter22" }'`],
    [
      z
        .object({ pass: z.string() })
        .transform(({ pass }) => ({ key: pass }))
        .pipe(z.object({ key: secret })),
      "{ pass: hunter22 }",
    ],
    [
      z
        .array(z.string())
        .transform((words) => new Set(words))
        .pipe(z.set(secret)),
      "[hunter22]",
    ],
    [tree, "{ key: a, next: { key: hunter22 } }"],
  ])("anywhere in a pipe hides the value: %#", async (login, given) => {
    const { shown } = await trial({ login, other: z.string() }, `{ other: plain, login: ${given} }`);
    expect([shown.includes("hunter22"), shown.includes("plain")]).toEqual([false, true]);
  });

  test("after a transform hides only its key, if the input has that", async () => {
    const model = z
      .object({ host: z.string(), key: z.string() })
      .transform((all) => all)
      .pipe(z.object({ host: z.string(), key: secret }));
    expect((await trial(model, "{ host: a, key: hunter22 }")).dump).toEqual({ host: "a", key: "[secret]" });
  });

  test("that a check follows holds, or draws a warning", async () => {
    const box = sandbox();
    box.define({ field: "s", model: z.object({ key: secret.min(3) }) });
    const config = await box.load({ sources: [{ s: { key: "hunter22" } }] });
    const isOld = z.core.version.minor < 3;
    expect([config.dump().s.key, box.warnings.length]).toEqual(isOld ? ["hunter22", 1] : ["[secret]", 0]);
  });

  test("is read from zod/mini", async () => {
    const key = mini.string().register(mini.globalRegistry, { writeOnly: true });
    const model = mini.toJSONSchema(mini.object({ key: mini.pipe(mini.string(), key), n: mini.int() }));
    expect((await trial(model, "{ key: hunter22, n: '1' }")).dump).toEqual({ key: "[secret]", n: 1 });
  });
});

test("a check that throws is an issue at its key, beside all others", async () => {
  const url = z.string().refine((address) => new URL(address).protocol === "https:");
  const members = {
    sites: z.array(z.object({ url })),
    key: secret.transform((json) => JSON.parse(json)),
    n: z.int().max(1),
    words: z.preprocess((all) => all.split(" "), z.array(z.string())),
  };
  const error = await failure(trial(members, "{ sites: [{ url: 'https://a' }, { url: a }], key: hunter22, n: 2 }"));
  expect(error.issues.map(({ code, path }) => `${code} ${path}`)).toEqual([
    "hook s.sites.1.url",
    "hook s.key",
    "invalid-value s.n",
    "required s.words",
  ]);
  expect(error.issues[0]).toMatchObject({ message: expect.stringContaining("Invalid URL"), origin: { column: 43 } });
  expect(inspect(error)).not.toContain("hunter22");
});

test.each([(text) => JSON.parse(atob(text)), (text) => BigInt(atob(text))])(
  "what a transform throws at a secret does not quote it: %#",
  async (decode) => {
    for (const model of [
      z.object({ key: secret.transform(decode) }),
      Type.Object({ key: Type.Decode(Secret(), decode) }),
    ]) {
      const box = sandbox();
      box.define({ field: "s", model });
      expect(inspect(await failure(box.load({ sources: [{ s: { key: btoa("hunter22") } }] })))).not.toContain(
        "hunter22",
      );
    }
  },
);

test("a variable sets a key that a record lists", async () => {
  const limits = z.partialRecord(z.enum(["GET", "readOnly", "put"]), z.int().default(1));
  expect((await trial({ limits }, "{}", { LIMITS__GET: "1", LIMITS__READ_ONLY: "2" })).value).toEqual({
    limits: { GET: 1, readOnly: 2 },
  });
});

const loose = z.looseRecord(z.enum(["a"]), z.int());

// zod 4.2 itself refuses the other keys.
test.runIf(loose.safeParse({ a: 1, b: 1 }).success)("a loose record judges only the keys that it lists", async () => {
  expect((await trial({ key: loose }, "{ key: { a: '1', b: x } }")).value).toEqual({ key: { a: 1, b: "x" } });
});

test(".catch warns when it replaces what a user gave", async () => {
  const members = {
    a: z.int().max(5).catch(3),
    b: z.int().catch(3),
    c: z.int().catch(3),
    d: z.int().default(1).catch(3),
    key: secret.min(9).meta({ writeOnly: true }).catch(""),
  };
  const { value, dump, warnings } = await trial(members, "{ a: 9, b: many, key: hunter22 }");
  expect([value, dump.d]).toEqual([{ a: 3, b: 3, c: 3, d: 1, key: "" }, 1]);
  expect(warnings.map((warning) => warning.split(":")[0])).toEqual(["s.a", "s.b", "s.key"]);
  expect(warnings.join()).not.toContain("hunter22");
});

test("the section itself may have a default, or hold itself", async () => {
  const box = sandbox();
  const node = z.object({
    n: z.int(),
    get next() {
      return node.optional();
    },
  });
  box.define({ field: "a", model: z.object({ n: z.int().transform(String) }).default({ n: "x" }) });
  box.define({ field: "b", model: node });
  const config = await box.load({ sources: [text("b: { n: '1', next: { n: '2' } }")] });
  expect(config.get()).toEqual({ a: { n: "x" }, b: { n: 1, next: { n: 2 } } });
});

test("a mapping with a default stays when it is replaced by one that only unsets, so dump agrees with the handle", async () => {
  const registry = createRegistry();
  const pool = z.object({ max: z.int().default(1) }).prefault({ max: 5 });
  registry.define({ field: "s", model: z.object({ pool }) });
  const config = await registry.load({
    sources: [{ s: { pool: { $replace: { max: { $unset: true } } } } }],
    env: {},
    onWarning() {},
  });
  expect([config.get("s"), config.dump().s]).toEqual([{ pool: { max: 1 } }, { pool: { max: 1 } }]);
});

test("unknownKeys leaves out a key that a record does not list", async () => {
  const m = z.partialRecord(z.enum(["a", "b"]), z.int());
  const { value, warnings } = await trial({ m }, "{ m: { a: 1, c: 2 } }", {}, { unknownKeys: "warn" });
  expect([value, warnings]).toEqual([{ m: { a: 1 } }, [expect.stringMatching(/^s\.m\.c: .*left out/)]]);
});

test("a loose record whose pattern ignores case hides its secrets", async () => {
  const m = z.looseRecord(z.string().regex(/^key/i), secret);
  const { value, shown } = await trial({ m }, "{ m: { KEY1: hunter22 } }");
  expect(value).toEqual({ m: { KEY1: "hunter22" } });
  expect(shown).not.toContain("hunter22");
});
