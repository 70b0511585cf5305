import { closeSync, existsSync, openSync, readdirSync, readSync, type Stats, statSync } from "node:fs";
import { codeOf } from "../../errors/issue.js";
import { MAX_BYTES } from "../../errors/limits.js";
import { Links } from "./links.js";

const CHUNK = 64 * 1024;
/** No content reads so, as that is taken as Latin-1. */
const ABSENT = "\u2205";
const EMPTY = "";
const isLoss = (state: string) => state === ABSENT || state === EMPTY;
/** Overlays may name any number of paths. */
const MOST_EXPECTED = 1000;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Reading uses it up. A descriptor does even when a regular file is behind it. */
const isPipe = (path: string, stats: Stats) => !stats.isFile() || /^\/dev\/(?:stdin$|fd\/)/.test(path);

/** Reads until the end, or until just past the size limit: a pipe or a device may never end. */
function readBounded(path: string): Buffer {
  // Standard input may be a socket, which cannot be opened by name.
  const descriptor = path === "/dev/stdin" ? 0 : openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(CHUNK);
    for (let total = 0; total <= MAX_BYTES; ) {
      const length = readWaiting(descriptor, chunk);
      if (length === 0) break;
      chunks.push(Buffer.from(chunk.subarray(0, length)));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function readWaiting(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Dot-files are passed over: editors and Kubernetes keep their own there. */
const namesIn = (directory: string) =>
  readdirSync(directory)
    .filter((name) => !name.startsWith("."))
    .sort();

/**
 * A text that changes when what is at the path does. Small files are compared by content, since two quick writes
 * can leave the same time stamp.
 */
function stateOf(path: string, read: (path: string) => Uint8Array = readBounded): string {
  try {
    const stats = statOf(path);
    if (!stats) return ABSENT;
    if (stats.isDirectory()) return `/${namesIn(path).join("/")}`;
    if (isPipe(path, stats)) return "pipe";
    if (stats.size > CHUNK) return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    return Buffer.from(read(path)).toString("latin1");
  } catch (error) {
    return String(error);
  }
}

/** How the paths that a load looked at stand now. */
export interface Survey {
  /** Empty if nothing has changed. Equal surveys mean that nothing changed in between. */
  readonly changes: string;
  /** A file is gone or empty, as happens midway through a save. */
  readonly hasLoss: boolean;
}

/** The file system as one load sees it. Each file is read once, and what was seen is kept for the watcher. */
export class Disk {
  readonly #contents = new Map<string, Uint8Array>();
  readonly #states = new Map<string, string>();
  readonly #expected = new Map<string, boolean>();
  readonly #pipes: Map<string, Uint8Array>;
  #links: Links | undefined;

  /** A pipe gives its content once, so loads that follow each other share `pipes`. */
  constructor(pipes: Map<string, Uint8Array> = new Map()) {
    this.#pipes = pipes;
  }

  /** While a load lasts, each symbolic link keeps the target that it had when first met. */
  holdLinks(holds: boolean): void {
    this.#links = holds ? new Links() : undefined;
  }

  #real(path: string): string {
    return this.#links?.resolve(path) ?? path;
  }

  /** All that has been read. */
  get contents(): Map<string, Uint8Array> {
    return new Map([...this.#pipes, ...this.#contents].filter(([, { length }]) => length > 0));
  }

  get paths(): Iterable<string> {
    return this.#states.keys();
  }

  kindOf(path: string): "file" | "directory" | "pipe" | undefined {
    const stats = statOf(this.#real(path));
    return stats && (stats.isDirectory() ? "directory" : isPipe(path, stats) ? "pipe" : "file");
  }

  /** Whether a directory is at the path, or else anything but one. */
  has(path: string, isDirectory: boolean): boolean {
    return existsSync(path) && statOf(path)?.isDirectory() === isDirectory;
  }

  /** `has`, for what a value demands. If it is missing, its arrival counts as a change. */
  expect(path: string, isDirectory: boolean): boolean {
    const isThere = this.has(path, isDirectory);
    if (!isThere && this.#expected.size < MOST_EXPECTED) this.#expected.set(path, isDirectory);
    return isThere;
  }

  /** The pipes that gave nothing. Another process may have read them first. */
  get emptyPipes(): string[] {
    return [...this.#pipes].flatMap(([path, { length }]) => (length === 0 && path !== "/dev/null" ? path : []));
  }

  /** Has the watcher follow a path. Call it before reading, so that a change in between is not missed. */
  observe(path: string): void {
    if (!this.#states.has(path))
      this.#states.set(
        path,
        stateOf(this.#real(path), () => this.#bytesOf(path)),
      );
  }

  read(path: string): Uint8Array {
    if (!this.#pipes.has(path)) this.observe(path);
    return this.#bytesOf(path);
  }

  #bytesOf(path: string): Uint8Array {
    const known = this.#contents.get(path) ?? this.#pipes.get(path);
    if (known) return known;
    const bytes = readBounded(this.#real(path));
    (this.kindOf(path) === "pipe" ? this.#pipes : this.#contents).set(path, bytes);
    return bytes;
  }

  list(directory: string): string[] {
    this.observe(directory);
    return namesIn(this.#real(directory));
  }

  /** Whether several paths were read, and one has changed since: they may not belong together. */
  hasMoved(): boolean {
    // What the kernel makes up at each read never rests.
    const hasChanged = ([path, state]: [string, string]) => !/^\/(?:proc|sys)\//.test(path) && stateOf(path) !== state;
    return this.#states.size > 1 && [...this.#states].some(hasChanged);
  }

  /** A path that was missing or empty when it was read, and is there now. */
  missed(): string | undefined {
    return [...this.#states].find(([path, state]) => isLoss(state) && !isLoss(stateOf(path)))?.[0];
  }

  /** The files that were empty, and that an `earlier` reading has not looked at. */
  emptySince(earlier: Disk): string[] {
    return [...this.#states].flatMap(([path, state]) => (state === EMPTY && !earlier.#states.has(path) ? path : []));
  }

  /** `newcomers` are further paths, which count as changed. */
  survey(newcomers: Iterable<string> = []): Survey {
    const changed = [...this.#states].flatMap(([path, before]) => {
      const state = stateOf(path);
      return state === before ? [] : [state];
    });
    for (const path of newcomers) changed.push(stateOf(path));
    for (const [path, isDirectory] of this.#expected) if (this.has(path, isDirectory)) changed.push(path);
    return { changes: changed.length > 0 ? JSON.stringify(changed) : "", hasLoss: changed.some(isLoss) };
  }
}
