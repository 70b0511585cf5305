import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { ConfigError } from "../../errors/config-error.js";
import { codeOf, hookIssue, messageOf, type PendingIssue } from "../../errors/issue.js";
import { withoutFragments } from "../../errors/redact.js";
import { shortPath } from "../../errors/report.js";
import { fromData, isPlainObject } from "../../nodes/data.js";
import { attempt, invalid, invalidAt, type Node } from "../../nodes/node.js";
import { issueAt, type Place } from "../../nodes/place.js";
import { defaultOf, type Edition, editionOf, importDefault, requireModule } from "./editions.js";
import { placeOfFile, type Reader } from "./reader.js";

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
    if (edition) edition.hasFailed = true;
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
