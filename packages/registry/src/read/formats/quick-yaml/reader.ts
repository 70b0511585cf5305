import { MAX_DEPTH, MAX_VALUES, TOO_MANY_VALUES } from "../../../errors/limits.js";
import { mappingOrEdit } from "../../../nodes/directives.js";
import { abandon, list, type Node, scalar } from "../../../nodes/node.js";
import { addEntry, type SourceText } from "../entries.js";
import { Cursor, GIVE_UP } from "./cursor.js";
import { PLAIN_IN_BLOCK, PLAIN_IN_FLOW, takeBlockScalar, takeScalar, takeText } from "./scalars.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL_CHARACTER = /[\0-\x08\v-\x1f\ufeff]/;
/** YAML allows 1024 characters before the colon. */
const LONGEST_KEY = 1000;

/**
 * Reads the YAML that most configurations are: block mappings and lists, block scalars, and values that fit on a line.
 * Loading and running the full parser takes longer than all the rest of start-up. At anything else, valid or not, this
 * gives up and leaves the whole document to it. A property test holds the two to one result.
 */
class QuickReader {
  readonly #cursor: Cursor;
  readonly #keys = new Map<string, string>();
  #values = 0;

  constructor(from: SourceText) {
    this.#cursor = new Cursor(from);
  }

  document(): Node {
    const cursor = this.#cursor;
    cursor.findContent();
    if (cursor.column === 0 && cursor.text.startsWith("---", cursor.offset)) {
      cursor.offset += 3;
      cursor.nextLine();
    }
    if (cursor.column < 0) return scalar({ from: cursor.from }, null, "");
    const root = this.#block(-1, 1);
    if (cursor.column >= 0 || root.kind === "scalar") throw GIVE_UP;
    return root;
  }

  /** What begins a line or follows a dash. Like every block, it leaves the cursor at the next line's content. */
  #block(parentColumn: number, depth: number): Node {
    const cursor = this.#cursor;
    if (depth > MAX_DEPTH) throw GIVE_UP;
    if (this.#isAtDash()) return this.#list(depth);
    const { offset } = cursor;
    const isMapping = this.#takeKey(PLAIN_IN_BLOCK) !== undefined;
    cursor.offset = offset;
    return isMapping ? this.#mapping(depth) : this.#restOfLine(parentColumn, depth);
  }

  #isAtDash(): boolean {
    const { text, offset } = this.#cursor;
    return text[offset] === "-" && (text[offset + 1] === " " || text[offset + 1] === "\n");
  }

  /** The key at the cursor, which then stands after the colon and its spaces; `undefined` if there is none. */
  #takeKey(plain: RegExp): string | undefined {
    const cursor = this.#cursor;
    const { text, offset } = cursor;
    const key = takeText(cursor, plain);
    const next = text[cursor.offset + 1];
    if (text[cursor.offset] !== ":" || (next !== " " && next !== "\n")) return undefined;
    if (key === "<<" || cursor.offset - offset > LONGEST_KEY) throw GIVE_UP;
    cursor.offset++;
    cursor.skipSpaces();
    return key;
  }

  #list(depth: number): Node {
    const cursor = this.#cursor;
    const at = cursor.place();
    const { column } = cursor;
    const items: Node[] = [];
    do {
      const dash = cursor.offset++;
      cursor.skipSpaces();
      if (cursor.isAtLineEnd()) cursor.nextLine();
      else cursor.column += cursor.offset - dash;
      if (cursor.column <= column) throw GIVE_UP;
      items.push(this.#block(column, depth + 1));
    } while (cursor.column === column && this.#isAtDash());
    if (cursor.column > column) throw GIVE_UP;
    return list(at, items);
  }

  #mapping(depth: number): Node {
    const cursor = this.#cursor;
    const at = cursor.place();
    const { column } = cursor;
    const entries = new Map<string, Node>();
    do {
      const keyAt = cursor.place();
      const key = this.#takeKey(PLAIN_IN_BLOCK);
      if (key === undefined) throw GIVE_UP;
      addEntry(entries, this.#shared(key), keyAt, this.#valueOfKey(column, depth + 1));
    } while (cursor.column === column);
    if (cursor.column > column) throw GIVE_UP;
    return mappingOrEdit(at, entries);
  }

  #valueOfKey(column: number, depth: number): Node {
    const cursor = this.#cursor;
    if (!cursor.isAtLineEnd()) return this.#restOfLine(column, depth);
    const { from, offset } = cursor;
    cursor.nextLine();
    const isNested = cursor.column > column || (cursor.column === column && this.#isAtDash());
    return isNested ? this.#block(column, depth) : scalar({ from, offset }, null, "");
  }

  #restOfLine(parentColumn: number, depth: number): Node {
    const cursor = this.#cursor;
    const first = cursor.text[cursor.offset];
    const isBlockScalar = first === "|" || first === ">";
    const node = isBlockScalar ? takeBlockScalar(cursor, parentColumn) : this.#inline(PLAIN_IN_BLOCK, depth);
    if (!isBlockScalar) cursor.leaveLine();
    cursor.findContent();
    return node;
  }

  /** A value that ends on the line where it begins. */
  #inline(plain: RegExp, depth: number): Node {
    const cursor = this.#cursor;
    if (++this.#values > MAX_VALUES) abandon({ from: cursor.from }, "limit", TOO_MANY_VALUES);
    const first = cursor.text[cursor.offset];
    if (first !== "[" && first !== "{") return takeScalar(cursor, plain);
    if (depth > MAX_DEPTH) throw GIVE_UP;
    return first === "[" ? this.#flowList(depth) : this.#flowMapping(depth);
  }

  #flowList(depth: number): Node {
    const at = this.#cursor.place();
    const items: Node[] = [];
    while (this.#hasMember(items.length === 0 ? "[" : ",", "]")) items.push(this.#inline(PLAIN_IN_FLOW, depth + 1));
    return list(at, items);
  }

  /** One string for each name, as `port` may stand in hundreds of sections and the nodes are kept. */
  #shared(key: string): string {
    if (!this.#keys.has(key)) this.#keys.set(key, key);
    return this.#keys.get(key) as string;
  }

  #flowMapping(depth: number): Node {
    const at = this.#cursor.place();
    const entries = new Map<string, Node>();
    while (this.#hasMember(entries.size === 0 ? "{" : ",", "}")) {
      const keyAt = this.#cursor.place();
      const key = this.#takeKey(PLAIN_IN_FLOW);
      if (key === undefined) throw GIVE_UP;
      addEntry(entries, this.#shared(key), keyAt, this.#inline(PLAIN_IN_FLOW, depth + 1));
    }
    return mappingOrEdit(at, entries);
  }

  /** Moves past the `separator` to the next member of a flow collection, or else past its `closer`. */
  #hasMember(separator: string, closer: string): boolean {
    const cursor = this.#cursor;
    cursor.skipSpaces();
    if (cursor.text[cursor.offset] === separator) {
      cursor.offset++;
      cursor.skipSpaces();
      if (cursor.text[cursor.offset] !== closer) return true;
    }
    if (cursor.text[cursor.offset++] !== closer) throw GIVE_UP;
    return false;
  }
}

/** The document, if it is ordinary YAML. */
export function readQuickly(from: SourceText): Node | undefined {
  if (CONTROL_CHARACTER.test(from.text)) return undefined;
  try {
    return new QuickReader(from).document();
  } catch (thrown) {
    if (thrown === GIVE_UP) return undefined;
    throw thrown;
  }
}
