import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createRegistry, Secret, Type } from "@cotree/registry";

/** A folder with these files, and a registry with one library. The folder's name has a space and an accent. */
export function sandbox(files = {}, spec = {}) {
  const cwd = resolve(mkdtempSync("café "));
  const path = (name) => join(cwd, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  const registry = createRegistry();
  const model = Type.Object({ port: Type.Integer({ default: 0 }), key: Type.Optional(Secret()) });
  const server = registry.define({ field: "server", model, environ: { API_KEY: "key" }, ...spec });
  const load = (options) => registry.load({ cwd, ...options });
  return { ...registry, cwd, path, write, server, load };
}

export async function until(isDone) {
  for (let tries = 0; !isDone(); tries++) {
    if (tries === 500) throw new Error(`It never came true: ${isDone}`);
    await sleep(20);
  }
}
