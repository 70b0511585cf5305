import { quote } from "../errors/report.js";
import { hint } from "../errors/suggest.js";
import type { PlainObject } from "../nodes/data.js";
import type { Mapping, Node } from "../nodes/node.js";
import type { Place } from "../nodes/place.js";
import { readBoolean, readNumber } from "../values/numbers.js";

export type Report = (at: Place, message: string) => void;

const TYPES = new Map(
  Object.entries({
    string: "string",
    integer: "integer",
    number: "number",
    float: "number",
    boolean: "boolean",
    list: "array",
    array: "array",
    dict: "object",
    object: "object",
  }),
);

/** For each bound, its JSON Schema keyword by the type of the value. */
const BOUNDS: Record<string, Record<string, string>> = {
  min: { integer: "minimum", number: "minimum" },
  max: { integer: "maximum", number: "maximum" },
  minlength: { string: "minLength", array: "minItems", object: "minProperties" },
  maxlength: { string: "maxLength", array: "maxItems", object: "maxProperties" },
};
const RULES = ["type", ...Object.keys(BOUNDS), "regex", "allowed", "required", "nullable"];

/** What an `oc_schema` mapping says. */
export interface Rules {
  readonly type: string | undefined;
  readonly keywords: PlainObject;
  /** The items that a list may hold. */
  readonly allowedItems?: unknown[] | undefined;
  readonly isRequired: boolean;
  readonly isNullable: boolean;
}

const textOf = (node: Node | undefined) => (node?.kind === "scalar" && node.text) || "";
const scalarValue = (node: Node | undefined) => (node?.kind === "scalar" ? node.value : undefined);

/** A pattern matches the whole value, unless it has an anchor of its own. */
function patternOf(node: Node, report: Report): string | undefined {
  const source = textOf(node);
  const pattern = /^\^|[^\\]\$$/.test(source) ? source : `^(?:${source})$`;
  // Patterns run in Unicode mode, which refuses the needless escapes that people write, such as `\_`.
  const hex = (pair: string, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : pair;
  const valid = source ? [pattern, pattern.replace(/\\(.)/g, hex)].find(isValid) : undefined;
  if (valid === undefined) report(node.at, "regex takes a valid regular expression");
  return valid;
}

function isValid(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}

/** Reads the rules of a value whose default has the type `implied`. */
export function readRules({ entries }: Mapping, implied: string | undefined, report: Report): Rules {
  const named = entries.get("type");
  const name = textOf(named).toLowerCase();
  if (named && !TYPES.has(name))
    report(named.at, `unsupported type ${quote(name)}${hint(name, [...TYPES.keys()], "types")}`);
  const hinted = entries.has("regex") ? "string" : entries.has("min") || entries.has("max") ? "number" : undefined;
  const type = TYPES.get(name) ?? implied ?? hinted;
  const keywords: PlainObject = {};
  let allowedItems: unknown[] | undefined;

  for (const [rule, node] of entries) {
    const at = node.keyAt ?? node.at;
    const misplaced = () =>
      report(
        at,
        `${rule} does not apply to ${type ? `the type ${type}` : "a value with no type"}; set the type, or remove it`,
      );
    if (!RULES.includes(rule)) report(at, `unsupported rule ${quote(rule)}${hint(rule, RULES, "rules")}`);
    else if (rule === "required" || rule === "nullable") {
      if (!("value" in readBoolean(textOf(node)))) report(node.at, `${rule} takes true or false`);
    } else if (rule === "regex") {
      if (type === "string") keywords.pattern = patternOf(node, report);
      else misplaced();
    } else if (rule === "allowed") {
      const items = node.kind === "list" ? node.items : [];
      const members = items.map((item) =>
        item.kind === "scalar" && type === "string" ? item.text : scalarValue(item),
      );
      if (members.length === 0 || members.includes(undefined)) report(node.at, "allowed takes a list of single values");
      else if (type === "object") misplaced();
      else if (type === "array") allowedItems = members;
      else keywords.enum = members;
    } else if (rule !== "type") {
      const keyword = BOUNDS[rule]?.[type ?? ""];
      const bound = readNumber(textOf(node));
      if (!("value" in bound)) report(node.at, `${rule} takes a number`);
      else if (keyword) keywords[keyword] = bound.value;
      else misplaced();
    }
  }
  const isSet = (rule: string) => {
    const flag = readBoolean(textOf(entries.get(rule)));
    return "value" in flag && flag.value;
  };
  return { type, keywords, allowedItems, isRequired: isSet("required"), isNullable: isSet("nullable") };
}
