// Installs cotree in each supported way, in folders outside the checkout, and runs an application with --config.
// The packages must be built. The install from git takes the last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "cotree-install-"));
const env = { ...process.env, PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH };
const CONFIG = ["--config", "a.yaml", "--config", "b.toml"];

const run = (cwd, command, ...argv) =>
  execFileSync(command, argv, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function step(name, action) {
  try {
    action();
    console.log(`ok  ${name}`);
  } catch (error) {
    console.error(`FAILED  ${name}\n${error.stdout ?? ""}`);
    throw error;
  }
}

/** A project with the consumer's sources, which import the packages under `prefix`. */
function consumer(name, prefix, ...packages) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  const files = {
    "package.json": '{ "type": "module" }',
    "a.yaml": "server: { port: 1, host: yaml }",
    "b.toml": "[server]\nport = 2",
  };
  for (const file of ["app.ts", "library.ts"])
    files[file] = readFileSync(join(root, ".ci/consumer", file), "utf8").replaceAll("@cotree/", prefix);
  for (const [file, content] of Object.entries(files)) writeFileSync(join(cwd, file), content);
  step(`${name}: npm install`, () => run(cwd, "npm", "install", "--no-audit", "--no-fund", ...packages));

  for (const [module, resolution] of [
    ["preserve", "bundler"],
    ["nodenext", "nodenext"],
  ]) {
    const options = [
      "--strict",
      "--declaration",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    step(`${name}: types under ${resolution}`, () => run(cwd, "tsc", ...options, "app.ts"));
  }
  const runs = (...command) => assert.equal(run(cwd, ...command, ...CONFIG), "yaml 2 1000 function\n");
  step(`${name}: import`, () => runs("node", "app.js"));
  step(`${name}: the cotree command`, () =>
    assert.match(
      run(cwd, "node_modules/.bin/cotree", "explain", "server.port", "-m", "library.js", ...CONFIG),
      /= 2 +b\.toml:2:8/,
    ),
  );
  return { cwd, runs };
}

try {
  for (const name of ["registry", "cli-bridge"])
    run(join(root, "packages", name), "pnpm", "pack", "--pack-destination", scratch);
  const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
  step("publint", () => tarballs.map((tarball) => run(scratch, "publint", "--strict", tarball)));
  step("attw", () => tarballs.map((tarball) => run(scratch, "attw", "--profile", "esm-only", tarball)));

  const { cwd, runs } = consumer("tarballs", "@cotree/", ...tarballs);
  step("READMEs and licences", () => {
    const wanted = ["registry", "cli-bridge"].flatMap((name) =>
      ["README.md", "LICENSE", "dist/THIRD-PARTY-LICENSES.md"].map((file) => `${name}/${file}`),
    );
    assert.deepEqual(
      wanted.filter((file) => !existsSync(join(cwd, "node_modules/@cotree", file))),
      [],
    );
  });
  const esbuild = (...options) =>
    run(cwd, "esbuild", "app.js", "--bundle", "--platform=node", "--log-level=warning", ...options);
  esbuild("--format=cjs", "--packages=external", "--outfile=required.cjs");
  // Outside the project, where no node_modules can make up for what a bundle lacks.
  esbuild("--format=esm", "--outfile=../bundle.mjs");
  esbuild("--format=cjs", "--minify", "--outfile=../bundle.cjs");

  for (const version of [20, 22, 24]) {
    const node = run(scratch, "npx", "-y", "-p", `node@${version}`, "-c", "node -p process.execPath").trim();
    assert.match(run(cwd, node, "--version"), new RegExp(`^v${version}\\.`));
    for (const file of ["app.js", "required.cjs", "../bundle.mjs", "../bundle.cjs"])
      step(`Node ${version}: ${file}`, () => runs(node, file));
    if (version === Number.parseInt(process.versions.node, 10)) continue;
    for (const name of ["registry", "cli-bridge"]) {
      const vitest = join(root, "node_modules/vitest/vitest.mjs");
      step(`Node ${version}: the tests of ${name}`, () =>
        run(join(root, "packages", name), node, vitest, "run", "--reporter=dot"),
      );
    }
  }

  consumer("git", "cotree/", `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
