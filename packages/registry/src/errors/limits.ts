export const MAX_BYTES = 8 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_FILE_DEPTH = 32;
export const MAX_VALUES = 2_000_000;
/** A long string counts as several values, or repeating one could still fill the memory. */
export const CHARACTERS_PER_VALUE = 64;

export const TOO_LARGE = "larger than the limit of 8 MiB; split it, or keep the data outside the configuration";
export const TOO_DEEP = "nested deeper than the limit of 100 levels; flatten it";
export const TOO_MANY_FILES = "files name files deeper than the limit of 32; shorten the chain";
export const TOO_MANY_VALUES =
  "expands past the limit of 2,000,000 values, where a long string counts as many; repeat less";
