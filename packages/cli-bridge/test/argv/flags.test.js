import { ConfigError, createRegistry, Type } from "@cotree/registry";
import { expect, test } from "vitest";
import * as bridge from "../../dist/index.js";
import { program } from "../program.js";

test("the public names", () => {
  expect(Object.keys(bridge)).toEqual(["configureSync", "edit", "withConfig"]);
});

test.each([
  [["--port=1", "--server.max-files", "2", "--server.offset", "-.5"], { port: 1, maxFiles: 2, offset: -0.5 }],
  [["--server.maxFiles=3", "--server.host", "007"], { maxFiles: 3, host: "007" }],
  [["--server.host", ""], { host: "" }],
  [["--server.host=--a=b"], { host: "--a=b" }],
  [["--server.host", "true", "--server.debug"], { host: "true", debug: true }],
  [["--server.debug", "false"], { debug: false }],
  [["--server.debug=on", "--no-server.debug"], { debug: false }],
  [
    ["--server.names", "a,b", "--server.names", "c", "--server.tags", "x"],
    { names: ["a", "b", "c"], tags: ["base", "x"] },
  ],
  [["--server.users", '{"name":"a"}', "--server.users.0.admin"], { users: [{ name: "a", admin: true }] }],
  [
    ["--set", "server.limits.example.org=1", "--server.limits.Max-Conn", "2"],
    { limits: { "example.org": 1, "Max-Conn": 2 } },
  ],
  [["--port", "1", "--set", "server.port=2", "--set=server.max-files=4"], { port: 2, maxFiles: 4 }],
  [["--set", "server.port=2", "--port", "1"], { port: 1 }],
  [["-c", "a.yaml", "--config=b.yaml"], { port: 2, host: "a" }],
  [["-c", "p.yaml", "-p", "two", "--patch", "one"], { port: 1, host: "two" }],
])("%j", (argv, server) => {
  const files = {
    "a.yaml": "server: { port: 1, host: a }",
    "b.yaml": "server: { port: 2 }",
    "p.yaml": "one: { server: { port: 1 } }\ntwo: { server: { port: 2, host: two } }",
  };
  const { stdout, stderr } = program({ files }).run(argv);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).server).toMatchObject(server);
});

test.each([
  [["--prot", "1"], 2, "did you mean --port?"],
  [["--server.hots=x"], 2, "did you mean --server.host?"],
  [["--sever.port=1"], 2, "did you mean --server.port?"],
  [["--max-files", "1"], 2, "did you mean --server.max-files?"],
  [["--constructor", "--__proto__"], 2, "2 problems"],
  [["--server.users.0.nmae=x"], 2, "did you mean --server.users.0.name?"],
  [["--server.debug", "no"], 2, "write --server.debug=no"],
  [["--port"], 2, "needs a value"],
  [["--server.host", "--port", "1"], 2, "needs a value"],
  [["--acme.db.password", "-hunter2"], 2, "needs a value"],
  [["--no-port"], 2, "only a boolean"],
  [["--config="], 2, "is empty"],
  [["--set", "hunter2"], 2, "path.to.key=value"],
  [["--acme.db.pasword=hunter2"], 2, "--acme.db.password?"],
  [["--port", "x"], 1, "--port"],
  [["--port="], 1, "expected an integer"],
  [["--set", "server.prot=1"], 1, 'did you mean "port"?'],
  [["--acme.db.pool", "pool.yaml"], 1, "JSON"],
  [["-c", "gone.yaml"], 1, "gone.yaml"],
  [["-p", "prod"], 1, '"prod"'],
])("%j exits with %i", (argv, code, words) => {
  const { status, stdout, stderr } = program({ files: { "pool.yaml": "size: 1" } }).run(argv);
  expect([status, stdout]).toEqual([code, ""]);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/hunter2|^\s+at /m);
});

test("positionals are what no flag takes, and all after --", () => {
  const { stdout } = program({ main: "(_, args) => args" }).run([
    "a",
    "--server.debug",
    "007",
    "-",
    "-5",
    "--",
    "--port",
    "--",
  ]);
  expect(JSON.parse(stdout)).toEqual({ positionals: ["a", "007", "-", "-5", "--port", "--"], rest: [] });
});

