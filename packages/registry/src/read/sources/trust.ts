// What a file that is not trusted may not do. Its places are `confinedTo` the folder of its project.
import { realpathSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { errorOf } from "../../errors/config-error.js";
import { type Invalid, invalidAt } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";

/** `refused` follows "so it", as in "reads no variable". */
export function untrusted(at: Place, refused: string, remedy: string): Invalid {
  return invalidAt(at, "untrusted", `the project's file is not trusted, so it ${refused}`, remedy);
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function leadsWithin(folder: string, path: string): boolean {
  try {
    return isWithin(realpathSync.native(folder), realpathSync.native(path));
  } catch {
    // Reading it will tell what is wrong.
    return true;
  }
}

/** Throws unless a file lies in the folder, also when its links are followed. */
export function requireWithin(folder: string, path: string, namedAt: Place): void {
  if (isWithin(folder, path) && leadsWithin(folder, path)) return;
  const refusal = untrusted(
    namedAt,
    "opens no file outside its folder, by a link either",
    "move that file into the project",
  );
  throw errorOf(refusal.issues);
}
