// All that crosses between copies of cotree. Besides the shapes here, that is specs, options, sources and links.
// A release may add to a shape, and names what it adds in `features`. Changing one needs a new symbol.
import type { CallSite, Entry } from "../catalog/call-site.js";
import type { Call } from "../catalog/definition.js";
import type { AnySpec } from "../catalog/spec.js";
import type { Inspection } from "../present/inspection.js";
import type { Source } from "../read/sources/source.js";
import type { LoadMode } from "../runtime/loading/loader.js";
import type { FullOptions } from "../runtime/loading/options.js";
import type { EarlyRead } from "../runtime/scopes/early-reads.js";
import type { Link } from "../runtime/scopes/link.js";
import type { Configuration, Registry } from "./types.js";

/** On `globalThis`: the `Meeting`. */
export const MEETING: unique symbol = Symbol.for("cotree.v2.meeting");
/** On a registry: the function that gives its `Core`. */
export const CORE: unique symbol = Symbol.for("cotree.v2.core");
/** On `globalThis`: the shared registry, which is all that the first release looks for. */
export const SHARED: unique symbol = Symbol.for("cotree.v1.registry");
/** On a registry: the function that gives specs that the first release can read. */
export const SPECS: unique symbol = Symbol.for("cotree.v1.specs");

export interface FullRegistry extends Registry {
  [CORE]?(): Core;
  [SPECS](): readonly AnySpec[];
}

/** Where copies find the one that does the work. */
export interface Meeting {
  working: Core;
}

export type Main = (config: Configuration) => unknown;

/** The work behind a registry's functions. */
export interface Core extends Pick<Registry, "overlay" | "current" | "explain"> {
  readonly version: string;
  /** What it can do that the first release could not. */
  readonly features: readonly string[];
  define(spec: AnySpec, site: CallSite | undefined): object;
  withConfig(options: FullOptions, fn: Main): Promise<unknown>;
  configure(options: FullOptions): Promise<Configuration>;
  configureSync(options: FullOptions): Configuration;
  load(options: FullOptions): Promise<Configuration>;
  loadSync(options: FullOptions): Configuration;
  read(path: readonly string[], entry: Entry): unknown;
  mock(sources: Source | readonly Source[]): () => void;
  reset(): Promise<void>;
  /** Loads for the `cotree` command, which wants to see a tree even if it is incomplete. */
  inspect(options: FullOptions, mode: LoadMode): Promise<Inspection>;
  /** The calls of `define` that hold, oldest first. */
  calls(): readonly Call[];
  /** Leaves the work, and its handles, to a newer copy. It cannot once a configuration is loaded. */
  handOver(next: Core): boolean;
  /** Takes over a call of `define` with the handle that it gave, and gives what that must now read through. */
  adopt(call: Call, handle: object): Link;
  adoptEarlyRead(read: EarlyRead): void;
}
