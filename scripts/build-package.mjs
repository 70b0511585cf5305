// Builds the package in the current folder. Each argument is an entry point, or several that share their code,
// joined by commas. Every file costs time at start-up, so nothing else is split.
// Dependencies are bundled: unbundled, typebox and yaml take several times longer to import than all the rest.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const require = createRequire(join(process.cwd(), "package.json"));
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

/** The licence of every package that has code among the bundle's inputs. */
function noticesFor(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `## ${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return ["# Licences of bundled code\n", ...notices.sort()].join("\n");
}

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [join(folderOf("typescript"), "bin/tsc"), "--emitDeclarationOnly"], {
  stdio: "inherit",
});
const options = {
  outdir: "dist",
  chunkNames: "shared-[hash]",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: ["@cotree/registry"],
  // The CommonJS builds of yaml and jsonc-parser call `require`, which an ES module bundle does not have.
  mainFields: ["module", "main"],
  alias: { yaml: join(folderOf("yaml"), "browser/index.js") },
  // Minified code compiles a third faster. Source maps let `--enable-source-maps` show our own source in traces.
  minify: true,
  lineLimit: 160,
  sourcemap: true,
  sourcesContent: false,
  legalComments: "none",
  metafile: true,
};
const groups = process.argv.slice(2).map((group) => group.split(","));
const results = await Promise.all(
  groups.map((entryPoints) => build({ ...options, entryPoints, splitting: entryPoints.length > 1 })),
);
writeFileSync(
  "dist/THIRD-PARTY-LICENSES.md",
  noticesFor(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);
copyFileSync("../../LICENSE", "LICENSE");
