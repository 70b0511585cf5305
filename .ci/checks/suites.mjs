// The packages' own tests, on the versions of Node that `npm test` did not use.
import { join } from "node:path";
import { PACKAGES, root, run, step } from "../harness.mjs";
import { nodes } from "../nodes.mjs";

export function checkSuites() {
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  for (const { version, node } of nodes()) {
    if (version === Number.parseInt(process.versions.node, 10)) continue;
    for (const name of PACKAGES) {
      step(`Node ${version}: the tests of ${name}`, () =>
        run(join(root, "packages", name), node, vitest, "run", "--reporter=dot"),
      );
    }
  }
}
