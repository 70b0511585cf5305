import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { project } from "../sandbox.js";
import { buildCopy, firstRelease, lastRelease } from "./copies.js";

const release = firstRelease();
const last = lastRelease();
/** Gives a copy a key of `define` that the others lack. */
const withFuture = (change) =>
  change("src/catalog/catalog.ts", (source) => source.replace("lazy: BOOLEAN,", "$& future: BOOLEAN,"));
const FILES = {
  old: buildCopy("1.9.0"),
  candidate: buildCopy("1.10.0-rc.1"),
  newest: buildCopy("1.10.0", withFuture),
  richerOld: buildCopy("1.9.0", withFuture),
  first: release && join(release, "registry/dist/index.js"),
  last: last && join(last, "registry/dist/index.js"),
  lastBridge: last && join(last, "cli-bridge/dist/index.js"),
};

/** Runs the body of an async function in a process of its own, and gives what it returns. */
function run(body) {
  const urls = Object.entries(FILES).map(([name, file]) => [name, file && pathToFileURL(file)]);
  const { stdout, stderr } = project({
    "c.yaml": "s: { n: 2 }",
    "main.mjs": `import { writeFileSync } from "node:fs";
      import { inspect } from "node:util";
      const copy = (name) => import(new Map(${JSON.stringify(urls)}).get(name)).then((all) => all.default ?? all);
      const model = { type: "object", properties: { n: { type: "integer", default: 1 } } };
      const refusal = async (use) => { try { await use(); } catch (error) { return error.issues?.[0] ?? error.stack; } };
      console.log(JSON.stringify(await (async () => { ${body} })()));`,
  }).node(["main.mjs"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const lacks = (feature) => ({
  code: "usage",
  message: expect.stringMatching(new RegExp(`older cotree is in charge.*lacks ${feature}.*; update`)),
});

test.each([
  "old candidate newest",
  "old newest candidate",
  "candidate old newest",
  "candidate newest old",
  "newest old candidate",
  "newest candidate old",
])("the newest copy does the work for all that was made before and after it: %s", (order) => {
  const result = run(`
    const [copies, handles, heard, warnings] = [{}, [], [], []];
    let started = 0;
    for (const name of "${order}".split(" ")) {
      const { define, onChange, Secret, Type } = (copies[name] = await copy(name));
      const handle = define({ field: "s", model });
      const own = define({ field: name, model: Type.Object({ key: Secret({ default: "hunter22" }) }), onLoad: () => void started++ });
      const scalar = define({ field: name + "Port", model: Type.Integer({ default: 1 }) });
      handles.push({ handle, own, scalar, early: handle.n, cancel: onChange(handle, () => heard.push("cancelled")) });
      onChange(handle, ({ n }) => heard.push(n));
    }
    copies.newest.define({ field: "next", future: true });
    const config = await copies.old.configure({ sources: ["c.yaml"], onWarning: (text) => warnings.push(text) });
    const loaded = handles.map(({ handle, early }) => [early, handle.n]);
    for (const { cancel } of handles) cancel();
    writeFileSync("c.yaml", "s: { n: 3 }\\noldPort: 4");
    await config.reload();
    const overlaid = handles.map(({ handle }) =>
      copies.candidate.overlay(copies.newest.override(handle, { n: 5 }), () => copies.old.snapshot(handle).n));
    const restore = copies.old.mock({ s: { n: 6 } });
    const mocked = handles.map(({ handle }) => handle.n);
    restore();
    const error = await copies.newest.load({ sources: [{ s: { n: "x" } }] }).catch((error) => error);
    return { loaded, heard, started, overlaid, mocked, warnings,
      ports: handles.map(({ scalar }) => scalar()).sort(),
      shown: handles.map(({ own }) => inspect(own)),
      isKnown: Object.values(copies).map(({ ConfigError }) => error instanceof ConfigError) };`);
  const thrice = (value) => [value, value, value];
  expect(result).toEqual({
    loaded: thrice([1, 2]),
    heard: thrice(3),
    started: 3,
    overlaid: thrice(5),
    mocked: thrice(6),
    warnings: [expect.stringMatching(/s\.n at main\.mjs:\d+/)],
    ports: [1, 1, 4],
    shown: thrice("{ key: '[secret]' }"),
    isKnown: thrice(true),
  });
});

test.each([
  ["old richerOld", null],
  ["richerOld old", null],
  ["candidate richerOld", lacks("future in define")],
])("more features decide between copies of one version, and only there: %s", (order, expected) => {
  const result = run(`
    for (const name of "${order}".split(" ")) await copy(name);
    const { define } = await copy("richerOld");
    return [await refusal(() => define({ field: "next", future: true }))];`);
  expect(result).toMatchObject([expected]);
});

test("a copy that comes after a load works through the older one, which refuses what it lacks", () => {
  const result = run(`
    const old = await copy("old");
    await old.configure({ sources: ["c.yaml"] });
    const newest = await copy("newest");
    const handle = newest.define({ field: "s", model, renamed: { m: "n" } });
    const before = handle.n;
    newest.configureSync({ sources: [newest.text("s: { m: 3 }")], onWarning() {} });
    return [before, handle.n, old.get("s.n"), await refusal(() => newest.define({ field: "next", future: true }))];`);
  expect(result).toMatchObject([2, 3, 3, lacks("future in define")]);
});

describe.skipIf(!release)("with the first release", () => {
  test.each(["first newest", "newest first", "old first newest"])("all that it can do works from both: %s", (order) => {
    const result = run(`
      const [copies, handles, heard] = [[], [], []];
      for (const name of "${order}".split(" ")) {
        const { define, onChange } = copies[copies.length] = await copy(name);
        handles.push(define({ field: "s", model, lazy: undefined }));
        onChange(handles[0], ({ n }) => heard.push(n));
      }
      const newest = await copy("newest");
      const port = newest.define({ field: "port", model: newest.Type.Integer({ default: 1 }) });
      const seen = [];
      for (const { configure, overlay, override, text, get, explain, current, snapshot, withConfig } of copies) {
        writeFileSync("c.yaml", "s: { n: 2 }");
        const config = await configure({ sources: ["c.yaml", text("port: 8")] });
        writeFileSync("c.yaml", "s: { n: 3 }");
        await config.reload();
        const overlaid = handles.map((handle) => overlay(override(handle, { n: 4 }), () => snapshot(handle).n));
        const scoped = await withConfig({}, () => handles[0].n);
        seen.push([get("s.n"), get("no.such", 0), explain("s.n").origin.line, current().get("port"), port(), scoped, ...new Set(overlaid)]);
      }
      return [new Set(seen.map(String)).size, seen[0], heard.length / copies.length ** 2];`);
    expect(result).toEqual([1, [3, 0, 1, 8, 8, 1, 4], 1]);
  });

  test("if it came first, whatever it lacks is refused by name", () => {
    const uses = {
      "several definitions": 'define({ field: "s", model: Type.Object({}) })',
      "several definitions of one": 'define({ field: "s.plugin" })',
      "the root": 'define({ field: "", model })',
      renamed: 'define({ field: "t", model, renamed: { m: "n" } })',
      removed: 'define({ field: "t", model, removed: { m: "gone" } })',
      deprecated: 'define({ field: "t", model: Type.Object({ default: Type.String({ deprecated: true }) }) })',
      restart: 'define({ field: "t", model: Type.Array(Type.String({ restart: true })) })',
      "the option environ": 'configure({ environ: { N: "s.n" } })',
      configureSync: "configureSync()",
      mock: "mock({})",
      reset: "reset()",
    };
    const result = run(`
      (await copy("first")).define({ field: "s", model });
      const { define, configure, configureSync, mock, reset, Type } = await copy("newest");
      return [${Object.values(uses).map((use) => `await refusal(() => ${use})`)}];`);
    expect(result).toMatchObject(Object.keys(uses).map(lacks));
  });
});

describe.skipIf(!last)("with the last release", () => {
  test.each(["last newest", "newest last"])("two versions of a library share their values: %s", (order) => {
    const result = run(`
      const [copies, handles] = [{}, {}];
      for (const name of "${order}".split(" ")) {
        const { define, Secret, Type } = (copies[name] = await copy(name));
        const [key, renamed] = name === "last" ? ["m", undefined] : ["n", { m: "n" }];
        handles[name] = define({ field: "s", model: Type.Object({ [key]: Type.Integer(), key: Secret({ default: "hunter22" }) }), renamed });
      }
      const { withConfig, overlay, override, explain } = copies.last;
      return withConfig({ sources: ["c.yaml"], onWarning() {} }, () => [
        handles.last.m, explain("s.m").origin.line, inspect(handles.last),
        overlay(override(handles.last, { m: 4 }), () => copies.newest.snapshot(handles.newest).n),
      ]);`);
    expect(result).toEqual([2, 1, "{ m: 2, key: '[secret]' }", 4]);
  });

  test("its cli-bridge sets values through a newer copy", () => {
    const result = run(`
      const { withConfig } = await copy("lastBridge");
      const { define } = await copy("newest");
      const [s, t] = ["s", "t"].map((field) => define({ field, model }));
      return withConfig({ argv: ["--config", "c.yaml", "--t.n=7"] }, () => [s.n, t.n]);`);
    expect(result).toEqual([2, 7]);
  });
});
