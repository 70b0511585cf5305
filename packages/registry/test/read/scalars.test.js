import { describe, expect, test } from "vitest";
import { Type, text } from "../../dist/index.js";
import { failure, issues, project, sandbox, valueUnder } from "../sandbox.js";

const read = async (content, format) => (await sandbox().load({ sources: [text(content, format)] })).get();

describe("an integer past 2^53", () => {
  const DOCUMENTS = [
    ["yaml", (number) => `id: ${number}`],
    ["yaml", (number) => `id: &anchored ${number}`],
    ["json", (number) => `{ "id": ${number} }`],
    ["toml", (number) => `id = ${number}`],
  ];

  test.each(DOCUMENTS)("keeps its digits in %s where there is no model", async (format, document) => {
    for (const digits of ["9007199254740992", "-1234567890123456789"])
      expect(await read(document(digits), format)).toEqual({ id: digits });
    expect(await read(document("9007199254740991"), format)).toEqual({ id: 9007199254740991 });
    expect(await read(document("1e21"), format)).toEqual({ id: 1e21 });
  });

  test("does so in any base, and at any length", async () => {
    const all = ["0xFFFFFFFFFFFFFFFF", "0o7777777777777777777", "9".repeat(400)];
    expect(await read(`all: [${all}]`)).toEqual({ all });
    expect(await read(`all: &anchored [${all}]`)).toEqual({ all });
  });

  test("does so in the JSON of a variable", async () => {
    const box = sandbox();
    box.define({ field: "it", model: Type.Object({ ids: Type.Array(Type.Unknown()) }), environ: { IDS: "ids" } });
    const config = await box.load({ env: { IDS: "[1234567890123456789, 1]" } });
    expect(config.get("it.ids")).toEqual(["1234567890123456789", 1]);
  });

  test("is still converted or refused by a model", async () => {
    expect(await valueUnder(Type.BigInt(), "1234567890123456789")).toBe(1234567890123456789n);
    expect((await failure(valueUnder(Type.Number(), "1234567890123456789"))).message).toContain("2^53");
  });

  test.each(["out.yaml", "out.json"])("survives being saved as %s", async (target) => {
    const box = sandbox({ "c.yaml": "lab: [1234567890123456789, 0xFFFFFFFFFFFFFFFF, 1e20]" });
    await (await box.load()).save(target);
    const saved = await box.load({ sources: [target] });
    expect(saved.get("lab")).toEqual(["1234567890123456789", "0xFFFFFFFFFFFFFFFF", 1e20]);
  });
});

describe("YAML", () => {
  test.each([..."\u00a0\u1680\u2003\u202f\u205f\u3000"])("keeps the space %j at the end of a value", async (space) => {
    expect(await read(`a: x${space} \nb: [1${space}]`)).toEqual({ a: `x${space}`, b: [`1${space}`] });
  });

  test.each(["!env HOME", "!!env HOME", "!!python/name:os.system x"])("%s is refused by a model", async (value) => {
    expect((await failure(valueUnder(Type.String(), value))).message).toContain("tags are not supported");
  });

  test("a standard tag is taken", async () => {
    expect(await valueUnder(Type.Array(Type.String()), "!!seq [!!str 1, !!binary aGk=]")).toEqual(["1", "aGk="]);
  });
});

describe("a TOML date", () => {
  test.each([
    "2023-02-30",
    "2023-02-29",
    "1900-02-29",
    "2023-04-31T10:00:00Z",
    "2023-06-31 10:00:00",
    "0001-13-01",
    "2023-01-01T24:00:00",
    "2023-01-01T10:00:00+24:00",
    "10:60:00",
  ])("%s is refused", async (date) => {
    const load = sandbox({ "c.toml": `a = 1\nb = [${date}]` }).load({ sources: ["c.toml"] });
    expect(await issues(load)).toEqual(["syntax c.toml:2:6"]);
    await expect(load).rejects.toThrow("no such date or time");
  });

  test.each(["2024-02-29", "2000-02-29t23:59:59.999z", "0001-01-01 00:00:00-07:00", "07:32:00", "07:32"])(
    "%s is kept as written",
    async (date) => {
      expect(await read(`a = ${date}`, "toml")).toEqual({ a: date });
    },
  );
});

test("a parser that gives a rejected promise is an error, and the process lives on", () => {
  const { status, stdout } = project({
    "c.ini": "a=1",
    "main.mjs": `import { load } from "@cotree/registry";
      const formats = { ini: async () => { throw new Error("no"); } };
      const error = await load({ sources: ["c.ini"], formats }).catch((error) => error);
      setImmediate(() => console.log(error.issues[0].code));`,
  }).node(["main.mjs"]);
  expect([status, stdout]).toEqual([0, "usage\n"]);
});

test.each([
  ["a: 'it''", 1],
  ['a: "C:\\\\logs\\"', 1],
  ["a: ''", 0],
  ['a: "C:\\\\"', 0],
  ["a: |\n  it''", 0],
])("YAML that ends in an escaped quote draws a warning if its string is not closed: %j", async (content, count) => {
  const box = sandbox({ "c.yaml": content });
  await box.load();
  expect(box.warnings).toEqual(Array(count).fill(expect.stringMatching(/not closed.*c\.yaml:1:/)));
});
