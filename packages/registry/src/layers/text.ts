// What the text of a variable or a flag means, where the model or the value beneath wants more than a string.

import { attempt, invalidAt, list, type Node, type Scalar, scalar } from "../nodes/node.js";
import { derive, originOf } from "../nodes/place.js";
import { parseJson } from "../read/formats/json.js";
import { Model } from "../schema/model.js";
import { branchesFor, convert, convertByAny } from "../schema/values/convert.js";
import { readBoolean, readNumber } from "../schema/values/numbers.js";
import { brokenRules } from "../schema/values/rules.js";

export const ANY_MAPPING: Model = Model.of({ type: "object" });
const ANY_LIST = Model.of({ type: "array" });
const IPV6_ADDRESS = /^\[[\da-f]*:[\da-f]*:[\w:.%]*\]/i;

/** The branch of a model that takes a scalar, rules and all. */
function takerOf(node: Scalar, model: Model): Model | undefined {
  return branchesFor(node, model).find((branch) => {
    const reading = convert(node, branch, model);
    return "value" in reading && brokenRules(reading.value, branch).length === 0;
  });
}

/** Whether a value from a variable is certain not to suit its model. */
export function isRefused(node: Node, model: Model): boolean {
  const value = node.kind === "scalar" && node.at.from.isTextual ? structure(node, model) : node;
  if (value.kind === "list") return value.items.some((item, index) => isRefused(item, model.item(index)));
  return value.kind === "invalid" || (value.kind === "scalar" && !takerOf(value, model));
}

function parseText(node: Scalar, text: string, model: Model, isScalar: boolean): Node {
  const from = { ...node.at.from, origin: originOf(node.at), text, isTextual: false, isVariable: false };
  const parsed = attempt(node.at, () => parseJson(from));
  if (parsed.kind === "invalid" && isScalar) return node;
  if (parsed.kind === "invalid" && parsed.issues[0]?.code === "syntax") {
    const message = `text that begins with ${text[0]} must be valid JSON, with each string in double quotes`;
    return invalidAt(node.at, "syntax", message);
  }
  const isLoneItem = parsed.kind === "mapping" && !model.admits("object");
  return isLoneItem ? list(node.at, [parsed]) : parsed;
}

/** The list or the object that the text of a variable or a flag spells, where the model wants one. */
export function structure(node: Scalar, model: Model): Node {
  if (!model.admitsContainer || model.admits("any")) return node;
  const text = node.text?.trim() ?? "";
  const isScalar = "value" in convertByAny(node, model);
  if (/^[[{]/.test(text) && !IPV6_ADDRESS.test(text)) return parseText(node, text, model, isScalar);
  if (!model.admits("array"))
    return isScalar
      ? node
      : invalidAt(node.at, "invalid-value", 'expected a mapping; write it as JSON: {"key": "value"}');

  const texts = text.split(",").map((item) => item.trim());
  if (texts.at(-1) === "") texts.pop();
  const at = { ...node.at, from: { ...node.at.from, isVariable: false } };
  const items = texts.map((item) => scalar(at, item, item));
  if (!isScalar) return list(node.at, items);
  // For "a uri, or a list of them". Two joined by a comma are a valid uri too, so a format yields to the list.
  const taker = takerOf(node, model);
  // In `mongodb://a:1,b:2` and `http://a/?x=1,2`, the comma is part of one address.
  const isOneUrl = texts[0]?.includes("://") && !texts.every((item) => item.includes("://"));
  const mayBeList =
    items.length > 1 && !isOneUrl && (!taker || (taker.keyword("format") ?? taker.keyword("pattern")) !== undefined);
  const fits = (item: Scalar, index: number) => takerOf(item, model.item(index));
  return mayBeList && (!taker || items.every(fits)) ? list(node.at, items) : node;
}

/** With no model: the text as a value of the same type as the one beneath, or `undefined` if it spells none. */
export function likeValueBeneath(node: Scalar, beneath: Node): Node | undefined {
  const text = node.text ?? "";
  if (beneath.kind === "scalar") {
    const type = typeof beneath.value;
    if (type !== "boolean" && type !== "number") return node;
    const reading = type === "boolean" ? readBoolean(text) : readNumber(text);
    return "value" in reading ? scalar(derive(node.at), reading.value, text) : undefined;
  }
  if (text.trim() === "") return undefined;
  const value = structure(node, beneath.kind === "list" ? ANY_LIST : ANY_MAPPING);
  if (value.kind === "invalid" || (value.kind === "list" && beneath.kind !== "list")) return undefined;
  const [sample, ...others] = beneath.kind === "list" ? beneath.items : [];
  const isAlike = (other: Node) => other.kind === "scalar" && typeof other.value === typeof Object(sample).value;
  if (value.kind !== "list" || sample?.kind !== "scalar" || !others.every(isAlike)) return value;
  const items = value.items.map((item) =>
    item.kind === "scalar" && item.at.from.isTextual ? likeValueBeneath(item, sample) : item,
  );
  return items.includes(undefined) ? undefined : list(node.at, items as Node[]);
}

export const isBlankVariable = (node: Node): boolean =>
  node.kind === "scalar" && node.text === "" && node.at.from.isVariable === true;

/** Whether it is a variable that is unset if anything refuses it: a blank one, or one that Kubernetes set. */
export const mayCountAsUnset = (node: Node): boolean => isBlankVariable(node) || node.at.from.isInjected === true;

/** A blank variable is unset wherever `""` would be refused. An empty file or fallback is, where no string fits. */
export function countsAsUnset(node: Node, model: Model): boolean {
  if (node.kind !== "scalar" || node.text !== "") return false;
  if (!model.admits("string") && !model.members.includes("")) return true;
  return isBlankVariable(node) && !takerOf(node, model);
}
