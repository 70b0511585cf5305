import { MAX_DEPTH, MAX_VALUES, TOO_MANY_VALUES } from "../errors/limits.js";
import { mappingOrEdit } from "../nodes/directives.js";
import { abandon, list, type Node, scalar } from "../nodes/node.js";
import { addEntry, type SourceText } from "./entries.js";
import { parsedScalar, verbatimScalar } from "./scalars.js";

// A fast path for the YAML that most configurations are: block mappings and lists of one-line scalars. The full
// parser is several times slower, and on a small file takes longer than all the rest of start-up. At anything else,
// valid or not, this gives up and leaves the whole document to it. A property test holds the two to one result.

const UNUSUAL_CHARACTER = /[^\n -~\u00a1-\u1fff\u2030-\u2fff\u3001-\ufdff]/;
const TO_CONTENT = /(?: *(?:#.*)?\n)?/y;
const KEY = /([A-Za-z_$][\w.$/-]{0,200}):(?: +|(?=\n))/y;
const DASH = /- +(?=[^ \n#])/y;
const QUOTED = /(?:"([^"\\\n]*)"|'([^'\n]*)')(?: +#.*| *)\n/y;
const PLAIN_START = /[^\s!"#%&'*,:>?@[\]`{|}-]|-[\d.]/y;
const NUMBER = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const UNUSUAL_PLAIN = /: |:$|^(?:0[xo]|[-+]?\.(?:inf|nan|\.))/i;
const WORDS = new Map<string, unknown>([
  ...["~", "null", "Null", "NULL"].map((word) => [word, null] as const),
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
]);
const GIVE_UP = Symbol("not plain blocks");

class BlockReader {
  readonly #from: SourceText;
  readonly #text: string;
  #offset = 0;
  /** The column of the cursor, which stands at content; -1 at the end. */
  #column = 0;
  #values = 0;

  constructor(from: SourceText) {
    this.#from = from;
    this.#text = from.text.endsWith("\n") ? from.text : `${from.text}\n`;
  }

  document(): Node {
    this.#nextLine();
    const root = this.#collection(1);
    if (this.#column >= 0) throw GIVE_UP;
    return root;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.#text);
  }

  /** From the start of a line, moves to the next content. */
  #nextLine(): void {
    for (let blank = this.#match(TO_CONTENT); blank?.[0]; blank = this.#match(TO_CONTENT))
      this.#offset += blank[0].length;
    const start = this.#offset;
    while (this.#text[this.#offset] === " ") this.#offset++;
    this.#column = this.#offset < this.#text.length ? this.#offset - start : -1;
  }

  #collection(depth: number): Node {
    if (depth > MAX_DEPTH) throw GIVE_UP;
    return this.#match(DASH) ? this.#list(depth) : this.#mapping(depth);
  }

  #list(depth: number): Node {
    const [at, column] = [{ from: this.#from, offset: this.#offset }, this.#column];
    const items: Node[] = [];
    for (let dash = this.#match(DASH); dash && this.#column === column; dash = this.#match(DASH)) {
      this.#offset += dash[0].length;
      this.#column += dash[0].length;
      items.push(this.#match(KEY) ? this.#collection(depth + 1) : this.#scalar());
    }
    if (this.#column > column) throw GIVE_UP;
    return list(at, items);
  }

  #mapping(depth: number): Node {
    const from = this.#from;
    const at = { from, offset: this.#offset };
    const column = this.#column;
    const entries = new Map<string, Node>();
    do {
      const key = this.#match(KEY);
      if (!key) throw GIVE_UP;
      const keyAt = { from, offset: this.#offset };
      this.#offset += key[0].length;
      addEntry(entries, key[1] as string, keyAt, this.#valueOfKey(column, depth));
    } while (this.#column === column);
    if (this.#column > column) throw GIVE_UP;
    return mappingOrEdit(at, entries);
  }

  #valueOfKey(column: number, depth: number): Node {
    const offset = this.#offset;
    if (this.#text[offset] !== "\n" && this.#text[offset] !== "#") return this.#scalar();
    this.#nextLine();
    const isNested = this.#column > column || (this.#column === column && this.#match(DASH));
    return isNested ? this.#collection(depth + 1) : scalar({ from: this.#from, offset }, null, "");
  }

  #scalar(): Node {
    const at = { from: this.#from, offset: this.#offset };
    if (++this.#values > MAX_VALUES) abandon({ from: this.#from }, "limit", TOO_MANY_VALUES);
    const end = this.#text.indexOf("\n", this.#offset);
    let node: Node;
    if (this.#match(PLAIN_START)) {
      const line = this.#text.slice(this.#offset, end);
      const comment = line.indexOf(" #");
      const text = (comment < 0 ? line : line.slice(0, comment)).trimEnd();
      if (UNUSUAL_PLAIN.test(text)) throw GIVE_UP;
      node = parsedScalar(at, WORDS.has(text) ? WORDS.get(text) : NUMBER.test(text) ? Number(text) : text, text);
    } else {
      const quoted = this.#match(QUOTED);
      if (!quoted) throw GIVE_UP;
      node = quoted[2] === undefined ? scalar(at, quoted[1], quoted[1]) : verbatimScalar(at, quoted[2]);
    }
    this.#offset = end + 1;
    this.#nextLine();
    return node;
  }
}

/** The document, if it is nothing but plain blocks. */
export function parseYamlBlocks(from: SourceText): Node | undefined {
  if (UNUSUAL_CHARACTER.test(from.text)) return undefined;
  try {
    return new BlockReader(from).document();
  } catch (thrown) {
    if (thrown === GIVE_UP) return undefined;
    throw thrown;
  }
}
