import { REFUSED, type Reading } from "./reading.js";

const WHOLE = /^[+-]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Most numbers are such, and need none of the other patterns. */
const EVERYDAY = /^(?:0|[1-9]\d{0,14})$/;
const LONGEST = 400;

/** The digits of a number without separators, if the text is a number beyond doubt. */
function digitsOf(text: string): Reading<string> {
  const digits = text.trim().replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  if (digits.length > LONGEST) return REFUSED;
  if (/^[+-]?0\d/.test(digits) && DECIMAL.test(digits))
    return { why: "a leading zero could mean octal: drop it, or write 0o" };
  if (WHOLE.test(digits) || DECIMAL.test(digits)) return { value: digits };
  return /^[+-]?\d+[, '\u00a0\u202f][\d,. ]+$/.test(digits)
    ? { why: "write a point for decimals and _ between thousands" }
    : REFUSED;
}

export function readBigInt(text: string): Reading<bigint> {
  const digits = digitsOf(text);
  if (!("value" in digits)) return digits;
  if (!WHOLE.test(digits.value)) return REFUSED;
  const magnitude = BigInt(digits.value.replace(/^[+-]/, ""));
  return { value: digits.value.startsWith("-") ? -magnitude : magnitude };
}

const TOO_BIG = { why: "an integer past 2^53 would lose digits" };

export function readNumber(text: string): Reading<number> {
  if (EVERYDAY.test(text)) return { value: Number(text) };
  const digits = digitsOf(text);
  if (!("value" in digits)) return digits;
  const value = Number(digits.value.replace(/^[+-]/, "")) * (digits.value.startsWith("-") ? -1 : 1);
  if (WHOLE.test(digits.value) && !Number.isSafeInteger(value)) return TOO_BIG;
  const hasVanished = value === 0 && /^[^e]*[1-9].*e/i.test(digits.value);
  return Number.isFinite(value) && !hasVanished ? { value } : REFUSED;
}

export function readInteger(text: string): Reading<number> {
  if (EVERYDAY.test(text)) return { value: Number(text) };
  const number = readNumber(text);
  if (!("value" in number)) return number;
  if (/^\s*[+-]?[1-9]\d{0,2}\.000\s*$/.test(text))
    return { why: "the point could separate thousands: write _ or nothing" };
  if (!Number.isInteger(number.value) || /\.\d*[1-9]\d*\s*$/.test(text)) return REFUSED;
  return Number.isSafeInteger(number.value) ? { value: number.value + 0 } : TOO_BIG;
}

export function readBoolean(text: string): Reading<boolean> {
  if (/^(?:true|yes|on|1)$/i.test(text.trim())) return { value: true };
  return /^(?:false|no|off|0)$/i.test(text.trim()) ? { value: false } : REFUSED;
}
