import { describe, expect, test } from "vitest";
import { dotenv, file, Secret, secrets, Type } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";
import { trial } from "./trial.js";

describe("a custom tag", () => {
  const model = Type.Object({
    list: Type.Optional(Type.Array(Type.Any())),
    map: Type.Optional(Type.Object({ a: Type.Integer() })),
    text: Type.Optional(Type.String()),
  });
  test.each([
    "list: !override [1]",
    "list: !x { $append: [1] }",
    "list: { $append: !x [1] }",
    "map: !x { a: 1 }",
    "map: !x { $replace: { a: 1 } }",
    "map: { $replace: !x { a: 1 } }",
    "map: !x { $extends: base.yaml }",
    "text: !!env HOME",
  ])("is refused in %s", async (line) => {
    const found = await issues(trial(model, { yaml: `it:\n  ${line}`, files: { "base.yaml": "a: 1" } }));
    expect(found).toEqual([expect.stringMatching(new RegExp(`^invalid-value it.${line.split(":")[0]} c.yaml:2:`))]);
  });

  test("is refused on a section, and on the way to one", async () => {
    const box = sandbox({ "c.yaml": "acme: !x\n  db: {}", "d.yaml": "acme:\n  db: !x {}" });
    box.define({ field: "acme.db", model });
    expect(await issues(box.load())).toEqual(["invalid-value acme c.yaml:2:3"]);
    expect(await issues(box.load({ sources: ["d.yaml"] }))).toEqual(["invalid-value acme.db d.yaml:2:10"]);
  });

  test("passes with no model, as YAML's own tags always do", async () => {
    const { config } = await trial(model, { yaml: "it: !!map { list: !!seq [1] }\nother: !Sub [a]" });
    expect(config.get()).toEqual({ it: { list: [1] }, other: ["a"] });
  });
});

test("a .json5 file that holds YAML still loads, with a warning, and a saved one loads in silence", async () => {
  const box = sandbox({ "old.json5": "lab:\n  n: 1\n  text: 'a // b'" });
  const config = await box.load({ sources: ["old.json5"] });
  expect(box.warnings.splice(0)).toEqual([expect.stringMatching(/YAML.*old\.json5/)]);
  await config.save(box.path("new.json5"));
  const saved = await box.load({ sources: ["new.json5"] });
  expect([saved.get(), box.warnings]).toEqual([{ lab: { n: 1, text: "a // b" } }, []]);
});

test("a directory that is named like a file warns only if there is nothing to read in it", async () => {
  const box = sandbox({ "empty.yaml/.keep": "", "full.yaml/a.yaml": "n: 1", "conf.d/.keep": "" });
  expect((await box.load({ sources: ["empty.yaml", "full.yaml", "conf.d"], strict: false })).get()).toEqual({ n: 1 });
  expect(box.warnings).toEqual([expect.stringContaining("empty.yaml")]);
});

test("$replace at the root leaves only defaults of what lay beneath", async () => {
  const model = Type.Object({ a: Type.Integer({ default: 0 }), b: Type.Integer({ default: 0 }) });
  const { config } = await trial(model, { sources: [{ it: { a: 1 }, x: 1 }, { $replace: { it: { b: 2 }, y: 2 } }] });
  expect(config.get()).toEqual({ it: { a: 0, b: 2 }, y: 2 });
  expect(config.with({ $replace: { z: 3 } }).get()).toEqual({ it: { a: 0, b: 0 }, z: 3 });
});

test("a dotted key reaches into a section with no model", async () => {
  const overlay = (await sandbox().load({ sources: [{ lab: { n: 1, m: 1 } }] })).with({ "lab.n": 2 });
  expect([overlay.get("lab.n"), overlay.get()]).toEqual([2, { lab: { n: 2, m: 1 } }]);
});

test("a Configuration as a source gives its values, and keeps its secrets", async () => {
  const model = Type.Object({ key: Secret(), tags: Type.Array(Type.String(), { default: ["a"], merge: "append" }) });
  const first = await trial(model, { sources: [{ it: { key: "hunter22" }, text: "${env:HOME}" }] });
  expect((await trial(model, { sources: [first.config] })).config.get()).toEqual(first.config.get());
  expect((await trial(undefined, { sources: [first.config] })).config.dump()).toEqual(first.config.dump());
});

test("an undefined source, or an undefined optional path, is passed over", async () => {
  const absent = [file, dotenv, secrets].map((make) => make(undefined, { optional: true }));
  expect((await sandbox().load({ sources: [undefined, { n: 1 }, ...absent] })).get()).toEqual({ n: 1 });
  expect(await issues(sandbox().load({ sources: [file(undefined)] }))).toEqual(["usage default"]);
});
