import { type ConfigError, worded } from "../../errors/config-error.js";
import { messageOf, type OldKey, type PendingIssue } from "../../errors/issue.js";
import { maskPasswords } from "../../errors/redact.js";
import { describeOrigin, printable } from "../../errors/report.js";
import { isPromise } from "../../nodes/data.js";
import { unrecorded } from "../../resolve/reuse.js";
import type { Options } from "./options.js";

const MOST_REMEMBERED = 1000;
const MOST_OLD_KEYS = 10_000;
const TYPE = "ConfigWarning";
const undelivered = new Set<{ readonly text: string }>();

function deliverNow(): void {
  for (const { text } of undelivered) process.emit("warning", Object.assign(new Error(text), { name: TYPE }));
}

/** `process.emitWarning` waits for the next tick, which never comes to a program that exits at once. */
export function emitWarning(text: string): void {
  const warning = { text };
  if (undelivered.size === 0) process.once("exit", deliverNow);
  undelivered.add(warning);
  process.nextTick(() => undelivered.delete(warning) && undelivered.size === 0 && process.off("exit", deliverNow));
  process.emitWarning(text, TYPE);
}

/** For what `onWarning` or `onError` returns. Nothing waits for it, so a rejection would end the process. */
export function catchRejection(name: string, result: unknown): void {
  if (isPromise(result)) result.then(undefined, (thrown) => emitWarning(`${name} failed: ${messageOf(thrown)}`));
}

/** Where the warnings and unawaited errors of one configuration go. */
export class Notices {
  readonly #oldKeys = new Map<string, OldKey>();
  readonly #given = new Set<string>();
  /** Overlays pass on the very warnings of the slots that they share, which need not be worded again. */
  readonly #seen = new WeakSet<PendingIssue>();

  constructor(readonly options: Options) {}

  /** The uses of renamed and removed keys that were warned of, for `cotree migrate`. */
  get oldKeys(): OldKey[] {
    return [...this.#oldKeys.values()];
  }

  /** Each warning is given once, not again at every reload and overlay. */
  readonly warn = (issue: PendingIssue): void => {
    if (this.#seen.has(issue)) return;
    this.#seen.add(issue);
    const [{ path, message, origin }, { oldKey }] = [worded(issue), issue];
    const where = origin.kind === "default" ? "" : ` (${describeOrigin(origin)})`;
    const text = printable(maskPasswords(path ? `${path}: ${message}` : message)) + where;
    // One string may refer to an old key in several ways, which share a warning.
    if (oldKey && this.#oldKeys.size < MOST_OLD_KEYS) this.#oldKeys.set(text + oldKey.reference, { ...oldKey, origin });
    if (this.#given.has(text)) return;
    if (this.#given.size >= MOST_REMEMBERED) this.#given.clear();
    this.#given.add(text);
    this.#emit(text);
  };

  readonly fail = (error: ConfigError): void => {
    try {
      if (this.options.onError) catchRejection("onError", this.options.onError(error));
      else this.#emit(error.message);
    } catch (thrown) {
      // This runs from timers, where an exception would end the process.
      emitWarning(`onError failed: ${messageOf(thrown)}`);
    }
  };

  #emit(text: string): void {
    const { onWarning } = this.options;
    if (onWarning)
      catchRejection(
        "onWarning",
        unrecorded(() => onWarning.call(this.options, text)),
      );
    else emitWarning(text);
  }
}
