import { setTimeout as sleep } from "node:timers/promises";
import { Type as Legacy } from "@sinclair/typebox";
import Own from "typebox";
import { describe, expect, test } from "vitest";
import { Duration, Instance, Path, Type } from "../../dist/index.js";
import { application, failure, issues, sandbox, valueUnder } from "../sandbox.js";

const Range = Type.Object({ low: Type.Integer({ default: 1 }), high: Type.Integer({ default: 9 }) });
const fail = () => {
  throw new Error("boom");
};

/** Defines a library that writes its loads and cleanups to `seen`. */
function logged(box, seen, field, more) {
  const onLoad = ({ low }) => {
    seen.push(`+${field}${low}`);
    return () => seen.push(`-${field}${low}`);
  };
  return box.define({ field, model: Range, onLoad, ...more });
}

describe("transform and validate", () => {
  test("transform may change its copy; the result is frozen, and dump shows what went in", async () => {
    const box = sandbox();
    box.define({ field: "it", model: Range, transform: (range) => Object.assign(range, { high: range.low + 1 }) });
    const config = await box.load();
    expect([config.get("it"), Object.isFrozen(config.get("it")), config.dump().it]).toEqual([
      { low: 1, high: 2 },
      true,
      { low: 1, high: 9 },
    ]);
  });

  test("its result is checked, and not converted", async () => {
    const box = sandbox();
    box.define({ field: "it", model: Range, transform: () => ({ low: "1", more: 1 }) });
    expect((await failure(box.load())).issues.map(({ path }) => path)).toEqual(["it.high", "it.low", "it.more"]);
  });

  test("validate reports with origins, beside other libraries' problems, and under overlays", async () => {
    const box = application({ "c.yaml": "it: { low: 10 }\nserver: { port: x }" });
    box.define({
      field: "it",
      model: Range,
      validate: ({ low, high }, report) => low > high && report("low", "must not pass high"),
    });
    expect(await issues(box.load())).toEqual([
      "invalid-value server.port c.yaml:2:17",
      "invalid-value it.low c.yaml:1:12",
    ]);
    expect(await issues(() => box.overlay({ it: { low: 11 } }, () => {}))).toEqual(["invalid-value it.low overlay"]);
  });

  test.each([
    ["transform", fail],
    ["validate", fail],
    ["onLoad", fail],
    ["validate", async () => {}],
    ["transform", () => {}],
  ])("a %s that misbehaves is reported with its field and cause", async (hook, fn) => {
    const box = sandbox();
    box.define({ field: "it", model: Range, [hook]: fn });
    expect(await failure(box.withConfig({}, () => {}))).toMatchObject({
      issues: [{ code: "hook", path: "it" }],
      cause: expect.any(Error),
    });
  });

  test("a handle that a hook reads shows the tree being loaded, and the hook runs again when that changes", async () => {
    const box = application();
    box.define({ field: "it", model: Range, transform: (range) => ({ ...range, high: box.server.port }) });
    const server = { port: 5 };
    const config = await box.load({ sources: [{ server }] });
    expect([config.get("it.high"), config.with({ server: { port: 6 } }).get("it.high")]).toEqual([5, 6]);
    server.port = 7;
    await config.reload();
    const value = config.get("it");
    await config.reload();
    expect([value.high, config.get("it") === value]).toEqual([7, true]);
  });
});

