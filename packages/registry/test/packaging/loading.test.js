import * as typebox from "typebox";
import { expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { project } from "../sandbox.js";

test("import and require give the same copy", () => {
  const { node } = project({
    "main.mjs": `import { createRequire } from "node:module";
      import * as imported from "@cotree/registry";
      const required = createRequire(import.meta.url)("@cotree/registry");
      const differing = Object.keys({ ...imported, ...required }).filter((name) => imported[name] !== required[name]);
      console.log(typeof required.ConfigError, differing);`,
  });
  expect(node(["main.mjs"]).stdout).toBe("function []\n");
});

test("a bundled package is loaded when it is first needed", () => {
  const { node } = project({
    "main.cjs": `const { basename, dirname } = require("node:path");
      const { Duration, Type } = require("@cotree/registry");
      const isVendored = (file) => basename(dirname(file)) === "vendor";
      const show = () => console.log(Object.keys(require.cache).filter(isVendored).map((file) => basename(file)).join());
      Type.Object({ port: Type.Optional(Type.Integer()), wait: Duration() });
      show();
      Type.Partial(Type.Object({}));
      show();`,
  });
  expect(node(["main.cjs"]).stdout).toBe("\nbuilder.cjs\n");
});

test("Type has all of typebox's builders, and those that load later work with the others", () => {
  const model = (T) => T.Partial(T.Object({ a: T.Record(T.String(), T.Integer()), b: T.Script("string | null") }));
  expect(model(Type)).toEqual(model(typebox.Type));
  expect(Object.keys({ ...Type }).sort()).toEqual(Object.keys(typebox.Type).sort());
});

test("an ordinary start loads no part, and a part works with the modules that are already there", () => {
  const { node } = project({
    "c.yaml": "---\nserver: { port: 80, tags: [a, 'b'] }\n",
    "main.cjs": `const { basename, dirname } = require("node:path");
      const { define, explain, Type, withConfig } = require("@cotree/registry");
      const isLate = (file) => ["parts", "vendor"].includes(basename(dirname(file)));
      const show = () => console.log(Object.keys(require.cache).filter(isLate).map((file) => basename(file)).join());
      const keys = { port: Type.Integer({ minimum: 1 }), tags: Type.Array(Type.String()), host: Type.String({ default: "a" }) };
      define({ field: "server", model: Type.Object(keys), environ: { PORT: "port" } });
      withConfig({ sources: ["c.yaml"], env: { PORT: "81" } }, () => {
        show();
        console.log(explain("server.port").overridden[0].origin.line);
        show();
      });`,
  });
  expect(node(["main.cjs"]).stdout).toMatch(/^\n2\n.*output\.cotree\.cjs/);
});
