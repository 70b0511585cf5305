import type { Definition } from "../catalog/definition.js";
import { Namespace, type Section } from "../catalog/section.js";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../errors/limits.js";
import { hint, nearest } from "../errors/suggest.js";
import { descend } from "../finish/settled-slot.js";
import { setsSecret } from "../layers/layer.js";
import { adviceOnVariable, placeholderAdvice } from "../layers/slips.js";
import { scalarOf } from "../nodes/data.js";
import { invalid, invalidAt, list, mapping, type Node, type Scalar, scalar } from "../nodes/node.js";
import { derive, issueAt, type Place } from "../nodes/place.js";
import { concealed } from "../read/sources/variables.js";
import { Chain, type Task } from "../resolve/references/chain.js";
import { expand, type ReferenceContext } from "../resolve/references/expand.js";
import { parseTemplate } from "../resolve/references/syntax.js";
import type { Context } from "./context.js";
import { namesOf } from "./dependencies.js";
import { renameWarning } from "./renaming.js";
import type { Slot } from "./slot.js";

/** What references need of their tree. */
interface Lookup {
  readonly context: Context;
  has(name: string): boolean;
  keysIn(namespace: Namespace): string[];
  locate(path: readonly string[]): Namespace | [Section, rest: string[]];
  slotOf(section: Section): Slot;
}

/** The binding in which a reference stands. */
interface User {
  readonly section: Section;
  readonly definition: Definition | undefined;
}

/** Among more keys than this no suggestion is sought: with many dangling references that takes quadratic time. */
const MOST_SUGGESTED = 100;

interface Expansion extends Task {
  result?: Node;
}

const disclosed = new WeakMap<Slot, Set<Slot | string>>();

/** What a slot's value shows: variables by name, and the slots that it refers to as a whole or that have no model. */
export function disclosedBy(slot: Slot): (Slot | string)[] {
  return [...(disclosed.get(slot) ?? [])];
}

function disclose(slot: Slot, shown: Slot | string): void {
  disclosed.set(slot, (disclosed.get(slot) ?? new Set<Slot | string>()).add(shown));
}

const nodes = new WeakMap<Slot, Node>();
const referents = new WeakMap<Node, Slot>();

export function referentOf(node: Node): Slot | undefined {
  return referents.get(node);
}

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
  readonly #tree: Lookup;
  readonly #chain = new Chain();
  readonly #expansions = new Map<Slot, Map<Scalar, Expansion>>();
  #values = 0;

  constructor(tree: Lookup) {
    this.#tree = tree;
  }

  expand(node: Scalar, slot: Slot, user: User, key: string | undefined): Node {
    const ofSlot = this.#expansions.get(slot) ?? new Map<Scalar, Expansion>();
    this.#expansions.set(slot, ofSlot);
    const path = node.at.path ?? (key === undefined ? slot.path : [...slot.path, ...key.split(".")]);
    const expansion: Expansion = ofSlot.get(node) ?? {
      label: () => path.join("."),
      run: () => {
        expansion.result = this.#run(node, slot, user, path);
      },
    };
    ofSlot.set(node, expansion);
    if (!expansion.result && this.#chain.run(expansion) === "cycle") return this.#cycle(node.at, path);
    return expansion.result as Node;
  }

  #run(node: Scalar, slot: Slot, user: User, path: readonly string[]): Node {
    const { context } = this.#tree;
    const { variables, resolvers, dataFiles, warn } = context;
    const isSet = (name: string) => variables.get(name) !== undefined;
    const around: ReferenceContext = {
      path,
      variable(name) {
        disclose(slot, name);
        const value = concealed(variables.get(name), setsSecret(name, context));
        const advice = value && adviceOnVariable(value, isSet, user.definition !== undefined);
        if (advice) warn(issueAt(value.at, "invalid-value", advice, path));
        return value;
      },
      resolvers,
      reader: dataFiles.reader,
      isSecret: slot.isSecret,
      isResolver: (name) => resolvers.has(name),
      isTopLevel: (name) => this.#tree.has(this.#use(name, user)),
      lookUp: (target, isWhole, text) => this.#lookUp(target, slot, user, node.at, isWhole, text),
    };
    const result = expand(node, around);
    if (user.definition) this.#warnOfPlainText(node, around, isSet);
    this.#values += result.size - 1;

    if (result.size > 1 && this.#values > MAX_VALUES) return invalidAt(node.at, "limit", TOO_MANY_VALUES);

    return path.length + result.depth > MAX_DEPTH ? invalidAt(node.at, "limit", TOO_DEEP) : result;
  }

  #lookUp(path: readonly string[], from: Slot, user: User, at: Place, isWhole: boolean, text?: string): Node | string {
    const found = this.#tree.locate(path);
    if (path[0] !== undefined) this.#use(path[0], user);
    if (found instanceof Namespace) {
      const keys = this.#tree.keysIn(found);
      const members = keys.map((key) => [key, this.#lookUp([...path, key], from, user, at, isWhole)] as const);
      return mapping(
        derive(at),
        new Map(members.filter((entry): entry is [string, Node] => typeof entry[1] !== "string")),
      );
    }
    const [section, inside] = found;
    for (const name of namesOf(section)) this.#use(name, user);
    const newest = [...section.path, ...inside];
    if (newest.join(".") !== path.join("."))
      this.#tree.context.warn(renameWarning(at, { from: path, to: newest }, text));
    const [slot, rest] = descend(this.#tree.slotOf(section), inside);
    if (rest.length > 0 && slot.open().kind !== "invalid") {
      const keys = slot.children.length > MOST_SUGGESTED ? [] : slot.children.map(({ key }) => key);
      return hint(rest[0] ?? "", keys);
    }
    if (slot.isSettling) return this.#cycle(at, slot.path);
    if (slot.settle().issues.length > 0) return invalid(at, slot.issues);
    if (slot.data === undefined) return "";
    if (isWhole || slot.model.type === "any") disclose(from, slot);
    return nodeOf(slot);
  }

  #use(name: string, { section, definition }: User): string {
    this.#tree.context.dependencies.add(name, section, definition);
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
  #warnOfPlainText(
    { value, at, isVerbatim }: Scalar,
    around: ReferenceContext,
    isSet: (name: string) => boolean,
  ): void {
    const { warn, catalog } = this.#tree.context;
    const pieces = parseTemplate(String(value), around);
    // A space stands for each real reference, so that no piece passes for the whole value.
    const text = pieces.map((piece) => (typeof piece === "string" ? piece : " ")).join("");
    // Braces need quotes in YAML's flow style, so quotes do not excuse a value that is nothing but `${NAME}`.
    const isBare = /^\$\{[A-Z_][A-Z\d_]*\}$/.test(text);
    const reference = (isBare || !isVerbatim) && placeholderAdvice(text, isSet, around.isSecret && !isBare);
    const first = text === value ? /\$\{([\w-]+)\.[\w.-]+\}/.exec(text)?.[1] : undefined;
    const field = first && nearest(first, catalog.root.members.keys());
    const advice = reference
      ? `to read the variable, write ${reference}`
      : field && `did you mean to refer to ${field}?`;
    if (advice) warn(issueAt(at, "reference", `\${...} is plain text here; ${advice}`, around.path));
  }
}

export function referencesIn(tree: Lookup): References {
  return new References(tree);
}
