// When files that have changed may be read. A save in several writes must be seen whole.
import type { Disk } from "../read/sources/disk.js";

/** How long a change must stand before it is taken. */
export const QUIET_MS = 60;
/** The same for a file that is gone or empty, which is most likely midway through a save. */
const LOSS_QUIET_MS = 1000;
/** A file that never rests is read after this long all the same. */
const PATIENCE_MS = 2000;

/** Follows the files of the last reading, for as long as one reload lasts. */
export class Settling {
  readonly #first = performance.now();
  /** Files that only a new reading has come upon, and found empty: a secret that is being written, say. */
  readonly #newcomers = new Set<string>();
  #changes = "";
  #since = this.#first;

  constructor(readonly last: Disk) {}

  get #isImpatient(): boolean {
    return performance.now() >= this.#first + PATIENCE_MS;
  }

  /** Whether the files may be read. Each call is one look at them. */
  isAtRest(): boolean {
    const { changes, hasLoss } = this.last.survey(this.#newcomers);
    const now = performance.now();
    if (changes !== this.#changes) [this.#changes, this.#since] = [changes, now];
    if (hasLoss) return now >= this.#since + LOSS_QUIET_MS;
    return changes === "" || this.#isImpatient || now >= this.#since + QUIET_MS;
  }

  /** Whether a new reading is of the files at rest. A save may have begun while a slow source was awaited. */
  held(reading: Disk): boolean {
    for (const path of reading.emptySince(this.last)) this.#newcomers.add(path);
    if (!this.isAtRest()) return false;
    return this.#isImpatient ? reading.missed() === undefined : reading.survey().changes === "";
  }
}
