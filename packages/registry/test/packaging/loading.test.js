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
