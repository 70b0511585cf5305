import { describe, expect, test } from "vitest";
import { project } from "../sandbox.js";

const USES = {
  define: 'define({ field: "t", modle: 1 })',
  handle: "lazy.port",
  overlay: 'overlay({ server: { port: "x" } }, () => {})',
  configureSync: 'configureSync({ sources: ["bad.yaml"] })',
  load: 'await load({ sources: ["bad.yaml"] })',
  awaitedSource: 'await configure({ sources: ["bad.mjs"] })',
  withConfig: 'await withConfig({ sources: ["bad.mjs"] }, () => {})',
  unawaited:
    'let fail; load({ sources: ["bad.mjs"] }).catch((error) => fail(error)); throw await new Promise((r) => (fail = r))',
  reload: "port = 'x'; await config.reload()",
  unawaitedReload:
    "let fail; config.reload().catch((error) => fail(error)); throw await new Promise((r) => (fail = r))",
  save: 'await config.save("bad.yaml/c.yaml")',
  unawaitedClose: "let fail; config.close().catch((error) => fail(error)); throw await new Promise((r) => (fail = r))",
  own: "throw new ConfigError([])",
};

describe.each([[[]], [["--enable-source-maps"]]])("with the flags %j", (flags) => {
  test("a trace begins at the caller, and has no frame of ours", () => {
    const callers = Object.entries(USES).map(([name, use]) => `async function use_${name}() { ${use}; }`);
    const { node } = project({
      "bad.yaml": "server: { port: x }",
      "bad.mjs": 'export default { server: { port: "x" } };',
      "main.mjs": `import { ConfigError, configure, configureSync, define, load, overlay, source, Type, withConfig } from "@cotree/registry";
        const model = Type.Object({ port: Type.Integer() });
        define({ field: "server", model, onLoad: () => () => Promise.reject(new Error("stuck")) });
        const lazy = define({ field: "lazy", model, lazy: true });
        let port = 1;
        const config = await configure({ sources: [source({ name: "s", read: async () => ({ server: { port } }) })] });
        const settings = [Error.stackTraceLimit, Error.prepareStackTrace];
        for (const use of [${callers}]) {
          const { stack, message } = await use().catch((error) => error);
          const frames = stack.replace("ConfigError: " + message, "");
          console.log(/^\\n +at (?:async )?use_(\\w+) .*main\\.mjs/.exec(frames)?.[1] ?? stack, /registry/.test(frames));
        }
        console.log(settings[0] === Error.stackTraceLimit && settings[1] === Error.prepareStackTrace);`,
    });
    const expected = [...Object.keys(USES).map((name) => `${name} false`), "true", ""];
    expect(node([...flags, "main.mjs"]).stdout.split("\n")).toEqual(expected);
  });
});

test.each([
  [[], "Error.stackTraceLimit = 0;", 0],
  [[], "Error.stackTraceLimit = 2;", 2],
  [["--frozen-intrinsics"], "", 10],
])("the program's settings hold: %j %s", (flags, setting, count) => {
  const { node } = project({
    "main.cjs": `const { define } = require("@cotree/registry");
      ${setting}
      try { define({ modle: 1 }); } catch ({ name, stack }) { console.log(name, stack.split("\\n    at ").length - 1); }`,
  });
  expect(node([...flags, "main.cjs"]).stdout).toBe(`ConfigError ${count}\n`);
});
