import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ConfigError, define, definitions } from "@cotree/registry";
import { refusal } from "@cotree/registry/internal";
import { moduleResolve } from "import-meta-resolve";

/** A file if there is one of that name; else what an `import` in the current folder would find. */
function locate(name: string): URL | undefined {
  if (existsSync(name) && statSync(name).isFile()) return pathToFileURL(resolve(name));
  try {
    return moduleResolve(name, pathToFileURL(resolve("index.js")), new Set(["node", "import"]));
  } catch {
    return undefined;
  }
}

/** Imports modules for their calls of `define`. A YAML file is taken as a definitions file. */
export async function importModules(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const url = locate(name);
    if (!url)
      throw refusal("usage", `cannot find the file or package ${name} from this folder`, {
        kind: "flag",
        name: "--module",
      });
    try {
      if (/\.ya?ml$/i.test(url.pathname)) for (const entry of definitions(url)) define(entry);
      else await import(url.href);
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      throw refusal("source", `importing it failed: ${error instanceof Error ? error.message : error}`, {
        kind: "source",
        name,
      });
    }
  }
}
