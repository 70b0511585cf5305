import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { firstRelease } from "../../../registry/test/api/copies.js";
import { program } from "../program.js";

const IMPORTS = 'import { define, Secret, Type } from "@cotree/registry";';

function installed(folder, name, version, source) {
  return {
    [`${folder}/package.json`]: JSON.stringify({ name, version, type: "module", exports: "./index.js" }),
    [`${folder}/index.js`]: source,
  };
}

const pool = (properties, more = "") =>
  `${IMPORTS} export default define({ field: "pool", model: Type.Object({ ${properties} }), ${more} });`;

const OLDER = pool(
  `size: Type.Integer({ default: 1, maximum: 10 }), legacy: Type.Boolean({ default: false, description: "Of old" }),
   retry: Type.Object({ count: Type.Integer({ default: 1 }) }), key: Secret({ default: "hunter11" })`,
  'environ: { POOL_SIZE: "size" }, flags: { "--size": "size", "--legacy": "legacy" }',
);
const NEWER = pool(
  `limits: Type.Object({ max: Type.Integer({ default: 2 }) }), retries: Type.Integer({ default: 2 }),
   key: Type.String({ default: "hunter22" }), mode: Type.String({ default: "a", deprecated: true })`,
  'renamed: { size: "limits.max", "retry.count": "retries" }, flags: { "--size": "limits.max" }',
);

/** An application with keys of its own, a plugin, and two versions of a library. */
function shop(files) {
  return program({
    files: {
      ...installed("node_modules/acme-pool", "acme-pool", "2.0.0", NEWER),
      ...installed("node_modules/orm", "orm", "1.0.0", 'export { default } from "acme-pool";'),
      ...installed("node_modules/orm/node_modules/acme-pool", "acme-pool", "1.1.0", OLDER),
      "app.mjs": `${IMPORTS}
        import { withConfig } from "@cotree/cli-bridge";
        import older from "orm";
        import newer from "acme-pool";
        const own = define({ field: "", model: Type.Object({ shopName: Type.String({ default: "s" }), verbose: Type.Boolean({ default: false }) }) });
        const plugin = define({ field: "pool.stats", model: Type.Object({ everyMs: Type.Integer({ default: 5 }) }) });
        await withConfig({ envPrefix: "X" }, () => console.log(JSON.stringify({ older, newer, own, plugin })));`,
      ...files,
    },
  });
}

const KEYS = "pool.key pool.legacy pool.limits.max pool.mode pool.retries pool.stats.everyMs shopName verbose";

test("two versions in nested node_modules read one file, and the one that refuses is named", () => {
  const app = shop({ "c.yaml": "pool: { limits: { max: 5 }, legacy: true }", "bad.yaml": "pool.limits.max: 50" });
  const { stdout, stderr } = app.run(["--config", "c.yaml"]);
  expect([JSON.parse(stdout), stderr]).toMatchObject([
    { older: { size: 5, legacy: true }, newer: { limits: { max: 5 } } },
    "",
  ]);
  expect(app.run(["--config", "bad.yaml"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/pool\.limits\.max.*says acme-pool@1\.1\.0\).*bad\.yaml:1:18/s),
  });
});

test("the flags of all definitions add up, and an old name as a flag warns", () => {
  const app = shop();
  const argv = ["--size", "3", "--legacy", "--verbose", "--shop-name", "n", "--pool.stats.every-ms", "9"];
  const { stdout, stderr } = app.run([...argv, "--pool.retry.count", "4"]);
  expect(JSON.parse(stdout)).toMatchObject({
    older: { size: 3, legacy: true, retry: { count: 4 } },
    newer: { limits: { max: 3 }, retries: 4 },
    own: { shopName: "n", verbose: true },
    plugin: { everyMs: 9 },
  });
  expect(stderr.match(/ConfigWarning.*/g)).toEqual([expect.stringMatching(/retry\.count.*pool\.retries.*--pool/)]);
  expect(app.run(["--pool.size", "1", "--pool.limits.max", "2"]).stderr).toContain("also given under its old name");
});

test("packages with different names on one field draw one warning that names both", () => {
  const { stderr } = shop(installed("node_modules/orm/node_modules/acme-pool", "other-pool", "1.1.0", OLDER)).run();
  expect(stderr.match(/ConfigWarning.*/g)).toEqual([expect.stringContaining("other-pool@1.1.0 and acme-pool@2.0.0")]);
});

test("help and docs list every key once, with its marks and the variables of all", () => {
  const app = shop();
  const [help, docs] = [app.run(["--help"]).stdout, app.cotree(["docs", "-m", "app.mjs"]).stdout];
  const camel = (flag) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const flags = help.match(/(?<=--)(?:pool\.[\w.-]+|shop-name|verbose)|(?<=--set )pool\S*/g);
  expect(flags.map(camel).sort().join(" ")).toBe(KEYS);
  expect(
    docs
      .match(/(?<=^\| `)[^`]+/gm)
      .sort()
      .join(" "),
  ).toBe(KEYS);
  expect(help).toMatch(/--size, --pool\.limits\.max <integer>\s+default: 2, env: POOL_SIZE/);
  expect(help).toMatch(/--pool\.mode <string>\s+default: a, deprecated/);
  expect(docs).toMatch(/`pool\.mode` \| string, deprecated/);
  expect(help + docs + app.run(["--print-config"]).stdout).not.toContain("hunter");
});

