import { realpathSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { ConfigError } from "../../errors/config-error.js";
import { hookIssue, messageOf, type PendingIssue } from "../../errors/issue.js";
import { withoutFragments } from "../../errors/redact.js";
import { shortPath } from "../../errors/report.js";
import { fromData, isPlainObject } from "../../nodes/data.js";
import { abandon, attempt, invalid, invalidAt, type Node } from "../../nodes/node.js";
import { issueAt, type Place } from "../../nodes/place.js";
import { importModule } from "../../vendor/packages.js";
import { placeOfFile, type Reader } from "./reader.js";

/** One content of a file. Node never forgets an ES module, so each edition is loaded under an address of its own. */
interface Edition {
  /** With links resolved, as Node remembers where a link once led. */
  readonly file: string;
  readonly number: number;
  readonly address: string;
  /** Unset after a failure, which Node remembers too: the next attempt needs a new edition. */
  code: string | undefined;
}

interface ModuleNamespace {
  readonly default?: unknown;
}

const latestEditions = new Map<string, Edition>();

function editionOf(file: string, code: string, at: Place): Edition {
  const last = latestEditions.get(file);
  if (last?.code === code) return last;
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
const defaultOf = (module: unknown) => (isNamespace(module) ? module.default : module);
const codeOf = (error: unknown): string => String(Object(error).code);

/** `require` takes no address, so a module of one line, made in memory, imports it. */
function requireAddress({ file, number, address }: Edition): ModuleNamespace {
  const name = `${file}.${number}.mjs`;
  const module = new Module(name) as Module & { _compile(code: string, name: string, format: "module"): void };
  module._compile(`export * as namespace from ${JSON.stringify(address)};`, name, "module");
  return module.exports.namespace;
}

function requireModule(edition: Edition): unknown {
  // For an ES module `require` only ever gives the first edition, or that edition's failure.
  const mayBeStale = edition.number > 0 && canRequireEsModules();
  try {
    const module: unknown = createRequire(edition.file)(edition.file);
    if (!isNamespace(module) || !mayBeStale) return module;
  } catch (error) {
    if (!mayBeStale) throw error;
  }
  return requireAddress(edition);
}

/** Jest gives us a `Module` of its own, and must not be passed by: outside it, `process.env` is not the test's. */
function canRequireEsModules(): boolean {
  return Object(process.features).require_module === true && Object.hasOwn(Module.prototype, "_compile");
}

async function importDefault(edition: Edition): Promise<{ readonly exported: unknown }> {
  try {
    return { exported: ((await importModule(edition.address)) as ModuleNamespace).default };
  } catch (error) {
    // Jest has no `import()`.
    if (!codeOf(error).startsWith("ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING")) throw error;
    return { exported: defaultOf(requireModule(edition)) };
  }
}

const USAGE: Record<string, (name: string) => string> = {
  ERR_UNKNOWN_FILE_EXTENSION: () =>
    "this version of Node cannot run TypeScript; use Node 22.18 or later, or a .mjs file",
  ERR_REQUIRE_ASYNC_MODULE: (name) =>
    `${name} has to be awaited, as it or one of its imports uses top-level await; load it with configure or withConfig`,
  ERR_REQUIRE_ESM: (name) => `${name} is an ES module, which cannot be required here; make it a .cjs file`,
};

function issueOf(error: unknown, path: string, at: Place, code: string): PendingIssue {
  const usage = USAGE[codeOf(error)];
  if (usage) return issueAt(at, "usage", usage(shortPath(path)));
  // These two name a token of the source, which could be a secret that lacks its quotes.
  const { name } = Object(error);
  if (name === "SyntaxError" || name === "ReferenceError") {
    return issueAt(at, "syntax", `the module failed with a ${name}: ${withoutFragments(messageOf(error), code)}`);
  }
  return { ...hookIssue("the module", error, undefined, at.from.origin), code: "source" };
}

function exportedDocument(exported: unknown, at: Place): Node {
  // CommonJS that was compiled from `export default` wraps the value once more.
  const values = isPlainObject(exported) && exported.__esModule ? exported.default : exported;
  if (isPlainObject(values)) return fromData(values, at);
  return invalidAt(at, "source", "the module's default export must be a plain object: export default { ... }");
}

/** Makes nodes of what `read` gets from the module's current edition, and words any failure. */
function runModule<Read extends Node | Promise<Node>>(
  path: string,
  namedAt: Place,
  reader: Reader,
  read: (edition: Edition, at: Place, failed: (error: unknown) => Node) => Read,
): Read | Node {
  const at = { from: { ...placeOfFile(path).from, directory: dirname(path) } };
  const code = reader.text(path, namedAt);
  let edition: Edition | undefined;
  const failed = (error: unknown) => {
    if (edition) edition.code = undefined;
    return invalid(at, error instanceof ConfigError ? error.issues : [issueOf(error, path, at, code)]);
  };
  try {
    edition = editionOf(realpathSync(path), code, at);
    return read(edition, at, failed);
  } catch (error) {
    return failed(error);
  }
}

/** The default export of a module. With `isSync`, as outside `load`, it is required instead of imported. */
export function readModule(path: string, namedAt: Place, reader: Reader, isSync: boolean): Node | Promise<Node> {
  return runModule(path, namedAt, reader, (edition, at, failed) =>
    isSync
      ? exportedDocument(defaultOf(requireModule(edition)), at)
      : importDefault(edition).then(({ exported }) => attempt(at, () => exportedDocument(exported, at)), failed),
  );
}

/** What `toNode` makes of a required module. It is given a function that runs it, and gives all its exports. */
export function readRequired(path: string, reader: Reader, toNode: (run: () => unknown) => Node): Node {
  return runModule(path, placeOfFile(path), reader, (edition) => toNode(() => requireModule(edition)));
}
