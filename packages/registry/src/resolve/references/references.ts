import type { Slip } from "../../errors/issue.js";
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { nearest } from "../../errors/suggest.js";
import { renameWarning } from "../../layers/renaming/newest-names.js";
import { adviceOnVariable, placeholderAdvice } from "../../layers/slips.js";
import { mayCountAsUnset } from "../../layers/text.js";
import { isSecretIn, ownName } from "../../layers/variables/letter-case.js";
import { scalarOf } from "../../nodes/data.js";
import { pathAsWritten } from "../../nodes/moved.js";
import { invalid, invalidAt, list, mapping, type Node, type Scalar, scalar } from "../../nodes/node.js";
import type { KeyList } from "../../nodes/path.js";
import { amend, derive, issueAt, type Place } from "../../nodes/place.js";
import { concealed } from "../../read/sources/variables.js";
import { type AnySlot, isJoint, partsOf, quantityOf } from "../any-slot.js";
import { descend, indexOf } from "../children.js";
import { vocabularyOf, type WholeTree } from "../context.js";
import { topOf } from "../joint-slot.js";
import { highestIn } from "../merge/stack.js";
import { inheritReads, NO_READS, type Reads, Recording } from "../reuse.js";
import type { Slot } from "../slot.js";
import { Chain, type Task } from "./chain.js";
import { expand, type ReferenceContext } from "./expand.js";
import { noteReferent } from "./referents.js";
import { parseTemplate } from "./syntax.js";

/** Something that a reference took: a key, or else what `env:NAME`, `file:path` or a resolver's call gave. */
export interface Taken {
  readonly source: AnySlot | string;
  /** It is all of the value, not a part of a text. */
  readonly isWhole: boolean;
}

interface Expansion extends Task {
  result?: Node;
  reads: Reads;
  readonly taken: Taken[];
}

const valueNodes = new WeakMap<AnySlot, Node>();

/** The value of a settled slot as a node, converted, so that a reference gives what a read would. */
function valueNodeOf(slot: AnySlot): Node {
  const known = valueNodes.get(slot);
  if (known) return known;
  const merged = slot.open();
  const at = derive(slot.place, { isSecret: slot.isSecret });
  const children = slot.children.filter((child) => child.data !== undefined);
  const quantity = quantityOf(slot);
  let node: Node;
  if (merged.kind === "list") node = list(at, children.map(valueNodeOf));
  else if (merged.kind !== "scalar")
    node = mapping(at, new Map(children.map((child) => [child.key, valueNodeOf(child)])));
  else if (quantity !== undefined) node = scalarOf(amend(at, { isMeasured: true }), quantity);
  else if (slot.model.type !== "any") node = scalarOf(at, slot.data);
  else node = scalar(derive(at, { isTextual: slot.place.from.isTextual === true }), slot.data, merged.top.text);
  valueNodes.set(slot, node);
  if (!isJoint(slot)) noteReferent(node, slot);
  return node;
}

/** Resolves the references of one tree, each once. */
export class References {
  readonly chain = new Chain();
  readonly #tree: WholeTree;
  readonly #expansions = new Map<Slot, Map<Scalar, Expansion>>();
  #values = 0;

  constructor(tree: WholeTree) {
    this.#tree = tree;
  }

