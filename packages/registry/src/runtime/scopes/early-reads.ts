import { type CallSite, callerOf, type Entry } from "../../catalog/call-site.js";
import type { Definition } from "../../catalog/definition.js";
import { ConfigError, errorOf, issuesOf } from "../../errors/config-error.js";
import { withNote } from "../../errors/issue.js";
import type { Tree } from "../../tree/tree.js";
import { adviceOnEarlyRead, warnOfStaleReads } from "./stale-reads.js";

const MOST_REMEMBERED = 10_000;
/** Built-in functions such as `JSON.stringify` stand between the program and the handle. */
const FRAMES = 4;

/** A path that was read with nothing loaded, and the code that read it. */
export interface EarlyRead {
  readonly path: readonly string[];
  readonly site: CallSite | undefined;
}

export type NotedRead = EarlyRead & { readonly definition?: Definition | undefined };

/** What was read before any configuration was loaded. The reader still holds that value, perhaps a wrong one. */
export class EarlyReads {
  readonly #reads = new Map<string, NotedRead>();

  get all(): EarlyRead[] {
    return [...this.#reads.values()].map(({ path, site }) => ({ path, site }));
  }

  /** `entry` is the function that the program called. */
  note(path: readonly string[], entry: Entry | undefined, definition?: Definition): void {
    if (!this.#reads.has(path.join("."))) this.add({ path, site: entry && callerOf(entry, FRAMES) }, definition);
  }

  add(read: EarlyRead, definition?: Definition): void {
    if (this.#reads.size < MOST_REMEMBERED) this.#reads.set(read.path.join("."), { ...read, definition });
  }

  /** Warns once for each field where `loaded` differs in something that was read from `fallback`. */
  review(fallback: Tree, loaded: Tree): void {
    const reads = [...this.#reads.values()];
    this.#reads.clear();
    warnOfStaleReads(reads, fallback, loaded);
  }
}

/** The error of an early read. What it finds missing may well stand in a file that is not loaded yet. */
export function tooEarly(error: unknown, entry: Entry | undefined): unknown {
  if (!(error instanceof ConfigError)) return error;
  const advice = `nothing was loaded yet: ${adviceOnEarlyRead([entry && callerOf(entry, FRAMES)])}`;
  return errorOf(issuesOf(error).map((issue) => withNote(issue, advice)));
}
