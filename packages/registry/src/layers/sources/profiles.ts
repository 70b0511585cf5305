// Which files `profiles()` reads.

import { basename, extname, join } from "node:path";
import { errorOf } from "../../errors/config-error.js";
import { quote, shortPath } from "../../errors/report.js";
import { push } from "../../nodes/lists.js";
import { issueAt, type Place } from "../../nodes/place.js";
import { isModule } from "../../read/sources/paths.js";
import { placeOfFile, type Reader } from "../../read/sources/reader.js";
import type { ProfilesSpec } from "../../read/sources/source.js";
import type { Variables } from "../../read/sources/variables.js";
import type { LayerSettings } from "../layer.js";

/** The data files of a directory, by their names less the extension. */
function filesByStem(directory: string, names: readonly string[], reader: Reader): Map<string, string[]> {
  const files = new Map<string, string[]>();
  for (const name of names) {
    const [path, stem] = [reader.locate(join(directory, name)), basename(name, extname(name))];
    if (reader.formats.of(path) && !isModule(path) && !reader.disk.has(path, true)) push(files, stem, path);
  }
  return files;
}

/** Lowest first. A name is only ever compared with those in the directory, so it is never a path. */
export function profileFiles(spec: ProfilesSpec, variables: Variables, settings: LayerSettings): string[] {
  const { reader } = settings.dataFiles;
  const directory = reader.locate(spec.directory);
  const listing = reader.list(directory, placeOfFile(directory));
  const files = filesByStem(directory, listing, reader);
  settings.profileVariables.add(spec.variable);

  const set = variables.get(spec.variable);
  if (set?.kind === "invalid") throw errorOf(set.issues);
  const namesIn = (text = "") => [...new Set(text.split(",").map((name) => name.trim()))].filter(Boolean);
  const given = namesIn(set?.kind === "scalar" ? set.text : undefined);
  const names = given.length > 0 ? given : namesIn(spec.fallback);

  const known = new Set([...files.keys()].map((stem) => stem.replace(/\.local$/, "")));
  const others = [...known].filter((name) => name !== "default" && name !== "local");
  const at: Place = set && given.length > 0 ? set.at : placeOfFile(directory);
  const whose =
    given.length > 0 ? `${spec.variable} names the profile` : `${spec.variable} is not set, so the profile is`;
  const issues = names
    .filter((name) => !known.has(name))
    .map((name) => ({
      ...issueAt(at, "not-found", `${whose} ${quote(name)}, which has no file in ${shortPath(directory)}`),
      remedy: others.length > 0 ? `the profiles are ${others.join(", ")}` : "add one, or check the directory",
    }));
  if (issues.length > 0) throw errorOf(issues);

  const own = names.filter((name) => others.includes(name));
  const stems = ["default", ...own, "local", ...names.map((name) => `${name}.local`)];
  const warn = (message: string) => settings.warn(issueAt(placeOfFile(directory), "source", message));
  for (const twins of stems.map((stem) => files.get(stem) ?? []).filter(({ length }) => length > 1))
    warn(`${twins.map((file) => basename(file)).join(" and ")} are both read, the later over the earlier; keep one`);
  const isLeftOut = (name: string) => isModule(name) && stems.includes(basename(name, extname(name)));
  for (const name of listing.filter(isLeftOut))
    warn(`${name} is not read, as profiles() runs no module; write it as data, or name it as a source`);
  if (files.size === 0) warn("profiles() found no data file; add default.yaml, or check the directory");
  return stems.flatMap((stem) => files.get(stem) ?? []);
}
