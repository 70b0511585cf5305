// Runs a module anew when its file has changed, which each runtime makes hard in its own way.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { codeOf } from "../../errors/issue.js";
import { abandon } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { importModule } from "../../vendor/packages.js";

/** One content of a file. Node never forgets an ES module, so each edition is loaded under an address of its own. */
export interface Edition {
  /** With links resolved, as Node remembers where a link once led. */
  readonly file: string;
  readonly number: number;
  readonly address: string;
  readonly code: string;
  /** Node remembers a failure too, so the next attempt needs a new edition. */
  hasFailed?: boolean;
}

interface ModuleNamespace {
  readonly default?: unknown;
}

const latestEditions = new Map<string, Edition>();

export function editionOf(file: string, code: string, at: Place): Edition {
  const last = latestEditions.get(file);
  if (last?.code === code && !last.hasFailed) return last;
  if (last) {
    const { cache } = createRequire(file);
    delete cache[file];
    if (file in cache) abandon(at, "usage", "Jest keeps the module as it first read it; call jest.resetModules()");
  }
  const number = last ? last.number + 1 : 0;
  const edition = { file, number, code, address: pathToFileURL(file).href + (last ? `?edition=${number}` : "") };
  latestEditions.set(file, edition);
  return edition;
}

const isNamespace = (module: unknown): module is ModuleNamespace => Object(module)[Symbol.toStringTag] === "Module";
export const defaultOf = (module: unknown) => (isNamespace(module) ? module.default : module);
/** Runs an ES module that is made in memory, as if it lay beside the edition's file. */
function requireText({ file, number }: Edition, code: string) {
  const name = `${file}.${number}.mjs`;
  const module = new Module(name) as Module & { _compile(code: string, name: string, format: "module"): void };
  module._compile(code, name, "module");
  return module.exports;
}

/** Deno requires only what is on the disk. */
function requireTemporary(code: string) {
  const file = join(mkdtempSync(join(tmpdir(), "cotree-")), "edition.mjs");
  try {
    writeFileSync(file, code);
    return createRequire(file)(file);
  } finally {
    rmSync(dirname(file), { recursive: true, force: true });
  }
}

/** `require` takes no address, so a module of one line imports it. */
function requireAddress(edition: Edition): ModuleNamespace {
  const code = `export * as namespace from ${JSON.stringify(edition.address)};`;
  return (process.versions.deno ? requireTemporary(code) : requireText(edition, code)).namespace;
}

function packageTypeOf(folder: string): unknown {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, "utf8")).type;
  return dirname(folder) === folder ? undefined : packageTypeOf(dirname(folder));
}

/** Where a package has no `type`, Yarn's PnP takes `export default` in a .js file for CommonJS, at any address. */
function isMistakenByYarn({ file, code }: Edition): boolean {
  if (!process.versions.pnp || !file.endsWith(".js") || !canRequireEsModules()) return false;
  try {
    compileFunction(code);
    return false;
  } catch {
    return packageTypeOf(dirname(file)) === undefined;
  }
}

/** Jest gives us a `Module` of its own, and must not be passed by: outside it, `process.env` is not the test's. */
function canRequireEsModules(): boolean {
  return Object(process.features).require_module === true && Object.hasOwn(Module.prototype, "_compile");
}

export function requireModule(edition: Edition): unknown {
  if (isMistakenByYarn(edition)) return requireText(edition, edition.code);
  // For an ES module `require` only ever gives the first edition, or that edition's failure. Bun's does forget.
  const mayBeStale = edition.number > 0 && canRequireEsModules() && !process.versions.bun;
  try {
    const module: unknown = createRequire(edition.file)(edition.file);
    if (!isNamespace(module) || !mayBeStale) return module;
  } catch (error) {
    if (!mayBeStale) throw error;
  }
  return requireAddress(edition);
}

export async function importDefault(edition: Edition): Promise<{ readonly exported: unknown }> {
  try {
    if (!isMistakenByYarn(edition))
      return { exported: ((await importModule(edition.address)) as ModuleNamespace).default };
  } catch (error) {
    // Jest has no `import()`.
    if (!codeOf(error).startsWith("ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING")) throw error;
  }
  return { exported: defaultOf(requireModule(edition)) };
}
