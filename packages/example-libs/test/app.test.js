import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { overlay, override, withConfig } from "@cotree/registry";
import { expect, test } from "vitest";
import { cache, cached, log, logging, serve, server } from "../dist/index.js";

const scratch = () => mkdtempSync(join(tmpdir(), "cotree-example-"));

test.each([
  ["--config", ["--config", "config.yaml"], {}, 8902],
  ["APP_CONFIG", [], { APP_CONFIG: "config.yaml" }, 8902],
  ["APP_PORT over --config", ["--config", "config.yaml"], { APP_PORT: "8903" }, 8903],
  ["--port over --config", ["--config", "config.yaml", "--port", "8903"], {}, 8903],
])("the application runs with %s, and ends by itself", async (_, argv, env, port) => {
  const options = { cwd: join(import.meta.dirname, ".."), env: { ...env, CACHE_DIR: scratch() } };
  const { stdout } = await promisify(execFile)(process.execPath, ["dist/app.js", ...argv], options);
  expect(stdout).toContain(`Port: ${port}\n`);
  expect(stdout).toContain("Users: Ada, Bo, Cy\n");
});

test("the application takes a renamed key, and shows a plugin, origins and an overlay", async () => {
  const options = { cwd: join(import.meta.dirname, ".."), env: { CACHE_DIR: scratch() } };
  const argv = ["dist/app.js", "--config", "config.yaml", "--port", "0", "--cache.max-size", "2MiB"];
  const { stdout } = await promisify(execFile)(process.execPath, argv, options);
  expect(stdout).toContain("cache.maxSize: is renamed to cache.maxEntrySize");
  expect(stdout).toMatch(/cache\.maxEntrySize +2MiB +--cache\.max-size\n/);
  expect(stdout).toMatch(/server\.cors\.origin +https:\/\/example\.org +config\.yaml:8\n/);
  expect(stdout).toContain("for https://example.org\n  a partner is answered for https://partner.example");
});

test("the server demands its token", async () => {
  await withConfig({ sources: [override(server, { port: 0, host: "127.0.0.1", token: "open sesame" })] }, async () => {
    const { url, close } = await serve(() => {});
    const status = async (authorization) => (await fetch(`${url}/users`, { headers: { authorization } })).status;
    expect([await status("Bearer open sesame"), await status("Bearer other")]).toEqual([200, 401]);
    close();
  });
});

test("the logger filters by level, and tells the time of its clock", () => {
  const file = join(scratch(), "app.log");
  overlay(override(logging, { level: "warn", file, clock: { class: "frozen", at: "2030-01-02T03:04:05Z" } }), () => {
    log("info", "quiet");
    log("error", "loud");
  });
  expect(readFileSync(file, "utf8")).toBe("2030-01-02T03:04:05.000Z error loud\n");
});

test("the cache keeps what is fresh and small", async () => {
  const twice = (values) =>
    overlay(override(cache, { directory: scratch(), ...values }), async () => {
      await cached("key", async () => "first");
      return cached("key", async () => "second");
    });
  expect([await twice({}), await twice({ ttl: 0 }), await twice({ maxEntrySize: "2B" })]).toEqual([
    "first",
    "second",
    "second",
  ]);
});