test("envvar files lie beneath configArgument's, and the application may take a short flag", () => {
  const options =
    'envvar: "APP_CONFIG", configArgument: "--settings", optionsMap: { "-p": "server.offset", "--db-url": "server.banner" }';
  const app = program({
    options,
    files: { "a.yaml": "server: { port: 1, host: a }", "b.yaml": "server: { port: 2 }" },
  });
  const { server } = JSON.parse(
    app.run(["--settings", "b.yaml", "-p", "3", "--db-url", "x"], { APP_CONFIG: "a.yaml" }).stdout,
  );
  expect(server).toMatchObject({ port: 2, host: "a", offset: 3, banner: "x" });
});

test("a library defined later sees flags given by path", () => {
  const main = '() => define({ field: "late", model: Type.Object({ a: Type.Integer(), maxB: Type.Integer() }) })';
  const { stdout, stderr } = program({ main }).run(["--set", "late.a=1", "--late.max-b", "2"]);
  expect(JSON.parse(stdout)).toEqual({ a: 1, maxB: 2 });
  expect(stderr).toContain('no library has defined "late" yet');
});

test("a ConfigError from main is reported after the cleanups; any other error passes through", () => {
  const main = '() => { define({ field: "x", onLoad: () => () => console.log("cleaned") }); return mail.to; }';
  expect(program({ main }).run()).toMatchObject({
    status: 1,
    stdout: "cleaned\n",
    stderr: expect.stringMatching(/^Invalid configuration: 1 problem\n\n {2}mail\.to.*\n$/),
  });
  expect(program({ main: "() => null.x" }).run().stderr).toMatch(/TypeError.*\n\s+at /);
});

test("the configuration is process-wide unless global is off", () => {
  const main = '() => void process.on("exit", () => console.log(server.port))';
  const ports = ["", "global: false"].map((options) => program({ main, options }).run(["--port", "1"]).stdout);
  expect(ports).toEqual(["undefined\n1\n", "undefined\n8080\n"]);
});

test("with exitOnError off, problems reject; two libraries may not claim one flag", async () => {
  const registry = createRegistry();
  const model = Type.Object({ url: Type.String({ default: "" }) });
  const [first] = ["first", "second"].map((field) => registry.define({ field, model, flags: { "--url": "url" } }));
  const run = (options) =>
    bridge.withConfig({ registry, exitOnError: false, argv: ["--url", "x"], ...options }, () => first.url);
  await expect(run()).rejects.toThrow(/"first" and "second"/);
  await expect(run({ optionsMap: { "--url": "url" } })).rejects.toThrow('did you mean "first.url"?');
  await expect(run({ optionsMap: { "--url": "first.ulr" } })).rejects.toThrow('did you mean "url"?');
  await expect(run({ optionsMap: { "--url": "first.url" }, argv: ["--nope"] })).rejects.toBeInstanceOf(ConfigError);
  expect(await run({ optionsMap: { "--url": "first.url" } })).toBe("x");
});

test("unknown flags are kept for a commander program with subcommands", () => {
  const main = `async (_, { rest }) => {
    const { program } = await import("commander");
    let seen;
    program.option("-v, --verbose").command("deploy <target>").option("--server <name>").option("-n <count>")
      .action((target, options) => { seen = { target, ...options, ...program.opts(), port: server.port }; });
    await program.parseAsync(rest, { from: "user" });
    return seen;
  }`;
  const app = program({ main, options: 'unknownFlags: "keep"' });
  const { stdout } = app.run(["-v", "deploy", "--server", "eu", "--port", "9", "-n", "2", "--", "-odd"]);
  expect(JSON.parse(stdout)).toEqual({ target: "-odd", server: "eu", n: "2", verbose: true, port: 9 });
  expect(app.run(["deploy", "--help"]).stdout).toContain("deploy [options] <target>");
  expect(app.run(["--help"]).stdout).toContain("--server.port");
});

