// Other builds of Node than the one that runs. They are conda-forge's, as Node's makers publish none on npm.
import assert from "node:assert/strict";
import { join } from "node:path";
import { run, scratch } from "./harness.mjs";

const VERSIONS = [20, 22, 24, 26];
let found;

/** Gives the folder that it installed into. */
function installNode(name, version, ...options) {
  const prefix = join(scratch, "nodes", name);
  const channel = ["--override-channels", "--channel", "conda-forge"];
  run(scratch, "micromamba", "create", "--yes", "--prefix", prefix, ...channel, ...options, `nodejs=${version}`);
  return prefix;
}

function nodeOf(version) {
  const node = join(installNode(String(version), version), "bin/node");
  assert.match(run(scratch, node, "--version"), new RegExp(`^v${version}\\.`));
  return { version, node };
}

/** Each supported version of Node, with the path of its program. */
export const nodes = () => (found ??= VERSIONS.map(nodeOf));

/** The path of Windows's node.exe. */
export const windowsNode = (version) => join(installNode("windows", version, "--platform", "win-64"), "node.exe");
