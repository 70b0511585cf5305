import type { CST, ErrorCode, ParsedNode } from "yaml";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { abandon } from "../../nodes/node.js";
import { yamlPackage } from "../../vendor/packages.js";
import type { SourceText } from "./entries.js";

export type CommentListener = (offset: number, text: string) => void;

// yaml's own messages may quote the source, which could hold a secret.
const ADVICE: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: "an alias or anchor is malformed; quote a value that begins with * or &",
  BAD_DQ_ESCAPE: "unknown escape in double quotes; use single quotes, or double the backslash",
  BAD_INDENT: "check the indentation, and that every [ and { is closed",
  BAD_SCALAR_START: "a value that begins with this character needs quotes",
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and quote a value that holds ": "',
  MISSING_CHAR: "a closing quote or bracket, a comma, or a colon and a space is missing",
  MULTILINE_IMPLICIT_KEY: "a key needs a colon and a space after it; check the indentation too",
  TAB_AS_INDENT: "a tab is used to indent; use spaces",
  TAG_RESOLVE_FAILED: "the value does not fit its tag; quote a value that begins with !",
};

const BARE_ITEMS = /[^"'#[\]{}]*/y;

/** Parsing takes far more time and memory than counting, so a text that could be past the limit is counted first. */
function refuseTooManyValues(from: SourceText): void {
  if (from.text.length < 2 * MAX_VALUES) return;
  const { CST, Lexer } = yamlPackage();
  // What the lexer emits that is not in the text.
  const markers: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  const brackets: string[] = [];
  let [values, offset, previous] = [0, 0, ""];
  for (const lexeme of new Lexer().lex(from.text)) {
    if (!markers.includes(lexeme)) offset += lexeme.length;
    const sign = previous === CST.SCALAR ? "" : lexeme;
    previous = lexeme;
    if (sign === "[" || sign === "{") brackets.push(sign);
    if (sign === "]" || sign === "}") brackets.pop();
    // `- a: 1` is two values, and so is `[a: 1,`. In `{a: 1,` the colon and the comma stand for the same one.
    if (sign === "," || sign === "-" || (sign === ":" && brackets.at(-1) !== "{")) values++;
    // Up to the next quote, comment or bracket every comma of a flow collection counts, and lexing them is slow too.
    BARE_ITEMS.lastIndex = offset;
    const ahead = sign === "[" || sign === "{" ? BARE_ITEMS.exec(from.text)?.[0].split(",", MAX_VALUES + 1) : undefined;
    if (values + (ahead?.length ?? 0) > MAX_VALUES) abandon({ from }, "limit", TOO_MANY_VALUES);
  }
}

function* tokensOf(from: SourceText, onComment?: CommentListener): Generator<CST.Token> {
  const { CST, Lexer, Parser } = yamlPackage();
  const parser = new Parser();
  let previous = "";
  for (const lexeme of new Lexer().lex(from.text)) {
    if (onComment && previous !== CST.SCALAR && lexeme.startsWith("#")) onComment(parser.offset, lexeme);
    previous = lexeme;
    yield* parser.next(lexeme);
    // Beside the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) abandon({ from, offset: parser.offset }, "limit", TOO_DEEP);
  }
  yield* parser.end();
}

/** The syntax tree of the one document that has content. */
export function parseYamlSyntax(from: SourceText, onComment?: CommentListener): ParsedNode | null {
  refuseTooManyValues(from);
  const { Composer, isScalar } = yamlPackage();
  // yaml's own check for duplicate keys is quadratic; `addEntry` finds them instead.
  const composer = new Composer({ uniqueKeys: false, merge: false });
  let found: ParsedNode | null = null;
  for (const { errors, contents, range } of composer.compose(tokensOf(from, onComment), true, from.text.length)) {
    const [error] = errors;
    if (error) {
      const advice = ADVICE[error.code] ?? "unexpected text; check the indentation, and quote a value with punctuation";
      abandon({ from, offset: error.pos[0] }, "syntax", `invalid YAML: ${advice}`);
    }
    if (!contents || (isScalar(contents) && contents.value === null)) continue;
    if (found) abandon({ from, offset: range[0] }, "syntax", "a second YAML document; give each a file of its own");
    found = contents;
  }
  return found;
}
