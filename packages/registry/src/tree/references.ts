import { descend } from "../bind/settled-slot.js";
import type { PendingIssue } from "../errors/issue.js";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../errors/limits.js";
import { hint, nearest } from "../errors/suggest.js";
import { Chain, type Task } from "../interpolate/chain.js";
import { expand, type ReferenceContext } from "../interpolate/expand.js";
import { scalarOf } from "../nodes/data.js";
import { invalid, invalidAt, list, mapping, type Node, type Scalar, scalar } from "../nodes/node.js";
import { derive, issueAt, type Place } from "../nodes/place.js";
import { concealed } from "../sources/variables.js";
import type { Context } from "./context.js";
import type { Host, Slot } from "./slot.js";

/** What references need of their tree. */
export interface Lookup {
  readonly context: Context;
  has(name: string): boolean;
  /** The root of the section that holds a path, with the rest of the path; or the keys of the namespace at it. */
  find(path: readonly string[]): { readonly root: Slot; readonly rest: readonly string[] } | readonly string[];
}

/** Among more keys than this no suggestion is sought: with many dangling references that takes quadratic time. */
const MOST_SUGGESTED = 100;

interface Expansion extends Task {
  result?: Node;
}

/** What a slot's value shows: variables by name, and the slots that it refers to as a whole or that have no model. */
export const disclosedBy = new WeakMap<Slot, Set<Slot | string>>();

function disclose(slot: Slot, shown: Slot | string): void {
  disclosedBy.set(slot, (disclosedBy.get(slot) ?? new Set<Slot | string>()).add(shown));
}

const nodes = new WeakMap<Slot, Node>();
const referents = new WeakMap<Node, Slot>();

export const referentOf = (node: Node): Slot | undefined => referents.get(node);

/** The value of a settled slot as a node, converted, so that a reference gives what a read would. */
function nodeOf(slot: Slot): Node {
  const known = nodes.get(slot);
  if (known) return known;
  const merged = slot.open();
  const at = derive(slot.place, { isSecret: slot.isSecret });
  const children = slot.children.filter((child) => child.data !== undefined);
  let node: Node;
  if (merged.kind === "list") node = list(at, children.map(nodeOf));
  else if (merged.kind !== "scalar") node = mapping(at, new Map(children.map((child) => [child.key, nodeOf(child)])));
  else if (slot.model.type !== "any") node = scalarOf(at, slot.quantity ?? slot.data);
  else node = scalar(derive(at, { isTextual: slot.place.from.isTextual === true }), slot.data, merged.top.text);
  nodes.set(slot, node);
  referents.set(node, slot);
  return node;
}

/** Resolves the references of one tree, each once, and records which sections depend on which. */
export class References {
  /** For each top-level name, the sections that have referred to it. */
  readonly users = new Map<string, Set<Host>>();
  /** Grows with `users`. */
  edges = 0;
  readonly #tree: Lookup;
  readonly #chain = new Chain();
  readonly #expansions = new Map<Slot, Map<Scalar, Expansion>>();
  #values = 0;

  constructor(tree: Lookup) {
    this.#tree = tree;
  }

  expand(node: Scalar, slot: Slot, key: string | undefined): Node {
    const ofSlot = this.#expansions.get(slot) ?? new Map<Scalar, Expansion>();
    this.#expansions.set(slot, ofSlot);
    const path = key === undefined ? slot.path : [...slot.path, key];
    const expansion: Expansion = ofSlot.get(node) ?? {
      label: () => path.join("."),
      run: () => {
        expansion.result = this.#run(node, slot, path);
      },
    };
    ofSlot.set(node, expansion);
    if (!expansion.result && this.#chain.run(expansion) === "cycle") return this.#cycle(node.at, path);
    return expansion.result as Node;
  }

  #run(node: Scalar, slot: Slot, path: readonly string[]): Node {
    const { variables, resolvers, dataFiles, catalog } = this.#tree.context;
    const surroundings: ReferenceContext = {
      path,
      variable(name) {
        disclose(slot, name);
        return concealed(variables.get(name), catalog.secretVariables.has(name));
      },
      resolvers,
      reader: dataFiles.reader,
      isSecret: slot.isSecret,
      isResolver: (name) => resolvers.has(name),
      isTopLevel: (name) => this.#tree.has(this.use(name, slot.host)),
      lookUp: (target, isWhole) => this.#lookUp(target, slot, node.at, isWhole),
    };
    const result = expand(node, surroundings);
    if (result.kind === "scalar" && result.value === node.value && slot.host.definition) this.#doubt(node, path);
    this.#values += result.size - 1;

    if (result.size > 1 && this.#values > MAX_VALUES) return invalidAt(node.at, "limit", TOO_MANY_VALUES);

    return path.length + result.depth > MAX_DEPTH ? invalidAt(node.at, "limit", TOO_DEEP) : result;
  }

  #lookUp(path: readonly string[], from: Slot, at: Place, isWhole: boolean): Node | string {
    const found = this.#tree.find(path);
    if (path[0] !== undefined) this.use(path[0], from.host);
    if (!("root" in found)) {
      const members = found.map((key) => [key, this.#lookUp([...path, key], from, at, isWhole)] as const);
      return mapping(
        derive(at),
        new Map(members.filter((entry): entry is [string, Node] => typeof entry[1] !== "string")),
      );
    }
    const [slot, rest] = descend(found.root, found.rest);
    if (rest.length > 0 && slot.open().kind !== "invalid") {
      const keys = slot.children.length > MOST_SUGGESTED ? [] : slot.children.map(({ key }) => key);
      return hint(rest[0] ?? "", keys);
    }
    if (slot.state === "settling") return this.#cycle(at, slot.path);
    if (slot.settle().issues.length > 0) return invalid(at, slot.issues);
    if (slot.data === undefined) return "";
    if (isWhole || slot.model.type === "any") disclose(from, slot);
    return nodeOf(slot);
  }

  use(name: string, user: Host): string {
    const users = this.users.get(name) ?? new Set();
    if (!users.has(user)) this.edges++;
    this.users.set(name, users.add(user));
    return name;
  }

  #cycle(at: Place, path: readonly string[]): Node {
    return invalidAt(
      at,
      "cycle",
      `references form a cycle: ${this.#chain.describeCycle(path.join("."))}; give one of them a value`,
    );
  }

  /** Text that is left alone, but looks like a reference gone wrong. */
  #doubt({ value, at }: Scalar, path: readonly string[]): void {
    const { warn, catalog } = this.#tree.context;
    const variable = /^\$\{([A-Z_][A-Z\d_]*)\}$/.exec(String(value))?.[1];
    const first = /\$\{([\w-]+)\.[\w.-]+\}/.exec(String(value))?.[1];
    const field = first && nearest(first, catalog.root.members.keys());
    const advice = variable
      ? `to read the variable, write \${env:${variable}}`
      : field && `did you mean to refer to ${field}?`;
    const issue: PendingIssue | undefined = advice
      ? issueAt(at, "reference", `\${...} is plain text here; ${advice}`, path.join("."))
      : undefined;
    if (issue) warn(issue);
  }
}
