import type { Steps } from "./steps.js";

/** Lets tasks run one at a time, in the order in which they came. A failure does not stop those after it. */
export class Queue {
  #last: Promise<unknown> | undefined;
  #length = 0;

  /** `name` says what is being waited for. */
  constructor(readonly name: string) {}

  *inTurn<Result>(task: Steps<Result>): Steps<Result> {
    const before = this.#last;
    let finish = () => {};
    this.#last = Promise.all([
      before,
      new Promise<void>((resolve) => {
        finish = resolve;
      }),
    ]).then(() => {});
    this.#length++;
    try {
      if (before) yield { name: this.name, run: () => before };
      return yield* task;
    } finally {
      finish();
      if (--this.#length === 0) this.#last = undefined;
    }
  }
}
