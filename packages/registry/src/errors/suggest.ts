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

/** Names to choose from. A set or a map keeps its index from one search to the next, as long as it has not grown. */
export type Names = Iterable<string> | ReadonlyMap<string, unknown>;

export function indexed<Index>(build: (names: string[]) => Index): (names: Names) => Index {
  const known = new WeakMap<object, { readonly size: number; readonly index: Index }>();
  return (names) => {
    if (!(names instanceof Set || names instanceof Map)) return build([...(names as Iterable<string>)]);
    let entry = known.get(names);
    if (entry?.size !== names.size) entry = { size: names.size, index: build([...names.keys()]) };
    known.set(names, entry);
    return entry.index;
  };
}

/** Of keys that match equally well, one in small letters wins, and else the first. */
function byForm(keys: readonly string[], form: (name: string) => string): Map<string, string> {
  const index = new Map<string, string>();
  for (const key of keys) {
    const formed = form(key);
    if (key === formed || !index.has(formed)) index.set(formed, key);
  }
  return index;
}

/** `spelling`, for many names among the same keys. */
export function speller(keys: readonly string[]): (name: string) => string | undefined {
  const indexes: Map<string, string>[] = [];
  return (name) => {
    for (const [rank, form] of FORMS.entries()) {
      indexes[rank] ??= byForm(keys, form);
      const key = indexes[rank].get(form(name));
      if (key !== undefined) return key;
    }
    return undefined;
  };
}

const spellerOf = indexed(speller);

/** The key that `name` is, or spells in another case or with other separators. */
export function spelling(name: string, keys: ReadonlySet<string> | ReadonlyMap<string, unknown>): string | undefined {
  if (keys.size === 0) return undefined;
  return keys.has(name) ? name : spellerOf(keys)(name);
}

/** Folded names, letter by letter. A search gives up on all names with one beginning at once. */
interface Letters {
  next?: Map<string, Letters>;
  /** The first name that ends here, and its place among all. */
  end?: { readonly name: string; readonly rank: number };
}

const LONGEST_NAME = 200;

const lettersOf = indexed((names) => {
  const root: Letters = {};
  for (const [rank, name] of names.entries()) {
    if (name.length > LONGEST_NAME) continue;
    let letters = root;
    for (const letter of fold(name).split("")) {
      letters.next ??= new Map();
      const next: Letters = letters.next.get(letter) ?? {};
      letters.next.set(letter, next);
      letters = next;
    }
    letters.end ??= { name, rank };
  }
  return root;
});

/**
 * One row of the table of edits: how many it takes from each beginning of `typed` to `meant`. Swapping neighbours is
 * one edit. `above` and `before` are the rows for `meant` less one letter, and less two.
 */
function editsTo(meant: string, typed: string, above: readonly number[], before: readonly number[]): number[] {
  const [letter, previous] = [meant.at(-1), meant.at(-2)];
  const row = [meant.length];
  for (let at = 1; at <= typed.length; at++) {
    const isSwap = letter === typed[at - 2] && previous === typed[at - 1];
    const swap = isSwap ? (before[at - 2] as number) + 1 : Infinity;
    const change = (above[at - 1] as number) + (letter === typed[at - 1] ? 0 : 1);
    row.push(Math.min(swap, change, (above[at] as number) + 1, (row[at - 1] as number) + 1));
  }
  return row;
}

/** The name that `word` is most likely a slip for: one edit away, or two if the word is long. */
export function nearest(word: string, names: Names): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const typed = fold(word);
  const root = lettersOf(names);
  let best: Letters["end"];

  function search({ next, end }: Letters, meant: string, row: number[], above: number[], most: number): void {
    const edits = row.at(-1) as number;
    // Replacing the only letter of a name is no slip.
    const isSlip = edits <= most && edits < Math.max(typed.length, meant.length);
    if (end && isSlip && end.rank < (best?.rank ?? Infinity)) best = end;
    if (!next || Math.min(...row) > most) return;
    for (const [letter, inner] of next)
      search(inner, meant + letter, editsTo(meant + letter, typed, row, above), row, most);
  }

  const firstRow = Array.from({ length: typed.length + 1 }, (_, at) => at);
  for (let most = 0; !best && most <= (typed.length < 6 ? 1 : 2); most++) search(root, "", firstRow, [], most);
  return best?.name;
}

const MOST_LISTED = 12;

/** `; did you mean "host"?`, or else the names if they are few. */
export function hint(
  word: string,
  names: readonly string[] | ReadonlySet<string> | ReadonlyMap<string, unknown>,
  noun = "keys",
): string {
  const meant = nearest(word, names);
  if (meant !== undefined) return `; did you mean ${quote(meant)}?`;
  const count = "size" in names ? names.size : names.length;
  if (count === 0 || count > MOST_LISTED) return "";
  return `; the ${noun} are ${("size" in names ? [...names.keys()] : names).join(", ")}`;
}