test("the template leaves out old and deprecated keys, and loads again", () => {
  const app = shop();
  const template = app.run(["--config-template"]).stdout;
  expect(parse(template)).toEqual({
    pool: { legacy: false, limits: { max: 2 }, retries: 2, stats: { everyMs: 5 } },
    shopName: "s",
    verbose: false,
  });
  expect(template).not.toMatch(/hunter|mode|retry:/);
  app.write("t.yaml", template);
  expect(app.run(["-c", "t.yaml"])).toMatchObject({ status: 0, stderr: "" });
});

test("a default that looks like a reference is escaped in the template, and loads again", () => {
  const app = shop({ "node_modules/acme-pool/index.js": pool('banner: Type.String({ default: "${env:HOME}: no" })') });
  app.write("t.yaml", app.run(["--config-template"]).stdout);
  const { stdout, stderr } = app.run(["-c", "t.yaml"], { HOME: "/home" });
  expect([JSON.parse(stdout).newer.banner, stderr]).toEqual(["${env:HOME}: no", ""]);
});

test("the editor schema takes the keys of all definitions, and no others", () => {
  const { stdout } = shop().cotree(["schema", "-m", "app.mjs"]);
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(stdout));
  const good = { verbose: true, pool: { legacy: true, limits: { max: 3 }, stats: { everyMs: 1 } } };
  const bad = [{ verbose: [] }, { pool: { other: 1 } }, { pool: { stats: { other: 1 } } }];
  expect([good, ...bad].map((data) => accepts(data))).toEqual([true, false, false, false]);
  expect([/"mode": \{\s+"deprecated": true/.test(stdout), stdout.includes("hunter")]).toEqual([true, false]);
  expect(stdout).toMatch(/"mode": \{[^{]+"deprecationMessage": "/);
});

test("a plugin that lies deep inside its host is described too", () => {
  const deep = `${pool("size: Type.Integer({ default: 1 })")}
    define({ field: "pool.via.tcp", model: Type.Object({ port: Type.Integer({ default: 2 }) }) });`;
  const app = program({ files: { "libraries.mjs": deep } });
  expect(parse(app.cotree(["template"]).stdout)).toEqual({ pool: { size: 1, via: { tcp: { port: 2 } } } });
  expect(app.cotree(["docs"]).stdout.match(/(?<=^\| `)[^`]+/gm)).toEqual(["pool.size", "pool.via.tcp.port"]);
});

test("a key that one version has removed is left out of the template", () => {
  const app = shop({ "node_modules/acme-pool/index.js": pool("", 'removed: { legacy: "it is always on" }') });
  expect(Object.keys(parse(app.run(["--config-template"]).stdout).pool)).toEqual(["size", "retry", "stats"]);
});

const release = firstRelease();

describe.skipIf(!release)("with the first release", () => {
  /** Gives the package or the application in `folder` the first release's copy of a package of cotree. */
  function install(app, folder, name) {
    const link = app.path(`${folder}/node_modules/@cotree/${name}`);
    mkdirSync(join(link, ".."), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(join(release, name), link, "junction");
  }

  test("its cli-bridge runs an application over newer libraries", () => {
    const app = shop({ "c.yaml": "pool: { size: 5 }" });
    app.write("start.mjs", 'import "@cotree/registry"; import "./app.mjs";');
    install(app, ".", "cli-bridge");
    const run = (...argv) => app.spawn(process.execPath, ["start.mjs", ...argv]);
    const { stdout, stderr } = run("-c", "c.yaml", "--legacy", "--verbose", "--pool.stats.every-ms", "9");
    expect(JSON.parse(stdout)).toMatchObject({
      older: { size: 5, legacy: true },
      newer: { limits: { max: 5 } },
      own: { verbose: true },
      plugin: { everyMs: 9 },
    });
    expect(stderr).toContain("pool.size: is renamed");
    const outputs = ["--help", "--print-config", "--config-template"].map((flag) => run(flag).stdout);
    expect(outputs).toEqual(Array(3).fill(expect.stringMatching(/^(?!.*hunter).*retries/s)));
  });

  test("this cli-bridge runs an application whose library has put that release in charge", () => {
    const app = shop({
      "c.yaml": "pool: { size: 5 }",
      "app.mjs": `import older from "orm";
        import { withConfig } from "@cotree/cli-bridge";
        await withConfig(process.env.MAP ? { environ: { N: "pool.size" } } : {}, () => console.log(older.size, older.legacy));`,
    });
    install(app, "node_modules/orm", "registry");
    expect(app.run(["-c", "c.yaml", "--legacy"])).toMatchObject({ stdout: "5 true\n", stderr: "" });
    expect(app.run(["--help"]).stdout).toContain("--size, --pool.size");
    expect(app.run(["--print-config", "-c", "c.yaml"]).stdout).toMatch(/size: 5 +# c\.yaml/);
    expect(app.run([], { MAP: "1" })).toMatchObject({ status: 1, stderr: expect.stringContaining("older cotree") });
  });
});
