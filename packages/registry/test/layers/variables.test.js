import { describe, expect, test } from "vitest";
import { z } from "zod";
import { dotenv, Secret, secrets, Type } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";
import { trial } from "./trial.js";

const [Text, Texts] = [Type.String(), Type.Record(Type.String(), Type.String())];
const withDotenv = (content, files) => ({ files: { ".env": content, ...files }, sources: [dotenv(".env")] });

describe("the real environment beats a .env file", () => {
  const model = Type.Object({ db: Type.Object({ url: Text, user: Type.String({ default: "nobody" }) }) });
  const spec = { environ: { DB: "db", URL: "db.url", ALIAS: "db.url", USER: "db.user" } };
  test.each([
    ["ALIAS=dev", { URL: "real" }],
    ["URL=dev", { APP_IT__DB__URL: "real" }],
    ["URL=dev", { DB: '{"url":"real"}' }],
    ["URL=dev", { URL_FILE: "url" }],
    ["URL_FILE=missing", { URL: "real" }],
    ["APP_IT__DB__URL=dev", { APP_IT__DB__URL_FILE: "url" }],
  ])("%s under %j", async (line, env) => {
    const { value, warnings } = await trial(model, {
      spec,
      env,
      ...withDotenv(`${line}\nUSER=dev`, { url: "real\n" }),
    });
    expect([value, warnings]).toEqual([{ db: { url: "real", user: "dev" } }, []]);
  });
});

test("the items of one list may be spread over a .env file and the environment", async () => {
  const model = Type.Object({ a: Type.Array(Text) });
  const options = withDotenv("APP_IT__A__0=dev\nAPP_IT__A__1=dev");
  expect((await trial(model, { ...options, env: { APP_IT__A__0: "real" } })).value.a).toEqual(["real", "dev"]);
  expect(await issues(trial(model, { ...options, env: { APP_IT__A__3: "real" } }))).toEqual([
    "unknown-key it.a APP_IT__A__3",
  ]);
});

describe("a prefixed NAME_FILE where any key is allowed", () => {
  const files = { pw: "3\n" };
  test.each([
    ["declared", Type.Object({ pw: Type.Integer({ default: 1 }) }, { additionalProperties: true }), {}],
    ["in a file", Type.Record(Text, Type.Integer()), { yaml: "it: { pw: 1 }" }],
    ["in a default", Type.Record(Text, Type.Integer(), { default: { pw: 1 } }), {}],
    ["in a .env file", Type.Record(Text, Type.Integer()), withDotenv("APP_IT__PW=1", files)],
    ["in a section with no model", undefined, { yaml: "it: { pw: 1 }" }],
  ])("is read for a key that is %s", async (_, model, options) => {
    expect((await trial(model, { files, env: { APP_IT__PW_FILE: "pw" }, ...options })).value).toEqual({ pw: 3 });
  });

  test("is a key of its own otherwise", async () => {
    const env = { APP_IT__LOG_FILE: "a", APP_IT__OUT: "b", APP_IT__OUT_FILE: "c", APP_IT__KEY_FILE: "d" };
    const { value } = await trial(Texts, { yaml: "it: { key: x, key_file: y }", env });
    expect(value).toEqual({ log_file: "a", out: "b", out_file: "c", key: "x", key_file: "d" });
  });

  test("conflicts with NAME", async () => {
    const env = { APP_IT__PW: "1", APP_IT__PW_FILE: "pw" };
    expect(await issues(trial(Texts, { yaml: "it: { pw: x }", files, env }))).toEqual([
      "conflict it.pw APP_IT__PW_FILE",
    ]);
  });
});

