// A scalar may stand for a mapping: as the name of a file, as JSON in a variable, or as a reference.
import type { Key } from "../catalog/key.js";
import { impliedUnset } from "../nodes/directives.js";
import { attempt, deferred, layers, type Node, type Scalar } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import type { DataFiles } from "../read/compose/data-files.js";
import { canNameFile } from "./embed.js";
import { ANY_MAPPING, structure } from "./text.js";

/** What a file's name or a variable's text stands for, where `key` holds other keys. Else the node itself. */
export function opened(node: Scalar, key: Key, dataFiles: DataFiles): Node {
  if (node.at.from.isTextual) return node.text?.trim().startsWith("{") ? structure(node, ANY_MAPPING) : node;
  if (!canNameFile(node)) return node;
  const typed = key.says.filter(({ model }) => model.type !== "any");
  const isFile =
    typed.length > 0 ? typed.some(({ model }) => model.wantsFile) : key.ways.size > 0 || /\.\w+$/.test(node.value);
  const document = isFile ? attempt(node.at, () => dataFiles.open(node, [])) : node;
  // A model has better words for a file that is missing.
  return document.kind === "invalid" && typed.length > 0 ? node : document;
}

/** A node for some part of what the reference at `path` will give. That is not known until the layers merge. */
export function deferredPart(reference: Scalar, path: KeyList, part: (value: Node) => readonly Node[]): Scalar {
  const anchored = { writtenUnder: path, ...reference };
  return deferred(reference, (expand) => {
    const value = expand(anchored);
    // The mapping that a reference gives does not merge with those beneath.
    const replaces = value.kind === "mapping" && !reference.compute;
    return layers(reference.at, part(replaces ? layers(value.at, [impliedUnset(reference.at), value]) : value));
  });
}
