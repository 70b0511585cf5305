import { alternatives, quote } from "../errors/report.js";
import type { ModelType } from "./keywords.js";
import type { Model } from "./model.js";

const NOUNS: Record<ModelType, string> = {
  any: "any value",
  never: "nothing",
  null: "null",
  boolean: "a boolean (true or false)",
  integer: "an integer",
  bigint: "an integer",
  number: "a number",
  string: "a string",
  enum: "nothing",
  path: "a path",
  duration: "a duration such as 30s or 1h30m",
  "byte-size": "a size such as 10MB or 2 KiB",
  object: "a mapping",
  array: "a list",
  opaque: "a value given in code",
  union: "nothing",
};

/** What a model takes, in words that follow "expected". */
export function expectation(model: Model): string {
  const words = model.branches.flatMap((branch) =>
    branch.type === "enum" && !branch.isSecret
      ? branch.members.map((member) => (typeof member === "string" ? quote(member) : String(member)))
      : branch.type === "enum"
        ? "one of the allowed values"
        : NOUNS[branch.type],
  );
  return alternatives([...new Set(words)]) || NOUNS.never;
}
