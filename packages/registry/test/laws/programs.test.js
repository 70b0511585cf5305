// The six laws of docs/architecture.md, and some that follow from them, on whole programs.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { edit } from "../../../cli-bridge/dist/index.js";
import { folder } from "../sandbox.js";
import { forAll } from "./dice.js";
import { ALL_KINDS, layerOf, layersOf, OVERLAYS, SECRET, SOURCES } from "./layers.js";
import { defineAll, FIELDS, isMarked, oldPathOf, programOf } from "./programs.js";
import { attempt, isRefusal, Run } from "./run.js";

const TIMEOUT = 600_000;
const show = (value) => inspect(value, { depth: null, maxStringLength: null, breakLength: 200 });
const valueAt = (value, path) => path.split(".").reduce((inner, key) => inner?.[key], value);

/** Tries a law, and fails too if most trials were refused before they could show anything. */
function law(name, trials, trial) {
  const run = async () => {
    const { cwd } = folder();
    let [told, tried] = [0, 0];
    await forAll(trials, async (dice) => {
      const story = [];
      try {
        tried++;
        if ((await trial(dice, cwd, story)) !== "refused") told++;
      } catch (error) {
        error.message += `\n${show([error.actual, error.expected])}\n${JSON.stringify(story)}`;
        throw error;
      } finally {
        // Thousands of folders at once would take longer than a test's cleanup may.
        for (const name of readdirSync(cwd)) rmSync(`${cwd}/${name}`, { recursive: true });
      }
    });
    expect(told / tried).toBeGreaterThan(0.6);
  };
  test(name, run, TIMEOUT);
}

/** The same kinds of layer, with other contents in some of those that a reload reads again. */
function edited(dice, program, layers) {
  const isFile = ({ kind }) =>
    !["object", "data", "source", "text", "dotted", "shared", "unprefixed", "env", "overrides", "flags"].includes(kind);
  return layers.map((layer) => (isFile(layer) && dice.chance(70) ? layerOf(dice, program, layer.kind) : layer));
}

async function freshValues(program, cwd, layers, overlays = [], order = FIELDS) {
  const run = new Run(program, cwd, order);
  // Where it can, the fresh load has no overlay at all, so that it shares no shortcut with what it is compared with.
  const isFlat = layers.every(({ kind }) => SOURCES.includes(kind));
  if (await run.load(isFlat ? [...layers, ...overlays] : layers)) return "refused";
  const config = isFlat ? run.config : attempt(() => run.config.with(overlays.map((each) => run.sourceOf(each))));
  return isRefusal(config) ? "refused" : run.values(config);
}

/** For a comparison in which key order does not count. */
function parsed(values) {
  const parse = (text) => (text === "refused" ? text : JSON.parse(text));
  return values === "refused" ? values : Object.entries(values).map(([name, text]) => [name, parse(text)]);
}

law("history does not count", 120, async (dice, cwd, story) => {
  const program = programOf(dice);
  let layers = layersOf(dice, program, dice.pick([SOURCES, ALL_KINDS]));
  story.push(program, layers);
  const run = new Run(program, cwd);
  if (await run.load(layers)) return "refused";

  const views = [{ config: run.config, overlays: [] }];
  for (const step of dice.times(2, 7, () => dice.pick(["read", "read", "overlay", "overlay", "reload"]))) {
    const view = dice.pick(views);
    if (step === "read") {
      const name = dice.pick(Object.keys(run.handles));
      story.push({ read: name, in: views.indexOf(view) });
      run.read(name, view.config);
    } else if (step === "overlay") {
      const layer = layerOf(dice, program, dice.pick(OVERLAYS));
      story.push({ overlay: layer, on: views.indexOf(view) });
      const [config, overlays] = [attempt(() => view.config.with(run.sourceOf(layer))), [...view.overlays, layer]];
      if (!isRefusal(config)) views.push({ config, overlays });
      else expect(await freshValues(program, cwd, layers, overlays)).toBe("refused");
    } else {
      const next = edited(dice, program, layers);
      story.push({ reload: next });
      if (!(await run.reload(next))) layers = next;
    }
  }
  for (const { config, overlays } of views.toReversed()) {
    const values = run.values(config);
    // An overlay that no longer fits after a reload keeps its last good values, and says so.
    if (overlays.length === 0 || run.errors.length === 0)
      expect(values).toEqual(await freshValues(program, cwd, layers, overlays));
  }
});

