import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { dotenv, Secret, secrets, Type, text } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { application, failure, issues, sandbox } from "../sandbox.js";

const optional = (keys) => Type.Object(Object.fromEntries(keys.map((key) => [key, Type.Optional(Type.String())])));

describe("unprefixedEnv", () => {
  const load = (box, env, more) => box.load({ unprefixedEnv: true, strict: true, env, ...more });

  test.each(["DB_POOL_IDLE", "DB__POOL__IDLE", "DB__POOL_IDLE"])("%s sets its key, and is its origin", async (name) => {
    const config = await load(application(), { [name]: "7" });
    expect(config.explain("db.pool.idle")).toMatchObject({ value: 7, origin: { kind: "env", name } });
  });

  test("a blank variable does not fill a required key, but may blank one that has a default", async () => {
    const box = sandbox();
    box.define({ field: "", model: Type.Object({ apiKey: Secret(), banner: Type.String({ default: "hi" }) }) });
    expect((await failure(() => load(box, { API_KEY: "" }))).issues).toMatchObject([
      { code: "required", path: "apiKey" },
    ]);
    expect((await load(box, { API_KEY: "k", BANNER: "" })).get("banner")).toBe("");
  });

  test("makes no key, and says nothing of other variables", async () => {
    const box = application();
    box.define({ field: "path", model: optional(["httpAPIKey"]) });
    const env = {
      SERVER_LIMITS_A: "1",
      SERVER_PROT: "1",
      SERVER: "x",
      PATH: "/bin",
      server_port: "1",
      PATH_HTTP_API_KEY: "k",
    };
    const config = await load(box, env);
    expect([config.get("server.limits"), config.get("server.port"), config.get("path"), box.warnings]).toEqual([
      {},
      8080,
      { httpAPIKey: "k" },
      [],
    ]);
  });

  test("ranks over files and below prefixed variables, and a key over its mapping", async () => {
    const box = application({ "c.yaml": "server: { port: 1, maxFiles: 1 }" });
    const env = {
      SERVER_PORT: "2",
      SERVER_MAX_FILES: "2",
      X_SERVER__MAX_FILES: "3",
      SERVER_DEBUG: "on",
      SERVER: '{ "debug": false, "host": "h" }',
    };
    expect((await load(box, env, { envPrefix: "X" })).get("server")).toMatchObject({
      port: 2,
      maxFiles: 3,
      debug: true,
      host: "h",
    });
  });

  test("a name that fits two keys is a conflict when it is set, and each key has another", async () => {
    const box = sandbox();
    box.define({ field: "db", model: optional(["maxClients"]) });
    box.define({ field: "dbMax", model: optional(["clients"]) });
    expect((await load(box, { DB__MAX_CLIENTS: "a", DB_MAX__CLIENTS: "b" })).get()).toEqual({
      db: { maxClients: "a" },
      dbMax: { clients: "b" },
    });
    const error = await failure(load(box, { DB_MAX_CLIENTS: "a" }));
    expect(error.issues).toMatchObject([
      { code: "conflict", message: expect.stringContaining("DB__MAX_CLIENTS or DB_MAX__CLIENTS") },
    ]);
    expect(
      (await load(box, { DB_MAX_CLIENTS: "a" }, { environ: { DB_MAX_CLIENTS: "dbMax.clients" } })).get("db"),
    ).toEqual({});
    expect(await issues(load(application(), { SERVER_HOST: "a", SERVER__HOST: "b" }))).toEqual([
      "conflict server.host SERVER__HOST",
    ]);
  });

  test("such a conflict fails whichever of the two keys is read", async () => {
    const box = sandbox();
    const db = box.define({ field: "db", model: optional(["url"]) });
    const app = box.define({ field: "", model: optional(["dbUrl"]) });
    await box.configure({ env: { DB_URL: "a" }, unprefixedEnv: true, lazy: true });
    for (const read of [() => db.url, () => app.dbUrl]) expect(await issues(read)).toEqual(["conflict db.url DB_URL"]);
  });

  test("takes an old name with a warning, and NAME_FILE unless that is a key too", async () => {
    const box = sandbox({ token: "abc\n" });
    box.define({ field: "s", model: optional(["host", "token", "log", "logFile"]), renamed: { address: "host" } });
    const config = await load(box, { S_ADDRESS: "a", S_TOKEN_FILE: "token", S_LOG_FILE: "out.log" });
    expect([config.get("s"), box.warnings]).toEqual([
      { host: "a", token: "abc", logFile: "out.log" },
      [expect.stringContaining("renamed")],
    ]);
  });

  test("serves .env files and secret files, and keeps a secret's variable secret", async () => {
    const box = sandbox({ ".env": "S_HOST=a", "secrets/s_user": "b" });
    box.define({ field: "s", model: Type.Object({ host: Type.String(), user: Type.String(), key: Secret() }) });
    const config = await load(
      box,
      { S_KEY: "hunter22" },
      { strict: false, sources: [dotenv(".env"), secrets("secrets"), text("note: k-${env:S_KEY}")] },
    );
    expect(config.get("s")).toEqual({ host: "a", user: "b", key: "hunter22" });
    expect(inspect(config.dump())).not.toContain("hunter22");
  });

  test("a missing key names its variables, and an empty prefix names this option", async () => {
    const box = sandbox();
    box.define({ field: "db", model: Type.Object({ maxClients: Type.Integer() }) });
    expect((await failure(load(box, {}, { envPrefix: "APP" }))).message).toContain(
      "with APP_DB__MAX_CLIENTS or with DB_MAX_CLIENTS",
    );
    await failure(box.load({ envPrefix: "", env: { DB__MAX_CLIENTS: "1" } }));
    expect(box.warnings).toEqual([expect.stringContaining("unprefixedEnv")]);
  });
});

