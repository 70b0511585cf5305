/** @jest-environment jsdom */
const { define, hydrate, Type } = require("@cotree/registry/define");

test("a library has the browser's module, until a full cotree is loaded", () => {
  const web = define({ field: "web", model: Type.Object({ api: Type.String({ public: true, default: "/" }) }) });
  hydrate({ web: { api: "/sent" } });
  expect(web.api).toBe("/sent");
  require("@cotree/registry").configureSync({ sources: [{ web: { api: "/loaded" } }] });
  expect(web.api).toBe("/loaded");
});
