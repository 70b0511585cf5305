import { expect, test } from "vitest";
import { Type, text } from "../../dist/index.js";
import { application, failure, issues } from "../sandbox.js";

test("one error reports every problem of every library", async () => {
  const box = application({ "c.yaml": "server:\n  port: 80x\n  hots: a\n" });
  box.define({
    field: "mail",
    model: Type.Object({ url: Type.String() }),
    environ: { MAIL_URL: "url" },
    flags: { "--mail-url": "url" },
  });
  const error = await failure(box.load({ env: { DB_POOL_SIZE: "many" } }));
  expect(error.message.replaceAll(`${box.cwd}/`, "")).toBe(
    [
      "Invalid configuration: 4 problems",
      "",
      '  server.port    expected an integer, got "80x"      c.yaml:2:9',
      '  server.hots    unknown key; did you mean "host"?   c.yaml:3:3',
      '  db.pool.size   expected an integer, got "many"     DB_POOL_SIZE',
      "  mail.url       required; set it in a file, with MAIL_URL or with --mail-url",
    ].join("\n"),
  );
  expect(error.issues[0]).toStrictEqual({
    code: "invalid-value",
    path: "server.port",
    message: 'expected an integer, got "80x"',
    origin: { kind: "file", file: box.path("c.yaml"), line: 2, column: 9 },
  });
});

test("a failed source is reported beside the others' problems, but not with what it may have supplied", async () => {
  const box = application({ "c.yaml": "server: { port: x }" });
  box.define({ field: "mail", model: Type.Object({ url: Type.String() }) });
  expect(await issues(box.load({ sources: ["gone.yaml", "c.yaml"] }))).toEqual([
    "not-found gone.yaml",
    "invalid-value server.port c.yaml:1:17",
  ]);
});

test("a higher layer does not hide a section of the wrong shape", async () => {
  expect(await issues(application({ "c.yaml": "db: 5" }).load({ env: { DB_POOL_SIZE: "1" } }))).toEqual([
    "invalid-value db c.yaml:1:5",
  ]);
});

test("there is no cap on issues", async () => {
  const limits = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`k${index}`, "x"]));
  const error = await failure(application().load({ sources: [{ server: { limits } }] }));
  expect(error.issues).toHaveLength(300);
  expect(error.message).toContain("and 200 more");
});

test("users' text cannot steer a terminal", async () => {
  const { message } = await failure(
    application().load({ sources: [{ server: { "\x1b[2J\n": 1, port: "\x9b\u202e" } }] }),
  );
  expect(message).toContain("server.\\u001b[2J\\n");
  expect(message).toContain('"\\u009b\\u202e"');
});

test("an unknown section is kept, a near miss or an unknown variable warns, and strict refuses all three", async () => {
  const box = application({ "c.yaml": "$schema: x\nmailer: { a: 1 }\nsever: { port: 1 }" });
  const options = { envPrefix: "MY", envvar: "MY_CONFIG", env: { MY_SERVER__PROT: "1", MY_CONFIG: "" } };
  const config = await box.load(options);
  await config.reload();
  expect([config.get("mailer.a"), config.get("$schema")]).toEqual([1, undefined]);
  expect(box.warnings).toEqual([
    expect.stringContaining("did you mean MY_SERVER__PORT?"),
    expect.stringMatching(/did you mean "server".*c.yaml:3:1/),
  ]);
  expect(await issues(box.load({ ...options, strict: true }))).toEqual([
    "unknown-key server.prot MY_SERVER__PROT",
    "unknown-key mailer c.yaml:2:1",
    "unknown-key sever c.yaml:3:1",
  ]);
});

test("explain gives the winner and all that it overrode", async () => {
  const box = application({ "c.yaml": "server:\n  port: ${env:GONE}\n  tags: [a]\n  host: h\n" });
  const config = await box.load({
    sources: ["c.yaml", { server: { tags: { $append: ["b"] }, host: { $unset: true } } }],
    env: { APP_PORT: "2" },
  });
  const file = { kind: "file", file: box.path("c.yaml"), line: 2, column: 9 };
  expect(config.explain("server.port")).toEqual({
    value: 2,
    origin: { kind: "env", name: "APP_PORT" },
    overridden: [
      { value: "${env:GONE}", origin: file },
      { value: 8080, origin: { kind: "default" } },
    ],
  });
  const values = ({ value, overridden }) => [value, ...overridden.map((each) => each.value)];
  expect(values(config.explain("server.tags"))).toEqual([["a", "b"], ["a"], ["base"]]);
  expect(values(config.explain("server.host"))).toEqual(["localhost", { $unset: true }, "h"]);
  expect(config.explain("db.password")).toEqual({ value: undefined, origin: { kind: "default" }, overridden: [] });
  expect(() => config.explain("server.prot")).toThrow('did you mean "port"?');
});

test("a missing key is placed in its mapping, not at a sibling's variable", async () => {
  const box = application({ "c.yaml": "mail:\n  port: 1" });
  box.define({
    field: "mail",
    model: Type.Object({ url: Type.String(), port: Type.Integer() }),
    environ: { P: "port" },
  });
  expect(await issues(box.load({ env: { P: "2" } }))).toEqual(["required mail.url c.yaml:2:3"]);
  expect(await issues(box.load({ env: { P: "2" }, sources: [] }))).toEqual(["required mail.url default"]);
});

test("a mask given as a secret, and a rule that nothing checks, draw warnings", async () => {
  const box = application();
  box.define({
    field: "it",
    model: Type.Object({
      a: Type.String({ format: "colour" }),
      b: Type.String({ format: "ipv4" }),
      c: Type.Integer({ max: 1, default: 2 }),
    }),
  });
  await box.load({ sources: [{ db: { password: "[secret]" }, it: { a: "x", b: "127.0.0.1" } }] });
  expect(box.warnings).toEqual([
    expect.stringMatching(/^db.password: is the mask/),
    expect.stringMatching(/^it.a: the format "colour"/),
    expect.stringMatching(/^it.c: .*maximum/),
  ]);
});

test("each text has its own lines", async () => {
  const sources = [text("server: { port: x }"), text("\n\ndb:\n  pool: { size: y }")];
  expect(await issues(application().load({ sources }))).toEqual([
    "invalid-value server.port text:1:17",
    "invalid-value db.pool.size text:4:17",
  ]);
});
