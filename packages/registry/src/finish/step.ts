import type { Subject } from "../catalog/binding.js";
import { withoutValues } from "../errors/without-values.js";
import { isSameValue } from "../nodes/data.js";
import type { WholeTree } from "../resolve/context.js";
import { NO_READS, type Reads, Recording, stillHold } from "../resolve/reuse.js";
import type { Slot } from "../resolve/slot.js";

/** The result of some of the user's code, with all that it depends on. */
export interface Step {
  /** What stands for the code itself. */
  readonly code: readonly unknown[];
  readonly given: unknown;
  /** The secrets in what it was given. A value remembers which to mask, so it cannot serve where they differ. */
  readonly secrets: readonly string[];
  readonly reads: Reads;
  /** The secrets of the handles that it has read. */
  readonly borrowed: readonly string[];
  readonly value: unknown;
}

const NONE: readonly string[] = [];

/** Runs the user's code for one definition in one tree, by the rule of `reuse.ts`. */
export class Stepper {
  constructor(
    readonly tree: WholeTree,
    readonly subject: Subject,
  ) {}

  stillHold(reads: Reads): boolean {
    // Asking again is reading too, so the tree learns what this definition depends on.
    return reads.size === 0 || this.#recording().run(() => stillHold(reads, this.tree));
  }

  /** One of the `earlier` steps, if its input and its reads are the same. With no `work`, the value is what is given. */
  take(
    earlier: readonly (Step | undefined)[],
    code: readonly unknown[],
    given: unknown,
    secrets: readonly string[],
    work?: () => unknown,
  ): Step {
    const isAlike = (step: Step | undefined): step is Step => step !== undefined && isSameValue(step.secrets, secrets);
    for (const step of earlier)
      if (isAlike(step) && isSameValue(step.given, given) && isSameValue(step.code, code) && this.stillHold(step.reads))
        return step;
    if (!work) return { code, given, secrets, reads: NO_READS, borrowed: NONE, value: given };

    const recording = this.#recording();
    const value = recording.run(work);
    const { reads, secrets: borrowed } = recording;
    // An equal value stays the same object, so that nothing seems to have changed.
    const equal = earlier.find(
      (step) => isAlike(step) && isSameValue(step.value, value) && isSameValue(step.borrowed, borrowed),
    );
    return { code, given, secrets, reads, borrowed, value: equal ? equal.value : value };
  }

  #recording(): Recording {
    return new Recording(this.tree, this.subject, "slice");
  }
}

/** What the user's code has thrown at a secret may quote it after decoding it, when no search would find it. */
export function shownCause(cause: unknown, slot: Slot): unknown {
  const mayQuote = slot.isSecret || (slot.holdsSecret && Object(cause).name === "SyntaxError");
  return mayQuote ? withoutValues(cause) : cause;
}
