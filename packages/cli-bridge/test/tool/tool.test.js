import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { program } from "../program.js";

const files = {
  "good.yaml": "server:\n  port: 1\nsever: {}",
  "bad.yaml": "server:\n  port: x",
  "lazy.yaml": "mail: { port: x }",
};

test("check passes, fails, and speaks JSON", () => {
  const { cotree, path } = program({ files });
  expect(cotree(["check", "-c", "good.yaml"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('did you mean "server"'),
  });
  expect(cotree(["check", "-c", "bad.yaml"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("bad.yaml:2:9"),
  });
  expect([
    cotree(["check", "-c", "good.yaml", "--strict"]).status,
    cotree(["check", "-c", "lazy.yaml"]).status,
  ]).toEqual([1, 1]);
  const { status, stdout } = cotree(["check", "-c", "bad.yaml", "--format", "json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { ok: false, issues: [{ path: "server.port", origin: { file: path("bad.yaml"), line: 2 } }], warnings: [] },
  ]);
});

test("dump and explain show values and origins", () => {
  const { cotree } = program({ files });
  expect(cotree(["dump", "acme.db.pool", "--set", "acme.db.pool.size=1"]).stdout).toBe(
    "size: 1 # --set\nidle: 30s # default\n",
  );
  expect(JSON.parse(cotree(["dump", "--format=json"]).stdout).acme.db.password).toBe("[secret]");
  expect(cotree(["explain", "server.port", "-c", "good.yaml"], { APP_PORT: "2" }).stdout).toBe(
    "server.port = 2    APP_PORT\n  overrides 1      good.yaml:2:9\n  overrides 8080   default\n",
  );
  expect(cotree(["explain", "server.prot"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did you mean "port"'),
  });
});

test("-m takes an application, which does not run, and loads as it would", () => {
  const { cotree } = program({
    files,
    options: 'sources: ["good.yaml"], envPrefix: "MY"',
    main: "() => process.exit(9)",
  });
  expect(cotree(["dump", "server.port", "-m", "app.mjs"])).toMatchObject({ status: 0, stdout: "1 # good.yaml:2:9\n" });
  expect(cotree(["explain", "server.max-files", "-m", "app.mjs"], { MY_SERVER__MAX_FILES: "3" }).stdout).toContain(
    "server.maxFiles = 3",
  );
  expect(cotree(["docs", "-m", "app.mjs"]).stdout).toContain("`--port`");
});

test("-m takes a package from the current folder, and a definitions file", () => {
  const { cotree } = program({
    files: {
      "node_modules/lib/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
      "node_modules/lib/main.js":
        'import { define } from "@cotree/registry"; define({ field: "lib", defaults: { a: 1 } }); setInterval(() => {}, 1000);',
      "defs.yaml": "ui:\n  # The colour\n  colour: red",
    },
  });
  const { stdout } = cotree(["template", "-m", "lib", "--module", "defs.yaml"]);
  expect([parse(stdout), stdout.includes("# The colour")]).toEqual([{ lib: { a: 1 }, ui: { colour: "red" } }, true]);
});

test.each([
  [[], "needs a command"],
  [["chekc"], 'did you mean "check"'],
  [["explain"], "needs a path"],
  [["check", "c.yaml"], "--config"],
  [["check", "--format", "xml"], "text or json"],
  [["check", "-m", "nowhere"], "cannot find"],
  [["check", "-m", "node:path"], "no field is defined"],
])("%j is a bad command line", (argv, words) => {
  expect(program().cotree(argv)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test("docs is a Markdown table in which users' text stays text", () => {
  const { stdout } = program().cotree(["docs"]);
  expect(stdout).toContain(
    "| `acme.db.url` | string | **required** | `DB_URL` | `--db-url`, `--acme.db.url` | Where the database is |",
  );
  expect(stdout).toContain("A \\| &lt;b&gt;\\*name\\*&lt;/b&gt; # port: 1");
  expect(stdout).toContain("`server.users.<index>.admin`");
  expect(stdout).not.toContain("default-secret");
});

describe.each([
  ["draft 7", Ajv],
  ["2020-12", Ajv2020],
])("the schema, under %s", (_, Validator) => {
  const compile = (...argv) =>
    new Validator({ strict: true }).compile(JSON.parse(program().cotree(["schema", ...argv]).stdout));

  test("accepts what a file may say, and rejects what it may not", () => {
    const accepts = compile();
    const good = [
      "{}",
      "acme.db: { url: u }\nserver.port: 1",
      "server:\nmailer: { a: 1 }",
      "$extends: [a.yaml]\nserver: server.yaml\nacme: { db: { $extends: b.yaml, pool.size: 1 } }",
      "server: { port: '${env:P:-1}', debug: 'Yes', level: INFO, host: 1.10, maxFiles: '1_000' }",
      "server: { users: [u.yaml, { admin: true }], names: { $append: [a] }, port: { $unset: true }, limits: { $replace: { a.b: 1 } } }",
      "acme: { db: { store: { class: s3, bucket: x }, pool: { idle: 1m } } }",
    ];
    const bad = [
      "server: { prot: 1 }",
      "acme.db: { ulr: u }",
      "server.port: x",
      "server: { port: x }",
      "server: { port: 70000 }",
      "server: { users: [{ nmae: a }] }",
      "acme: { db: { pool.sise: 1 } }",
      "server: { level: loud }",
      "server: { port: { $append: [1] } }",
      "server: { port: { $unset: true, $replace: 1 } }",
      "server: { port: {} }",
    ];
    expect(good.filter((content) => !accepts(parse(content)))).toEqual([]);
    expect(bad.filter((content) => accepts(parse(content)))).toEqual([]);
  });

  test("knows the keys of a mapping in a tuple", () => {
    const files = {
      "lint.mjs": `import { define, Type } from "@cotree/registry";
        const rule = Type.Tuple([Type.String(), Type.Object({ max: Type.Integer() })]);
        define({ field: "rules", model: Type.Record(Type.String(), Type.Union([Type.String(), rule])) });`,
    };
    const schema = JSON.parse(program({ files }).cotree(["schema", "-m", "lint.mjs"]).stdout);
    const accepts = new Validator({ strict: true }).compile(schema);
    const verdicts = [{ max: 3 }, { max: "x" }, { mxa: 3 }].map((each) =>
      accepts({ rules: { depth: ["warn", each] } }),
    );
    expect(verdicts).toEqual([true, false, false]);
  });

  test("accepts the example's file", () => {
    const example = join(import.meta.dirname, "../../../example-libs");
    expect(
      compile("-m", join(example, "dist/index.js"))(parse(readFileSync(join(example, "config.yaml"), "utf8"))),
    ).toBe(true);
  });
});

test("a missing module on a drive is not taken for a URL", () => {
  const { status, stderr } = program().cotree(["check", "-m", "C:\\missing.mjs"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot find the file or package C:\\missing.mjs")]);
});
