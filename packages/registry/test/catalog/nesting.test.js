import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Secret, Type, text } from "../../dist/index.js";
import { failure, issues, sandbox } from "../sandbox.js";

const int = (value) => Type.Integer({ default: value });
const object = (properties) => Type.Object(properties);

describe.each([
  ["a host and then its plugin", object({ ttl: int(1) }), false],
  ["a plugin and then its host", object({ ttl: int(1) }), true],
  ["a strict host in zod", z.strictObject({ ttl: z.int().default(1) }), false],
])("%s", (_, model, isPluginFirst) => {
  function setUp(files) {
    const box = sandbox(files);
    const plugin = () =>
      box.define({
        field: "auth.github",
        model: object({ clientId: Type.String({ default: "none" }), token: Type.Optional(Secret()) }),
        environ: { GITHUB_ID: "clientId" },
      });
    if (isPluginFirst) plugin();
    const [auth, github] = [box.define({ field: "auth", model }), plugin()];
    return { ...box, auth, github, values: () => [auth, github].map(box.snapshot) };
  }

  test.each([
    ["nested keys", { sources: [text("auth: { ttl: 2, github: { clientId: x } }")] }],
    ["dotted keys", { sources: [text("auth.ttl: 2\nauth.github: { clientId: x }")] }],
    ["dotted keys inside", { sources: [text("auth: { ttl: 2, github.clientId: x }")] }],
    ["embedded files", { sources: ["outer.yaml"] }],
    ["a reference", { sources: [text("auth: '${lab}'\nlab: { ttl: 2, github: { clientId: x } }")] }],
    ["variables", { env: { A_AUTH__TTL: "2", GITHUB_ID: "x" }, envPrefix: "A" }],
    ["prefixed variables", { env: { A_AUTH__TTL: "2", A_AUTH__GITHUB__CLIENT_ID: "x" }, envPrefix: "A" }],
    ["JSON in a variable", { env: { A_AUTH: '{ "ttl": 2, "github": { "clientId": "x" } }' }, envPrefix: "A" }],
    ["the application's variables", { env: { T: "2", I: "x" }, environ: { T: "auth.ttl", I: "auth.github.clientId" } }],
  ])("each reads its own part of %s", async (_, options) => {
    const box = setUp({ "outer.yaml": "auth: a.yaml", "a.yaml": "ttl: 2\ngithub: g.yaml", "g.yaml": "clientId: x" });
    const config = await box.configure(options);
    expect(box.values()).toEqual([{ ttl: 2 }, { clientId: "x" }]);
    expect([config.get("auth"), config.dump().auth]).toEqual(Array(2).fill({ ttl: 2, github: { clientId: "x" } }));
    expect(box.warnings).toEqual([]);
  });

  test.each([
    ["auth: { githob: {} }", "auth.githob", '"github"'],
    ["auth: { tll: 1 }", "auth.tll", '"ttl"'],
    ["auth: { github: { clientID: x } }", "auth.github.clientID", '"clientId"'],
  ])("%s is one issue with a suggestion", async (yaml, path, meant) => {
    const error = await failure(setUp().load({ sources: [text(yaml)] }));
    expect(error.issues).toMatchObject([{ path, message: expect.stringContaining(`did you mean ${meant}`) }]);
    expect(error.message).not.toContain("says");
  });

  test("a scalar in place of the host is one issue", async () => {
    expect(await issues(setUp().load({ sources: [{ auth: 5 }] }))).toEqual(["invalid-value auth sources[0]"]);
  });

  test("overlays, secrets and a saved file cover the plugin", async () => {
    const box = setUp({ "c.yaml": "auth: { github: { token: hunter22 } }" });
    const config = await box.configure();
    expect(box.overlay(box.override(box.github, { clientId: "y" }), () => box.github.clientId)).toBe("y");
    expect(box.overlay({ auth: { $replace: { ttl: 3 } } }, box.values)).toEqual([{ ttl: 3 }, { clientId: "none" }]);
    const outputs = [box.github, config.get(), config.get("auth"), config.dump(), config.explain("auth")];
    expect(inspect(outputs, { depth: 9 })).not.toContain("hunter22");
    await config.save("saved.yaml", { reveal: true });
    expect((await box.load({ sources: ["saved.yaml"] })).get()).toEqual(config.get());
  });
});

test("a host shows a plugin's key if its model takes it", async () => {
  const box = sandbox();
  const auth = box.define({ field: "auth", model: object({ providers: Type.Record(Type.String(), Type.Unknown()) }) });
  const github = box.define({ field: "auth.providers.github", model: object({ port: int(1), retries: int(3) }) });
  const config = await box.configure({ sources: [{ auth: { providers: { github: { port: 2 }, other: { a: 1 } } } }] });
  expect([auth.providers.github, { ...github }]).toEqual([{ port: 2 }, { port: 2, retries: 3 }]);
  expect(config.get("auth.providers")).toEqual({ github: { port: 2, retries: 3 }, other: { a: 1 } });
  expect(await issues(() => config.with({ auth: { providers: { github: { prot: 1 } } } }))).toEqual([
    "unknown-key auth.providers.github.prot overlay",
  ]);
});

