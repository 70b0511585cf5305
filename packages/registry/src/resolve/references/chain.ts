/** How many references may wait for each other on the call stack. Each may walk a hundred levels to the next. */
const NATIVE_DEPTH = 8;
const POSTPONED = Symbol("postponed");

/** A piece of work that may need others. It keeps its own result. */
export interface Task {
  /** The dotted path, for showing a cycle. */
  label(): string;
  run(): void;
}

/**
 * The references that are waiting for one another. Where they nest too deep, the call stack is unwound and the
 * waiting tasks are run again from the innermost out, so a chain of any length fits, at twice the work.
 */
export class Chain {
  readonly #waiting: Task[] = [];
  readonly #members = new Set<Task>();
  #depth = 0;

  /** Runs the task, unless it is already waiting: that is a cycle. */
  run(task: Task): "done" | "cycle" {
    if (this.#members.has(task)) return "cycle";
    this.#waiting.push(task);
    this.#members.add(task);
    if (this.#depth >= NATIVE_DEPTH) throw POSTPONED;
    if (this.#depth > 0) this.#runInnermost();
    else this.#drain();
    return "done";
  }

  /** For a read from the user's code, whose frames must not be unwound. */
  apart<Result>(work: () => Result): Result {
    const depth = this.#depth;
    this.#depth = 0;
    try {
      return work();
    } finally {
      this.#depth = depth;
    }
  }

  /** The labels around a cycle that returns to `label`. */
  describeCycle(label: string): string {
    const inside = (task: Task) => `${task.label()}.`.startsWith(`${label}.`);
    const labels = this.#waiting.slice(Math.max(0, this.#waiting.findIndex(inside))).map((task) => task.label());
    if (labels.length > 10) labels.splice(5, labels.length - 9, "...");
    return [...labels, label].join(" -> ");
  }

  #runInnermost(): void {
    this.#depth++;
    this.#waiting.at(-1)?.run();
    this.#depth--;
    this.#members.delete(this.#waiting.pop() as Task);
  }

  #drain(): void {
    const others = this.#waiting.length - 1;
    while (this.#waiting.length > others) {
      try {
        this.#runInnermost();
      } catch (thrown) {
        this.#depth = 0;
        if (thrown === POSTPONED) continue;
        for (const task of this.#waiting.splice(others)) this.#members.delete(task);
        throw thrown;
      }
    }
  }
}
