import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { application, failure, issues, sandbox } from "../sandbox.js";

const counter = () => Type.Object({ n: Type.Integer({ default: 1 }) });

describe("define", () => {
  test("dotted fields share a parent, which may be embedded", async () => {
    const box = sandbox({ "c.yaml": "acme: acme.yaml\nacme.cache.n: 3", "acme.yaml": "db: { n: 2 }\nother: x" });
    for (const field of ["acme.db", "acme.cache"]) box.define({ field, model: counter() });
    expect((await box.load()).get("acme")).toEqual({ db: { n: 2 }, cache: { n: 3 }, other: "x" });
  });

  test("defaults lie over the model's, and beneath sources", async () => {
    const box = sandbox();
    const model = Type.Object({
      a: Type.Integer({ default: 1 }),
      b: Type.Integer({ default: 1 }),
      c: Type.Integer({ default: 1 }),
    });
    box.define({ field: "it", model, defaults: { b: 2, c: 2 } });
    expect((await box.load({ sources: [{ it: { c: 3 } }] })).get("it")).toEqual({ a: 1, b: 2, c: 3 });
  });

  test("a late definition sees files, embedded files and variables", async () => {
    const box = sandbox({ "c.yaml": "late: late.yaml\nlate.b: 2", "late.yaml": "a: 1" });
    await box.withConfig({ env: { LATE_C: "3", APP_LATE__D: "4" }, envPrefix: "APP" }, () => {
      const model = Type.Object({ a: Type.Integer(), b: Type.Integer(), c: Type.Integer(), d: Type.Integer() });
      expect({ ...box.define({ field: "late", model, environ: { LATE_C: "c" } }) }).toEqual({ a: 1, b: 2, c: 3, d: 4 });
    });
  });

  test("a repeated definition gives the same handle, with the variables of both", async () => {
    const box = sandbox();
    const first = box.define({ field: "it", model: counter(), environ: { A: "n" } });
    expect(box.define({ field: "it", model: counter(), environ: { B: "n" } })).toBe(first);
    for (const env of [{ A: "5" }, { B: "5" }]) expect(await box.withConfig({ env }, () => first.n)).toBe(5);
  });

  test.each([
    ["a field inside a scalar", { field: "a.b.n.c" }, "conflict a.b.n.c default"],
    ["a scalar around a field", { field: "a", model: Type.String() }, "conflict a default"],
    ["an empty key", { field: "x..y" }, "definition default"],
    ["a wrong environ path", { field: "x", model: counter(), environ: { N: "m" } }, "definition x default"],
    ["a malformed flag", { field: "x", model: counter(), flags: { n: "n" } }, "definition x default"],
    ["properties with no Type.Object", { field: "x", model: counter().properties }, "definition x default"],
    ["a mistyped option", { field: "x", enviorn: {} }, "definition x default"],
  ])("refuses %s, and keeps what was defined", async (_, spec, issue) => {
    const box = sandbox();
    box.define({ field: "a.b", model: counter() });
    expect(await issues(() => box.define(spec))).toEqual([issue]);
    expect((await box.load()).get()).toEqual({ a: { b: { n: 1 } } });
  });
});

describe("a handle", () => {
  test("acts as a plain object, and gives frozen values", async () => {
    const { db, withConfig, snapshot } = application();
    const value = { url: "sqlite:", pool: { size: 5, idle: 30 } };
    await withConfig({}, async () => {
      for (const copy of [{ ...db }, structuredClone(db), JSON.parse(JSON.stringify(db)), snapshot(db), await db])
        expect({ ...copy }).toEqual(value);
      expect(inspect(db)).toBe(inspect(value));
      expect([db.pool, snapshot(db)].every(Object.isFrozen)).toBe(true);
    });
  });

  test("follows the shape of a record, a list, a scalar and a slice with no model", async () => {
    const box = sandbox({ "c.yaml": "map: { a: 1 }\nlist: [1, 2]\none: 5\nfree: { x: { y: 1 } }" });
    const map = box.define({ field: "map", model: Type.Record(Type.String(), Type.Integer()) });
    const list = box.define({ field: "list", model: Type.Array(Type.Integer()) });
    const one = box.define({ field: "one", model: Type.Integer() });
    const [free, absent] = [box.define({ field: "free" }), box.define({ field: "absent" })];
    await box.configure();
    expect(JSON.stringify([map, list, one, free, absent])).toBe('[{"a":1},[1,2],5,{"x":{"y":1}},{}]');
    expect([[...list], list.map((n) => n + 1), Array.isArray(list), "a" in map, free.nope, one + 1]).toEqual([
      [1, 2],
      [2, 3],
      true,
      true,
      undefined,
      6,
    ]);
    expect([inspect(map), inspect(list)]).toEqual(["{ a: 1 }", "[ 1, 2 ]"]);
  });

  test("refuses a write, and points to overlay", async () => {
    const box = application();
    for (const handle of [box.server, box.define({ field: "free" })]) {
      const { issues: found } = await failure(() => Object.assign(handle, { port: 1 }));
      expect(found).toMatchObject([{ code: "read-only", message: expect.stringContaining("overlay") }]);
    }
  });

  test("is told apart from its values", async () => {
    const box = application();
    expect(await issues(() => box.snapshot({ port: 1 }))).toEqual(["usage default"]);
  });
});
