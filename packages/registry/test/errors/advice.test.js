import { expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { application, failure, project, sandbox } from "../sandbox.js";

test("quotes are advised for null in a file, and not in an object", async () => {
  const box = application({ "c.yaml": "server: { host: null }" });
  expect((await failure(box.load())).message).toContain("quote the text");
  expect((await failure(box.load({ sources: [{ server: { host: null } }] }))).message).toMatch(/null; give it a value/);
});

test("a program of variables is not told to write a file", async () => {
  const box = sandbox();
  box.define({ field: "", model: Type.Object({ port: Type.Integer() }) });
  expect((await failure(box.load({ unprefixedEnv: true }))).issues[0].message).toBe("required; set it with PORT");
});

test.each(["db.maxClients", "db.max-clients"])("environ's variable for %s counts as that key's", async (path) => {
  const box = sandbox();
  box.define({ field: "db", model: Type.Object({ maxClients: Type.Integer() }) });
  const missing = await failure(box.load({ environ: { POOL: path } }));
  expect(missing.issues[0].message).toBe("required; set it in a file or with POOL");

  // Its parse gives nothing, so the raw text must not get in by the name with no prefix.
  const environ = { DB_MAX_CLIENTS: { path, parse: () => undefined } };
  const parsed = await failure(box.load({ unprefixedEnv: true, environ, env: { DB_MAX_CLIENTS: "7" } }));
  expect(parsed.issues[0].code).toBe("required");
});

test("an early read is sent into a function only if it stands in none", () => {
  const place = project({
    "main.mjs": `import { define, Type } from "@cotree/registry";
    const s = define({ field: "s", model: Type.Object({ n: Type.Integer() }) });
    const read = () => s.n;
    try { s.n; } catch (error) { console.log(error.issues[0].message); }
    try { read(); } catch (error) { console.log(error.issues[0].message); }`,
  });
  expect(place.node(["main.mjs"]).stdout.split("\n")).toEqual([
    expect.stringContaining("read it inside a function"),
    expect.stringContaining("call that function inside withConfig"),
    "",
  ]);
});

test("a getter that throws in an object is an issue of that source", async () => {
  const cause = new Error("not ready");
  const values = {
    get server() {
      throw cause;
    },
  };
  const error = await failure(() => sandbox().load({ sources: [values] }));
  expect([error.issues, error.cause]).toMatchObject([[{ code: "source", origin: { name: "sources[0]" } }], cause]);
});
