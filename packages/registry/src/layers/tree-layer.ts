import type { Catalog } from "../catalog/catalog.js";
import { type Address, Namespace } from "../catalog/definition.js";
import type { DataFiles } from "../compose/data-files.js";
import { canNameFile, embed } from "../compose/embed.js";
import { distribute, type Stacks } from "../compose/keys.js";
import type { PendingIssue } from "../errors/issue.js";
import { replacing } from "../nodes/directives.js";
import { attempt, edit, type Node } from "../nodes/node.js";
import { issueAt } from "../nodes/place.js";
import type { Layer, Review } from "./layer.js";

interface Division {
  readonly stacks: Stacks;
  readonly issues: PendingIssue[];
}

const NONE: readonly Node[] = [];

/** A layer that is one tree of nodes: a file, an object, the flags. It divides the tree into sections. */
export class TreeLayer implements Layer {
  readonly #catalog: Catalog;
  readonly #dataFiles: DataFiles;
  readonly #root: () => Node;
  #divisions = new Map<Namespace, Division>();
  #version: number;

  /** `root` is asked again when the catalog has changed. */
  constructor(catalog: Catalog, dataFiles: DataFiles, root: () => Node) {
    this.#catalog = catalog;
    this.#dataFiles = dataFiles;
    this.#root = root;
    this.#version = catalog.version;
  }

  nodesAt({ namespace, key, model }: Address): readonly Node[] {
    const stack = this.#divide(namespace).stacks.get(key);
    return stack?.map((node) => (mayEmbed(node) ? embed(node, model, this.#dataFiles) : node)) ?? NONE;
  }

  keysIn(namespace: Namespace): Stacks {
    return this.#divide(namespace).stacks;
  }

  review(review: Review, namespace = this.#catalog.root): void {
    const { stacks, issues } = this.#divide(namespace);
    for (const issue of issues) review.issues.push(issue);
    for (const key of stacks.keys()) {
      const member = namespace.members.get(key);
      if (member instanceof Namespace) this.review(review, member);
    }
  }

  #divide(namespace: Namespace): Division {
    if (this.#version !== this.#catalog.version) [this.#version, this.#divisions] = [this.#catalog.version, new Map()];
    let division = this.#divisions.get(namespace);
    if (!division) {
      division = { stacks: new Map(), issues: [] };
      const stack = namespace.parent ? this.#divide(namespace.parent).stacks.get(namespace.key) : [this.#root()];
      for (const node of stack ?? NONE) this.#add(node, namespace, division);
      if (!namespace.parent) division.stacks.delete("$schema");
      this.#divisions.set(namespace, division);
    }
    return division;
  }

  #add(node: Node, namespace: Namespace, division: Division): void {
    const add = (inner: Node) => this.#add(inner, namespace, division);
    if (node.kind === "mapping" || node.kind === "assignment") distribute(division.stacks, node, namespace);
    else if (node.kind === "layers") node.nodes.forEach(add);
    else if (node.kind === "invalid") for (const issue of node.issues) division.issues.push(issue);
    else if (canNameFile(node)) add(attempt(node.at, () => this.#dataFiles.open(node, [])));
    else if (node.kind === "edit" && (node.operation === "replace" || node.operation === "unset")) {
      for (const key of namespace.members.keys()) division.stacks.set(key, [edit(node.at, "unset", node.operand)]);
      if (node.operation === "replace") add(replacing(node.operand));
    } else if (node.kind !== "scalar" || node.value !== null) {
      const message = "expected a mapping of sections, such as server: { port: 80 }";
      division.issues.push(issueAt(node.at, "invalid-value", message, namespace.path.join(".")));
    }
  }
}

const mayEmbed = (node: Node) => node.at.from.isLanguage === true;
