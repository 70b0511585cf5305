import { errorOf, issuesOf } from "../errors/config-error.js";
import type { IssueCode, PendingIssue } from "../errors/issue.js";
import { CHARACTERS_PER_VALUE, MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../errors/limits.js";
import { issueAt, type Place } from "./place.js";

/**
 * What every source is read into. Nodes are shared, not copied, by aliases and embedding, and each knows how
 * large it would be if written out, so input that multiplies is refused before anything expands it.
 */
export type Node = Scalar | List | Mapping | Layers | Edit | Assignment | Invalid;

interface Measures {
  readonly size: number;
  readonly depth: number;
  /** It may hold a reference, so its value can change while the node does not. */
  readonly isDynamic: boolean;
}

interface Common extends Measures {
  readonly at: Place;
  /** Where its key stands, if a parser told. */
  keyAt?: Place | undefined;
  /** It bears a YAML tag that nothing interprets. */
  readonly hasUnknownTag?: boolean;
}

export interface Scalar extends Common {
  readonly kind: "scalar";
  /** What the format makes of it. From an object, this may be any value that is not plain data. */
  readonly value: unknown;
  /** As written, less any quotes. Absent if the value has no spelling. */
  readonly text: string | undefined;
  /** It holds `${`, in single quotes or a block scalar: the styles in which other tools expand nothing. */
  readonly isVerbatim?: boolean;
  /** The key that it stands at, if it is resolved for another. */
  readonly writtenUnder?: readonly string[];
  /** The old and the new name of the key that it is in. Relative references start from the old one. */
  readonly moved?: { readonly from: readonly string[]; readonly to: readonly string[] };
  /** It stands for a value that is worked out when the layers merge, such as one key of what a reference gives. */
  readonly compute?: (expand: (node: Scalar) => Node) => Node;
  /** It comes from another thread or process, which knew these resolvers, and has made its calls, such as `${env:A}`. */
  readonly fetched?: { readonly resolvers: readonly string[]; readonly answers: ReadonlyMap<string, Node> };
}

export interface List extends Common {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface Mapping extends Common {
  readonly kind: "mapping";
  readonly entries: ReadonlyMap<string, Node>;
}

/** Several values for one position, lowest first, as `$extends` or a directory gives. */
export interface Layers extends Common {
  readonly kind: "layers";
  readonly nodes: readonly Node[];
}

/** A `$` directive: a change to what lies beneath. */
export interface Edit extends Common {
  readonly kind: "edit";
  readonly operation: "append" | "prepend" | "replace" | "unset";
  readonly operand: Node;
}

/** A value for a path further down: a dotted key, a variable, a flag. The model decides how the path divides. */
export interface Assignment extends Common {
  readonly kind: "assignment";
  readonly path: readonly string[];
  readonly operand: Node;
  /** The path comes from a variable's name, which cannot show letter case. */
  readonly isCaseless: boolean;
}

/** Something that could not be read. It is reported when its position is resolved. */
export interface Invalid extends Common {
  readonly kind: "invalid";
  readonly issues: readonly PendingIssue[];
}

export const UNKNOWN_TAG = "YAML tags are not supported; remove the tag, or use $replace";

const LEAF: Measures = { size: 1, depth: 0, isDynamic: false };

function measure(children: readonly Node[] | ReadonlyMap<string, Node>, levels: number): Measures {
  const whole = { size: 1, depth: levels, isDynamic: false };
  children.forEach((child: Node) => {
    whole.size += child.size;
    whole.depth = Math.max(whole.depth, child.depth + levels);
    whole.isDynamic ||= child.isDynamic;
  });
  return whole;
}

export function scalar(at: Place, value: unknown, text: string | undefined): Scalar {
  const isDynamic = at.from.isLanguage === true && typeof value === "string" && value.includes("${");
  const size = 1 + Math.floor((text?.length ?? 0) / CHARACTERS_PER_VALUE);
  return { kind: "scalar", at, keyAt: undefined, size, depth: 0, isDynamic, value, text };
}

/** A node in the place of `node`, whose value comes from `compute`. */
export function deferred(node: Scalar, compute: NonNullable<Scalar["compute"]>): Scalar {
  return { ...node, isDynamic: true, compute };
}

export function list(at: Place, items: readonly Node[]): List {
  const { size, depth, isDynamic } = measure(items, 1);
  // A list that has grown keeps room for more, and its copy does not.
  return { kind: "list", at, keyAt: undefined, size, depth, isDynamic, items: items.slice() };
}

export function mapping(at: Place, entries: ReadonlyMap<string, Node>): Mapping {
  const { size, depth, isDynamic } = measure(entries, 1);
  return { kind: "mapping", at, keyAt: undefined, size, depth, isDynamic, entries };
}

export function layers(at: Place, nodes: readonly Node[]): Layers {
  return { kind: "layers", at, ...measure(nodes, 0), nodes };
}

export function edit(at: Place, operation: Edit["operation"], operand: Node): Edit {
  return { kind: "edit", at, keyAt: operand.keyAt, ...measure([operand], 0), operation, operand };
}

export function assignment(path: readonly string[], operand: Node, isCaseless = false): Node {
  if (path.length === 0) return operand;
  if (path.length > MAX_DEPTH) return invalidAt(operand.keyAt ?? operand.at, "limit", TOO_DEEP);
  const { at, keyAt } = operand;
  return { kind: "assignment", at, keyAt, ...measure([operand], path.length), path, operand, isCaseless };
}

export function invalid(at: Place, issues: readonly PendingIssue[]): Invalid {
  return { kind: "invalid", at, ...LEAF, issues };
}

export function invalidAt(at: Place, code: IssueCode, message: string, remedy?: string): Invalid {
  return invalid(at, [{ ...issueAt(at, code, message), remedy }]);
}

/** The node; if it is invalid for this reason, marked as waiting for something that only a deployment has. */
export function awaiting(code: IssueCode, node: Node): Node {
  if (node.kind !== "invalid" || node.issues[0]?.code !== code) return node;
  return { ...node, issues: node.issues.map((issue) => ({ ...issue, awaitsSecrets: true })) };
}

/** What `read` gives, or the invalid node for the `ConfigError` that it throws. */
export function attempt(at: Place, read: () => Node): Node {
  try {
    return read();
  } catch (error) {
    return invalid(at, issuesOf(error));
  }
}

/** Gives up reading a whole source. `attempt` turns this into an invalid node. */
export function abandon(at: Place, code: IssueCode, message: string, remedy?: string): never {
  throw errorOf(invalidAt(at, code, message, remedy).issues);
}

/** The node, if it is within the limits; else reading is abandoned. */
export function requireLimits(node: Node): Node {
  if (node.size > MAX_VALUES) abandon(node.at, "limit", TOO_MANY_VALUES);
  if (node.depth > MAX_DEPTH) abandon(node.at, "limit", TOO_DEEP);
  return node;
}

/** The nodes with all `Layers` opened, lowest first. */
export function flatten(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (node.kind === "layers" ? flatten(node.nodes) : node));
}

/** A key or a file with nothing after it. */
export function isEmpty(node: Node): boolean {
  return node.kind === "scalar" && node.value === null && node.text === "";
}

export function isString(node: Node): node is Scalar & { readonly value: string } {
  return node.kind === "scalar" && typeof node.value === "string";
}

/** The node with `change` applied to each child; the same node if none changed. */
export function mapChildren(node: Node, change: (child: Node, key?: string) => Node): Node {
  const rebuilt = withChildren(node, change);
  return rebuilt ? { ...node, ...rebuilt, keyAt: node.keyAt } : node;
}

function withChildren(node: Node, change: (child: Node, key?: string) => Node): Node | undefined {
  switch (node.kind) {
    case "mapping": {
      let entries: Map<string, Node> | undefined;
      node.entries.forEach((child, key) => {
        const changed = change(child, key);
        if (changed !== child) entries = (entries ?? new Map(node.entries)).set(key, changed);
      });
      return entries && mapping(node.at, entries);
    }
    case "list": {
      const items = node.items.map((item, index) => change(item, String(index)));
      return isSameList(items, node.items) ? undefined : list(node.at, items);
    }
    case "layers": {
      const nodes = node.nodes.map((layer) => change(layer));
      return isSameList(nodes, node.nodes) ? undefined : layers(node.at, nodes);
    }
    case "edit":
    case "assignment": {
      const operand = change(node.operand);
      return operand === node.operand
        ? undefined
        : { ...node, ...measure([operand], node.depth - node.operand.depth), operand };
    }
    default:
      return undefined;
  }
}

export const isSameList = (a: readonly Node[], b: readonly Node[]): boolean =>
  a.length === b.length && a.every((node, at) => node === b[at]);

/** Whether the node, or any within it, passes the test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  const visit = (each: Node): boolean => test(each) || childrenOf(each).some(visit);
  return visit(node);
}

function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "mapping") return [...node.entries.values()];
  if (node.kind === "list" || node.kind === "layers") return node.kind === "list" ? node.items : node.nodes;
  return node.kind === "edit" || node.kind === "assignment" ? [node.operand] : NO_NODES;
}

const NO_NODES: readonly Node[] = [];
