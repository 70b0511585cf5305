import { attempt, type Node } from "../../nodes/node.js";
import { issueAt } from "../../nodes/place.js";
import type { SourceText, Warn } from "./entries.js";
import { readFully } from "./full-yaml.js";
import { readQuickly } from "./quick-yaml/reader.js";
import type { CommentListener } from "./yaml-syntax.js";

/** YAML 1.2, with anchors and `<<`. */
export function parseYaml(from: SourceText, onComment?: CommentListener): Node {
  return (!onComment && !from.isForeign && readQuickly(from)) || readFully(from, onComment);
}

const UNCLOSED = "the last quote is escaped, so its string is not closed; close it, or check that no text is missing";

/** At the very end of a text, the yaml package lets an escaped quote close a string. Such files keep loading. */
export function parseYamlFile(from: SourceText, warn: Warn): Node {
  const { text } = from;
  const node = parseYaml(from);
  const isInDoubt = text.endsWith("''") || text.endsWith('\\"');
  if (isInDoubt && attempt({ from }, () => parseYaml({ ...from, text: `${text}\n` })).kind === "invalid")
    warn(issueAt({ from, offset: text.length - 1 }, "syntax", UNCLOSED));
  return node;
}