law("names do not count", 120, async (dice, cwd, story) => {
  const program = programOf(dice);
  const layers = layersOf(dice, program).map((layer) => ({ ...layer, kind: layer.kind.replace("patched", "yaml") }));
  const overlays = dice.times(0, 2, () => layerOf(dice, program, dice.pick(OVERLAYS)));
  story.push(program, layers, overlays);
  const modern = (all) => all.map((layer) => ({ ...layer, hasOldNames: false }));
  const values = await freshValues(program, cwd, modern(layers), modern(overlays));
  expect(parsed(await freshValues(program, cwd, layers, overlays))).toEqual(parsed(values));
  if (values === "refused") return values;

  if (program.pool.merge || !values.older || [values.older, values.newer].includes("refused")) return;
  const [older, newer] = [values.older, values.newer].map((text) => ({ s: JSON.parse(text) }));
  for (const key of program.keys.filter(({ versions }) => versions.length === 2))
    expect([key.path, valueAt(older, oldPathOf(program, key))]).toEqual([key.path, valueAt(newer, key.path)]);
});

law("a secret shows nowhere", 120, async (dice, cwd, story) => {
  const program = programOf(dice);
  // A section that only serves as a patch has no model to say what it holds.
  const kinds = ALL_KINDS.filter((kind) => kind !== "patched");
  const [layers, overlay] = [layersOf(dice, program, kinds), layerOf(dice, program, dice.pick(OVERLAYS))];
  const secret = program.keys.find((key) => key.type === "string" && isMarked(program, key, "secretIn"));
  // The secret is also sent where it does not fit, and where it is only a part of the text.
  const copies = [
    { key: { path: "t.count" }, value: { refersTo: secret } },
    { key: { path: "t.note" }, value: `at \${${secret?.path}}` },
  ];
  const copy = { kind: "text", writes: secret ? dice.some(copies) : [] };
  story.push(program, layers, overlay, copy);

  const run = new Run(program, cwd);
  const refusal = await run.load(layers);
  const outputs = [refusal, run.warnings, run.errors];
  const views = refusal
    ? []
    : [run.config, attempt(() => run.config.with([overlay, copy].map((each) => run.sourceOf(each))))];
  for (const config of views) {
    if (isRefusal(config)) outputs.push(config);
    else {
      for (const [name, handle] of Object.entries(run.handles))
        outputs.push(
          run.read(name, config),
          attempt(() => config.run(() => show(handle))),
        );
      for (const path of [
        "",
        "s",
        "s.pool",
        "s.store",
        "s.store.key",
        "s.plugin",
        ...program.keys.map((key) => key.path),
      ])
        outputs.push(attempt(() => config.explain(path)));
      outputs.push(
        attempt(() => config.get()),
        attempt(() => config.get("s")),
        attempt(() => config.dump()),
      );
      const saved = `${cwd}/saved.yaml`;
      outputs.push(
        await config.save(saved).then(
          () => readFileSync(saved, "utf8"),
          (error) => error,
        ),
      );
    }
  }
  if (!refusal) outputs.push(await run.reload(edited(dice, program, layers)));
  expect(outputs.map(show).filter((output) => output.includes(SECRET))).toEqual([]);
  return refusal && "refused";
});

law("no reload changes a restart key that has been read", 120, async (dice, cwd, story) => {
  const program = programOf(dice, { hasRestart: true });
  let layers = [layerOf(dice, program, "yaml"), ...layersOf(dice, program)];
  const overlay = layerOf(dice, program, dice.pick(OVERLAYS));
  story.push(program, layers, overlay);
  const run = new Run(program, cwd);
  if (await run.load(layers)) return "refused";
  const views = [run.config, attempt(() => run.config.with(run.sourceOf(overlay)))].filter((each) => !isRefusal(each));

  const fixed = program.keys.filter((key) => isMarked(program, key, "restartIn"));
  const seen = new Map();
  for (const round of [1, 2, 3]) {
    for (const [index, view] of views.entries()) {
      for (const { name } of dice.some(program.versions, round === 3 ? 100 : 60)) {
        story.push({ read: name, in: index });
        const s = run.read(name, view);
        if (isRefusal(s)) continue;
        const pathOf = (key) => (name === "older" ? oldPathOf(program, key) : key.path);
        const own = fixed.filter(({ versions }) => versions.includes(name));
        const values = JSON.stringify(own.map((key) => [key.path, valueAt({ s }, pathOf(key))]));
        expect(values).toBe(seen.get(name + index) ?? values);
        seen.set(name + index, values);
      }
    }
    layers = edited(dice, program, layers);
    story.push({ reload: layers });
    await run.reload(layers);
  }
});

law("the order of define for different fields changes nothing", 80, async (dice, cwd, story) => {
  const program = programOf(dice);
  const [layers, order] = [layersOf(dice, program), dice.shuffled(FIELDS)];
  const overlays = dice.times(0, 1, () => layerOf(dice, program, "text"));
  story.push(program, layers, overlays, order);
  // Output lists the sections in the order of `define`. Within each, the order of keys counts.
  const bySection = (text) =>
    text === "refused"
      ? text
      : Object.entries(JSON.parse(text))
          .map((entry) => JSON.stringify(entry))
          .sort();
  const comparable = (values) =>
    values === "refused" ? values : { ...values, get: bySection(values.get), dump: bySection(values.dump) };
  const values = comparable(await freshValues(program, cwd, layers, overlays));
  expect(comparable(await freshValues(program, cwd, layers, overlays, order))).toEqual(values);
  return values;
});

