import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Duration, Instance, Path, Secret, Type } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";

test.each(["out/saved.yaml", "out/saved.json"])(
  "%s loads to equal values, whatever defaults and merging would do",
  async (target) => {
    const box = sandbox({
      "c.yaml": "acme.it: { map: { $replace: { b: 2 } }, list: [x], sum: 2, dir: data, big: 9007199254740993 }",
      "out/.keep": "",
    });
    const model = Type.Object({
      map: Type.Record(Type.String(), Type.Integer(), { default: { a: 1 } }),
      list: Type.Array(Type.String(), { default: ["d"], merge: "append" }),
      sum: Type.Integer({ default: 1, merge: (below, above) => below + above }),
      dir: Path(),
      big: Type.BigInt(),
      huge: Type.Number({ default: 1e18 }),
      wait: Duration({ default: "1m" }),
      clock: Instance({ real: { create: () => ({ real: true }) } }, { default: { class: "real" } }),
    });
    box.define({ field: "acme.it", model, transform: (it) => ({ ...it, sum: it.sum * 2 }) });
    const config = await box.load();
    await config.save(target);
    expect(config.get("acme.it")).toMatchObject({ map: { b: 2 }, list: ["d", "x"], sum: 6 });
    expect((await box.load({ sources: [target] })).get()).toEqual(config.get());
  },
);

test("a failed save leaves the old file whole, and no draft", async () => {
  const box = sandbox({ "old.json": "{}", "old.toml": "" });
  const config = await box.load({ sources: [{ a: { fn: () => {} } }] });
  expect(await issues(config.save("old.json"))).toEqual(["save a.fn old.json"]);
  expect(await issues(config.with({ a: { fn: Infinity } }).save("old.json"))).toEqual(["save a.fn old.json"]);
  for (const target of ["old.toml", "gone/new.yaml", "."])
    expect((await issues(config.with({ a: 1 }).save(target)))[0]).toMatch(/^save /);
  expect([readFileSync(box.path("old.json"), "utf8"), readdirSync(box.cwd)]).toEqual(["{}", ["old.json", "old.toml"]]);
});

test("saving follows a link", async () => {
  const box = sandbox({ "real.yaml": "" });
  symlinkSync("real.yaml", box.path("link.yaml"));
  await (await box.load({ sources: [{ a: [{ b: "no" }] }] })).save("link.yaml");
  expect([lstatSync(box.path("link.yaml")).isSymbolicLink(), readFileSync(box.path("real.yaml"), "utf8")]).toEqual([
    true,
    'a:\n  - b: "no"\n',
  ]);
});

test("a list whose items hold a secret is left out, so that its source still gives it", async () => {
  const box = sandbox();
  const list = Type.Array(Type.Object({ url: Type.String(), auth: Type.Object({ token: Type.Optional(Secret()) }) }));
  box.define({ field: "s", model: Type.Object({ hooks: list, open: list }) });
  const base = { s: { hooks: [{ url: "a", auth: { token: "hunter22" } }], open: [{ url: "b", auth: {} }] } };
  await (await box.load({ sources: [base] })).save("saved.json");
  expect(JSON.parse(readFileSync(box.path("saved.json"), "utf8"))).toEqual({ s: { open: base.s.open } });
});

test("data that a file would take for a directive is refused", async () => {
  const box = sandbox({ "c.yaml": "a: ${store:x}" });
  const config = await box.load({ resolvers: { store: () => ({ b: { $append: [1] } }) } });
  expect(await issues(config.save("saved.yaml"))).toEqual(["save a.b.$append saved.yaml"]);
});
