import { configError } from "../../errors/config-error.js";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { fromData } from "../../nodes/data.js";
import { abandon, type Node, scalar } from "../../nodes/node.js";
import { originOf } from "../../nodes/place.js";
import { tomlPackage } from "../../vendor/packages.js";
import type { SourceText } from "./entries.js";
import { fromForeignData } from "./foreign-data.js";
import { verbatimScalar } from "./scalars.js";

interface Literal {
  readonly text: string;
  readonly offset: number;
  readonly keyOffset: number | undefined;
}

const OPTIONS = { integersAsBigInt: "asNeeded", maxDepth: MAX_DEPTH } as const;
const DATE_AND_TIME =
  /^(\d{4}-\d\d-\d\d)?(?:[T ]?(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)?)?$/i;
const NO_SUCH_DATE = "there is no such date or time; correct it, or put it in quotes";
const TOKEN = new RegExp(
  [
    /#[^\n]*/,
    /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'''[\s\S]*?'{3,5}/,
    /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'/,
    /\d{4}-\d\d-\d\d \d\d:[\w:.+-]+|[\w:.+-]+/,
    /[=,[\]{}]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/** Replaces each scalar of a valid document by its index in the returned literals. */
function numberLiterals(text: string): [numbered: string, literals: Literal[]] {
  const literals: Literal[] = [];
  const open: string[] = [];
  let isAfterEquals = false;
  let keyOffset: number | undefined;
  const numbered = text.replace(TOKEN, (token, offset: number) => {
    if (token.startsWith("#")) return token;
    const isValue = isAfterEquals || open.at(-1) === "[";
    const ownKey = isAfterEquals ? keyOffset : undefined;
    isAfterEquals = token === "=";
    if (token === "]" || token === "}") open.pop();
    else if (isValue && (token === "[" || token === "{")) open.push(token);
    else if (isValue && token !== ",") return String(literals.push({ text: token, offset, keyOffset: ownKey }) - 1);
    else if (!isAfterEquals) keyOffset = offset + (/^["']/.test(token) ? 0 : token.lastIndexOf(".") + 1);
    return token;
  });
  return [numbered, literals];
}

/** smol-toml leaves this to `Date`, which takes February 30 for a day in March. */
function isRealDate(text: string): boolean {
  const match = DATE_AND_TIME.exec(text);
  const day = match?.[1];
  return match !== null && (day === undefined || new Date(day).toJSON()?.startsWith(day) === true);
}

function refuse(error: unknown, from: SourceText): never {
  if (!(error instanceof tomlPackage().TomlError)) throw error;
  const lineStart = from.text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
  const origin = originOf({ from, offset: lineStart + error.column - 1 });
  // Only the first line of the message: the rest quotes the source.
  const reason = error.message.split("\n", 1)[0]?.replace("Invalid TOML document: ", "") ?? "";
  if (reason.includes("nested")) throw configError("limit", TOO_DEEP, origin);
  if (reason.includes("redefine"))
    throw configError("duplicate-key", "duplicate key or table; keep one of them", origin);
  throw configError("syntax", `invalid TOML: ${reason === "invalid date" ? NO_SUCH_DATE : reason}`, origin);
}

/**
 * smol-toml gives neither positions nor spellings, and would turn the version `1.10` into 1.1. So once it has
 * accepted the document, it parses a copy in which every scalar is the index of its own text.
 */
export function parseToml(from: SourceText): Node {
  const { parse } = tomlPackage();
  try {
    parse(from.text, OPTIONS);
  } catch (error) {
    refuse(error, from);
  }
  const [numbered, literals] = numberLiterals(from.text);
  if (literals.length > MAX_VALUES) abandon({ from }, "limit", TOO_MANY_VALUES);
  const values = parse(`all = [${literals.map(({ text }) => text).join(",")}]`, OPTIONS).all as unknown[];

  const build = from.isForeign ? fromForeignData : fromData;
  return build(parse(numbered, OPTIONS), { from }, (_, index) => {
    const { text, offset, keyOffset } = literals[index as number] as Literal;
    const parsed = values[index as number];
    const at = { from, offset };
    if (parsed instanceof Date && !isRealDate(text)) abandon(at, "syntax", `invalid TOML: ${NO_SUCH_DATE}`);
    const isSpelling = parsed instanceof Date || typeof parsed === "bigint";
    const node = text.startsWith("'")
      ? verbatimScalar(at, parsed as string)
      : scalar(at, isSpelling ? text : parsed, typeof parsed === "string" ? parsed : text);
    if (keyOffset !== undefined) node.keyAt = { from, offset: keyOffset };
    return node;
  });
}
