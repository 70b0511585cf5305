const regExps = new Map<string, RegExp | undefined>();

function compile(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\.|\{\d+(?:,\d*)?\}|[{}\]]/gs;
const CLASS_TOKEN = /\\[pP]\{[^}]*\}-?|\\[dswDSW]-|-(?=\\[dswpDSWP])|\\./gs;

/** An escape that the `u` flag allows, for the same character. */
const strictEscape = (token: string) =>
  /^\\[^\dbBcdDfknpPrsStuvwWx]$/.test(token) ? `\\u{${token.charCodeAt(1).toString(16)}}` : token;

/** Escapes what only the `u` flag objects to: a dash beside `\w`, a lone bracket, a needless backslash. */
function strictSpelling(pattern: string): string {
  return pattern.replace(TOKEN, (token) => {
    if (token.length === 1) return `\\${token}`;
    if (!token.startsWith("[")) return strictEscape(token);
    return token.replace(CLASS_TOKEN, (part) => (part === "\\-" ? part : strictEscape(part).replace(/-$/, "\\-")));
  });
}

/**
 * The meaning of a pattern, if it has one. JSON Schema asks for the `u` flag, which `\p{L}` needs, but many schemas
 * are written for engines that also take `[\w-.]`.
 */
export function regExpOf(pattern: string): RegExp | undefined {
  if (!regExps.has(pattern))
    regExps.set(pattern, compile(pattern, "u") ?? compile(strictSpelling(pattern), "u") ?? compile(pattern, ""));
  return regExps.get(pattern);
}

/** Whether typebox's checker, which always sets the `u` flag, can take the pattern as it is written. */
export const isStrict = (pattern: string): boolean => compile(pattern, "u") !== undefined;

export function matches(pattern: string | RegExp, text: string): boolean {
  return text.search(typeof pattern === "string" ? (regExpOf(pattern) as RegExp) : pattern) >= 0;
}
