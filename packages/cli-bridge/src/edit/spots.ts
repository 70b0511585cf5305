// Which key each entry of a file speaks of, be it nested, dotted, under an old name or inside a `$replace`.
import { type EditRules, spellsDirective } from "@cotree/registry/internal";
import { membersOf, type Step, stepsIn, UnsafeEdit, type Value } from "../editor/spans.js";

/** A value in a file, with the key that it is for. */
export interface Spot {
  /** None for the root. */
  readonly step: Step | undefined;
  readonly value: Value;
  /** With the names that the file uses. */
  readonly path: readonly string[];
  readonly identity: readonly string[];
  readonly outer: Spot | undefined;
  /** Why it cannot be edited here: it is written elsewhere, and an alias brings it. */
  readonly obstacle?: UnsafeEdit | undefined;
}

export const isWithin = (spot: Spot | undefined, outer: Spot): boolean =>
  spot !== undefined && (spot.outer === outer || isWithin(spot.outer, outer));

/** The root, or in a file with stages the last that the program selects. */
function topOf(root: Value, { stages }: EditRules): Spot {
  const step = stages.flatMap((stage) => stepsIn(root).filter(({ entry }) => entry.key === stage)).at(-1);
  return { step, value: step?.entry.value ?? root, path: [], identity: [], outer: undefined };
}

/** All values of a document, each before those within it. */
export function spotsIn(root: Value, rules: EditRules): Spot[] {
  const spots: Spot[] = [];
  function visit(outer: Spot): void {
    spots.push(outer);
    const { value } = outer;
    const container = (value.kind === "scalar" && value.original) || value;
    if (container.kind === "scalar") return;
    const inherited = new Set(container.inherited);
    for (const entry of membersOf(container)) {
      const { key } = entry;
      if (spellsDirective(key) && key !== "$replace") continue;
      const path = key === "$replace" ? outer.path : rules.pathOf(outer.path, key);
      const merged = inherited.has(entry) ? new UnsafeEdit("a merge key is involved", container.start) : undefined;
      const obstacle = outer.obstacle ?? (container === value ? merged : value.obstacle);
      const step = { entry, container, parent: outer.step };
      visit({ step, value: entry.value, path, identity: rules.identityOf(path), outer, obstacle });
    }
  }
  visit(topOf(root, rules));
  return spots;
}
