import type { Key } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import { impliedUnset, isReset, replacing } from "../nodes/directives.js";
import { push } from "../nodes/lists.js";
import { attempt, flatten, type Node, UNKNOWN_TAG } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { issueAt } from "../nodes/place.js";
import { UNTYPED } from "../schema/model.js";
import { canNameFile } from "./embed.js";
import type { Layer, LayerSettings, Review } from "./layer.js";
import { deferredPart, opened } from "./opening.js";
import { withNewestNames } from "./renaming/newest-names.js";
import { distribute, type Keyed, type Level, type Stacks, stacksOf } from "./stacks.js";
import { type Beneath, holdsMapping } from "./strays.js";

/** The nodes at one key, sorted by the keys within it. */
interface Division {
  readonly key: Key;
  readonly nodes: readonly Node[];
  readonly stacks: Stacks;
  readonly issues: PendingIssue[];
  /** Those of the keys within it, as far as they have been asked for. */
  inner: Map<string, Division> | undefined;
}

const NONE: readonly Node[] = [];

/** A layer that is one tree of nodes: a file, an object, the flags. It divides the tree until it reaches a field. */
export class TreeLayer implements Layer {
  readonly #settings: LayerSettings;
  readonly #beneath: Beneath;
  readonly #root: (beneath: Beneath) => Node;
  /** That of the root, for one state of the catalog. */
  #top: Division | undefined;

  /** `root` is asked again when the catalog has changed. */
  constructor(settings: LayerSettings, beneath: Beneath, root: (beneath: Beneath) => Node) {
    this.#settings = settings;
    this.#beneath = beneath;
    this.#root = root;
  }

  nodesAt(path: KeyList): readonly Node[] {
    const last = path.length - 1;
    if (last >= 0) return this.#divisionAt(path, last).stacks.get(path[last] as string) ?? NONE;
    const documents = flatten(this.#divisionAt(path).nodes);
    return documents.filter(({ kind }) => kind === "mapping" || kind === "assignment" || kind === "edit");
  }

  keysIn(path: KeyList): Stacks {
    return this.#divisionAt(path).stacks;
  }

  review(review: Review, path: KeyList = []): void {
    const { key, stacks, issues } = this.#divisionAt(path);
    for (const issue of issues) review.issues.push(issue);
    for (const name of stacks.keys())
      if (key.ways.has(name) && key.child(name).isNamespace) this.review(review, [...path, name]);
  }

  /** At the first `length` keys of a path. */
  #divisionAt(path: KeyList, length = path.length): Division {
    const { root } = this.#settings.catalog;
    if (this.#top?.key !== root) this.#top = this.#divide(this.#documents(), root);
    let division = this.#top;
    for (let depth = 0; depth < length; depth++) {
      const name = path[depth] as string;
      const inner =
        division.inner?.get(name) ?? this.#divide(division.stacks.get(name) ?? NONE, division.key.child(name));
      division.inner = (division.inner ?? new Map()).set(name, inner);
      division = inner;
    }
    return division;
  }

  #documents(): readonly Node[] {
    const { renames } = this.#settings.catalog;
    if (!renames) return [this.#root(this.#beneath)];
    const { node, conflicts } = withNewestNames(this.#root(this.#beneath), renames, this.#settings);
    return node ? [node, ...conflicts] : [...conflicts];
  }

  #divide(nodes: readonly Node[], key: Key): Division {
    const division: Division = { key, nodes, stacks: new Map(), issues: [], inner: undefined };
    for (const node of nodes) this.#add(node, division);
    if (!key.parent) division.stacks.delete("$schema");
    if (key.isNamespace) this.#followDottedKeys(key, division.stacks);
    return division;
  }

  #add(node: Node, division: Division): void {
    const { key, stacks, issues } = division;
    if (node.hasUnknownTag && node.kind !== "scalar" && key.parent && key.isNamespace)
      issues.push(issueAt(node.at, "invalid-value", UNKNOWN_TAG, key.path));
    else if (node.kind === "mapping" || node.kind === "assignment")
      distribute(stacks, node, this.#level(node, key, stacks));
    else if (node.kind === "layers") for (const layer of node.nodes) this.#add(layer, division);
    else if (isReset(node)) {
      const strays = key.isNamespace ? this.#beneath(key).all.keys() : [];
      const unset = impliedUnset(node.at);
      for (const name of [...key.ways.keys(), ...strays, ...stacks.keys()]) stacks.set(name, [unset]);
      if (node.operation === "replace") this.#add(replacing(node.operand), division);
    } else if (node.kind === "scalar" && node.value === null) return;
    else if (key.isNamespace) this.#addToNamespace(node, division);
    else this.#addToSection(node, division);
  }

  #addToNamespace(node: Node, division: Division): void {
    const { key } = division;
    if (node.kind === "invalid") for (const issue of node.issues) division.issues.push(issue);
    else if (canNameFile(node))
      this.#add(
        attempt(node.at, () => this.#settings.dataFiles.open(node, [])),
        division,
      );
    else {
      const message = "expected a mapping of sections, such as server: { port: 80 }";
      division.issues.push(issueAt(node.at, "invalid-value", message, key.path));
    }
  }

  /** On the way to a plugin. If the node is wrong there, the host will say so. */
  #addToSection(node: Node, division: Division): void {
    const { key } = division;
    const toEach = (nodeFor: (name: string) => Node) => {
      for (const name of key.ways.keys()) push(division.stacks, name, nodeFor(name));
    };
    if (node.kind === "invalid") toEach(() => node);
    else if (node.kind !== "scalar" || node.text === "") return;
    else if (node.isDynamic)
      toEach((name) => deferredPart(node, key.path, (value) => this.#divide([value], key).stacks.get(name) ?? NONE));
    else {
      const document = opened(node, key, this.#settings.dataFiles);
      this.#add(document.kind === "scalar" ? impliedUnset(node.at) : document, division);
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
    const names = [...stacks.keys()];
    if (names.every((name) => namespace.ways.has(name))) return;
    const strays = this.#beneath(namespace);
    for (const first of names) {
      for (const dotted of strays.dottedAfter(first)) {
        const nested = nodesWithin(stacks.get(first) ?? NONE, dotted.split(".").slice(1));
        if (nested.length > 0) stacks.set(dotted, [...nested, ...(stacks.get(dotted) ?? NONE)]);
      }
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
