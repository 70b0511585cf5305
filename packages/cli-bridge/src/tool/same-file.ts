// A file is known by what it is, and not by its spelling: `link/a.yaml` may be `real/a.yaml`, and `c:\a` is `C:\A`.
import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";

export function identityOfFile(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some file systems have no numbers for their files.
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    return process.platform === "win32" ? path.toLowerCase() : path;
  }
}

/** A path, and the folders around it. */
export const withFolders = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...withFolders(dirname(path))];

/** Those of `paths` that name the same file or directory as `path`, and first the one that is spelled the same. */
export function spellingsOf(path: string, paths: readonly string[]): string[] {
  const identity = identityOfFile(path);
  const same = [...new Set(paths)].filter((each) => identityOfFile(each) === identity);
  return same.sort((a, b) => Number(b === path) - Number(a === path));
}

export const isAtOrIn = (file: string, path: string): boolean => spellingsOf(path, withFolders(file)).length > 0;
