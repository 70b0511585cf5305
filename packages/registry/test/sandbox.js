import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ConfigError, createRegistry, Secret, Type } from "../dist/index.js";

/** A temporary folder with these files, removed when the test ends. */
export function folder(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "cotree-")));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { cwd, path, write };
}

/** A folder and a registry of its own. Loads read `c.yaml` if it is there, and see no real variable. */
export function sandbox(files = {}) {
  const place = folder(files);
  const registry = createRegistry();
  const [warnings, errors] = [[], []];
  const complete = (options) => ({
    cwd: place.cwd,
    env: {},
    sources: "c.yaml" in files ? ["c.yaml"] : [],
    onWarning: (warning) => warnings.push(warning),
    onError: (error) => errors.push(error),
    ...options,
  });
  const closing = (config) => {
    onTestFinished(() => config.close());
    return config;
  };
  return {
    ...registry,
    ...place,
    warnings,
    errors,
    load: (options) => registry.load(complete(options)).then(closing),
    configure: (options) => registry.configure(complete(options)).then(closing),
    configureSync: (options) => closing(registry.configureSync(complete(options))),
    withConfig: (options, fn) => registry.withConfig(complete(options), (config) => fn(closing(config))),
  };
}

/** A sandbox with two libraries. */
export function application(files) {
  const box = sandbox(files);
  const server = box.define({
    field: "server",
    model: Type.Object({
      port: Type.Integer({ default: 8080, minimum: 0, maximum: 65535 }),
      host: Type.String({ default: "localhost" }),
      debug: Type.Boolean({ default: false }),
      maxFiles: Type.Integer({ default: 100 }),
      tags: Type.Array(Type.String(), { default: ["base"] }),
      limits: Type.Record(Type.String(), Type.Integer(), { default: {} }),
      users: Type.Array(Type.Object({ name: Type.String(), admin: Type.Boolean({ default: false }) }), { default: [] }),
    }),
    environ: { APP_PORT: "port", APP_HOST: "host", APP_TAGS: "tags", APP_USERS: "users" },
  });
  const db = box.define({
    field: "db",
    model: Type.Object({
      url: Type.String({ default: "sqlite:" }),
      password: Type.Optional(Secret({ minLength: 6 })),
      pool: Type.Object({ size: Type.Integer({ default: 5 }), idle: Type.Integer({ default: 30 }) }),
    }),
    environ: { DB_PASSWORD: "password", DB_POOL: "pool", DB_POOL_SIZE: "pool.size" },
  });
  return { ...box, server, db };
}

/** The `ConfigError` of a promise or a function that must fail. */
export async function failure(action) {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error("expected a ConfigError");
}

/** Each issue as `code path file:line:column`, with the file's last name only. */
export async function issues(action) {
  const where = ({ kind, name, file, line, column }) =>
    [file?.split(/[/\\]/).at(-1) ?? name ?? kind, line, column].filter(Boolean).join(":");
  return (await failure(action)).issues.map(({ code, path, origin }) =>
    [code, path, where(origin)].filter(Boolean).join(" "),
  );
}

/** The value of `it.value` under a model, from YAML texts or objects for `it.value`, lowest first. */
export async function valueUnder(model, ...layers) {
  const files = layers.map((layer, index) => [
    `${index}.yaml`,
    typeof layer === "string" ? `it:\n  value: ${layer}\n` : JSON.stringify({ it: { value: layer } }),
  ]);
  const box = sandbox(Object.fromEntries(files));
  box.define({ field: "it", model: Type.Object({ value: model }) });
  return (await box.load({ sources: files.map(([name]) => name) })).get("it.value");
}

/** A folder where `@cotree/registry` can be imported. */
export function project(files) {
  const place = folder(files);
  mkdirSync(place.path("node_modules/@cotree"), { recursive: true });
  symlinkSync(join(import.meta.dirname, ".."), place.path("node_modules/@cotree/registry"), "junction");
  const node = (argv, options) =>
    spawnSync(process.execPath, argv, { cwd: place.cwd, env: {}, encoding: "utf8", timeout: 50_000, ...options });
  return { ...place, node };
}
