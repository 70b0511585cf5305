// Makes those who edit one file take turns, in one process or several. A lock is a file that names its holder.

import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { configError } from "../../errors/config-error.js";
import { codeOf } from "../../errors/issue.js";
import { barsNewFile, besideFile, inTemporaryFolder, patiently } from "./atomic-write.js";

/** No edit takes so long. Only by its age can a lock from another machine be known for a dead one. */
const LONGEST_TURN_MS = 20_000;
const LONGEST_WAIT_MS = 60_000;

const host = () => process.getBuiltinModule("node:os").hostname();
const release = (lock: string) => patiently(() => rmSync(lock, { force: true }));

function isAbandoned(lock: string): boolean {
  try {
    if (Date.now() - statSync(lock).mtimeMs > LONGEST_TURN_MS) return true;
    const holder = readFileSync(lock, "utf8");
    const [pid, machine] = holder.split(" ");
    try {
      if (machine === host()) process.kill(Number(pid), 0);
      return false;
    } catch (error) {
      // The holder may have left in good order since, and another have come.
      return codeOf(error) === "ESRCH" && readFileSync(lock, "utf8") === holder;
    }
  } catch {
    return false;
  }
}

function take(lock: string): "taken" | "busy" | "impossible" {
  try {
    patiently(() => writeFileSync(lock, `${process.pid} ${host()}`, { flag: "wx" }));
    return "taken";
  } catch (error) {
    if (barsNewFile(error) || codeOf(error) === "ENOENT") return "impossible";
    // On a full disk it is made, but stays empty.
    if (codeOf(error) === "ENOSPC") release(lock);
    if (codeOf(error) !== "EEXIST") throw error;
  }
  // Removing has a lock of its own, or one who came late would remove the next holder's.
  if (isAbandoned(lock) && take(`${lock}~`) === "taken") {
    try {
      if (isAbandoned(lock)) release(lock);
    } finally {
      release(`${lock}~`);
    }
  }
  return "busy";
}

/** Takes the locks of a file, and adds each to `held`. Gives the one that somebody else has, if any. */
function takeAll(file: string, held: string[]): string | undefined {
  const beside = besideFile(file, "lock");
  const outcome = take(beside);
  if (outcome === "busy") return beside;
  if (outcome === "taken") held.push(beside);

  // A file with several names, or in a folder that takes no lock, is written in place. So its inode stands for it.
  const stats = statSync(file, { throwIfNoEntry: false, bigint: true });
  if (!stats || (outcome === "taken" && stats.nlink <= 1)) return undefined;
  const byInode = inTemporaryFolder(`${stats.dev}-${stats.ino}.lock`);
  const second = take(byInode);
  if (second === "taken") held.push(byInode);
  return second === "busy" ? byInode : undefined;
}

/** Runs `work` while no other edit of the file does. If none is under way, that is before this function returns. */
export async function inTurn(file: string, work: () => void): Promise<void> {
  for (const deadline = Date.now() + LONGEST_WAIT_MS; ; ) {
    const held: string[] = [];
    try {
      const busy = takeAll(file, held);
      if (!busy) return work();
      if (Date.now() > deadline)
        throw configError("save", `other edits keep the file locked; if none is running, remove ${busy}`, {
          kind: "file",
          file,
        });
    } finally {
      held.forEach(release);
    }
    await new Promise((resolve) => setTimeout(resolve, 5 + 20 * Math.random()));
  }
}
