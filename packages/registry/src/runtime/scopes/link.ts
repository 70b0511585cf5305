import type { Entry } from "../../catalog/call-site.js";
import { configError } from "../../errors/config-error.js";

/** The key under which a handle keeps its link. Every copy of cotree knows it. */
export const LINK: unique symbol = Symbol.for("cotree.v1.handle");

export type Listener = (next: unknown, previous: unknown) => unknown;

/** How a handle reaches its slice. Through it `snapshot`, `override` and `onChange` work on a handle of any registry. */
export interface Link {
  readonly path: readonly string[];
  /** The current value. `entry` is the function that the program called, and `key` the one member that it wants. */
  snapshot(entry?: Entry, key?: string): unknown;
  subscribe(listener: Listener): () => void;
  /** The value as `console.log` may show it. The first release lacks this. */
  shown?(): unknown;
}

export const isHandle = (value: unknown): boolean => Object(value)[LINK] !== undefined;

export function linkOf(handle: unknown): Link {
  const link = (handle as { [LINK]?: Link } | null | undefined)?.[LINK];
  if (!link) throw configError("usage", "expected a handle: pass what define() returned, not a value read from it");
  return link;
}
