import type { ConfigError } from "../errors/config-error.js";
import { messageOf, type PendingIssue } from "../errors/issue.js";
import { describeOrigin, printable } from "../errors/report.js";
import type { Options } from "./api.js";

const MOST_REMEMBERED = 1000;

/** Where the warnings and unawaited errors of one configuration go. */
export class Notices {
  readonly #given = new Set<string>();

  constructor(readonly options: Options) {}

  /** Each warning is given once, not again at every reload and overlay. */
  readonly warn = ({ path, message, origin }: PendingIssue): void => {
    const text = printable(`${path}: ${message}`) + (origin.kind === "default" ? "" : ` (${describeOrigin(origin)})`);
    if (this.#given.has(text)) return;
    if (this.#given.size >= MOST_REMEMBERED) this.#given.clear();
    this.#given.add(text);
    this.#emit(text);
  };

  readonly fail = (error: ConfigError): void => {
    try {
      if (this.options.onError) this.options.onError(error);
      else this.#emit(error.message);
    } catch (thrown) {
      // This runs from timers, where an exception would end the process.
      process.emitWarning(`onError failed: ${messageOf(thrown)}`, "ConfigWarning");
    }
  };

  #emit(text: string): void {
    if (this.options.onWarning) this.options.onWarning(text);
    else process.emitWarning(text, "ConfigWarning");
  }
}
