import { type TCodec, type TSchemaOptions, type TString, type TStringOptions, type TUnsafe, Type } from "typebox";
import { configError } from "../errors/config-error.js";
import type { Input, Output } from "./infer.js";

/** A model that is written as `Written` and read as `Value`. */
export type Kind<Written, Value> = TCodec<TUnsafe<Written>, Value>;

/** Schema options, with bounds in the unit that the kind gives. */
export interface QuantityOptions extends TSchemaOptions {
  readonly default?: string | number;
  readonly minimum?: number;
  readonly maximum?: number;
}

/** Options of `Duration`. */
export interface DurationOptions extends QuantityOptions {
  /** What a bare number counts, such as `"s"`. Default: `"ms"`. */
  readonly unit?: string;
}

/** One choice of an `Instance`: the model of its options, and how to build it from them. */
export interface Implementation<Model = unknown> {
  readonly model?: Model;
  readonly create: (options: Output<Model>) => unknown;
}

/** Without the compiler, these slips would be ignored. */
function checked(options: TSchemaOptions): TSchemaOptions {
  if (typeof options !== "object")
    throw configError("definition", "a value kind takes options, such as { default: value }");
  const { minimum = 0, maximum = 0, exists = "file" } = options;
  if (typeof minimum !== "number" || typeof maximum !== "number")
    throw configError("definition", "minimum and maximum are numbers, in milliseconds or bytes");
  if (exists !== "file" && exists !== "directory") throw configError("definition", 'exists is "file" or "directory"');
  return options;
}

/** A string that is shown as `[secret]` in every output. */
export function Secret(options: TStringOptions = {}): TString {
  return Type.String({ ...checked(options), writeOnly: true });
}

/** An absolute path, resolved against the file that gave it, else the working directory. `~` expands. */
export function Path(options: TStringOptions & { readonly exists?: "file" | "directory" } = {}): TString {
  return Type.String({ ...checked(options), "x-kind": "path" });
}

function quantity(kind: "duration" | "byte-size", options: QuantityOptions): Kind<string | number, number> {
  return Type.Unsafe({ ...checked(options), type: ["string", "number"], "x-kind": kind }) as Kind<
    string | number,
    number
  >;
}

/** Milliseconds, written as `1h30m`, `250ms`, `PT30S`, or a number of milliseconds or of the `unit`. */
export function Duration(options: DurationOptions = {}): Kind<string | number, number> {
  return quantity("duration", options);
}

/** Bytes, written as `10MB`, `2 KiB` or a number of bytes. */
export function ByteSize(options: QuantityOptions = {}): Kind<string | number, number> {
  return quantity("byte-size", options);
}

/** A value from code, such as a plugin, which is passed on as it is: neither copied nor frozen. */
export function Opaque<Value = unknown>(options: TSchemaOptions = {}): TUnsafe<Value> {
  return Type.Unsafe<Value>({ ...checked(options), "x-kind": "opaque" });
}

type WrittenInstance<Models> = { [Name in keyof Models]: { class: Name } & Input<Models[Name]> }[keyof Models];
type Built<Choices> = Choices[keyof Choices] extends { create: (options: never) => infer Value } ? Value : never;

/** The object that `create` builds for `{ class: name, ...options }`. It is not frozen, and is built once per value. */
export function Instance<Models, Choices>(
  implementations: { [Name in keyof Models]: Implementation<Models[Name]> } & Choices,
  options: TSchemaOptions = {},
): Kind<WrittenInstance<Models>, Built<Choices>> {
  const anyOf = Object.entries(implementations as Record<string, Implementation>).map(([name, { model, create }]) => ({
    allOf: [Type.Object({ class: Type.Literal(name) }), model ?? {}],
    "x-create": create,
  }));
  return Type.Unsafe({ ...options, anyOf }) as Kind<WrittenInstance<Models>, Built<Choices>>;
}
