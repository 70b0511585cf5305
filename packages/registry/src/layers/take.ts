import { spelling } from "../errors/suggest.js";
import { replacing } from "../nodes/directives.js";
import { assignment, edit, layers, mapping, type Node, type Scalar, scalar } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import type { Place } from "../nodes/place.js";

/** A node, divided at a path. */
export interface Taken {
  /** The node without that path; nothing, if that was all that it held. */
  readonly left: Node | undefined;
  /** What it said of the path, lowest first. */
  readonly taken: readonly Node[];
  /** It shuts out what lower layers say of a mapping on the way: by `$unset`, `$replace` or a reference. */
  readonly resets: boolean;
}

/** Gives the mapping that a scalar on the way stands for: a file, a reference, JSON text. */
export type Opener = (node: Scalar, way: KeyList) => Node;

export const unsetAt = (at: Place): Node => edit(at, "unset", scalar(at, true, "true"));

/** Takes what a node says of a path out of it, however the keys are nested, dotted or spelled. */
export function take(root: Node, path: KeyList, open?: Opener): Taken {
  const taken: Node[] = [];
  let resets = false;

  /** For a child that is written under `keys`, which begin `depth` keys into the path. */
  function visitChild(
    keys: KeyList,
    child: Node,
    depth: number,
    isLoose: boolean,
    isCaseless = false,
  ): Node | undefined {
    const shared = keys.slice(0, path.length - depth);
    const matches = (key: string, wanted = "") => key === wanted || (isLoose && spelling(key, new Set([wanted])));
    if (!shared.every((key, index) => matches(key, path[depth + index]))) return child;
    if (depth + keys.length < path.length) return visit(child, depth + keys.length);
    taken.push(assignment(keys.slice(shared.length), child, isCaseless));
    return undefined;
  }

  function visit(node: Node, depth: number): Node | undefined {
    const before = taken.length;
    const left = divide(node, depth);
    return taken.length === before ? node : left && { ...left, keyAt: node.keyAt };
  }

  function divide(node: Node, depth: number): Node | undefined {
    switch (node.kind) {
      case "mapping": {
        const entries = new Map<string, Node>();
        for (const [key, child] of node.entries) {
          const left = visitChild(key === path[depth] ? [key] : key.split("."), child, depth, false);
          if (left) entries.set(key, left);
        }
        return entries.size > 0 ? mapping(node.at, entries) : undefined;
      }
      case "assignment": {
        const { operand, isCaseless } = node;
        const left = visitChild(
          node.path,
          operand,
          depth,
          isCaseless || operand.at.from.isTextual === true,
          isCaseless,
        );
        return left && assignment(node.path, left, isCaseless);
      }
      case "layers": {
        const left = node.nodes.flatMap((layer) => visit(layer, depth) ?? []);
        return left.length > 0 ? layers(node.at, left) : undefined;
      }
      case "edit": {
        resets ||= node.operation === "replace" || node.operation === "unset";
        if (node.operation !== "replace") return node;
        return edit(node.at, "replace", visit(replacing(node.operand), depth) ?? mapping(node.at, new Map()));
      }
      case "scalar": {
        const opened = open?.(node, path.slice(0, depth)) ?? node;
        if (opened.kind === "scalar") return node;
        // The mapping that a reference gives does not merge with those beneath.
        return visit(node.isDynamic ? layers(node.at, [unsetAt(node.at), opened]) : opened, depth);
      }
      default:
        return node;
    }
  }

  const left = visit(root, 0);
  return { left, taken, resets };
}
