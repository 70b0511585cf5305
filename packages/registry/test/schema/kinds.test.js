import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Duration, Opaque, Secret, source, Type } from "../../dist/index.js";
import { issues, sandbox, valueUnder } from "../sandbox.js";

describe("Duration", () => {
  test.each([
    ["PT30S", 30_000],
    ["P1DT2H3M4.5S", 93_784_500],
    ["P2W", 1_209_600_000],
    ["'pt0,25s'", 250],
  ])("reads %s", async (given, value) => {
    expect(await valueUnder(Duration(), given)).toBe(value);
  });

  test.each(["P1M", "P1Y", "P", "PT", "P1DT", "PT1S1M", "-PT1S"])("refuses %s", async (given) => {
    expect(await issues(valueUnder(Duration(), given))).toEqual(["invalid-value it.value 0.yaml:2:10"]);
  });

  test("a unit is that of a bare number, and holds through references, a save and a restart", async () => {
    const box = sandbox({ "c.yaml": "s: { a: 90, b: 500ms, plain: 2m, c: '${.plain}', d: '${.a}' }" });
    const [seconds, fixed] = [Duration({ unit: "s", default: 1 }), Duration({ unit: "s", restart: true })];
    box.define({
      field: "s",
      model: Type.Object({ a: fixed, b: seconds, plain: Duration(), c: seconds, d: seconds, e: seconds, f: seconds }),
      environ: { F: "f" },
    });
    const config = await box.configure({ env: { F: "3600" } });
    const value = { a: 90_000, b: 500, plain: 120_000, c: 120_000, d: 90_000, e: 1000, f: 3_600_000 };
    expect(config.get("s")).toEqual(value);
    await config.save("saved.yaml");
    expect((await box.load({ sources: ["saved.yaml"] })).get("s")).toEqual(value);
    box.write("c.yaml", "s: { a: 1, plain: 1 }");
    await config.reload();
    expect(config.get("s.a")).toBe(90_000);
  });

  test("a default of zod counts the unit too", () => {
    const seconds = z.number().meta({ "x-kind": "duration", unit: "s" });
    const model = z.object({ one: seconds.default(30), list: z.array(seconds).default([1, 2]) });
    expect({ ...sandbox().define({ field: "s", model }) }).toEqual({ one: 30_000, list: [1000, 2000] });
  });

  test("a unit that it does not know draws a warning", async () => {
    const box = sandbox();
    box.define({ field: "s", model: Duration({ unit: "fortnight", default: 1 }) });
    expect([(await box.load()).get("s"), box.warnings]).toEqual([1, [expect.stringContaining("unit has no effect")]]);
  });
});

describe("Opaque", () => {
  function plugin() {
    const own = { count: 0, $replace: "a key", "a.b": 1, hooks: [] };
    own.hooks.push({ owner: own });
    return own;
  }

  function host(spec) {
    const box = sandbox({ "c.yaml": "", "c.toml": "[s.one]\na = 1" });
    const model = Type.Object({
      plugins: Type.Array(Type.Union([Opaque(), Type.String()]), { default: [] }),
      one: Type.Optional(Opaque()),
    });
    return { ...box, s: box.define({ field: "s", model, ...spec }) };
  }

  test("passes objects, lists and functions as they are, also through hooks and a configuration", async () => {
    const given = [plugin(), [1], () => {}, new Map(), "name"];
    const box = host({ transform: (value) => value });
    const config = await box.configure({ sources: [{ s: { plugins: [...given, given[0]] } }] });
    for (const { plugins } of [box.s, config.dump().s, (await box.load({ sources: [config] })).get("s")])
      expect(plugins.map((each, index) => each === given[index % 5])).toEqual(Array(6).fill(true));
    expect([Object.isFrozen(given[0]), Object.isFrozen(given[0].hooks), Object.isFrozen(box.s.plugins)]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("an overlay replaces one as a whole, even by its like", async () => {
    const [first, second] = [{ a: { b: 1 } }, { a: { b: 1 } }];
    const box = host();
    await box.configure({ sources: [{ s: { one: first } }] });
    expect(box.overlay({ s: { one: second } }, () => box.s.one)).toBe(second);
    expect(
      box.overlay({ s: { plugins: { $append: [second] } } }, () => [box.s.one === first, box.s.plugins[0] === second]),
    ).toEqual([true, true]);
    expect(box.overlay({ s: { one: { $unset: true } } }, () => box.s.one)).toBeUndefined();
  });

  test("a part of a slice that is passed to one keeps its secrets", async () => {
    const box = host();
    const db = box.define({ field: "db", model: Type.Object({ login: Type.Object({ password: Secret() }) }) });
    const config = await box.configure({ sources: [{ db: { login: { password: "hunter22" } } }] });
    expect(box.overlay({ s: { one: db.login } }, () => box.s.one)).toBe(db.login);
    expect(JSON.stringify(config.dump().db)).toBe('{"login":{"password":"[secret]"}}');
  });

  test("a secret one may have no prototype, as a module has none", async () => {
    const [box, one] = [host({ transform: (value) => value }), Object.create(null)];
    const config = await box.configure({
      sources: [source({ name: "v", secret: true, read: () => ({ s: { one } }) })],
    });
    expect([box.s.one === one, config.dump().s.one]).toEqual([true, "[secret]"]);
  });

  test("its default is passed as it is too", () => {
    const [own, call] = [plugin(), () => {}];
    const s = sandbox().define({
      field: "s",
      model: Type.Object({ own: Opaque({ default: own }), call: Opaque({ default: call }) }),
    });
    expect([s.own === own, s.call === call]).toEqual([true, true]);
  });

  test("save writes no file that would not load, and leaves out a list that the model gives", async () => {
    const box = host();
    box.define({ field: "t", model: Type.Object({ own: Type.Array(Opaque(), { default: [() => {}] }) }) });
    const saved = async (s) => (await box.load({ sources: [{ s }] })).save(box.path("c.yaml"));
    for (const one of [5, { a: 1 }]) expect(await issues(saved({ one }))).toEqual(["save s.one c.yaml"]);
    await saved({ plugins: ["name"] });
    const config = await box.load();
    expect([config.get("s.plugins"), config.get("t.own")]).toEqual([["name"], [expect.any(Function)]]);
  });

  test("a file cannot give one, and an object that holds itself is still no data", async () => {
    const box = host();
    box.write("c.yaml", "s: { one: name }");
    expect(await issues(box.load())).toEqual(["invalid-value s.one c.yaml:1:11"]);
    expect(await issues(box.load({ sources: ["c.toml"] }))).toEqual(["invalid-value s.one c.toml"]);
    const list = [];
    list.push(list);
    box.define({ field: "t" });
    expect(await issues(box.load({ sources: [{ t: { list } }] }))).toEqual(["limit t.list.0 sources[0]"]);
  });
});
