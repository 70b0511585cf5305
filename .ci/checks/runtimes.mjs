// Other ways to run JavaScript than Node with node_modules. Each runs the application and consumer/platform/.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { run, scratch, step, write } from "../harness.mjs";
import { nodes } from "../nodes.mjs";
import { assertRuns, installTool, PLATFORM_TESTS, tarballOf } from "../projects.mjs";

/** Each of these runtimes has threads of its own making. */
const RUNTIME_TESTS = [...PLATFORM_TESTS, "platform/threads.test.mjs"];

export function checkBun([{ esm }]) {
  const bun = installTool("bun@1", "bun");
  step("Bun: the application", () => assertRuns(esm, bun, "built/app.js"));
  for (const file of RUNTIME_TESTS) step(`Bun: ${file}`, () => run(esm, bun, "test", "--timeout=30000", `./${file}`));
}

export function checkDeno([{ esm }]) {
  const deno = installTool("deno@2", "deno");
  step("Deno: the application", () => assertRuns(esm, deno, "run", "--allow-all", "built/app.js"));
  for (const file of [...RUNTIME_TESTS, "platform/deno.test.mjs"])
    step(`Deno: ${file}`, () => run(esm, deno, "test", "--no-check", "--allow-all", file));
}

/** Yarn's PnP has a loader of its own, and refuses any package that is not a declared dependency. */
export function checkYarn([{ esm }]) {
  const yarn = installTool("@yarnpkg/cli-dist@4", "yarn");
  const cwd = join(scratch, "yarn");
  const [registry, bridge] = ["registry", "cli-bridge"].map((name) => `file:${tarballOf(name)}`);
  const resolutions = { "@cotree/registry": registry };
  for (const folder of ["built", "platform"]) cpSync(join(esm, folder), join(cwd, folder), { recursive: true });
  write(cwd, {
    "package.json": { type: "module", dependencies: { ...resolutions, "@cotree/cli-bridge": bridge }, resolutions },
    "yarn.lock": "",
    ".yarnrc.yml": {
      npmRegistryServer: run(scratch, "npm", "config", "get", "registry").trim(),
      globalFolder: join(scratch, "yarn-cache"),
      enableImmutableInstalls: false,
      enableTelemetry: false,
    },
  });
  run(cwd, yarn, "install");
  for (const { version, node } of nodes()) {
    const command = [node, "--require=./.pnp.cjs", "--experimental-loader=./.pnp.loader.mjs"];
    step(`Yarn PnP, Node ${version}: the application`, () => assertRuns(cwd, ...command, "built/app.js"));
    for (const file of PLATFORM_TESTS) step(`Yarn PnP, Node ${version}: ${file}`, () => run(cwd, ...command, file));
  }
}
