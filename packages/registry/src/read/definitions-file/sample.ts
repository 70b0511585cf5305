// What the values of a definitions file imply: their types, and the defaults that they give.
import type { PlainObject } from "../../nodes/data.js";
import { mapping, type Node } from "../../nodes/node.js";

/** A node of a definitions file, with its `oc_` keys set apart. */
export interface Declaration {
  /** The node that gives the default and implies the type. */
  readonly sample: Node | undefined;
  readonly schema?: Node | undefined;
}

export function declarationOf(node: Node | undefined): Declaration {
  if (node?.kind !== "mapping" || ![...node.entries.keys()].some((key) => key.startsWith("oc_")))
    return { sample: node };
  const plain = new Map([...node.entries].filter(([key]) => !key.startsWith("oc_")));
  return {
    sample: node.entries.get("oc_default") ?? (plain.size > 0 ? mapping(node.at, plain) : undefined),
    schema: node.entries.get("oc_schema"),
  };
}

export function sampleAt(node: Node | undefined, key: string): Node | undefined {
  const { sample } = declarationOf(node);
  return sample?.kind === "mapping" ? sample.entries.get(key) : undefined;
}

export function itemsOf(node: Node | undefined): readonly Node[] {
  const { sample } = declarationOf(node);
  return sample?.kind === "list" ? sample.items : [];
}

/** `peers` stand at the same key of a list's other items. One fraction among them makes all numbers. */
export function typeOf(sample: Node | undefined, peers: readonly Node[] = []): string | undefined {
  if (sample?.kind !== "scalar") return sample && (sample.kind === "list" ? "array" : "object");
  if (typeof sample.value !== "number") return sample.value === null ? undefined : typeof sample.value;
  const isWhole = /^[+-]?(?:\d+|0[xo][\da-f]+)$/i.test(sample.text ?? "");
  return isWhole && !peers.some((peer) => typeOf(declarationOf(peer).sample) === "number") ? "integer" : "number";
}

/** The path from the root that a lone reference at `path` names. */
export function referencedPath(sample: Node | undefined, path: readonly string[]): string[] | undefined {
  const [, dots, keys] = (sample?.kind === "scalar" && /^\$\{(\.*)([^.:{}][^:{}]*)\}$/.exec(sample.text ?? "")) || [];
  return keys === undefined ? undefined : [...(dots ? path.slice(0, -dots.length) : []), ...keys.split(".")];
}

/** The default that a node gives. Where the model is of strings, `1.10` stays as written. */
export function defaultOf(node: Node | undefined, model: unknown): unknown {
  const { sample } = declarationOf(node);
  const { type, items, properties } = (model ?? {}) as { type?: unknown; items?: unknown; properties?: PlainObject };
  if (sample?.kind === "list")
    return sample.items.map((item) => defaultOf(item, items)).filter((item) => item !== undefined);
  if (sample?.kind === "mapping") {
    const entries = [...sample.entries].map(([key, child]) => [key, defaultOf(child, properties?.[key])]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (sample?.kind !== "scalar") return undefined;
  return sample.value !== null && [type].flat().includes("string") ? sample.text : sample.value;
}
