// What `share` gives is the same configuration, after a way through JSON.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { createRegistry, shared } from "../../dist/index.js";
import { application, folder, issues } from "../sandbox.js";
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

test("shared takes nothing else", async () => {
  for (const data of [undefined, "{}", { server: {} }])
    expect(await issues(() => shared(data))).toEqual(["usage default"]);
});
