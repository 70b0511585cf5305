// Reads a folder that was written for the `config` package (node-config), as version 5 of that package does.

import { basename } from "node:path";
import type { PendingIssue } from "../../../errors/issue.js";
import { shortPath } from "../../../errors/report.js";
import { abandon, attempt, invalid, layers, mapping, type Node, requireLimits } from "../../../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../../../nodes/place.js";
import { placeOfFile } from "../reader.js";
import { combine, finished, issuesIn } from "./combine.js";
import { Deployment } from "./deployment.js";
import { directoriesOf, type FolderSettings, findFiles, readFile } from "./files.js";
import { type KeyNames, withGettersRun } from "./getters.js";
import { mappedValues, readNodeConfigVariable } from "./overrides.js";

const RUNTIME_FILE = "runtime.json is not read, as node-config 5 has dropped it; move its values into local.json";

/** In strict mode the doubts are given back, to fail the load. Otherwise they are warnings. */
function raise(doubts: PendingIssue[], { variables, warn }: FolderSettings): PendingIssue[] {
  if (variables.get("SUPPRESS_STRICTNESS_CHECK")) return [];
  if (["true", "1"].includes(variables.get("NODE_CONFIG_STRICT_MODE")?.text ?? "")) return doubts;
  for (const doubt of doubts) warn(doubt);
  return [];
}

function warnOfNothing(directories: readonly string[], { reader, variables, warn }: FolderSettings): void {
  if (variables.get("SUPPRESS_NO_CONFIG_WARNING")) return;
  const remedy = "check the directory, or set SUPPRESS_NO_CONFIG_WARNING=1";
  const message = `nodeConfig() found no values in ${directories.map(shortPath).join(", ") || "any directory"}; ${remedy}`;
  warn(issueAt(placeOfFile(directories[0] ?? reader.cwd), "not-found", message));
}

/** What the catalog has to say of a folder. */
export interface FolderCatalog extends KeyNames {
  rename(document: Node): { readonly node: Node | undefined; readonly conflicts: readonly Node[] };
  /** Whether a variable is a secret where it sets a key. */
  isSecret(name: string, path: readonly string[]): boolean;
}

/** The files of a folder, read. They are merged again when the catalog changes, as that may rename their keys. */
export interface Folder {
  /** The keys that custom-environment-variables sets from each variable. */
  readonly variables: readonly [name: string, path: readonly string[]][];
  /** All values as one tree, or an invalid node with all that is wrong. */
  merged(catalog: FolderCatalog): Node;
}

export function readFolder(directory: string | URL | undefined, settings: FolderSettings): Folder {
  const { reader, variables } = settings;
  const parser = variables.get("NODE_CONFIG_PARSER");
  if (parser) abandon(parser.at, "usage", "NODE_CONFIG_PARSER is not supported; unset it, and use the option formats");

  const directories = directoriesOf(directory, settings);
  const deployment = new Deployment(variables);
  const read = (stems: readonly string[]) =>
    findFiles(directories, stems, reader).flatMap((path) => {
      const content = readFile(path, settings);
      return content ? { name: basename(path), content } : [];
    });
  const files = read(deployment.stems);
  const maps = read(["custom-environment-variables"]);
  for (const path of findFiles(directories, ["runtime"], reader).filter((each) => each.endsWith(".json")))
    if (!deployment.stems.includes("runtime")) settings.warn(issueAt(placeOfFile(path), "usage", RUNTIME_FILE));
  const inVariable = readNodeConfigVariable(settings);

  const mapped = (isSecret: FolderCatalog["isSecret"]) =>
    maps.map(({ content }) =>
      content.kind === "mapping" ? mappedValues(content, { ...settings, isSecret }) : content,
    );
  const targets: [string, readonly string[]][] = [];
  mapped((name, path) => {
    targets.push([name, path]);
    return false;
  });
  const doubts = raise(deployment.doubts([...files, ...maps].map(({ name }) => name)), settings);

  function merged({ rename, isSecret, ...names }: FolderCatalog): Node {
    const documents = [
      ...files.map(({ content }) => content),
      ...(inVariable ? [inVariable] : []),
      ...mapped(isSecret),
    ];
    const renamed = documents.filter(({ kind }) => kind === "mapping").map(rename);
    const combined = renamed.flatMap(({ node }) => node ?? []).reduce(combine, mapping(DEFAULT_PLACE, new Map()));
    const tree = withGettersRun(combined, names);
    const broken = [...documents.filter(({ kind }) => kind === "invalid"), tree];
    const issues = [...broken.flatMap((node) => issuesIn(node)), ...doubts];
    if (issues.length > 0) return invalid(DEFAULT_PLACE, issues);
    if (tree.kind === "mapping" && tree.entries.size === 0) warnOfNothing(directories, settings);
    const whole = attempt(DEFAULT_PLACE, () => requireLimits(finished(tree)));
    return layers(DEFAULT_PLACE, [whole, ...renamed.flatMap(({ conflicts }) => conflicts)]);
  }
  return { variables: targets, merged };
}
