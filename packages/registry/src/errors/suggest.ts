import { quote } from "./report.js";

/** A name without its case and word separators: `MAX_FILES`, `max-files` and `maxFiles` fold alike. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

const wordsOf = (name: string) =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")
    .replace(/[-_.\s]+/g, "_")
    .toLowerCase();

/** The ways in which a name may match a key, the closest first: in any case, word by word, and loosely. */
const FORMS: readonly ((name: string) => string)[] = [(name) => name.toLowerCase(), wordsOf, fold];

type Keys = ReadonlySet<string> | ReadonlyMap<string, unknown>;

/** The key that `name` is, or spells in another case or with other separators. */
export function spelling(name: string, keys: Keys): string | undefined {
  return keys.has(name) ? name : speller([...keys.keys()])(name);
}

/** `spelling`, for many names among the same keys. */
export function speller(keys: readonly string[]): (name: string) => string | undefined {
  const indexes: Map<string, string>[] = [];
  return (name) => {
    for (const [rank, form] of FORMS.entries()) {
      // Of keys that match equally well, one in small letters wins, and else the first.
      indexes[rank] ??= new Map(
        [...keys.toReversed(), ...keys.filter((key) => key === form(key))].map((key) => [form(key), key]),
      );
      const key = indexes[rank].get(form(name));
      if (key !== undefined) return key;
    }
    return undefined;
  };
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