  expand(node: Scalar, slot: Slot, key: string | undefined): Node {
    const { subject } = slot.binding;
    const ofSlot = this.#expansions.get(slot) ?? new Map<Scalar, Expansion>();
    this.#expansions.set(slot, ofSlot);
    const path = pathAsWritten(node, key === undefined ? slot.identity : [...slot.identity, key]);
    const expansion: Expansion = ofSlot.get(node) ?? {
      reads: NO_READS,
      taken: [],
      label: () => path.join("."),
      run: () => {
        const recording = new Recording(this.#tree, subject, "slot");
        const compute = () => node.compute?.((inner) => this.expand(inner, slot, key));
        expansion.result = recording.run(() => compute() ?? this.#resolve(node, slot, path, expansion.taken));
        expansion.reads = recording.reads;
      },
    };
    ofSlot.set(node, expansion);
    if (!expansion.result && this.chain.run(expansion) === "cycle") return this.#cycle(node.at, path);
    inheritReads(subject, expansion.reads);
    return expansion.result as Node;
  }

  /** What the references that a slot has resolved took. */
  takenBy(slot: Slot): Taken[] {
    return [...(this.#expansions.get(slot)?.values() ?? [])].flatMap(({ taken }) => taken);
  }

  #resolve(node: Scalar, slot: Slot, path: KeyList, taken: Taken[]): Node {
    const tree = this.#tree;
    const { variables, resolvers, warn } = tree.context;
    const isInSlice = slot.binding.definition !== undefined;
    const isSet = (name: string) => variables.get(name) !== undefined;
    const around: ReferenceContext = {
      path,
      resolvers,
      reader: tree.reader,
      isSecret: slot.isSecretKey,
      ...vocabularyOf(tree),
      noteCall: (source, isWhole) => taken.push({ source, isWhole }),
      lookUp: (target, isWhole, text) =>
        this.#lookUp(target, node.at, text, (source) => taken.push({ source, isWhole })),
      variable(asked, isWhole) {
        const value = variables.get(asked);
        if (!value) return undefined;
        taken.push({ source: `env:${ownName(variables, asked)}`, isWhole });
        const advice = adviceOnVariable(value, isSet, isInSlice);
        if (advice) warn(issueAt(value.at, "invalid-value", advice, path));
        return concealed(value, isSecretIn(variables, asked, tree.context));
      },
    };
    const result = expand(node, around);
    if (isInSlice) this.#warnOfPlainText(node, around, isSet);
    this.#values += result.size - 1;
    if (result.size > 1 && this.#values > MAX_VALUES) return invalidAt(node.at, "limit", TOO_MANY_VALUES);
    return path.length + result.depth > MAX_DEPTH ? invalidAt(node.at, "limit", TOO_DEEP) : result;
  }

  #lookUp(path: KeyList, at: Place, text: string, take: (source: AnySlot) => void): Node | Slip | undefined {
    const { catalog, warn, history } = this.#tree.context;
    const identity = catalog.identityOf(path);
    if (identity !== path) warn(renameWarning(at, { from: path, to: identity }, text));
    const [slot, rest] = this.#find(identity);
    if (rest.length > 0 && slot.open().kind !== "invalid")
      return { name: rest[0] as string, among: isJoint(slot) ? slot.joint.names : indexOf(slot.children) };
    if (slot.isSettling) return this.#cycle(at, slot.path);
    take(slot);
    if (slot.issues.length > 0) return invalid(at, slot.issues);
    for (const { binding } of partsOf(slot)) if (binding.definition) history.inUse.add(binding.definition);
    return slot.data === undefined ? undefined : valueNodeOf(slot);
  }

  /** A blank variable is unset if its library's own code refuses it, so that code runs first where it safely can. */
  #find(identity: KeyList): [AnySlot, rest: KeyList] {
    const tree = this.#tree;
    const find = () => descend<AnySlot>(topOf(tree), identity);
    const found = find();
    const inDoubt = partsOf(found[0]).flatMap(({ stack, binding }) => {
      const top = stack?.nodes.at(-1);
      const isSafe = () =>
        !highestIn(tree.rootOf(binding).stack, ({ isDynamic }) => isDynamic) && !tree.rootOf(binding).isSettling;
      return top && mayCountAsUnset(top) && binding.definition && isSafe() ? binding.definition : [];
    });
    for (const definition of inDoubt) tree.finish(definition);
    return inDoubt.length > 0 ? find() : found;
  }

  #cycle(at: Place, path: readonly string[]): Node {
    return invalidAt(
      at,
      "cycle",
      `references form a cycle: ${this.chain.describeCycle(path.join("."))}; give one of them a value`,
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
    const field = first && nearest(first, catalog.root.ways);
    const advice = reference
      ? `to read the variable, write ${reference}`
      : field && `did you mean to refer to ${field}?`;
    if (advice) warn(issueAt(at, "reference", `\${...} is plain text here; ${advice}`, around.path));
  }
}
