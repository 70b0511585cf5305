import { readFileSync } from "node:fs";
import { decode, encodeLike } from "../formats/encoding.js";
import { writeAtomically } from "./atomic-write.js";
import { placeOfFile } from "./reader.js";

/** A file whose text is to be changed, and nothing else of it. */
export interface TextFile {
  /** With its own line ends. */
  readonly text: string;
  /** Writes atomically, with the same encoding, byte-order mark and mode. */
  write(text: string): void;
}

export function openTextFile(path: string): TextFile {
  const bytes = readFileSync(path);
  const text = decode(bytes, placeOfFile(path).from);
  return { text, write: (changed) => writeAtomically(path, encodeLike(bytes, text, changed)) };
}
