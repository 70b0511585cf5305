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

/** A name, with its place among all. */
interface Candidate {
  readonly name: string;
  readonly folded: string;
  readonly rank: number;
}

/** The names that begin alike, up to a `letter`. A search gives up on all of them at once. */
class Beginning {
  readonly candidates: Candidate[] = [];
  /** The first name that ends here. */
  end: Candidate | undefined = undefined;
  #next: Map<string, Beginning> | undefined;

  constructor(
    readonly letter: string,
    readonly length: number,
  ) {}

  add(candidate: Candidate): void {
    if (candidate.folded.length > this.length) this.candidates.push(candidate);
    else this.end ??= candidate;
  }

  /** By their next letter. They are sorted only when a search gets this far, and most end early. */
  get next(): ReadonlyMap<string, Beginning> {
    this.#next ??= this.#sort();
    return this.#next;
  }

  #sort(): Map<string, Beginning> {
    const next = new Map<string, Beginning>();
    for (const candidate of this.candidates) {
      const letter = candidate.folded.charAt(this.length);
      const longer = next.get(letter) ?? new Beginning(letter, this.length + 1);
      longer.add(candidate);
      next.set(letter, longer);
    }
    return next;
  }
}

const LONGEST_NAME = 200;

const beginningOf = indexed((names) => {
  const all = new Beginning("", 0);
  names.forEach((name, rank) => {
    if (name.length <= LONGEST_NAME) all.add({ name, folded: fold(name), rank });
  });
  return all;
});

/** Finds the first of the names that `typed` becomes with the fewest edits. Swapping neighbours is one edit. */
class Search {
  found: Candidate | undefined = undefined;

  /** `most` shrinks to the edits of what is found. */
  constructor(
    readonly typed: string,
    public most: number,
  ) {}

  /** The names that go on from a beginning, against what is typed from `at` on. */
  follow(beginning: Beginning, at: number, edits: number): void {
    const { end, next } = beginning;
    if (end) this.#consider(end, edits + this.typed.length - at);
    const same = next.get(this.typed.charAt(at));
    if (same) this.follow(same, at + 1, edits);
    if (edits < this.most) for (const other of next.values()) if (other !== same) this.#mend(other, at, edits + 1);
  }

  /** One of the edits is where a letter is meant and another is typed. For `port`: `prt`, `part`, `prot` and `pxort`. */
  #mend(meant: Beginning, at: number, edits: number): void {
    const { typed } = this;
    this.follow(meant, at, edits);
    if (at === typed.length) return;
    this.follow(meant, at + 1, edits);
    if (meant.letter === typed[at + 1]) {
      const swapped = meant.next.get(typed.charAt(at));
      if (swapped) this.follow(swapped, at + 2, edits);
      this.follow(meant, at + 2, edits);
    } else if (edits < this.most) this.#mend(meant, at + 1, edits + 1);
  }

  #consider(candidate: Candidate, edits: number): void {
    // Replacing the only letter of a name is no slip.
    if (edits > this.most || edits >= Math.max(this.typed.length, candidate.folded.length)) return;
    if (edits < this.most || candidate.rank < (this.found?.rank ?? Infinity)) this.found = candidate;
    this.most = edits;
  }
}

/** The name that `word` is most likely a slip for: one edit away, or two if the word is long. */
export function nearest(word: string, names: Names): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const typed = fold(word);
  const search = new Search(typed, typed.length < 6 ? 1 : 2);
  search.follow(beginningOf(names), 0, 0);
  return search.found?.name;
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
