import { printable } from "../../errors/report.js";
import { isContainer } from "../../nodes/data.js";

// Written by hand so that every string is one line that YAML 1.1 and 1.2 both read as that string.
const WORDS = /^(?:[A-Za-z_/$]|\.\.?\/)(?:[\w./@:$ -]*[\w./@-])?$/;
const ADDRESS_OR_QUANTITY = /^(?:\d+(?:\.\d+){3}|[1-9]\d* ?[a-df-z][a-z\d]*)$/i;
const NOT_A_STRING = /^(?:y|n|yes|no|on|off|true|false|null)$|: /i;
const LONGEST_IMPLICIT_KEY = 1000;

const SPECIAL_NUMBERS = new Map(Object.entries({ NaN: ".nan", Infinity: ".inf", "-Infinity": "-.inf", "-0": "-0.0" }));

/** In plain digits, a number past 2^53 would be read as an integer that loses some. */
export const numberText = (value: number): string =>
  Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);

/** A string in double quotes, which YAML and JSON read alike. */
export function doubleQuoted(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16)}`;
  return printable(JSON.stringify(text)).replace(/[\ufeff\ufffe\uffff]/g, escaped);
}

function stringText(text: string): string {
  return (WORDS.test(text) && !NOT_A_STRING.test(text)) || ADDRESS_OR_QUANTITY.test(text) ? text : doubleQuoted(text);
}

/** A scalar, or a collection in flow style, on one line. */
export function inlineYaml(value: unknown): string {
  if (typeof value === "string") return stringText(value);
  if (typeof value === "number")
    return SPECIAL_NUMBERS.get(Object.is(value, -0) ? "-0" : String(value)) ?? numberText(value);
  if (Array.isArray(value)) return `[${value.map(inlineYaml).join(", ")}]`;
  if (isContainer(value)) {
    const entries = Object.entries(value).map(([key, member]) => `${inlineYaml(key)}: ${inlineYaml(member)}`);
    return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
  }
  if (value instanceof Date) return stringText(String(value.toJSON()));
  return Object(value) === value ? stringText(`[${typeof value}]`) : String(value ?? null);
}

/** Block-style YAML. `comment` may give a remark for the value at a path. */
export function writeYaml(data: unknown, comment?: (path: readonly string[]) => string): string {
  const isBlock = (value: unknown): value is object => isContainer(value) && Object.keys(value).length > 0;

  function linesOf(value: unknown, path: readonly string[]): string[] {
    if (!isBlock(value)) {
      const remark = comment?.(path);
      return [remark ? `${inlineYaml(value)} # ${printable(remark)}` : inlineYaml(value)];
    }
    return Object.entries(value).flatMap(([key, member]) => {
      const lines = linesOf(member, [...path, key]);
      if (Array.isArray(value)) return lines.map((line, index) => (index === 0 ? "- " : "  ") + line);
      const name = inlineYaml(key);
      const [explicit, head] = name.length > LONGEST_IMPLICIT_KEY ? [[`? ${name}`], ":"] : [[], `${name}:`];
      return [
        ...explicit,
        ...(isBlock(member) ? [head, ...lines.map((line) => `  ${line}`)] : [`${head} ${lines[0]}`]),
      ];
    });
  }
  return `${linesOf(data, []).join("\n")}\n`;
}
