import { describe, expect, test } from "vitest";
import { program } from "./program.js";

/** A program whose first line loads the configuration, before any library is defined. */
function firstLine(options = "", files = {}) {
  return program({
    files: {
      "config.mjs": `import { configureSync } from "@cotree/cli-bridge";
        export const { positionals, rest } = configureSync({ envPrefix: "X", ${options} });`,
      "app.mjs": `import { positionals } from "./config.mjs";
        import { server } from "./libraries.mjs";
        console.log(JSON.stringify({ ...server, positionals }));`,
      "c.yaml": "server: { host: h }\nacme: { db: { password: hunter22 } }",
      ...files,
    },
  });
}

describe("as a program's first line", () => {
  test.each(["", "strict: true"])("files, variables and flags by path reach the libraries (%s)", (options) => {
    const argv = ["in.csv", "-c", "c.yaml", "--server.max-files", "7", "--server.debug", "--set", "server.offset=2"];
    const env = { X_SERVER__LEVEL: "debug", X_ACME__DB__POOL__SIZE: "1", APP_PORT: "5" };
    const { stdout, stderr, status } = firstLine(options).run([...argv, "--acme.db.url=v"], env);
    expect([stderr, status]).toEqual(["", 0]);
    const server = { host: "h", maxFiles: 7, debug: true, offset: 2, level: "debug", port: 5 };
    expect(JSON.parse(stdout)).toMatchObject({ ...server, positionals: ["in.csv"] });
  });

  test("booleans may be bare or negated, by path and by the application's own flags", () => {
    const app = firstLine('optionsMap: { "--debug": "server.debug" }, environ: { DEBUG: "server.debug" }');
    const debug = (argv, DEBUG) => JSON.parse(app.run(argv, { DEBUG }).stdout).debug;
    const seen = [debug(["--debug"], "no"), debug(["--no-debug"], "yes"), debug(["--no-server.debug"], "yes")];
    expect([...seen, debug([], "yes")]).toEqual([true, false, false, true]);
  });

  test.each([
    [["--server.host"], "needs a value"],
    [["--no-server.host"], "only a boolean"],
    [["--server.names", "a", "--server.names", "b"], "--set server.names=VALUE"],
    [["--db-url", "v"], "before configureSync"],
  ])("%j is not silently misread", (argv, words) => {
    expect(firstLine().run(argv)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  });

  test("what no library has taken draws a warning, and under strict ends the program", () => {
    const given = [["--nobody.x", "1"], { X_SERVER__PROT: "1" }];
    const { status, stderr } = firstLine().run(...given);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/defined "nobody".*did you mean X_SERVER__PORT/s)]);
    const strict = firstLine("strict: true");
    expect([strict.run(given[0]).status, strict.run([], given[1]).status]).toEqual([2, 1]);
  });

  test("a wrong value that nothing has read ends the program once the imports are done", () => {
    const { status, stderr } = firstLine().run([], { X_ACME__DB__POOL__SIZE: "many" });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Invalid configuration.*acme\.db\.pool\.size/s)]);
  });

  test("--print-config shows no value that might be a secret", () => {
    const { stdout } = firstLine().run(["-c", "c.yaml", "--print-config"]);
    expect(stdout).toMatch(/before configureSync.*password: .*secret.*c\.yaml:2/s);
    expect(stdout).not.toContain("hunter22");
  });
});

describe("after the libraries", () => {
  const after = (options) =>
    firstLine("", {
      "config.mjs": `import "./libraries.mjs";
        import { configureSync } from "@cotree/cli-bridge";
        export const { positionals, config } = configureSync({ ${options} }) ?? {};`,
    });

  test("it reads all flags, above the application's variables", () => {
    const argv = ["--server.debug", "in.csv", "--db-url", "v", "--server.names", "a", "--server.names", "b"];
    const { stdout, stderr } = after('environ: { P: "server.port" }').run([...argv, "--server.port=1"], { P: "2" });
    expect([JSON.parse(stdout), stderr]).toMatchObject([{ port: 1, names: ["a", "b"], positionals: ["in.csv"] }, ""]);
  });

  test("output and errors end the process before the next module runs", () => {
    const app = after('environ: { PORT: "server.port" }');
    expect(app.run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/env:\sPORT[^{]*/) });
    expect(app.run(["--print-config", "-c", "c.yaml"]).stdout).toMatch(/host: h +# c\.yaml:1/);
    expect(app.run(["--server.port", "x"])).toMatchObject({ status: 1, stdout: "" });
    expect(app.run(["--server.prot", "1"])).toMatchObject({ status: 2, stdout: "" });
  });

  test("the cotree command takes the options, and stops the module", () => {
    const { stdout, status } = after('environ: { PORT: "server.port" }').cotree(["docs", "-m", "app.mjs"]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^# Configuration.*`PORT`/s)]);
    expect(stdout).not.toContain("positionals");
  });
});

test("a module that Node cannot import draws the advice to use tsx", () => {
  const { status, stderr } = program({ files: { "config.tsx": "" } }).cotree(["docs", "-m", "config.tsx"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('NODE_OPTIONS="--import tsx"')]);
});
