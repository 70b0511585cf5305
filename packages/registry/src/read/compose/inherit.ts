import type { PendingIssue } from "../../errors/issue.js";
import { MAX_DEPTH, TOO_DEEP } from "../../errors/limits.js";
import { quote } from "../../errors/report.js";
import { hint } from "../../errors/suggest.js";
import {
  abandon,
  contains,
  isString,
  layers,
  type Mapping,
  mapChildren,
  mapping,
  type Node,
  requireLimits,
  type Scalar,
} from "../../nodes/node.js";
import { issueAt } from "../../nodes/place.js";
import { asLayer, patchNames } from "./patch.js";

/** `$extends` and `$patch`, after any number of further `$`. One more `$` makes them ordinary keys. */
export const INHERITANCE_KEY = /^\$+(?:extends|patch)$/;

type Siblings = (name: string, at: Scalar) => Node[];

const hasInheritanceKey = ({ entries }: Mapping) =>
  [...entries.keys()].some((key) => key[0] === "$" && INHERITANCE_KEY.test(key));

/** Applies every `$extends` and `$patch` in a document. Neither needs a model. */
export function inherit(root: Node, open: (name: Scalar) => Node, issues: PendingIssue[]): Node {
  function basesOf(directive: Node): Node[] {
    return (directive.kind === "list" ? directive.items : [directive]).flatMap((name) => {
      if (!isString(name) || name.isDynamic || name.value === "") {
        issues.push(issueAt(name.at, "directive", "$extends takes a path or a list of paths, with no references"));
        return [];
      }
      const base = open(name);
      if (base.kind === "invalid") issues.push(...base.issues);
      else if (base.kind === "list")
        issues.push(issueAt(name.at, "directive", "$extends takes a file that holds a mapping"));
      else return base;
      return [];
    });
  }

  function sectionsOf(directive: Node, siblings: Siblings | undefined): Node[] {
    const names =
      directive.kind === "scalar" && directive.value !== null ? patchNames(directive.text ?? "") : undefined;
    if (names && siblings) return names.flatMap((name) => siblings(name, directive as Scalar));
    const message = names
      ? "$patch names sibling sections, and this mapping has none"
      : "$patch takes names, as in base<-prod";
    issues.push(issueAt(directive.at, "patch", message));
    return [];
  }

  /** Sections are composed on demand, as one may be patched with a sibling that stands after it. */
  function visitEntries(parent: Mapping): Node {
    const done = new Map<string, Node>();
    let asPatches: Map<string, Node> | undefined;
    const chain: string[] = [];
    function section(key: string, node: Node): Node {
      if (node.kind === "scalar") return node;
      const known = done.get(key);
      if (known) return known;
      chain.push(key);
      done.set(key, visit(node, siblings));
      chain.pop();
      return done.get(key) as Node;
    }
    const siblings: Siblings = (name, { at }) => {
      const node = parent.entries.get(name);
      if (chain.length > MAX_DEPTH) abandon(at, "limit", TOO_DEEP);
      if (node && !chain.includes(name)) {
        asPatches ??= new Map();
        asPatches.set(name, asPatches.get(name) ?? asLayer(section(name, node)));
        return [asPatches.get(name) as Node];
      }
      const message = node
        ? `sections patch each other in a cycle: ${[...chain, name].join(" -> ")}; remove one link`
        : `$patch: no sibling section ${quote(name)}${hint(name, [...parent.entries.keys()], "sections")}`;
      issues.push(issueAt(at, node ? "cycle" : "patch", message));
      return [];
    };
    return mapChildren(parent, (child, key = "") => section(key, child));
  }

  function visit(node: Node, siblings?: Siblings): Node {
    if (node.kind !== "mapping") return mapChildren(node, (child) => visit(child));
    if (!hasInheritanceKey(node)) return visitEntries(node);

    const [files, sections] = [node.entries.get("$extends"), node.entries.get("$patch")];
    const entries = [...node.entries]
      .filter(([key]) => key !== "$extends" && key !== "$patch")
      .map(([key, child]) => [INHERITANCE_KEY.test(key) ? key.slice(1) : key, child] as const);
    const bases = [...(files ? basesOf(files) : []), ...(sections ? sectionsOf(sections, siblings) : [])];
    const own = { ...node, ...visitEntries(mapping(node.at, new Map(entries))), keyAt: node.keyAt };
    return bases.length > 0 ? requireLimits(layers(node.at, [...bases, own])) : own;
  }

  // Most documents have neither, and looking costs less than composing.
  return contains(root, (node) => node.kind === "mapping" && hasInheritanceKey(node)) ? visit(root) : root;
}
