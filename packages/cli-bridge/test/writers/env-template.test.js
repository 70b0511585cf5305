import { expect, test } from "vitest";
import { program } from "../program.js";

const MODELS = `import { define, Duration, Path, Secret, Type } from "@cotree/registry";
  const text = (value) => Type.String({ default: value });
  const store = Type.Union([Type.Object({ kind: Type.Literal("disk"), dir: text("d") }), Type.Object({ kind: Type.Literal("s3"), bucket: Type.String() })], { default: { kind: "disk" } });
  define({ field: "db", environ: { PGPASSWORD: "password" }, model: Type.Object({
    host: Type.String({ description: "Where the data is\\nINJECTED=1" }), password: Secret({ default: "hunter22" }), token: Secret(),
    url: text("pg://ada:hunter22@db"), spaced: text("a # b \${HOME}"), quoted: text("it's\\n"), empty: text(""), wait: Duration({ default: "5s" }),
    tags: Type.Array(Type.String(), { default: ["a,b"] }), more: Type.Array(Type.String(), { default: ["a"], merge: "append" }),
    off: Type.Union([Type.String(), Type.Null()], { default: null }), dir: Path({ default: "data" }), store,
    tls: Type.Optional(Type.Object({ cert: Type.String(), verify: Type.Boolean({ default: true }) })) }) });`;

test.each([
  [["--env-prefix", "APP"], "APP_DB__"],
  [["--unprefixed-env"], "DB_"],
])("with %s it loads once it is filled in, changes no default, and shows no secret", (flags, start) => {
  const { cotree, write } = program({ files: { "m.mjs": MODELS } });
  const run = (argv, env) => cotree([...argv, ...flags, "-m", "m.mjs"], env);
  const { stdout } = run(["template", "--format", "env"]);
  expect(stdout).toMatch(/^# Where the data is\n# INJECTED=1\n# string, REQUIRED\n\w+HOST=$/m);
  expect([
    stdout.includes("hunter22"),
    stdout.includes("# PGPASSWORD=\n"),
    stdout.includes(`\n${start}WAIT=5s\n`),
  ]).toEqual([false, true, true]);
  write(".env", stdout.replace(/^(\w+)=$/gm, "$1=x"));
  const filled = run(["dump", "--format", "json", "-c", ".env"]);
  const plain = run(["dump", "--format", "json"], { [`${start}HOST`]: "x", [`${start}TOKEN`]: "x" });
  expect([filled.status, filled.stderr, filled.stdout]).toEqual([0, "", plain.stdout]);
});

test("it tells the unit of a bare number, as the reference does", () => {
  const models = `import { define, Duration, Type } from "@cotree/registry";
    define({ field: "s", model: Type.Object({ ttl: Duration({ unit: "s", default: 5 }) }), environ: { TTL: "ttl" } });`;
  const { cotree } = program({ files: { "m.mjs": models } });
  expect(cotree(["template", "--format", "env", "-m", "m.mjs"]).stdout).toContain("# duration, unit: s\nTTL=5");
  expect(cotree(["docs", "-m", "m.mjs"]).stdout).toContain("duration, unit: s");
});

test("beside a unit, a bound says that it is in milliseconds", () => {
  const models = `import { define, Duration, Type } from "@cotree/registry";
    const ttl = Duration({ unit: "s", default: 5, minimum: 1000, maximum: 60000 });
    define({ field: "s", model: Type.Object({ ttl }), environ: { TTL: "ttl" } });`;
  const { stdout } = program({ files: { "m.mjs": models } }).cotree(["template", "--format", "env", "-m", "m.mjs"]);
  expect(stdout).toContain("# duration, unit: s, min: 1000ms, max: 60000ms\n");
});

test("it names the required keys that have no variable", () => {
  const { stdout } = program({ files: { "m.mjs": MODELS } }).cotree(["template", "--format", "env", "-m", "m.mjs"]);
  expect(stdout).toContain("have no variable: db.host, db.token");
});

test("it gives no default to a variable that has its own parse", () => {
  const models = `import { withConfig } from "@cotree/cli-bridge";
    import { define, Type } from "@cotree/registry";
    const seconds = (path) => ({ path, parse: (text) => text * 1000 });
    const ms = Type.Integer({ default: 5000 });
    define({ field: "db", model: Type.Object({ wait: ms, idle: ms }), environ: { WAIT: seconds("wait") } });
    await withConfig({ environ: { IDLE: seconds("db.idle") } }, () => {});`;
  const { stdout } = program({ files: { "m.mjs": models } }).cotree(["template", "--format", "env", "-m", "m.mjs"]);
  for (const name of ["WAIT", "IDLE"]) expect(stdout).toContain(`default: 5000\n# ${name}=\n`);
});
