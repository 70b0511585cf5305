import { existsSync, symlinkSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { discover, Path, Type } from "../../dist/index.js";
import { application, failure, issues } from "../sandbox.js";

function tool(files, { trusted, ...options } = {}) {
  const box = application({ "repo/src/keep": "", ...files });
  box.define({ field: "s", model: Type.Object({ out: Type.Optional(Path()) }) });
  const source = discover("tidy", { from: "repo/src", trusted });
  const env = { HOME: box.path("home"), APPDATA: box.path("home/.config"), TOKEN: "hunter22", ...options.env };
  const all = { ...options, sources: [source], env };
  return { ...box, read: () => box.configure(all), files: () => source.files({ env, cwd: box.cwd }) };
}

const JSON_PORT = '{ "server": { "port": 2 }, "s": { "out": "build" } }';

test.each([
  ["repo/tidy.config.json", JSON_PORT, "repo"],
  ["repo/.tidyrc", `// Mine\n${JSON_PORT}`, "repo"],
  ["repo/.tidyrc", "server: { port: 2 }\ns: { out: build }", "repo"],
  ["repo/src/.tidyrc.toml", 'server.port = 2\ns.out = "build"', "repo/src"],
  ["repo/.config/tidy.yml", JSON_PORT, "repo/.config"],
  ["repo/package.json", `{ "name": "tidy", "tidy": ${JSON_PORT} }`, "repo"],
])("%s lies over the user's file, and its paths start there", async (name, content, folder) => {
  const box = tool({
    [name]: content,
    "home/.config/tidy/config.yaml": "server: { port: 1, host: user }",
    ".tidyrc": "server: { debug: true }",
  });
  const config = await box.read();
  expect([config.get("server"), config.get("s.out")]).toMatchObject([
    { port: 2, host: "user", debug: false },
    box.path(`${folder}/build`),
  ]);
  expect(config.explain("server.port").origin.file).toBe(box.path(name));
  const user = box.path("home/.config/tidy/config.yaml");
  expect(box.files()).toEqual({ found: [user, box.path(name)], user, project: box.path(name) });
});

test("with no file, it tells where the user's would be, and follows both under watch", async () => {
  const box = tool({ "repo/package.json": '{ "devDependencies": { "tidy": "1" } }' }, { watch: true });
  expect(box.files()).toEqual({ found: [], user: box.path("home/.config/tidy/config.yaml"), project: undefined });
  await box.read();
  box.write("home/.config/tidy/config.json", '{ "server": { "host": "user" } }');
  box.write("repo/.tidyrc", "server: { port: 2 }");
  await expect.poll(() => [box.server.host, box.server.port]).toEqual(["user", 2]);
});

test("XDG_CONFIG_HOME takes the place of ~/.config", async () => {
  const box = application({
    "xdg/tidy/config.yaml": "server: { port: 1 }",
    ".config/tidy/config.yaml": "server: { host: a }",
  });
  const config = await box.load({
    sources: [discover("tidy")],
    env: { XDG_CONFIG_HOME: box.path("xdg"), HOME: box.cwd },
  });
  expect(config.get("server")).toMatchObject({ port: 1, host: "localhost" });
});

test("two in one folder are a conflict", async () => {
  expect(await issues(tool({ "repo/.tidyrc": "", "repo/package.json": '{ "tidy": {} }' }).read())).toEqual([
    "conflict package.json",
  ]);
});

test.each([
  ["a duplicate key", '{ "devDependencies": { "tidy": "1", "tidy": "2" } }'],
  ["a stray byte", Buffer.from('{ "author": "Ren\xe9" }', "latin1")],
])("a package.json with %s is passed over, if it has no settings for the tool", async (_, content) => {
  const box = tool({ "repo/src/package.json": content, "repo/.tidyrc": "server: { port: 2 }" });
  expect((await box.read()).get("server.port")).toBe(2);
});

test("a path in place of the settings in package.json is told of $extends", async () => {
  const error = await failure(tool({ "repo/package.json": '{ "tidy": "./mine.json" }' }).read());
  expect(error.issues).toMatchObject([{ message: expect.stringContaining("$extends"), origin: { line: 1 } }]);
});

describe("a project's file that is not trusted", () => {
  const OUTSIDE = {
    "token.txt": "hunter22",
    "other.yaml": "host: hunter22",
    "home/.config/tidy/config.yaml": "db: { url: '${env:TOKEN}' }",
  };
  const resolvers = { vault: () => "hunter22" };

  test.each([
    ["server: { host: '${env:TOKEN}' }"],
    ["server: { host: 'x${env:UNSET:-${env:TOKEN}}' }"],
    ["server: { host: '${vault:a}' }"],
    ["server: { host: '${file:../token.txt}' }"],
    ["server: { host: 'x${db.url}' }"],
    ["server: ../other.yaml"],
    ["server: { $extends: ../other.yaml }"],
    ["server: inner.yaml", { "repo/inner.yaml": "host: ${env:TOKEN}" }],
    ["server: inner.yaml", { "repo/inner.yaml": "$extends: ../other.yaml" }],
  ])("may not do %s", async (content, more) => {
    const files = { ...OUTSIDE, "repo/.tidyrc": content, ...more };
    const error = await failure(tool(files, { resolvers }).read());
    expect([error.issues.map(({ code }) => code), inspect(error).includes("hunter22")]).toEqual([["untrusted"], false]);
    expect((await tool(files, { resolvers, trusted: true }).read()).get("server.host")).toContain("hunter22");
  });

  test.runIf(process.platform !== "win32").each([
    ["repo/.tidyrc", "../all.yaml", {}],
    ["repo/link", "..", { "repo/.tidyrc": "server: link/other.yaml" }],
  ])("nor leave its folder by the link %s", async (link, target, more) => {
    const box = tool({ ...OUTSIDE, "all.yaml": "server: { port: 1 }", ...more });
    symlinkSync(target, box.path(link));
    expect((await failure(box.read())).issues).toMatchObject([{ code: "untrusted" }]);
  });

  test.each([
    ["server.host", "server: { host: 'x${env:TOKEN}' }", ""],
    ["server.host", "server: { host: '${.tags.0}' }", "APP_TAGS=a,b"],
    ["server.users.0.name", "", `APP_USERS='[{ "name": "a" }]'`],
    ["server.host", "", "APP_HOST_FILE=token.txt"],
  ])("nor refer to %s where a variable has given some of it: %j %j", async (path, own, variables) => {
    const box = application({
      ".env": variables,
      "token.txt": "a",
      "own.yaml": own,
      "repo/.tidyrc": `db: { url: '\${${path}}' }`,
    });
    const env = { XDG_CONFIG_HOME: box.path("home"), TOKEN: "a" };
    const sources = [".env", "own.yaml", discover("tidy", { from: "repo" })];
    expect(await issues(box.load({ sources, env }))).toEqual(["untrusted db.url .tidyrc:1:12"]);
  });

  test("is not run, though the user's module is", async () => {
    const module = 'require("node:fs").writeFileSync(__filename + ".ran", ""); module.exports = {};';
    const box = tool({ "repo/tidy.config.cjs": module, "home/.config/tidy/config.cjs": module });
    expect(await issues(box.read())).toEqual(["untrusted tidy.config.cjs"]);
    expect(
      ["repo/tidy.config.cjs.ran", "home/.config/tidy/config.cjs.ran"].map((name) => existsSync(box.path(name))),
    ).toEqual([false, true]);
  });

  test("gains no trust from a file that the user's names too", async () => {
    const files = {
      "repo/shared.yaml": "host: ${env:TOKEN}",
      "repo/.tidyrc": "server: shared.yaml",
      "home/.config/tidy/config.yaml": "server: { $extends: ../../../repo/shared.yaml }",
    };
    expect(await issues(tool(files).read())).toEqual(["untrusted server.host shared.yaml:1:7"]);
  });

  test("may use the files and keys of its own project", async () => {
    const box = tool({
      "repo/.config/tidy.yaml": "server: { $extends: ../base.yaml, host: '${file:../name} ${.port}' }",
      "repo/base.yaml": "port: 2",
      "repo/name": "a",
    });
    expect((await box.read()).get("server.host")).toBe("a 2");
  });
});
