import { quote } from "./report.js";

/** A name without its case and word separators: `MAX_FILES`, `max-files` and `maxFiles` fold alike. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

/** The key that `name` is, or spells in another case or with other separators. */
export function spelling(name: string, keys: ReadonlySet<string> | ReadonlyMap<string, unknown>): string | undefined {
  if (keys.has(name)) return name;
  const folded = fold(name);
  return [...keys.keys()].find((key) => fold(key) === folded);
}

/** Edits between two words, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (before[j - 2] ?? Infinity) + 1 : Infinity;
      const change = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(swap, change, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [before, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** The candidate that `word` is most likely a slip for. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(word);
  let best: string | undefined;
  let least = typed.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    const meant = fold(candidate);
    if (Math.abs(meant.length - typed.length) >= least) continue;
    const edits = distance(typed, meant);
    // Replacing the only letter of a name is no slip.
    if (edits < least && edits < Math.max(typed.length, meant.length)) [best, least] = [candidate, edits];
  }
  return best;
}

/** `; did you mean "host"?`, or else the candidates if they are few. */
export function hint(word: string, candidates: readonly string[], noun = "keys"): string {
  const meant = nearest(word, candidates);
  if (meant !== undefined) return `; did you mean ${quote(meant)}?`;
  return candidates.length > 0 && candidates.length <= 12 ? `; the ${noun} are ${candidates.join(", ")}` : "";
}
