// node visit.mjs COMMAND...
// Starts a server, opens the first address that it prints in Chromium, and prints the page once its scripts have run.
import { execFile, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const [command, ...argv] = process.argv.slice(2);
const server = spawn(command, argv, { env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] });
const profile = mkdtempSync(join(tmpdir(), "cotree-chromium-"));
const FLAGS = ["--headless", "--no-sandbox", "--disable-background-networking", `--user-data-dir=${profile}`];

try {
  const url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => /http:\/\/127\.0\.0\.1:\d+/.exec(text)?.map(resolve));
    server.on("error", reject).on("exit", () => reject(new Error("The server has stopped")));
  });
  const dump = [...FLAGS, "--virtual-time-budget=5000", "--dump-dom", url];
  console.log((await promisify(execFile)("chromium", dump, { timeout: 60_000 })).stdout);
} finally {
  server.kill();
  rmSync(profile, { recursive: true, force: true });
}
