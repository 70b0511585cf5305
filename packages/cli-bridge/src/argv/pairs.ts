import minimist from "minimist";

/** What an argument is to minimist: a word, or a flag that takes the word after it or does not. */
export type Role = "word" | "string" | "boolean";

/** A command line, by the indexes of its arguments. */
export interface Pairs {
  /** Each flag that has a value after it, and that value. */
  readonly values: ReadonlyMap<number, number>;
  /** The words that are no flag's. */
  readonly words: ReadonlySet<number>;
}

/**
 * Pairs flags with their values. minimist would turn `007` into 7 and throw for `--constructor`, so it is shown only
 * stand-ins: `--port 007 file` is `--f0 #1 #2`.
 */
export function pairUp(roles: readonly Role[]): Pairs {
  const named = (wanted: Role) => roles.flatMap((role, index) => (role === wanted ? `f${index}` : []));
  const standIns = roles.map((role, index) => (role === "word" ? `#${index}` : `--f${index}`));
  const { _: words, ...flags } = minimist(standIns, { string: named("string"), boolean: named("boolean") });
  const indexOf = (standIn: string) => Number(standIn.slice(1));
  const paired = Object.entries(flags).filter(([, value]) => typeof value === "string" && value !== "");
  return {
    values: new Map(paired.map(([flag, word]) => [indexOf(flag), indexOf(word)])),
    words: new Set(words.map(indexOf)),
  };
}
