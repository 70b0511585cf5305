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

/** A name, with its place among all and the number of its folded letters. */
interface End {
  readonly name: string;
  readonly rank: number;
  readonly length: number;
}

/** Folded names, letter by letter. A search gives up on all names with one beginning at once. */
interface Letters {
  next?: Map<string, Letters>;
  /** The first name that ends here. */
  end?: End;
}

const LONGEST_NAME = 200;

const lettersOf = indexed((names) => {
  const root: Letters = {};
  for (const [rank, name] of names.entries()) {
    if (name.length > LONGEST_NAME) continue;
    const folded = fold(name);
    let letters = root;
    for (const letter of folded.split("")) {
      letters.next ??= new Map();
      const next: Letters = letters.next.get(letter) ?? {};
      letters.next.set(letter, next);
      letters = next;
    }
    letters.end ??= { name, rank, length: folded.length };
  }
  return root;
});

/** The first name that `typed` becomes with at most so many edits. Swapping neighbours is one edit. */
function firstWithin(most: number, typed: string, root: Letters): End | undefined {
  let first: End | undefined;

  /** The names that go on from `letters`, against what is typed from `at` on. */
  function follow({ next, end }: Letters, at: number, edits: number): void {
    // Replacing the only letter of a name is no slip.
    const isSlip = end && typed.length - at <= edits && most < Math.max(typed.length, end.length);
    if (isSlip && end.rank < (first?.rank ?? Infinity)) first = end;
    const same = next?.get(typed.charAt(at));
    if (same) follow(same, at + 1, edits);
    if (edits === 0 || !next) return;
    for (const [letter, inner] of next) if (inner !== same) mend(letter, inner, at, edits - 1);
  }

  /** Spends an edit where `letter` is meant and another is typed. For `port`: `prt`, `part`, `prot` and `pxort`. */
  function mend(letter: string, inner: Letters, at: number, edits: number): void {
    follow(inner, at, edits);
    if (at === typed.length) return;
    follow(inner, at + 1, edits);
    if (letter === typed[at + 1]) {
      const swapped = inner.next?.get(typed.charAt(at));
      if (swapped) follow(swapped, at + 2, edits);
      follow(inner, at + 2, edits);
    } else if (edits > 0) mend(letter, inner, at + 1, edits - 1);
  }

  follow(root, 0, most);
  return first;
}

/** The name that `word` is most likely a slip for: one edit away, or two if the word is long. */
export function nearest(word: string, names: Names): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const typed = fold(word);
  const root = lettersOf(names);
  const close = firstWithin(0, typed, root) ?? firstWithin(1, typed, root);
  return (close ?? (typed.length < 6 ? undefined : firstWithin(2, typed, root)))?.name;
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
