// Finds the files of a node-config folder, and reads each in the format that node-config takes it for.
import { delimiter, extname, join } from "node:path";
import { errorOf } from "../../../errors/config-error.js";
import type { PendingIssue } from "../../../errors/issue.js";
import { quote } from "../../../errors/report.js";
import { abandon, attempt, invalidAt, isEmpty, type Mapping, mapping, type Node } from "../../../nodes/node.js";
import { issueAt, type Provenance } from "../../../nodes/place.js";
import { isModule } from "../paths.js";
import { placeOfFile, type Reader } from "../reader.js";
import type { FolderVariables } from "./folder-variables.js";
import { readConfigModule } from "./module.js";

/** What reading a folder takes. */
export interface FolderSettings {
  readonly reader: Reader;
  readonly variables: FolderVariables;
  warn(issue: PendingIssue): void;
}

/** Lowest first. node-config reads .ini only with a parser of one's own; it is here so that it is never passed over. */
const EXTENSIONS = "js cjs mjs ts json jsonc json5 hjson toml coffee yaml yml cson properties xml ini";
const PARSERS: Readonly<Record<string, string>> = {
  json: "json5",
  jsonc: "json5",
  json5: "json5",
  toml: "toml",
  yaml: "yaml",
  yml: "yaml",
};
const GIT_CRYPT_MARK = "\0GITCRYPT";

/** The absolute paths of the directories to read, lowest first. */
export function directoriesOf(given: string | URL | undefined, { reader, variables }: FolderSettings): string[] {
  const paths = given ? [given] : (variables.get("NODE_CONFIG_DIR")?.text.split(delimiter) ?? ["config"]);
  return paths.filter(Boolean).map((path) => reader.locate(path));
}

/** The files with these stems, lowest first: by stem, then by extension, and only then by directory. */
export function findFiles(directories: readonly string[], stems: readonly string[], reader: Reader): string[] {
  const extensions = [...new Set([...EXTENSIONS.split(" "), ...reader.formats.custom])];
  const listings = directories.map((directory) => {
    const at = placeOfFile(directory);
    return { directory, names: new Set(reader.kindOf(directory, at) ? reader.list(directory, at) : []) };
  });
  return stems
    .flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`))
    .flatMap((name) =>
      listings.filter(({ names }) => names.has(name)).map(({ directory }) => reader.locate(join(directory, name))),
    );
}

/** Our name for a format of node-config's. The application's own parser comes first. */
function parserFor(format: string, from: Provenance, { formats }: Reader): string {
  if (formats.custom.includes(format)) return format;
  if (Object.hasOwn(PARSERS, format)) return PARSERS[format] as string;
  const remedy = "use JSON, YAML or TOML, or give a parser for it in the option formats";
  abandon({ from }, "usage", `the format ${quote(format)} is not supported; ${remedy}`);
}

/** A text as data: nothing in it embeds a file, expands or directs the merging. */
export function parseData(text: string, format: string, from: Provenance, reader: Reader): Node {
  const parser = parserFor(format, from, reader);
  const node = reader.formats.parse(text, parser, { ...from, isForeign: true });
  if (parser === "json5" && isEmpty(node)) abandon({ from }, "syntax", "invalid JSON: there is no value; write {}");
  return node;
}

/** The top level of a file or of `NODE_CONFIG`, which must have keys or be empty. */
export function topLevel(node: Node): Mapping {
  if (node.kind === "mapping") return node;
  if (node.kind === "invalid") throw errorOf(node.issues);
  if (node.kind === "scalar" && (node.value ?? null) === null) return mapping(node.at, new Map());
  abandon(node.at, "invalid-value", 'expected keys and values at the top level, such as { "port": 80 }');
}

function isEncrypted(path: string, { disk }: Reader): boolean {
  try {
    return String.fromCharCode(...disk.read(path).subarray(0, GIT_CRYPT_MARK.length)) === GIT_CRYPT_MARK;
  } catch {
    // Reading it for its content will tell what is wrong.
    return false;
  }
}

/** The content of a file, or `undefined` if it is passed over with a warning. */
export function readFile(path: string, { reader, variables, warn }: FolderSettings): Node | undefined {
  const at = placeOfFile(path);
  if (!reader.kindOf(path, at)) {
    warn(issueAt(at, "not-found", "the link leads nowhere, so nothing is read from it; mend it or remove it"));
    return undefined;
  }
  if (isEncrypted(path, reader)) {
    const problem = "the file is encrypted by git-crypt";
    if (!variables.get("CONFIG_SKIP_GITCRYPT"))
      return invalidAt(at, "encoding", `${problem}; unlock it, or set CONFIG_SKIP_GITCRYPT=1 to do without it`);
    warn(issueAt(at, "encoding", `${problem}, and CONFIG_SKIP_GITCRYPT is set, so it is not read`));
    return undefined;
  }
  const format = extname(path).slice(1);
  return attempt(at, () => {
    if (isModule(path) && !reader.formats.custom.includes(format)) return topLevel(readConfigModule(path, reader));
    return topLevel(parseData(reader.text(path, at), format, at.from, reader));
  });
}
