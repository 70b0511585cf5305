import { readNumber } from "./numbers.js";
import { REFUSED, type Reading } from "./reading.js";

const MILLISECONDS: readonly [RegExp, number][] = [
  [/^(?:ms|msecs?|milliseconds?)$/i, 1],
  [/^(?:s|secs?|seconds?)$/i, 1000],
  // Only the small letter: a capital M could mean months.
  [/^m$/, 60_000],
  [/^(?:mins?|minutes?)$/i, 60_000],
  [/^(?:h|hrs?|hours?)$/i, 3_600_000],
  [/^(?:d|days?)$/i, 86_400_000],
  [/^(?:w|weeks?)$/i, 604_800_000],
];
const TERM = /([\d_.]+)\s*([a-z]+)\s*/giy;

/** A product such as 1.1 × 1000, without the error of binary fractions. */
const times = (amount: number, unit: number) =>
  Number.isInteger(amount) ? amount * unit : Number((amount * unit).toPrecision(15));

function quantity(value: number): Reading<number> {
  if (value < 0) return { why: "it cannot be negative" };
  return value <= Number.MAX_SAFE_INTEGER ? { value } : { why: "it is too large" };
}

export function millisecondsIn(unit: unknown): number | undefined {
  return MILLISECONDS.find(([pattern]) => pattern.test(String(unit)))?.[1];
}

const ISO = /^P(?!$)(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?!$)(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/i;

/** ISO 8601, as in `PT1M30S`. */
function readPeriod(text: string): Reading<number> {
  const amounts = ISO.exec(text.replace(",", "."))?.slice(1);
  if (amounts) return readDuration(amounts.map((amount, at) => (amount ? amount + "wdhms"[at] : "")).join(""));
  return /^P[^T]*[YM]/i.test(text)
    ? { why: "months and years differ in length; write days, or PT5M for minutes" }
    : REFUSED;
}

/** `bareUnit` is that of a number alone. Default: milliseconds. */
export function readDuration(text: string, bareUnit?: unknown): Reading<number> {
  const bare = readNumber(text);
  if ("value" in bare) return quantity(bareUnit ? times(bare.value, millisecondsIn(bareUnit) ?? 1) : bare.value);
  if (/^P[\dT]/i.test(text.trim())) return readPeriod(text.trim());
  let rest = text.trim().length;
  let total = 0;
  for (const [term, digits = "", name = ""] of text.trim().matchAll(TERM)) {
    const amount = readNumber(digits.replace(/^0+(?=\d)/, ""));
    const unit = millisecondsIn(name);
    if (unit === undefined) return { why: "the units are ms, s, m, h, d and w" };
    if (!("value" in amount)) return amount;
    total += times(amount.value, unit);
    rest -= term.length;
  }
  return rest === 0 && text.trim() !== "" ? quantity(total) : REFUSED;
}

export function readByteSize(text: string): Reading<number> {
  const [, digits = text, prefix, binary, suffix] =
    /^\s*([\d_.]+)\s*(?:([kmgtp])(i)?)?(b|bytes?)?\s*$/i.exec(text) ?? [];
  if (prefix && !binary && !suffix) return { why: "write the unit in full: MB counts in thousands, MiB in 1024s" };
  const amount = readNumber(digits);
  if (!("value" in amount)) return amount;
  const bytes = times(amount.value, (binary ? 1024 : 1000) ** (prefix ? "kmgtp".indexOf(prefix.toLowerCase()) + 1 : 0));
  return prefix || Number.isInteger(bytes) ? quantity(Math.round(bytes)) : { why: "it is not a whole number of bytes" };
}
