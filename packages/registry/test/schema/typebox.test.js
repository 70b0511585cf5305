import { Type as Legacy } from "@sinclair/typebox";
import { expect, test } from "vitest";
import { Instance, Type } from "../../dist/index.js";
import { issues, sandbox, valueUnder } from "../sandbox.js";

async function fromCode(model, value) {
  const box = sandbox();
  box.define({ field: "it", model: Type.Object({ value: model }) });
  return (await box.load({ sources: [{ it: { value } }] })).get("it.value");
}

test("a codec that an intersection holds twice runs once", async () => {
  const base = Type.Object({ t: Type.Decode(Type.Integer(), (seconds) => seconds * 1000) });
  expect(await valueUnder(Type.Intersect([Type.Partial(base), Type.Pick(base, ["t"])]), "{ t: 5 }")).toEqual({
    t: 5000,
  });
});

test("a codec that gives undefined keeps its position", async () => {
  const model = Type.Tuple([Type.Decode(Type.String(), () => undefined), Type.Integer()]);
  expect(await valueUnder(model, "[a, 1]")).toEqual([undefined, 1]);
});

test.each([{ additionalProperties: false }, { unevaluatedProperties: false }])(
  "the options of an Instance may have %j",
  async (closed) => {
    const model = Instance({ a: { model: Type.Object({ n: Type.Integer() }, closed), create: ({ n }) => n + 1 } });
    expect(await valueUnder(model, "{ class: a, n: 1 }")).toBe(2);
  },
);

// What typebox 1.0 builds, which the installed version no longer does.
const guard = { check: (value) => value instanceof Date, errors: () => [{ message: "is no date" }] };
const isLong = (word) => word.length > 1;
const longBase = { "~kind": { value: "Base" }, "~guard": { value: { ...guard, check: isLong } } };

test.each([
  ["Date bounds", Legacy.Date({ minimumTimestamp: 5 }), new Date(5), new Date(4)],
  ["Uint8Array bounds", Legacy.Uint8Array({ maxByteLength: 1 }), new Uint8Array(1), new Uint8Array(2)],
  ["RegExp", Legacy.RegExp(/^a$/gi), "A", "b"],
  ["Constructor", Type.Constructor([], Type.Unknown()), Map, "Map"],
  ["a literal bigint", Type.Literal(5n), 5n, 6n],
  ["Base", { "~kind": "Base", "~guard": guard }, new Date(0), "today"],
  ["a Base with a type", Object.defineProperties({ type: "string" }, longBase), "ab", "a"],
  ["an early Base", { "~kind": "Base", "~standard": { ...guard, vendor: "typebox" } }, new Date(0), "today"],
  ["Refine", { type: "string", "~refine": [{ refine: isLong, message: "is short" }] }, "ab", "a"],
  ["an early Refine", { type: "string", "~refine": [{ callback: isLong, message: "is short" }] }, "ab", "a"],
])("%s is checked", async (_, model, good, bad) => {
  expect(await fromCode(model, good)).toBe(good);
  expect(await issues(fromCode(model, bad))).toEqual([expect.stringMatching(/^invalid-value it.value/)]);
});

test("an async refinement cannot pass for a true one", async () => {
  expect(
    await issues(
      valueUnder(
        Type.Refine(Type.String(), async () => false),
        "a",
      ),
    ),
  ).toEqual(["hook it.value 0.yaml:2:10"]);
});

test("two recursive models may use one name", async () => {
  const chain = (value) => Type.Cyclic({ N: Type.Object({ value, next: Type.Optional(Type.Ref("N")) }) }, "N");
  const model = Type.Object({ a: chain(Type.String()), b: chain(Type.Integer()) });
  const given = { value: "1", next: { value: "2" } };
  expect(await valueUnder(model, { a: given, b: given })).toEqual({ a: given, b: { value: 1, next: { value: 2 } } });
});
