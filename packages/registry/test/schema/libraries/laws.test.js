// A model means what its library says it means, but for the differences that are listed.
import { expect, test } from "vitest";
import { ConfigError, createRegistry, text } from "../../../dist/index.js";
import { forAll } from "../../laws/dice.js";
import { asIntended, DIFFERENCES, REFUSED } from "./differences.js";
import { documentOf, LIBRARIES, schemaOf } from "./schemas.js";

const met = new Set();

async function loaded(model, options) {
  const registry = createRegistry();
  registry.define({ field: "it", model });
  try {
    const config = await registry.load({ env: {}, onWarning() {}, ...options });
    return { value: config.get("it"), dump: config.dump({ reveal: true }).it };
  } catch (error) {
    if (error instanceof ConfigError) return { error };
    throw error;
  }
}

/** A prefixed variable for each key of the section. Lists and mappings are JSON. */
function variablesFor(document) {
  const nameOf = (key) => `APP_IT__${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
  const textOf = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  return Object.fromEntries(Object.entries(document).map(([key, value]) => [nameOf(key), textOf(value)]));
}

test.each(LIBRARIES)("$name takes and gives what its own validate does", { timeout: 600_000 }, async (library) => {
  const counts = { taken: 0, refused: 0 };
  await forAll(library.name === "ArkType" ? 120 : 400, async (dice) => {
    const schema = schemaOf(dice, library, 0, "object");
    const [model, document] = [library.build(schema), Object(documentOf(dice, schema))];
    const story = JSON.stringify({ schema, document });
    const input = asIntended(schema, { ...document }, met);
    const own = input === REFUSED ? { issues: [] } : model["~standard"].validate(input);
    const ours = await loaded(model, { sources: [{ it: { ...document } }] });
    counts[own.issues ? "refused" : "taken"]++;
    expect(ours.value, `${ours.error?.message}\n${story}`).toEqual(own.issues ? undefined : own.value);
    if (own.issues) return;

    expect(await loaded(model, { sources: [text(JSON.stringify({ it: ours.dump }))] }), story).toEqual(ours);
    // With nothing to change it, the input is the output: its defaults are those of the branch that the library took.
    if (!/shout|fallback/.test(story)) expect(ours.dump, story).toEqual(own.value);
    if (!Object.values(document).includes(null) && !("extra" in document))
      expect((await loaded(model, { envPrefix: "APP", env: variablesFor(document) })).value, story).toEqual(own.value);
  });
  if (!process.env.LAW_SEED) expect(Math.min(counts.taken, counts.refused)).toBeGreaterThan(10);
});

test.skipIf(process.env.LAW_SEED)("each difference that is listed has counted", () => {
  expect([...met].sort()).toEqual(Object.keys(DIFFERENCES).sort());
});
