// Where a tool's files may be, and which of them are there.
import { dirname, isAbsolute, join } from "node:path";
import { shortPath } from "../../errors/report.js";
import { abandon, invalidAt, type Node } from "../../nodes/node.js";
import { homeDirectory } from "./paths.js";
import { placeOfFile, type Reader } from "./reader.js";
import type { DiscoverSpec } from "./source.js";
import type { Variables } from "./variables.js";

/** The files of a tool. Each is an absolute path. */
export interface Discovery {
  /** The files that are there, lowest first. */
  readonly found: readonly string[];
  /** The user's file, or else where it would be. `undefined` for a user with no home directory. */
  readonly user: string | undefined;
  /** The nearest project's file, which may be a package.json. */
  readonly project: string | undefined;
}

/** That, and the folder of the project. */
export interface Findings extends Discovery {
  readonly folder: string | undefined;
}

const MODULES = ["js", "mjs", "cjs", "ts", "mts", "cts"];

/** A package.json that says nothing of a tool is read as npm does, which puts up with a duplicate key or a stray byte. */
function mayHaveSection(path: string, name: string, reader: Reader): boolean {
  // A link to standard input would use that up.
  if (reader.kindOf(path, placeOfFile(path)) !== "file") return false;
  try {
    return Object.hasOwn(JSON.parse(Buffer.from(reader.disk.read(path)).toString().trim()), name);
  } catch {
    return reader.text(path, placeOfFile(path)).includes(JSON.stringify(name));
  }
}

/** What a package.json says of a tool. */
export function packageSection(path: string, name: string, reader: Reader, at = placeOfFile(path)): Node | undefined {
  if (!mayHaveSection(path, name, reader)) return undefined;
  const root = reader.data(path, at);
  const section = root.kind === "mapping" ? root.entries.get(name) : root.kind === "invalid" ? root : undefined;
  if (section?.kind !== "scalar" || section.value === null) return section;
  const remedy = 'write them there, or name a file as in { "$extends": "./settings.json" }';
  return invalidAt(section.at, "syntax", `expected a mapping of settings for ${name}`, remedy);
}

/** The folders for users' settings, the one for a new file first. */
function userFolders(env: Variables): string[] {
  const [xdg, appData, home] = ["XDG_CONFIG_HOME", "APPDATA", "HOME"].map((name) => {
    const node = env.get(name);
    return node?.kind === "scalar" && isAbsolute(node.text ?? "") ? node.text : undefined;
  });
  const own = home ?? homeDirectory();
  const usual = [own && join(own, ".config"), appData].filter((folder) => folder !== undefined);
  return xdg ? [xdg] : process.platform === "win32" ? usual.reverse() : usual;
}

/** `env` is the real environment. A .env file may be the project's, and must not say which file is the user's. */
export function findingsOf({ name, from }: DiscoverSpec, env: Variables, reader: Reader): Findings {
  const named = (...stem: string[]) =>
    [...new Set([...reader.formats.names, ...MODULES])].map((extension) => `${join(...stem)}.${extension}`);

  /** The one of these that is there. Each is watched, as it may come. */
  function oneOf(candidates: readonly string[], counts = (_: string) => true): string | undefined {
    const [first, second] = candidates
      .map((path) => reader.locate(path))
      .filter((path) => {
        reader.disk.observe(path);
        return reader.disk.has(path, false) && counts(path);
      });
    if (first && second)
      abandon(
        placeOfFile(second),
        "conflict",
        `both ${shortPath(first)} and ${shortPath(second)} have settings for ${name}`,
        "keep one of them",
      );
    return first;
  }

  function projectIn(folder: string): { folder: string; file: string } | undefined {
    const manifest = join(folder, "package.json");
    const stems = [`${name}.config`, `.${name}rc`, join(".config", name)];
    const candidates = [join(folder, `.${name}rc`), ...stems.flatMap((stem) => named(folder, stem)), manifest];
    const file = oneOf(candidates, (path) => path !== manifest || packageSection(path, name, reader) !== undefined);
    return file ? { folder, file } : dirname(folder) === folder ? undefined : projectIn(dirname(folder));
  }

  // On Windows any user may make a folder `\etc`.
  const system = process.platform === "win32" ? undefined : oneOf(named("/etc", name, "config"));
  const folders = userFolders(env);
  const user = folders.reduce<string | undefined>(
    (found, folder) => found ?? oneOf(named(folder, name, "config")),
    undefined,
  );
  const project = projectIn(reader.locate(from));
  return {
    found: [system, user, project?.file].filter((path) => path !== undefined),
    user: user ?? (folders[0] && join(folders[0], name, "config.yaml")),
    project: project?.file,
    folder: project?.folder,
  };
}
