// In real processes, as what is tested is the state before anything else has opened a scope.
import { expect, test } from "vitest";
import { project } from "../sandbox.js";

function printedWith(onLoad, rest) {
  const { node } = project({
    "main.mjs": `import { executionAsyncId } from "node:async_hooks";
      import { createRegistry, Type } from "@cotree/registry";
      const { configureSync, define } = createRegistry();
      const port = define({ field: "port", model: Type.Integer(), onLoad(given) { ${onLoad} } });
      configureSync({ sources: [{ port: 1 }] });
      ${rest}`,
  });
  return node(["main.mjs"]).stdout;
}

test.each(["setTimeout(look)", "setImmediate(look)", "Promise.resolve().then(look)", "queueMicrotask(look)"])(
  "%s in a synchronous onLoad reads the configuration of that onLoad",
  (start) => {
    const onLoad = `const look = () => console.log(given, port()); ${start};`;
    expect(printedWith(onLoad, "configureSync({ sources: [{ port: 2 }] });")).toBe("1 1\n2 2\n");
  },
);

test("an onLoad that starts nothing leaves promises untracked", () => {
  expect(printedWith("port();", "await 0; console.log(executionAsyncId());")).toBe("0\n");
});