law("a define after the load gives what one before it would", 40, async (dice, cwd, story) => {
  const program = programOf(dice);
  // The command line refuses a flag that no library knows.
  const layers = layersOf(dice, program).filter(({ kind }) => kind !== "flags");
  story.push(program, layers);
  const values = await freshValues(program, cwd, layers);
  const run = new Run(program, cwd, []);
  if (values === "refused" || (await run.load(layers))) return "refused";
  // A reference that is read before its field is defined stays as it was then.
  const mayRead = !JSON.stringify(layers).includes("refersTo");
  const read = (handle) => attempt(() => run.config.run(() => run.registry.snapshot(handle)));
  run.handles = defineAll(run.registry, program, FIELDS, (handles) => mayRead && handles.forEach(read));
  expect(parsed(run.values())).toEqual(parsed(values));
});

law("a saved file loads to the same values", 40, async (dice, cwd, story) => {
  const program = programOf(dice);
  program.keys = program.keys.filter(({ type }) => type !== "opaque");
  // An open host would get its plugin's defaults from the file.
  if (program.plugin) program.plugin.isHostOpen = false;
  const layers = layersOf(dice, program);
  story.push(program, layers);
  const [run, again] = [new Run(program, cwd), new Run(program, cwd)];
  if ((await run.load(layers)) || Object.values(run.values()).includes("refused")) return "refused";
  await run.config.save(`${cwd}/saved.yaml`, { reveal: true });
  expect(await again.load([], { sources: [`${cwd}/saved.yaml`] })).toBeUndefined();
  expect(again.read("newer")).toEqual(run.read("newer"));
  expect(again.read("reader")).toEqual(run.read("reader"));
});

law("an edit and a reload give what a file with those values gives", 40, async (dice, cwd, story) => {
  const program = programOf(dice);
  // An edit runs a refinement on the values that other handles have before it.
  if (program.reader.way === "refine") program.reader.way = "codec";
  const [layer, { writes }] = [{ ...layerOf(dice, program, "yaml"), isReset: false }, layerOf(dice, program, "env")];
  // An edit leaves a `$replace` around the value that it sets.
  layer.writes = layer.writes.filter(({ value }) => !value.$replace);
  story.push(program, layer, writes);
  const run = new Run(program, cwd);
  if (await run.load([layer])) return "refused";
  const kept = layer.writes.filter(({ key }) => !writes.some((write) => write.key === key));
  const values = await freshValues(program, cwd, [{ ...layer, writes: [...kept, ...writes] }]);
  if (values === "refused" || Object.values(values).includes("refused")) return "refused";
  const set = Object.fromEntries(writes.map(({ key, value }) => [key.path, value]));
  await edit(run.sources[0], { set, registry: run.registry });
  await run.config.reload();
  expect(parsed(run.values())).toEqual(parsed(values));
});

law("a file that comes by way of another process gives what it gives here", 40, async (dice, cwd, story) => {
  const program = programOf(dice);
  const layers = layersOf(dice, program, ["shared", "shared", "yaml", "object", "env"]);
  story.push(program, layers);
  const direct = layers.map((layer) => ({ ...layer, kind: layer.kind.replace("shared", "yaml") }));
  const values = await freshValues(program, cwd, direct);
  expect(parsed(await freshValues(program, cwd, layers))).toEqual(parsed(values));
  return values;
});

law("nothing is dropped in silence", 160, async (dice, cwd, story) => {
  const program = programOf(dice);
  // A variable with no prefix that fits no key is another program's.
  const kind = dice.pick(ALL_KINDS.filter((each) => each !== "unprefixed"));
  const layers = layersOf(dice, program, SOURCES).filter((layer) => layer.kind !== "node-config");
  const known = program.keys.flatMap((key) => [key.path, oldPathOf(program, key)]);
  const strange = [
    "s.gone",
    "s.prot",
    "s.net.other",
    "s.conn.other",
    "s.plugin.other",
    "s.store.bucket",
    "s.store.dir",
    "t.other",
  ];
  const path = dice.pick([...known, ...strange]) + dice.pick(["", "", "", ".a"]);
  const last = { kind, writes: [{ key: { path }, value: 9_000_000 }] };
  story.push(program, layers, last);

  const [without, run] = [new Run(program, cwd), new Run(program, cwd)];
  if (await without.load(layers)) return "refused";
  if (await run.load([...layers, last])) return;
  const values = Object.values(run.values());
  // A rule for merging may add to the number.
  const isUsed = values.some((text) => text === "refused" || /900\d{4}/.test(text));
  const told = (each) => each.warnings.filter((warning) => !warning.includes("is renamed to")).length;
  expect(isUsed || told(run) > told(without)).toBe(true);
});
