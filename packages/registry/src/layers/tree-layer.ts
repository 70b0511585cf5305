import type { Key } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import { impliedUnset, isReset, replacing } from "../nodes/directives.js";
import { attempt, flatten, type Node, UNKNOWN_TAG } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { issueAt } from "../nodes/place.js";
import { UNTYPED } from "../schema/model.js";
import { canNameFile } from "./embed.js";
import { type Beneath, holdsMapping, type Layer, type LayerSettings, type Review } from "./layer.js";
import { opened, partOf } from "./opening.js";
import { withNewestNames } from "./renaming/newest-names.js";
import { distribute, type Keyed, type Level, push, type Stacks, stacksOf } from "./stacks.js";

/** The nodes at one key, sorted by the keys within it. */
interface Division {
  readonly nodes: readonly Node[];
  readonly stacks: Stacks;
  readonly issues: PendingIssue[];
}

const NONE: readonly Node[] = [];

/** A layer that is one tree of nodes: a file, an object, the flags. It divides the tree until it reaches a field. */
export class TreeLayer implements Layer {
  readonly #settings: LayerSettings;
  readonly #beneath: Beneath;
  readonly #root: () => Node;
  #divisions = new Map<Key, Division>();
  #version: number;

  /** `root` is asked again when the catalog has changed. */
  constructor(settings: LayerSettings, beneath: Beneath, root: () => Node) {
    this.#settings = settings;
    this.#beneath = beneath;
    this.#root = root;
    this.#version = settings.catalog.version;
  }

  nodesAt(path: KeyList): readonly Node[] {
    if (path.length > 0) return this.keysIn(path.slice(0, -1)).get(path.at(-1) as string) ?? NONE;
    const documents = flatten(this.#divide(this.#settings.catalog.root).nodes);
    return documents.filter(({ kind }) => kind === "mapping" || kind === "assignment" || kind === "edit");
  }

  keysIn(path: KeyList): Stacks {
    return this.#divide(this.#settings.catalog.keyAt(path)).stacks;
  }

  review(review: Review, namespace = this.#settings.catalog.root): void {
    const { stacks, issues } = this.#divide(namespace);
    for (const issue of issues) review.issues.push(issue);
    for (const name of stacks.keys())
      if (namespace.ways.has(name) && namespace.child(name).isNamespace) this.review(review, namespace.child(name));
  }

  #divide(key: Key): Division {
    const { version } = this.#settings.catalog;
    if (this.#version !== version) [this.#version, this.#divisions] = [version, new Map()];
    let division = this.#divisions.get(key);
    if (!division) {
      division = this.#sort(key.parent ? this.nodesAt(key.path) : this.#documents(), key);
      if (!key.parent) division.stacks.delete("$schema");
      if (key.isNamespace) this.#followDottedKeys(key, division.stacks);
      this.#divisions.set(key, division);
    }
    return division;
  }

  #documents(): readonly Node[] {
    const { renames } = this.#settings.catalog;
    if (!renames) return [this.#root()];
    const { node, conflicts } = withNewestNames(this.#root(), renames, this.#settings);
    return node ? [node, ...conflicts] : [...conflicts];
  }

  #sort(nodes: readonly Node[], key: Key): Division {
    const division: Division = { nodes, stacks: new Map(), issues: [] };
    for (const node of nodes) this.#add(node, key, division);
    return division;
  }

  #add(node: Node, key: Key, division: Division): void {
    const { stacks, issues } = division;
    if (node.hasUnknownTag && node.kind !== "scalar" && key.parent && key.isNamespace)
      issues.push(issueAt(node.at, "invalid-value", UNKNOWN_TAG, key.path));
    else if (node.kind === "mapping" || node.kind === "assignment")
      distribute(stacks, node, this.#level(node, key, stacks));
    else if (node.kind === "layers") for (const layer of node.nodes) this.#add(layer, key, division);
    else if (isReset(node)) {
      const strays = key.isNamespace ? this.#beneath(key).keys() : [];
      const unset = impliedUnset(node.at);
      for (const name of [...key.ways.keys(), ...strays, ...stacks.keys()]) stacks.set(name, [unset]);
      if (node.operation === "replace") this.#add(replacing(node.operand), key, division);
    } else if (node.kind === "scalar" && node.value === null) return;
    else if (key.isNamespace) this.#addToNamespace(node, key, division);
    else this.#addToSection(node, key, division);
  }

  #addToNamespace(node: Node, key: Key, division: Division): void {
    if (node.kind === "invalid") for (const issue of node.issues) division.issues.push(issue);
    else if (canNameFile(node))
      this.#add(
        attempt(node.at, () => this.#settings.dataFiles.open(node, [])),
        key,
        division,
      );
    else {
      const message = "expected a mapping of sections, such as server: { port: 80 }";
      division.issues.push(issueAt(node.at, "invalid-value", message, key.path));
    }
  }

  /** On the way to a plugin. If the node is wrong there, the host will say so. */
  #addToSection(node: Node, key: Key, division: Division): void {
    const toEach = (nodeFor: (name: string) => Node) => {
      for (const name of key.ways.keys()) push(division.stacks, name, nodeFor(name));
    };
    if (node.kind === "invalid") toEach(() => node);
    else if (node.kind !== "scalar" || node.text === "") return;
    else if (node.isDynamic)
      toEach((name) => partOf(node, key.path, (value) => this.#sort([value], key).stacks.get(name) ?? NONE));
    else {
      const document = opened(node, key, this.#settings.dataFiles);
      this.#add(document.kind === "scalar" ? impliedUnset(node.at) : document, key, division);
    }
  }

  /** A dotted key is a path if it begins with a field, or with a mapping that only lower layers have. */
  #level(node: Keyed, key: Key, stacks: Stacks): Level {
    return {
      spell: (name) => key.spell(name),
      firstKey: (path) => [path[0] ?? "", path.slice(1)],
      readsAsPath: (dotted) => {
        const first = dotted.slice(0, dotted.indexOf("."));
        if (key.ways.has(first) || !key.isNamespace) return key.ways.has(first);
        const strays = this.#beneath(key);
        if (strays.has(dotted) || (node.kind === "mapping" && node.entries.has(first))) return false;
        return strays.get(first) === "mapping" || holdsMapping(stacks.get(first));
      },
    };
  }

  /** Where a lower layer has the one key `lab.n`, a value for `n` in `lab` changes that too. */
  #followDottedKeys(namespace: Key, stacks: Stacks): void {
    let hasStrays = false;
    for (const name of stacks.keys()) hasStrays ||= !namespace.ways.has(name);
    if (!hasStrays) return;
    for (const dotted of this.#beneath(namespace).keys()) {
      const [first = "", ...rest] = dotted.split(".");
      const nested = rest.length > 0 ? nodesWithin(stacks.get(first) ?? NONE, rest) : NONE;
      if (nested.length > 0) stacks.set(dotted, [...nested, ...(stacks.get(dotted) ?? NONE)]);
    }
  }
}

/** With no model, every dotted key is a path. */
const BY_DOTS: Level = { readsAsPath: () => true, firstKey: (path) => UNTYPED.firstKey(path), spell: () => undefined };

function nodesWithin(nodes: readonly Node[], [name, ...rest]: KeyList): readonly Node[] {
  if (name === undefined) return nodes;
  const contents = flatten(nodes).map((node) => (isReset(node) ? replacing(node.operand) : node));
  const keyed = contents.filter((node) => node.kind === "mapping" || node.kind === "assignment");
  return nodesWithin(stacksOf(keyed, BY_DOTS).get(name) ?? NONE, rest);
}
