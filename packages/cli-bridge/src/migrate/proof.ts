import type { Layout } from "./layout.js";
import { type Entry, type Step, segmentsOf, startsWith, UnsafeEdit, type Value } from "./spans.js";

interface Leaf {
  readonly path: readonly string[];
  readonly meaning: string;
}

/** Every value that holds no other. An empty mapping is none: parents come and go with their keys. */
function leavesOf(value: Value, path: readonly string[], skipped?: Entry): Leaf[] {
  if (value.kind === "scalar") return [{ path, meaning: value.meaning }];
  const inner = value.entries.flatMap((entry) =>
    entry === skipped ? [] : leavesOf(entry.value, [...path, ...segmentsOf([entry.key])], skipped),
  );
  return value.kind === "list" ? [{ path, meaning: "list" }, ...inner] : inner;
}

const summaryOf = (leaves: readonly Leaf[]) =>
  leaves
    .map((leaf) => JSON.stringify(leaf))
    .sort()
    .join();

/**
 * Whether the edited text holds the layout's values, with the source's at `to` or gone. What a piece of YAML means
 * depends on what stands around it, in more ways than an editor can foresee, so each result is read again.
 */
export function hasOnlyMoved(layout: Layout, edited: string, source: Step, to: readonly string[] | undefined): boolean {
  const target = segmentsOf(to ?? []);
  const isFilled = ({ path, meaning }: Leaf) => meaning === "" && startsWith(target, path);
  const kept = leavesOf(layout.root, [], source.entry).filter((leaf) => !isFilled(leaf));
  const moved = to ? leavesOf(source.entry.value, target) : [];
  try {
    return summaryOf(leavesOf(layout.dialect.spans(edited), [])) === summaryOf([...kept, ...moved]);
  } catch (thrown) {
    if (thrown instanceof UnsafeEdit) return false;
    throw thrown;
  }
}
