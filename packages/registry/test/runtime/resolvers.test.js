import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Type, text } from "../../dist/index.js";
import { trial } from "../layers/trial.js";
import { failure, issues, sandbox } from "../sandbox.js";

const Texts = Type.Record(Type.String(), Type.String());

/** A store that tells what it was asked for. */
function store(values) {
  const asked = [];
  async function resolve(name) {
    asked.push(name);
    if (values[name] instanceof Error) throw values[name];
    return values[name];
  }
  return { asked, values, resolvers: { vault: { resolve, secret: true } } };
}

test("only what survives the merge is fetched, and each once", async () => {
  const { asked, resolvers } = store({ db: "pw", spare: "x" });
  const yaml = `it:\n  a: \${vault:db}\n  b: u:\${vault:db}\n  c: \${vault:old}\n  d: \${vault:set}\n  e: \${env:E:-\${vault:no}}`;
  const options = { yaml, resolvers, sources: [{ it: { c: "c" } }], env: { APP_IT__D: "d", E: "e" } };
  const { value, config } = await trial(Texts, options);
  expect(value).toEqual({ a: "pw", b: "u:pw", c: "c", d: "d", e: "e" });
  expect(config.dump().it).toEqual({ a: "[secret]", b: "[secret]", c: "c", d: "d", e: "e" });
  expect([config.explain("it.c").value, asked]).toEqual(["c", ["db"]]);
});

test("all are fetched side by side, also for a lazy slice and for no library", async () => {
  const waiting = [];
  // None answers before all have been asked.
  const vault = (name) =>
    new Promise((resolve) => waiting.push(() => resolve(name)) === 4 && waiting.map((answer) => answer()));
  const box = sandbox({ "c.yaml": "it:\n  a: ${vault:1}${vault:2}\nlazy:\n  a: ${vault:3}\nlab:\n  - ${vault:4}" });
  box.define({ field: "it", model: Texts });
  box.define({ field: "lazy", lazy: true, model: z.object({ a: z.number() }) });
  expect((await box.load({ resolvers: { vault } })).get()).toEqual({ it: { a: "12" }, lazy: { a: 3 }, lab: ["4"] });
});

test("a reference beside one that is fetched may still name a library that is defined later", async () => {
  const section = "\n  a: ${vault:db}\n  b: ${later.name}";
  const options = {
    yaml: `it:${section}\nlab:${section}`,
    spec: { lazy: true },
    resolvers: store({ db: "pw" }).resolvers,
  };
  const { config, define } = await trial(Texts, options);
  define({ field: "later", defaults: { name: "n" } });
  expect([config.get("it"), config.get("lab")]).toEqual(Array(2).fill({ a: "pw", b: "n" }));
});

test("a result is data", async () => {
  const values = { a: "${env:HOME}", b: '{"x":1}', c: { $unset: true }, d: "other.yaml" };
  const yaml = `it:\n${Object.keys(values)
    .map((key) => `  ${key}: \${vault:${key}}\n`)
    .join("")}`;
  expect((await trial(undefined, { yaml, resolvers: store(values).resolvers })).value).toEqual(values);
});

test.each([
  ["fails", () => Promise.reject(new Error("sealed")), "sealed"],
  ["never answers", () => new Promise(() => {}), "timed out after 1 ms"],
  ["has no value", async () => undefined, "has no value"],
])("a store that %s is an issue at the reference, or with no library when that is read", async (_, resolve, words) => {
  const options = { yaml: "it:\n  a: ${vault:a}\n  b: fine", resolvers: { vault: { resolve, timeout: 1 } } };
  const [issue, ...more] = (await failure(trial(Texts, options))).issues;
  expect([issue, more]).toMatchObject([
    { path: "it.a", message: expect.stringContaining(words), origin: { line: 2 } },
    [],
  ]);
  const { config } = await trial(undefined, options);
  expect(config.get("it.b")).toBe("fine");
  expect(() => config.get("it.a")).toThrow(words);
});

test("a secret that does not fit is not shown", async () => {
  const options = { yaml: "it:\n  n: ${vault:n}", resolvers: store({ n: "hunter22" }).resolvers };
  expect((await failure(trial(Type.Object({ n: Type.Integer() }), options))).message).toContain("got [secret]");
});

test("a reload fetches again, and if that fails the old tree stays", async () => {
  const { values, resolvers } = store({ db: "first" });
  const { config } = await trial(Texts, { yaml: "it:\n  a: ${vault:db}", resolvers });
  const overlay = config.with({ it: { b: "b" } });
  values.db = "second";
  await config.reload();
  values.db = new Error("sealed");
  await expect(config.reload()).rejects.toThrow("sealed");
  expect([config.get("it"), overlay.get("it")]).toEqual([{ a: "second" }, { a: "second", b: "b" }]);
});

test("under watch, a fetch that failed is tried again", async () => {
  const { values, resolvers } = store({ a: "first", b: new Error("sealed") });
  const { config, write, errors } = await trial(Texts, { yaml: "it:\n  a: ${vault:a}", resolvers, watch: true });
  write("c.yaml", "it:\n  a: ${vault:b}");
  await vi.waitFor(() => expect(errors).not.toEqual([]), 20_000);
  values.b = "second";
  await vi.waitFor(() => expect(config.get("it.a")).toBe("second"), 20_000);
});

test("an overlay reuses what was fetched, and cannot fetch", async () => {
  const { asked, resolvers } = store({ db: "pw", other: "x" });
  const { config } = await trial(Texts, { yaml: "it:\n  a: ${vault:db}", resolvers });
  expect(config.with(text("it:\n  b: ${vault:db}")).get("it")).toEqual({ a: "pw", b: "pw" });
  expect(await issues(() => config.with(text("it:\n  b: ${vault:other}")))).toEqual(["usage it.b text:2:6"]);
  expect(asked).toEqual(["db"]);
});
