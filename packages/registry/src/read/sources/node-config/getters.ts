// A getter in a module runs once the folder is merged, with the merged mapping as `this`.
import { hookIssue } from "../../../errors/issue.js";
import { redact } from "../../../errors/redact.js";
import type { PlainObject } from "../../../nodes/data.js";
import { flatten, invalid, invalidAt, mapChildren, type Node, type Scalar } from "../../../nodes/node.js";
import type { KeyList } from "../../../nodes/path.js";
import { derive, type Place } from "../../../nodes/place.js";

/** The value of a scalar that stands for a getter. */
export class Getter {
  /** `holder` is the object that has it, and `path` leads there as the module is written. */
  constructor(
    readonly get: () => unknown,
    readonly holder: object,
    readonly path: KeyList,
    readonly toNode: (value: unknown, at: Place) => Node,
  ) {}
}

/** What the catalog knows of the keys that a getter reads. It may ask for them by old names. */
export interface KeyNames {
  identityOf(path: KeyList): KeyList;
  oldNamesIn(path: KeyList): Iterable<string>;
  isSecretKey(path: KeyList): boolean;
}

export const isGetter = (node: Node): node is Scalar & { readonly value: Getter } =>
  node.kind === "scalar" && node.value instanceof Getter;

/** `secrets` grows while the getter runs. What is made from one is secret too. */
function called({ at, keyAt, value: getter }: Scalar & { value: Getter }, self: object, secrets: string[]): Node {
  try {
    const value = getter.get.call(self);
    const node = getter.toNode(value, secrets.length > 0 ? derive(at, { isSecret: true }) : at);
    return { ...node, keyAt };
  } catch (cause) {
    return invalid(at, [
      { ...redact(hookIssue("the getter", cause, undefined, at.from.origin), secrets), code: "source" },
    ]);
  }
}

/** A getter that meets a mapping cannot wait, as what it gives may have to be merged with that. */
export function mappingFrom(node: Node): Node {
  const early = isGetter(node) ? called(node, node.value.holder, []) : node;
  return early.kind === "mapping" ? early : node;
}

/** The merged tree with each getter's value in its place. */
export function withGettersRun(tree: Node, names: KeyNames): Node {
  const results = new Map<Node, Node>();

  function run(node: Node): Node {
    if (!isGetter(node)) return node;
    if (!results.has(node)) {
      results.set(node, invalidAt(node.at, "cycle", "getters read each other in a cycle; give one of them a value"));
      const secrets: string[] = [];
      results.set(node, called(node, viewOf(node.value.path, secrets), secrets));
    }
    return results.get(node) as Node;
  }

  function nodeAt(path: KeyList): Node | undefined {
    let node: Node | undefined = tree;
    for (const key of names.identityOf(path)) {
      const outer: Node | undefined = node && run(node);
      node = outer?.kind === "mapping" ? outer.entries.get(key) : undefined;
    }
    return node;
  }

  function dataOf(written: Node | undefined, path: KeyList, secrets: string[]): unknown {
    const top = written && flatten([run(written)]).at(-1);
    const node = top?.kind === "edit" ? top.operand : top;
    if (node?.kind === "invalid") throw new Error(`${path.join(".")}: ${node.issues[0]?.message}`);
    if (node?.kind === "list") return node.items.map((item, at) => dataOf(item, [...path, String(at)], secrets));
    if (node?.kind === "mapping") return viewOf(path, secrets, node);
    if (node?.kind !== "scalar") return undefined;
    if (node.at.from.isSecret || names.isSecretKey(path)) secrets.push(String(node.value));
    return node.value;
  }

  function viewOf(path: KeyList, secrets: string[], node = nodeAt(path)): PlainObject {
    const entries = node?.kind === "mapping" ? node.entries : new Map<string, Node>();
    const view = {};
    for (const key of new Set([...entries.keys(), ...names.oldNamesIn(path)])) {
      const get = () => dataOf(entries.get(key) ?? nodeAt([...path, key]), [...path, key], secrets);
      Object.defineProperty(view, key, { get, enumerable: entries.has(key) });
    }
    return view;
  }

  const visit = (node: Node): Node => (isGetter(node) ? run(node) : mapChildren(node, visit));
  return visit(tree);
}
