import type { Frozen, Input, Output, Overrides, PathIn } from "../schema/infer.js";

/** A slice that has no model. */
export interface Untyped {
  [key: string]: unknown;
}

/** The value of a slice before it is frozen. */
export type ValueOf<Model> = [Model] extends [undefined] ? Untyped : Output<Model>;

/** The type in which a slice's values are written. */
export type WrittenOf<Model> = [Model] extends [undefined] ? Untyped : Input<Model>;

/** The long form of an `environ` entry. */
export interface Variable<Path extends string = string> {
  /** The key that it sets, within the slice. */
  readonly path: Path;
  /** It is an error for the variable to be unset, whatever the files say. */
  readonly required?: boolean;
  /** Reads the variable's text; the result is then checked against the model. */
  readonly parse?: (text: string) => unknown;
}

/** What `onLoad` may return: nothing, or a function that undoes it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
export type Cleanup = void | (() => unknown);

/** Where a rename may lead besides the model's keys: to another old name, or into one. */
type Chained<Old extends string> = string extends Old ? never : Old | `${Old}.${string}`;

/** What a library passes to `define`. The type parameters after the first are inferred from its names. */
export interface Spec<
  Model extends object | undefined = undefined,
  Renamed extends string = string,
  Removed extends string = string,
  Field extends string = string,
> {
  /** The slice's place in the tree. It may be dotted, may lie inside another library's, and is `""` for the root. */
  readonly field: Field;
  /** From `Type`, zod, Valibot or ArkType, or a JSON Schema written out. Without one the slice accepts anything. */
  readonly model?: Model;
  /** Environment variables, and the keys that they set. */
  readonly environ?: NoInfer<Readonly<Record<string, PathIn<WrittenOf<Model>> | Variable<PathIn<WrittenOf<Model>>>>>>;
  /** Flags that the library adds to any application, and the keys that they set. */
  readonly flags?: NoInfer<Readonly<Record<`-${string}`, PathIn<WrittenOf<Model>>>>>;
  /** Values over the model's own defaults. */
  readonly defaults?: NoInfer<Overrides<WrittenOf<Model>>>;
  /** Old keys and their new paths. A value under an old name still counts, and draws a warning. */
  readonly renamed?: {
    readonly [Old in Renamed]: NoInfer<
      PathIn<WrittenOf<Model>> | Chained<Renamed> | Chained<Removed> | (Field extends "" ? string : never)
    >;
  };
  /** Keys that are no longer read, each with advice. A value for one draws a warning that gives the advice. */
  readonly removed?: { readonly [Old in Removed]: string };
  /** Checks the slice at its first read, not at load. */
  readonly lazy?: boolean;
  /** With `"warn"`, a key that the model lacks is left out with a warning, at any depth. Default: `"error"`. */
  readonly unknownKeys?: "error" | "warn";
  /** Changes the value after conversion and defaults. The result is checked against the model. */
  readonly transform?: NoInfer<(value: ValueOf<Model>) => ValueOf<Model>>;
  /** Rules across keys. `report` adds an issue at a path within the slice. */
  readonly validate?: NoInfer<(value: Frozen<ValueOf<Model>>, report: (path: string, message: string) => void) => void>;
  /** Runs when a configuration is activated, and when a reload changes the slice. */
  readonly onLoad?: NoInfer<(value: Frozen<ValueOf<Model>>) => Cleanup | Promise<Cleanup>>;
}

/** A `Spec` with its types forgotten. */
export interface AnySpec {
  readonly field: string;
  readonly model?: object | undefined;
  readonly environ?: Readonly<Record<string, string | Variable>>;
  readonly flags?: Readonly<Record<string, string>>;
  readonly defaults?: unknown;
  readonly renamed?: Readonly<Record<string, string>>;
  readonly removed?: Readonly<Record<string, string>>;
  readonly lazy?: boolean;
  readonly unknownKeys?: "error" | "warn";
  readonly transform?: (value: unknown) => unknown;
  readonly validate?: (value: unknown, report: (path: string, message: string) => void) => unknown;
  readonly onLoad?: (value: unknown) => unknown;
}
