// The command line sees the keys of all definitions as the registry joins them.
import { expect, test } from "vitest";
import { program } from "../program.js";
import { review } from "../review.js";

const IMPORTS = 'import { define, Type } from "@cotree/registry";';

test("diff lists a change that only the older version sees", () => {
  const module = `${IMPORTS}
    define({ field: "build", model: Type.Object({ tag: Type.String() }) });
    define({ field: "build", model: Type.Object({ tag: Type.Number() }) });`;
  const place = review({ "a.yaml": "build: { tag: 1.1 }", "b.yaml": "build: { tag: 1.10 }" }, { module });
  expect(place.ask(["diff", "a.yaml", "b.yaml"]).changes).toMatchObject([
    { path: "build.tag", before: { value: "1.1" }, after: { value: "1.10" } },
  ]);
});

test.each(["schema", "docs", "template"])(
  "%s hides a default beneath a mapping that one version calls secret",
  (command) => {
    const module = `${IMPORTS}
    const login = (options) => Type.Object({ login: Type.Object({ pin: Type.String({ default: "tr0ub4dor" }) }, options) });
    define({ field: "db", model: login({ writeOnly: true }) });
    define({ field: "db", model: login({}) });`;
    const { status, stdout } = review({}, { module }).cotree([command]);
    expect([status, stdout.includes("login"), stdout.includes("tr0ub4dor")]).toEqual([0, true, false]);
  },
);

test("the flag of a removed switch takes no value, and only warns", () => {
  const main = `import { withConfig } from "@cotree/cli-bridge"; ${IMPORTS}
    const web = define({ field: "web", model: Type.Object({ port: Type.Integer() }), removed: { spdy: "use HTTP/2" } });
    await withConfig({}, () => console.log(web.port));`;
  const { status, stdout, stderr } = program({ files: { "app.mjs": main } }).run(["--web.spdy", "--web.port", "81"]);
  expect([status, stdout, stderr]).toEqual([0, "81\n", expect.stringContaining("use HTTP/2")]);
});

const DB = `${IMPORTS} define({ field: "db", model: Type.Object({ password: Type.Optional(Type.String({ writeOnly: true })) }) });`;

test("diff hides a misplaced secret that is no valid value", () => {
  const place = review({ "a.yaml": "{}", "b.yaml": "prod:\n  db:\n    password: tr0ub4dor${env:X" }, { module: DB });
  expect(place.ask(["diff", "a.yaml", "b.yaml"]).changes).toMatchObject([
    { path: "prod.db.password", after: { value: "[secret]" } },
  ]);
});

test("a lax check names the unknown value that another depends on", () => {
  const place = review({ "a.yaml": "vault:\n  pin: ${env:PIN}\ncopy: ${vault.pin}" }, { module: DB });
  const { stdout, stderr } = place.cotree(["check", "--lax", "-c", "a.yaml"]);
  expect(stdout + stderr).toContain("depends on vault.pin");
});

test("docs list a plugin that lies two levels inside its host", () => {
  const module = `${IMPORTS}
    define({ field: "auth", model: Type.Object({ ttl: Type.Integer({ default: 1 }) }) });
    define({ field: "auth.via.ldap", model: Type.Object({ port: Type.Integer({ default: 389 }) }) });`;
  expect(review({}, { module }).cotree(["docs"]).stdout).toContain("auth.via.ldap.port");
});
