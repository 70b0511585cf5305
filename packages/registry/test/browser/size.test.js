import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundled } from "./bundle.js";

const FUNCTIONS = "define, hydrate, onChange, snapshot";

test.each([
  ["a zod model", 5000, `export { ${FUNCTIONS} } from "@cotree/registry/define"; export { z } from "zod";`],
  ["Type and the value kinds", 25_000, 'export * from "@cotree/registry/define";'],
])("with %s the browser's module has at most %d bytes, gzipped", async (name, limit, program) => {
  const code = await bundled(program, { external: ["zod"] });
  const { length } = gzipSync(code, { level: 9 });
  console.log(`${name}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(limit);
  expect(code).not.toMatch(/node:|\brequire\(|\bprocess\./);
});
