// `npm audit` and `npm sbom` cannot see into a bundle. So a package says itself what it has of other people's code.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { MANIFEST } from "./manifest.mjs";

const read = (...path) => readFileSync(join(...path), "utf8").trim();

function packageIn(folder) {
  const { name, version, license } = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  return { name, version, license, notice: read(folder, file) };
}

/** The packages among the bundles' inputs, if they are those that the manifest declares. */
export function requireDeclared(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const packages = [...folders].map(packageIn).sort((a, b) => a.name.localeCompare(b.name));
  const found = Object.fromEntries(packages.map(({ name, version }) => [name, version]));
  if (isDeepStrictEqual(found, MANIFEST.inlinedDependencies)) return packages;
  throw new Error(
    `The bundles hold ${JSON.stringify(found)}, which is not what inlinedDependencies in package.json says. ` +
      "Correct that, or list a package in dependencies to keep it out of the bundles",
  );
}

function componentOf({ name, version, license }) {
  const purl = `pkg:npm/${name.replace("@", "%40")}@${version}`;
  return { type: "library", name, version, purl, licenses: [{ license: { id: license } }] };
}

/** Writes our licence, and the licences and a bill of materials of the packages among the bundles' inputs. */
export function describeInlined(inputs) {
  const packages = requireDeclared(inputs);
  const notices = packages.map(({ name, version, notice }) => `## ${name} ${version}\n\n${notice}\n`);
  writeFileSync("dist/THIRD-PARTY-LICENSES.md", ["# Licences of bundled code\n", ...notices].join("\n"));
  const bill = {
    bomFormat: "CycloneDX",
    specVersion: "1.5",
    version: 1,
    metadata: { component: componentOf(MANIFEST) },
    components: packages.map(componentOf),
  };
  writeFileSync("dist/sbom.cdx.json", `${JSON.stringify(bill, null, 2)}\n`);
  copyFileSync("../../LICENSE", "LICENSE");
}
