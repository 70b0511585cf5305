// What has no effect draws a warning.
import { expect, test } from "vitest";
import { z } from "zod";
import { file, Type } from "../../dist/index.js";
import { application, issues, sandbox } from "../sandbox.js";

test("a library's section beside the stages", async () => {
  const { load, warnings } = application({
    "c.yaml": "prod: { server: { port: 1 } }\ndev: { server: { port: 2 } }\ndb: { url: lost }",
  });
  expect((await load({ patch: "prod" })).get("db.url")).toBe("sqlite:");
  expect(warnings).toEqual([expect.stringMatching(/^db: .*c\.yaml:3:1/)]);
});

test("a library's key beside the stages of a file that is mounted", async () => {
  const { load, warnings } = application({ "s.yaml": "prod: { port: 1 }\ndev: { port: 2 }\nhost: lost" });
  await load({ patch: "prod", sources: [file("s.yaml", { at: "server" })] });
  expect(warnings).toEqual([expect.stringMatching(/^server\.host: .*s\.yaml:3:1/)]);
});

const name = { name: Type.String({ default: "shop" }) };

test.each([
  ["typebox", Type.Object(name, { additionalProperties: false }), 1],
  ["zod", z.strictObject({ name: z.string().default("shop") }), 1],
  ["but not an open one", Type.Object(name), 0],
])("a key that a closed root lacks: %s", async (_, model, count) => {
  const { define, load, warnings } = application({ "c.yaml": "server: { port: 1 }\nverbose: true" });
  define({ field: "", model });
  await load();
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/^verbose: .*c\.yaml:2:1/)));
  expect(await issues(load({ strict: true }))).toEqual(["unknown-key verbose c.yaml:2:1"]);
});

test("an $unset of a key that only a default gives", async () => {
  const { define, load, warnings } = sandbox();
  const headers = Type.Record(Type.String(), Type.String(), { default: { etag: "on" } });
  define({ field: "web", model: Type.Object({ headers }) });
  const layer = (values) => ({ web: { headers: values } });
  const unset = { $unset: true };

  await load({ sources: [layer({ vary: "on" }), layer({ vary: unset })] });
  expect(warnings).toEqual([]);
  expect((await load({ sources: [layer({ etag: unset })] })).get("web.headers")).toEqual({ etag: "on" });
  expect(warnings).toEqual([expect.stringMatching(/^web\.headers\.etag: .*\$replace/)]);
});

test("a variable for another variant than the tag beside it", async () => {
  const box = sandbox();
  const disk = Type.Object({ kind: Type.Literal("disk") });
  box.define({
    field: "store",
    model: Type.Union([disk, Type.Object({ kind: Type.Literal("s3"), bucket: Type.String() })]),
  });
  const config = await box.load({ envPrefix: "APP", env: { APP_STORE__BUCKET: "b", APP_STORE__KIND: "disk" } });
  expect(config.get("store")).toEqual({ kind: "disk" });
  expect(box.warnings).toEqual([expect.stringMatching(/^store: .*is ignored.*APP_STORE__BUCKET/)]);
});

const ID = Type.Object({ id: Type.Integer({ default: 1 }) });

test.each([
  ["lazy", { field: "s.net.plugin" }],
  ["late", { field: "s.net.plugin" }],
  ["lazy", { field: "s", renamed: { "net.id": "id" } }],
  ["late", { field: "s", renamed: { "net.id": "id" } }],
])("a key in a mapping that no model has draws a warning at the first read of a %s %j", async (when, spec) => {
  const box = sandbox();
  const configure = () => box.configure({ sources: [{ s: { net: { other: 5 } } }], lazy: when === "lazy" });
  if (when === "late") await configure();
  if (spec.field !== "s") box.define({ field: "s", model: ID });
  const handle = box.define({ ...spec, model: ID });
  if (when === "lazy") await configure();
  expect(box.warnings).toEqual([]);
  expect([handle.id, box.overlay({ s: { id: 2 } }, () => box.get("s.id"))]).toEqual([1, 2]);
  expect(box.warnings).toEqual([expect.stringMatching(/^s\.net\.other: unknown key.*\(it is left out\)/)]);
});
