import { describe, expect, test } from "vitest";
import { dotenv, profiles, Type } from "../../dist/index.js";
import { application, failure, sandbox } from "../sandbox.js";

const tagged = (name) => JSON.stringify({ server: { tags: { $append: [name] } } });
const STEMS = ["default", "production", "eu", "staging", "local", "production.local", "staging.local"];
const FILES = Object.fromEntries(
  STEMS.map((stem, index) => [`config/${stem}.${index % 2 ? "json" : "yaml"}`, tagged(stem)]),
);

async function read(env, options, files) {
  const box = application({ ...FILES, "secret.yaml": tagged("outside"), ...files });
  const config = await box.load({
    sources: [profiles("config", options), dotenv(".env", { optional: true })],
    env,
    envPrefix: "APP",
    strict: true,
  });
  return [config.get("server.tags").slice(1).join(" "), ...box.warnings];
}

test.each([
  [{}, {}, "default local"],
  [{ APP_ENV: "production" }, {}, "default production local production.local"],
  [{ APP_ENV: "production, eu,production" }, {}, "default production eu local production.local"],
  [{ APP_ENV: "local" }, {}, "default local"],
  [{ APP_ENV: "" }, { fallback: "eu" }, "default eu local"],
  [{ STAGE: "staging" }, { variable: "STAGE", fallback: "eu" }, "default staging local staging.local"],
])("with %j and %j, it reads %s", async (env, options, order) => {
  expect(await read(env, options)).toEqual([order]);
});

test("a .env file may name the profile, wherever it stands", async () => {
  expect(await read({}, {}, { ".env": "APP_ENV=eu" })).toEqual(["default eu local"]);
});

test.each(["prodution", "../secret", "production.json", "eu,none"])(
  "%s is an error that lists the profiles",
  async (APP_ENV) => {
    const { issues } = await failure(read({ APP_ENV }));
    expect(issues).toMatchObject([
      {
        code: "not-found",
        origin: { name: "APP_ENV" },
        message: expect.stringMatching(/^APP_ENV.*are eu, production, staging$/),
      },
    ]);
  },
);

test("two files for one profile draw a warning", async () => {
  expect(await read({}, {}, { "config/default.json": tagged("twin") })).toEqual([
    "twin default local",
    expect.stringContaining("default.json and default.yaml"),
  ]);
});

test("a module that is named like a file to read draws a warning", async () => {
  expect(await read({}, {}, { "config/default.js": "", "config/index.js": "", "config/staging.js": "" })).toEqual([
    "default local",
    expect.stringContaining("default.js is not read"),
  ]);
});

test("under watch, a file that comes is read, and is the origin of its values", async () => {
  const box = application({ "config/default.yaml": "server: { port: 1 }" });
  await box.configure({ sources: [profiles("config")], watch: true });
  box.write("config/local.toml", "[server]\nport = 2");
  await expect
    .poll(() => box.explain("server.port"))
    .toMatchObject({ value: 2, origin: { file: box.path("config/local.toml") } });
});

describe("stages that nothing selects", () => {
  async function warningsOf(files, options) {
    const box = application(files);
    await box.load(options);
    return box.warnings;
  }

  test("in a directory draw a warning", async () => {
    expect(await warningsOf(FILES, { sources: ["config"] })).toEqual([expect.stringContaining("profiles(")]);
    expect(await warningsOf({ "config/base.yaml": "", "config/production.yaml": "" }, { sources: ["config"] })).toEqual(
      [],
    );
  });

  test("in a file draw a warning, unless they are used", async () => {
    const stages = "base: { server: { port: 1 } }\nprod: { server: { port: 2 } }";
    expect(await warningsOf({ "c.yaml": stages })).toEqual([expect.stringContaining('"base<-prod"')]);
    expect(await warningsOf({ "c.yaml": stages }, { patch: "base" })).toEqual([]);
    expect(await warningsOf({ "c.yaml": "test: { a: 1 }\nproduction: true" })).toEqual([]);
    expect(await warningsOf({ "c.yaml": "production: { port: 1 }\nserver: { $patch: production }" })).toEqual([]);
  });

  test("are none in a root that is a record", async () => {
    const box = sandbox({ "c.yaml": "production: { port: 1 }\nstaging: { port: 2 }" });
    box.define({ field: "", model: Type.Record(Type.String(), Type.Object({ port: Type.Integer() })) });
    await box.load();
    expect(box.warnings).toEqual([]);
  });
});
