import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { review } from "../review.js";

const pathsOf = (issues) => issues.map(({ path }) => path).sort();
const check = (place, ...argv) => place.ask(["check", "-c", "c.yaml", ...argv]);

test("what depends on a variable or a secret file is listed, and all else is checked", () => {
  const yaml = `shop:
  name: \${file:/run/secrets/missing}
  url: pg://\${shop.name}
  tags: ["\${shop.token}"]
  users: [{ name: "\${env:USER_NAME}" }]
  port: PORT
lab:
  key: \${env:KEY}`;
  const place = review({ "c.yaml": yaml.replace("PORT", "1"), "bad.yaml": yaml.replace("PORT", "${shop.nothing}") });
  const { status, unknown } = check(place, "--lax");
  expect([status, pathsOf(unknown)]).toEqual([
    0,
    ["lab.key", "shop.name", "shop.tags.1", "shop.url", "shop.users.0.name"],
  ]);
  expect(place.cotree(["check", "--lax", "-c", "c.yaml"]).stdout).toMatch(
    /as far as it is known.*USER_NAME is not set/s,
  );
  const bad = check(place, "--lax", "-c", "bad.yaml");
  expect([bad.status, pathsOf(bad.issues), check(place).status]).toEqual([1, ["shop.port"], 1]);
});

test("nothing is fetched by check or diff", () => {
  const module = `import { writeFileSync } from "node:fs";
    import { withConfig } from "@cotree/cli-bridge";
    import { secrets, source } from "@cotree/registry";
    import { defineShops } from "./shop.mjs";
    defineShops(["shop"]);
    const fetch = (value) => () => (writeFileSync("fetched", ""), value);
    const sources = [source({ name: "remote", read: fetch({}), watch: fetch() }), secrets("missing")];
    await withConfig({ sources, watch: true, resolvers: { vault: fetch("x") } }, () => {});`;
  const files = { "c.yaml": "shop:\n  token: ${vault:a}", "new.yaml": "shop:\n  token: ${vault:b}\n  port: 1" };
  const place = review(files, { module });
  const { status, unknown } = check(place, "--lax");
  expect([status, unknown.map(({ path, origin }) => path || origin.kind)]).toEqual([
    0,
    ["source", "file", "shop.token"],
  ]);
  const diff = place.ask(["diff", "c.yaml", "new.yaml", "--lax"]);
  expect([pathsOf(diff.changes), diff.unknown.length, existsSync(place.path("fetched"))]).toEqual([
    ["shop.port"],
    3,
    false,
  ]);
  expect([check(place).status, existsSync(place.path("fetched"))]).toEqual([1, true]);
});

const ZOD = `import { define } from "@cotree/registry";
  import { z } from "zod";
  const model = z.object({
    key: z.string().min(8),
    password: z.string().meta({ writeOnly: true }),
    name: z.string().regex(/^a/),
    mail: z.email().optional(),
    host: z.string().min(1).optional(),
  });
  define({ field: "it", model, environ: { KEY: "key" } });
  define({ field: "lazy", model, lazy: true });`;

test("the rules and missing keys of a zod model are checked beside what is unknown", () => {
  const files = {
    "c.yaml": "it:\n  host: ${env:HOST}",
    "good.yaml": "it: { name: a }",
    "bad.yaml": "it: { name: b, mail: x }",
  };
  const place = review(files, { module: ZOD });
  const good = check(place, "--lax", "-c", "good.yaml");
  expect([good.status, pathsOf(good.unknown)]).toEqual([0, ["it.host", "it.key", "it.password"]]);
  expect(check(place, "--lax").issues).toMatchObject([{ code: "required", path: "it.name" }]);
  expect(pathsOf(check(place, "--lax", "-c", "bad.yaml").issues)).toEqual(["it.mail", "it.name"]);
});

test.each([[[]], [["--lax"]]])("a lazy zod slice may lack keys, but not break rules, with %j", (argv) => {
  const place = review(
    { "c.yaml": "it: { key: long enough, password: p, name: a }\nlazy: { mail: x }" },
    { module: ZOD },
  );
  expect(pathsOf(check(place, ...argv).issues)).toEqual(["lazy.mail"]);
});

test("only check and diff have the switch", () => {
  const place = review({ "app.mjs": 'import { withConfig } from "@cotree/cli-bridge"; await withConfig(() => {});' });
  expect([place.cotree(["dump", "--lax"]).status, place.run(["--lax"]).status]).toEqual([2, 2]);
});
