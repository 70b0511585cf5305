// After a late define, a section is read from only those variables that mention it. It must miss none.
import { expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";

const PORT = Type.Object({ port: Type.Integer({ default: 0 }) });

function late(env) {
  const box = sandbox();
  box.configureSync({ env, envPrefix: "APP", unprefixedEnv: true });
  return box;
}

test.each([
  ["httpApi", "APP_HTTP_API__PORT"],
  ["httpApi", "APP_HTTPAPI__PORT"],
  ["http-api", "APP_HTTP_API__PORT"],
  ["httpAPIKey", "HTTP_API_KEY_PORT"],
  ["acme.db", "ACME_DB_PORT"],
  ["größe", "GRÖSSE_PORT"],
  ["größe", "GR__E_PORT"],
  ["a+b", "A_B_PORT"],
])("the late section %s gets %s", (field, name) => {
  expect(late({ [name]: "1", APP_OTHER__PORT: "2" }).define({ field, model: PORT }).port).toBe(1);
});

test("a late section gets a variable that names the section where its key used to be", () => {
  const box = late({ APP_WEB__PORT: "1" });
  const server = box.define({ field: "server", model: PORT });
  expect(server.port).toBe(0);
  box.define({ field: "", model: Type.Object({ server: PORT }), renamed: { "web.port": "server.port" } });
  expect(server.port).toBe(1);
});

test("a variable that fits two late sections is refused by both", async () => {
  const box = late({ DB_POOL_PORT: "1" });
  const db = box.define({ field: "db", model: Type.Object({ pool: PORT }) });
  const pool = box.define({ field: "dbPool", model: PORT });
  for (const read of [() => db.pool, () => pool.port])
    expect(await issues(read)).toEqual([expect.stringMatching(/^conflict .* DB_POOL_PORT$/)]);
});
