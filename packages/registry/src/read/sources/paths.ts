import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { configError } from "../../errors/config-error.js";
import { abandon } from "../../nodes/node.js";
import { DEFAULT_PLACE } from "../../nodes/place.js";

/** A user in a container may have none. */
export function homeDirectory(): string | undefined {
  try {
    // Few paths need the module, and Node has not loaded it.
    return process.getBuiltinModule("node:os").homedir() || undefined;
  } catch {
    return undefined;
  }
}

const FROM_HOME = /^~(?:$|[/\\])/;
export const NO_HOME = "~ stands for the home directory, and this user has none; set HOME, or write the path out";

export const lacksHome = (path: string | URL): boolean => FROM_HOME.test(String(path)) && !homeDirectory();

/** The absolute form of a path, with `~` expanded. Ask `lacksHome` first. */
export function resolvePath(path: string, base: string): string {
  return FROM_HOME.test(path) ? join(homeDirectory() as string, path.slice(1)) : resolve(base, path);
}

/** The absolute path for a path or a `file:` URL that was written at a place. */
export function absolutePath(path: string | URL, base: string, at = DEFAULT_PLACE): string {
  if (lacksHome(path)) abandon(at, "not-found", NO_HOME);
  if (typeof path === "string" && !path.startsWith("file://")) return resolvePath(path, base);
  try {
    return fileURLToPath(path);
  } catch {
    throw configError("usage", "a URL must be a file: URL of this machine; use source() for anything remote");
  }
}

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}
