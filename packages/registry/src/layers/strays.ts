// The keys of a namespace that layers have, and no library has defined.
import type { Key } from "../catalog/key.js";
import { indexed } from "../errors/suggest.js";
import { push } from "../nodes/lists.js";
import { flatten, type Node } from "../nodes/node.js";
import { beforeDot } from "../nodes/path.js";
import type { Layer } from "./layer.js";

/** One that is `unlisted` can be read, but is in no output. */
type Kind = "mapping" | "value" | "unlisted";

/** The strays of all that lies beneath a layer. */
export type Beneath = (namespace: Key) => Strays;

export function holdsMapping(stack: readonly Node[] | undefined): boolean {
  return flatten(stack ?? []).some(({ kind }) => kind === "mapping" || kind === "assignment");
}

function kindOf(stack: readonly Node[], known: Kind | undefined): Kind {
  if (known === "mapping") return known;
  if (known !== "value" && stack.every(({ at }) => at.from.isUnlisted)) return "unlisted";
  return holdsMapping(stack) ? "mapping" : "value";
}

const dottedByFirst = indexed((names) => {
  const index = new Map<string, string[]>();
  for (const name of names) if (name.includes(".")) push(index, beforeDot(name), name);
  return index;
});

/** Those of some layers, over those `below`. These are not copied, as an overlay must cost only what it adds. */
export class Strays {
  #all: ReadonlyMap<string, Kind> | undefined;

  constructor(
    readonly own: ReadonlyMap<string, Kind>,
    readonly below?: Strays,
  ) {}

  /** In the order in which the layers bring them. */
  get all(): ReadonlyMap<string, Kind> {
    this.#all ??= new Map(this.#levels().flatMap(({ own }) => [...own]));
    return this.#all;
  }

  get(name: string): Kind | undefined {
    let kind = this.own.get(name);
    for (let level = this.below; level && !kind; level = level.below) kind = level.own.get(name);
    return kind;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** The single keys that have a dot after `first`: `lab.n` and `lab.m` for `lab`. */
  dottedAfter(first: string): Set<string> {
    return new Set(this.#levels().flatMap(({ own }) => dottedByFirst(own).get(first) ?? []));
  }

  /** With those of more layers; the same object if they add nothing. */
  with(layers: readonly Layer[], namespace: Key): Strays {
    const own = new Map<string, Kind>();
    for (const layer of layers) {
      for (const name of layer.keysIn(namespace.path).keys()) {
        if (namespace.ways.has(name)) continue;
        const known = own.get(name) ?? this.get(name);
        const kind = kindOf(layer.nodesAt([...namespace.path, name]), known);
        if (kind !== known) own.set(name, kind);
      }
    }
    return own.size > 0 ? new Strays(own, this) : this;
  }

  /** Lowest first. */
  #levels(): Strays[] {
    const levels: Strays[] = [];
    for (let level: Strays | undefined = this; level?.own.size; level = level.below) levels.push(level);
    return levels.reverse();
  }
}

export const NO_STRAYS: Strays = new Strays(new Map());

/** For a layer that lies on no other. */
export const NOTHING_BENEATH: Beneath = () => NO_STRAYS;
