import type { AnySpec } from "../catalog/spec.js";
import type { CommandLine } from "../layers/gather.js";
import type { Options, Registry } from "./api.js";

// Copies of cotree meet at these keys. The first copy to load creates the shared registry, and the others call its
// functions. Only plain data crosses: specs, source descriptions and the shapes below. A release that changes one
// of these shapes incompatibly must raise the version.

export const SHARED: unique symbol = Symbol.for("cotree.v1.registry");
export const SPECS: unique symbol = Symbol.for("cotree.v1.specs");
export const COMMAND_LINE: unique symbol = Symbol.for("cotree.v1.commandLine");
export const LINK: unique symbol = Symbol.for("cotree.v1.handle");

export interface FullRegistry extends Registry {
  [SPECS](): readonly AnySpec[];
}

export interface FullOptions extends Options {
  readonly [COMMAND_LINE]?: CommandLine;
}

export type Listener = (next: unknown, previous: unknown) => unknown;

/** What a handle offers to `snapshot`, `override` and `onChange`, which therefore work on one of any registry. */
export interface Link {
  readonly path: readonly string[];
  snapshot(): unknown;
  subscribe(listener: Listener): () => void;
}
