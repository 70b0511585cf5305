import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { ConfigError } from "../errors/config-error.js";
import { hookIssue, messageOf, type PendingIssue } from "../errors/issue.js";
import { withoutFragments } from "../errors/redact.js";
import { fromData, isPlainObject } from "../nodes/data.js";
import { attempt, invalid, invalidAt, type Node } from "../nodes/node.js";
import { issueAt, type Place } from "../nodes/place.js";
import { placeOfFile, type Reader } from "./reader.js";

// Node never forgets an ES module, so a changed file is imported under a new address, and only a changed one.
const imported = new Map<string, { readonly code: string | undefined; readonly edition: number }>();

function addressOf(path: string, code: string): string {
  const last = imported.get(path);
  const edition = last ? last.edition + (last.code === code ? 0 : 1) : 0;
  imported.set(path, { code, edition });
  if (last && edition !== last.edition) {
    const require = createRequire(path);
    delete require.cache[require.resolve(path)];
  }
  return `${pathToFileURL(path).href}${edition === 0 ? "" : `?edition=${edition}`}`;
}

function issueOf(error: unknown, at: Place, code: string): PendingIssue {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION") {
    return issueAt(at, "usage", "this version of Node cannot run TypeScript; use Node 22.18 or later, or a .mjs file");
  }
  // These two name a token of the source, which could be a secret that lacks its quotes.
  if (error instanceof SyntaxError || error instanceof ReferenceError) {
    return issueAt(at, "syntax", `the module failed with a ${error.name}: ${withoutFragments(messageOf(error), code)}`);
  }
  return { ...hookIssue("the module", error, "", at.from.origin), code: "source" };
}

function nodeOf(exported: unknown, at: Place): Node {
  // CommonJS that was compiled from `export default` wraps the value once more.
  const values = isPlainObject(exported) && exported.__esModule ? exported.default : exported;
  if (isPlainObject(values)) return fromData(values, at);
  return invalidAt(at, "source", "the module's default export must be a plain object: export default { ... }");
}

/** The default export of a module. With `isSync`, as outside `load`, it is required instead of imported. */
export function readModule(path: string, namedAt: Place, reader: Reader, isSync: boolean): Node | Promise<Node> {
  const at = { from: { ...placeOfFile(path).from, directory: dirname(path) } };
  const code = reader.text(path, namedAt);
  const failed = (error: unknown) => {
    // A failed import is remembered too, so the next attempt needs a new address.
    imported.set(path, { code: undefined, edition: imported.get(path)?.edition ?? 0 });
    return invalid(at, error instanceof ConfigError ? error.issues : [issueOf(error, at, code)]);
  };
  if (!isSync) {
    return import(/* webpackIgnore: true */ /* @vite-ignore */ addressOf(path, code)).then(
      (module) => attempt(at, () => nodeOf(module.default, at)),
      failed,
    );
  }
  try {
    const module = createRequire(path)(path);
    return nodeOf(module?.[Symbol.toStringTag] === "Module" ? module.default : module, at);
  } catch (error) {
    return failed(error);
  }
}
