// The law "a secret shows nowhere", for `public()`.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { forAll } from "../laws/dice.js";
import { ALL_KINDS, layerOf, layersOf, OVERLAYS, SECRET } from "../laws/layers.js";
import { defineAll, programOf } from "../laws/programs.js";
import { attempt, isRefusal, Run } from "../laws/run.js";
import { folder } from "../sandbox.js";

/** The model with a mark on some of its keys, or on the whole. */
function marked(dice, model) {
  const mark = (each) =>
    each.meta ? each.meta({ ...each.meta(), public: true }) : withKeywords(each, { public: true });
  if (dice.chance(15)) return mark(model);
  const members = Object.entries(model.shape ?? model.properties).map(([key, each]) => [
    key,
    dice.chance(35) ? mark(each) : each,
  ]);
  const properties = Object.fromEntries(members);
  return model.shape ? model.extend(properties) : withKeywords(model, { properties });
}

/** typebox hides some keywords from a spread. */
const withKeywords = (model, keywords) =>
  Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(model), ...Object.getOwnPropertyDescriptors(keywords) },
  );

test("a secret shows nowhere in what public() gives or throws", async () => {
  const { cwd } = folder();
  const counts = { given: 0, refused: 0 };
  await forAll(150, async (dice) => {
    const program = programOf(dice);
    // A section that only serves as a patch has no model to say what it holds.
    const layers = layersOf(
      dice,
      program,
      ALL_KINDS.filter((kind) => kind !== "patched"),
    );
    const overlay = layerOf(dice, program, dice.pick(OVERLAYS));
    // With no fields to define, the run leaves that to us.
    const run = new Run(program, cwd, []);
    const define = (spec) => run.registry.define({ ...spec, model: spec.model && marked(dice, spec.model) });
    run.handles = defineAll({ define }, program);
    if (await run.load(layers)) return;
    for (const config of [run.config, attempt(() => run.config.with(run.sourceOf(overlay)))]) {
      if (isRefusal(config)) continue;
      const outcome = attempt(config.public);
      // Through JSON, as `inspect` would mask what is still in the data.
      expect(isRefusal(outcome) ? inspect(outcome, { depth: null }) : JSON.stringify(outcome)).not.toContain(SECRET);
      counts[isRefusal(outcome) ? "refused" : "given"]++;
    }
  });
  expect(Math.min(counts.given, counts.refused)).toBeGreaterThan(20);
}, 600_000);
