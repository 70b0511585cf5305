import { execFile, spawnSync } from "node:child_process";
import { existsSync, linkSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createRegistry, Type } from "@cotree/registry";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folder } from "../../../registry/test/sandbox.js";
import { edit } from "../../dist/index.js";
import { program } from "../program.js";

const WRITER = `import { edit } from "@cotree/cli-bridge";
  import "./libraries.mjs";
  const [file, name] = process.argv.slice(2);
  await Promise.all(Array.from({ length: 15 }, (_, n) => edit(file, { set: { ["server.limits." + name + n]: n } })));`;

test.each([
  ["a new file", {}, ["new/c.yaml", "new/c.yaml"]],
  ["a file with two names", { "c.yaml": "" }, ["c.yaml", "twin.yaml"]],
])("edits of %s from several processes lose nothing", async (_, files, names) => {
  const app = program({ files: { "writer.mjs": WRITER, ...files } });
  if (names[0] !== names[1]) linkSync(app.path(names[0]), app.path(names[1]));
  const run = (name, index) =>
    promisify(execFile)(process.execPath, ["writer.mjs", names[index % 2], name], { cwd: app.cwd });
  await Promise.all([..."abcd"].map(run));
  expect(Object.keys(parse(readFileSync(app.path(names[0]), "utf8")).server.limits)).toHaveLength(60);
});

function locked(holder) {
  const place = folder({ "c.yaml": "", ".c.yaml.lock": holder });
  const registry = createRegistry();
  registry.define({ field: "s" });
  return { ...place, start: () => edit(place.path("c.yaml"), { set: { "s.a": 1 }, registry }) };
}

test("an edit waits for a living holder of the lock, and reads what that has written", async () => {
  const place = locked(`${process.pid} ${hostname()}`);
  const editing = place.start();
  await sleep(100);
  place.write("c.yaml", "s:\n  b: 2\n");
  rmSync(place.path(".c.yaml.lock"));
  await editing;
  expect([readFileSync(place.path("c.yaml"), "utf8"), readdirSync(place.cwd)]).toEqual([
    "s:\n  b: 2\n  a: 1\n",
    ["c.yaml"],
  ]);
});

test("the lock of a process that has died, or an old one from elsewhere, is taken over", async () => {
  const places = [locked(`${spawnSync(process.execPath, ["-v"]).pid} ${hostname()}`), locked("1 elsewhere")];
  utimesSync(places[1].path(".c.yaml.lock"), 0, 0);
  for (const place of places) await place.start();
  expect(places.map(({ path }) => existsSync(path(".c.yaml.lock")))).toEqual([false, false]);
});

test("what a text editor saves during an edit is kept", async () => {
  const place = folder({ "c.yaml": "s: {}\n" });
  const registry = createRegistry();
  const saves = ["# Saved meanwhile\n"];
  const model = Type.Decode(Type.String(), (value) => {
    if (saves.length > 0) place.write("c.yaml", saves.pop());
    return value;
  });
  registry.define({ field: "s", model: Type.Object({ a: model }) });
  await edit(place.path("c.yaml"), { set: { "s.a": "x" }, registry });
  expect(readFileSync(place.path("c.yaml"), "utf8")).toBe("# Saved meanwhile\ns:\n  a: x\n");
});
