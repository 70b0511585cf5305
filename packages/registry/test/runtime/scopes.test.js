import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { dotenv, source, Type, text } from "../../dist/index.js";
import { application, issues, project } from "../sandbox.js";

test("each step of precedence wins over those before it", async () => {
  const box = application({ "a.yaml": "server: { port: 2 }", "b.yaml": "server: { port: 3 }" });
  const options = {
    sources: [{ server: { port: 1 } }],
    envPrefix: "MY",
    env: { COTREE_FILE: "a.yaml, b.yaml", MY_SERVER__PORT: "4", APP_PORT: "5" },
  };
  const { value, overridden } = (await box.load(options)).with({ server: { port: 6 } }).explain("server.port");
  expect([value, ...overridden.map((each) => each.value)]).toEqual([6, 5, 4, 3, 2, 1, 8080]);
});

test("1,000 concurrent requests each see their own overlay", async () => {
  const { server, withConfig, overlay, override } = application();
  await withConfig({}, async () => {
    const waiting = [];
    const listener = createServer((request, response) =>
      overlay(override(server, { host: request.url }), async () => {
        const before = server.host;
        // No request is answered until all have arrived, so all 1,000 overlays are open at once.
        await new Promise((resolve) => waiting.push(resolve) === 1000 && waiting.reverse().map((each) => each()));
        response.end(`${before} ${server.host}`);
      }),
    );
    onTestFinished(() => listener.close().closeAllConnections());
    await once(listener.listen({ port: 0, host: "127.0.0.1", backlog: 1024 }), "listening");
    const paths = Array.from({ length: 1000 }, (_, index) => `/${index}`);
    const answers = await Promise.all(
      paths.map(async (path) => (await fetch(`http://127.0.0.1:${listener.address().port}${path}`)).text()),
    );
    expect(answers).toEqual(paths.map((path) => `${path} ${path}`));
    expect(server.host).toBe("localhost");
  });
});

test("overlays nest, share what they leave alone, and change nothing when they fail", async () => {
  const { server, db, withConfig, overlay, snapshot } = application();
  await withConfig({}, async () => {
    const [outer, tags] = [snapshot(db), server.tags];
    overlay({ server: { port: 1 } }, () =>
      overlay([{ "server.host": "a" }, text("server: { host: '${.port}' }")], () => {
        expect([server.port, server.host]).toEqual([1, "1"]);
        expect(snapshot(db)).toBe(outer);
        expect(server.tags).toBe(tags);
      }),
    );
    expect(await issues(() => overlay({ server: { port: "x" } }, () => {}))).toEqual([
      "invalid-value server.port overlay",
    ]);
    expect(await issues(() => overlay(source({ name: "slow", read: async () => ({}) }), () => {}))).toEqual([
      "usage slow",
    ]);
    expect(server.port).toBe(8080);
  });
});

test("an overlay may be a file or a .env file", async () => {
  const box = application({ "o.yaml": "db: db.yaml", "db.yaml": "url: o", ".env": "APP_PORT=7" });
  expect((await box.load()).with(["o.yaml", dotenv(".env")]).run(() => [box.db.url, box.server.port])).toEqual([
    "o",
    7,
  ]);
});

test("work keeps its scope after fn returns, and only `global` reaches code outside it", async () => {
  const { server, withConfig, configure, current } = application();
  await configure({ sources: [{ server: { port: 1 } }] });
  const { later } = await withConfig({ sources: [{ server: { port: 2 } }] }, (config) => {
    expect(current()).toBe(config);
    return { later: sleep(5).then(() => server.port) };
  });
  expect([server.port, await later]).toEqual([1, 2]);
  await withConfig({ sources: [{ server: { port: 3 } }], global: true }, () => {});
  await issues(configure({ sources: ["missing.yaml"] }));
  expect(server.port).toBe(3);
});

test("get reaches every section, by own keys only", async () => {
  const { get } = await application({ "c.yaml": "lab: { list: [{ a: 1 }], no: null, example.org: 2 }" }).load();
  expect([get("lab.list.0.a"), get("lab.list[0].a"), get("lab.example.org"), get(["lab", "example.org"])]).toEqual([
    1, 1, 2, 2,
  ]);
  expect([get("lab.no", 1), get("server.debug", true)]).toEqual([null, false]);
  for (const path of ["x", "lab.x.y", "server.constructor", "lab.list.length", "db.password"])
    expect(get(path, "none")).toBe("none");
});

test("the environment is read once", async () => {
  const box = application();
  const env = { APP_PORT: "1" };
  const config = await box.load({ env });
  env.APP_PORT = "2";
  await config.reload();
  expect(config.get("server.port")).toBe(1);
});

test("a mistyped option is refused", async () => {
  await expect(application().load({ source: [] })).rejects.toThrow('did you mean "sources"?');
});

test("a read before loading warns once, and only if that value differs", async () => {
  const box = application();
  box.define({ field: "other", model: Type.Object({ n: Type.Integer({ default: 1 }) }) }).n;
  expect([box.server.port, box.server.maxFiles, box.db.url]).toEqual([8080, 100, "sqlite:"]);
  const sources = [{ server: { port: 1, maxFiles: 1 }, db: { pool: { size: 1 } } }];
  for (const _ of [1, 2]) await box.withConfig({ sources }, () => {});
  expect(box.warnings).toEqual([expect.stringMatching(/^server: was read before/)]);
});

test("with nothing loaded, a slice reads COTREE_FILE and its variables, and another's faults do not matter", () => {
  const { node } = project({
    "c.mjs": "export default { a: { x: 1 } };",
    "main.mjs": `import { define, Type } from "@cotree/registry";
      define({ field: "broken", model: Type.Object({ needed: Type.String() }) });
      const a = define({ field: "a", model: Type.Object({ x: Type.Integer(), y: Type.Integer() }), environ: { Y: "y" } });
      console.log(a.x, a.y);`,
  });
  expect(node(["main.mjs"], { env: { COTREE_FILE: "c.mjs", Y: "2" } }).stdout).toBe("1 2\n");
});

test("two separately built copies share one tree, one scope and one error class", () => {
  const { node, path } = project({
    "main.mjs": `import * as one from "@cotree/registry";
      import two from "./copy.cjs";
      const model = one.Type.Object({ n: one.Type.Integer({ default: 0 }), wait: two.Duration({ default: "1s" }) });
      const [a, b] = [one.define({ field: "a", model }), two.define({ field: "b", model })];
      const seen = await two.withConfig({ sources: [two.text("a: { n: 1 }"), one.text("b: { n: 2 }")] }, () =>
        one.overlay(two.override(a, { wait: "2s" }), async () => [await two.get("a.wait"), a.n, one.snapshot(b).n]));
      const error = await two.load({ sources: ["gone.yaml"] }).catch((error) => error);
      console.log(JSON.stringify([seen, one.ConfigError === two.ConfigError, error instanceof one.ConfigError, error instanceof two.ConfigError]));`,
  });
  const entryPoints = [join(import.meta.dirname, "../../src/index.ts")];
  buildSync({ entryPoints, bundle: true, platform: "node", mainFields: ["module", "main"], outfile: path("copy.cjs") });
  expect(node(["main.mjs"]).stdout).toBe("[[2000,1,2],false,true,true]\n");
});
