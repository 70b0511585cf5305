// The one rule for using a result again, in an overlay or after a reload: all that it read must be the same.
// So whatever may read other values, which includes every function of the user's, runs with its reads recorded.
import type { Subject } from "../catalog/binding.js";

/** What a read needs to know of a tree. */
export interface ReadTree {
  /** For an overlay: whether its own layers change the subject, or anything that the subject has read. */
  affects(subject: Subject): boolean;
}

/** Something that a result depends on, besides its own nodes. */
export interface Read {
  isSameIn(tree: ReadTree): boolean;
  /** The secrets that it brought along. */
  readonly secrets?: readonly string[];
}

export type Reads = ReadonlySet<Read>;

export const NO_READS: Reads = new Set();

/** For what cannot be asked again, such as a read of another configuration. */
export const UNREPEATABLE: Read = { isSameIn: () => false };

export function stillHold(reads: Reads, tree: ReadTree): boolean {
  if (reads.size > 0) for (const read of reads) if (!read.isSameIn(tree)) return false;
  return true;
}

/**
 * Work that is under way in a tree. Handles show that tree meanwhile.
 * - A `slot` may be needed halfway through another, where asking a read again could go round in a circle.
 *   It notes only whose values it read.
 * - A `slice` notes the values themselves, so that an overlay or a reload that leaves them alone runs no hook.
 */
export class Recording {
  #reads: Set<Read> | undefined;

  constructor(
    readonly tree: ReadTree,
    readonly subject: Subject,
    readonly stage: "slot" | "slice",
  ) {}

  get reads(): Reads {
    return this.#reads ?? NO_READS;
  }

  /** Those of the handles that have been read. */
  get secrets(): string[] {
    return [...this.reads].flatMap((read) => read.secrets ?? []);
  }

  note(read: Read): void {
    this.#reads ??= new Set();
    this.#reads.add(read);
  }

  run<Result>(work: () => Result): Result {
    return during(this, work);
  }
}

/** All of it is synchronous, so there is one at a time. */
export const running: { recording: Recording | undefined } = { recording: undefined };

function during<Result>(recording: Recording | undefined, work: () => Result): Result {
  const outer = running.recording;
  running.recording = recording;
  try {
    return work();
  } finally {
    running.recording = outer;
  }
}

/** For code that is no part of any value, such as `onWarning`: handles show it what they show the program. */
export const unrecorded = <Result>(work: () => Result): Result => during(undefined, work);

/** A slot has read all that its parts have, if it is of the same subject. Other subjects count as a whole. */
export function inheritReads(subject: Subject, reads: Reads): void {
  const { recording } = running;
  if (reads.size === 0 || recording?.subject !== subject || recording.stage !== "slot") return;
  for (const read of reads) recording.note(read);
}
