// Reads a folder that was written for the `config` package (node-config), as version 5 of that package does.
import { basename } from "node:path";
import type { PendingIssue } from "../../../errors/issue.js";
import { shortPath } from "../../../errors/report.js";
import { abandon, invalid, mapping, type Node, requireLimits } from "../../../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../../../nodes/place.js";
import { placeOfFile } from "../reader.js";
import { combine, finished, issuesIn } from "./combine.js";
import { Deployment } from "./deployment.js";
import { directoriesOf, type FolderSettings, findFiles, readFile } from "./files.js";
import { mappedValues, readNodeConfigVariable } from "./overrides.js";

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

/** All values of the folder as one tree, or an invalid node with all that is wrong. */
export function readFolder(directory: string | URL | undefined, settings: FolderSettings): Node {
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
  const documents = [
    ...files.map(({ content }) => content),
    readNodeConfigVariable(settings),
    ...maps.map(({ content }) => (content.kind === "mapping" ? mappedValues(content, settings) : content)),
  ].filter((document) => document !== undefined);

  const tree = documents.filter(({ kind }) => kind === "mapping").reduce(combine, mapping(DEFAULT_PLACE, new Map()));
  const issues = [
    ...[...documents.filter(({ kind }) => kind === "invalid"), tree].flatMap((node) => issuesIn(node)),
    ...raise(deployment.doubts([...files, ...maps].map(({ name }) => name)), settings),
  ];
  if (issues.length > 0) return invalid(DEFAULT_PLACE, issues);
  if (tree.kind === "mapping" && tree.entries.size === 0) warnOfNothing(directories, settings);
  return requireLimits(finished(tree));
}
