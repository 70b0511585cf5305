import type { StaticDecode, StaticEncode, TSchema } from "typebox";

/** A model of typebox 0.34, which carries its type in `static`. */
interface Legacy<Static = unknown> {
  readonly static: Static;
  readonly params: unknown[];
}

type LegacyCodec<Model> = Extract<Model[keyof Model & symbol], { Decode: unknown }>;

/** `static`, with transforms decoded through objects and lists. */
type LegacyOutput<Model, Static> = [LegacyCodec<Model>] extends [never]
  ? Model extends { properties: infer Properties }
    ? { [Key in keyof Static]: Key extends keyof Properties ? LegacyOutput<Properties[Key], Static[Key]> : Static[Key] }
    : Model extends { items: Legacy<infer Item> }
      ? LegacyOutput<Model["items"], Item>[]
      : Static
  : LegacyCodec<Model> extends { Decode: (value: never) => infer Decoded }
    ? Decoded
    : Static;

/** A Standard Schema, as of zod, Valibot or ArkType. */
interface StandardModel {
  readonly "~standard": { readonly types?: { readonly input: unknown; readonly output: unknown } | undefined };
}

type StandardTypes<Model extends StandardModel> = NonNullable<Model["~standard"]["types"]>;

/** The type that a model gives, after decoding. */
export type Output<Model> = Model extends StandardModel
  ? StandardTypes<Model>["output"]
  : Model extends Legacy<infer Static>
    ? LegacyOutput<Model, Static>
    : Model extends TSchema
      ? StaticDecode<Model>
      : unknown;

/** The type in which a model's values are written. */
export type Input<Model> = Model extends StandardModel
  ? StandardTypes<Model>["input"]
  : Model extends Legacy<infer Static>
    ? Static
    : Model extends TSchema
      ? StaticEncode<Model>
      : unknown;

type Callable = (...parameters: never[]) => unknown;

/** `true` for what is not plain data: a function, or an object with methods. */
type IsOpaque<Value> = Value extends Callable
  ? true
  : [Extract<Value[keyof Value], Callable>] extends [never]
    ? false
    : true;

/** Read-only at every depth. Objects with methods, such as an `Instance` or a `URL`, keep their type. */
export type Frozen<Value> = Value extends readonly unknown[]
  ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
  : Value extends object
    ? IsOpaque<Value> extends true
      ? Value
      : { readonly [Key in keyof Value]: Frozen<Value[Key]> }
    : Value;

/** What a layer may say of a value: any part of it, or a directive. */
export type Overrides<Value> =
  | { readonly $unset: true }
  | { readonly $replace: Overrides<Value> }
  | (Value extends readonly (infer Item)[]
      ?
          | readonly Overrides<Item>[]
          | { readonly $append?: readonly Overrides<Item>[]; readonly $prepend?: readonly Overrides<Item>[] }
      : Value extends object
        ? IsOpaque<Value> extends true
          ? Value
          : { readonly [Key in keyof Value]?: Overrides<Value[Key]> | undefined }
        : Value);

/** The dotted paths within a value. Past six levels the compiler takes any, and the check at run time decides. */
export type PathIn<Value, Depth extends unknown[] = []> = unknown extends Value
  ? string
  : Value extends object
    ? Depth["length"] extends 6
      ? string
      : Value extends readonly (infer Item)[]
        ? `${number}` | `${number}.${PathIn<Item, [...Depth, 0]>}`
        : {
            [Key in keyof Value & (string | number)]: `${Key}` | `${Key}.${PathIn<Value[Key], [...Depth, 0]>}`;
          }[keyof Value & (string | number)]
    : never;
