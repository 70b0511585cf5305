import { openSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { dotenv, file, secrets, source, Type, text } from "../../dist/index.js";
import { application, failure, issues, project, sandbox } from "../sandbox.js";

const utf16 = (content) => Buffer.from(content, "utf16le");
const SAMPLES = {
  "c.yaml": "server:\n  host: Zürich\n  port: 81\n",
  "c.json": '{ // note\n  "server": { "host": "Zürich",\n "port": 81, },\n}\n',
  "c.toml": '[server]\nhost = "Zürich"\nport = 81\n',
  ".env": "APP_HOST=Zürich\nAPP_PORT=81\n",
};

describe.each(Object.entries(SAMPLES))("%s", (name, sample) => {
  const load = (content) => application({ [name]: content }).load({ sources: [name === ".env" ? dotenv(name) : name] });

  test.each([
    ["a byte-order mark", `\ufeff${sample}`],
    ["CRLF", sample.replaceAll("\n", "\r\n")],
    ["CR", sample.replaceAll("\n", "\r")],
    ["no final line break", sample.trimEnd()],
    ["trailing spaces and blank lines", sample.replaceAll("\n", "  \n\n")],
    ["UTF-16 LE", utf16(`\ufeff${sample}`)],
    ["UTF-16 BE", utf16(`\ufeff${sample}`).swap16()],
    ["UTF-16 with no mark", utf16(sample)],
  ])("reads the same with %s", async (_, content) => {
    expect((await load(content)).get("server")).toMatchObject({ host: "Zürich", port: 81 });
  });

  test.each([
    ["a Windows code page", Buffer.from(sample, "latin1")],
    ["UTF-32", Buffer.from(Uint32Array.from(`\ufeff${sample}`, (character) => character.codePointAt(0)).buffer)],
    ["UTF-16 cut short", utf16(`\ufeff${sample}`).subarray(0, -1)],
  ])("refuses %s", async (_, content) => {
    expect((await failure(load(content))).issues).toMatchObject([{ code: "encoding" }]);
  });

  test("says nothing when empty", async () => {
    expect((await load("")).get("server.port")).toBe(8080);
  });

  test("gives a value's position", async () => {
    const line = sample.slice(0, sample.indexOf("81")).split("\n");
    expect(await issues(load(sample.replace("81", "70000")))).toEqual([
      `invalid-value server.port ${name}:${line.length}:${line.at(-1).length + 1}`,
    ]);
  });
});

test.each([
  ["c.yaml", "a: 1\na: 2", "duplicate-key c.yaml:2:1"],
  ["c.yaml", "a: { b: 1, 'b': 2 }", "duplicate-key c.yaml:1:12"],
  ["c.yaml", "server.port: 1\nserver: { port: 2 }", "duplicate-key server.port c.yaml:1:1"],
  ["c.yaml", "a: 1\n---\nb: 2", "syntax c.yaml:2:1"],
  ["c.yaml", "a:\n\tb: 1", "syntax c.yaml:2:1"],
  ["c.yaml", "server:\n\u00a0\u00a0port: 1", "syntax c.yaml:2:1"],
  ["c.yaml", "a: &x [*x]", "syntax c.yaml:1:8"],
  ["c.yaml", "A=1", "syntax c.yaml:1:1"],
  ["c.yaml", "- a", "invalid-value c.yaml:1:1"],
  ["c.json", '{"a": 1, "a": 2}', "duplicate-key c.json:1:10"],
  ["c.json", "{'a': 1}", "syntax c.json:1:2"],
  ["c.toml", "a = 1\na = 2", "duplicate-key c.toml:2:1"],
  ["c.toml", "a = yes", "syntax c.toml:1:5"],
  ["c.toml", "[server]\n  hots = 'a'", "unknown-key server.hots c.toml:2:3"],
  [".env", "A=1\nA=2", "duplicate-key .env:2:1"],
  [".env", "A=1\nno equals\nB=2", "syntax .env:2:1"],
  [".env", 'A="open\nB=2', "syntax .env:1:3"],
])("%s refuses %j", async (name, content, issue) => {
  expect(
    await issues(application({ [name]: content }).load({ sources: [name === ".env" ? dotenv(name) : name] })),
  ).toEqual([issue]);
});

test("TOML and JSON scalars keep their spelling", async () => {
  const toml = `[server] # "a" = [\ntags = [1.10, 0x1F, 1979-05-27 07:32:00Z, true, '''a'b''', """x\\"""", 'c#']\nlimits = { "a.b" = 1_0 }\n[[server.users]]\nname = 07:32:00`;
  const box = application({ "c.toml": toml, "c.JSON": '{"server": {"host": 1.10}}' });
  expect((await box.load({ sources: ["c.toml", "c.JSON"] })).get("server")).toMatchObject({
    host: "1.10",
    tags: ["1.10", "0x1F", "1979-05-27 07:32:00Z", "true", "a'b", 'x"', "c#"],
    limits: { "a.b": 10 },
    users: [{ name: "07:32:00" }],
  });
});

test("a .env file has quotes and comments, no expansion, and lies beneath the environment", async () => {
  const box = sandbox({
    ".env": `# c\nexport A = a#b # c\nB="x\\ny $A"\nC='two\nlines' # c\nD=\nE= # c\nF=file\nCOTREE_FILE=more.yaml`,
    "more.yaml": "more: ${env:A}",
  });
  box.define({ field: "it", environ: Object.fromEntries([..."ABCDEF"].map((name) => [name, name])) });
  expect(
    (await box.load({ sources: [dotenv(".env"), dotenv("none", { optional: true })], env: { F: "real" } })).get(),
  ).toEqual({
    it: { A: "a#b", B: "x\ny $A", C: "two\nlines", D: "", E: "", F: "real" },
    more: "a#b",
  });
});

test("a directory gives its data files in name order", async () => {
  const files = {
    "d/2.toml": "a = 2",
    "d/10.yaml": "a: 1\nb: 1",
    "d/3.ini": "c",
    "d/.hidden.yaml": "[",
    "d/x.mjs": "throw 1",
    "d/y.yaml~": "[",
    "d/sub.yaml/z.yaml": "[",
  };
  const config = await sandbox(files).load({ sources: ["d"], formats: { ".ini": (content) => ({ [content]: 3 }) } });
  expect(config.get()).toEqual({ a: 2, b: 1, c: 3 });
});

test("file() mounts, overrides the format, and forgives absence only", async () => {
  const box = application({ "users.txt": '[{"name": "a"}]', ".apprc": "server: { port: 3 }", "bad.yaml": "[" });
  const sources = [
    file("users.txt", { format: "json", at: "server.users" }),
    pathToFileURL(box.path(".apprc")),
    file("none.yaml", { optional: true }),
    text("db.url = 't'", "toml"),
  ];
  expect((await box.load({ sources })).get()).toMatchObject({
    server: { port: 3, users: [{ name: "a" }] },
    db: { url: "t" },
  });
  expect(
    await issues(box.load({ sources: [file("bad.yaml", { optional: true, at: "x" }), text("", "xml"), 5] })),
  ).toEqual(["syntax bad.yaml:1:2", "usage text", "usage sources[2]"]);
});

test("a pipe is read once and survives a reload, and ~ is the home directory", () => {
  const { node, cwd, path } = project({
    "in.yaml": "a: 3",
    "home.yaml": "b: 2",
    "main.mjs": `import { load } from "@cotree/registry";
      const config = await load({ sources: ["/dev/stdin", "~/home.yaml"] });
      await config.reload();
      console.log(config.get());`,
  });
  expect(node(["main.mjs"], { input: "a: 1", env: { HOME: cwd } }).stdout).toBe("{ a: 1, b: 2 }\n");
  expect(node(["main.mjs"], { stdio: [openSync(path("in.yaml")), "pipe"], env: { HOME: cwd } }).stdout).toBe(
    "{ a: 3, b: 2 }\n",
  );
});

test("secrets() names a value by its path or its variable", async () => {
  const box = application({
    "s/db.url": "pg://x\r\n",
    "s/db_password": "hunter22\n",
    "s/APP_PORT": "5",
    "s/..data/x": "",
    "s/APP_KEYSTORE": Buffer.from([0xff]),
  });
  const config = await box.load({ sources: [secrets("s"), secrets("none", { optional: true })] });
  expect([config.get("db.url"), config.get("db.password"), config.get("server.port")]).toEqual([
    "pg://x",
    "hunter22",
    5,
  ]);
  expect(config.dump()).toMatchObject({ db: { url: "[secret]" }, server: { port: "[secret]" } });
});

describe("variables", () => {
  test("a prefix reaches declared keys, records, list items and other sections", async () => {
    const box = application({
      "c.yaml": "server: { limits: { maxConn: 1 }, users: [{ name: a }] }\nmailer: { fromName: x }",
      pw: "hunter22\n",
    });
    const env = {
      MY_SERVER__MAX_FILES: "7",
      MY_SERVER__LIMITS__MAX_CONN: "2",
      MY_SERVER__LIMITS__NEW: "3",
      MY_SERVER__USERS__0__ADMIN: "on",
      MY_MAILER__FROM_NAME: "y",
      MY_DB__PASSWORD_FILE: "pw",
    };
    expect((await box.load({ envPrefix: "MY", env })).get()).toMatchObject({
      server: { maxFiles: 7, limits: { maxConn: 2, new: 3 }, users: [{ name: "a", admin: true }] },
      mailer: { fromName: "y" },
      db: { password: "hunter22" },
    });
    expect(box.warnings).toEqual([]);
  });

  test("a prefix gives a long list item by item", async () => {
    const tags = [..."abcdefghijkl"];
    const env = Object.fromEntries(tags.map((tag, index) => [`MY_SERVER__TAGS__${index}`, tag]));
    expect((await application().load({ envPrefix: "MY", env })).get("server.tags")).toEqual(tags);
  });

  test("VAR_FILE gives a file's text less one line break, and excludes VAR", async () => {
    const box = application({ pw: "s3cret \n\n" });
    expect((await box.load({ env: { DB_PASSWORD_FILE: "pw" } })).get("db.password")).toBe("s3cret \n");
    expect(
      await issues(box.load({ env: { DB_PASSWORD_FILE: "pw", DB_PASSWORD: "x", APP_HOST_FILE: "gone" } })),
    ).toEqual(["not-found server.host APP_HOST_FILE", "conflict db.password DB_PASSWORD_FILE"]);
  });

  test("an entry may be required and parsed, and two libraries may share a variable", async () => {
    const box = sandbox({ "s/N": "6" });
    const model = Type.Object({ n: Type.Integer({ default: 0 }) });
    box.define({
      field: "a",
      model,
      environ: { N: { path: "n", required: true, parse: (digits) => JSON.parse(digits) * 2 } },
    });
    box.define({ field: "b", model, environ: { N: "n" } });
    expect((await box.load({ env: { N: "2" } })).get()).toEqual({ a: { n: 4 }, b: { n: 2 } });
    expect((await box.load({ sources: [secrets("s")] })).get("a.n")).toBe(12);
    expect(await issues(box.load())).toEqual(["required a.n N"]);
    expect(await issues(box.load({ env: { N: "0x1" } }))).toEqual(["hook a.n N"]);
  });
});

describe("custom sources", () => {
  test("are read side by side, and keep their order", async () => {
    let release;
    const first = source({
      name: "first",
      read: () =>
        new Promise((resolve) => {
          release = () => resolve({ a: 1, b: 1 });
        }),
    });
    const second = source({ name: "second", read: async () => release() ?? { b: 2 } });
    expect((await sandbox().load({ sources: [first, second] })).get()).toEqual({ a: 1, b: 2 });
  });

  test("fail by name, with their cause", async () => {
    const cause = new Error("sealed");
    const error = await failure(
      sandbox().load({ sources: [source({ name: "vault", read: () => Promise.reject(cause) })] }),
    );
    expect(error.issues).toMatchObject([{ code: "source", origin: { kind: "source", name: "vault" } }]);
    expect(error.cause).toBe(cause);
  });
});

test("a module may extend another, is data, and is read again when it changes", () => {
  const { node } = project({
    "base.mjs": "export default { a: { x: 1, y: '${env:HOME}' } };",
    "c.mjs": "import base from './base.mjs'; export default { a: { ...base.a, x: 2 } };",
    "c.cjs": "module.exports = { b: 1 };",
    "none.mjs": "export const a = 1;",
    "main.mjs": `import { writeFileSync } from "node:fs";
      import { load } from "@cotree/registry";
      const config = await load({ sources: ["c.mjs", "c.cjs"] });
      const before = config.get();
      writeFileSync("c.mjs", "export default { a: 3 };");
      writeFileSync("c.cjs", "module.exports = { b: 4 };");
      await config.reload();
      console.log(JSON.stringify([before, config.get(), await load({ sources: ["none.mjs"] }).catch((error) => error.issues[0].code)]));`,
  });
  expect(JSON.parse(node(["main.mjs"]).stdout)).toEqual([
    { a: { x: 2, y: "${env:HOME}" }, b: 1 },
    { a: 3, b: 4 },
    "source",
  ]);
});

test.each([
  ["c.yaml", "a:\u00a01\nb: 2", "no-break space"],
  ["c.toml", "a =\u00a01", "no-break space"],
  ["c.json", "{\u201ca\u201d: 1}", "typographic quotes"],
  ["c.json", "```json\n{}\n```", "Markdown fence"],
  ["c.toml", "<<<<<<< HEAD\na = 1", "merge conflict"],
])("%s names the cause in %j", async (name, content, cause) => {
  await expect(sandbox({ [name]: content }).load({ sources: [name] })).rejects.toThrow(cause);
});
