import { chmodSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { dotenv, Path, secrets, Type } from "../../dist/index.js";
import { application, failure, issues, project, sandbox } from "../sandbox.js";

const isUnix = process.platform !== "win32";

/** What a program prints. Root may read anything, so it first becomes a user that has no name and no home. */
function printedBy(place, code, options) {
  const start = `import * as cotree from "@cotree/registry";
    const { define, load, Path, Secret, Type } = cotree;
    const tried = (options) => load(options).then((config) => config.dump(), (error) => error.issues.map(({ code, path }) => code + " " + path));
    await tried({ sources: [cotree.secrets(".", { optional: true }), "missing"] });
    if (process.getuid() === 0) process.seteuid(54321);`;
  place.write("main.mjs", `${start}\n${code}`);
  chmodSync(place.cwd, 0o755);
  const { stdout, stderr } = place.node(["main.mjs"], options);
  return stdout ? JSON.parse(stdout) : stderr;
}

test.runIf(isUnix)("a folder of secrets that may not be read is an error, if its name leads to a key", () => {
  const place = project({ "a/db/password": "x", "b/other/key": "x", "c/pg/pass": "x" });
  const folders = ["a/db", "b/other", "c/pg"].map(place.path);
  for (const folder of folders) chmodSync(folder, 0);
  const printed = printedBy(
    place,
    `define({ field: "db", model: Type.Object({ password: Secret({ default: "dev" }) }), environ: { PG_PASS: "password" } });
    console.log(JSON.stringify(await Promise.all(["a", "b", "c"].map((name) => tried({ sources: [cotree.secrets(name)] })))));`,
  );
  for (const folder of folders) chmodSync(folder, 0o755);
  expect(printed).toEqual([["unreadable db"], { db: { password: "[secret]" } }, ["unreadable "]]);
});

test.runIf(isUnix).each([
  ["db.password", ["unreadable db.password db.password"]],
  ["DB_PASSWORD", ["unreadable DB_PASSWORD"]],
  ["app_db__url", ["unreadable db.url app_db__url"]],
  ["other", []],
])("so is a link to nothing: %s", async (name, expected) => {
  const box = application({ "secrets/server.host": "a" });
  symlinkSync("gone", box.path(`secrets/${name}`));
  const loading = box.load({ sources: [secrets("secrets")], envPrefix: "APP" });
  if (expected.length > 0) expect(await issues(loading)).toEqual(expected);
  else expect(Object.keys((await loading).dump())).toEqual(["server", "db"]);
});

test("a backup beside a secret is passed over, and a key that is named like one is not", async () => {
  const names = ["db.password~", "db.password.bak", "db.password.orig", "#db.password#", "server.limits.old"];
  const box = application({
    "secrets/db.password": "hunter22",
    ...Object.fromEntries(names.map((name) => [`secrets/${name}`, "1"])),
  });
  const config = await box.load({ sources: [secrets("secrets")] });
  expect([config.get("db.password"), config.get("server.limits"), box.warnings]).toEqual(["hunter22", { old: 1 }, []]);
});

test("a path has no control character", async () => {
  const box = sandbox({ ".env": 'BIN="C:\\Program Files\\nodejs"' });
  box.define({ field: "s", model: Type.Object({ bin: Path() }), environ: { BIN: "bin" } });
  const { issues: found } = await failure(box.load({ sources: [dotenv(".env")] }));
  expect(found).toMatchObject([{ path: "s.bin", message: expect.stringContaining("single quotes") }]);
});

test.runIf(isUnix)("an empty pipe draws a warning, and /dev/null none", () => {
  const place = project({
    "main.mjs": `import { load } from "@cotree/registry";
    await load({ sources: ["/dev/stdin", "/dev/null"], onWarning: console.log });`,
  });
  expect(place.node(["main.mjs"], { input: "" }).stdout).toMatch(/^the pipe is empty.*stdin\)\n$/);
  expect(place.node(["main.mjs"], { input: "a: 1" }).stdout).toBe("");
});

test.runIf(isUnix)("~ with no home directory is an issue where it is written", () => {
  const printed = printedBy(
    project(),
    `define({ field: "s", model: Type.Object({ dir: Type.Optional(Path()) }) });
    const sources = [{ s: { dir: "~/a" } }, "~/a.yaml", cotree.file("~/a.yaml", { optional: true })];
    console.log(JSON.stringify(await Promise.all(sources.map((source) => tried({ sources: [source] })))));`,
    { env: { HOME: "" } },
  );
  expect(printed).toEqual([["not-found s.dir"], ["not-found "], { s: {} }]);
});
