import { inspect } from "node:util";
import { expect, test } from "vitest";
import { dotenv, Secret, Type } from "../../dist/index.js";
import { application, sandbox } from "../sandbox.js";

test.each([
  ["host=db password=a;hunter22 user=x", "host=db password=[secret] user=x"],
  ["pg://db?password=a;hunter22&ssl=1", "pg://db?password=[secret]&ssl=1"],
  ["Password=hunter22;User Id=x;", "Password=[secret];User Id=x;"],
  ["Password=hunter22;Server=db", "Password=[secret];Server=db"],
])("a password may hold a semicolon: %s", async (url, shown) => {
  expect((await sandbox().load({ sources: [{ url }] })).dump()).toEqual({ url: shown });
});

test("an overlay that replaces a secret's mapping does not show what the secret was taken from", async () => {
  const config = await application({ "c.yaml": "db: { password: '${vault.pass}' }\nvault: { pass: hunter22 }" }).load();
  expect(config.with({ db: { $replace: {} } }).dump().vault).toEqual({ pass: "[secret]" });
});

const LOGIN = Type.Object({ user: Type.String(), password: Secret() });
const OPEN = Type.Object({}, { additionalProperties: true });

test.each([
  ['{"user": "a", "password": "hunter22"}', LOGIN, OPEN],
  ['{"user": "a", "password": "hunter22"}', LOGIN, Type.Object({ peers: Type.String() })],
  ['[{"user": "a", "password": "hunter22"}]', Type.Array(LOGIN), OPEN],
  ["hunter22,other", Type.Array(Secret()), undefined],
])("a version that takes the variable %s as text does not show the secret in it", async (text, peers, other) => {
  const models = [Type.Object({ peers }), other];
  for (const order of [models, models.toReversed()]) {
    const box = sandbox();
    const handles = order.map((model) => box.define({ field: "s", model }));
    const config = await box.configure({ envPrefix: "APP", env: { APP_S__PEERS: text }, overrides: [{ s: {} }] });
    expect(handles[order.indexOf(other)].peers).toBe(text);
    expect(inspect([handles, config.dump(), config.get(), config.explain("s")], { depth: 9 })).not.toContain("hunter");
  }
});

test("beside such a version, output still shows the rest of the mapping, and text that spells none", async () => {
  const box = sandbox();
  const open = box.define({ field: "s", model: OPEN });
  box.define({ field: "s", model: Type.Object({ a: LOGIN, b: Type.Union([Type.String(), LOGIN]) }) });
  const env = { APP_S__A: '{"user": "a", "password": "hunter22"}', APP_S__B: "guest" };
  const config = await box.configure({ envPrefix: "APP", env });
  expect(config.dump()).toEqual({ s: { a: { user: "a", password: "[secret]" }, b: "guest" } });
  expect(inspect(open)).toBe("{ a: '[secret]', b: 'guest' }");
});

test.each([
  ["no model", undefined],
  ["a record", Type.Record(Type.String(), Type.String())],
])("a version with %s that gets a secret under its old name does not show it", async (_, model) => {
  const box = sandbox();
  box.define({
    field: "s",
    model: Type.Object({ auth: Type.Object({ token: Secret() }) }),
    renamed: { pass: "auth.token" },
  });
  const older = box.define({ field: "s", model, transform: (value) => ({ ...value, header: `Bearer ${value.pass}` }) });
  const config = await box.configure({ sources: [{ s: { pass: "hunter22" } }] });
  expect(older.header).toBe("Bearer hunter22");
  expect(inspect([older, box.snapshot(older), config.get(), config.explain("s")], { depth: 9 })).not.toContain(
    "hunter",
  );
  // The latest version lacks the new name, which must not lose the value in a saved file.
  expect(config.dump({ reveal: true })).toEqual({ s: { auth: { token: "hunter22" } } });
});

test("a secret of a .env file stays one when the environment chooses a variant in which that key is none", async () => {
  const box = sandbox({ ".env": "APP_STORE__KIND=s3\nAPP_STORE__KEY=hunter22\nAPP_STORE__ZONE=a" });
  const variant = (kind, key) => Type.Object({ kind: Type.Literal(kind), key, zone: Type.String() });
  box.define({ field: "store", model: Type.Union([variant("disk", Type.String()), variant("s3", Secret())]) });
  const config = await box.load({ sources: [dotenv(".env")], envPrefix: "APP", env: { APP_STORE__KIND: "disk" } });
  expect(config.get("store.key")).toBe("hunter22");
  expect(config.dump()).toEqual({ store: { kind: "disk", key: "[secret]", zone: "a" } });
  expect(inspect([config.explain("store"), config.explain("store.key")], { depth: 9 })).not.toContain("hunter");
});