test("a flag that is a boolean or a string takes a value if there is one, and no other flag", async () => {
  const registry = createRegistry();
  const ui = registry.define({
    field: "ui",
    model: Type.Object({ colour: Type.Union([Type.Boolean(), Type.String()]) }),
  });
  const run = (...argv) =>
    bridge.withConfig({ registry, argv, unknownFlags: "keep", exitOnError: false }, (_, { rest }) => [
      ui.colour,
      ...rest,
    ]);
  expect([await run("--ui.colour", "--theirs"), await run("--ui.colour", "red")]).toEqual([
    [true, "--theirs"],
    ["red"],
  ]);
});

test("builtinFlags leaves the other spellings to the application", () => {
  const run = (options, ...argv) =>
    program({ options, main: "(_, { rest }) => [rest, server.port]", files: { "a.yaml": "server.port: 1" } }).run(argv);
  const theirs = ["serve", "-p", "3000", "--set", "a=b", "-c", "--print-config"];
  const few = 'builtinFlags: ["--config", "--help"]';
  expect(JSON.parse(run(`${few}, unknownFlags: "keep"`, ...theirs, "--config", "a.yaml").stdout)).toEqual([theirs, 1]);
  expect(run(few, "--set", "a=b").status).toBe(2);
  const { stdout } = run(few, "--help");
  expect([stdout.includes("--config FILE"), /--set|--patch|-h,/.test(stdout)]).toEqual([true, false]);
  expect(JSON.parse(run('builtinFlags: [], configArgument: "--rc"', "--rc", "a.yaml").stdout)).toEqual([[], 1]);
  expect(run("builtinFlags: []", "--nope").stderr).not.toContain("--help");
  expect(run('builtinFlags: ["-h"], unknownFlags: "keep"', "-h").stdout).toContain("Usage:");
  expect(run('builtinFlags: ["--hepl"]').stderr).toContain('builtinFlags names "--hepl"');
});

test.each([
  [["--no-open"], { open: false }],
  [["--no-open", "file"], { open: false }],
  [["--no-open=no"], { open: true }],
  [["--no-open", "true"], { open: false }],
  [["--no-colour", "file"], { colour: false }],
  [["--no-cache", "--no-tls"], { noCache: true, disableTls: true }],
  [["--no-proxy", "a"], { bypass: "a" }],
])("a flag that is declared as a negation: %j", async (argv, values) => {
  const registry = createRegistry();
  const [yes, text] = [Type.Boolean(), Type.String()];
  const keys = { open: yes, colour: Type.Union([yes, text]), noCache: yes, disableTls: yes, bypass: text };
  const flags = { "--no-open": "open", "--no-cache": "noCache", "--no-tls": "disableTls", "--no-proxy": "bypass" };
  registry.define({ field: "s", model: Type.Partial(Type.Object(keys)), flags });
  const options = { registry, argv, optionsMap: { "--no-colour": "s.colour" }, exitOnError: false };
  expect(await bridge.withConfig(options, (config) => config.dump().s)).toEqual(values);
});

test("z.stringbool() makes a boolean flag", async () => {
  const [{ z }, { createRegistry }, { withConfig }] = await Promise.all(
    ["zod", "@cotree/registry", "../../dist/index.js"].map((name) => import(name)),
  );
  const registry = createRegistry();
  const model = z.object({
    a: z.stringbool(),
    b: z.stringbool().default(true),
    c: z.stringbool({ truthy: ["ja"], falsy: ["nein"] }),
  });
  registry.define({ field: "s", model });
  const options = { registry, env: {}, exitOnError: false, argv: ["--s.a", "word", "--no-s.b", "--s.c"] };
  expect(await withConfig(options, (config, { positionals }) => [config.get("s"), positionals])).toEqual([
    { a: true, b: false, c: true },
    ["word"],
  ]);
});

test("a --help that is passed on does not wait for a wrong value, and flags lie over overrides", () => {
  const options = 'unknownFlags: "keep", overrides: [{ server: { port: 2 } }]';
  const { run } = program({ options, main: "(config, { rest }) => (rest.length > 0 ? rest : server.port)" });
  expect(run(["login", "--help", "--port", "x"])).toMatchObject({ status: 0, stdout: '["login","--help"]\n' });
  expect([run(["login", "--port", "x"]).status, run([]).stdout, run(["--port", "3"]).stdout]).toEqual([
    1,
    "2\n",
    "3\n",
  ]);
});
