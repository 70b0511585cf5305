/** A rule that a value breaks. */
export interface BrokenRule {
  readonly message: string;
  /** Where, within the value. */
  readonly path?: readonly string[];
  /** The rule is against a key's being there at all. */
  readonly isSurplus?: boolean;
  readonly foreign?: boolean;
  readonly cause?: unknown;
}

export const SEVERAL_ALTERNATIVES: BrokenRule = {
  message: "matches several alternatives, and must match exactly one",
  isSurplus: true,
};
