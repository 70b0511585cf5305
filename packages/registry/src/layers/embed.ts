import { MAX_VALUES, TOO_MANY_VALUES } from "../errors/limits.js";
import { markMoved } from "../nodes/moved.js";
import {
  abandon,
  attempt,
  invalidAt,
  isSameList,
  isString,
  type List,
  list,
  type Mapping,
  mapChildren,
  type Node,
  requireLimits,
  type Scalar,
} from "../nodes/node.js";
import { type DataFiles, type Trail, trailTo } from "../read/compose/data-files.js";
import { expectation } from "../schema/describe.js";
import type { Model } from "../schema/model.js";
import { tagOf } from "../schema/tag.js";
import { variantOf } from "../schema/values/variant.js";

/** Only a literal string in a data file can name a file: what a reference gives is data. */
export function canNameFile(node: Node): node is Scalar & { readonly value: string } {
  return (
    isString(node) && node.at.from.isLanguage === true && !node.isDynamic && !node.hasUnknownTag && node.value !== ""
  );
}

/** What a string that names no file was probably meant to be. */
function slipIn({ text = "" }: Scalar, model: Model): string {
  if (!model.admits("object")) return "; for a list of one, write [value]";
  if (/^[\w-]+:[^\s/]/.test(text)) return "; is a space missing after a colon?";
  const tag = tagOf(model);
  return tag === undefined ? "" : `; to choose a variant, write { ${tag}: name }`;
}

const DATA_FILE = /\.(?:ya?ml|json[c5]?|toml)$/i;

class Embedder {
  #results: Map<Node, Map<Model, Node>> | undefined;

  constructor(readonly dataFiles: DataFiles) {}

  visit(node: Node, model: Model | undefined, trail: Trail): Node {
    if (!model || model.type === "any" || !model.admitsContainer) return node;
    switch (node.kind) {
      case "scalar":
        return this.#namesFile(node, model) ? this.#document(this.#open(node, model, trail), node, model, trail) : node;
      case "list":
        return model.admits("array") ? this.#list(node, model, trail) : node;
      case "mapping":
        return this.#mapping(node, model, trail);
      default:
        return mapChildren(node, (child) =>
          this.visit(child, node.kind === "assignment" ? model.at(node.path) : model, trail),
        );
    }
  }

  /** A preprocess may make a list of `a;b`. If there is no such file, it gets the text. */
  #namesFile(node: Node, model: Model): node is Scalar {
    if (!model.wantsFile || !canNameFile(node)) return false;
    if (!model.keyword("~preprocess") || DATA_FILE.test(node.value)) return true;
    const { reader } = this.dataFiles;
    return reader.disk.has(reader.locate(node.value, node.at), false);
  }

  #mapping(node: Mapping, model: Model, trail: Trail): Node {
    const variant = variantOf(node, model) ?? model;
    return mapChildren(node, (child, key = "") =>
      variant.hasScalarAt(key) ? child : this.visit(child, variant.member(key) ?? variant.at(key.split(".")), trail),
    );
  }

  #list(node: List, model: Model, trail: Trail): Node {
    if (model.positions === 0 && !model.item().admitsContainer) return node;
    let size = 0;
    const items = node.items.flatMap((item, index) => {
      const itemModel = model.item(index);
      if (!this.#namesFile(item, itemModel)) return this.visit(item, itemModel, trail);
      const document = this.#open(item, itemModel, trail);
      if (document.kind === "layers" && document.nodes.length === 0) return [];
      const isSpliced = document.kind === "list" && !itemModel.admits("array");
      const content = this.#document(document, item, isSpliced ? model : itemModel, trail);
      size += content.size - (isSpliced ? 1 : 0);
      if (size > MAX_VALUES) abandon(node.at, "limit", TOO_MANY_VALUES);
      return isSpliced && content.kind === "list" ? content.items : content;
    });
    return isSameList(items, node.items) ? node : list(node.at, items);
  }

  #open(name: Scalar, model: Model, trail: Trail): Node {
    const document = this.dataFiles.open(name, trail);
    if (document.kind !== "invalid" || !["not-found", "unreadable"].includes(document.issues[0]?.code ?? ""))
      return document;
    if (DATA_FILE.test(String(name.text))) return document;
    // It was hardly meant as a path, and may be a secret in the wrong place.
    const file = model.holdsSecret ? "there is no such file" : document.issues[0]?.message;
    return invalidAt(
      name.at,
      "not-found",
      `expected ${expectation(model)}, or the path of a file; ${file}${slipIn(name, model)}`,
    );
  }

  /** Once for each document and model, or files that name each other many times would multiply the work. */
  #document(document: Node, name: Scalar, model: Model, trail: Trail): Node {
    this.#results ??= new Map();
    const results = this.#results.get(document) ?? new Map<Model, Node>();
    this.#results.set(document, results);
    const result =
      results.get(model) ?? requireLimits(this.visit(document, model, trailTo(document.at, trailTo(name.at, trail))));
    results.set(model, result);
    return name.moved ? markMoved(result, name.moved) : result;
  }
}

/** Replaces each string that stands where the model wants an object or a list by the file that it names. */
export function embed(root: Node, model: Model, dataFiles: DataFiles): Node {
  return attempt(root.at, () => requireLimits(new Embedder(dataFiles).visit(root, model, [])));
}
