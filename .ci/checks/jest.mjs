// Jest and ts-jest, with no settings beyond the preset, and no tsconfig.json.
import { run, step } from "../harness.mjs";

export function checkJest(projects) {
  for (const { name, cjs } of projects) {
    step(`${name}: Jest`, () => run(cjs, "jest", "jest.test.js"));
    step(`${name}: Jest with jsdom`, () => run(cjs, "jest", "jsdom.test.js"));
    step(`${name}: ts-jest`, () => run(cjs, "jest", "--preset=ts-jest", "ts-jest.test.ts"));
  }
}
