import { inspect } from "node:util";
import { expect, test } from "vitest";
import { dotenv, secrets } from "../../dist/index.js";
import { application, failure, issues } from "../sandbox.js";

const environ = { PORT: "server.port" };

test.each([
  ["the libraries' own", { env: { PORT: "1", APP_PORT: "2", X_SERVER__PORT: "3" }, envPrefix: "X" }, 1],
  ["files", { env: { PORT: "1" }, sources: [{ server: { port: 2 } }] }, 1],
  ["nothing, if it is blank", { env: { PORT: "", APP_PORT: "2" } }, 2],
  ["files, from a .env file", { sources: [dotenv(".env"), { server: { port: 2 } }] }, 4],
  ["nothing in the environment, from a .env file", { sources: [dotenv(".env")], env: { APP_PORT: "2" } }, 2],
  ["files, by _FILE", { env: { PORT_FILE: "secrets/PORT" } }, 5],
  ["earlier sources, from a secret file", { sources: [{ server: { port: 2 } }, secrets("secrets")] }, 5],
])("the application's variable lies above %s", async (_, options, port) => {
  const box = application({ ".env": "PORT=4", "secrets/PORT": "5\n" });
  await box.configure({ environ, ...options });
  expect([box.server.port, box.warnings]).toEqual([port, []]);
});

test("it has the long form, and is named in errors", async () => {
  const box = application();
  const long = { PORT: { path: "server.port", required: true, parse: (text) => text.length } };
  expect((await box.load({ environ: long, env: { PORT: "abc" } })).get("server.port")).toBe(3);
  expect(await issues(box.load({ environ: long }))).toEqual(["required server.port PORT"]);
  expect(await issues(box.load({ environ, env: { PORT: "abc" } }))).toEqual(["invalid-value server.port PORT"]);
});

test.each([
  ["server.prot", 'did you mean "port"'],
  ["port", 'did you mean "server.port"'],
  ["", "takes the path of a key"],
  [{ required: true }, "needs the path"],
  [5, "environ"],
])("the target %j is refused, also if the variable is unset", async (target, words) => {
  expect((await failure(application().load({ environ: { PORT: target } }))).message).toContain(words);
});

test("a variable that sets a secret is one wherever it is used", async () => {
  const box = application({ "c.yaml": "lab: { copy: '${env:PASS}' }" });
  const config = await box.load({ environ: { PASS: "db.password" }, env: { PASS: "hunter22" } });
  expect(inspect([config.dump(), config.explain("db.password")])).not.toContain("hunter22");
});
