import { closingBrace } from "../../nodes/braces.js";

/** What decides whether `${...}` is a reference or another tool's placeholder. */
export interface Vocabulary {
  isTopLevel(name: string): boolean;
  isResolver(name: string): boolean;
}

export type Reference =
  /** `up` counts the leading dots: 0 starts at the root, 1 at a sibling. */
  | { readonly kind: "path"; readonly text: string; readonly up: number; readonly path: string }
  | { readonly kind: "call"; readonly text: string; readonly name: string; readonly argument: string }
  | { readonly kind: "unclosed" };

const KEY = String.raw`[\p{L}\p{N}_-]+`;
const PATH = String.raw`(?<dots>\.*)(?<path>(?<first>${KEY})(?:\.${KEY}|\[\d+\])*)\}`;
const CALL = String.raw`(?<name>[A-Za-z_][\w-]*):`;
let head: RegExp | undefined;

/** Each `${` that begins one of our forms. The pattern is compiled on first use, as Unicode classes are slow to build. */
function* headsIn(text: string, vocabulary: Vocabulary): Generator<RegExpExecArray> {
  head ??= new RegExp(String.raw`\$\{(?:${PATH}|${CALL})`, "gu");
  for (const match of text.matchAll(head)) {
    const { dots, first = "", name } = match.groups ?? {};
    const next = text[match.index + match[0].length] ?? "";
    if (
      name === undefined
        ? dots || (!/^\d+$/.test(first) && vocabulary.isTopLevel(first))
        : isCall(name, next, vocabulary)
    )
      yield match;
  }
}

/** `${env:-x}` and `${file:?}` are a shell's, for variables of those names. */
function isCall(name: string, next: string, vocabulary: Vocabulary): boolean {
  if (vocabulary.isResolver(name)) return true;
  return name === "file" ? !/[-?+=}]/.test(next) : (name === "env" || name === "oc_env") && /[A-Za-z_]/.test(next);
}

/** Divides text into literal pieces and references. */
export function parseTemplate(text: string, vocabulary: Vocabulary): (string | Reference)[] {
  const pieces: (string | Reference)[] = [];
  let done = 0;
  for (const match of headsIn(text, vocabulary)) {
    const { index } = match;
    if (index < done) continue;
    const isEscaped = index > done && text[index - 1] === "$";
    pieces.push(text.slice(done, isEscaped ? index - 1 : index));
    done = index;
    if (isEscaped) continue;

    const { dots = "", path = "", name } = match.groups ?? {};
    const start = index + match[0].length;
    const end = name === undefined ? start - 1 : closingBrace(text, start);
    if (end === undefined) return [{ kind: "unclosed" }];
    done = end + 1;
    const written = text.slice(index, done);
    pieces.push(
      name === undefined
        ? { kind: "path", text: written, up: dots.length, path }
        : { kind: "call", text: written, name, argument: text.slice(start, end) },
    );
  }
  return [...pieces, text.slice(done)].filter((piece) => piece !== "");
}

/** The text that a file must hold to be read as `text`. */
export function escapeReferences(text: string, vocabulary: Vocabulary): string {
  if (!text.includes("${")) return text;
  const starts = [0, ...Array.from(headsIn(text, vocabulary), ({ index }) => index)];
  return starts.map((start, index) => text.slice(start, starts[index + 1])).join("$");
}
