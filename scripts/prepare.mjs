// Builds the root package, `cotree`, which is what an install from git gets: npm installs a repository's root
// only, without the workspace. So both packages are copied into dist/, and find each other by relative paths.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const REGISTRY_IMPORT = /(?<=(?:from|import|require)\s*\(?\s*)"@cotree\/registry(?:\/([\w-]+))?"/g;

rmSync("dist", { recursive: true, force: true });
for (const name of ["registry", "cli-bridge"]) {
  execSync("npm run -s build", { cwd: join("packages", name), stdio: "inherit" });
  cpSync(join("packages", name, "dist"), join("dist", name), { recursive: true });
}

for (const name of readdirSync("dist", { recursive: true }).filter((file) => /\.(?:c?js|d\.ts)$/.test(file))) {
  const file = join("dist", name);
  const registry = relative(dirname(file), "dist/registry").replaceAll("\\", "/");
  const extension = name.endsWith(".js") ? "js" : "cjs";
  const code = readFileSync(file, "utf8").replace(
    REGISTRY_IMPORT,
    (_, entry = "index") => `"${registry}/${entry}.${extension}"`,
  );
  writeFileSync(file, code);
}
writeFileSync("dist/cotree.js", '#!/usr/bin/env node\nimport "./cli-bridge/command.js";\n', { mode: 0o755 });
