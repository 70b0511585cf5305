// A plugin for Stryker, which can only mutate whole ranges of a file. This turns away the mutants that lie within the
// range of a sampled one.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

export const nameOf = ({ fileName, location: { start, end }, replacement }) =>
  [resolve(fileName), start.line, start.column, end.line, end.column, replacement].join();

async function check(mutants) {
  const sample = new Set(JSON.parse(readFileSync("sample.json", "utf8")));
  const verdict = (mutant) => ({ status: sample.has(nameOf(mutant)) ? "passed" : "compileError", reason: "" });
  return Object.fromEntries(mutants.map((mutant) => [mutant.id, verdict(mutant)]));
}

export const strykerPlugins = [{ kind: "Checker", name: "sample", value: { init: async () => {}, check } }];
