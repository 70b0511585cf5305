import type { Spec, ValueOf, WrittenOf } from "../catalog/spec.js";
import type { ConfigError } from "../errors/config-error.js";
import type { Frozen, Overrides } from "../model/infer.js";
import type { KeyPath } from "../nodes/path.js";
import type { Explanation } from "../output/explanation.js";
import type { Source, SourceObject } from "../sources/source.js";

declare const TYPES: unique symbol;

/** Marks a handle for the compiler. Nothing of it exists at run time. */
export interface HandleTypes<Value, Written> {
  readonly [TYPES]?: { readonly value: Value; readonly written: Written };
}

/** A live, read-only view of a slice. It always shows the configuration of the code that is running. */
export type Handle<Value, Written = Value> = Frozen<Value> & HandleTypes<Value, Written>;

/** Options of `withConfig`, `configure` and `load`. */
export interface Options {
  /** Files, directories, objects and other sources, lowest first. */
  readonly sources?: readonly Source[] | undefined;
  /** The variable that names more files, separated by commas. Default: `COTREE_FILE`. */
  readonly envvar?: string | undefined;
  /** Read once and never written. Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** With `"APP"`, the variable `APP_SERVER__MAX_FILES` sets `server.maxFiles`. */
  readonly envPrefix?: string | undefined;
  /** Top-level sections to take as the root of each file, as in `"base<-prod"`. */
  readonly patch?: string | undefined;
  /** Where relative paths start. Default: `process.cwd()`. */
  readonly cwd?: string | undefined;
  /** Refuses sections that no library defines, and prefixed variables that set no key. */
  readonly strict?: boolean | undefined;
  /** Makes a `withConfig` the process-wide configuration too, and keeps it so after its function settles. */
  readonly global?: boolean | undefined;
  /** Reloads when a file or a watched source changes, until `close()`. */
  readonly watch?: boolean | undefined;
  /** Parsers by extension, as in `{ ".ini": parse }`. */
  readonly formats?: Readonly<Record<string, (text: string) => unknown>> | undefined;
  /** Functions that give the value of `${name:argument}`. */
  readonly resolvers?: Readonly<Record<string, (argument: string) => unknown>> | undefined;
  /** Default: `process.emitWarning`. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Gets what no caller is waiting for: a failed reload under `watch`, a listener that threw. Default: a warning. */
  readonly onError?: ((error: ConfigError) => void) | undefined;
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
  define<const Model extends object | undefined = undefined>(
    spec: Spec<Model>,
  ): Handle<ValueOf<Model>, WrittenOf<Model>>;
  /** Loads, checks every slice, and runs `fn` in a scope where handles read the result. */
  withConfig<Result>(fn: (config: Configuration) => Result): Promise<Awaited<Result>>;
  withConfig<Result>(options: Options | undefined, fn: (config: Configuration) => Result): Promise<Awaited<Result>>;
  /** Runs `fn` with more layers on top of the current ones, and returns what it returns. */
  overlay<Result>(sources: Source | readonly Source[], fn: (config: Configuration) => Result): Result;
  /** Loads and installs the process-wide configuration, closing the one that it replaces. */
  configure(options?: Options): Promise<Configuration>;
  /** Loads and checks a configuration without activating it. */
  load(options?: Options): Promise<Configuration>;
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
