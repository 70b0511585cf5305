import type { Spec, ValueOf, WrittenOf } from "../catalog/spec.js";
import type { KeyPath } from "../nodes/path.js";
import type { Explanation } from "../present/explanation.js";
import type { Source, SourceObject } from "../read/sources/source.js";
import type { Options as LoadOptions } from "../runtime/loading/options.js";
import type { Frozen, Overrides } from "../schema/infer.js";

declare const TYPES: unique symbol;

/** Marks a handle for the compiler. Nothing of it exists at run time. */
export interface HandleTypes<Value, Written> {
  readonly [TYPES]?: { readonly value: Value; readonly written: Written };
}

/** `true` if a value may be a single string, number or boolean. */
type MayBeScalar<Value> = [Extract<Value, string | number | boolean | bigint>] extends [never] ? false : true;

/** An object cannot stand for a scalar, so that is read by a call. A codec that makes one needs `snapshot`. */
type Readable<Value, Written> =
  MayBeScalar<Value> extends false ? Frozen<Value> : MayBeScalar<Written> extends true ? () => Frozen<Value> : unknown;

/**
 * A live, read-only view of a slice. It always shows the configuration of the code that is running.
 * For a slice of one scalar it is a function that gives the value.
 */
export type Handle<Value, Written = Value> = Readable<Value, Written> & HandleTypes<Value, Written>;

/** How to load a configuration. Name `Env` for variables that are not all text, such as those of a Worker. */
export interface Options<Env extends object = Readonly<Record<string, string | undefined>>> extends LoadOptions {
  /** Read once and never written. A value that is an object is data. Default: `process.env`. */
  readonly env?: Env | undefined;
}

/** Reads the frozen value at a path, or with none the whole tree. */
export interface Get {
  /** The type is `unknown`, unless you name one. That is assumed, not checked. */
  <Value = unknown>(path?: KeyPath): NoInfer<Value>;
  /** Gives `fallback` where there is no value. The value's type is assumed, not checked, to be that of `fallback`. */
  <Value>(path: KeyPath, fallback: Value): Value;
}

/** A loaded and checked tree. */
export interface Configuration {
  /** Reads by path, in unregistered sections too. */
  readonly get: Get;
  /** The value at a path, where it came from, and what it overrode. */
  explain(path: KeyPath): Explanation;
  /** The tree as plain data, with defaults, before decoding and transforms. Secrets are masked unless revealed. */
  dump(options?: { readonly reveal?: boolean }): Record<string, unknown>;
  /**
   * The keys that models mark `public`, as their handles give them, nested by field. It is what `hydrate` takes.
   * Throws if one is not JSON data, or holds a secret.
   */
  public(): Record<string, unknown>;
  /**
   * The configuration as data that survives JSON, for `shared()` in another process. It holds the secrets, and keeps
   * each value's origin and secrecy.
   */
  share(): object;
  /** Writes the tree atomically, as JSON or YAML by the extension. Secrets are left out unless revealed. */
  save(path: string | URL, options?: { readonly reveal?: boolean }): Promise<void>;
  /** A changed copy, which follows this configuration's reloads. */
  with(sources: Source | readonly Source[]): Configuration;
  /** Runs `fn` in a scope where handles read this configuration. */
  run<Result>(fn: (config: Configuration) => Result): Result;
  /** Reads all sources again and swaps the whole tree, or rejects and keeps the old one. */
  reload(): Promise<void>;
  /** Stops watching and runs the cleanups of `onLoad`. The values stay readable. A copy has nothing to close. */
  close(): Promise<void>;
}

/** A set of definitions with its own scope. The package's functions of these names are those of the shared one. */
export interface Registry {
  /** Registers a library's slice, and gives its handle. */
  define<
    const Model extends object | undefined = undefined,
    Renamed extends string = string,
    Removed extends string = string,
    Field extends string = string,
  >(spec: Spec<Model, Renamed, Removed, Field>): Handle<ValueOf<Model>, WrittenOf<Model>>;
  /** Loads, checks every slice, and runs `fn` in a scope where handles read the result. */
  withConfig<Result>(fn: (config: Configuration) => Result): Promise<Awaited<Result>>;
  withConfig<Result>(
    options: Options<object> | undefined,
    fn: (config: Configuration) => Result,
  ): Promise<Awaited<Result>>;
  /** Runs `fn` with more layers on top of the current ones, and returns what it returns. */
  overlay<Result>(sources: Source | readonly Source[], fn: (config: Configuration) => Result): Result;
  /** Loads and installs the process-wide configuration, closing the one that it replaces. */
  configure(options?: Options<object>): Promise<Configuration>;
  /** `configure` without waiting, so that modules imported after it can read their values at once. */
  configureSync(options?: Options<object>): Configuration;
  /** Loads and checks a configuration without activating it. */
  load(options?: Options<object>): Promise<Configuration>;
  /** The configuration of the code that is running. */
  current(): Configuration;
  /** Reads the current configuration by path, in unregistered sections too. */
  readonly get: Get;
  /** The current value at a path, where it came from, and what it overrode. */
  explain(path: KeyPath): Explanation;
  /** A typed source with values for one slice. */
  override<Value, Written>(handle: HandleTypes<Value, Written>, values: NoInfer<Overrides<Written>>): SourceObject;
  /** The whole slice as a frozen value, which later reloads and overlays leave alone. */
  snapshot<Value, Written>(handle: HandleTypes<Value, Written>): Frozen<Value>;
  /** Calls `listener` after a reload changed the slice. Returns the function that unsubscribes. */
  onChange<Value, Written>(
    handle: HandleTypes<Value, Written>,
    listener: (next: Frozen<Value>, previous: Frozen<Value>) => unknown,
  ): () => void;
}
