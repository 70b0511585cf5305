import { dirname, sep } from "node:path";
import { ConfigError } from "../../errors/config-error.js";
import { codeOf } from "../../errors/issue.js";
import { MAX_BYTES, TOO_LARGE } from "../../errors/limits.js";
import { shortPath } from "../../errors/report.js";
import { abandon, attempt, type Node } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { decode } from "../formats/encoding.js";
import type { Formats } from "../formats/parse.js";
import type { Disk } from "./disk.js";
import { absolutePath } from "./paths.js";
import { requireWithin } from "./trust.js";

const REASONS: Record<string, [reason: string, remedy?: string]> = {
  EACCES: ["permission is denied", "let this user read it"],
  EISDIR: ["it is a directory", "name a file"],
  ENOTDIR: ["it is not a directory"],
  ELOOP: ["its links form a loop"],
};

export const placeOfFile = (file: string): Place => ({ from: { origin: { kind: "file", file } } });

/** Changes to the files that are only being tried, by `cotree diff` and `cotree migrate`. Paths are absolute. */
export interface Trial {
  /** A file or a directory that is read in place of another. */
  readonly swap?: { readonly from: string; readonly to: string };
  /** Texts that are read in place of their files. */
  readonly texts?: Readonly<Record<string, string>>;
}

/** A new file may well extend the one that it is compared with. */
const isNamedBy = (file: string, at: Place | undefined) =>
  at?.from.origin.kind === "file" && at.from.origin.file === file;

/** Turns paths into text and nodes. A file that cannot be had is reported at the place that `namedAt` it. */
export class Reader {
  constructor(
    readonly disk: Disk,
    readonly formats: Formats,
    readonly cwd: string,
    readonly trial?: Trial,
  ) {}

  /** The absolute form of a path that was written at a place. */
  locate(path: string | URL, at?: Place): string {
    const absolute = absolutePath(path, at?.from.directory ?? this.cwd, at);
    const { from, to } = this.trial?.swap ?? {};
    const isSwapped =
      from &&
      to &&
      (absolute + sep).startsWith(from + sep) &&
      !(absolute + sep).startsWith(to + sep) &&
      !isNamedBy(to, at);
    return isSwapped ? to + absolute.slice(from.length) : absolute;
  }

  /** Runs a call to the disk, and words its failure. */
  #access<Result>(path: string, namedAt: Place, call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      const code = codeOf(error);
      const name = namedAt.from.isSecret ? "the file" : shortPath(path);
      if (code === "ENOENT") abandon(namedAt, "not-found", `cannot find ${name}`, "check the path");
      const [reason, remedy] = REASONS[code] ?? [code];
      abandon(namedAt, "unreadable", `cannot read ${name}: ${reason}`, remedy);
    }
  }

  /** What is at a path, which from now on is watched. */
  kindOf(path: string, namedAt: Place): ReturnType<Disk["kindOf"]> {
    this.disk.observe(path);
    return this.#access(path, namedAt, () => this.disk.kindOf(path));
  }

  list(directory: string, namedAt: Place): string[] {
    return this.#access(directory, namedAt, () => this.disk.list(directory));
  }

  text(path: string, namedAt: Place): string {
    if (namedAt.from.confinedTo) requireWithin(namedAt.from.confinedTo, path, namedAt);
    const edited = this.trial?.texts?.[path];
    if (edited !== undefined) return edited;
    const bytes = this.#access(path, namedAt, () => this.disk.read(path));
    if (bytes.length > MAX_BYTES) abandon(placeOfFile(path), "limit", TOO_LARGE);
    return decode(bytes, placeOfFile(path).from);
  }

  data(path: string, namedAt: Place, format = this.formats.of(path)): Node {
    return attempt(namedAt, () => {
      const text = this.text(path, namedAt);
      const directory = this.disk.kindOf(path) === "pipe" ? undefined : dirname(path);
      const { confinedTo } = namedAt.from;
      return this.formats.parse(text, format, { ...placeOfFile(path).from, directory, isLanguage: true, confinedTo });
    });
  }
}
