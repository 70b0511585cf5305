import { expect, test } from "vitest";
import { parse } from "yaml";
import { program } from "../program.js";

const ESCAPE = "\x1b";

test("help lists each library's keys, even if the configuration is broken", () => {
  const { status, stdout } = program({ options: 'envPrefix: "MY"' }).run(["--nope", "-c", "gone.yaml", "--help"], {
    APP_PORT: "x",
  });
  expect(status).toBe(0);
  expect(stdout).toContain(
    "server\n  --port, --server.port <integer>\n      Port to listen on\n      default: 8080, max: 65535, env: APP_PORT, env: MY_SERVER__PORT\n",
  );
  expect(stdout).toContain(
    "acme.db\n  --db-url, --acme.db.url <string>\n      Where the database is\n      required, env: DB_URL",
  );
  expect(stdout).toMatch(/--acme.db.pool.size <integer>\n +default: 7/);
  const conditions = ["acme.db.tls is given", "class is disk", "this part is used"].map(
    (words) => `required if ${words}`,
  );
  for (const words of ["acme.db.tls: Leave out for plain text", ...conditions]) expect(stdout).toContain(words);
  for (const hidden of ["default-secret", ESCAPE]) expect(stdout).not.toContain(hidden);
});

test.each([80, 50])("help and errors fit %i columns", (width) => {
  const app = program();
  const env = { COLUMNS: String(width), DB_URL: undefined };
  const text = app.run(["--help"], env).stdout + app.run(["--port", "0755", "--server.level", "loud"], env).stderr;
  expect(text).toContain("3 problems");
  expect(text.split("\n").filter((line) => line.length > width)).toEqual([]);
});

test("colour is for a terminal only, and NO_COLOR turns it off", () => {
  const app = program({ files: { "tty.mjs": "process.stdout.isTTY = process.stderr.isTTY = true;" } });
  const hasColour = (argv, env) => {
    const { stdout, stderr } = app.spawn(process.execPath, ["--import", "./tty.mjs", "app.mjs", ...argv], env);
    return (stdout + stderr).includes(ESCAPE);
  };
  expect([hasColour(["--help"]), hasColour(["--nope"]), hasColour(["--help"], { NO_COLOR: "1" })]).toEqual([
    true,
    true,
    false,
  ]);
});

test("--print-config is YAML with origins, and hides secrets", () => {
  const app = program({ files: { "c.yaml": 'server:\n  limits: { "a.b": 1 }\n  host: "x\\ny # z"' } });
  const { stdout } = app.run(["-c", "c.yaml", "--port", "9", "--print-config"], { DB_PASSWORD: "hunter2" });
  expect(parse(stdout)).toMatchObject({
    server: { port: 9, host: "x\ny # z" },
    acme: { db: { password: "[secret]" } },
  });
  for (const line of ["port: 9 # --port", "a.b: 1 # c.yaml:2:20", "debug: false # default", "url: u # DB_URL"])
    expect(stdout).toContain(line);
});

test("long output survives a pipe, and a closed pipe is no crash", () => {
  const app = program({
    files: { "c.json": JSON.stringify({ big: Array.from({ length: 20_000 }, (_, index) => `item${index}`) }) },
  });
  const piped = (reader) =>
    app.spawn(
      "/bin/sh",
      ["-c", `("$0" app.mjs -c c.json --print-config; echo "exit $?" >&2) | ${reader}`, process.execPath],
      { PATH: process.env.PATH },
    );
  expect(piped("(sleep 1; tail -n 1)")).toMatchObject({
    stdout: expect.stringContaining("item19999"),
    stderr: "exit 0\n",
  });
  expect(piped("head -n 1")).toMatchObject({ stdout: "server:\n", stderr: "exit 0\n" });
});

test("the template, with its required keys filled in, loads to the defaults", () => {
  const app = program();
  const { stdout } = app.run(["--config-template"]);
  for (const line of [
    "  # Port to listen on\n  port: 8080",
    "#     admin: false",
    "from-example",
    "#     weight: 3",
    "# class: disk",
  ])
    expect(stdout).toContain(line);
  expect(stdout).not.toContain("default-secret");

  app.write("etc/c.yaml", stdout);
  expect(app.run(["-c", "etc/c.yaml"], { DB_URL: undefined }).stderr).toMatch(/1 problem\n\n +acme\.db\.url/);
  app.write("etc/c.yaml", stdout.replace(/^( *\w+:) # REQUIRED/gm, "$1 u #"));
  expect(JSON.parse(app.run(["-c", "etc/c.yaml"], { DB_URL: undefined }).stdout)).toEqual(JSON.parse(app.run().stdout));
});
