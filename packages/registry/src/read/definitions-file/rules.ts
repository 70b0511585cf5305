import { quote } from "../../errors/report.js";
import { hint } from "../../errors/suggest.js";
import type { PlainObject } from "../../nodes/data.js";
import type { Mapping, Node } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { readBoolean, readNumber } from "../../schema/values/numbers.js";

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
const SWITCHES = ["required", "nullable", "secret"];
const RULES = ["type", ...Object.keys(BOUNDS), "regex", "allowed", "schema", "allow_unknown", ...SWITCHES];

/** What an `oc_schema` mapping says. */
export interface Rules {
  readonly type: string | undefined;
  readonly keywords: PlainObject;
  /** The items that a list may hold. */
  readonly allowedItems?: unknown[] | undefined;
  /** The `schema` rule: the rules of a list's items, or those of each key of a mapping. */
  readonly inner?: Node | undefined;
  /** The `allow_unknown` rule: whether other keys may be given, or their rules. */
  readonly rest?: Node | boolean | undefined;
  readonly isRequired?: boolean | undefined;
  /** Undefined if the rule is not given. */
  readonly isNullable?: boolean | undefined;
}

const textOf = (node: Node | undefined) => (node?.kind === "scalar" && node.text) || "";
const scalarValue = (node: Node | undefined) => (node?.kind === "scalar" ? node.value : undefined);

function switchOf(node: Node | undefined): boolean | undefined {
  const reading = readBoolean(textOf(node));
  return "value" in reading ? reading.value : undefined;
}

/** The type that some rules make sense for, where neither a name nor a default tells it. */
function hintedType(entries: Mapping["entries"]): string | undefined {
  const inner = entries.get("schema");
  const isOfKeys = inner?.kind === "mapping" && [...inner.entries.values()].every(({ kind }) => kind === "mapping");
  if (inner || entries.has("allow_unknown")) return inner && !isOfKeys ? "array" : "object";
  return entries.has("regex") ? "string" : entries.has("min") || entries.has("max") ? "number" : undefined;
}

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
  const type = TYPES.get(name) ?? implied ?? hintedType(entries);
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
    else if (SWITCHES.includes(rule)) {
      if (switchOf(node) === undefined) report(node.at, `${rule} takes true or false`);
    } else if (rule === "schema") {
      if (type !== "array" && type !== "object") misplaced();
      else if (node.kind !== "mapping" && (type === "object" || node.kind !== "scalar"))
        report(
          node.at,
          type === "array" ? "schema takes the rules of the items" : "schema takes the rules of each key",
        );
    } else if (rule === "allow_unknown") {
      if (type !== "object") misplaced();
      else if (node.kind !== "mapping" && switchOf(node) === undefined)
        report(node.at, "allow_unknown takes true, false or the rules of the other keys");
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
  const [isRequired, isNullable, isSecret] = SWITCHES.map((rule) => switchOf(entries.get(rule)));
  if (isSecret) keywords.writeOnly = true;
  const unknown = entries.get("allow_unknown");
  const rest = unknown?.kind === "mapping" ? unknown : switchOf(unknown);
  return { type, keywords, allowedItems, inner: entries.get("schema"), rest, isRequired, isNullable };
}
