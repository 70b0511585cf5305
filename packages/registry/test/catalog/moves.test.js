// Keys that move out of a mapping, or from one library to another.
import { expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { issues, project, sandbox } from "../sandbox.js";

const int = (value) => Type.Integer({ default: value });
const object = Type.Object;

function moved(yaml) {
  const box = sandbox({ "c.yaml": yaml });
  const queue = box.define({ field: "queue", model: object({ size: int(1) }) });
  box.define({ field: "", model: object({}), renamed: { "web.backlog": "queue.size" } });
  return { ...box, queue };
}

test("a library still reads a key that the root has moved to another, and its other keys", async () => {
  const { define, configure, queue } = moved("web: { port: 80 }\nqueue: { size: 7 }");
  const web = define({ field: "web", model: object({ port: int(0), backlog: int(0) }) });
  await configure();
  expect([{ ...web }, queue.size]).toEqual([{ port: 80, backlog: 7 }, 7]);
});

test("a broken reference is an error where its keys would have gone", async () => {
  expect(await issues(moved("web: ${env:WEB}").load())).toContain("reference queue.size c.yaml:1:6");
});

test("resetting a mapping that is still in use spares the key that has left it, in the older version too", async () => {
  const { define, configure } = sandbox();
  const older = define({ field: "db", model: object({ pool: object({ min: int(0), max: int(9) }) }) });
  const model = object({ pool: object({ min: int(0) }), most: int(9) });
  const newer = define({ field: "db", model, renamed: { "pool.max": "most" } });
  await configure({ sources: [{ db: { pool: { min: 2 }, most: 5 } }, { db: { pool: { $unset: true } } }] });
  expect([older.pool, newer.pool.min, newer.most]).toEqual([{ min: 0, max: 5 }, 0, 5]);
});

test("a version that takes any key gets a value once, however many versions rename it", async () => {
  const { define, configure } = sandbox({ "c.yaml": "db: { labels: { $append: [a] } }" });
  const open = define({ field: "db" });
  for (const size of [1, 2]) {
    const model = object({ size: int(size), tags: Type.Array(Type.String()) });
    define({ field: "db", model, renamed: { labels: "tags" } });
  }
  await configure();
  expect({ ...open }).toEqual({ labels: ["a"], tags: ["a"] });
});

test("a root that takes any key has those that no library has", async () => {
  const { define, configure } = sandbox({ "c.yaml": "workers: 4\ndb: { size: 2 }" });
  const root = define({ field: "", model: Type.Record(Type.String(), Type.Integer()) });
  define({ field: "db", model: object({ size: int(1) }) });
  await configure();
  expect({ ...root }).toEqual({ workers: 4 });
});

test("an edited root gives up its keys, and leaves a library its field", () => {
  const { stdout, stderr } = project({
    "root.mjs": `import { define, Type } from "@cotree/registry";
      const old = { db: Type.Object({}), debug: Type.Boolean({ default: false }) };
      define({ field: "", model: Type.Object(import.meta.url.endsWith("1") ? old : { name: Type.String({ default: "x" }) }) });`,
    "main.mjs": `import { define, load, Type } from "@cotree/registry";
      define({ field: "db", model: Type.Object({ size: Type.Integer({ default: 1 }) }) });
      for (const edit of [1, 2]) await import("./root.mjs?" + edit);
      const refused = await load({ sources: [{ debug: true }], strict: true }).catch((error) => error.issues[0].path);
      console.log(JSON.stringify([(await load()).dump(), refused]));`,
  }).node(["main.mjs"]);
  expect([stderr, JSON.parse(stdout)]).toEqual(["", [{ db: { size: 1 }, name: "x" }, "debug"]]);
});

test("the renames of two calls with an equal model add up", async () => {
  const { define, load } = sandbox({ "c.yaml": "db: { least: 2, most: 5 }" });
  for (const renamed of [{ least: "min" }, { most: "max" }])
    define({ field: "db", model: object({ min: int(0), max: int(9) }), renamed });
  expect((await load()).get("db")).toEqual({ min: 2, max: 5 });
});

test("where two versions rename one name differently, the later holds", async () => {
  const { define, load } = sandbox({ "c.yaml": "db: { size: 5 }" });
  for (const name of ["min", "max"])
    define({ field: "db", model: object({ [name]: int(0) }), renamed: { size: name } });
  expect((await load()).get("db")).toEqual({ min: 0, max: 5 });
});

test("a mapping that all keys have left is not there under $replace either, for an open model", async () => {
  const { define, configure } = sandbox({ "c.yaml": "web: { $replace: { net: { address: a } } }" });
  const model = object({ host: Type.String() }, { additionalProperties: true });
  const open = define({ field: "web", model, renamed: { "net.address": "host" } });
  const older = define({ field: "web", model: object({ net: object({ address: Type.String() }) }) });
  await configure();
  expect([{ ...open }, older.net]).toEqual([{ host: "a" }, { address: "a" }]);
});
