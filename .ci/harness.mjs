import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const PACKAGES = ["registry", "cli-bridge"];

/** A folder outside the checkout, where none of the workspace's packages can be found by accident. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), "cotree-install-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const bins = [scratch, root].map((folder) => join(folder, "node_modules/.bin"));
const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };

/** The output of a command that must succeed. */
export const run = (cwd, command, ...argv) =>
  execFileSync(command, argv, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 });

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Runs one check. After a failure the others still run. */
export function step(name, action) {
  const start = performance.now();
  try {
    action();
    console.log(`ok  ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
  } catch (error) {
    console.error(`FAILED  ${name}\n${error.stdout ?? ""}${error.message}`);
    process.exitCode = 1;
  }
}
