// biome-ignore-all lint/suspicious/noThenProperty: a keyword of JSON Schema
import fc from "fast-check";
import { Check, Errors } from "typebox/schema";
import { expect, test } from "vitest";
import { ConfigError, createRegistry } from "../../dist/index.js";

async function attempt(model, value) {
  const registry = createRegistry();
  registry.define({ field: "it", model: { type: "object", properties: { value: model } } });
  try {
    return { value: (await registry.load({ sources: [{ it: { value } }], env: {} })).get("it.value") };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return { messages: error.issues.map(({ message }) => message.replace(/, got .*/s, "")) };
  }
}

const holds = (property, numRuns) => fc.assert(property, { seed: 12, numRuns });
const some = (keywords) => fc.record(keywords, { requiredKeys: [], noNullPrototype: true });
const small = fc.integer({ min: 0, max: 4 });

test("bounds are checked as typebox checks them, in its words", async () => {
  const numbers = some({ minimum: small, maximum: small, exclusiveMinimum: small, exclusiveMaximum: small });
  const strings = some({ minLength: small, maxLength: small, pattern: fc.constantFrom("^a", "^.$") });
  const cases = fc.oneof(
    fc.tuple(numbers, small),
    fc.tuple(strings, fc.string({ unit: fc.constantFrom("a", "😀", "\u0301"), maxLength: 5 })),
    fc.tuple(some({ minItems: small, maxItems: small }), fc.array(small, { maxLength: 5 })),
  );
  await holds(
    fc.asyncProperty(cases, async ([model, value]) => {
      const { messages = [] } = await attempt(model, value);
      expect(messages.toSorted()).toEqual(
        Errors(model, value)[1]
          .map(({ message }) => message)
          .sort(),
      );
    }),
    300,
  );
});

test("an open model takes valid data as it is, and gives nothing that is invalid", async () => {
  const key = fc.constantFrom("a", "b", "c");
  const scalar = fc.constantFrom(0, 1, "1", "no", true);
  const leaf = fc.oneof(
    fc.constantFrom({ type: "string" }, { type: "integer" }, { type: ["boolean", "integer"] }, {}),
    fc.uniqueArray(scalar, { minLength: 1 }).map((members) => ({ enum: members })),
  );
  const keys = some({ properties: fc.dictionary(key, leaf), required: fc.uniqueArray(key, { maxLength: 1 }) });
  const pair = fc.tuple(keys, keys);
  const logic = some({ allOf: pair, anyOf: pair, oneOf: pair, not: keys, if: keys, then: keys, else: keys });
  await holds(
    fc.asyncProperty(keys, logic, fc.dictionary(key, scalar), async (own, more, data) => {
      const model = { type: "object", additionalProperties: true, ...own, ...more };
      const result = await attempt(model, data);
      if (Check(model, data)) expect(result).toEqual({ value: data });
      else if (!result.messages) expect(Check(model, result.value)).toBe(true);
    }),
    400,
  );
});
