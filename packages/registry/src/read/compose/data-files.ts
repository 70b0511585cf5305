import type { PendingIssue } from "../../errors/issue.js";
import { MAX_FILE_DEPTH, TOO_MANY_FILES } from "../../errors/limits.js";
import { shortPath } from "../../errors/report.js";
import {
  abandon,
  attempt,
  invalid,
  invalidAt,
  isEmpty,
  layers,
  mapping,
  type Node,
  requireLimits,
  type Scalar,
} from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { isModule } from "../sources/paths.js";
import type { Reader } from "../sources/reader.js";
import { inherit } from "./inherit.js";

/** The files that led to the one at hand, outermost first. */
export type Trail = readonly string[];

/** The trail, continued to the file that holds a place. */
export function trailTo({ from: { origin } }: Place, trail: Trail = []): Trail {
  return origin.kind === "file" && trail.at(-1) !== origin.file ? [...trail, origin.file] : trail;
}

/** `$schema` at the top of a file is for editors, wherever in the tree the file ends up. */
function withoutSchema(root: Node): Node {
  if (root.kind !== "mapping" || !root.entries.has("$schema")) return root;
  return mapping(root.at, new Map([...root.entries].filter(([key]) => key !== "$schema")));
}

/** Data files with their `$extends` and `$patch` applied. Each is composed once, however often it is named. */
export class DataFiles {
  readonly #composed = new Map<string, Node>();

  constructor(readonly reader: Reader) {}

  /** A document that a source gives. */
  compose(root: Node): Node {
    return attempt(root.at, () => this.#compose(root, []));
  }

  /**
   * The document that a string names. Going round in a cycle or past a limit abandons the whole source: an invalid node
   * in its place would be multiplied along with the rest.
   */
  open(name: Scalar, outer: Trail): Node {
    const path = this.reader.locate(String(name.text), name.at);
    const trail = trailTo(name.at, outer);
    if (trail.includes(path)) {
      const chain = [...trail.slice(trail.indexOf(path)), path].map(shortPath).join(" -> ");
      abandon(name.at, "cycle", `files name each other in a cycle: ${chain}; remove one link`);
    }
    if (trail.length >= MAX_FILE_DEPTH) abandon(name.at, "limit", TOO_MANY_FILES);
    if (isModule(path)) {
      return invalidAt(name.at, "usage", `a data file cannot run ${shortPath(path)}; name the module as a source`);
    }
    // A file is trusted only where a trusted one has named it.
    const id = `${name.at.from.confinedTo ?? ""}\0${path}`;
    const known = this.#composed.get(id);
    if (known) return known;

    const root = this.reader.data(path, name.at);
    if (root.kind === "invalid") return root;
    if (root.kind === "scalar" && !isEmpty(root)) {
      return invalidAt(
        name.at,
        "invalid-value",
        `${shortPath(path)} holds one value, not a mapping or a list; use \${file:path} for text`,
      );
    }
    const document = isEmpty(root) ? layers(root.at, []) : this.#compose(root, trail);
    this.#composed.set(id, document);
    return document;
  }

  #compose(root: Node, trail: Trail): Node {
    const issues: PendingIssue[] = [];
    const composed = requireLimits(inherit(withoutSchema(root), (name) => this.open(name, trail), issues));
    // At the root, so that they are reported even if no library reads the section.
    return issues.length > 0 ? layers(root.at, [composed, invalid(root.at, issues)]) : composed;
  }
}
