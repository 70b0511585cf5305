// Text that is valid, but most likely not what its writer meant.
import type { Node } from "../nodes/node.js";

/** `'self' 'none'` is a row of quoted words. JSON has quotes of its own, and may be wrapped all the same. */
const isWrapped = (text: string) => /^(["']).*\1$/s.test(text) && !/^(["'])(?![[{])(?:(?!\1).)*\1\s/s.test(text);

/** For the value of a real variable: what the tool that set it may have left around it. */
function wrappingAdvice(text: string): string | undefined {
  if (isWrapped(text))
    return "the value is wrapped in quotes, which are now part of it; remove them, as docker --env-file keeps them";
  return /^[^\r\n]+(?:\r?\n|\r)$/.test(text)
    ? "the value ends in a line break, which is now part of it; remove it, as with echo -n"
    : undefined;
}

const PLACEHOLDER = /(?<!\$)\$\{([A-Za-z_]\w*)(?:(:?-)[^}]*|(:?[?=+])[^}]*)?\}/g;

/** For text with a shell's placeholder that was probably meant to expand: the reference to write in its place. */
export function placeholderAdvice(text: string, isSet: (name: string) => boolean, isSecret: boolean) {
  for (const [whole, name = "", fallback, operator] of text.matchAll(PLACEHOLDER)) {
    const isVariable = isSet(name) || (name === name.toUpperCase() && (whole === text || operator !== undefined));
    // Without a colon, `${a-b}` is as likely another tool's name.
    const hasFallback = fallback === ":-" || (fallback === "-" && name === name.toUpperCase());
    if (hasFallback || (isVariable && !fallback))
      return `\${env:${isSecret ? "NAME" : name}${fallback ? ":-fallback" : ""}}`;
  }
  return undefined;
}

/** What is doubtful in the text of a variable. Placeholders count only where a library reads them. */
export function adviceOnVariable(node: Node, isSet: (name: string) => boolean, isInSlice: boolean): string | undefined {
  if (node.kind !== "scalar" || !node.at.from.isVariable) return undefined;
  const { text = "", isVerbatim } = node;
  if (node.at.from.origin.kind === "env") return wrappingAdvice(text);
  return isInSlice && !isVerbatim && placeholderAdvice(text, isSet, true)
    ? "${...} is plain text here, as nothing expands in a .env file; write the value out, put it in single quotes, or use dotenv(path, { expand: true })"
    : undefined;
}

/** In `"Smith, J.",Jones` the first comma was not meant to divide. */
export const hasQuotedComma = (text: string): boolean =>
  /(?:^|[\s,=])(?:"[^",]*,[^"]*"|'[^',]*,[^']*')(?![^\s,])/.test(text);

export const CUTS_QUOTES = 'the list is split at each comma, also inside quotes; write it as JSON: ["a, b", "c"]';

export const WIPES_SECRET = "the blank variable wipes the secret from a lower layer; unset it to keep that";
export const STILL_ENCRYPTED = "is still encrypted; decrypt the file with sops before it is loaded";

/** SOPS writes each encrypted value so. */
export const isCiphertext = (text: string): boolean => text.startsWith("ENC[") && text.endsWith("]");