describe("onLoad", () => {
  test("runs on activation only, and cleans up in reverse even if main fails", async () => {
    const [box, seen] = [sandbox(), []];
    for (const field of "ab") logged(box, seen, field);
    await box.load();
    await expect(box.withConfig({}, () => box.overlay({ a: { low: 2 } }, fail))).rejects.toThrow("boom");
    expect(seen).toEqual(["+a1", "+b1", "-b1", "-a1"]);
  });

  test("when one fails, those started are cleaned up and the old configuration runs on", async () => {
    const [box, seen] = [sandbox(), []];
    const a = logged(box, seen, "a");
    box.define({ field: "b", model: Range, onLoad: ({ low }) => (low === 2 ? fail() : undefined) });
    await box.configure();
    expect(await issues(box.configure({ sources: [{ a: { low: 2 }, b: { low: 2 } }] }))).toEqual(["hook b default"]);
    expect([seen, a.low]).toEqual([["+a1", "-a1", "+a2", "-a2", "+a1"], 1]);
  });

  test("may await, in the new configuration's scope", async () => {
    const [box, seen] = [sandbox(), []];
    const it = box.define({
      field: "it",
      model: Range,
      async onLoad() {
        await sleep(1);
        seen.push(it.low);
        return () => sleep(1).then(() => seen.push("closed"));
      },
    });
    const config = await box.configure({ sources: [{ it: { low: 4 } }] });
    await config.close();
    await config.close();
    expect(seen).toEqual([4, "closed"]);
  });

  test("close() waits for a hook that is under way, and cleans up after it", async () => {
    const [box, seen] = [sandbox({ "c.yaml": "it: { n: 1 }" }), []];
    let onStart;
    box.define({
      field: "it",
      async onLoad({ n }) {
        seen.push(`+${n}`);
        if (n === 2) onStart();
        await sleep(10);
        return () => seen.push(`-${n}`);
      },
    });
    const config = await box.configure();
    const closing = new Promise((resolve) => {
      onStart = resolve;
    }).then(() => config.close());
    box.write("c.yaml", "it: { n: 2 }");
    const reloading = config.reload();
    await closing;
    expect(seen).toEqual(["+1", "-1", "+2", "-2"]);
    await reloading;
  });

  test("may close its own configuration, but neither reload nor replace it", async () => {
    const [box, seen] = [sandbox(), []];
    box.define({
      field: "it",
      async onLoad() {
        seen.push(...(await issues(box.current().reload())), ...(await issues(box.configure())));
        await box.current().close();
        return () => seen.push("cleaned");
      },
    });
    await box.configure();
    expect(seen).toEqual(["usage default", "usage default", "cleaned"]);
  });

  test("a cleanup that throws stops no other", async () => {
    const [box, seen] = [sandbox(), []];
    logged(box, seen, "a");
    box.define({ field: "b", onLoad: () => fail });
    expect([await issues(box.withConfig({}, () => {})), seen]).toEqual([["hook b default"], ["+a1", "-a1"]]);
  });

  test("runs for a lazy slice at its first read, and for a late one when it is defined", async () => {
    const [box, seen] = [sandbox(), []];
    const lazy = logged(box, seen, "lazy", { lazy: true });
    await box.withConfig({}, () => {
      logged(box, seen, "late");
      seen.push(lazy.low + lazy.high);
    });
    expect(seen).toEqual(["+late1", "+lazy1", 10, "-lazy1", "-late1"]);
  });
});

test("a lazy slice fails only when read, and dump passes over what it lacks", async () => {
  const box = sandbox();
  const mail = box.define({
    field: "mail",
    lazy: true,
    model: Type.Object({ to: Type.String(), n: Type.Integer({ default: 1 }) }),
  });
  expect((await box.configure()).dump()).toEqual({ mail: { n: 1 } });
  expect(await issues(() => mail.n)).toEqual(["required mail.to default"]);
});

describe("codecs and refinements", () => {
  test.each([
    [
      "our Type",
      Type.Codec(Type.String())
        .Decode((url) => new URL(url))
        .Encode(String),
    ],
    ["the user's typebox", Own.Decode(Own.String(), (url) => new URL(url))],
    [
      "typebox 0.34",
      Legacy.Transform(Legacy.String())
        .Decode((url) => new URL(url))
        .Encode(String),
    ],
  ])("a codec of %s decodes, and its failure has an origin", async (_, Url) => {
    expect(await valueUnder(Type.Array(Url), "['https://example.org']")).toEqual([new URL("https://example.org")]);
    expect(await issues(valueUnder(Type.Array(Url), "[nope]"))).toEqual(["hook it.value.0 0.yaml:2:11"]);
  });

  test("a codec wraps a kind, and its plain result is frozen", async () => {
    const value = await valueUnder(
      Type.Decode(Duration(), (ms) => ({ seconds: [ms / 1000] })),
      "1m",
    );
    expect([value, Object.isFrozen(value.seconds)]).toEqual([{ seconds: [60] }, true]);
  });

  test("a refinement sees the converted value, and gives its own message", async () => {
    const Even = Type.Refine(
      Type.Integer(),
      (n) => n % 2 === 0,
      (n) => `${n} is odd`,
    );
    expect(await valueUnder(Even, "'4'")).toBe(4);
    await expect(valueUnder(Even, "3")).rejects.toThrow("3 is odd");
  });
});

