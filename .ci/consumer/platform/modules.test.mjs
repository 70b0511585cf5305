// Each runtime remembers a module in its own way, and none may give the values of a file that has changed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { nodeConfig } from "@cotree/registry/node-config";
import { sandbox } from "./sandbox.mjs";

const ES = (value) => `import b from "../b.mjs"; export default { a: ${value}, b };`;
const COMMON = (value) => `module.exports = { a: ${value}, b: require("../b.cjs") };`;

const MODULES = [
  ["default.mjs", undefined, ES],
  ["default.js", "module", ES],
  ["default.js", undefined, ES],
  ["default.cjs", "module", COMMON],
  ["default.js", "commonjs", COMMON],
];

const READS = {
  awaited: ({ load }, file) => load({ sources: [file] }),
  "in an overlay": async ({ load }, file) => (await load()).with(file),
  "in a nodeConfig() folder": ({ load }) => load({ sources: [nodeConfig()], env: {}, onWarning() {} }),
};

for (const [name, type, moduleOf] of MODULES) {
  for (const [way, read] of Object.entries(READS)) {
    test(`${name} in a package of type ${type}, ${way}`, async () => {
      const box = sandbox({
        "package.json": JSON.stringify({ type }),
        "b.mjs": "export default 10;",
        "b.cjs": "module.exports = 10;",
      });
      const seen = [];
      for (const value of [1, 2, "]", 3, 1]) {
        box.write(`config/${name}`, moduleOf(value));
        const sum = (config) => config.get("a") + config.get("b");
        seen.push(await read(box, `config/${name}`).then(sum, (error) => (value === "]" ? error.name : error.message)));
      }
      assert.deepEqual(seen, [11, 12, "ConfigError", 13, 11]);
    });
  }
}
