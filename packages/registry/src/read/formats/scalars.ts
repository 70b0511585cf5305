import { type Scalar, scalar } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";

const WHOLE = /^[-+]?(?:0[box][\da-f_]+|\d[\d_]*)$/i;

/** What a parser made of `text`. An integer too long for a number stays text, so that it loses no digit. */
export function parsedScalar(at: Place, value: unknown, text: string): Scalar {
  const losesDigits = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && WHOLE.test(text);
  return scalar(at, losesDigits ? text : value, text);
}

/** A string in a style that has no escapes, such as single quotes. */
export function verbatimScalar(at: Place, text: string): Scalar {
  const node = scalar(at, text, text);
  return text.includes("${") ? { ...node, isVerbatim: true } : node;
}
