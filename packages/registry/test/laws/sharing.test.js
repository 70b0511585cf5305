// What `share` gives is the same configuration, after a way through JSON.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ByteSize, createRegistry, Duration, Path, Secret, shared, Type } from "../../dist/index.js";
import { application, folder, issues, sandbox } from "../sandbox.js";
import { forAll } from "./dice.js";
import { ALL_KINDS, layerOf, layersOf, OVERLAYS, SECRET } from "./layers.js";
import { programOf } from "./programs.js";
import { attempt, isRefusal, Run } from "./run.js";

const sent = (config) => shared(JSON.parse(JSON.stringify(config.share())));
// A definition with no model, or an open one, gets others' keys as written here, but as checked there.
const parsed = (values) =>
  Object.entries(values)
    .filter(([name]) => name !== "root1")
    .map(([name, text]) => [name, text === "refused" ? text : JSON.parse(text)]);

test("it has the same values, origins and secrets, with the same libraries or with none", {
  timeout: 600_000,
}, async () => {
  const { cwd } = folder();
  let compared = 0;
  await forAll(120, async (dice) => {
    const program = programOf(dice);

    if (program.plugin) program.plugin.isHostOpen = false;
    // Each version applies `merge: "replace"` in its own shape, and only the newest shape is shared.
    if (program.versions.length > 1) program.pool.merge = undefined;
    const [layers, overlay] = [
      layersOf(
        dice,
        program,
        ALL_KINDS.filter((kind) => kind !== "patched"),
      ),
      layerOf(dice, program, dice.pick(OVERLAYS)),
    ];
    const story = JSON.stringify([program, layers, overlay]);
    const [parent, child] = [new Run(program, cwd), new Run(program, cwd)];
    if (await parent.load(layers)) return;
    const config = dice.chance(50) ? parent.config : attempt(() => parent.config.with(parent.sourceOf(overlay)));
    if (isRefusal(config) || Object.values(parent.values(config)).includes("refused")) return;

    expect(await child.load([], { sources: [sent(config)] }), story).toBeUndefined();
    expect(parsed(child.values()), story).toEqual(parsed(parent.values(config)));
    const originsIn = (each) => program.keys.map(({ path }) => [path, attempt(() => each.explain(path)).origin]);
    expect(originsIn(child.config), story).toEqual(originsIn(config));
    const bare = await createRegistry().load({ sources: [sent(config)], env: {} });
    expect(bare.dump({ reveal: true }), story).toEqual(config.dump({ reveal: true }));
    expect(inspect([bare.dump(), bare.get(), child.config.dump()], { depth: null }), story).not.toContain(SECRET);
    compared++;
  });
  expect(compared).toBeGreaterThan(process.env.LAW_SEED ? 0 : 60);
});

test("a section that no library has defined keeps its spelling, and hides what a secret was taken from", async () => {
  const parent = application({
    "c.yaml": "db: { password: '${vault.pass}' }\nvault: { pass: hunter22, version: 1.10, most: .inf }",
  });
  const config = await createRegistry().load({ sources: [sent(await parent.load())], env: {} });
  expect([config.get("vault.pass"), config.dump().vault]).toEqual([
    "hunter22",
    { pass: "[secret]", version: 1.1, most: Infinity },
  ]);
});

test("a library that only the other side has reads what it would have read on this one", async () => {
  const text = Type.String();
  const keys = {
    host: text,
    url: text,
    fallback: text,
    escaped: text,
    dotted: text,
    note: text,
    alias: text,
    copy: text,
  };
  const spec = {
    field: "own",
    model: Type.Object({ ...keys, key: Secret(), token: Secret() }),
    environ: { HOST: "host", TOKEN: "token" },
  };
  const yaml = `own:
    host: file
    url: \${vault:scheme}://\${.host}
    fallback: \${env:UNSET:-\${vault:a}.\${.host}}
    escaped: $\${vault:b} \${.host}
    note: \${env:UNSET:-is} \${.key}
    alias: &key hunter22
    key: *key
    copy: \${env:TOKEN}\nown.dotted: set`;
  const env = { HOST: "env", TOKEN: "hunter23" };
  const options = { env, resolvers: { vault: async (name) => name } };
  const [parent, whole, child] = [sandbox({ "c.yaml": yaml }), sandbox({ "c.yaml": yaml }), sandbox()];
  for (const box of [whole, child]) box.define(spec);
  const [expected, actual] = [
    await whole.load(options),
    await child.load({ sources: [sent(await parent.load(options))], env }),
  ];
  expect([actual.get(), actual.dump()]).toEqual([expected.get(), expected.dump()]);
  expect(actual.get("own")).toMatchObject({ url: "scheme://env", fallback: "a.env", dotted: "set" });
  expect(inspect(actual.dump())).not.toContain("hunter2");
});

test("a reference gives the number of a duration or a size whose model only this side has", async () => {
  const yaml = "s: { wait: 5, none: 0s, most: 1kB }\nown: { wait: '${s.wait}', none: '${s.none}', most: '${s.most}' }";
  const [parent, child] = [sandbox({ "c.yaml": yaml }), sandbox()];
  parent.define({
    field: "s",
    model: Type.Object({ wait: Duration({ unit: "s" }), none: Duration(), most: ByteSize() }),
  });
  child.define({ field: "own", model: Type.Object({ wait: Duration(), none: Type.Integer(), most: Type.Integer() }) });
  const config = await child.load({ sources: [sent(await parent.load())] });
  expect(config.get("own")).toEqual({ wait: 5000, none: 0, most: 1000 });
});

test("a default path stays what it was, whatever the working directory", async () => {
  const [parent, child] = [sandbox(), sandbox()];
  for (const box of [parent, child]) box.define({ field: "s", model: Type.Object({ dir: Path({ default: "data" }) }) });
  expect((await child.load({ sources: [sent(await parent.load())] })).get("s.dir")).toBe(parent.path("data"));
});

test("a lazy slice with an unknown key fails on the other side too, and its plugin does not", async () => {
  const [parent, child] = [sandbox({ "c.yaml": "s: { prot: 2, plugin: { n: 3 } }" }), sandbox()];
  const [, [host, plugin]] = [parent, child].map(({ define }) => [
    define({ field: "s", lazy: true, model: Type.Object({ port: Type.Integer({ default: 1 }) }) }),
    define({ field: "s.plugin", model: Type.Object({ n: Type.Integer() }) }),
  ]);
  await child.configure({ sources: [sent(await parent.load())] });
  expect([await issues(() => host.port), plugin.n]).toEqual([["unknown-key s.prot c.yaml:1:6"], 3]);
});

test("shared takes nothing else", async () => {
  const whole = JSON.stringify((await application({ "c.yaml": "server: { port: 1 }" }).load()).share());
  const damaged = ['"entries"', '"origin"', '"path"', '"value"'].map((key) => JSON.parse(whole.replace(key, '"x"')));
  for (const data of [undefined, "{}", { server: {} }, ...damaged])
    expect(await issues(() => shared(data))).toEqual(["usage default"]);
});
