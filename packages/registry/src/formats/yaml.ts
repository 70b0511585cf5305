import type { Node } from "../nodes/node.js";
import type { SourceText } from "./entries.js";
import { readFully } from "./full-yaml.js";
import { readQuickly } from "./quick-yaml/reader.js";
import type { CommentListener } from "./yaml-syntax.js";

/** YAML 1.2, with anchors and `<<`. */
export function parseYaml(from: SourceText, onComment?: CommentListener): Node {
  return (!onComment && !from.isForeign && readQuickly(from)) || readFully(from, onComment);
}
