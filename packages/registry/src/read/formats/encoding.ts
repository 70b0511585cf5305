import { isUtf8 } from "node:buffer";
import { abandon } from "../../nodes/node.js";
import type { Provenance } from "../../nodes/place.js";

const REMEDY = "save the file as UTF-8";

function utf16Order(bytes: Uint8Array): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  // Without a byte-order mark: no UTF-8 text holds a zero byte, and the first ASCII character of UTF-16 does.
  const zero = bytes.indexOf(0);
  if (zero < 0 || bytes.length % 2 === 1) return undefined;
  const zeros = [0, 0];
  for (let index = zero; index < bytes.length; index++)
    if (bytes[index] === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1;
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) < bytes.length / 8) return undefined;
  return odd > even ? "le" : "be";
}

/** The text of UTF-8 or UTF-16 bytes, less any byte-order mark. */
export function decode(bytes: Uint8Array, from: Provenance): string {
  const order = utf16Order(bytes);
  const buffer = Buffer.from(bytes);
  if (order && buffer.length % 2 === 1) abandon({ from }, "encoding", `the UTF-16 encoding is cut short; ${REMEDY}`);
  const text = (order === "be" ? buffer.swap16() : buffer).toString(order ? "utf16le" : "utf8");

  if (text.includes("\0") || (order && /\p{Surrogate}/u.test(text))) {
    abandon({ from }, "encoding", `the encoding is not UTF-8 or UTF-16 (is it UTF-32, or binary?); ${REMEDY}`);
  }
  if (!order && !isUtf8(buffer)) {
    const at = { from: { ...from, text }, offset: text.indexOf("\ufffd") };
    abandon(at, "encoding", `the encoding is not UTF-8 or UTF-16 (is it a Windows code page?); ${REMEDY}`);
  }
  return text.replace(/^\ufeff+/, "");
}

/** The text of a document as parsers take it: no byte-order mark, and `\n` for every line end. */
export function normalise(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
}

/** The value that a file holds: its text, less one final line break. */
export function withoutFinalBreak(text: string): string {
  return text.replace(/(?:\r\n|\n|\r)$/, "");
}

/** The bytes for a changed text, in the encoding and with the byte-order mark of the `original`, which held `text`. */
export function encodeLike(original: Uint8Array, text: string, changed: string): Buffer {
  const order = utf16Order(original);
  const encode = (each: string) => Buffer.from(each, order ? "utf16le" : "utf8");
  const mark = original.subarray(0, original.length - encode(text).length);
  return Buffer.concat([mark, order === "be" ? encode(changed).swap16() : encode(changed)]);
}