test("a typo on the way to a deep plugin is found", async () => {
  const box = sandbox();
  box.define({ field: "auth", model: object({ ttl: int(1) }) });
  for (const name of ["github", "google"]) box.define({ field: `auth.via.${name}`, model: object({ id: int(1) }) });
  const error = await failure(box.load({ sources: [{ auth: { via: { google: { id: 2 }, githob: { id: 2 } } } }] }));
  expect(error.issues).toMatchObject([{ path: "auth.via.githob", message: expect.stringContaining('"github"') }]);
});

test("a field cannot lie inside a scalar, and the refused call changes nothing", async () => {
  const box = sandbox();
  box.define({ field: "auth", model: object({ ttl: int(1) }) });
  expect(await issues(() => box.define({ field: "auth.ttl.x" }))).toEqual(["conflict auth.ttl.x default"]);
  expect((await box.load()).dump()).toEqual({ auth: { ttl: 1 } });
});

describe.each([
  ["typebox", object({ port: int(1), maxAge: int(1), log: object({ level: Type.String({ default: "info" }) }) })],
  [
    "zod",
    z.object({
      port: z.int().default(1),
      maxAge: z.int().default(1),
      log: z.object({ level: z.string().default("info") }).prefault({}),
    }),
  ],
])("the root in %s", (_, model) => {
  function setUp(files) {
    const box = sandbox(files);
    const db = box.define({ field: "db", model: object({ port: int(5) }) });
    return { ...box, db, own: box.define({ field: "", model, environ: { PORT: "port" } }) };
  }

  test("its handle shows its model's keys, and other sections are as they were", async () => {
    const box = setUp({ "c.yaml": "$schema: x\nlog.level: warn\ndb: { port: '${port}' }\nlab: { a: 1 }" });
    const config = await box.configure({ env: { PORT: "2", A_MAX_AGE: "3" }, envPrefix: "A" });
    const own = { port: 2, maxAge: 3, log: { level: "warn" } };
    expect(box.snapshot(box.own)).toEqual(own);
    expect([config.get(), config.dump()]).toEqual(Array(2).fill({ ...own, db: { port: 2 }, lab: { a: 1 } }));
    expect([config.explain("port").origin, box.warnings]).toEqual([{ kind: "env", name: "PORT" }, []]);
    expect(box.overlay(box.override(box.own, { port: 9 }), () => [box.own.port, box.db.port])).toEqual([9, 9]);
    expect(await issues(box.load({ strict: true }))).toEqual(["unknown-key lab c.yaml:4:1"]);
  });

  test("a wrong value is refused, and a mistyped key draws a warning", async () => {
    const box = setUp();
    expect(await issues(box.load({ sources: [text("port: x\nlog: { levle: 1 }")] }))).toMatchObject([
      expect.stringMatching(/^invalid-value port /),
      expect.stringMatching(/^unknown-key log\.levle /),
    ]);
    await box.load({ sources: [{ maxAg: 1 }] });
    expect(box.warnings).toEqual([expect.stringContaining('did you mean "maxAge"')]);
  });

  test("it follows reloads, $replace and a saved file, and may hold a library", async () => {
    const box = setUp({ "c.yaml": "port: 2\nlog: { file: { size: 3 } }" });
    const file = box.define({ field: "log.file", model: object({ size: int(1) }) });
    const config = await box.configure();
    box.write("c.yaml", "port: 3\nlog: { file: { size: 4 } }");
    await config.reload();
    expect([box.own.port, box.own.log, file.size]).toEqual([3, { level: "info" }, 4]);
    expect(box.overlay({ $replace: { maxAge: 7 } }, () => [box.own.port, box.own.maxAge, file.size])).toEqual([
      1, 7, 1,
    ]);
    await config.save("saved.yaml");
    expect((await box.load({ sources: ["saved.yaml"] })).dump()).toEqual(config.dump());
  });
});

test("a required key of the root is asked for, and its secrets are hidden", async () => {
  const box = sandbox();
  const own = box.define({ field: "", model: object({ token: Secret() }), environ: { TOKEN: "token" } });
  expect((await failure(box.load())).issues).toMatchObject([
    { path: "token", message: expect.stringMatching(/TOKEN/) },
  ]);
  const config = await box.configure({ env: { TOKEN: "hunter22" } });
  expect(inspect([own, config.get(), config.dump(), config.explain(""), config.explain("token")])).not.toMatch(
    /hunter/,
  );
});

test("the root needs an object as its model", async () => {
  expect(await issues(() => sandbox().define({ field: "", model: Type.String() }))).toEqual(["definition default"]);
});
