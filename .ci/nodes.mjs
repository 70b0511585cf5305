import assert from "node:assert/strict";
import { run, scratch } from "./harness.mjs";

const VERSIONS = [20, 22, 24, 26];
let found;

function nodeOf(version) {
  const node = run(scratch, "npx", "-y", "-p", `node@${version}`, "-c", "node -p process.execPath").trim();
  assert.match(run(scratch, node, "--version"), new RegExp(`^v${version}\\.`));
  return { version, node };
}

/** Each supported version of Node, with the path of its program. */
export const nodes = () => (found ??= VERSIONS.map(nodeOf));
