import { MAX_DEPTH } from "../errors/limits.js";

/** Where the `{` before `start` is closed. */
export function closingBrace(text: string, start: number): number | undefined {
  for (let index = start, depth = 1; index < text.length && depth <= MAX_DEPTH; index++) {
    if (text[index] === "{") depth++;
    else if (text[index] === "}" && --depth === 0) return index;
  }
  return undefined;
}
