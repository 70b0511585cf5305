import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { configError } from "../../errors/config-error.js";

// Few paths need it, and Node has not loaded it.
const homedir = () => process.getBuiltinModule("node:os").homedir();

/** The absolute form of a path, with `~` expanded. */
export function resolvePath(path: string, base: string): string {
  return /^~(?:$|[/\\])/.test(path) ? join(homedir(), path.slice(1)) : resolve(base, path);
}

/** The absolute path for a path or a `file:` URL. */
export function absolutePath(path: string | URL, base: string): string {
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
