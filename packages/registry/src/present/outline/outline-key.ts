import type { Model } from "../../schema/model.js";

/** A key as help, templates and schemas describe it, with all that the definitions say of it. */
export interface OutlineKey {
  readonly path: readonly string[];
  readonly name: string;
  /** That of the definition with the last word on it. */
  readonly model: Model;
  readonly description: string;
  /** After the defaults of its parents and of its library, as `dump` would give it but with paths as written. */
  readonly default: unknown;
  /** The default on one line, with secrets masked. */
  readonly shownDefault: string | undefined;
  /** Its parent must have it, by a default or from the user. */
  readonly isRequired: boolean;
  /** When it counts at all, in words that follow "if". */
  readonly condition: string | undefined;
  /** For a key that only some objects of a union have: which. */
  readonly variant: string | undefined;
  readonly isLazy: boolean;
  readonly isSecret: boolean;
  /** `public()` gives it: some model marks it, a mapping around it, or its items. */
  readonly isPublic: boolean;
  readonly isDeprecated: boolean;
  readonly needsRestart: boolean;
  /** A flag can reach it by its path: it lies in no item of a list or a record. */
  readonly isAddressable: boolean;
  /** Some definition declares keys within it, as against a variable or a flag that names one. */
  readonly hasKeys: boolean;
  readonly variables: readonly string[];
  readonly children: readonly OutlineKey[];
  /** What stands for each item of a list, or each value of a record. */
  readonly item: OutlineKey | undefined;
  /** The `default` of its model, unless a part of that must be masked. */
  readonly publicDefault: unknown;
  /** Equal for keys whose values have the same models and marks, which ends the walk through a recursive model. */
  readonly shape: string;
  /** For one branch of its model, however deep it lies: its keys, with those that other definitions add. */
  membersIn(branch: Model): OutlineKey[];
  /** The same for the undeclared keys of an object, or for each position of a list. */
  itemsIn(branch: Model): OutlineKey[];
  /** A value for it, with secrets masked. */
  masked(value: unknown): unknown;
  /** For a union, the children of each of its objects, with first the one that its default chooses. */
  readonly variants: readonly (readonly OutlineKey[])[];
}