describe("a name finds its key", () => {
  test.each([
    ["HTTP_PROXY", ["http_proxy", "HTTP_PROXY"]],
    ["NO_PROXY", ["noProxy", "No_Proxy"]],
    ["MAIL_AUTH", ["mailauth", "mail.auth"]],
    ["A_BC", ["ab-c", "a-bc"]],
    ["MAXSIZE", ["size", "max-size"]],
  ])("%s among %j", async (name, [other, meant]) => {
    const sources = [{ it: { [other]: "old", [meant]: "old" } }];
    const { value } = await trial(Texts, { sources, env: { [`APP_IT__${name}`]: "new" } });
    expect(value).toEqual({ [other]: "old", [meant]: "new" });
  });

  test("among the keys of an overlay beneath", async () => {
    const { config } = await trial(Texts, { files: { ".env": "APP_IT__MAX_SIZE=2" }, env: { APP_IT__A: "1" } });
    const overlay = config.with({ it: { maxSize: "0" } }).with(dotenv(".env"));
    expect(overlay.get("it")).toEqual({ a: "1", maxSize: "2" });
  });

  test("in any case, where the environment ignores case as on Windows", async () => {
    const real = { Db_Url: "a", app_it__user: "b" };
    const spelled = (name) => Object.keys(real).find((key) => key.toLowerCase() === String(name).toLowerCase());
    const env = new Proxy(real, { get: (_, name) => real[spelled(name)] });
    const { value } = await trial(Type.Object({ url: Text, user: Text }), {
      spec: { environ: { DB_URL: "url" } },
      env,
    });
    expect(value).toEqual({ url: "a", user: "b" });
  });
});

describe("a blank variable", () => {
  const env = { APP_IT__KEY: "" };
  test.each([
    ["a format", Type.Object({ key: Type.Optional(Type.String({ format: "uri" })) })],
    ["a length", Type.Object({ key: Type.Optional(Type.String({ minLength: 1 })) })],
    ["a refinement of zod", z.object({ key: z.string().refine(Boolean).optional() })],
  ])("is unset where %s refuses it", async (_, model) => {
    const alone = await trial(model, { env });
    const over = await trial(model, { env, ...withDotenv("APP_IT__KEY=a:b") });
    expect([alone.value, over.value, alone.warnings, over.warnings]).toEqual([{}, { key: "a:b" }, [], []]);
  });

  test("that is refused wipes no secret", async () => {
    const model = z.object({ key: z.string().min(8).meta({ writeOnly: true }) });
    const { value, warnings } = await trial(model, { env, yaml: "it: { key: hunter22 }" });
    expect([value, warnings]).toEqual([{ key: "hunter22" }, []]);
  });

  test("alone creates no section", async () => {
    const tls = Type.Object({ cert: Text, key: Text });
    const model = Type.Object({ a: Type.Optional(tls), b: Type.Union([tls, Type.Null()], { default: null }) });
    const { value, warnings } = await trial(model, { env: { APP_IT__A__CERT: "", APP_IT__B__CERT: "" } });
    expect([value, warnings]).toEqual([{ b: null }, []]);
  });

  test("still empties an ordinary string, in silence", async () => {
    const { value, warnings } = await trial(Type.Object({ key: Type.String({ default: "x" }) }), { env });
    expect([value, warnings]).toEqual([{ key: "" }, []]);
  });

  test.each([
    ["the model", Type.Object({ key: Text }), { env }],
    ["zod", z.object({ key: z.string() }), { env }],
    [
      "environ",
      Type.Object({ key: Text }),
      { spec: { environ: { K: { path: "key", required: true } } }, env: { K: "" } },
    ],
    ["the model, through a reference", Type.Object({ key: Text }), { yaml: "it:\n  key: ${env:K}", env: { K: "" } }],
  ])("warns once if it is all that satisfies %s", async (_, model, options) => {
    const { value, warnings } = await trial(model, { ...options, strict: true });
    expect([value, warnings]).toEqual([{ key: "" }, [expect.stringMatching(/^it\.key: is required.*blank/)]]);
  });

  const directory = { files: { "run/it.key": "hunter22" }, sources: [secrets("run")] };
  const resolvers = { vault: { resolve: async () => "hunter22", secret: true } };
  test.each([
    ["a file", Type.Object({ key: Secret() }), { yaml: "it: { key: hunter22 }" }],
    ["a .env file", Type.Object({ key: Type.Optional(Secret()) }), withDotenv("APP_IT__KEY=hunter22")],
    ["a directory of secrets", Type.Object({ key: Text }), directory],
    ["a directory of secrets, with no model", undefined, directory],
    ["a store", Type.Object({ key: Text }), { yaml: "it:\n  key: ${vault:key}", resolvers }],
  ])("warns if it wipes a secret from %s", async (_, model, options) => {
    const { value, warnings } = await trial(model, { env, ...options });
    expect([value, warnings]).toEqual([{ key: "" }, [expect.stringMatching(/^it\.key: .*wipes.*APP_IT__KEY/)]]);
  });
});

