// What the packages hold, and what the linters of packages say of them.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { PACKAGES, run, scratch, step } from "../harness.mjs";
import { tarballOf } from "../projects.mjs";

/** What `npm audit` and `overrides` must reach. */
const AUDITED = ["@humanwhocodes/momoa", "import-meta-resolve", "minimist", "smol-toml", "typebox", "yaml"];

export function checkContents([tarballs, git]) {
  for (const { name, cwd } of [tarballs, git]) {
    step(`${name}: npm lists the dependencies`, () => {
      const installed = JSON.parse(run(cwd, "npm", "query", ":root > * > *")).map((each) => each.name);
      assert.deepEqual(installed.filter((each) => !each.startsWith("@cotree/")).sort(), AUDITED);
    });
  }
  run(scratch, "tar", "czf", tarballOf("cotree"), "-C", join(git.cwd, "node_modules"), "cotree");
  for (const name of [...PACKAGES, "cotree"]) {
    step(`${name}: publint`, () => run(scratch, "publint", "--strict", tarballOf(name)));
    step(`${name}: attw`, () => run(scratch, "attw", tarballOf(name)));
  }
  for (const name of PACKAGES) {
    step(`${name}: README and licences`, () => {
      const isMissing = (file) => !existsSync(join(tarballs.cwd, "node_modules/@cotree", name, file));
      assert.deepEqual(
        ["README.md", "LICENSE", "dist/THIRD-PARTY-LICENSES.md", "dist/sbom.cdx.json"].filter(isMissing),
        [],
      );
    });
  }
}