describe("a file that is named like a .env file", () => {
  test.each([".env", ".env.local", "prod.env"])("%s is read as one, beneath the environment", async (name) => {
    const box = application({ [name]: "# Mine\nexport APP_PORT=1\nAPP_HOST=a: b" });
    for (const options of [{ sources: [name], env: { APP_PORT: "2" } }, { env: { COTREE_FILE: name, APP_PORT: "2" } }])
      expect((await box.load(options)).get("server")).toMatchObject({ port: 2, host: "a: b" });
  });

  test.each([
    ["a.env", "server: { port: 1 }"],
    [".env.json", '{ "server": { "port": 1 } }'],
    [".env.toml", "server.port=1"],
  ])("%s is still data", async (name, content) => {
    expect((await application({ [name]: content }).load({ sources: [name] })).get("server.port")).toBe(1);
  });
});

describe("dotenv with expand", () => {
  async function hostOf(lines, env, more = {}) {
    const box = application({ ".env": lines, ...more });
    const sources = [...Object.keys(more), ".env"].map((name) => dotenv(name, { expand: true }));
    const config = await box.load({ sources, env });
    return { host: config.get("server.host"), shown: config.dump().server.host, warnings: box.warnings };
  }

  test.each([
    ["APP_HOST=${A}.${B}\nA=a\nB=file", { B: "env" }, "a.env"],
    ['A=\nAPP_HOST="${A:-${B:-b}}/${A}"', {}, "b/"],
    ["A=a\nAPP_HOST='${A} $A'", {}, "${A} $A"],
    ["A=a\nAPP_HOST=\\${A} $${A} pa$$", {}, "${A} ${A} pa$$"],
    ["APP_HOST=${A}", { A: "${B}", B: "b" }, "${B}"],
    ["OTHER=${UNSET}\nAPP_HOST=a", {}, "a"],
  ])("%j", async (lines, env, host) => {
    expect(await hostOf(lines, env)).toEqual({ host, shown: host, warnings: [] });
  });

  test("sees the files before it", async () => {
    expect((await hostOf("APP_HOST=${APP_HOST}.${A}", {}, { "base.env": "A=a\nAPP_HOST=h" })).host).toBe("h.a");
  });

  test.each([
    ["APP_HOST=${UNSET}", "reference"],
    ["APP_HOST=${A:?no}", "reference"],
    ["APP_HOST=${A", "reference"],
    ["APP_HOST=${A}\nA=${APP_HOST}", "cycle"],
  ])("refuses %j", async (lines, code) => {
    expect(await issues(hostOf(lines))).toEqual([`${code} server.host .env:1:10`]);
  });

  test("refuses a value that multiplies, and warns of $NAME", async () => {
    const lines = Array.from({ length: 40 }, (_, at) => `A${at + 1}=\${A${at}}\${A${at}}`);
    expect((await failure(hostOf(["A0=x", ...lines, "APP_HOST=${A40}"].join("\n")))).issues[0].code).toBe("limit");
    expect((await hostOf("ZONE=a\nAPP_HOST=$ZONE")).warnings).toEqual([expect.stringContaining("${NAME}")]);
  });

  test.each([
    ["APP_HOST=x-${A}\nA=${DB_PASSWORD}", { DB_PASSWORD: "hunter22" }],
    ["DB_PASSWORD=${RAW}\nAPP_HOST=x-${RAW}", { RAW: "hunter22" }],
    ["APP_HOST=x-${UNSET:-${A}}", {}, { "base.env": "DB_PASSWORD=hunter22\nA=${DB_PASSWORD}" }],
  ])("what is built from a secret is secret: %j", async (lines, env, more) => {
    expect(await hostOf(lines, env, more)).toMatchObject({ host: "x-hunter22", shown: "[secret]" });
  });

  test("so is what is built from the variable of a section that holds a secret", async () => {
    const box = application({ ".env": "APP_HOST=x${DB}" });
    const load = (DB) => box.load({ sources: [dotenv(".env", { expand: true })], env: { DB }, unprefixedEnv: true });
    expect((await load('{ "password": "hunter22" }')).dump().server.host).toBe("[secret]");
    expect((await load("main")).dump().server.host).toBe("xmain");
  });

  test("a library that is defined later can make a copy secret, and with it the other copies", async () => {
    const box = application({ ".env": "APP_HOST=${RAW}\nTOKEN=${RAW}\nNOTE=${RAW}" });
    const config = await box.configure({ sources: [dotenv(".env", { expand: true })], env: { RAW: "hunter22" } });
    expect(config.dump().server.host).toBe("hunter22");
    const model = Type.Object({ token: Secret(), note: Type.String() });
    box.define({ field: "api", model, environ: { TOKEN: "token", NOTE: "note" } });
    expect(config.dump().api).toEqual({ token: "[secret]", note: "[secret]" });
    expect(inspect([config.dump(), config.explain("server.host"), box.server], { depth: 9 })).not.toContain("hunter22");
  });

  test("so can a node-config folder that is read after the file", async () => {
    const box = application({
      ".env": "APP_HOST=${RAW}\nKEY=${RAW}",
      "config/custom-environment-variables.json": '{ "db": { "password": "KEY" } }',
    });
    const sources = [dotenv(".env", { expand: true }), nodeConfig("config")];
    const config = await box.load({ sources, env: { RAW: "hunter22" } });
    expect([config.get("server.host"), config.dump().server.host]).toEqual(["hunter22", "[secret]"]);
  });

  test("in an overlay, it sees the files of the configuration beneath", async () => {
    const box = application({ ".env": "ZONE=eu", "more.env": "APP_HOST=a.${ZONE}" });
    await box.configure({ sources: [".env"] });
    expect(box.overlay(dotenv("more.env", { expand: true }), () => box.server.host)).toBe("a.eu");
  });
});

test("a variable that is an object sets a section", async () => {
  const config = await application().load({ env: { SERVER: { port: 1 } }, unprefixedEnv: true });
  expect(config.get("server.port")).toBe(1);
});

test("a list that is split inside quotes draws a warning", async () => {
  const warningsFor = async (APP_TAGS) => {
    const box = application();
    await box.load({ env: { APP_TAGS } });
    return box.warnings;
  };
  expect(await warningsFor('"Smith, J.",Jones')).toEqual([expect.stringMatching(/^server\.tags: .*JSON/)]);
  for (const fine of ["it's,Ada's", "a,'self','none',b", '["a, b"]']) expect(await warningsFor(fine)).toEqual([]);
});
