// Lists a directory of secrets.
import { join } from "node:path";
import { issuesOf } from "../../errors/config-error.js";
import { shortPath } from "../../errors/report.js";
import { abandon, attempt, invalid, type Node } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { withoutFinalBreak } from "../formats/encoding.js";
import { placeOfFile, type Reader } from "./reader.js";
import { textual } from "./variables.js";

/** A file in a directory of secrets. */
export interface SecretFile {
  readonly at: Place;
  /** It is a subdirectory that may not be read, or a link to nothing. That may well be another program's business. */
  readonly isOutOfReach?: boolean;
  read(): Node;
}

const DEEPEST = 5;
const BACKUP = /\.(?:bak|backup|old|orig|save|swp|tmp|dpkg-\w+|rpm(?:new|save))$/i;

/** `paths.tmp` is a key's name, unless there is a file `paths` beside it. */
function isBackup(name: string, path: string, reader: Reader): boolean {
  return /~$|^#.*#$/.test(name) || (BACKUP.test(name) && reader.disk.has(path.replace(BACKUP, ""), false));
}

function fileAt(path: string, reader: Reader, isReadNow: boolean): SecretFile {
  const at = placeOfFile(path);
  // A file that is not text, such as a key store, is invalid only if something reads it.
  const text = () => textual({ from: { ...at.from, isSecret: true } }, withoutFinalBreak(reader.text(path, at)));
  let node = isReadNow ? attempt(at, text) : undefined;
  return {
    at,
    read() {
      node ??= attempt(at, text);
      return node;
    },
  };
}

/** The files of a directory by their names, such as `db.password` or, in a subdirectory, `db/password`. */
export function readSecrets(directory: string, reader: Reader): Map<string, SecretFile> {
  const files = new Map<string, SecretFile>();

  function add(path: string, way: readonly string[]): void {
    const at = placeOfFile(path);
    const kind = reader.kindOf(path, at);
    if (!kind)
      abandon(at, "unreadable", `cannot read ${shortPath(path)}: the link leads nowhere`, "mend it or remove it");
    // What lies deeper may be another program's, and is not read unless it is wanted.
    if (kind === "file") files.set(way.join("/"), fileAt(path, reader, way.length === 1));
    if (kind === "directory" && way.length <= DEEPEST) addAll(path, way);
  }

  function addAll(folder: string, outer: readonly string[]): void {
    for (const name of reader.list(folder, placeOfFile(folder))) {
      const [path, way] = [reader.locate(join(folder, name)), [...outer, name]];
      try {
        if (!isBackup(name, path, reader)) add(path, way);
      } catch (error) {
        const [at, issues] = [placeOfFile(path), issuesOf(error)];
        files.set(way.join("/"), { at, isOutOfReach: true, read: () => invalid(at, issues) });
      }
    }
  }

  addAll(directory, []);
  return files;
}
