// A secret is one for every definition, in every output.
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { Secret, secrets, Type, text } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { sandbox } from "../sandbox.js";

const SECRET = "tr0ub4dor";
const object = Type.Object;
const string = () => Type.String({ default: "" });

/** Each defines its libraries, and gives the options of a load and a path whose value, or an overridden one, is secret. */
const PROGRAMS = {
  "an open host, whose plugin's secret comes from a prefixed variable"(define) {
    define({ field: "auth" });
    define({ field: "auth.ldap", model: object({ bind: Secret() }) });
    return [{ envPrefix: "APP", env: { APP_AUTH__LDAP__BIND: SECRET } }, "auth.ldap.bind"];
  },
  "a reference to a prefixed variable that sets a secret"(define) {
    define({ field: "db", model: object({ key: Secret(), note: string() }) });
    const sources = [{ db: { note: "was ${env:APP_DB__KEY}" } }];
    return [{ sources, envPrefix: "APP", env: { APP_DB__KEY: SECRET } }, "db.note"];
  },
  "a variable of a node-config folder that also sets a secret"(define, write) {
    define({ field: "db", model: object({ key: Secret(), note: string() }) });
    write("config/default.json", "{}");
    write("config/custom-environment-variables.json", '{ "db": { "key": "KEY", "note": "KEY" } }');
    return [{ sources: [nodeConfig()], env: { KEY: SECRET } }, "db.note"];
  },
  "an older version's secret that has moved into a renamed mapping"(define) {
    define({ field: "db", model: object({ key: Secret(), login: object({ user: string() }) }) });
    const model = object({ auth: object({ user: string(), key: string() }) });
    define({ field: "db", model, renamed: { login: "auth", key: "auth.key" } });
    return [{ sources: [{ db: { auth: { key: SECRET } } }] }, "db.auth.key"];
  },
  "a key that has moved out of a secret mapping"(define) {
    define({ field: "db", model: object({ vault: object({ pin: string() }, { writeOnly: true }) }) });
    define({ field: "db", model: object({ code: string() }), renamed: { "vault.pin": "code" } });
    return [{ sources: [{ db: { code: SECRET } }] }, "db.code"];
  },
  "an overridden value that only the older version calls secret"(define) {
    define({ field: "db", model: object({ login: object({ key: Secret() }) }) });
    define({ field: "db", model: object({ login: object({ key: string(), user: string() }) }) });
    return [{ sources: [SECRET, "later"].map((key) => ({ db: { login: { key } } })) }, "db.login"];
  },
  "a secret of a branch that a later layer has left"(define) {
    const branches = [object({ kind: Type.Literal("s3"), key: Secret() }), object({ kind: Type.Literal("disk") })];
    define({ field: "db", model: object({ store: Type.Union(branches) }) });
    const sources = [{ kind: "s3", key: SECRET }, { kind: "disk" }].map((store) => ({ db: { store } }));
    return [{ sources }, "db.store"];
  },
  "a secret that a transform has read from another handle"(define) {
    const db = define({ field: "db", model: object({ key: Secret() }) });
    define({ field: "client", model: object({ header: string() }), transform: () => ({ header: `Bearer ${db.key}` }) });
    return [{ sources: [{ db: { key: SECRET } }] }, "db.key"];
  },
};

test.each(Object.keys(PROGRAMS))("nothing shows %s", async (name) => {
  const box = sandbox();
  const handles = [];
  const define = (spec) => handles[handles.push(box.define(spec)) - 1];
  const [options, path] = PROGRAMS[name](define, box.write);
  const config = await box.configure(options);
  await config.save(box.path("saved.yaml"));
  const parts = path.split(".");
  const explained = parts.map((_, index) => config.explain(parts.slice(0, index + 1).join(".")));
  const saved = readFileSync(box.path("saved.yaml"), "utf8");
  const values = [handles, handles.map((handle) => box.snapshot(handle)), config.get()];
  const shown = inspect([values, config.dump(), explained, saved, box.warnings], { depth: 20 });
  expect(shown).not.toContain(SECRET);
  expect(inspect(explained, { depth: 20 })).toContain("[secret]");
});

test("what a listener throws shows neither the new secret nor the old", async () => {
  const { define, configure, onChange, write, errors } = sandbox({ "c.yaml": `db: { key: ${SECRET} }` });
  const db = define({ field: "db", model: object({ key: Secret() }) });
  const config = await configure();
  onChange(db, (next, previous) => {
    throw new Error(`cannot go from ${previous.key} to ${next.key}`);
  });
  write("c.yaml", "db: { key: rotated }");
  await config.reload();
  expect(errors[0].message).toContain("cannot go from [secret] to [secret]");
});

test.each([
  ["a folder of secrets", { sources: [secrets("run")] }],
  ["a variable", { env: { KEY_FILE: "run/db.key" } }],
])("a copy of a file that %s has made a secret is hidden", async (_, { sources = [], env = {} }) => {
  const { define, load } = sandbox({ "run/db.key": SECRET, "run/motd": "hello" });
  define({ field: "db", model: object({ key: Secret() }), environ: { KEY: "key" } });
  const copies = text("copy: ${file:./run/db.key}\ngreeting: ${file:run/motd}");
  const config = await load({ sources: [...sources, copies], env });
  expect(config.dump()).toMatchObject({ copy: "[secret]", greeting: "hello" });
});