describe("doubtful text is kept, with a warning", () => {
  test.each([
    ['"a b"', /quotes/],
    ["'a'", /quotes/],
    ['"{"a": "b" }"', /quotes/],
    ["a\n", /line break/],
    ["a\r", /line break/],
    ["'self' 'unsafe-inline'"],
    ['"Ann" <a@b.c>, "Bob"'],
    ["line\nline\n"],
    ['"'],
  ])("the variable %j", async (text, pattern) => {
    const { value, warnings } = await trial(Texts, { env: { APP_IT__A: text }, strict: true });
    expect([value, warnings]).toEqual([{ a: text }, pattern ? [expect.stringMatching(pattern)] : []]);
  });

  test("a shell's placeholder in a slice", async () => {
    const yaml = [
      "it:",
      "  fallback: ${UNSET:-x}",
      '  inside: "http://${HOST}/"',
      "  unset: http://${UNSET}/",
      "  quoted: '${HOST:-x}'",
      "  block: |\n    ${HOST:-x}",
      "  template: ${level} ${message}",
      "other: ${HOST:-x}",
    ].join("\n");
    const { config, warned } = await trial(Texts, { yaml, env: { HOST: "h" } });
    expect(config.get()).toMatchObject({ it: { inside: "http://${HOST}/" }, other: "${HOST:-x}" });
    expect(warned()).toEqual(["it.fallback", "it.inside"]);
  });

  test("a placeholder in a .env file", async () => {
    const lines = "HOST=h\nA=${X:-x}\nB=http://${HOST}/\nC='${X:-x}'\nD=pa${X}ss\nE=${HOST}/\nUNUSED=${HOST}/";
    const spec = { environ: { A: "a", B: "b", C: "c", D: "d" } };
    const { warned } = await trial(Texts, { spec, yaml: "it:\n  e: ${env:E}", ...withDotenv(lines) });
    expect(warned().sort()).toEqual(["it.a", "it.b", "it.e"]);
  });
});

describe("the variables that Kubernetes injects for a Service", () => {
  const env = {
    APP_SERVICE_HOST: "10.0.0.1",
    APP_SERVICE_PORT: "80",
    APP_SERVICE_PORT_HTTP: "80",
    APP_PORT: "tcp://10.0.0.1:80",
    APP_PORT_80_TCP: "tcp://10.0.0.1:80",
    APP_PORT_80_TCP_ADDR: "10.0.0.1",
  };
  const model = Type.Object({ port: Type.Integer({ default: 1 }) });
  const spec = { environ: { APP_PORT: "port" } };
  const ignored = [expect.stringMatching(/APP_PORT is ignored, as Kubernetes/)];

  test("are passed over where they fit nothing, under strict too", async () => {
    expect((await trial(model, { env, strict: true })).warnings).toEqual([]);
    const { APP_SERVICE_HOST: _, ...noService } = env;
    expect(await issues(trial(model, { env: noService, strict: true }))).toHaveLength(5);
  });

  test.each([
    ["typebox", model, {}, 1],
    ["zod", z.object({ port: z.coerce.number().default(1) }), {}, 1],
    ["a pattern of zod", z.object({ port: z.string().regex(/^\d+$/).default("1") }), {}, "1"],
    ["a parser", model, { spec: { environ: { APP_PORT: { path: "port", parse: Number } } } }, 1],
    ["typebox, over a .env file", model, withDotenv("APP_PORT=2"), 2],
  ])("are unset where %s refuses them", async (_, refusing, options, port) => {
    const { value, warnings } = await trial(refusing, { spec, env, strict: true, ...options });
    expect([value, warnings]).toEqual([{ port }, ignored]);
  });

  test("do not replace a value with no model", async () => {
    const { config, warnings } = await trial(undefined, { yaml: "port: 3", env });
    expect([config.get(), warnings]).toEqual([{ port: 3 }, ignored]);
  });

  test("give way to NAME_FILE, and count where they fit", async () => {
    const both = Type.Object({ port: Type.Integer(), host: Text });
    const environ = { APP_PORT: "port", APP_SERVICE_HOST: "host" };
    const { value, warnings } = await trial(both, {
      spec: { environ },
      files: { p: "9" },
      env: { ...env, APP_PORT_FILE: "p" },
    });
    expect([value, warnings]).toEqual([{ port: 9, host: "10.0.0.1" }, []]);
  });

  test("do not excuse the user's own bad value", async () => {
    expect(await issues(trial(model, { spec, env: { ...env, APP_PORT: "x" } }))).toEqual([
      "invalid-value it.port APP_PORT",
    ]);
  });
});

