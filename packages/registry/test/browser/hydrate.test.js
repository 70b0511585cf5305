import { expect, test } from "vitest";
import { z } from "zod";
import { Duration, Secret, Type } from "../../dist/index.js";
import { project, sandbox } from "../sandbox.js";
import { page } from "./bundle.js";

const PUBLIC = { public: true };
const plainly = (value) => JSON.parse(JSON.stringify(value));

async function sentBy(specs, values) {
  const box = sandbox();
  for (const spec of specs) box.define(spec);
  return (await box.load({ sources: [values] })).public();
}

const MODELS = {
  typebox: Type.Object({
    api: Type.String({ ...PUBLIC, default: "/" }),
    poll: Duration({ ...PUBLIC, default: "30s" }),
    note: Type.Optional(Type.String(PUBLIC)),
    inner: Type.Optional(Type.String()),
    pool: Type.Object({ max: Type.Integer({ ...PUBLIC, default: 1 }), min: Type.Integer({ default: 0 }) }),
    users: Type.Array(Type.Object({ name: Type.String(PUBLIC), key: Secret() }), { default: [] }),
  }),
  zod: z.object({
    api: z.string().default("/").meta(PUBLIC),
    poll: z.number().meta({ ...PUBLIC, "x-kind": "duration", default: "30s" }),
    note: z.string().meta(PUBLIC).optional(),
    inner: z.string().optional(),
    pool: z.object({ max: z.int().default(1).meta(PUBLIC), min: z.int().default(0) }),
    users: z.array(z.object({ name: z.string().meta(PUBLIC), key: z.string().meta({ writeOnly: true }) })).default([]),
  }),
};

test.each(Object.keys(MODELS))("%s: handles give the server's values, whenever they were defined", async (name) => {
  const spec = { field: "acme.web", model: MODELS[name] };
  const sent = await sentBy([spec], { acme: { web: { api: "/v1", users: [{ name: "ada", key: "hunter22" }] } } });
  const { define, hydrate, other } = await page();
  const early = define(spec);
  expect([early.api, early.pool.min]).toEqual(["/", 0]);
  hydrate(sent);
  for (const web of [early, define(spec), other.define(spec)]) {
    expect(plainly(web)).toEqual({ api: "/v1", poll: 30_000, pool: { max: 1 }, users: [{ name: "ada" }] });
    expect(web.note).toBeUndefined();
    expect(() => web.inner).toThrow("acme.web.inner: is not public");
    expect(() => web.pool.min).toThrow("acme.web.pool.min: is not public");
    expect(() => web.users[0].key).toThrow("acme.web.users.0.key: is not public");
  }
});

test("a library that the server lacks has no values, and nor has one with no model", async () => {
  const { define, hydrate } = await page();
  hydrate({});
  expect(() => define({ field: "s", model: MODELS.typebox }).note).toThrow("s.note: was not sent");
  expect(() => define({ field: "lab" }).anything).toThrow("lab: is not public");
  expect(() => hydrate("{}")).toThrow("config.public()");
});

test("a key that a codec makes is not taken for absent", async () => {
  const spec = { field: "s", model: z.object({ a: z.int().meta(PUBLIC) }).transform(({ a }) => ({ a, twice: 2 * a })) };
  const { define, hydrate } = await page();
  hydrate(await sentBy([spec], { s: { a: 2 } }));
  expect(plainly(define(spec))).toEqual({ a: 2 });
  expect(() => define(spec).twice).toThrow("s.twice: is not public");
});

test("onChange hears each hydrate that changes its section", async () => {
  const errors = [];
  const { define, hydrate, onChange } = await page({ console: { error: (error) => errors.push(error.message) } });
  const web = define({ field: "s", model: Type.Object({ n: Type.Integer({ ...PUBLIC, default: 1 }) }) });
  const heard = [];
  onChange(web, () => JSON.parse("{"));
  const stop = onChange(web, (next, previous) => heard.push([previous.n, next.n]));
  for (const values of [{ s: { n: 2 } }, { s: { n: 2 }, t: 1 }, { s: { n: 3 } }]) hydrate(values);
  stop();
  hydrate({ s: { n: 4 } });
  expect([heard.join(" "), errors.length, web.n]).toEqual(["1,2 2,3", 3, 4]);
});

test("plugins, versions and renames", async () => {
  const size = Type.Integer({ ...PUBLIC, default: 1 });
  const older = { field: "db", model: Type.Object({ size }) };
  const newer = {
    field: "db",
    model: Type.Object({ pool: Type.Object({ max: size }) }),
    renamed: { size: "pool.max" },
  };
  const plugin = { field: "db.extra", model: Type.Object({ size, own: Type.Integer({ default: 1 }) }) };
  const { define, hydrate } = await page();
  const handles = [older, newer, plugin].map(define);

  hydrate(await sentBy([plugin, older, newer], { db: { pool: { max: 5 } } }));
  expect(plainly(handles)).toEqual([{ size: 5 }, { pool: { max: 5 } }, { size: 1 }]);
  hydrate(await sentBy([older], { db: { size: 6 } }));
  expect(handles[1].pool.max).toBe(6);
  hydrate(await sentBy([newer], {}));
  expect(() => handles[0].size).toThrow("db.size: was not sent");
});

const LIBRARY = `const small = require("@cotree/registry/define");
  const define = () => small.define({ field: "s", model: small.Type.Object({ n: small.Type.Integer({ public: true, default: 1 }) }) });`;
const MAIN = `const config = full.configureSync({ sources: [{ s: { n: 2 } }] });
  small.hydrate(config.public());
  console.error("-");
  small.hydrate({ s: { n: 9 } });
  console.log(s.n, full.overlay(full.override(s, { n: 3 }), () => small.snapshot(s).n), small.define === full.define);`;

test.each([
  ["on Node", [], 'const s = define(), full = require("@cotree/registry");', true],
  ["as a browser, imported first", ["-C", "browser"], 'const s = define(), full = require("@cotree/registry");', false],
  ["as a browser, imported later", ["-C", "browser"], 'const full = require("@cotree/registry"), s = define();', false],
])("%s, a full cotree does the work, and hydrate warns of other values", (_, flags, start, isSame) => {
  const { stdout, stderr } = project({ "main.cjs": LIBRARY + start + MAIN }).node([...flags, "main.cjs"]);
  expect(stderr).toMatch(/^-\ncotree: hydrate is ignored.*\n$/);
  expect(stdout).toBe(`2 3 ${isSame}\n`);
});

test("both forms of the entry have the same names", async () => {
  const { other } = await page();
  const names = Object.keys(await import("../../dist/define.js")).sort();
  expect(Object.keys(other).sort()).toEqual(names);
  expect(names).toEqual(expect.arrayContaining(["Duration", "Type", "define", "hydrate", "onChange", "snapshot"]));
});
