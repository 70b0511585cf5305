import type { Subject } from "../catalog/binding.js";
import type { Read, ReadTree } from "./reuse.js";

/** The read of any value of a subject. */
class SubjectRead implements Read {
  readonly readers = new Set<Subject>();

  constructor(readonly subject: Subject) {}

  isSameIn(tree: ReadTree): boolean {
    return !tree.affects(this.subject);
  }
}

/**
 * Who has read whom, so that an overlay knows what it affects without looking at the rest. A tree and all overlays on
 * it keep one record.
 */
export class Dependencies {
  /** Grows with every new entry. */
  size = 0;
  readonly #reads = new Map<Subject, SubjectRead>();

  add(subject: Subject, reader: Subject): Read {
    const read = this.#reads.get(subject) ?? new SubjectRead(subject);
    if (!read.readers.has(reader)) this.size++;
    read.readers.add(reader);
    this.#reads.set(subject, read);
    return read;
  }

  /** The subjects, and all that have read one of them, however indirectly. */
  withReaders(subjects: ReadonlySet<Subject>): ReadonlySet<Subject> {
    const found = new Set(subjects);
    for (const subject of found) for (const reader of this.#reads.get(subject)?.readers ?? []) found.add(reader);
    return found;
  }
}
