import type { Binding } from "../catalog/binding.js";
import type { Definition } from "../catalog/definition.js";
import type { Key } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import type { SourceSettings } from "../layers/read-source.js";
import type { Node, Scalar } from "../nodes/node.js";
import type { Reader } from "../read/sources/reader.js";
import type { Variables } from "../read/sources/variables.js";
import type { Dependencies } from "./dependencies.js";
import type { Resolvers } from "./references/resolvers.js";
import type { Vocabulary } from "./references/syntax.js";
import type { ReadTree } from "./reuse.js";
import type { Slot } from "./slot.js";

/** What the program has seen of a configuration. It lasts through reloads, and only `restart` keys depend on it. */
export interface History {
  /** The definitions whose values have been read, in any overlay. */
  readonly inUse: Set<Definition>;
  /** The defaults that a Standard Schema has made up for `restart` keys, by the id of their path. */
  readonly generated: WeakMap<Definition, Map<string, unknown>>;
}

/** What a loaded tree and all overlays on it have in common. */
export interface Context extends SourceSettings {
  /** The environment, over any .env files. */
  readonly variables: Variables;
  readonly resolvers: Resolvers;
  readonly dependencies: Dependencies;
  readonly isStrict: boolean;
  /** Every slice is, whatever its definition says. */
  readonly isLazy: boolean;
  /** That of the catalog. Definitions with this `turn` or a later one have come late. */
  readonly versionAtLoad: number;
  readonly history: History;
  /** The session that it was loaded for. */
  readonly owner: object;
}

/** What a slot needs of its tree. A preview has a stand-in. */
export interface SlotTree extends ReadTree {
  readonly reader: Reader;
  warn(issue: PendingIssue): void;
  /** Resolves the references in a scalar that stands at a slot, or at its `key`. */
  expand(node: Scalar, slot: Slot, key: string | undefined): Node;
}

/** What references need of their tree. */
export interface WholeTree extends SlotTree {
  readonly context: Context;
  /** The slot of a binding's field. */
  rootOf(binding: Binding): Slot;
  /** Whether a definition or a layer has the key. */
  has(name: string, namespace?: Key): boolean;
  keysIn(namespace: Key): string[];
  /** Runs the definition's codecs and hooks, unless they have run or are running. */
  finish(definition: Definition): void;
}

/** Whether a slice is checked only at its first read. */
export const isLazy = ({ spec }: Definition, context: Context): boolean => context.isLazy || spec.lazy === true;

export const isWhole = (tree: SlotTree): tree is WholeTree => "context" in tree;

/** Which names make `${...}` a reference in a tree. */
export const vocabularyOf = (tree: WholeTree): Vocabulary => ({
  isTopLevel: (name) => tree.has(name),
  isResolver: (name) => tree.context.resolvers.has(name),
});
