import { expect, test } from "vitest";
import { application, project } from "../sandbox.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const chain = (count, content, last) =>
  Object.fromEntries(
    Array.from({ length: count + 1 }, (_, index) => [
      `f${index}.yaml`,
      index < count ? content(`f${index + 1}.yaml`) : last,
    ]),
  );

const MAIN = `import { define, load, Type } from "@cotree/registry";
  define({ field: "tree", model: Type.Cyclic({ Node: Type.Object({ kids: Type.Array(Type.Ref("Node"), { default: [] }) }) }, "Node") });
  const outcome = await load({ sources: [process.argv[2]] }).then((config) => JSON.stringify(config.get()).length).catch((error) => error.issues?.[0] ?? String(error));
  console.log(JSON.stringify(outcome));`;

// Each runs in a process with a small heap, which input that expanded before it was refused would exhaust.
test.each([
  ["size", "8 MiB", { "c.yaml": `a: ${"x".repeat(9e6)}` }],
  ["YAML nesting", "100 levels", { "c.yaml": "[".repeat(1e6) }],
  ["block nesting", "100 levels", { "c.yaml": lines(101, (index) => `${" ".repeat(index)}a:`) }],
  ["JSON nesting", "100 levels", { "c.json": "[".repeat(1e6) }],
  ["TOML nesting", "100 levels", { "c.toml": `a = ${"[".repeat(1e6)}` }],
  ["TOML dotted keys", "100 levels", { "c.toml": `${"a.".repeat(1e5)}a = 1` }],
  ["a dotted key", "100 levels", { "c.yaml": `? tree${".kids.0".repeat(1e5)}\n: 1` }],
  [
    "nesting by aliases",
    "100 levels",
    {
      "c.yaml": `l0: &l0 x\n${lines(5000, (n) => `l${n + 1}: &l${n + 1} [*l${n}]`)
        .slice(0, 2e4)
        .replace(/\n.*$/, "")}`,
    },
  ],
  ["nesting by references", "100 levels", { "c.yaml": `l0: x\n${lines(200, (n) => `l${n + 1}: ["\${l${n}}"]`)}` }],
  ["a flat YAML list", "2,000,000", { "c.yaml": `a: [${"1,".repeat(2.5e6)}]` }],
  ["a block YAML list", "2,000,000", { "c.yaml": `a:\n${"- 1\n".repeat(2.05e6)}` }],
  ["a YAML list of mappings", "2,000,000", { "c.yaml": `x: &x 1\na:\n${"- a: 1\n".repeat(1_000_001)}` }],
  ["a flat JSON list", "2,000,000", { "c.json": `{"a": [${"1,".repeat(2.5e6)}]}` }],
  ["a flat TOML list", "2,000,000", { "c.toml": `a = [${"1,".repeat(2.5e6)}]` }],
  ["aliases", "2,000,000", { "c.yaml": `l0: &l0 [x]\n${lines(40, (n) => `l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`)}` }],
  [
    "merge keys",
    "2,000,000",
    { "c.yaml": `a: &a\n${lines(5000, (n) => `  k${n}: 1`)}\nb:\n${lines(5000, () => "  - <<: *a")}` },
  ],
  [
    "references to lists",
    "2,000,000",
    { "c.yaml": `l0: [x]\n${lines(40, (n) => `l${n + 1}: ["\${l${n}}", "\${l${n}}"]`)}` },
  ],
  [
    "references into a model",
    "2,000,000",
    { "c.yaml": `tree: \${l40}\nl0: {}\n${lines(40, (n) => `l${n + 1}: { kids: ["\${l${n}}", "\${l${n}}"] }`)}` },
  ],
  ["references in text", "8 MiB", { "c.yaml": `l0: x\n${lines(40, (n) => `l${n + 1}: \${l${n}}\${l${n}}`)}` }],
  ["many long expansions", "2,000,000", { "c.yaml": `a: ${"x".repeat(4e6)}\nb:\n${lines(5000, () => "  - .${a}")}` }],
  [
    "aliases of a long string",
    "2,000,000",
    { "c.yaml": `a: &a ${"x".repeat(4e6)}\nb:\n${lines(5000, () => "  - *a")}` },
  ],
  [
    "embedding",
    "2,000,000",
    { "c.yaml": "tree: f0.yaml", ...chain(25, (next) => `kids: [${next}, ${next}, ${next}]`, "{}") },
  ],
  [
    "splicing",
    "2,000,000",
    { "c.yaml": "tree: { kids: f0.yaml }", ...chain(25, (next) => `[${next}, ${next}, ${next}]`, "[{}]") },
  ],
  [
    "$extends",
    "2,000,000",
    { "c.yaml": "$extends: f0.yaml", ...chain(25, (next) => `$extends: [${next}, ${next}, ${next}]`, "a: 1") },
  ],
  ["$patch", "2,000,000", { "c.yaml": `l0: { a: 1 }\n${lines(60, (n) => `l${n + 1}: { $patch: l${n}<-l${n} }`)}` }],
  [
    "a chain of files",
    "limit of 32",
    { "c.yaml": "$extends: f0.yaml", ...chain(31, (next) => `$extends: ${next}`, "a: 1") },
  ],
  ["a source that never ends", "8 MiB", { "c.yaml": "$extends: /dev/zero" }],
])("refuses %s past the limit", (_, limit, files) => {
  const { stdout, stderr } = project({ ...files, "main.mjs": MAIN }).node([
    "--max-old-space-size=512",
    "main.mjs",
    Object.keys(files)[0],
  ]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject({
    code: "limit",
    message: expect.stringContaining(limit),
    origin: { kind: "file" },
  });
});

test("a JSON list just below the limit loads in a small heap", () => {
  const list = `[${"1,".repeat(1_999_989)}1]`;
  const main = MAIN.replace("const outcome", 'define({ field: "a", model: Type.Array(Type.Integer()) }); $&');
  const { stdout, stderr } = project({ "c.json": `{"a":${list}}`, "main.mjs": main }).node([
    "--max-old-space-size=512",
    "main.mjs",
    "c.json",
  ]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toBe(`{"a":${list},"tree":{"kids":[]}}`.length);
});

test("input at the limits loads", async () => {
  const files = {
    "c.yaml": "$extends: f0.yaml",
    ...chain(30, (next) => `$extends: ${next}`, `a: ${"[".repeat(99)}${"]".repeat(99)}`),
  };
  expect((await application(files).load()).get("a").flat(100)).toEqual([]);
});

test.each([
  ["forwards", (count) => `${lines(count, (n) => `k${n}: \${k${n + 1}}`)}\nk${count}: end`],
  ["through mappings", (count) => `k0: \${m0.v}\n${lines(count, (n) => `m${n}: \${m${n + 1}}`)}\nm${count}:\n  v: end`],
])("a long chain of references resolves %s", async (_, content) => {
  expect((await application({ "c.yaml": content(20_000) }).load()).get("k0")).toBe("end");
});

test("a long cycle is one short message", async () => {
  const config = await application({ "c.yaml": lines(20_000, (n) => `k${n}: \${k${(n + 1) % 20_000}}`) }).load();
  expect(() => config.get("k0")).toThrow(/1 problem\n\n.{1,60}cycle.{1,300}$/);
});
