import { readFileSync, statSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { dotenv, Instance, Secret, secrets, source, Type, text } from "../../dist/index.js";
import { failure, sandbox } from "../sandbox.js";

const MARKER = "Zq7marker9X";
const show = (value) => inspect(value, { depth: null });
const reveals = (value) => expect(show(value) + JSON.stringify(value)).not.toContain(MARKER);

function vault(files, more) {
  const box = sandbox(files);
  const db = box.define({
    field: "db",
    model: Type.Object({
      url: Type.String({ default: "" }),
      password: Type.Optional(Secret({ maxLength: 20 })),
      pin: Type.Optional(Type.Integer({ writeOnly: true })),
      keys: Type.Array(Secret(), { default: [] }),
      users: Type.Array(Type.Object({ name: Type.String({ default: "u" }), token: Secret() }), { default: [] }),
    }),
    environ: { DB_PASSWORD: "password", DB_USERS: "users" },
    ...more,
  });
  return { ...box, db };
}

/** For each kind of source, the files and options that set `db.password`. */
const planted = (value) => ({
  YAML: [{ "c.yaml": `db:\n  password: ${value}` }, {}],
  JSON: [{ "c.json": `{"db": {"password": "${value}"}}` }, { sources: ["c.json"] }],
  TOML: [{ "c.toml": `db.password = "${value}"` }, { sources: ["c.toml"] }],
  "a module": [{ "c.cjs": `module.exports = { db: { password: "${value}" } }` }, { sources: ["c.cjs"] }],
  "an embedded file": [{ "c.yaml": "db: db.yaml", "db.yaml": `password: ${value}` }, {}],
  text: [{}, { sources: [text(`db.password: ${value}`)] }],
  "an object": [{}, { sources: [{ db: { password: value } }] }],
  "a source": [{}, { sources: [source({ name: "s", read: async () => ({ db: { password: value } }) })] }],
  "a variable": [{}, { env: { DB_PASSWORD: value } }],
  "a prefixed variable": [{}, { envPrefix: "A", env: { A_DB__PASSWORD: value } }],
  VAR_FILE: [{ pw: value }, { env: { DB_PASSWORD_FILE: "pw" } }],
  ".env": [{ ".env": `DB_PASSWORD=${value}` }, { sources: [dotenv(".env")] }],
  "secrets()": [{ "s/db.password": value }, { sources: [secrets("s")] }],
  "${env:}": [{ "c.yaml": "db: { password: '${env:P}' }" }, { env: { P: value } }],
  "${file:}": [{ "c.yaml": "db: { password: '${file:pw}' }", pw: value }, {}],
  "a resolver": [{ "c.yaml": "db: { password: '${kv:a}' }" }, { resolvers: { kv: () => value } }],
  "a reference": [{ "c.yaml": `store: { x: ${value} }\ndb: { password: '\${store.x}' }` }, {}],
  "an alias": [{ "c.yaml": `x: &x ${value}\ndb: { password: *x }` }, {}],
});

test.each(Object.keys(planted("")))("a secret from %s is read, and shown nowhere", async (kind) => {
  const [files, options] = planted(MARKER)[kind];
  const box = vault(files);
  const config = (await box.load(options)).with(text("db: { url: 'pg://${.password}' }\ncopy: ${db}"));
  await config.run(async () => {
    expect([box.db.password, box.db.url]).toEqual([MARKER, `pg://${MARKER}`]);
    expect(
      show([box.db, box.snapshot(box.db), config.get("copy"), config, options.sources?.filter((each) => !each.db)]),
    ).not.toContain(MARKER);
  });
  await config.save("out.yaml");
  const replaced = config.with({ db: { password: "other" } });
  reveals([
    config.dump(),
    config.explain("db"),
    config.explain("db.url"),
    replaced.explain("db.password"),
    replaced.explain("db"),
    box.warnings,
    readFileSync(box.path("out.yaml"), "utf8"),
  ]);
  expect(config.dump().db.password).toBe("[secret]");
  expect(config.dump({ reveal: true }).db.password).toBe(MARKER);

  const [badFiles, badOptions] = planted(MARKER.repeat(2))[kind];
  const error = await failure(vault(badFiles).load(badOptions));
  expect(error.message).toContain("[secret]");
  reveals(error);
});

test.each([
  ["a mistyped key", { "c.yaml": `db: { pasword: ${MARKER} }` }],
  ["a missing space", { "c.yaml": `db: { password:${MARKER} }` }],
  ["a wrong type", { "c.yaml": `db: { pin: ${MARKER}, password: [${MARKER}] }` }],
  ["a string in place of its section", { "c.yaml": `db: pg://u:${MARKER}@h` }],
  ["a string in place of its list", { "c.yaml": `db: { keys: ${MARKER}, users: [${MARKER}] }` }],
  ["a reference into a number", { "c.yaml": `db: { password: ${MARKER} }\nother: { n: '\${db.password}' }` }],
  ...[
    `"${MARKER}`,
    `*${MARKER}`,
    `!${MARKER}`,
    `@${MARKER}`,
    `|${MARKER}`,
    `"\\${MARKER}"`,
    `'a' ${MARKER}`,
    `a: ${MARKER}`,
  ].map((value) => [`the YAML ${value}`, { "c.yaml": `db:\n  password: ${value}\n` }]),
  ["bad JSON", { "c.json": `{"db": {"password": ${MARKER}}}` }],
  ["bad TOML", { "c.toml": `db.password = ${MARKER}` }],
  ["a bad module", { "c.cjs": `module.exports = { db: { password: ${MARKER} } }` }],
  ["a custom format's message", { "c.ini": `password=${MARKER}` }],
  ["bad JSON in a variable", {}, { DB_USERS: `[{"token": ${MARKER}}]` }],
])("an error over %s does not show it", async (_, files, env = {}) => {
  const box = vault(files);
  box.define({ field: "other", model: Type.Object({ n: Type.Optional(Type.Integer()) }) });
  reveals(
    await failure(
      box.load({
        sources: Object.keys(files),
        env,
        formats: {
          ".ini": (content) => {
            throw new Error(`bad line ${content}`);
          },
        },
      }),
    ),
  );
});

test.each([
  ["validate", { validate: ({ password }, report) => report("password", `${password} is weak`) }],
  ["transform", { transform: ({ password }) => new URL(password) }],
  ["onLoad", { onLoad: ({ password }) => JSON.parse(password) }],
  ["parse", { environ: { DB_PASSWORD: { path: "password", parse: BigInt } } }],
])("what %s says of it is masked, in the cause too", async (_, hooks) => {
  reveals(await failure(vault({}, hooks).withConfig({ env: { DB_PASSWORD: MARKER } }, () => {})));
});

test("it is masked in lists, and under a mistyped or misplaced section", async () => {
  const box = vault({
    "c.yaml": `db: { keys: [${MARKER}], users: [{ token: ${MARKER} }] }\nbd: { url: u, password: ${MARKER} }\nprod: { db.pasword: ${MARKER} }`,
  });
  const config = await box.configure();
  expect(config.dump()).toEqual({
    db: { url: "", keys: ["[secret]"], users: [{ name: "u", token: "[secret]" }] },
    bd: { url: "u", password: "[secret]" },
    prod: { "db.pasword": "[secret]" },
  });
  expect(show([box.db, box.db.keys, box.db.users, box.db.users[0]])).not.toContain(MARKER);
});

test("it stays masked when a transform or an instance carries it elsewhere", async () => {
  const box = vault({}, { transform: (db) => ({ ...db, url: `pg://${db.password}` }) });
  const Client = Instance({ plain: { model: Type.Object({ key: Secret() }), create: ({ key }) => ({ key }) } });
  const api = box.define({ field: "api", model: Type.Object({ client: Client }) });
  await box.configure({ sources: [{ db: { password: MARKER }, api: { client: { class: "plain", key: MARKER } } }] });
  expect([box.db.url, api.client.key]).toEqual([`pg://${MARKER}`, MARKER]);
  expect(show([box.db, api])).not.toContain(MARKER);
});

test("a revealed save is for its owner only", async () => {
  const box = vault({ "out.json": "{}" });
  await (await box.load({ env: { DB_PASSWORD: MARKER } })).save("out.json", { reveal: true });
  expect(statSync(box.path("out.json")).mode & 0o777).toBe(0o600);
  expect((await box.load({ sources: ["out.json"] })).get("db.password")).toBe(MARKER);
});

test.each([
  ["a reference to its mapping", `shared: { password: ${MARKER} }\ndb: \${shared}\nother: x\${shared.password}`, {}],
  ["a reference that is overridden", `store: ${MARKER}\ndb: { password: '\${store}' }`, { DB_PASSWORD: "other" }],
  ["a variable that it refers to", "db: { password: '${env:P}', url: 'pg://${env:P}' }", { P: MARKER }],
  ["a variable that sets it", "db: { url: 'pg://${env:DB_PASSWORD}' }", { DB_PASSWORD: MARKER }],
  ["a merge function", `db: { password: ${MARKER} }\nit: ['\${db.password}']`, {}],
])("it does not leak through %s", async (_, content, env) => {
  const box = vault({ "c.yaml": content });
  box.define({
    field: "it",
    model: Type.Array(Type.String(), { default: ["a"], merge: (below, above) => [...below, ...above] }),
  });
  const config = await box.load({ env });
  expect(JSON.stringify(config.dump({ reveal: true }))).toContain(MARKER);
  reveals(config.dump());
});

test.each([`'\${kv:${MARKER}}'`, `'x\${.${MARKER}}'`])("an error in the secret %s does not show it", async (value) => {
  reveals(await failure(vault({ "c.yaml": `db: { password: ${value} }` }).load({ resolvers: { kv: BigInt } })));
});

const fail = (message) => {
  throw new Error(message);
};

test.each([
  ["JSON.parse", () => JSON.parse("opensesame"), "SyntaxError"],
  ["BigInt", () => BigInt("opensesame"), "SyntaxError"],
  ["new URL", () => new URL("opensesame"), "Invalid URL"],
  ["a quotation", () => fail('cannot decode "opensesame now"'), "cannot decode [secret]"],
  ["a plain word", () => fail("AccessDeniedException: opensesame has expired"), "Exception: [secret] has expired"],
  ["a bare value", () => fail("status 403 for opensesame42"), "status 403 for [secret]"],
])("what a secret source or resolver throws is told without its values: %s", async (_, read, words) => {
  const box = vault({ "c.yaml": "db: { password: '${kv:a}' }" });
  for (const options of [
    { sources: [source({ name: "store", secret: true, read })] },
    { resolvers: { kv: { secret: true, resolve: read } } },
    { resolvers: { kv: { secret: true, resolve: async () => read() } } },
  ]) {
    const error = await failure(box.load(options));
    expect(error.message).toContain(words);
    expect(show(error)).not.toContain("opensesame");
  }
});
