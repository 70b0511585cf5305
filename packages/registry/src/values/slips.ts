// Text that is valid, but most likely not what its writer meant.
import type { Scalar } from "../nodes/node.js";

/** For the value of a real variable: what the tool that set it may have left around it. */
export function wrappingAdvice({ text = "" }: Scalar): string | undefined {
  if (/^(["']).*\1$/s.test(text))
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

/** SOPS writes each encrypted value so. */
export const isCiphertext = (text: string): boolean => text.startsWith("ENC[") && text.endsWith("]");
