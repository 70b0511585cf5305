import type { PendingIssue } from "../../errors/issue.js";
import { quote } from "../../errors/report.js";
import { abandon, type Node } from "../../nodes/node.js";
import { originOf, type Place, type Provenance } from "../../nodes/place.js";

/** A provenance whose text is at hand. */
export interface SourceText extends Provenance {
  readonly text: string;
  /** It was written for another tool: `$append` is a key like any other. JSON5, YAML and TOML heed this. */
  readonly isForeign?: boolean;
}

/** Adds what a parser has just built under its key, refusing a key that is already there. */
export function addEntry(entries: Map<string, Node>, key: string, keyAt: Place, node: Node): void {
  const earlier = entries.get(key);
  if (earlier) {
    const origin = originOf(earlier.keyAt ?? earlier.at);
    const where = "line" in origin ? `, first on line ${origin.line}` : "";
    abandon(keyAt, "duplicate-key", `duplicate key ${quote(key)}${where}; keep one of them`);
  }
  node.keyAt = keyAt;
  entries.set(key, node);
}

export type Warn = (issue: PendingIssue) => void;
