import { type FSWatcher, watch } from "node:fs";
import { dirname } from "node:path";
import { ConfigError } from "../errors/config-error.js";
import type { PendingIssue } from "../errors/issue.js";
import { sourceIssue } from "../read/sources/custom.js";
import type { Disk } from "../read/sources/disk.js";
import type { SourceSpec } from "../read/sources/source.js";
import type { Draft } from "./loading/loader.js";
import { QUIET_MS, Settling } from "./settling.js";

/** Events are lost on network file systems and behind links, so files are also looked at this often. */
const POLL_MS = 1000;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 30_000;

/** What the watcher needs to know of the latest load. */
interface LatestLoad {
  readonly sources: readonly SourceSpec[];
  readonly overrides: readonly SourceSpec[];
  readonly disk: Disk;
  readonly hasFailedFetch: boolean;
}

/** Calls `reload` when something that the latest load looked at has changed. It never keeps the process alive. */
export class Watcher {
  readonly #loader: LatestLoad;
  readonly #directories = new Map<string, FSWatcher | undefined>();
  readonly #unsubscribes: (() => unknown)[] = [];
  readonly #timers = new Map<"look" | "reload", { readonly timer: NodeJS.Timeout; readonly due: number }>();
  #target: { reload(): Promise<void>; failed(error: unknown): void } | undefined;
  /** The last reading of the files at rest. */
  #settled!: Disk;
  /** Each ends the pause of a reload that waits for files. */
  readonly #pauses = new Set<() => void>();
  #missed = false;
  #retryMs = FIRST_RETRY_MS;
  #isClosed = false;

  constructor(loader: LatestLoad) {
    this.#loader = loader;
  }

  /** Subscribes to sources. This comes before they are first read, so that no change falls in between. */
  subscribe(failed: (issue: PendingIssue) => void): PendingIssue[] {
    const changed = () => {
      if (this.#target) this.#schedule("reload", 0);
      else this.#missed = true;
    };
    return [...this.#loader.sources, ...this.#loader.overrides].flatMap((spec) => {
      if (!("source" in spec)) return [];
      const issueOf = (cause: unknown) => sourceIssue(spec.source, "watching the source", cause);
      try {
        const stop = spec.source.watch?.(changed, (cause) => this.#isClosed || failed(issueOf(cause)));
        if (typeof stop === "function") this.#unsubscribes.push(stop);
        return [];
      } catch (cause) {
        return issueOf(cause);
      }
    });
  }

  start(reload: () => Promise<void>, failed: (error: unknown) => void): void {
    this.#target = { reload, failed };
    this.#settled = this.#loader.disk;
    if (this.#missed) this.#schedule("reload", 0);
    this.#follow();
    this.#schedule("look", QUIET_MS);
  }

  /** Each reload comes through here, whoever asked for it. Only one that `isAwaited` keeps the process alive. */
  async reload(read: () => Promise<Draft>, commit: (draft: Draft) => Promise<void>, isAwaited: boolean): Promise<void> {
    try {
      const draft = await this.#readSettled(read, isAwaited);
      if (draft) await commit(draft);
      this.#retryMs = FIRST_RETRY_MS;
    } catch (error) {
      // A source that was out of reach will not announce the change again.
      if (this.#loader.hasFailedFetch || isAboutSource(error)) {
        this.#schedule("reload", this.#retryMs);
        this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS);
      }
      throw error;
    } finally {
      this.#schedule("look", QUIET_MS);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const { timer } of this.#timers.values()) clearTimeout(timer);
    for (const watcher of this.#directories.values()) watcher?.close();
    this.#directories.clear();
    for (const end of this.#pauses) end();
    await Promise.allSettled(this.#unsubscribes.splice(0).map(async (stop) => stop()));
  }

  /** Keeps the earlier of two requests. */
  #schedule(task: "look" | "reload", delay: number): void {
    const due = performance.now() + delay;
    const known = this.#timers.get(task);
    if (this.#isClosed || (known && known.due <= due)) return;
    clearTimeout(known?.timer);
    const run = () => {
      this.#timers.delete(task);
      if (task === "look") this.#look();
      else this.#startReload();
    };
    this.#timers.set(task, { due, timer: setTimeout(run, delay).unref() });
  }

  /** Directories are watched, not files: an editor or Kubernetes replaces the file, and its watcher with it. */
  #follow(): void {
    const { disk } = this.#loader;
    const wanted = new Set([...disk.paths].map((path) => (disk.has(path, true) ? path : dirname(path))));
    for (const [directory, watcher] of this.#directories) {
      if (wanted.has(directory) && watcher) continue;
      watcher?.close();
      this.#directories.delete(directory);
    }
    for (const directory of wanted)
      if (!this.#directories.has(directory)) this.#directories.set(directory, this.#open(directory));
  }

  #open(directory: string): FSWatcher | undefined {
    try {
      const watcher = watch(directory, { persistent: false }, () => this.#schedule("look", QUIET_MS / 3));
      return watcher.on("error", () => watcher.close());
    } catch {
      // The directory is missing, or the system is out of watchers. Polling covers both.
      return undefined;
    }
  }

  #look(): void {
    this.#follow();
    this.#schedule("look", POLL_MS);
    // A reload that is waiting for files will see this change too.
    if (this.#pauses.size === 0 && this.#loader.disk.survey().changes !== "") this.#startReload();
  }

  #startReload(): void {
    this.#target?.reload().catch((error) => this.#isClosed || this.#target?.failed(error));
  }

  /** `undefined` if it is closed meanwhile. */
  async #readSettled(read: () => Promise<Draft>, isAwaited: boolean): Promise<Draft | undefined> {
    const settling = new Settling(this.#settled);
    while (!this.#isClosed) {
      const draft = settling.isAtRest() ? await read() : undefined;
      if (draft && settling.held(draft.tree.reader.disk)) {
        this.#settled = draft.tree.reader.disk;
        return draft;
      }
      if (!this.#isClosed) await this.#pause(isAwaited);
    }
    return undefined;
  }

  #pause(isAwaited: boolean): Promise<void> {
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        this.#pauses.delete(end);
        resolve();
      };
      const timer = setTimeout(end, QUIET_MS / 2);
      if (!isAwaited) timer.unref();
      this.#pauses.add(end);
    });
  }
}

function isAboutSource(error: unknown): boolean {
  return (
    error instanceof ConfigError &&
    error.issues.some(({ code, origin }) => code === "source" && origin.kind === "source")
  );
}
