// The data that a file gets for the value of an edit.

import { configError, errorOf } from "../../errors/config-error.js";
import type { Origin } from "../../errors/issue.js";
import { isRefused, likeValueBeneath, structure } from "../../layers/text.js";
import { fromData } from "../../nodes/data.js";
import type { Node, Scalar } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import { textual } from "../../read/sources/variables.js";
import { wantsText } from "../../resolve/settle/standard/preprocess.js";
import { passes, verdictOf } from "../../resolve/settle/standard/verdict.js";
import { type Model, UNTYPED } from "../../schema/model.js";
import { branchesFor, convert } from "../../schema/values/convert.js";
import { brokenRules } from "../../schema/values/rules.js";

/** The value of an edit. */
export interface Given {
  readonly value: unknown;
  /** It comes from the command line, so even a string that the model takes may spell a number. */
  readonly isText: boolean;
  /** What the file has now. With no model, text gets its type. */
  readonly old: unknown;
}

/** What a scalar means under its model, where a file can say that: the text `80` for a port is written as a number. */
function typed(node: Scalar, model: Model): unknown {
  for (const branch of branchesFor(node, model)) {
    const reading = convert(node, branch, model);
    if (!("value" in reading) || brokenRules(reading.value, branch).length > 0) continue;
    const isQuantity = branch.type === "duration" || branch.type === "byte-size";
    return isQuantity ? (String(Number(node.text)) === node.text ? Number(node.text) : node.value) : reading.value;
  }
  return node.value;
}

/**
 * Plain data for a value. A string is read as a flag's text wherever the model takes no string, since a tool passes on
 * what its user has typed. What the model refuses is left for the verdict.
 */
export function dataFor({ value, isText, old }: Given, model: Model, path: KeyList, origin: Origin): unknown {
  const at = { from: { origin } };

  /** Such a text is written as it is, or the function would get something else when the file is loaded. */
  function isForPreprocess(text: string, inner: Model): boolean {
    const preprocess = inner.keyword("~preprocess");
    if (!preprocess || !passes(verdictOf(preprocess.check, text))) return false;
    const node = textual(at, text) as Scalar;
    const converted = () => convertedData(structure(node, inner), inner);
    return isRefused(node, inner) || wantsText(preprocess, { text, value: text }, converted);
  }

  function visit(node: Node, inner: Model = UNTYPED): unknown {
    const text = node.kind === "scalar" ? node.value : undefined;
    return typeof text === "string" && isForPreprocess(text, inner) ? text : convertedData(node, inner);
  }

  function convertedData(node: Node, inner: Model): unknown {
    switch (node.kind) {
      case "invalid":
        throw errorOf(node.issues.map((issue) => ({ ...issue, keys: path, origin })));
      case "list":
        return node.items.map((item, index) => visit(item, inner.item(index)));
      case "mapping":
        return Object.fromEntries([...node.entries].map(([key, child]) => [key, visit(child, inner.member(key))]));
      case "edit":
        return { [`$${node.operation}`]: visit(node.operand, node.operation === "unset" ? UNTYPED : inner) };
      case "layers":
        return Object.assign({}, ...node.nodes.map((each) => visit(each, inner)));
      default: {
        const data = typed(node as Scalar, inner);
        if (typeof data === "bigint") return String(data);
        if (data === null || ["string", "number", "boolean"].includes(typeof data)) return data;
        throw configError(
          "invalid-value",
          "the value cannot be written to a file; give it as plain data",
          origin,
          path,
        );
      }
    }
  }

  if (value === undefined) throw configError("usage", "has no value; give one, or list the key in unset", origin, path);
  const takesString = model.admits("string") || model.admits("path") || model.members.includes(value);
  if (typeof value !== "string" || (takesString && !isText)) return visit(fromData(value, at), model);
  const text = textual(at, value) as Scalar;
  if (isForPreprocess(value, model)) return value;
  if (model.type !== "any") return visit(structure(text, model), model);
  return visit((old !== undefined && likeValueBeneath(text, fromData(old, at))) || text);
}
