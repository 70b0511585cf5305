import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

/** Writes a whole file or nothing. A link is followed, and an existing file keeps its mode unless one is given. */
export function writeAtomically(path: string, text: string | Uint8Array, mode?: number): void {
  const existing = existsSync(path) ? statSync(path) : undefined;
  // Renaming would put a file in place of a device or a pipe.
  if (existing && !existing.isFile())
    throw Object.assign(new Error("not a file"), { code: "it is not a regular file" });
  const target = existing ? realpathSync(path) : path;
  const wanted = mode ?? existing?.mode;
  // A dot-file, so that a directory source never reads it half written.
  const draft = join(dirname(target), `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(draft, "wx", wanted);
  try {
    try {
      if (wanted !== undefined) fchmodSync(descriptor, wanted);
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
