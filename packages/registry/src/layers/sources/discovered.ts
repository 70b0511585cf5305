// Reads the files that `discover()` has found. A project's may come from a repository that was just cloned.
import { basename } from "node:path";
import type { Node } from "../../nodes/node.js";
import { amend } from "../../nodes/place.js";
import { findingsOf, packageSection } from "../../read/sources/discovery.js";
import { isModule } from "../../read/sources/paths.js";
import { placeOfFile } from "../../read/sources/reader.js";
import type { DiscoverSpec } from "../../read/sources/source.js";
import { untrusted } from "../../read/sources/trust.js";
import type { SourceSettings } from "../read-source.js";

/** Lowest first: each file's document, or the path of a module that may be run. */
export function discovered(spec: DiscoverSpec, { env, dataFiles: { reader } }: SourceSettings): (Node | string)[] {
  const { found, project, folder } = findingsOf(spec, env, reader);
  return found.map((path) => {
    const confinedTo = path === project && !spec.trusted ? folder : undefined;
    const at = amend(placeOfFile(path), { confinedTo });
    if (isModule(path)) return confinedTo ? untrusted(at, "is not run", "write it as YAML or JSON") : path;
    if (basename(path) === "package.json") return packageSection(path, spec.name, reader, at) as Node;
    const asJson = reader.formats.of(path) ? undefined : reader.data(path, at, "json");
    return asJson && asJson.kind !== "invalid" ? asJson : reader.data(path, at);
  });
}
