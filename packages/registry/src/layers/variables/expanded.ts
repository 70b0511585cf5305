// `dotenv(path, { expand: true })`: `${NAME}` and `${NAME:-fallback}` in the values of a .env file.

import { MAX_BYTES, MAX_DEPTH, TOO_DEEP, TOO_LARGE } from "../../errors/limits.js";
import { closingBrace } from "../../nodes/braces.js";
import { push } from "../../nodes/lists.js";
import { awaiting, invalidAt, type Node, type Scalar, scalar } from "../../nodes/node.js";
import { amend, issueAt, type Place, type Tie } from "../../nodes/place.js";
import { concealed, type Variables } from "../../read/sources/variables.js";
import type { SourceSettings } from "../read-source.js";
import { isSecretIn } from "./letter-case.js";
import { secretsBy } from "./ties.js";

/** Text, with the variables that it is built from. */
interface Built {
  readonly text: string;
  readonly parts: ReadonlySet<string>;
}

const isFailure = (result: Built | Node): result is Node => "kind" in result;

class Expander {
  readonly #results = new Map<string, Built | Node>();
  #depth = 0;

  /** The environment wins over the `file`, and that over the .env files `beneath` it. */
  constructor(
    readonly file: Variables,
    readonly beneath: Variables,
    readonly settings: SourceSettings,
  ) {}

  /** What the file's own line for a variable comes to. */
  lineOf(name: string, { at, text = "", isVerbatim }: Scalar): Built | Node {
    if (isVerbatim) return { text, parts: new Set() };
    if (!this.#results.has(name)) {
      this.#results.set(name, invalidAt(at, "cycle", `${name} is built from itself; give one of its parts a value`));
      this.#results.set(name, this.#expand(text, at, name));
    }
    return this.#results.get(name) as Built | Node;
  }

  /** In the line `A=${A}:more`, it is the value that `A` has without that line. */
  #valueOf(name: string, line: string): Built | Node | undefined {
    const [above, own] = [this.settings.env.get(name), name === line ? undefined : this.file.get(name)];
    const node = above ?? own ?? this.beneath.get(name);
    if (node?.kind !== "scalar") return node;
    const built =
      node === own ? this.lineOf(name, node) : { text: node.text ?? "", parts: node.at.from.tiedTo?.flat() ?? [] };
    return "kind" in built ? built : { text: built.text, parts: new Set([name, ...built.parts]) };
  }

  #placeholder(inside: string, at: Place, line: string): Built | Node {
    const [, name, fallback] = /^([A-Za-z_][\w.]*)(?::-(.*))?$/s.exec(inside) ?? [];
    if (name === undefined)
      return invalidAt(at, "reference", "write ${NAME} or ${NAME:-fallback}, or single quotes for plain text");
    const value = this.#valueOf(name, line);
    if (value && (isFailure(value) || value.text !== "" || fallback === undefined)) return value;
    if (fallback !== undefined) return this.#expand(fallback, at, line);
    // The name may be a piece of a password.
    const shown = name === name.toUpperCase() ? `the variable ${name}` : "a variable in ${...}";
    const remedy = "set it, give it a fallback with :-, or use single quotes for plain text";
    return awaiting("reference", invalidAt(at, "reference", `${shown} is not set`, remedy));
  }

  #expand(template: string, at: Place, line: string): Built | Node {
    if (this.#depth >= MAX_DEPTH) return invalidAt(at, "limit", TOO_DEEP);
    const parts = new Set<string>();
    let [text, done] = ["", 0];
    for (const { 0: start, index } of template.matchAll(/[\\$]?\$\{/g)) {
      if (index < done) continue;
      text += template.slice(done, index);
      const end = start === "${" ? closingBrace(template, index + 2) : index + 2;
      if (end === undefined) return invalidAt(at, "reference", "a ${ is never closed; add the }, or use single quotes");
      this.#depth++;
      const piece =
        start === "${" ? this.#placeholder(template.slice(index + 2, end), at, line) : { text: "${", parts };
      this.#depth--;
      if (isFailure(piece)) return piece;
      if (text.length + piece.text.length > MAX_BYTES)
        return invalidAt(at, "limit", `the expanded value is ${TOO_LARGE}`);
      for (const part of piece.parts) parts.add(part);
      [text, done] = [text + piece.text, end + 1];
    }
    return { text: text + template.slice(done), parts };
  }
}

const BARE = "$NAME is plain text here; write ${NAME} for the variable, or use single quotes";

/** The variables of a .env file, expanded. One that cannot be is an issue only where it is used. */
export function expanded(file: Variables, beneath: Variables, settings: SourceSettings): Variables {
  const expander = new Expander(file, beneath, settings);
  const { env } = settings;
  /** For `TOKEN=${RAW}`: by `RAW`, the name `TOKEN`. If that is a secret, so is its source. */
  const copies = new Map<string, string[]>();
  for (const name of file.keys()) {
    const { text = "", at, isVerbatim } = file.get(name) as Scalar;
    const source = isVerbatim ? undefined : /^\$\{([\w.]+)(?::-[^}]*)?\}$/.exec(text)?.[1];
    if (source) push(copies, source, name);
    const isQuoted = at.from.text?.[at.offset ?? 0] === "'";
    const isSet = ([, bare = ""]: RegExpMatchArray) => (env.get(bare) ?? file.get(bare)) !== undefined;
    if (!isQuoted && [...text.matchAll(/(?<![\\$])\$([A-Z_][A-Z\d_]+)/g)].some(isSet))
      settings.warn(issueAt(at, "reference", BARE));
  }

  const ties = new Map<string, Tie>();
  function tieOf(variable: string): Tie {
    if (!ties.has(variable)) {
      const names = new Set([variable]);
      for (const name of names) for (const copy of copies.get(name) ?? []) names.add(copy);
      ties.set(variable, [...names]);
    }
    return ties.get(variable) as Tie;
  }
  // Asked each time, as a library that is defined later may call a variable a secret.
  const secretsIn = secretsBy((name) => [env, file, beneath].some((set) => isSecretIn(set, name, settings)));

  return {
    ...(file.isCaseless && { isCaseless: true }),
    keys: () => file.keys(),
    get(name) {
      const line = file.get(name);
      if (line?.kind !== "scalar") return line;
      const built = expander.lineOf(name, line);
      if (isFailure(built)) return built;
      const tiedTo = [...built.parts, ...(copies.get(name) ?? [])].map(tieOf);
      const node = scalar(amend(line.at, { tiedTo }), built.text, built.text);
      const isSecret = tiedTo.some((tie) => secretsIn(tie, settings).length > 0);
      return concealed({ ...node, isVerbatim: true }, isSecret);
    },
  };
}
