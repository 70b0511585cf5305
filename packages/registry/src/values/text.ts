import { parseJson } from "../formats/json.js";
import type { Model } from "../model/model.js";
import { attempt, invalidAt, list, type Node, type Scalar, scalar } from "../nodes/node.js";
import { originOf } from "../nodes/place.js";
import { convertByAny } from "./convert.js";

/** The list or the object that the text of a variable or a flag spells, where the model wants one. */
export function structure(node: Scalar, model: Model): Node {
  if (!model.admitsContainer || model.admits("any")) return node;
  const text = node.text?.trim() ?? "";
  const isScalar = "value" in convertByAny(node, model);

  if (text.startsWith("[") || text.startsWith("{")) {
    const from = { ...node.at.from, origin: originOf(node.at), text, isTextual: false };
    const parsed = attempt(node.at, () => parseJson(from));
    if (parsed.kind === "invalid" && isScalar) return node;
    if (parsed.kind === "invalid" && parsed.issues[0]?.code === "syntax") {
      return invalidAt(
        node.at,
        "syntax",
        `text that begins with ${text[0]} must be valid JSON, with each string in double quotes`,
      );
    }
    const isLoneItem = parsed.kind === "mapping" && !model.admits("object");
    return isLoneItem ? list(node.at, [parsed]) : parsed;
  }
  if (isScalar) return node;
  if (!model.admits("array"))
    return invalidAt(node.at, "invalid-value", 'expected a mapping; write it as JSON: {"key": "value"}');
  const items = text.split(",").map((item) => item.trim());
  if (items.at(-1) === "") items.pop();
  return list(
    node.at,
    items.map((item) => scalar(node.at, item, item)),
  );
}

/** An empty variable is the empty string where the model takes one, and unset elsewhere. */
export function countsAsUnset(node: Node, model: Model): boolean {
  return node.kind === "scalar" && node.text === "" && !model.admits("string") && !model.members.includes("");
}