describe("lists", () => {
  test.each(["[::1]:80,[::2]:80", "[fe80::1%eth0]:80,b", "[2001:db8::1]"])("%s is not JSON", async (text) => {
    const { value } = await trial(Type.Object({ a: Type.Array(Text) }), { env: { APP_IT__A: text } });
    expect(value.a).toEqual(text.split(","));
  });

  const uri = Type.String({ format: "uri" });
  test.each([
    ["typebox", Type.Record(Text, Type.Union([uri, Type.Array(uri)]))],
    ["zod", z.record(z.string(), z.union([z.url(), z.array(z.url())]))],
  ])("a uri, or a list of them, in %s", async (_, model) => {
    const { value } = await trial(model, { env: { APP_IT__A: "http://a,http://b", APP_IT__B: "http://a/?x=1,b:2" } });
    expect(value).toEqual({ a: ["http://a", "http://b"], b: "http://a/?x=1,b:2" });
    expect((await failure(trial(model, { env: { APP_IT__A: "mongodb://a:1,b:2/x" } }))).issues[0].path).toBe("it.a");
  });
});

describe("with no model, text takes the type of what it overrides", () => {
  const over = (beneath, text) => trial(undefined, { yaml: `it:\n  n: 1\n  a: ${beneath}`, env: { APP_IT__A: text } });
  test.each([
    ["true", "false", false],
    ["1", "0.5", 0.5],
    ["${.n}", "2", 2],
    ["[1]", "2,3", [2, 3]],
    ["[x]", "2", ["2"]],
    ["{ x: 1 }", '{"y":true}', { x: 1, y: true }],
    ["x", "007", "007"],
    ["null", "1", "1"],
  ])("%s under %s", async (beneath, text, expected) => {
    const { value, warnings } = await over(beneath, text);
    expect([value.a, warnings]).toEqual([expected, []]);
  });

  test.each([
    ["true", "maybe"],
    ["1", "007"],
    ["1", "12345678901234567890"],
    ["{ x: 1 }", "x"],
  ])("%s under %s stays text", async (beneath, text) => {
    const { value, warnings } = await over(beneath, text);
    expect([value.a, warnings]).toEqual([text, [expect.stringMatching(/^it\.a: stays text.*APP_IT__A/)]]);
  });
});

test("in an open object, an existing key that is spelled more closely wins over a declared one", async () => {
  const box = sandbox();
  box.define({
    field: "s",
    model: Type.Object({ httpProxy: Type.String({ default: "a" }) }, { additionalProperties: true }),
  });
  const read = async (s) =>
    (await box.load({ sources: [{ s }], envPrefix: "APP", env: { APP_S__HTTP_PROXY: "z" } })).get("s");
  expect(await read({ HTTP_PROXY: "b" })).toEqual({ httpProxy: "a", HTTP_PROXY: "z" });
  expect(await read({})).toEqual({ httpProxy: "z" });
});
