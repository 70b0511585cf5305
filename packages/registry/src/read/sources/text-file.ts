// A file whose text is to be changed, and nothing else of it.

import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { configError } from "../../errors/config-error.js";
import { codeOf } from "../../errors/issue.js";
import { MAX_BYTES, TOO_LARGE } from "../../errors/limits.js";
import { decode, encodeLike } from "../formats/encoding.js";
import { linkTargetOf, patiently, writeAtomically, writeFailure } from "./atomic-write.js";
import { inTurn } from "./file-lock.js";
import { placeOfFile } from "./reader.js";

/** Gives the new text for the old one, which has its own line ends, and is empty if there is no file. */
export type TextChange = (text: string) => { readonly text: string; readonly holdsSecret?: boolean };

const MOST_ATTEMPTS = 5;

function bytesOf(file: string): Buffer | undefined {
  const { origin } = placeOfFile(file).from;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw configError("save", "it is not a regular file; name one", origin);
    if (stats && stats.size > MAX_BYTES) throw configError("limit", TOO_LARGE, origin);
    return stats && patiently(() => readFileSync(file));
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw configError("unreadable", `cannot read the file (${codeOf(error)}); check the path and its rights`, origin);
  }
}

const textOf = (file: string, bytes: Buffer | undefined) => (bytes ? decode(bytes, placeOfFile(file).from) : "");

export function readTextFile(file: string): string {
  return textOf(file, bytesOf(file));
}

/** A text editor knows nothing of our lock, so the file is read once more before it is written. */
function rewrite(file: string, change: TextChange): void {
  for (let attempts = 0; attempts < MOST_ATTEMPTS; attempts++) {
    const bytes = bytesOf(file);
    const old = textOf(file, bytes);
    const { text, holdsSecret } = change(old);
    if (text === old) return;
    const now = bytesOf(file);
    if (bytes && now ? !bytes.equals(now) : bytes !== now) continue;
    writeAtomically(file, bytes ? encodeLike(bytes, old, text) : text, !bytes && holdsSecret ? 0o600 : undefined);
    return;
  }
  throw configError("save", "something else keeps writing the file; try again", { kind: "file", file });
}

/**
 * Reads, changes and writes a file as one step, with the same encoding and byte-order mark. A missing one is made, with
 * its folder, and for its owner alone if it holds a secret. `change` may be called more than once.
 */
export async function changeTextFile(file: string, change: TextChange): Promise<void> {
  try {
    if (!existsSync(dirname(file))) {
      if (change("").text === "") return;
      mkdirSync(dirname(file), { recursive: true });
    }
    await inTurn(linkTargetOf(file), () => rewrite(file, change));
  } catch (error) {
    throw writeFailure(file, error);
  }
}