test("a Path is relative to the file that gave it, else to cwd, and may have to exist", async () => {
  const box = sandbox({ "e/c.yaml": "it: { map: { a: data, b: ../x }, must: . }" });
  const model = Type.Object({
    map: Type.Record(Type.String(), Path()),
    preset: Path({ default: "p" }),
    env: Type.Array(Path()),
    must: Path({ exists: "directory" }),
  });
  box.define({ field: "it", model, environ: { P: "env" } });
  const config = await box.load({ sources: ["e/c.yaml"], env: { P: "q" } });
  expect(config.get("it")).toEqual({
    map: { a: box.path("e/data"), b: box.path("x") },
    preset: box.path("p"),
    env: [box.path("q")],
    must: box.path("e"),
  });
  expect(await issues(() => config.with({ it: { must: "e/c.yaml", preset: "" } }))).toEqual([
    "invalid-value it.preset overlay",
    "not-found it.must overlay",
  ]);
});

test("an Instance is built once for each value, from decoded options, and is not frozen", async () => {
  const box = sandbox({ "c.yaml": "it: { clocks: [{ class: frozen, at: 1s }, { class: real }] }" });
  const Clock = Instance({
    real: { create: () => ({ real: true }) },
    frozen: { model: Type.Object({ at: Duration() }), create: (options) => ({ options }) },
  });
  const it = box.define({
    field: "it",
    model: Type.Object({ clocks: Type.Array(Clock), n: Type.Integer({ default: 0 }) }),
    transform: (value) => value,
  });
  await box.withConfig({}, async () => {
    const [frozen] = it.clocks;
    expect([it.clocks, Object.isFrozen(frozen)]).toEqual([[{ options: { at: 1000 } }, { real: true }], false]);
    expect(box.overlay({ it: { n: 1 } }, () => it.clocks[0])).toBe(frozen);
    expect(box.overlay({ "it.clocks.0.at": 5 }, () => it.clocks[0])).toEqual({ options: { at: 5 } });
    await expect(async () => box.overlay({ it: { clocks: [{ class: "fake" }] } }, fail)).rejects.toThrow(
      '"real" or "frozen"',
    );
  });
});

test("a kind refuses options that it would ignore", async () => {
  for (const make of [() => Duration("30s"), () => Duration({ minimum: "1s" }), () => Path({ exists: true })])
    expect(await issues(make)).toEqual(["definition default"]);
});

test("a lazy slice's files are those of the load", async () => {
  const box = sandbox({ "c.yaml": "it: it.yaml", "it.yaml": "low: 2" });
  box.define({ field: "it", lazy: true, model: Range });
  const config = await box.load();
  box.write("it.yaml", "low: 3");
  expect(config.get("it.low")).toBe(2);
});

test("a deep tree of variants passes through transform", async () => {
  const box = sandbox();
  const variant = (op) => Type.Object({ op: Type.Literal(op), of: Type.Array(Type.Ref("Rule")) });
  box.define({
    field: "it",
    model: Type.Cyclic({ Rule: Type.Union([variant("and"), variant("or")]) }, "Rule"),
    transform: (rule) => rule,
  });
  const it = Array(45)
    .fill()
    .reduce((inner) => ({ op: "or", of: [inner] }), { op: "and", of: [] });
  expect((await box.load({ sources: [{ it }] })).get("it")).toEqual(it);
});

test("the options of an Instance may be a record", async () => {
  const Weights = Instance({ sum: { model: Type.Record(Type.String(), Type.Integer()), create: Object.values } });
  expect(await valueUnder(Weights, "{ class: sum, a: 1, b: '2' }")).toEqual([1, 2]);
});
