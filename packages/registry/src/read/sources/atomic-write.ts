// Replaces the content of a file, and nothing else of it: its owner, group, mode and links stay.

import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { type ConfigError, configError } from "../../errors/config-error.js";
import { codeOf } from "../../errors/issue.js";

type Content = string | Uint8Array;

/** What Node's permission model says, which forbids fsync, fchmod and fchown. */
const DENIED = "ERR_ACCESS_DENIED";
/** The folder takes no new file, the owner cannot be given, or the file is mounted by itself. */
const BARS_RENAMING = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL", "ENOTSUP", "ENAMETOOLONG", DENIED];
const HELD_OPEN = ["EPERM", "EBUSY", "EACCES"];
const PATIENCE_MS = 5000;
const REMEDIES: Record<string, string> = {
  ENOENT: "check that its directory exists",
  ENOSPC: "make room on the disk",
  [DENIED]: "name it in both --allow-fs-read and --allow-fs-write",
};

/** Whether the error only says that there can be no new file in that place. */
export function barsNewFile(error: unknown): boolean {
  return BARS_RENAMING.includes(codeOf(error));
}

const refusal = (file: string, message: string) => configError("save", message, { kind: "file", file });

/** The `ConfigError` for what the system has thrown. Any other error is thrown on. */
export function writeFailure(file: string, error: unknown): ConfigError {
  if (!codeOf(error)) throw error;
  const remedy = REMEDIES[codeOf(error)] ?? "check that it and its directory are writable";
  return refusal(file, `cannot write the file (${codeOf(error)}); ${remedy}`);
}

/** On Windows a call fails while anything, such as a virus scanner, has the file open for a moment. */
export function patiently<Result>(call: () => Result): Result {
  const deadline = Date.now() + PATIENCE_MS;
  for (let pause = 5; ; pause = Math.min(2 * pause, 100)) {
    try {
      return call();
    } catch (error) {
      if (process.platform !== "win32" || !HELD_OPEN.includes(codeOf(error)) || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function unlessDenied(call: () => void, instead?: () => void): void {
  try {
    call();
  } catch (error) {
    if (codeOf(error) !== DENIED) throw error;
    instead?.();
  }
}

/** Where a path leads, even if the last link dangles. */
export function linkTargetOf(path: string): string {
  // It throws for links that form a loop.
  statSync(path, { throwIfNoEntry: false });
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const link = readlinkSync(path);
  // Not `resolve`: in `linked/..`, the dots start from where `linked` leads.
  const next = isAbsolute(link) ? link : dirname(path) + sep + link;
  return linkTargetOf(join(realpathSync.native(dirname(next)), basename(next)));
}

/** A dot-file, so that a directory source never reads it. */
export function besideFile(path: string, ending: string): string {
  return join(dirname(path), `.${basename(path)}.${ending}`);
}

export function inTemporaryFolder(name: string): string {
  return join(process.getBuiltinModule("node:os").tmpdir(), `cotree-${name}`);
}

const unique = (ending: string) => `${Math.random().toString(36).slice(2)}.${ending}`;

function withDescriptor(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
    unlessDenied(() => fsyncSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Makes a whole new file, or none. */
function create(path: string, content: Content, mode?: number, owner?: Stats): void {
  // Nobody else may open it before it has its group.
  const descriptor = openSync(path, "wx", mode === undefined ? undefined : 0o600);
  try {
    withDescriptor(descriptor, () => {
      const { uid, gid } = fstatSync(descriptor);
      if (owner && (owner.uid !== uid || owner.gid !== gid)) fchownSync(descriptor, owner.uid, owner.gid);
      if (mode !== undefined)
        unlessDenied(
          () => fchmodSync(descriptor, mode),
          () => chmodSync(path, mode),
        );
      writeFileSync(descriptor, content);
    });
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
}

function writeByRenaming(target: string, content: Content, mode?: number, existing?: Stats): void {
  const draft = besideFile(target, unique("tmp"));
  create(draft, content, mode ?? existing?.mode, existing);
  try {
    patiently(() => renameSync(draft, target));
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** It is cut to length last, so the old content still has its room on a full disk. */
function overwrite(descriptor: number, content: Content): void {
  withDescriptor(descriptor, () => {
    writeFileSync(descriptor, content);
    ftruncateSync(descriptor, Buffer.byteLength(content));
  });
}

/** The path of a copy, if there is a place for one. It is the way back if the process dies. */
function backUp(target: string, old: Uint8Array): string | undefined {
  const ending = unique("bak");
  for (const path of [besideFile(target, ending), inTemporaryFolder(`${basename(target)}.${ending}`)]) {
    try {
      create(path, old, 0o600);
      return path;
    } catch (error) {
      if (!barsNewFile(error) && codeOf(error) !== "ENOENT") throw error;
    }
  }
  return undefined;
}

function writeInPlace(target: string, content: Content, existing: Stats, mode?: number): void {
  const open = () => patiently(() => openSync(target, "r+"));
  const old = patiently(() => readFileSync(target));
  closeSync(open());
  if (mode !== undefined && mode !== (existing.mode & 0o777)) chmodSync(target, mode);
  const backup = backUp(target, old);
  const dropBackup = () => backup && rmSync(backup, { force: true });
  try {
    overwrite(open(), content);
  } catch (error) {
    try {
      overwrite(open(), old);
    } catch {
      const remedy = backup ? `its old content is in ${backup}` : "restore it from your own copy";
      throw refusal(target, `writing failed half-way (${codeOf(error)}), and the file may be damaged; ${remedy}`);
    }
    dropBackup();
    throw error;
  }
  dropBackup();
}

/** A rename asks only for the right to the folder, and the superuser has every right. */
function refuseProtected(target: string, existing: Stats): void {
  if (!existing.isFile()) throw refusal(target, "it is not a regular file; name one");
  if ((existing.mode & 0o222) === 0) throw refusal(target, "the file is read-only; make it writable, or name another");
  accessSync(target, constants.W_OK);
}

function replace(target: string, content: Content, mode?: number): void {
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing) refuseProtected(target, existing);
  try {
    // A rename would part the file from its other hard links.
    if (!existing || existing.nlink <= 1) {
      writeByRenaming(target, content, mode, existing);
      return;
    }
  } catch (error) {
    if (!barsNewFile(error)) throw error;
  }
  if (existing) writeInPlace(target, content, existing, mode);
  else create(target, content, mode);
}

/**
 * Writes a whole file or nothing: by a rename where that keeps all else of the file, and otherwise in place, with a
 * backup meanwhile. An existing file keeps its mode unless one is given. It throws a `ConfigError`.
 */
export function writeAtomically(path: string, content: Content, mode?: number): void {
  try {
    replace(linkTargetOf(path), content, mode);
  } catch (error) {
    throw writeFailure(path, error);
  }
}
