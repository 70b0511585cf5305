import { Namespace, type Section } from "../catalog/section.js";
import type { PendingIssue } from "../errors/issue.js";
import { replacing } from "../nodes/directives.js";
import { attempt, edit, flatten, type Node, UNKNOWN_TAG } from "../nodes/node.js";
import { issueAt } from "../nodes/place.js";
import type { Model } from "../schema/model.js";
import { canNameFile, embed } from "./embed.js";
import { type Beneath, holdsMapping, type Layer, type LayerSettings, type Review } from "./layer.js";
import { distribute, type Level, type Stacks } from "./stacks.js";
import { take } from "./take.js";

/** The nodes of one namespace, sorted by key. */
interface Division {
  readonly nodes: readonly Node[];
  readonly stacks: Stacks;
  readonly issues: PendingIssue[];
}

const NONE: readonly Node[] = [];

/** A layer that is one tree of nodes: a file, an object, the flags. It divides the tree into sections. */
export class TreeLayer implements Layer {
  readonly #settings: LayerSettings;
  readonly #beneath: Beneath;
  readonly #root: () => Node;
  #divisions = new Map<Namespace, Division>();
  #version: number;

  /** `root` is asked again when the catalog has changed. */
  constructor(settings: LayerSettings, beneath: Beneath, root: () => Node) {
    this.#settings = settings;
    this.#beneath = beneath;
    this.#root = root;
    this.#version = settings.catalog.version;
  }

  nodesAt({ namespace, key }: Section, model: Model): readonly Node[] {
    const stack = namespace ? this.#divide(namespace).stacks.get(key) : this.#rootNodes();
    return stack?.map((node) => (mayEmbed(node) ? embed(node, model, this.#settings.dataFiles) : node)) ?? NONE;
  }

  keysIn(namespace: Namespace): Stacks {
    return this.#divide(namespace).stacks;
  }

  review(review: Review, namespace = this.#settings.catalog.root): void {
    const { stacks, issues } = this.#divide(namespace);
    for (const issue of issues) review.issues.push(issue);
    for (const key of stacks.keys()) {
      const member = namespace.members.get(key);
      if (member instanceof Namespace) this.review(review, member);
    }
  }

  /** For a root definition: the whole documents, if they have any key of its. */
  #rootNodes(): readonly Node[] {
    const { root } = this.#settings.catalog;
    const { nodes, stacks } = this.#divide(root);
    const isRootKey = (key: string) => root.section(key).definitions.some(({ path }) => path.length === 0);
    if (![...stacks.keys()].some(isRootKey)) return NONE;
    return flatten(nodes).filter(({ kind }) => kind === "mapping" || kind === "assignment" || kind === "edit");
  }

  #divide(namespace: Namespace): Division {
    const { version } = this.#settings.catalog;
    if (this.#version !== version) [this.#version, this.#divisions] = [version, new Map()];
    let division = this.#divisions.get(namespace);
    if (!division) {
      const nodes = namespace.parent ? this.#divide(namespace.parent).stacks.get(namespace.key) : [this.#root()];
      division = { nodes: nodes ?? NONE, stacks: new Map(), issues: [] };
      for (const node of division.nodes) this.#add(node, namespace, division);
      if (!namespace.parent) division.stacks.delete("$schema");
      this.#followDottedKeys(namespace, division.stacks);
      this.#divisions.set(namespace, division);
    }
    return division;
  }

  #add(node: Node, namespace: Namespace, division: Division): void {
    const { stacks, issues } = division;
    const add = (inner: Node) => this.#add(inner, namespace, division);
    if (node.hasUnknownTag && node.kind !== "scalar" && namespace.parent)
      issues.push(issueAt(node.at, "invalid-value", UNKNOWN_TAG, namespace.path));
    else if (node.kind === "mapping" || node.kind === "assignment")
      distribute(stacks, node, this.#level(node, namespace, stacks));
    else if (node.kind === "layers") node.nodes.forEach(add);
    else if (node.kind === "invalid") for (const issue of node.issues) issues.push(issue);
    else if (canNameFile(node)) add(attempt(node.at, () => this.#settings.dataFiles.open(node, [])));
    else if (node.kind === "edit" && (node.operation === "replace" || node.operation === "unset")) {
      const keys = [...namespace.members.keys(), ...this.#beneath(namespace).keys(), ...stacks.keys()];
      for (const key of keys) stacks.set(key, [edit(node.at, "unset", node.operand)]);
      if (node.operation === "replace") add(replacing(node.operand));
    } else if (node.kind !== "scalar" || node.value !== null) {
      const message = "expected a mapping of sections, such as server: { port: 80 }";
      issues.push(issueAt(node.at, "invalid-value", message, namespace.path));
    }
  }

  /** A dotted key is a path if it begins with a field, or with a mapping that only lower layers have. */
  #level(node: Node, namespace: Namespace, stacks: Stacks): Level {
    return {
      spell: (name) => namespace.spell(name),
      firstKey: (path) => [path[0] ?? "", path.slice(1)],
      readsAsPath: (key) => {
        const first = key.slice(0, key.indexOf("."));
        if (namespace.members.has(first)) return true;
        const strays = this.#beneath(namespace);
        if (strays.has(key) || (node.kind === "mapping" && node.entries.has(first))) return false;
        return strays.get(first) === "mapping" || holdsMapping(stacks.get(first));
      },
    };
  }

  /** Where a lower layer has the one key `lab.n`, a value for `n` in `lab` changes that too. */
  #followDottedKeys(namespace: Namespace, stacks: Stacks): void {
    let hasStrays = false;
    for (const key of stacks.keys()) hasStrays ||= !namespace.members.has(key);
    if (!hasStrays) return;
    for (const key of this.#beneath(namespace).keys()) {
      const [first = "", ...rest] = key.split(".");
      const nested = rest.length > 0 ? stacks.get(first)?.flatMap((node) => take(node, rest).taken) : undefined;
      if (nested?.length) stacks.set(key, [...nested, ...(stacks.get(key) ?? [])]);
    }
  }
}

const mayEmbed = (node: Node) => node.at.from.isLanguage === true;
