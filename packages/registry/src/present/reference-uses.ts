// Where each reference leads. It is read from the nodes, so it does not matter whether its value is used or known.

import { continued, pathOfWritten } from "../catalog/written-keys.js";
import type { Origin } from "../errors/issue.js";
import { pathAsWritten } from "../nodes/moved.js";
import type { Node, Scalar } from "../nodes/node.js";
import { type KeyList, splitPath } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { straysIn } from "../resolve/any-slot.js";
import { vocabularyOf } from "../resolve/context.js";
import { nodesIn } from "../resolve/merge/stack.js";
import { parseTemplate, type Reference, type Vocabulary } from "../resolve/references/syntax.js";
import type { Tree } from "../tree/tree.js";

type PathReference = Extract<Reference, { kind: "path" }>;

/** A reference to a key, in one use of the file that holds it. */
export interface ReferenceUse {
  readonly origin: Origin;
  /** As it is written. */
  readonly reference: string;
  /** The identity of the key whose value holds it. */
  readonly holder: KeyList;
  /** The path that it spells, and the identity of that. */
  readonly from: KeyList;
  readonly to: KeyList;
  /** Its library no longer has that key. */
  readonly isRemoved: boolean;
  /** How it is written with the newest names. A relative one stays relative, as its file may have other uses. */
  readonly renewed: string;
}

/** Also those in the fallback of a variable. */
function pathsIn(text: string, vocabulary: Vocabulary): PathReference[] {
  return parseTemplate(text, vocabulary).flatMap((piece) => {
    if (typeof piece === "string" || piece.kind === "unclosed") return [];
    return piece.kind === "path" ? piece : pathsIn(piece.argument, vocabulary);
  });
}

export function referenceUsesIn(tree: Tree): ReferenceUse[] {
  const { catalog } = tree.context;
  const vocabulary = vocabularyOf(tree);

  function renewed(under: KeyList, up: number, to: KeyList): string {
    for (let dots = up; dots > 0 && dots <= under.length; dots++) {
      const base = under.slice(0, -dots);
      const rest = to.slice(catalog.identityOf(base).length);
      if (rest.length > 0 && catalog.identityOf([...base, ...rest]).join(".") === to.join("."))
        return `\${${".".repeat(dots)}${rest.join(".")}}`;
    }
    return `\${${to.join(".")}}`;
  }

  function usesOf(node: Scalar, path: KeyList): ReferenceUse[] {
    const under = pathAsWritten(node, catalog.identityOf(path));
    const holder = catalog.identityOf(under);
    if (catalog.keyAt(holder).isRemoved) return [];
    return pathsIn(String(node.value), vocabulary).map(({ text, up, path: rest }) => {
      const from = [...(up === 0 ? [] : under.slice(0, -up)), ...splitPath(rest)];
      const to = catalog.identityOf(from);
      const { isRemoved, says } = catalog.keyAt(to);
      const use = { origin: originOf(node.at), reference: text, holder, from, to };
      return { ...use, isRemoved: isRemoved && says.length === 0, renewed: renewed(under, up, to) };
    });
  }

  function visit(node: Node, path: KeyList): ReferenceUse[] {
    if (!node.isDynamic) return [];
    switch (node.kind) {
      case "scalar":
        return usesOf(node, path);
      case "mapping":
        return [...node.entries].flatMap(([key, child]) => visit(child, pathOfWritten(catalog, path, key)));
      case "list":
        return node.items.flatMap((item, index) => visit(item, [...path, String(index)]));
      case "layers":
        return node.nodes.flatMap((layer) => visit(layer, path));
      case "edit":
        return visit(node.operand, path);
      case "assignment":
        return visit(node.operand, continued(catalog, path, node.path));
      default:
        return [];
    }
  }

  const roots = [...[...catalog.definitions].map((definition) => tree.slotOf(definition)), ...straysIn(tree.top)];
  return roots.flatMap(({ stack, path }) => nodesIn(stack).flatMap((node) => visit(node, path)));
}
