import fc from "fast-check";
import { expect, test } from "vitest";
import { createRegistry, Type, text } from "../../dist/index.js";

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const holds = (numRuns, property) => fc.assert(property, { seed: 20_26, numRuns: numRuns * SCALE });
const int = (value) => Type.Integer({ default: value });
const object = (properties) => Type.Object(properties);
const QUIET = { env: {}, onWarning() {} };

test("adding a second definition changes no value of the first", async () => {
  const key = fc.constantFrom("a", "b", "c");
  const leaf = fc.oneof(
    fc.nat(9).map(int),
    fc.nat(9).map((n) => Type.String({ default: `${n}` })),
    fc.constant(Type.Optional(Type.Number())),
  );
  const { model } = fc.letrec((tie) => ({
    model: fc.dictionary(key, tie("member"), { minKeys: 1, noNullPrototype: true }).map(object),
    member: fc.oneof(
      { maxDepth: 2 },
      leaf,
      tie("model"),
      tie("model").map((inner) => Type.Optional(inner)),
      tie("model").map((inner) => Type.Array(inner, { default: [] })),
      tie("model").map((inner) => Type.Record(Type.String(), inner, { default: {} })),
    ),
  }));
  function dataFor({ type, properties, items, patternProperties }) {
    if (properties) {
      const members = Object.entries(properties).map(([name, member]) => [name, dataFor(member)]);
      return fc.record(Object.fromEntries(members), { requiredKeys: [], noNullPrototype: true });
    }
    if (patternProperties)
      return fc.dictionary(key, dataFor(Object.values(patternProperties)[0]), { noNullPrototype: true });
    return type === "array" ? fc.array(dataFor(items), { maxLength: 2 }) : fc.nat(9);
  }
  const given = model.chain((first) => fc.tuple(fc.constant(first), fc.array(dataFor(first), { maxLength: 3 })));
  const field = fc.constantFrom("s", "s", "s.plugin", "");
  const property = fc.asyncProperty(
    given,
    model,
    field,
    fc.boolean(),
    async ([first, layers], other, field, isLate) => {
      const sources = layers.map((s) => text(JSON.stringify({ s })));
      async function valueOfFirst(second) {
        const box = createRegistry();
        if (second && !isLate) box.define(second);
        const handle = box.define({ field: "s", model: first });
        if (second && isLate) box.define(second);
        return box.withConfig({ ...QUIET, sources }, () => box.snapshot(handle));
      }
      // Being lazy, the second may refuse the values without failing the load.
      const second = { field, model: field === "" ? object({ s: other }) : other, lazy: true };
      expect(await valueOfFirst(second)).toEqual(await valueOfFirst());
    },
  );
  await holds(150, property);
});

test("under any of its names, a key gives each version what it would read alone", async () => {
  const versions = [
    { names: {} },
    { names: { a: "a1", o: "o1", r: "r1" }, renamed: { a: "a1", o: "o1", "o.r": "o1.r1" } },
    {
      names: { a: "a2", l: "l2", o: "o2", x: "x2", r: "r1" },
      renamed: { a1: "a2", l: "l2", o1: "o2", "o1.x": "o2.x2" },
    },
  ];
  const modelOf = ({ a = "a", l = "l", o = "o", x = "x", r = "r" }) =>
    object({
      [a]: int(1),
      [l]: Type.Array(Type.Integer(), { default: [0] }),
      [o]: object({ [x]: int(2), y: int(3), [r]: Type.Record(Type.String(), Type.Integer(), { default: {} }) }),
    });
  const spelled = (value, names) =>
    value.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, member]) => [names[key] ?? key, spelled(member, names)]))
      : value;
  const edited = (arbitrary) =>
    fc.oneof(
      { arbitrary, weight: 3 },
      arbitrary.map(($replace) => ({ $replace })),
      fc.constant({ $unset: true }),
    );
  const some = (members) => edited(fc.record(members, { requiredKeys: [], noNullPrototype: true }));
  const [n, list] = [edited(fc.nat(9)), fc.array(fc.nat(9), { maxLength: 2 })];
  const l = fc.oneof(
    edited(list),
    list.map(($append) => ({ $append })),
  );
  const layer = fc.tuple(
    some({ a: n, l, o: some({ x: n, y: n, r: some({ k: fc.nat(9) }) }) }),
    fc.constantFrom(...versions),
  );
  const order = fc.shuffledSubarray(versions, { minLength: 3 });

  /** The lower layers are loaded, and the others laid over them. */
  async function read(specs, layers, loaded) {
    const { define, overlay, snapshot, withConfig } = createRegistry();
    const handles = specs.map(({ names, renamed }) => define({ field: "s", model: modelOf(names), renamed }));
    const sources = layers.map(([value, { names }]) => text(JSON.stringify({ s: spelled(value, names) })));
    const outputs = (config) => ({ values: handles.map(snapshot), trees: [config.get(), config.dump()] });
    return withConfig({ ...QUIET, sources: sources.slice(0, loaded) }, () => overlay(sources.slice(loaded), outputs));
  }
  const property = fc.asyncProperty(
    fc.array(layer, { maxLength: 4 }),
    order,
    fc.nat(4),
    async (layers, specs, loaded) => {
      const together = await read(specs, layers, loaded);
      for (const [index, { names }] of specs.entries()) {
        const alone = await read(
          [{ names }],
          layers.map(([value]) => [value, { names }]),
          loaded,
        );
        expect(together.values[index]).toEqual(alone.values[0]);
        if (names === versions[2].names) expect(together.trees).toEqual(alone.trees);
      }
    },
  );
  await holds(60, property);
});
