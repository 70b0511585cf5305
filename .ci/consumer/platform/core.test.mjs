// What rests on the platform: files, paths, variables, watching, scopes and traces.
import assert from "node:assert/strict";
import { readdirSync, renameSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ConfigError, dotenv, Path, secrets, Type } from "@cotree/registry";
import { sandbox, until } from "./sandbox.mjs";

test("a directory, a URL, $extends and CRLF, with each value's origin", async () => {
  const { load, path } = sandbox({
    "conf.d/1.yaml": "\ufeff$extends: ../base/b.toml\r\nlab:\r\n  a: &one 1\r\n  b: *one\r\n",
    "base/b.toml": "[server]\r\nport = 80\r\n",
    "c.json": '{ "lab": { "c": 3 } }',
  });
  const config = await load({ sources: ["conf.d", pathToFileURL(path("c.json"))] });
  assert.deepEqual(config.get(), { server: { port: 80 }, lab: { a: 1, b: 1, c: 3 } });
  assert.deepEqual(config.explain("server.port").origin, {
    kind: "file",
    file: path("base/b.toml"),
    line: 2,
    column: 8,
  });
});

test("a path is relative to the file that has it", async () => {
  const { load, path } = sandbox({ "etc/c.yaml": "server: ../data" }, { model: Path(), environ: {} });
  assert.equal((await load({ sources: ["etc/c.yaml"] })).get("server"), path("data"));
});

test("a secret comes from a variable, its _FILE, a .env file or a directory, and is masked", async () => {
  const { load, path } = sandbox({ ".env": "API_KEY=hunter22\r\n", "run/server/key": "hunter22\r\n" });
  for (const options of [
    { env: { API_KEY: "hunter22" } },
    { env: { API_KEY_FILE: path("run/server/key") } },
    { sources: [dotenv(".env")] },
    { sources: [secrets("run")] },
  ]) {
    const config = await load(options);
    assert.equal(config.get("server.key"), "hunter22");
    assert.doesNotMatch(JSON.stringify(config.dump()), /hunter/);
  }
});

test("save replaces a file, and leaves no other", async () => {
  const { load, cwd } = sandbox({ "c.yaml": "server: { port: 1 }" });
  await (await load({ sources: [{ server: { port: 2 } }] })).save("c.yaml");
  assert.equal((await load({ sources: ["c.yaml"] })).get("server.port"), 2);
  assert.deepEqual(readdirSync(cwd), ["c.yaml"]);
});

test("watching follows a write, a bad edit, a rename and a new file", async () => {
  const { load, path, write } = sandbox({ "conf.d/1.yaml": "server: { port: 1 }" });
  const errors = [];
  const config = await load({ sources: ["conf.d"], watch: true, onError: (error) => errors.push(error) });
  const hasPort = (port) => until(() => config.get("server.port") === port);
  try {
    write("conf.d/1.yaml", "server: { port: 2 }");
    await hasPort(2);
    write("conf.d/1.yaml", "server: { port: many }");
    await until(() => errors.length > 0);
    assert.equal(config.get("server.port"), 2);
    write("next", "server: { port: 3 }");
    renameSync(path("next"), path("conf.d/1.yaml"));
    await hasPort(3);
    write("conf.d/2.yaml", "server: { port: 4 }");
    await hasPort(4);
  } finally {
    await config.close();
  }
});

test("a timer that a synchronous onLoad starts reads the configuration that it was started for", async () => {
  let seen;
  const box = sandbox({}, { onLoad: () => void setTimeout(() => (seen ??= box.server.port), 50) });
  await box.configure({ sources: [{ server: { port: 1 } }] });
  await (await box.configure({ sources: [{ server: { port: 2 } }] })).close();
  await until(() => seen !== undefined);
  assert.equal(seen, 1);
});

test("overlays that run side by side keep their values", async () => {
  const { overlay, override, server } = sandbox();
  const later = (port) => overlay(override(server, { port }), () => sleep(10 - port).then(() => server.port));
  assert.deepEqual(await Promise.all([1, 2, 3].map(later)), [1, 2, 3]);
});

test("an error names the key, and its trace begins at the caller", async () => {
  const { load } = sandbox({}, { model: Type.String({ format: "hostname", default: "a" }), environ: {} });
  const config = await load();
  assert.throws(
    () => config.with({ server: "no host" }),
    (error) => {
      assert.ok(error instanceof ConfigError);
      assert.equal(error.issues[0].path, "server");
      assert.match(/^ +at .*/m.exec(error.stack)[0], /core\.test\.mjs/);
      return true;
    },
  );
});
