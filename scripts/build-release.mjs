// Builds a release out of git history, once, for the benchmark and for tests against an older copy of cotree.
// Run, it prints the folder, which holds packages/registry and packages/cli-bridge. It needs no network.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

export const FIRST_RELEASE = "006cda7";
export const RELEASE = "6e3def2";

const PACKAGES = ["registry", "cli-bridge"];
const root = join(import.meta.dirname, "..");

function checkOut(commit, folder) {
  // An index of its own leaves the checkout's alone.
  const env = { ...process.env, GIT_INDEX_FILE: join(folder, ".index") };
  const git = (...argv) => execFileSync("git", argv, { cwd: root, env, stdio: "pipe" });
  try {
    git("read-tree", commit);
  } catch (cause) {
    const remedy = "use a git clone, and if it is shallow, run `git fetch --unshallow`";
    throw new Error(`The released commit ${commit} is not in this checkout's history; ${remedy}`, { cause });
  }
  git("checkout-index", "--all", `--prefix=${folder}/`);
}

function build(commit, draft, folder) {
  checkOut(commit, draft);
  // All else that the build needs is a dependency of the checkout's root, which Node finds by looking upwards.
  for (const name of PACKAGES)
    execSync("npm run -s build", { cwd: join(draft, "packages", name), stdio: ["ignore", 2, 2] });
  mkdirSync(join(draft, "node_modules"));
  // Windows wants the link's final, absolute target. Elsewhere a relative one survives a move of the checkout.
  const packages = process.platform === "win32" ? join(folder, "packages") : "../packages";
  symlinkSync(packages, join(draft, "node_modules/@cotree"), "junction");
}

/** The folder of a built release. Code within it that imports `@cotree/registry` gets the release's. */
export function buildRelease(commit = RELEASE) {
  const folder = join(root, ".cache", `release-${commit}`);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  // Built aside and then renamed, so that tests that run at once never see half of it.
  const draft = mkdtempSync(`${folder}-draft-`);
  try {
    build(commit, draft, folder);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

if (process.argv[1] && existsSync(process.argv[1]) && realpathSync(process.argv[1]) === import.meta.filename)
  console.log(buildRelease(process.argv[2]));
