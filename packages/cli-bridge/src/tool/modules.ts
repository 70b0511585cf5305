import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ConfigError, define, definitions } from "@cotree/registry";
import { moduleResolve } from "import-meta-resolve";
import { type Intercepted, intercept } from "../interception.js";
import { misuse } from "../terminal/failure.js";

/** A file if there is one of that name; else what an `import` in the current folder would find. */
function locate(name: string): URL | undefined {
  if (existsSync(name) && statSync(name).isFile()) return pathToFileURL(resolve(name));
  // An import would take `C:\app.mjs` for a URL with the scheme `c`.
  if (/^[a-z]:/i.test(name)) return undefined;
  try {
    return moduleResolve(name, pathToFileURL(resolve("index.js")), new Set(["node", "import"]));
  } catch {
    return undefined;
  }
}

/**
 * Imports modules for their calls of `define`; a YAML file is taken as a definitions file. If one of them starts an
 * application, gives its options.
 */
export async function importModules(names: readonly string[]): Promise<Intercepted> {
  let application: Intercepted = {};
  for (const name of names) {
    const url = locate(name);
    if (!url) throw misuse("--module", `cannot find the file or package ${name} from this folder`);
    try {
      if (/\.ya?ml$/i.test(url.pathname)) for (const entry of definitions(url)) define(entry);
      else application = await Promise.race([intercept(), import(url.href).then(() => application)]);
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      const { code, message = String(error) } = Object(error) as NodeJS.ErrnoException;
      if (code === "ERR_UNKNOWN_FILE_EXTENSION")
        throw misuse(
          "--module",
          `this Node cannot import ${name}; set NODE_OPTIONS="--import tsx", or name its compiled JavaScript`,
        );
      throw new ConfigError([
        { code: "source", path: "", message: `importing it failed: ${message}`, origin: { kind: "source", name } },
      ]);
    }
  }
  return application;
}
