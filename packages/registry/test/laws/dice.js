import fc from "fast-check";

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

/** Choices that follow from one seed. */
export class Dice {
  #state;
  #count = 100;

  constructor(seed) {
    this.#state = seed;
  }

  /** From 0 up to, and not including, `limit`. */
  below(limit) {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  some(choices, percent = 50) {
    return choices.filter(() => this.chance(percent));
  }

  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  times(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** A number that no other value of the trial has. */
  fresh() {
    return ++this.#count;
  }
}

/** Runs trials, each with dice of its own. `LAW_SEED` repeats the one that a failure names. */
export function forAll(trials, trial) {
  const { LAW_SEED } = process.env;
  const seeds = LAW_SEED ? fc.constant(Number(LAW_SEED)) : fc.noBias(fc.noShrink(fc.nat()));
  const property = fc.asyncProperty(seeds, (seed) => trial(new Dice(seed)));
  return fc.assert(property, { seed: 20_26, numRuns: LAW_SEED ? 1 : trials * SCALE, includeErrorInReport: true });
}
