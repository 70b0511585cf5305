// A key that needs a restart is kept for all that have read it, however they did.
import { expect, test } from "vitest";
import { z } from "zod";
import { Secret, Type } from "../../dist/index.js";
import { sandbox } from "../sandbox.js";

const object = Type.Object;
const limit = Type.Integer({ default: 1 });
const port = Type.Integer({ restart: true });

/** Starts on `before`, and gives the function that reloads another text. */
async function started(box, before) {
  box.write("c.yaml", before);
  const config = await box.configure({ sources: ["c.yaml"] });
  return (after) => {
    box.write("c.yaml", after);
    return config.reload();
  };
}

test.each([
  ["in an overlay", ({ overlay }, web) => overlay({ web: { limit: 5 } }, () => web.port), 80],
  ["through a reference", ({ get }) => get("notes.url"), 80],
  ["not at all", () => {}, 81],
])("a lazy slice that was read %s", async (_, read, expected) => {
  const box = sandbox();
  const web = box.define({ field: "web", model: object({ port, limit }), lazy: true });
  const reload = await started(box, "web: { port: 80 }\nnotes:\n  url: h:${web.port}");
  read(box, web);
  await reload("web: { port: 81 }\nnotes:\n  url: h:${web.port}");
  expect([web.port, box.overlay({ web: { limit: 6 } }, () => web.port)]).toEqual([expected, expected]);
});

test("a version that is defined after the reload gets the kept value", async () => {
  const box = sandbox();
  box.define({ field: "web", model: object({ port }) });
  const reload = await started(box, "web: { port: 80 }");
  await reload("web: { port: 81 }");
  const late = box.define({ field: "web", model: object({ listen: Type.Integer() }), renamed: { port: "listen" } });
  expect(late.listen).toBe(80);
});

test("a key stays kept in the version that has moved it out of the marked mapping", async () => {
  const box = sandbox();
  const older = box.define({
    field: "web",
    model: object({ socket: object({ port: Type.Integer() }, { restart: true }) }),
  });
  const newer = box.define({ field: "web", model: object({ at: Type.Integer() }), renamed: { "socket.port": "at" } });
  const reload = await started(box, "web: { at: 80 }");
  await reload("web: { at: 81 }");
  expect([older.socket.port, newer.at]).toEqual([80, 80]);
  expect(box.warnings).toContainEqual(expect.stringMatching(/^web\.at: .*keeps its old value/));
});

test("the mark of one branch does not hold another back, beside a plugin too", async () => {
  const box = sandbox();
  const link = Type.Union([
    object({ kind: Type.Literal("listen"), port }),
    object({ kind: Type.Literal("dial"), port: Type.Integer() }),
  ]);
  const mesh = box.define({ field: "mesh", model: object({ link }) });
  box.define({ field: "mesh.trace", model: object({}) });
  const reload = await started(box, "mesh: { link: { kind: dial, port: 1 } }");
  await reload("mesh: { link: { kind: dial, port: 2 } }");
  expect([mesh.link.port, box.warnings]).toEqual([2, []]);
});

test("a generated default is kept through overlays and reloads", async () => {
  const box = sandbox();
  let made = 0;
  const id = z.number().default(() => ++made);
  const node = box.define({ field: "node", model: z.object({ id: id.meta({ restart: true }), load: z.number() }) });
  const reload = await started(box, "node: { load: 1 }");
  const first = node.id;
  await reload("node: { load: 2 }");
  expect([{ ...node }, box.overlay({ node: { load: 3 } }, () => node.id)]).toEqual([{ id: first, load: 2 }, first]);
});

test.each([
  ["a codec", (add) => ({ model: object({ port: Type.Decode(port, add), limit }) })],
  ["zod", (add) => ({ model: z.object({ port: z.int().meta({ restart: true }).transform(add), limit: z.int() }) })],
  ["transform", (add) => ({ model: object({ port, limit }), transform: (web) => ({ ...web, port: add(web.port) }) })],
])("a value that %s computes from another handle is kept", async (_, specWith) => {
  const box = sandbox();
  const node = box.define({ field: "node", model: object({ index: Type.Integer() }) });
  const web = box.define({ field: "web", ...specWith((first) => first + node.index) });
  const portUnder = (values) => box.overlay(values, () => web.port);
  const reload = await started(box, "web: { port: 80, limit: 1 }\nnode: { index: 1 }");
  for (const limit of [2, 3]) {
    await reload(`web: { port: 80, limit: ${limit} }\nnode: { index: 2 }`);
    expect({ ...web }).toEqual({ port: 81, limit });
  }
  expect([{ web: { limit: 9 } }, { web: { port: 90 } }, { node: { index: 5 } }].map(portUnder)).toEqual([81, 92, 85]);
  expect(box.warnings).toEqual([expect.stringMatching(/^web\.port: .*keeps its old value/)]);
});

test("the key that a kept secret was taken from stays hidden", async () => {
  const box = sandbox();
  box.define({ field: "db", model: object({ key: Secret({ restart: true }) }) });
  const reload = await started(box, "db:\n  key: ${shared.key}\nshared: { key: tr0ub4dor }");
  for (const key of ["second", "third"]) {
    await reload(`db: { key: ${key} }\nshared: { key: tr0ub4dor }`);
    const dumps = [box.current(), box.current().with({ other: 1 })].map((config) => config.dump().shared);
    expect(dumps).toEqual([{ key: "[secret]" }, { key: "[secret]" }]);
  }
});
