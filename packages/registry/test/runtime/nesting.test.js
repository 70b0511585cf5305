import fc from "fast-check";
import { expect, test } from "vitest";
import { Type, text } from "../../dist/index.js";
import { application, sandbox } from "../sandbox.js";

const counted = (options) => Type.Integer({ default: 0, ...options });
const variant = (kind) => Type.Object({ kind: Type.Literal(kind), a: counted(), [kind]: counted() });

function defineAll({ define }) {
  define({
    field: "app",
    model: Type.Object({
      port: counted(),
      sum: counted({ merge: (below, above) => below + above }),
      tags: Type.Array(Type.Integer(), { default: [] }),
      log: Type.Array(Type.Integer(), { default: [], merge: "append" }),
      pool: Type.Union([Type.Object({ a: counted(), b: counted() }), Type.Null()], { default: null }),
      store: Type.Union([variant("x"), variant("y")], { default: { kind: "x" } }),
      byName: Type.Record(Type.String(), Type.Integer(), { default: {}, merge: "replace" }),
    }),
    renamed: { history: "log" },
  });
  define({
    field: "app.plugin",
    model: Type.Object({ n: counted(), all: Type.Array(Type.Integer(), { default: [], merge: "append" }) }),
  });
}

const shapes = (n) => [
  ...["port", "sum", "pool.a", "store.a", "plugin.n"].map((key) => ({ [`app.${key}`]: n })),
  ...[
    { port: n },
    { port: { $unset: true } },
    { sum: n },
    { tags: [n] },
    { tags: { $append: [n] } },
    { log: [n] },
    { history: [n] },
    { pool: null },
    { pool: { a: n } },
    { pool: { b: n } },
    { store: { kind: "x" } },
    { store: { kind: "y" } },
    { store: { a: n } },
    { byName: { [`k${n % 2}`]: n } },
    { plugin: { n, all: [n] } },
  ].map((app) => ({ app })),
  { lab: { a: n } },
  { lab: { a: { b: n } } },
  { lab: { a: null } },
  text("lab: { a: }"),
  text("lab: { a: '${app.port}' }"),
  text(`app: { port: '\${app.plugin.n}', tags: [${n}, '\${app.port}'] }`),
];

test("overlays that nest deeply give what the same sources give at once", async () => {
  const box = sandbox();
  defineAll(box);
  const config = await box.load();
  const choices = fc.array(fc.nat(shapes(0).length - 1), { minLength: 40, maxLength: 90 });
  fc.assert(
    fc.property(choices, (chosen) => {
      const sources = chosen.map((choice, n) => shapes(n)[choice]);
      const nested = sources.reduce((below, source) => below.with(source), config);
      expect(nested.get()).toEqual(config.with(sources).get());
    }),
    { seed: 20_26, numRuns: 40 * Number(process.env.PROPERTY_SCALE ?? 1) },
  );
});

test("explain lists each value that nested overlays have overridden", async () => {
  const ports = Array.from({ length: 100 }, (_, index) => index + 1);
  const config = await application().load();
  const { value, overridden } = ports
    .reduce((below, port) => below.with({ server: { port } }), config)
    .explain("server.port");
  expect([value, ...overridden.slice(0, -1).map((each) => each.value)]).toEqual(ports.toReversed());
});
