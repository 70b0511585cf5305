import fc from "fast-check";
import JSON5 from "json5";
import { expect, test } from "vitest";
import { Type, text } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";

const load = (content, box = sandbox()) => {
  box.write("c.json5", content);
  return box.load({ sources: ["c.json5"] });
};

test("gives what the json5 package gives, and refuses what it refuses", async () => {
  const box = sandbox();
  const pieces = [
    ..."{}[],: \n+.5'\\/*é",
    ...String.raw`a null true NaN -Infinity -.5 0x1F -0x1 1. e3 0 "y" 'x' '\x41\0' '\1' \u0061 /*c*/ '//'`.split(" "),
    ...["//c\n", "'a\\\nb'"],
  ];
  const piece = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((each) => each.join(""));
  const document = piece.chain((some) => fc.constantFrom(`{ top: [${some}] }`, `{ top: { ${some}: 1 } }`));
  const expected = async (content) => JSON5.parse(content);
  const actual = async (content) => (await box.load({ sources: [text(content, "json5")] })).get();
  const same = async (content) => {
    expect(await actual(content).catch(({ name }) => name)).toEqual(await expected(content).catch(() => "ConfigError"));
  };
  await fc.assert(fc.asyncProperty(document, same), { seed: 20_26, numRuns: 2000 });
});

test("values have their spelling and their position", async () => {
  const box = sandbox();
  box.define({ field: "it", model: Type.Object({ version: Type.String(), port: Type.Integer() }) });
  const config = await load(
    "// Ours\n{ it: { version: 1.10, /* hex */ port: 0x10, },\n id: 1234567890123456789 }",
    box,
  );
  expect(config.get()).toEqual({ it: { version: "1.10", port: 16 }, id: "1234567890123456789" });
  expect(config.explain("it.port").origin).toMatchObject({ line: 2, column: 40 });
});

test.each(["", "// nothing", "/* a */\n".repeat(20_000)])("a file with no value says nothing (%#)", async (content) => {
  expect((await load(content)).get()).toEqual({});
});

test.each([
  ["{ a: 1,\n 'a': 2 }", "duplicate-key c.json5:2:2"],
  ["{ // note\n a: hunter2 }", "syntax c.json5:2:5"],
  ["{a:1, b: hunter2}", "syntax c.json5:1:10"],
  ["{ a: [1\n 2] }", "syntax c.json5:2:2"],
  ["{ a: 'hunter2 }", "syntax c.json5:1:6"],
  ["{\n a:", "syntax c.json5:2:4"],
  ["{ a: 1 } /* hunter2", "syntax c.json5:1:20"],
  ["[".repeat(50_000), "limit c.json5:1:101"],
  [`[${"0,".repeat(2_000_001)}]`, "limit c.json5"],
])("a mistake is reported at its place, and not quoted (%#)", async (content, issue) => {
  expect(await issues(load(content))).toEqual([issue]);
  expect((await failure(load(content))).message).not.toContain("hunter2");
});

test.each(["lab:\n  url: http://h/p\n", "{ lab: { url: http://h/p } } # note"])(
  "a .json5 file that holds YAML still loads (%#)",
  async (content) => {
    expect((await load(content)).get()).toEqual({ lab: { url: "http://h/p" } });
  },
);
